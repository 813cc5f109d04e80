/* The bottom line: the keys that matter just now, or the prompt. */
#include "lab/state/keys.h"
#include "view/screen/bars.h"

/* A key to mention. On a narrow screen, the hints of the highest rank are left out first. */
typedef struct {
    Key key; /* 0 ends a list */
    int rank;
} Hint;

enum { LAST_RANK = 4 };

static const Hint for_run[] = {{' ', 0},       {'b', 1}, {'n', 2}, {'p', 0}, {'+', 3}, {'e', 3},
                               {'r', 4},       {'a', 4}, {'v', 2}, {'d', 3}, {'l', 4}, {'W', 2},
                               {PRESS_TAB, 2}, {'z', 2}, {'x', 4}, {'h', 4}, {'w', 3}, {'y', 4},
                               {':', 3},       {'L', 1}, {'?', 0}, {'q', 0}, {0, 0}};
static const Hint for_race[] = {{' ', 0}, {'b', 3},       {'n', 1}, {'p', 0}, {'e', 3},
                                {'j', 1}, {'d', 4},       {'v', 3}, {'Y', 2}, {'J', 1},
                                {'%', 1}, {PRESS_TAB, 4}, {'z', 4}, {'w', 2}, {'y', 4},
                                {'L', 1}, {'?', 0},       {'q', 0}, {0, 0}};
static const Hint for_problem[] = {{' ', 0},       {'b', 3}, {'m', 3}, {'e', 1}, {'v', 2}, {'W', 3},
                                   {PRESS_TAB, 1}, {'z', 3}, {'w', 1}, {'F', 2}, {'t', 4}, {'i', 3},
                                   {'E', 3},       {'$', 3}, {'&', 4}, {'D', 2}, {'~', 4}, {'u', 3},
                                   {'S', 4},       {'y', 4}, {'L', 1}, {'?', 0}, {'q', 0}, {0, 0}};
static const Hint for_scan[] = {{PRESS_ENTER, 0},
                                {PRESS_BACKSPACE, 2},
                                {'k', 0},
                                {PRESS_ESCAPE, 2},
                                {'X', 3},
                                {'y', 3},
                                {'O', 3},
                                {'L', 1},
                                {'?', 0},
                                {'q', 0},
                                {0, 0}};
static const Hint for_theory[] = {{PRESS_ESCAPE, 2}, {'X', 1}, {'y', 1}, {'O', 1},
                                  {'L', 1},          {'?', 0}, {'q', 0}, {0, 0}};
static const Hint for_lesson[] = {{'.', 0}, {',', 0}, {PRESS_ESCAPE, 0}, {'H', 1}, {'A', 1},
                                  {' ', 3}, {'b', 4}, {PRESS_TAB, 4},    {'z', 4}, {'y', 2},
                                  {'L', 2}, {'O', 4}, {'?', 1},          {'q', 0}, {0, 0}};

static const Hint *hints_for(const Lab *lab)
{
    if (player_is_showing(&lab->player))
        return for_lesson;
    if (lab->display.panel == PANEL_CHART)
        return lab->experiment.kind == EXPERIMENT_SCAN ? for_scan : for_theory;
    if (lab->display.group == GROUP_RACE)
        return for_race;
    return lab->display.group == GROUP_RUN ? for_run : for_problem;
}

/* NULL for a key that would do nothing now. */
static const char *word_for(const Lab *lab, Key key)
{
    const Player *const player = &lab->player;
    const Setup *const setup = &lab->timeline.setup;
    bool applies = true;
    if (key == 'v' || key == 'd' || key == 'l')
        applies = setup->count > 1;
    else if (key == '$' || key == '&')
        applies = lab_shows_lines(lab);
    else if (key == 'W')
        applies = setup->count == 1 && !branch_is_plain(&setup->branches[0]);
    else if (key == PRESS_ESCAPE && player_is_showing(player))
        return player->state == PAGE_SHOWN &&
                       (lab->display.chosen_count != player->own_panels.chosen_count ||
                        lab->display.is_zoomed)
                   ? "page's panels"
                   : NULL;
    else if (key == PRESS_ESCAPE)
        applies = experiment_is_running(&lab->experiment);
    else if (key == 'H' || key == 'A')
        applies = !player->is_solved && (player_item(player, key == 'H' ? ITEM_HINT : ITEM_TASK) ||
                                         (key == 'A' && player_asks(player) > ASKS_CHOICE));
    else if (key == '.')
        applies = player_asks(player) != ASKS_NUMBER;
    else if (key == 'L')
        return !player->is_open ? NULL : player->is_away ? "lesson" : "explore";
    return applies ? binding_of(key)->hint : NULL;
}

static int put_hint(Canvas row, int x, const char *keys, const char *word)
{
    put_text(row, x, 0, keys, ROLE_STRONG);
    put_text(row, x + text_width(keys) + 1, 0, word, ROLE_FAINT);
    return x + text_width(keys) + 1 + text_width(word);
}

/* Returns the width used. */
static int put_hints(const Lab *lab, Canvas row, int rank, int gap)
{
    const uint32_t choices = player_is_asking(&lab->player) ? player_choice_count(&lab->player) : 0;
    int x = choices > 0 ? put_hint(row, 0, phrase("1–%u", choices).text, "choose") + gap : 0;
    if (player_asks(&lab->player) == ASKS_NUMBER)
        x = put_hint(row, x, "0–9", "type the number") + gap;
    if (hints_for(lab) == for_scan)
        x = put_hint(row, x, "←→↑↓", "choose") + gap;
    for (const Hint *hint = hints_for(lab); hint->key != 0; hint++)
        if (hint->rank <= rank && word_for(lab, hint->key))
            x = put_hint(row, x, key_title(hint->key).text, word_for(lab, hint->key)) + gap;
    return x - gap;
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
    const char *const hint = "Tab completes   Enter runs   Esc cancels ";
    if (end + 4 + text_width(hint) < row.width)
        put_before(row, row.width, 0, hint, ROLE_FAINT);
}

static void put_pairs(Canvas row, const char *const pairs[][2], size_t count)
{
    int x = 0;
    for (size_t k = 0; k < count; k++)
        x = put_hint(row, x, pairs[k][0], pairs[k][1]) + 3;
}

void draw_keys(const Lab *lab, Canvas row)
{
    static const char *const answers[][2] = {{"y", "yes"}, {"n", "no"}, {"s", "save first"}};
    static const char *const menu[][2] = {
        {"←↑↓→", "choose"}, {"Enter", "open"}, {"?", "help"}, {"q", "quit"}, {"Esc", "back"}};
    if (lab->question.text.length > 0) {
        put_pairs(row, answers, LENGTH(answers) - !lab->question.can_save);
    } else if (lab->prompt.is_open) {
        draw_prompt(&lab->prompt, row);
    } else if (lab->display.menu.is_open) {
        put_pairs(row, menu, LENGTH(menu) - !lab->display.menu.has_way_back);
    } else {
        int rank = LAST_RANK;
        while (rank > 0 && put_hints(lab, (Canvas){0}, rank, 2) >= row.width)
            rank--;
        put_hints(lab, row, rank, put_hints(lab, (Canvas){0}, rank, 3) < row.width ? 3 : 2);
    }
}
