#include "lab/input/lesson_keys.h"

#include <string.h>

#include "lab/commands/commands.h"
#include "lab/input/prompt.h"
#include "lab/lesson/player.h"
#include "run/report.h"

static bool shows_sweeps(const Lab *lab)
{
    const Topics hidden = player_hidden(&lab->player);
    bool shows = false;
    for (PanelId id = 0; id < PANEL_COUNT; id++)
        shows |= display_shows(&lab->display, id) && panel_shows_sweeps(id);
    return shows && !(has_topic(hidden, TOPIC_MESSAGES) && has_topic(hidden, TOPIC_ESTIMATES));
}

/* A run that the student has stepped to its end still counts. Otherwise one Space too many would
 * turn the page before its result had been read. */
bool page_can_step(const Lab *lab)
{
    const Timeline *const timeline = &lab->timeline;
    const Display *const display = &lab->display;
    if ((display->is_chosen && display->chosen_count == 0) || display->panel == PANEL_CHART ||
        (timeline_is_over(timeline) && timeline->now.tick == lab->player.own_tick))
        return false;
    return shows_sweeps(lab) || !run_algorithm(track_run(lab, 0))->infers_only ||
           !run_algorithm(track_run(lab, timeline->setup.count - 1))->infers_only;
}

/* Enter follows the cursor in an equation or a scan, and wherever the student has moved it. */
static bool panel_takes_enter(const Lab *lab)
{
    const PanelCursor cursor = panel_row(lab->display.panel)->cursor;
    return !player_is_text_only(&lab->player) &&
           (lab->player.has_moved_cursor || cursor == CURSOR_WORKING ||
            (cursor == CURSOR_CHART && lab->experiment.kind == EXPERIMENT_SCAN));
}

/* What the student would miss by turning the page now; empty if nothing. */
static Phrase warning_before_turning(const Lab *lab, Key key)
{
    const Player *const player = &lab->player;
    const Phrase again = phrase("%s again", key_title(key).text);
    const Page *const pages = player->lesson.pages.items;
    const size_t end = player->page + 1 + (pages[player->page].asks == ASKS_EXERCISE);
    if (player->state != PAGE_SHOWN || lab->display.is_presenting)
        return (Phrase){0};
    if (player_asks(player) == ASKS_CHOICE)
        return phrase("Choose an answer with a key from 1 to %u, or press %s to see it.",
                      player_choice_count(player), again.text);
    if (player_asks(player) == ASKS_NUMBER)
        return phrase("Type the number and Enter, or press %s to see it.", again.text);
    if (player_item(player, ITEM_TASK) && !player->is_solved)
        return phrase("This page's task is not done yet. H gives a hint; %s skips it.", again.text);
    if (end >= player->lesson.pages.count)
        return phrase("This is the lesson's last page. Press %s to go on.", again.text);
    return (Phrase){0};
}

static void turn_page(Lab *lab, Key key, LastKey last)
{
    const Phrase warning = warning_before_turning(lab, key);
    lab->last_key.has_warned = warning.length > 0 && !last.has_warned;
    if (lab->last_key.has_warned)
        lab_say(lab, "%s", warning.text);
    else
        lab_try(lab, "page next");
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

/* Would the key's command, or the one that it opens the prompt for, set the lesson aside? A new
 * formula is allowed to, since it takes more than a slip of the finger. */
static bool would_leave(const Lab *lab, Key key)
{
    const Command *const command = command_of_key(key);
    return player_must_make_way(&lab->player) && command && command->target != ASIDE &&
           strcmp(command->name, "formula") != 0;
}

bool press_on_page(Lab *lab, Key key, LastKey last)
{
    const bool can_turn = lab->player.state != PAGE_COMING && !lab->must_restart;
    if (begins_number(lab, key))
        begin_number(lab, key);
    else if (key >= '1' && key < '1' + player_choice_count(&lab->player))
        lab_try(lab, phrase("answer %c", (char)key).text);
    else if (can_turn && ((key == ' ' && !page_can_step(lab)) ||
                          (key == PRESS_ENTER && !panel_takes_enter(lab))))
        turn_page(lab, key, last);
    else if (!can_turn && lab->queue.count > 0 && (key == ' ' || key == PRESS_ENTER))
        lab_say(lab, "This page is still being computed. Esc stops that.");
    else if (can_turn && key == ' ' && timeline_is_over(&lab->timeline) && !lab_is_busy(lab))
        lab_say(lab, "The run has ended. b steps back, and the key . turns the page.");
    else if (would_leave(lab, key))
        lab_say(lab, "This page has only text. Space turns it, and L sets the lesson aside.");
    else
        return false;
    return true;
}
