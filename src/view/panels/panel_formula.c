/* Panel 6: the constraints as they are written, and what the assignment has made of each. */
#include "view/widgets/implications.h"
#include "view/widgets/values.h"

typedef enum {
    STATUS_OPEN,
    STATUS_SHORTENED,
    STATUS_UNIT,
    STATUS_SATISFIED,
    STATUS_VIOLATED,
    STATUSES
} Status;

static const struct {
    const char *mark, *word;
    Role role;
} looks[STATUSES] = {
    {" ", "", ROLE_TEXT},          {"–", "shortened", ROLE_TEXT}, {"!", "unit", ROLE_RELEASE},
    {"✓", "satisfied", ROLE_GOOD}, {"×", "violated", ROLE_BAD},
};

/* A unit clause is satisfied at once, by the variable that it forces. It stays marked as a unit. */
static Status clause_status(const Run *run, Constraint c)
{
    const Problem *const problem = run_problem(run);
    uint32_t open = 0;
    uint32_t satisfied = 0;
    bool has_forced = false;
    FOR_EDGES (e, problem, c) {
        const Variable v = variable_at(problem, e);
        open += run_shown_value(run, v) == NO_VALUE;
        satisfied += run_shown_value(run, v) == satisfying(problem, e);
        has_forced |= run_shown_value(run, v) == satisfying(problem, e) && !run_has_values(run) &&
                      run_assignment(run)->origin[v] != ORIGIN_CHOSEN;
    }
    if (satisfied > 0)
        return satisfied == 1 && open == 0 && has_forced ? STATUS_UNIT : STATUS_SATISFIED;
    return open == 0                  ? STATUS_VIOLATED
           : open == 1                ? STATUS_UNIT
           : open < arity(problem, c) ? STATUS_SHORTENED
                                      : STATUS_OPEN;
}

static Status status_of(const Run *run, Constraint c)
{
    if (run_problem(run)->kind[c] == KIND_CLAUSE)
        return clause_status(run, c);
    if (run_violates(run, c))
        return STATUS_VIOLATED;
    if (run_has_values(run) || !is_live(run_assignment(run), c))
        return STATUS_SATISFIED;
    return run_assignment(run)->open[c] < arity(run_problem(run), c) ? STATUS_SHORTENED
                                                                     : STATUS_OPEN;
}

static Phrase term_text(const Run *run, Constraint c, Edge e, Role *role)
{
    const Problem *const problem = run_problem(run);
    const Variable v = variable_at(problem, e);
    const Value x = run_shown_value(run, v);
    if (problem->kind[c] != KIND_CLAUSE) {
        *role = variable_role(run, v, ROLE_TEXT);
        return variable_label(run, v, 20);
    }
    const bool is_false = x == falsifying(problem, e);
    *role = is_false ? ROLE_FAINT : x == NO_VALUE ? ROLE_TEXT : ROLE_GOOD;
    return phrase(is_false ? "[%s%s]" : "%s%s", satisfying(problem, e) ? "" : "¬",
                  text_fitted(variable_title(problem, v).text, 20).text);
}

/* What stands between a constraint's variables, and after the last. */
typedef struct {
    const char *joint;
    Phrase tail;
} Notation;

static Notation notation_of(const Problem *problem, Constraint c, bool is_tight)
{
    switch (problem->kind[c]) {
    case KIND_CLAUSE:
        return (Notation){is_tight ? "∨" : " ∨ ",
                          phrase("%s", arity(problem, c) > 0 ? "" : "false")};
    case KIND_DIFFER: return (Notation){.joint = " ≠ "};
    case KIND_TABLE:
        return (Notation){
            " ",
            phrase(": %s %u", problem->table[c].polarity == TUPLES_ALLOWED ? "allows" : "forbids",
                   problem->table[c].count)};
    case KIND_TAUTOLOGY: break;
    }
    return (Notation){"", phrase("true")};
}

/* Returns the width that it takes, which on an empty canvas measures it. */
static int put_terms(Canvas row, const Run *run, Constraint c, bool is_tight, Edge cursor)
{
    const Problem *const problem = run_problem(run);
    const Notation notation = notation_of(problem, c, is_tight);
    int x = 0;
    FOR_EDGES (e, problem, c) {
        Role role = ROLE_TEXT;
        const Phrase term = term_text(run, c, e, &role);
        if (e > problem->first_edge[c]) {
            put_text(row, x, 0, notation.joint, ROLE_FAINT);
            x += text_width(notation.joint);
        }
        put_text(row, x, 0, term.text, e == cursor ? ROLE_CURSOR : role);
        x += text_width(term.text);
        if (x > 500)
            break;
    }
    put_text(row, x, 0, notation.tail.text, ROLE_FAINT);
    if (x > row.width && row.width > 0)
        put(row, row.width - 1, 0, U'…', ROLE_TEXT);
    return x + text_width(notation.tail.text);
}

