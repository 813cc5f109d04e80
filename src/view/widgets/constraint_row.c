#include "view/widgets/constraint_row.h"

#include "view/widgets/values.h"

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
    if (kind_of(run_problem(run), c)->is_disjunction)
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
    if (!kind_of(problem, c)->is_disjunction) {
        *role = variable_role(run, v, ROLE_TEXT);
        return phrase("%s%s", satisfying(problem, e) ? "" : "¬",
                      label_in_run(run, v, 20, true).text);
    }
    const bool is_false = x == falsifying(problem, e);
    *role = is_false ? ROLE_FAINT : x == NO_VALUE ? ROLE_TEXT : ROLE_GOOD;
    return phrase(is_false ? "[%s%s]" : "%s%s", satisfying(problem, e) ? "" : "¬",
                  fitted_title(problem, v, 20).text);
}

/* Returns the width that it takes, which on an empty canvas measures it. */
static int put_terms(Canvas row, const Run *run, Constraint c, bool is_tight, Edge cursor)
{
    const Problem *const problem = run_problem(run);
    const Kind *const kind = kind_of(problem, c);
    const char *const joint = is_tight && kind->tight_joint ? kind->tight_joint : kind->joint;
    const Phrase ending = constraint_ending(problem, c);
    int x = 0;
    FOR_EDGES (e, problem, c) {
        Role role = ROLE_TEXT;
        const Phrase term = term_text(run, c, e, &role);
        if (e > problem->first_edge[c]) {
            put_text(row, x, 0, joint, ROLE_FAINT);
            x += text_width(joint);
        }
        put_text(row, x, 0, term.text, e == cursor ? ROLE_CURSOR : role);
        x += text_width(term.text);
        if (x > 500)
            break;
    }
    put_text(row, x, 0, ending.text, ROLE_FAINT);
    if (x > row.width && row.width > 0)
        put(row, row.width - 1, 0, U'…', ROLE_TEXT);
    return x + text_width(ending.text);
}

int constraint_width(const Run *run, Constraint c)
{
    return put_terms((Canvas){0}, run, c, false, NO_EDGE);
}

/* The first constraint that c repeats, or NO_CONSTRAINT. */
static Constraint original_of(const Problem *problem, Constraint c)
{
    enum { LONGEST = 100, MOST_TRIED = 1000 };
    if (arity(problem, c) == 0 || arity(problem, c) > LONGEST)
        return NO_CONSTRAINT;
    const Span span = occurrences(problem, problem->literal_at[problem->first_edge[c]]);
    for (uint32_t k = span.first;
         k < span.first + MOST_TRIED && problem->incidences[k].constraint < c; k++)
        if (constraints_equal(problem, c, problem->incidences[k].constraint))
            return problem->incidences[k].constraint;
    return NO_CONSTRAINT;
}

void draw_constraint(Scene scene, Canvas row, Constraint c, RowStyle *style)
{
    const Display *const display = &scene.lab->display;
    const Run *const run = scene_run(scene, 0);
    const Status status = status_of(run, c);
    const Constraint original = original_of(run_problem(run), c);
    const bool has_cursor = c == display->clause && shows_cursor(scene.lab, PANEL_FORMULA) &&
                            !cursor_is_on_line(scene.lab);
    const Edge cursor = has_cursor ? display_edge(display, run_problem(run), c) : NO_EDGE;
    const int margin = style->margin;
    const Phrase repeat = original == NO_CONSTRAINT ? (Phrase){0} : phrase(" =c%u", original + 1);
    const int room = row.width - margin - (int)repeat.length;
    put_before(row, margin - 2 - !style->is_tight, 0, phrase("c%u", c + 1).text,
               has_cursor ? ROLE_CURSOR : ROLE_FAINT);
    put_text(row, margin - 2, 0, looks[status].mark, looks[status].role);
    const int width =
        put_terms(canvas_part(row, (Rect){margin, 0, room, 1}), run, c, style->is_tight, cursor);
    const int end = put_text(row, margin + MIN(width, room), 0, repeat.text, ROLE_RELEASE);
    if (end + 11 <= row.width && row.width < 70)
        put_before(row, row.width, 0, looks[status].word, looks[status].role);
    else if (end + 11 <= row.width)
        put_text(row, MAX(end + 2, MIN(50, row.width - 10)), 0, looks[status].word,
                 looks[status].role);
    style->is_seen[status] = true;
    style->has_repeat |= original != NO_CONSTRAINT;
}

void note_constraint_marks(Pane *pane, const Problem *problem, const RowStyle *style)
{
    const bool *const is_seen = style->is_seen;
    for (Status status = STATUSES - 1; status > STATUS_OPEN; status--)
        if (is_seen[status])
            footer_note(pane, looks[status].mark, looks[status].role, looks[status].word);
    if (style->has_repeat)
        footer_note(pane, "=", ROLE_RELEASE, "repeats");
    if (problem->family->is_plain_formula &&
        (is_seen[STATUS_SHORTENED] || is_seen[STATUS_UNIT] || is_seen[STATUS_SATISFIED]))
        footer_note(pane, "[ ]", ROLE_FAINT, "false");
}
