/* The bottom line: the keys that matter just now, or the prompt. */
#include "lab/input/lesson_keys.h"
#include "lab/input/press.h"
#include "lab/state/situation.h"
#include "view/draw/probe.h"
#include "view/screen/bars.h"

/* A key to mention. On a narrow screen, the hints of the highest rank are left out first. */
typedef struct {
    Key key; /* 0 ends a list */
    const char *word;
    int rank;
    Prerequisite prerequisite;
} Hint;

enum { MOST_HINTS = 20 };

typedef struct {
    struct {
        Phrase keys;
        Hint hint;
    } all[MOST_HINTS];
    int count;
} Hints;

/* clang-format off */
static const Hint for_run[] = {
    {' ', "step", 0, ALWAYS}, {'b', "back", 1, ALWAYS}, {'p', "play", 0, ALWAYS},
    {'e', "finish", 1, ALWAYS}, {'w', "why", 2, ALWAYS}, {PRESS_TAB, "panel", 3, ALWAYS},
    {'v', "swap", 3, IF_TWO_RUNS}, {'t', "formula", 3, ALWAYS}, {'O', "start screen", 2, ALWAYS}, {0}};
static const Hint for_race[] = {
    {' ', "step", 0, ALWAYS}, {'b', "back", 1, ALWAYS}, {'p', "play", 0, ALWAYS},
    {'e', "finish", 2, ALWAYS}, {'o', "options", 1, ALWAYS}, {'w', "why", 3, ALWAYS},
    {PRESS_TAB, "panel", 3, ALWAYS}, {'v', "swap", 3, IF_TWO_RUNS}, {'O', "start screen", 2, ALWAYS},
    {0}};
static const Hint for_problem[] = {
    {' ', "step", 0, ALWAYS}, {'b', "back", 2, ALWAYS}, {'e', "finish", 0, ALWAYS},
    {'w', "why", 0, ALWAYS}, {PRESS_TAB, "panel", 3, ALWAYS}, {'t', "formula", 3, ALWAYS},
     {'O', "start screen", 2, ALWAYS}, {0}};
static const Hint for_chart[] = {
    {PRESS_ENTER, "open run", 0, IF_SCAN}, {'k', "next chart", 2, IF_SCAN}, {'O', "start screen", 1, ALWAYS},
    {0}};
static const Hint for_start[] = {
    {PRESS_ENTER, "open", 0, ALWAYS}, {PRESS_TAB, "next list", 3, ALWAYS},
    {'o', "open a file", 1, ALWAYS}, {0}};
static const Hint for_all[] = {
    {':', "commands", 0, ALWAYS}, {'?', "help", 0, ALWAYS}, {'q', "quit", 0, ALWAYS}, {0}};
static const Hint *const lists[SITUATION_COUNT] = {
    [AT_START] = for_start, [IN_RUN] = for_run, [IN_RACE] = for_race, [IN_PROBLEM] = for_problem,
    [IN_CHART] = for_chart};
/* clang-format on */

/* For several keys, as "1–3". They cannot be clicked. */
static void add_keys(Hints *hints, Phrase keys, const char *word, int rank)
{
    hints->all[hints->count].keys = keys;
    hints->all[hints->count++].hint = (Hint){NO_KEY, word, rank, ALWAYS};
}

static void add_key(Hints *hints, Key key, const char *word, int rank)
{
    add_keys(hints, key_title(key), word, rank);
    hints->all[hints->count - 1].hint.key = key;
}

/* At the end of a run, one way back takes the place of the keys that go on. */
static void add_list(Hints *hints, const Lab *lab, const Hint *list)
{
    const bool is_moving = lab->is_playing || lab->goal.is_paced;
    const bool is_over = timeline_is_over(&lab->timeline) && !lab_is_busy(lab);
    for (const Hint *hint = list; hint->key != 0; hint++) {
        if (is_over && hint->key == ' ')
            add_key(hints, '0', "restart", 0);
        else if (!obstacle_to(lab, hint->prerequisite) &&
                 !(is_over && (hint->key == 'p' || hint->key == 'e')))
            add_key(hints, hint->key, hint->key == 'p' && is_moving ? "pause" : hint->word,
                    hint->rank);
    }
}

static void add_lesson_keys(Hints *hints, const Lab *lab)
{
    const Player *const player = &lab->player;
    const Asks asks = player_asks(player);
    const bool has_task = player_item(player, ITEM_TASK) && !player->is_solved;
    const bool waits = has_task || asks == ASKS_CHOICE || asks == ASKS_NUMBER;
    if (player->state == PAGE_COMING) {
        add_key(hints, PRESS_ESCAPE, "stop", 0);
        return;
    }
    if (asks == ASKS_CHOICE)
        add_keys(hints, phrase("1–%u", player_choice_count(player)), "choose", 0);
    if (asks == ASKS_NUMBER)
        add_keys(hints, phrase("0–9"), "type the number", 0);
    if (page_can_step(lab) && asks != ASKS_CHOICE && asks != ASKS_NUMBER)
        add_key(hints, ' ', "step", 0);
    if (asks != ASKS_NUMBER)
        add_key(hints, page_can_step(lab) || waits ? '.' : ' ', "next page", 0);
    add_key(hints, ',', "previous", 2);
    if (!player->is_solved && player_item(player, ITEM_HINT))
        add_key(hints, 'H', "hint", 0);
    if (has_task || asks > ASKS_CHOICE)
        add_key(hints, 'A', "answer", 1);
    if (player->state == PAGE_SHOWN &&
        (lab->display.chosen_count != player->own_panels.chosen_count || lab->display.is_zoomed))
        add_key(hints, PRESS_ESCAPE, "page's panels", 0);
    add_key(hints, 'L', "set aside", player->has_own_formula ? 0 : 3);
    add_key(hints, 'O', "start screen", player->page >= lesson_last_page(&player->lesson) ? 1 : 3);
    add_key(hints, 'y', "glossary", 3);
}

