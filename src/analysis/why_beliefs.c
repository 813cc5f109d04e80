/* The working of BP on any constraint. inference/kernel_belief.c has the equations; here `heard` is
 * written η and `said` is written m, as on clauses. */
#include "analysis/working.h"
#include "inference/product.h"

enum { MOST_WEIGHTS = 12 };

static Phrase value_text(const Desk *desk, Variable v, Value x)
{
    return value_title(desk->problem, v, x);
}

/* W(x) = ∏ η(x) over the variable's constraints, but for the listener. */
static double write_weight(Desk *desk, Variable v, Value x, Edge listener)
{
    const Moment moment = listener == NO_EDGE ? NOW : WHEN_USED;
    fold_begin(desk, FOLD_PRODUCT);
    FOR_INCIDENCES (at, desk->problem, v) {
        if (at->edge == listener || !had_say(desk, at, moment))
            continue;
        const double eta = heard_at(desk, at, x, moment);
        fold_add(desk, desk_cite(desk, (Subject){ABOUT_HEARD, at->edge, x}, eta).text, eta);
    }
    if (desk->is_quiet)
        return desk->total;
    const Phrase label = value_text(desk, v, x);
    return fold_end(desk, phrase("W(%s)", label.text).text,
                    phrase("∏ η(%s) of its %s%ss", label.text, listener == NO_EDGE ? "" : "other ",
                           constraint_noun(desk->problem))
                        .text);
}

/* Returns Z = Σ W, and the weight of `wanted` in `own`. Past a few values, the rest get no line. */
static double write_weights(Desk *desk, Variable v, Value wanted, Edge listener, double *own)
{
    const bool was_quiet = desk->is_quiet;
    Phrase numbers = {0};
    double z = 0;
    double rest = 0;
    uint32_t spelt = 0;
    for (Value x = 0; x < domain_size(desk->problem, v); x++) {
        if (!allowed_values(&desk->run->partial, v)[x])
            continue;
        desk->is_quiet = was_quiet || (spelt++ >= MOST_WEIGHTS && x != wanted);
        const double weight = write_weight(desk, v, x, listener);
        *own = x == wanted ? weight : *own;
        z += weight;
        if (desk->is_quiet)
            rest += weight;
        else
            phrase_join(&numbers, " + ", desk_number(desk, weight).text);
    }
    desk->is_quiet = was_quiet;
    if (rest > 0 && !was_quiet)
        phrase_add(&numbers, " + %s [the other values]", desk_number(desk, rest).text);
    return desk_write(desk, "Z", "sum of W over its allowed values", numbers, z);
}

static double write_share(Desk *desk, const char *name, Variable v, Value x, Edge listener)
{
    double own = 0;
    const double z = write_weights(desk, v, x, listener, &own);
    return desk_write(desk, name, phrase("W(%s) / Z", value_text(desk, v, x).text).text,
                      phrase("%s / %s", desk_number(desk, own).text, desk_number(desk, z).text),
                      own / z);
}

/* One term of a sum over tuples: ∏ m over the constraint's edges, but for the listener's. */
static void add_tuple(Desk *desk, Constraint c, const Value *tuple, Edge listener)
{
    Phrase text = {0};
    double weight = 1;
    FOR_EDGES (e, desk->problem, c) {
        const Value x =
            !tuple ? falsifying(desk->problem, e) : tuple[e - desk->problem->first_edge[c]];
        const double m = e == listener ? 1 : said_at(desk, e, x, listener);
        weight *= m;
        if (e != listener && fold_has_room(desk))
            phrase_join(&text, " × ", desk_cite(desk, (Subject){ABOUT_SAID, e, x}, m).text);
    }
    fold_add(desk, text.length > 0 ? text.text : "1", weight);
}

