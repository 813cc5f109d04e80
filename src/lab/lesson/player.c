#include "lab/lesson/player.h"

#include <stdlib.h>

#include "algorithms/table.h"
#include "formats/io/source.h"
#include "lab/lesson/answers.h"
#include "lab/lesson/arithmetic.h"
#include "lab/lesson/lesson_status.h"
#include "lab/lesson/page_text.h"
#include "lab/lesson/progress.h"

/* Queues the commands of pages `first` to `end` − 1 as one script. Blank lines keep each command on
 * its line number in the lesson's file, so that an error names the right line. */
static bool push_commands(Lab *lab, uint32_t first, uint32_t end, bool with_last_answer,
                          Error *error)
{
    const Lesson *const lesson = &lab->player.lesson;
    Bytes script = {0};
    size_t line = 1;
    bool fits = bytes_append(&script, "", 0);
    for (uint32_t k = first; k < end; k++)
        for (size_t j = lesson->pages.items[k].first; j < lesson->pages.items[k].end; j++) {
            const Item *const item = &lesson->items.items[j];
            if (item->kind != ITEM_COMMAND &&
                !(item->kind == ITEM_ANSWER && (k + 1 < end || with_last_answer)))
                continue;
            for (; line < item->line; line++)
                fits = fits && bytes_add_string(&script, "\n");
            fits = fits && bytes_add(&script, item->text);
        }
    const bool done = fits ? source_clean(lesson->name.text, &script, error) &&
                                 queue_push(&lab->queue, lesson->name.text, 1, bytes_text(&script),
                                            FROM_LESSON, error)
                           : out_of_memory(error);
    free(script.items);
    return done;
}

/* Whatever the student or an earlier page has set is forgotten. */
static bool reset_for_page(Lab *lab, Error *error)
{
    Setup setup = {.problem = lab->wanted.problem, .count = 1, .seed = 1};
    display_reset(&lab->display);
    lab->display.is_chosen = true;
    version_of(&lab->versions, setup.problem)->is_unsaved = false; /* the student has been asked */
    lab->versions.undo.count = lab->versions.redo.count = 0;
    lab->breakpoints.count = 0;
    experiment_free(&lab->experiment);
    return method_read("bp", &setup.methods[0], error) && lab_request_restart(lab, &setup, error);
}

static bool go_to(Lab *lab, uint32_t page, bool with_answer, Error *error)
{
    Player *const player = &lab->player;
    const Page *const pages = player->lesson.pages.items;
    uint32_t first = page;
    const bool follows_on = page == player->page + 1 && player->state == PAGE_SHOWN &&
                            !player->has_deviated &&
                            !page_item(&player->lesson, &pages[player->page], ITEM_TASK);
    while (!follows_on && !pages[first].stands_alone)
        first--;
    queue_free(&lab->queue);
    lab->goal = (Goal){0};
    lab->is_playing = player->is_away = player->has_deviated = player->is_solved =
        player->has_been_away = player->has_moved_cursor = player->has_own_formula = false;
    player->was_helped = with_answer;
    player->page = page;
    player->state = PAGE_COMING;
    player->is_due = true;
    player->prose.count = player->caption.count = player->question.count = player->feedback.count =
        0;
    return (!pages[first].stands_alone || reset_for_page(lab, error)) &&
           push_commands(lab, first, page + 1, with_answer, error);
}

bool player_turn_to(Lab *lab, uint32_t page, Error *error)
{
    const bool done = go_to(lab, page, false, error);
    note_progress(lab);
    return done;
}

bool player_open(Lab *lab, Lesson lesson, bool at_end, Error *error)
{
    Player *const player = &lab->player;
    bool *const is_done = calloc(lesson.pages.count + 1, sizeof *is_done);
    if (!is_done) {
        lesson_free(&lesson);
        return out_of_memory(error);
    }
    player_free(player);
    player->lesson = lesson;
    player->is_open = true;
    player->is_done = is_done;
    player->choice = NO_CHOICE;
    const uint32_t last = lesson_last_page(&lesson);
    const uint32_t left_at = player->remembers ? progress_load(&lab->platform, player) : 0;
    if (at_end) /* a look back, which does not count as having read it */
        return go_to(lab, last, false, error);
    return player_turn_to(lab, left_at < last && keeps_progress(lab) ? left_at : 0, error);
}