static void add_situation_keys(Hints *hints, const Lab *lab)
{
    const Situation situation = lab_situation(lab);
    if (lab->player.is_away && situation != AT_START)
        add_key(hints, 'L', "lesson", 0);
    if (situation == AT_START || (situation == IN_CHART && !obstacle_to(lab, IF_SCAN)))
        add_keys(hints, phrase("←↑↓→"), "choose", 1);
    if (situation == IN_LESSON)
        add_lesson_keys(hints, lab);
    else
        add_list(hints, lab, lists[situation]);
    if (!obstacle_to(lab, IF_RUN) && !obstacle_to(lab, IF_BREAKPOINT) && situation != IN_LESSON) {
        const bool is_over = timeline_is_over(&lab->timeline);
        add_key(hints, is_over ? 'C' : 'c', is_over ? "reverse" : "continue", 0);
    }
    if (situation != AT_START && situation != IN_LESSON)
        add_key(hints, 'y', "glossary", lab->display.panel == PANEL_WHY ? 1 : 3);
    if ((situation == AT_START && lab->display.menu.has_way_back) || command_to_step_out(lab))
        add_key(hints, PRESS_ESCAPE, situation == AT_START ? "back" : "close", 0);
    if (situation == IN_CHART && experiment_is_running(&lab->experiment))
        add_key(hints, PRESS_ESCAPE, "stop", 1);
    add_list(hints, lab, for_all);
}

static Hints hints_for(const Lab *lab)
{
    Hints hints = {0};
    if (lab->question.text.length > 0) {
        add_key(&hints, 'y', "yes", 0);
        add_key(&hints, 'n', "no", 0);
        if (lab->question.can_save)
            add_key(&hints, 's', "save first", 0);
    } else if (lab->display.overlay != OVERLAY_NONE) {
        if (lab->display.overlay == OVERLAY_GLOSSARY)
            add_key(&hints, ' ', "next page", 0);
        add_key(&hints, '/', "search", 0);
        add_key(&hints, ':', "commands", 1);
        add_key(&hints, PRESS_ESCAPE, "close", 0);
    } else {
        add_situation_keys(&hints, lab);
    }
    return hints;
}

/* Returns the width used. */
static int put_hints(const Hints *hints, Canvas row, int gap)
{
    int x = 0;
    for (int k = 0; k < hints->count; k++) {
        const Hint *const hint = &hints->all[k].hint;
        const int word = x + text_width(hints->all[k].keys.text) + 1;
        const int end = word + text_width(hint->word);

        put_text(row, x, 0, hints->all[k].keys.text, ROLE_STRONG);
        put_text(row, word, 0, hint->word, ROLE_FAINT);
        if (hint->key != NO_KEY)
            mark_clickable(canvas_part(row, (Rect){x, 0, end - x, 1}),
                           (Click){CLICK_KEY, .key = hint->key});
        x = end + gap;
    }
    return x - gap;
}

/* Takes out the last hint of the highest rank. False if only those of rank 0 are left. */
static bool drop_a_hint(Hints *hints)
{
    int last = 0;
    for (int k = 0; k < hints->count; k++)
        last = hints->all[k].hint.rank >= hints->all[last].hint.rank ? k : last;
    if (hints->all[last].hint.rank == 0)
        return false;
    for (hints->count--; last < hints->count; last++)
        hints->all[last] = hints->all[last + 1];
    return true;
}

/* Scrolled so that the caret is in sight. */
static void draw_prompt(const Prompt *prompt, Canvas row)
{
    const Phrase before = phrase("%.*s", (int)prompt->caret, prompt->text.text);
    Slice shown = slice_of(before.text);
    while (shown.length > 0 && text_width(shown.start) > row.width - 6)
        take_rune(&shown);
    const int caret =
        put_text(row, put_text(row, 0, 0, ":", ROLE_STRONG), 0, shown.start, ROLE_TEXT);
    const int end = put_text(row, caret, 0, prompt->text.text + prompt->caret, ROLE_TEXT);
    if (cell_at(row, caret, 0))
        cell_at(row, caret, 0)->role = ROLE_CURSOR;

    Hints hints = {0};
    add_key(&hints, PRESS_ESCAPE, "cancel", 0);
    const int start = row.width - 1 - put_hints(&hints, (Canvas){0}, 0);
    if (end + 4 < start)
        put_hints(&hints, canvas_part(row, (Rect){start, 0, row.width, 1}), 0);
}

void draw_keys(const Lab *lab, Canvas row)
{
    if (lab->prompt.is_open && lab->question.text.length == 0) {
        draw_prompt(&lab->prompt, row);
        return;
    }
    Hints hints = hints_for(lab);
    while (put_hints(&hints, (Canvas){0}, 2) >= row.width && drop_a_hint(&hints))
        continue;
    put_hints(&hints, row, put_hints(&hints, (Canvas){0}, 3) < row.width ? 3 : 2);
}
