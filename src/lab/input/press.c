#include "lab/input/press.h"

#include <string.h>

#include "lab/commands/commands.h"
#include "lab/commands/menu.h"
#include "lab/input/prompt.h"

static void press_on_overlay(Display *display, Key key)
{
    if (key == ' ' || key == PRESS_RIGHT || key == PRESS_DOWN || key == PRESS_PAGE_DOWN ||
        key == PRESS_TAB)
        display->overlay_page++;
    else if (key == 'b' || key == PRESS_LEFT || key == PRESS_UP || key == PRESS_PAGE_UP ||
             key == PRESS_BACK_TAB)
        display->overlay_page--;
    else
        display->overlay = OVERLAY_NONE;
}

static bool find_key(const Menu *menu, Key key, MenuEntry *entry)
{
    for (MenuColumn column = MENU_LESSONS; column < MENU_COLUMNS; column++)
        for (uint32_t row = 0; menu_entry(menu, column, row, entry); row++)
            if (entry->key != 0 && (Key)entry->key == key)
                return true;
    return false;
}

static void press_on_menu(Lab *lab, Key key)
{
    Menu *const menu = &lab->display.menu;
    const uint32_t length = MAX(menu_length(menu, menu->column), 1);
    const bool chooses = key == PRESS_ENTER || key == ' ' || key == PRESS_PAGE_DOWN;
    MenuEntry entry;
    if (key == PRESS_UP || key == PRESS_DOWN) {
        menu->row = (menu->row + (key == PRESS_UP ? length - 1 : 1)) % length;
    } else if (key == PRESS_LEFT || key == PRESS_RIGHT || key == PRESS_TAB) {
        menu->column = (menu->column + (key == PRESS_LEFT ? MENU_COLUMNS - 1 : 1)) % MENU_COLUMNS;
        menu->row = MIN(menu->row, MAX(menu_length(menu, menu->column), 1) - 1);
    } else if (key == PRESS_ESCAPE || key == 'O') {
        menu->is_open = !menu->has_way_back;
    } else if (chooses ? menu_entry(menu, menu->column, menu->row, &entry)
                       : find_key(menu, key, &entry)) {
        lab_try(lab, entry.script.text);
    } else if (key == PRESS_F5 || (key < 0x80 && strchr("q?:yZ#", (int)key) && binding_of(key))) {
        lab_try(lab, binding_of(key)->command);
    }
}

/* On "y" the command runs again as FROM_SCRIPT, so that it does not ask a second time. */
static void answer_question(Lab *lab, Key key)
{
    const Phrase command = lab->question.command;
    const bool can_save = lab->question.can_save;
    Error error = {0};
    lab->question = (Question){0};
    if (can_save && (key == 's' || key == 'S')) {
        lab_try(lab, "prompt save");
        lab->prompt.then = command;
        return;
    }
    if ((key == 'y' || key == 'Y') &&
        !lab_execute(lab, slice_of(command.text), FROM_SCRIPT, &error))
        lab_show_error(lab, error);
}

/* While only a chart is in sight, a key must not move the runs behind it. */
static bool moves_hidden_runs(const Lab *lab, const Binding *binding)
{
    const Command *const command =
        command_named(commands, first_word(slice_of(binding->command)), &(Error){0});
    return display_group(&lab->display) == GROUP_CHART && command->target == ON_RUNS;
}

/* On a page that asks for a number, a key that can begin an answer opens the prompt: "0.4", ".4",
 * "-1", "(1 - 0.2)", "ln 2" or "e^2". */
static bool begins_number(const Lab *lab, Key key)
{
    return player_asks(&lab->player) == ASKS_NUMBER && key < 0x80 &&
           strchr(lab->display.is_presenting ? "0123456789" : "0123456789.-(=le", (int)key);
}

static void begin_number(Lab *lab, Key key)
{
    lab_try(lab, "prompt answer");
    if (key != '=')
        prompt_press(lab, key);
}

/* "." both begins a number and turns the page. If it is pressed twice, turning was meant. */
static bool skips_number(const Lab *lab, Key key)
{
    return key == '.' && lab->prompt.is_open && strcmp(lab->prompt.text.text, "answer .") == 0;
}

void lab_press(Lab *lab, Key key)
{
    const Binding *const binding = binding_of(key);
    const bool skips = skips_number(lab, key);
    lab->message = (Phrase){0};
    lab->prompt.is_open &= !skips;
    if (lab->question.text.length > 0)
        answer_question(lab, key);
    else if (lab->display.overlay != OVERLAY_NONE)
        press_on_overlay(&lab->display, key);
    else if (lab->prompt.is_open)
        prompt_press(lab, key);
    else if (lab->display.menu.is_open)
        press_on_menu(lab, key);
    else if (begins_number(lab, key) && !skips)
        begin_number(lab, key);
    else if (key >= '1' && key < '1' + player_choice_count(&lab->player))
        lab_try(lab, phrase("answer %c", (char)key).text);
    else if (!binding)
        lab_say(lab, "%s does nothing here; ? lists the keys.", key_title(key).text);
    else if (moves_hidden_runs(lab, binding))
        lab_say(lab,
                "That key is for a run. Enter opens one from a scan, and 1 shows the last one.");
    else
        lab_try(lab, binding->command);
}
