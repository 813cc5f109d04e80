#include "view/widgets/agreement.h"

#include <math.h>

#include "lab/timeline/level.h"

static void put_agreement(Scene scene, Canvas canvas, int x, int y, Agreement agreement)
{
    const Role role = agreement == OPPOSITE ? ROLE_BAD
                      : agreement == ONLY_FIRST || agreement == ONLY_SECOND
                          ? run_role(scene, agreement == ONLY_SECOND)
                          : ROLE_FAINT;
    put(canvas, x, y, U"▒×▀▄·"[agreement], role);
}

/* Of a decimation only the fixed variables count, until it has a whole solution. */
static Value compared_value(Scene scene, uint32_t k, Variable v)
{
    const Run *const run = scene_run(scene, k);
    return run_is_solved(run) || !is_decimation(run_algorithm(run)) ? run_value(run, v)
                                                                    : run_assignment(run)->value[v];
}

static Agreement agreement_on(Scene scene, Variable v)
{
    return agreement_of(compared_value(scene, 0, v), compared_value(scene, 1, v));
}

static Phrase agreement_name(Scene scene, Agreement agreement)
{
    if (agreement == ONLY_FIRST || agreement == ONLY_SECOND)
        return phrase("only %s", run_title(scene, agreement == ONLY_SECOND).text);
    if (agreement == OPPOSITE)
        return phrase("%s", scene.lab->problem->largest_domain > 2 ? "different" : "opposite");
    return phrase("%s", agreement == SAME ? "same value" : "neither");
}

/* Returns the rows that it takes. */
static int draw_counts(Scene scene, const uint32_t *counts, Canvas canvas)
{
    const int digits = (int)phrase("%u", scene.lab->problem->variable_count).length;
    int width = 0;
    for (Agreement k = 0; k < AGREEMENTS; k++)
        width = MAX(width, 3 + digits + text_width(agreement_name(scene, k).text) + 1);
    const int across = MAX((canvas.width + 1) / width, 1);
    for (int k = 0; k < AGREEMENTS; k++) {
        const int x = k % across * width;
        put_agreement(scene, canvas, x, k / across, (Agreement)k);
        put_before(canvas, x + 1 + digits, k / across, phrase("%u", counts[k]).text, ROLE_STRONG);
        put_text(canvas, x + 2 + digits, k / across, agreement_name(scene, (Agreement)k).text,
                 ROLE_TEXT);
    }
    return (AGREEMENTS + across - 1) / across;
}

static Phrase findings(Scene scene, const uint32_t *counts)
{
    const Level level = level_readings(&scene.lab->timeline);
    Phrase text = {0};
    if (run_is_solved(scene_run(scene, 0)) && run_is_solved(scene_run(scene, 1)))
        text = phrase("Hamming distance %u.", counts[OPPOSITE]);
    if (!(level.fixed > 0))
        return text;
    const double gap = level.values[0] - level.values[1];
    const char *const symbol = measure_names(level.measure)->symbol;
    phrase_join(&text, " ", phrase("At %s fixed,", percent_text(level.fixed).text).text);
    if (fabs(gap) < 0.005)
        phrase_add(&text, " both have the same %s.", symbol);
    else
        phrase_add(&text, " %s has %.2f more %s.", run_title(scene, gap < 0).text, fabs(gap),
                   symbol);
    return text;
}

static void draw_each(Scene scene, Canvas canvas)
{
    const int n = (int)scene.lab->problem->variable_count;
    const int gap = n <= canvas.width / 2 * canvas.height ? 2 : 1;
    const int across = (canvas.width + gap - 1) / gap;
    for (int k = 0; k < n; k++) {
        Cell *const cell = cell_at(canvas, k % across * gap, k / across);
        put_agreement(scene, canvas, k % across * gap, k / across,
                      agreement_on(scene, (Variable)k));
        if (cell && !scene.lab->selection.follows && scene.lab->selection.centre == (Variable)k)
            cell->role = ROLE_CURSOR;
    }
}

/* Each kind gets its share of the cells, column by column, and at least one if it occurs. */
static void draw_shares(Scene scene, const uint32_t *counts, uint32_t total, Canvas canvas)
{
    const int cells = canvas.width * canvas.height;
    uint32_t counted = 0;
    int cell = 0;
    for (Agreement k = 0; k < AGREEMENTS; k++) {
        counted += counts[k];
        const int end = MAX((int)lround(share(counted, total) * cells), cell + (counts[k] > 0));
        for (; cell < end; cell++)
            put_agreement(scene, canvas, cell / canvas.height, cell % canvas.height, k);
    }
}

void draw_agreement(Scene scene, Pane pane)
{
    const Canvas canvas = pane.inside;
    const uint32_t n = scene.lab->problem->variable_count;
    uint32_t counts[AGREEMENTS] = {0};
    for (Variable v = 0; v < n; v++)
        counts[agreement_on(scene, v)]++;
    int y = draw_counts(scene, counts, canvas);
    y += put_wrapped(canvas_rows(canvas, y, canvas.height), findings(scene, counts).text,
                     ROLE_STRONG);
    y += canvas.height - y > 8;

    const Canvas map = canvas_rows(canvas, y, canvas.height);
    if (map.height == 0 || map.width == 0)
        return;
    const bool fits = n <= (uint32_t)(map.width * map.height);
    if (fits)
        draw_each(scene, map);
    else
        draw_shares(scene, counts, n, map);
    footer_axis(&pane, fits ? "a cell for each variable" : "sorted, in proportion");
}
