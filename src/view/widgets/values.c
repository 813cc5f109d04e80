#include "view/widgets/values.h"

#include <math.h>

#include "base/choices.h"

Phrase label_in_run(const Run *run, Variable v, int width, bool marks_jokers)
{
    const Value x = run_shown_value(run, v);
    Phrase value = {0};
    if (marks_jokers && run_is_solved(run) && is_joker(run_whitening(run), v))
        value = is_boolean(run_problem(run))
                    ? phrase("=∗")
                    : phrase("=%s∗", label_text(run_problem(run), v, x).text);
    else if (x != NO_VALUE)
        value = phrase("=%s", label_text(run_problem(run), v, x).text);
    const Phrase name = variable_title(run_problem(run), v);
    return text_width(name.text) + text_width(value.text) <= width
               ? phrase("%s%s", name.text, value.text)
               : text_fitted(name.text, width);
}

Phrase variable_label(Scene scene, Variable v, int width)
{
    return label_in_run(scene_run(scene, 0), v, width, !is_hidden(scene, TOPIC_WHITENING));
}

/* A value called "red" must not be drawn in green. The names below are in the order of the value
 * roles' colours. */
Role role_of_value(const Problem *problem, Variable v, Value x)
{
    unsigned ink = x;
    if (has_symbols(problem, v))
        choice_find("red|blue|green|pink|yellow|cyan|purple|brown",
                    slice_of(label_text(problem, v, x).text), &ink);
    return value_role(ink);
}

Role variable_role(const Run *run, Variable v, Role plain)
{
    const Value x = run_shown_value(run, v);
    return x != NO_VALUE && !is_boolean(run_problem(run)) ? role_of_value(run_problem(run), v, x)
                                                          : plain;
}

Role constraint_role(const Run *run, Constraint c)
{
    return run_violates(run, c)              ? ROLE_BAD
           : is_live(run_assignment(run), c) ? ROLE_TEXT
                                             : ROLE_FAINT;
}

static char initial_of(const Problem *problem, Variable v, Value x)
{
    return names_get(&problem->symbols, (uint32_t)label_of(problem, v, x)).start[0];
}

static bool has_own_initial(const Problem *problem, Variable v, Value x)
{
    bool is_own = (unsigned char)initial_of(problem, v, x) < 0x80;
    for (Value y = 0; is_own && y < domain_size(problem, v); y++)
        is_own = y == x || initial_of(problem, v, y) != initial_of(problem, v, x);
    return is_own;
}

Phrase value_mark(const Problem *problem, Variable v, Value x)
{
    return has_symbols(problem, v) ? phrase("%c", (char)value_rune(problem, v, x))
                                   : label_text(problem, v, x);
}

Rune value_rune(const Problem *problem, Variable v, Value x)
{
    static const char symbols[] = "0123456789abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ";
    const Label label = label_of(problem, v, x);
    if (has_symbols(problem, v) && has_own_initial(problem, v, x))
        return (Rune)initial_of(problem, v, x);
    return label >= 0 && (size_t)label < sizeof symbols - 1 ? (Rune)symbols[label] : '#';
}

static void put_boolean_beliefs(Canvas row, const Run *run, Variable v)
{
    const Belief no = run_planned_belief(run, v, false);
    const Belief yes = run_planned_belief(run, v, true);
    const Phrase text =
        isnan(no.frozen)
            ? phrase("%sfalse %s   true %s",
                     run_has_messages(run) || run_belief_source(run) == BELIEF_EXACT ? ""
                     : run_belief_source(run) == BELIEF_AVERAGE                      ? "lately "
                                                                : "clauses for ",
                     probability_text(no.marginal).text, probability_text(yes.marginal).text)
            : phrase("false %s  either %s  true %s", probability_text(no.frozen).text,
                     probability_text(larger(0, 1 - no.frozen - yes.frozen)).text,
                     probability_text(yes.frozen).text);
    put_centred(row, row.width / 2, 0, text.text, ROLE_STRONG);
}

/* Is x among the `count` likeliest values? */
static bool ranks_within(const Run *run, Variable v, Value x, int count)
{
    const double own = run_belief(run, v, x).marginal;
    for (Value y = 0; y < domain_size(run_problem(run), v) && count > 0; y++) {
        const double other = run_belief(run, v, y).marginal;
        count -= other > own || (other == own && y < x);
    }
    return count > 0;
}

void put_beliefs(Canvas row, const Run *run, Variable v)
{
    if (run_problem(run)->family->has_signed_messages) {
        put_boolean_beliefs(row, run, v);
        return;
    }
    const int size = (int)domain_size(run_problem(run), v);
    int item_width = 10;
    for (Value x = 0; x < size && has_symbols(run_problem(run), v); x++)
        item_width = MAX(item_width, text_width(label_text(run_problem(run), v, x).text) + 9);
    const int shown = MIN(size, row.width / item_width);
    int column = (row.width - shown * item_width) / 2 + 1;
    for (Value x = 0; x < size; x++) {
        if (!ranks_within(run, v, x, shown))
            continue;
        const int end =
            put_text(row, column, 0, phrase("%s: ", label_text(run_problem(run), v, x).text).text,
                     role_of_value(run_problem(run), v, x));
        put_text(row, end, 0, probability_text(run_belief(run, v, x).marginal).text, ROLE_STRONG);
        column += item_width;
    }
}

void put_belief_bar(Canvas row, const Run *run, Variable v)
{
    const Problem *const problem = run_problem(run);
    double sum = 0;
    int start = 0;
    put_many(row, 0, 0, row.width, U'·', ROLE_FAINT);
    /* False grows from the left and true from the right. The gap between is the unfrozen share. */
    if (problem->family->has_signed_messages) {
        const Belief no = run_belief(run, v, false);
        const Belief yes = run_belief(run, v, true);
        const int true_width =
            (int)lround(row.width * (isnan(yes.frozen) ? yes.marginal : yes.frozen));
        put_many(row, 0, 0, (int)lround(row.width * (isnan(no.frozen) ? no.marginal : no.frozen)),
                 U'▒', ROLE_FAINT);
        put_many(row, row.width - true_width, 0, true_width, U'█', value_role(1));
        return;
    }
    for (Value x = 0; x < domain_size(problem, v); x++) {
        sum += run_belief(run, v, x).marginal;
        const int end = (int)lround(sum * row.width);
        put_many(row, start, 0, end - start, U'█', role_of_value(problem, v, x));
        if (end > start)
            put(row, start, 0, value_rune(problem, v, x), role_of_value(problem, v, x));
        start = end;
    }
}

int widest_name(const Problem *problem, Variable first, Variable end)
{
    int width = 0;
    for (Variable v = first; v < MIN(end, problem->variable_count); v++)
        width = MAX(width, text_width(variable_title(problem, v).text));
    return width;
}
