/* Where a key goes. */
#include "lab/commands.h"
#include "lab/keys.h"
#include "lab/menu.h"
#include "lab/prompt.h"

static void press_on_cover(Display *display, Key key)
{
    if (key == ' ' || key == PRESS_RIGHT || key == PRESS_DOWN || key == PRESS_PAGE_DOWN ||
        key == PRESS_TAB)
        display->cover_page++;
    else if (key == 'b' || key == PRESS_LEFT || key == PRESS_UP || key == PRESS_PAGE_UP ||
             key == PRESS_BACK_TAB)
        display->cover_page--;
    else
        display->cover = COVER_NONE;
}

/* Once it has been answered, the command is not the keyboard's any more, and asks nothing. */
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
    if ((key == 'y' || key == 'Y') && !lab_obey(lab, slice_of(command.text), FROM_SCRIPT, &error))
        lab_complain(lab, error);
}

void lab_try(Lab *lab, const char *command)
{
    Error error = {0};
    if (!lab_command(lab, slice_of(command), &error))
        lab_complain(lab, error);
}

/* While only a chart is in sight, a key must not move the runs behind it. */
static bool acts_unseen(const Lab *lab, const Binding *binding)
{
    const Command *const command =
        command_named(first_word(slice_of(binding->command)), &(Error){0});
    return display_deck(&lab->display) == DECK_CHART && command->target == ON_RUNS;
}

void lab_press(Lab *lab, Key key)
{
    const Binding *const binding = binding_of(key);
    lab->message = (Phrase){0};
    if (lab->question.text.length > 0)
        answer_question(lab, key);
    else if (lab->display.cover != COVER_NONE)
        press_on_cover(&lab->display, key);
    else if (lab->prompt.is_open)
        prompt_press(lab, key);
    else if (lab->display.menu.is_open)
        menu_press(lab, key);
    else if (key >= '1' && key < '1' + player_choice_count(&lab->player))
        lab_try(lab, phrase("answer %c", (char)key).text);
    else if (!binding)
        lab_say(lab, phrase("%s does nothing here; ? lists the keys.", key_title(key).text));
    else if (acts_unseen(lab, binding))
        lab_say(
            lab,
            phrase(
                "That key is for a run. Enter opens one from a scan, and 1 shows the last one."));
    else
        lab_try(lab, binding->command);
}
