/* The log of a run's moves, with the latest at the bottom. */
#include <inttypes.h>
#include <math.h>

#include "run/bias.h"
#include "view/widgets/biases.h"

typedef enum {
    COLUMN_STEP,
    COLUMN_EVENT,
    COLUMN_VARIABLE,
    COLUMN_FIXED_AT,
    COLUMN_THEN,
    COLUMN_NOW,
    COLUMN_CHANGE,
    COLUMN_PREDICTED,
    COLUMN_COUNT
} Column;

enum { ROOMY = 64 };

/* A column of width 0 is left out. */
static const struct {
    const char *title;
    int narrow, roomy;
} columns[COLUMN_COUNT] = {
    {"step", 7, 7}, {"", 2, 10},   {"", 10, 10}, {"fixed at", 0, 9},
    {"then", 7, 7}, {"now", 7, 7}, {"ΔΣ", 7, 7}, {"±ln b", 7, 7},
};

static void put_cell(Canvas row, Column column, const char *text, Role role)
{
    const bool is_roomy = row.width >= ROOMY;
    const int spare = is_roomy ? MIN(row.width - ROOMY, 16) : 0;
    int x = 0;
    int width = 0;
    for (Column k = 0; k <= column; k++) {
        x += width;
        width = (is_roomy ? columns[k].roomy : columns[k].narrow) + (k == COLUMN_VARIABLE) * spare;
    }
    const Canvas cell = canvas_part(row, (Rect){x, 0, width, 1});
    if (width == 0 || cell.width < width)
        return;
    if (column == COLUMN_EVENT || column == COLUMN_VARIABLE)
        put_text(cell, 1, 0, text, role);
    else
        put_before(cell, width, 0, text, role);
}

static Phrase change_text(double change)
{
    return isnan(change) ? phrase("–") : phrase("%+.*f", fabs(change) < 9.9 ? 3 : 1, change);
}

static void draw_entry(const Run *run, const MoveEntry *entry, Role role, Canvas row)
{
    const Problem *const problem = run_problem(run);
    char mark[RUNE_MAX_BYTES];
    const int length = (int)rune_encode(event_mark(entry->event), mark);
    put_cell(row, COLUMN_EVENT,
             phrase("%.*s%s", length, mark,
                    row.width < ROOMY ? "" : phrase(" %s", move_event_name(entry->event).text).text)
                 .text,
             event_role(entry->event));
    put_cell(row, COLUMN_VARIABLE,
             phrase("%s=%s", variable_title(problem, entry->variable).text,
                    label_text(problem, entry->variable, entry->value).text)
                 .text,
             role);
    if (entry->event == EVENT_RELEASE)
        put_cell(row, COLUMN_FIXED_AT, bias_text(entry->bias_when_fixed).text, ROLE_TEXT);
    put_cell(row, COLUMN_THEN, bias_text(entry->bias).text, ROLE_TEXT);
    put_cell(row, COLUMN_NOW, bias_text(run_value_bias(run, entry->variable, entry->value)).text,
             ROLE_TEXT);
}

/* Draws the columns that belong to the whole move. After going back, the log may already hold ΔΣ
 * from a later step. That is shown as "…" until the run gets there. */
static void draw_move(const Run *run, const MoveEntry *entry, bool is_latest, Canvas row)
{
    const bool is_awaited = is_latest && !run_fixed_point(run)->is_reached &&
                            !run_stage(run)->handed_over && !run_is_over(run);
    put_cell(row, COLUMN_STEP, phrase("%" PRIu64, entry->step).text, ROLE_TEXT);
    put_cell(row, COLUMN_CHANGE, is_awaited ? "…" : change_text(entry->change).text, ROLE_STRONG);
    put_cell(row, COLUMN_PREDICTED, change_text(entry->predicted).text, ROLE_TEXT);
}

static void draw_moves(Scene scene, Pane pane)
{
    const Lab *const lab = scene.lab;
    const Run *const run = scene_run(scene, 0);
    const MoveLog *const log = &scene_track(scene, 0)->moves;
    const size_t count = move_log_count(log, lab->timeline.now.tick);
    if (count == 0 || pane.inside.height < 2) {
        put_wrapped(pane.inside,
                    log->dropped > 0 ? "The log no longer reaches back this far."
                                     : "Nothing has been fixed so far.",
                    ROLE_FAINT);
        return;
    }
    const bool has_cursor = scene.first == focused_track(lab) && shows_cursor(lab, PANEL_MOVES);
    const size_t rows = (size_t)pane.inside.height - 1;
    const size_t cursor = count - 1 - (has_cursor ? MIN(lab->display.moves_back, count - 1) : 0);
    const size_t end = MIN(count, MAX(cursor + 1 + rows / 2, rows));
    const size_t first = end - MIN(end, rows);

    const bool is_entropy = run_algorithm(run)->measure == MEASURE_ENTROPY;
    for (Column k = 0; k < COLUMN_COUNT; k++)
        put_cell(pane.inside, k, k == COLUMN_CHANGE && is_entropy ? "ΔS" : columns[k].title,
                 ROLE_FAINT);
    for (size_t k = first; k < end; k++) {
        const MoveEntry *const entry = &log->entries.items[k];
        const Canvas row = canvas_rows(pane.inside, 1 + (int)(k - first), 1);
        draw_entry(run, entry, has_cursor && k == cursor ? ROLE_CURSOR : run_role(scene, 0), row);
        if (k == first || entry[-1].step != entry->step)
            draw_move(run, entry, entry->step == log->entries.items[count - 1].step, row);
    }
    footer_axis(
        &pane,
        phrase("%" PRIu64 " of %" PRIu64, log->dropped + cursor + 1, log->dropped + count).text);
    if (has_cursor)
        footer_keys(&pane, scene.lab, "↑↓ Enter", "go there");
    if (pane.inside.width < ROOMY) {
        footer_note(&pane, "▼", ROLE_GOOD, "fix");
        footer_note(&pane, "▲", ROLE_RELEASE, "release");
    }
}

const Panel moves_panel = {
    .name = "Moves",
    .draw = draw_moves,
    .width = 52,
    .padded_width = 51,
    .terms = "b|b now|then|ΔΣ ΔS ±ln b|▼ ▲ ▴|fixed",
};