static bool check_claims(Lab *lab, Error *error)
{
    FOR_ITEMS (item, &lab->player.lesson, player_page(&lab->player), ITEM_CLAIM) {
        Judgement judgement;
        const bool is_true = condition_holds(lab, item->text, &judgement, error) &&
                             (judgement.holds || FAIL(error, "the claim '%.*s' is false: %s",
                                                      (int)slice_clip(item->text, 300).length,
                                                      item->text.start, judgement.found.text));
        if (!is_true && !goes_past_mistake(lab, item, error))
            return false;
    }
    return true;
}

static bool show_page(Lab *lab, Error *error)
{
    Player *const player = &lab->player;
    if (!check_claims(lab, error) || !fill_page(lab, error))
        return false;
    lab->message = (Phrase){0};
    if ((player_page(player)->is_reveal && !reveal_answer(lab, error)) || !set_number(lab, error))
        return false;
    player->state = PAGE_SHOWN;
    player->own_panels = lab->display;
    player->own_tick = lab->timeline.now.tick;
    if (player->page == lesson_last_page(&player->lesson))
        tell_status(lab);
    return true;
}

bool player_update(Lab *lab, Error *error)
{
    Player *const player = &lab->player;
    player->is_due = false;
    if (player->state == PAGE_COMING)
        return show_page(lab, error);
    return player->state != PAGE_SHOWN || player->is_away || judge_task(lab, error);
}

/* Replays the page with its @answer commands. The page's prose and caption stay on the screen. */
bool player_solve(Lab *lab, Error *error)
{
    Player *const player = &lab->player;
    const size_t prose = player->prose.count;
    const size_t caption = player->caption.count;
    if (!player_item(player, ITEM_TASK) || player->state != PAGE_SHOWN)
        return FAIL(error, "this page has no task");
    if (!go_to(lab, player->page, true, error))
        return false;
    player->prose.count = prose;
    player->caption.count = caption;
    player->state = PAGE_SHOWN;
    return true;
}

void player_leave(Lab *lab)
{
    Player *const player = &lab->player;
    Display *const display = &lab->display;
    player->is_away = player->has_deviated = true;
    display->is_chosen = display->is_zoomed = false;
    if (player->has_been_away)
        display_take_panels(display, &player->away_panels);
    else if (player_is_text_only(player) || player->has_own_formula)
        display_pick(display, is_small(lab->problem) ? PANEL_VARIABLES : PANEL_MEASURE);
}

/* A page without panels needs no replay, so the student's own runs are left as they are. */
bool player_come_back(Lab *lab, Error *error)
{
    Player *const player = &lab->player;
    if (!player_is_text_only(player))
        return player_turn_to(lab, player->page, error);
    player->away_panels = lab->display;
    player->has_been_away = true;
    player->is_away = lab->is_playing = false;
    display_take_panels(&lab->display, &player->own_panels);
    return true;
}

bool player_must_make_way(const Player *player)
{
    return player_is_showing(player) && player_is_text_only(player) &&
           !player_item(player, ITEM_TASK);
}

void player_note_command(Lab *lab)
{
    Player *const player = &lab->player;
    player->has_deviated = true;
    player->is_due |= player->is_open;
    if (player_must_make_way(player))
        player_leave(lab);
}

bool player_is_replaying(const Lab *lab)
{
    const Player *const player = &lab->player;
    const Script *const script = &lab->queue.scripts[0];
    return player->is_open && lab->queue.count > 0 && script->sender == FROM_LESSON &&
           script->line < player->lesson.items.items[player_page(player)->first].line;
}