static Status draw_constraint(Scene scene, Canvas row, Constraint c, int margin, bool is_tight)
{
    const Display *const display = &scene.lab->display;
    const Run *const run = scene_run(scene, 0);
    const Status status = status_of(run, c);
    const bool has_cursor = c == display->clause && shows_cursor(scene.lab, PANEL_FORMULA);
    const Edge cursor = has_cursor ? display_edge(display, run_problem(run), c) : NO_EDGE;
    put_before(row, margin - 2 - !is_tight, 0, phrase("c%u", c + 1).text,
               has_cursor ? ROLE_CURSOR : ROLE_FAINT);
    put_text(row, margin - 2, 0, looks[status].mark, looks[status].role);
    const int end = margin + put_terms(canvas_part(row, (Rect){margin, 0, row.width - margin, 1}),
                                       run, c, is_tight, cursor);
    if (end + 11 <= row.width && row.width < 70)
        put_before(row, row.width, 0, looks[status].word, looks[status].role);
    else if (end + 11 <= row.width)
        put_text(row, MAX(end + 2, MIN(50, row.width - 10)), 0, looks[status].word,
                 looks[status].role);
    return status;
}

static void draw_constraints(Scene scene, Pane pane)
{
    const Run *const run = scene_run(scene, 0);
    const Canvas canvas = pane.inside;
    const int count = (int)run_problem(run)->constraint_count;
    const bool seeks_conflict =
        run_assignment(run)->conflict != NO_CONSTRAINT && scene.lab->display.panel != PANEL_FORMULA;
    const int cursor =
        (int)MIN(seeks_conflict ? run_assignment(run)->conflict : scene.lab->display.clause,
                 (uint32_t)MAX(count, 1) - 1);
    int widest = 0;
    for (int c = MAX(cursor - 50, 0); c < MIN(cursor + 50, count); c++)
        widest = MAX(widest, put_terms((Canvas){0}, run, (Constraint)c, false, NO_EDGE));
    const int digits = (int)phrase("c%d", count).length;
    const bool is_tight = digits + 3 + widest > canvas.width;
    const int margin = digits + 3 - is_tight;
    const int columns =
        CLAMP((count + canvas.height - 1) / canvas.height, 1, canvas.width / (margin + widest + 3));
    const int page = columns * canvas.height;
    const int first = cursor / page * page;
    bool is_seen[STATUSES] = {false};
    for (int k = 0; k < page && first + k < count; k++) {
        const int width = (canvas.width + 2) / columns;
        const Canvas row =
            canvas_part(canvas, (Rect){k / canvas.height * width, k % canvas.height, width - 2, 1});
        is_seen[draw_constraint(scene, row, (Constraint)(first + k), margin, is_tight)] = true;
    }
    if (count == 0)
        put_wrapped(canvas, "Nothing is left to satisfy. i adds a clause.", ROLE_FAINT);
    if (count > page)
        footer_axis(&pane, phrase("%d–%d of %d", first + 1, MIN(first + page, count), count).text);
    for (Status status = STATUSES - 1; status > STATUS_OPEN; status--)
        if (is_seen[status])
            footer_note(&pane, looks[status].mark, looks[status].role, looks[status].word);
    if (run_problem(run)->family == FAMILY_SAT &&
        (is_seen[STATUS_SHORTENED] || is_seen[STATUS_UNIT] || is_seen[STATUS_SATISFIED]))
        footer_note(&pane, "[ ]", ROLE_FAINT, "false");
}

static void draw_formula(Scene scene, Pane pane)
{
    const Canvas whole = pane.inside;
    if (has_implications(scene_run(scene, 0)) && !display_shows(&scene.lab->display, PANEL_WHY)) {
        const bool is_wide = whole.width >= 64;
        const Rect rest =
            is_wide ? (Rect){whole.width / 2 + 2, 0, whole.width / 2 - 2, whole.height}
                    : (Rect){0, whole.height / 2, whole.width, whole.height - whole.height / 2};
        pane.inside = canvas_part(whole, (Rect){0, 0, is_wide ? rest.x - 2 : whole.width,
                                                is_wide ? whole.height : rest.y});
        draw_implications(scene_run(scene, 0), canvas_part(whole, rest));
    }
    if (pane.inside.height > 0)
        draw_constraints(scene, pane);
}

/* With room for one literal to be marked false, so that the panels keep still as values come. */
static int formula_width(const Lab *lab)
{
    const Problem *const problem = lab->problem;
    int widest = 0;
    for (Constraint c = 0; c < MIN(problem->constraint_count, 50); c++) {
        int width = problem->kind[c] == KIND_TABLE ? 12 : 0;
        for (uint32_t k = 0; k < MIN(arity(problem, c), 10); k++)
            width +=
                text_width(variable_title(problem, variable_at(problem, problem->first_edge[c] + k))
                               .text) +
                4;
        widest = MAX(widest, width);
    }
    return widest + (int)phrase("%u", problem->constraint_count).length + 7;
}

static Phrase formula_title(Scene scene)
{
    const Problem *const problem = scene.lab->problem;
    return phrase("%s%s",
                  problem->family == FAMILY_SAT ? "Formula"
                  : problem->symmetric          ? "Edges"
                                                : "Constraints",
                  version_of(&scene.lab->versions, problem)->is_unsaved ? ", unsaved" : "");
}

const Panel formula_panel = {
    .title = formula_title,
    .draw = draw_formula,
    .width = 26,
    .wanted_width = formula_width,
    .padded_width = 36,
    .terms = "∗ joker|≠|∨ ¬ [a]|✓ – ! ×",
};