/* The chance that the constraint holds, with any listener's variable at x. */
static double write_holds(Desk *desk, const char *name, Constraint c, Edge listener, Value x)
{
    const Problem *const problem = desk->problem;
    const Edge first = problem->first_edge[c];
    const bool lists_allowed =
        problem->kind[c] == KIND_TABLE && problem->table[c].polarity == TUPLES_ALLOWED;
    fold_begin(desk, FOLD_SUM);
    if (problem->kind[c] == KIND_TABLE) {
        for (size_t t = 0; t < problem->table[c].count; t++) {
            const Value *const tuple = problem->table[c].tuples + t * arity(problem, c);
            if (listener == NO_EDGE || tuple[listener - first] == x)
                add_tuple(desk, c, tuple, listener);
        }
    } else if (problem->kind[c] == KIND_DIFFER) {
        for (Value y = 0; y < domain_size(problem, variable_at(problem, first)); y++)
            if (listener == NO_EDGE || y == x)
                add_tuple(desk, c, (const Value[]){y, y}, listener);
    } else if (listener == NO_EDGE || x == falsifying(problem, listener)) {
        add_tuple(desk, c, NULL, listener);
    }
    if (lists_allowed)
        return fold_end(desk, name, "sum of ∏ m over the tuples it allows");
    const double broken = fold_end(desk, "V", "sum of ∏ m over the tuples it forbids");
    return desk_write(desk, name, "1 − V", phrase("1 − %s", desk_number(desk, broken).text),
                      1 - broken);
}

/* A table's message is scaled so that its largest number is 1. */
static double write_heard(Desk *desk, Edge e, Value x)
{
    const Constraint c = incidence_of(desk->problem, e)->constraint;
    if (desk->problem->kind[c] != KIND_TABLE)
        return write_holds(desk, "η", c, e, x);
    const double holds = write_holds(desk, "H", c, e, x);
    double largest = 0;
    desk->is_quiet = true;
    for (Value y = 0; y < domain_size(desk->problem, variable_at(desk->problem, e)); y++)
        largest = larger(largest, write_holds(desk, "", c, e, y));
    desk->is_quiet = false;
    if (largest <= 0)
        return desk_write(desk, "η", "1, since it can hold for no value", phrase("1"), 1);
    return desk_write(
        desk, "η", "H / (the largest H of any value)",
        phrase("%s / %s", desk_number(desk, holds).text, desk_number(desk, largest).text),
        holds / largest);
}

static double write_overlap(Desk *desk, Edge e)
{
    const Incidence *const at = incidence_of(desk->problem, e);
    fold_begin(desk, FOLD_SUM);
    for (Value x = 0; x < domain_size(desk->problem, variable_at(desk->problem, e)); x++) {
        const double m = said_at(desk, e, x, NO_EDGE);
        const double eta = heard_at(desk, at, x, NOW);
        Phrase text = desk_cite(desk, (Subject){ABOUT_SAID, e, x}, m);
        if (fold_has_room(desk))
            phrase_add(&text, " × %s", desk_cite(desk, (Subject){ABOUT_HEARD, e, x}, eta).text);
        fold_add(desk, text.text, m * eta);
    }
    return fold_end(desk, run_can_freeze(desk->run) ? "V" : "Z", "sum of m η over the values");
}

double explain_beliefs(Desk *desk, Subject subject)
{
    const Edge e = subject.index;
    double value = 0;
    switch (subject.about) {
    case ABOUT_HEARD:
        value = write_heard(desk, e, subject.value);
        write_damping(desk, "η", floored(value));
        return value;
    case ABOUT_SAID:
        value = write_share(desk, "m", variable_at(desk->problem, e), subject.value, e);
        write_nudge(desk, "m", value, subject.value);
        return value;
    case ABOUT_VARIABLE_Z: return write_weights(desk, subject.index, 0, NO_EDGE, &value);
    case ABOUT_CONSTRAINT_Z: return write_holds(desk, "Z", subject.index, NO_EDGE, 0);
    case ABOUT_EDGE_Z: return write_overlap(desk, e);
    default: return write_share(desk, "P", subject.index, subject.value, NO_EDGE);
    }
}
