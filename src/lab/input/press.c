#include "lab/input/press.h"

#include <string.h>

#include "lab/commands/commands.h"
#include "lab/input/lesson_keys.h"
#include "lab/input/menu_keys.h"
#include "lab/input/prompt.h"

/* The help has more than one page only in a small window. */
static void press_on_overlay(Lab *lab, Key key)
{
    Display *const display = &lab->display;
    if (key == ' ' || key == PRESS_RIGHT || key == PRESS_DOWN || key == PRESS_PAGE_DOWN ||
        key == PRESS_TAB)
        display->overlay_page++;
    else if (key == 'b' || key == PRESS_LEFT || key == PRESS_UP || key == PRESS_PAGE_UP ||
             key == PRESS_BACK_TAB)
        display->overlay_page--;
    else if (key == '/' || key == ':')
        lab_try(lab, key == ':' ? "prompt" : "prompt help");
    else
        display->overlay = OVERLAY_NONE;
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

/* "." both begins a number and turns the page. If it is pressed twice, turning was meant. */
static bool skips_number(const Lab *lab, Key key)
{
    return key == '.' && lab->prompt.is_open && strcmp(lab->prompt.text.text, "answer .") == 0;
}

const char *command_to_step_out(const Lab *lab)
{
    const Display *const display = &lab->display;
    if (lab->is_playing || lab_is_busy(lab) || player_is_showing(&lab->player) ||
        display->menu.is_open || display->is_chosen || display->panel == PANEL_CHART)
        return NULL;
    if (display->is_zoomed)
        return "zoom off";
    if (display->panel == PANEL_WHY)
        return display->group == GROUP_PROBLEM ? "panel variables" : "panel measure";
    if (display->group != GROUP_RACE)
        return NULL;
    return display->panel != PANEL_MEASURE && display->panel != PANEL_REGRET ? "panel regret"
           : !lab->selection.follows                                         ? "follow on"
                                                                             : NULL;
}

/* Why the key would do nothing just now, and what to press instead. NULL if it has work to do. */
static const char *advice_for(const Lab *lab, const Binding *binding)
{
    const Key key = binding->key;
    if (moves_hidden_runs(lab, binding))
        return "That key is for a run. Enter opens one from a scan, and :panel measure shows the "
               "last one.";
    if (lab->is_playing || lab_is_busy(lab) || player_is_showing(&lab->player))
        return NULL;
    if ((key == ' ' || key == 'p' || key == 'e') && timeline_is_over(&lab->timeline))
        return "The run has ended. b goes back one step, and 0 goes back to its start.";
    return key == PRESS_ESCAPE && !experiment_is_running(&lab->experiment)
               ? "There is nothing to stop or close. O opens the start screen."
               : NULL;
}

static void press_bound_key(Lab *lab, Key key)
{
    const Binding *const binding = binding_of(key);
    if (!binding)
        lab_say(lab, "%s does nothing here. Press : to find anything by a word.",
                key_title(key).text);
    else if (key == PRESS_ESCAPE && command_to_step_out(lab))
        lab_try(lab, command_to_step_out(lab));
    else if (advice_for(lab, binding))
        lab_say(lab, "%s", advice_for(lab, binding));
    else
        lab_try(lab, binding->command);
}

void lab_press(Lab *lab, Key key)
{
    const LastKey last = lab->last_key;
    lab->last_key = (LastKey){0};
    lab->message = (Phrase){0};
    if (press_second_digit(lab, key, last))
        return;
    if (lab->question.text.length > 0) {
        answer_question(lab, key);
    } else if (lab->display.overlay != OVERLAY_NONE) {
        press_on_overlay(lab, key);
    } else if (skips_number(lab, key)) {
        lab->prompt.is_open = false;
        press_bound_key(lab, key);
    } else if (lab->prompt.is_open) {
        prompt_press(lab, key);
    } else if (lab->display.menu.is_open) {
        press_on_menu(lab, key);
    } else if (!player_is_showing(&lab->player) || !press_on_page(lab, key, last)) {
        press_bound_key(lab, key);
    }
}
