/* The working of BP on any constraint. kernel_belief.c has the equations. Here `said` is written m,
 * and 1 − `heard` is written η, so that η is a warning as it is on clauses. */
#include "analysis/explain/derivation.h"
#include "inference/messages/product.h"
#include "problem/kind.h"

enum { MOST_WEIGHTS = 12 };

static Phrase value_text(const Derivation *derivation, Variable v, Value x)
{
    return value_title(derivation->problem, v, x);
}

/* "(1 − 0.3333)" */
static Phrase cite_heard(Derivation *derivation, Edge e, Value x, double heard)
{
    return phrase("(1 − %s)",
                  derivation_cite(derivation, (Subject){ABOUT_HEARD, e, x}, 1 - heard).text);
}

/* W(x) = ∏ (1 − η(x)) over the variable's constraints, but for the listener. */
static double write_weight(Derivation *derivation, Variable v, Value x, Edge listener)
{
    const Moment moment = listener == NO_EDGE ? NOW : WHEN_USED;
    fold_begin(derivation, FOLD_PRODUCT);
    const char *const pull =
        fold_add_pull(derivation, pull_weight(derivation->run->messages, v, x));
    FOR_INCIDENCES (at, derivation->problem, v) {
        if (at->edge == listener || !was_counted(derivation, at, moment))
            continue;
        const double heard = heard_at(derivation, at, x, moment);
        fold_add(derivation, cite_heard(derivation, at->edge, x, heard).text, heard);
    }
    if (derivation->is_quiet)
        return derivation->total;
    const Phrase label = value_text(derivation, v, x);
    return fold_end(derivation, phrase("W(%s)", label.text).text,
                    phrase("∏ (1 − η(%s)) of its %s%ss%s", label.text,
                           listener == NO_EDGE ? "" : "other ",
                           constraint_noun(derivation->problem), pull)
                        .text);
}

/* Returns Z = Σ W, and the weight of `wanted` in `own`. Past a few values, the rest get no line. */
static double write_weights(Derivation *derivation, Variable v, Value wanted, Edge listener,
                            double *own)
{
    const bool was_quiet = derivation->is_quiet;
    Phrase numbers = {0};
    double z = 0;
    double rest = 0;
    uint32_t spelt = 0;
    for (Value x = 0; x < domain_size(derivation->problem, v); x++) {
        if (!allowed_values(&derivation->run->partial, v)[x])
            continue;
        derivation->is_quiet = was_quiet || (spelt++ >= MOST_WEIGHTS && x != wanted);
        const double weight = write_weight(derivation, v, x, listener);
        *own = x == wanted ? weight : *own;
        z += weight;
        if (derivation->is_quiet)
            rest += weight;
        else
            phrase_join(&numbers, " + ", derivation_number(derivation, weight).text);
    }
    derivation->is_quiet = was_quiet;
    if (rest > 0 && !was_quiet)
        phrase_add(&numbers, " + %s [the other values]", derivation_number(derivation, rest).text);
    return derivation_write(derivation, "Z", "sum of W over its allowed values", numbers, z);
}

static double write_share(Derivation *derivation, const char *name, Variable v, Value x,
                          Edge listener)
{
    double own = 0;
    const double z = write_weights(derivation, v, x, listener, &own);
    return derivation_write(derivation, name,
                            phrase("W(%s) / Z", value_text(derivation, v, x).text).text,
                            phrase("%s / %s", derivation_number(derivation, own).text,
                                   derivation_number(derivation, z).text),
                            own / z);
}

/* One term of a sum: ∏ m over the constraint's t-th listed tuple, but for the listener's edge. */
static void add_tuple(Derivation *derivation, Constraint c, uint32_t t, Edge listener)
{
    Phrase text = {0};
    double weight = 1;
    FOR_EDGES (e, derivation->problem, c) {
        const Value x = kind_of(derivation->problem, c)->listed(derivation->problem, c, t, e);
        const double m = e == listener ? 1 : said_at(derivation, e, x, listener);
        weight *= m;
        if (e != listener && fold_has_room(derivation))
            phrase_join(&text, " × ",
                        derivation_cite(derivation, (Subject){ABOUT_SAID, e, x}, m).text);
    }
    fold_add(derivation, text.length > 0 ? text.text : "1", weight);
}

/* E = P(even) − P(odd) of the true literals is a product. */
static double write_parity(Derivation *derivation, const char *name, Constraint c, Edge listener,
                           Value x)
{
    const Problem *const problem = derivation->problem;
    fold_begin(derivation, FOLD_PRODUCT);
    FOR_EDGES (e, problem, c) {
        const Subject truth = {ABOUT_SAID, e, satisfying(problem, e)};
        const double m = e == listener ? 0 : said_at(derivation, e, truth.value, listener);
        if (e != listener)
            fold_add(derivation,
                     phrase("(1 − 2 × %s)", derivation_cite(derivation, truth, m).text).text,
                     1 - 2 * m);
    }
    const double evenness = fold_end(derivation, "E", "∏(1 − 2 m(true literal))");
    const bool needs_even = listener != NO_EDGE && x == satisfying(problem, listener);
    return derivation_write(derivation, name, needs_even ? "(1 + E) / 2" : "(1 − E) / 2",
                            phrase("(1 %s (%s)) / 2", needs_even ? "+" : "−",
                                   derivation_number(derivation, evenness).text),
                            (1 + (needs_even ? evenness : -evenness)) / 2);
}

/* The chance of the tuples that the constraint lists, with any listener's variable at x. Those are
 * the ones it forbids, unless it is a table of allowed tuples. */
static double write_tuples(Derivation *derivation, const char *name, Constraint c, Edge listener,
                           Value x)
{
    const Problem *const problem = derivation->problem;
    const Kind *const kind = kind_of(problem, c);
    fold_begin(derivation, FOLD_SUM);
    for (uint32_t t = 0; kind->listed(problem, c, t, problem->first_edge[c]) != NO_VALUE; t++)
        if (listener == NO_EDGE || kind->listed(problem, c, t, listener) == x)
            add_tuple(derivation, c, t, listener);
    return fold_end(derivation, name,
                    lists_allowed(problem, c) ? "sum of ∏ m over the tuples it allows"
                                              : "sum of ∏ m over the tuples it forbids");
}

/* The chance that the constraint holds. */
static double write_holds(Derivation *derivation, const char *name, Constraint c, Edge listener,
                          Value x)
{
    if (derivation->problem->kind[c] == KIND_XOR)
        return write_parity(derivation, name, c, listener, x);
    if (lists_allowed(derivation->problem, c))
        return write_tuples(derivation, name, c, listener, x);
    const double broken = write_tuples(derivation, "V", c, listener, x);
    return derivation_write(derivation, name, "1 − V",
                            phrase("1 − %s", derivation_number(derivation, broken).text),
                            1 - broken);
}

/* Returns 1 − η. A table's message is scaled so that its best value gets no warning. */
static double write_heard(Derivation *derivation, Edge e, Value x)
{
    const Constraint c = incidence_of(derivation->problem, e)->constraint;
    const ConstraintKind kind = derivation->problem->kind[c];
    if (kind != KIND_TABLE && kind != KIND_XOR && !lists_allowed(derivation->problem, c))
        return 1 - write_tuples(derivation, "η", c, e, x);
    const double holds = write_holds(derivation, "H", c, e, x);
    if (kind != KIND_TABLE)
        return 1 - derivation_write(derivation, "η", "1 − H",
                                    phrase("1 − %s", derivation_number(derivation, holds).text),
                                    1 - holds);
    double largest = 0;
    derivation->is_quiet = true;
    for (Value y = 0; y < domain_size(derivation->problem, variable_at(derivation->problem, e));
         y++)
        largest = larger(largest, write_holds(derivation, "", c, e, y));
    derivation->is_quiet = false;
    if (largest <= 0)
        return 1 - derivation_write(derivation, "η", "0, since it can hold for no value",
                                    phrase("0"), 0);
    return 1 - derivation_write(derivation, "η", "1 − H / (the largest H of any value)",
                                phrase("1 − %s / %s", derivation_number(derivation, holds).text,
                                       derivation_number(derivation, largest).text),
                                1 - holds / largest);
}

static double write_overlap(Derivation *derivation, Edge e)
{
    const Incidence *const at = incidence_of(derivation->problem, e);
    const bool is_survey = run_can_freeze(derivation->run);
    fold_begin(derivation, FOLD_SUM);
    for (Value x = 0; x < domain_size(derivation->problem, variable_at(derivation->problem, e));
         x++) {
        const double m = said_at(derivation, e, x, NO_EDGE);
        const double heard = heard_at(derivation, at, x, NOW);
        Phrase text = derivation_cite(derivation, (Subject){ABOUT_SAID, e, x}, m);
        if (fold_has_room(derivation))
            phrase_add(&text, " × %s",
                       is_survey
                           ? derivation_cite(derivation, (Subject){ABOUT_HEARD, e, x}, heard).text
                           : cite_heard(derivation, e, x, heard).text);
        fold_add(derivation, text.text, m * heard);
    }
    return is_survey ? fold_end(derivation, "V", "sum of m η over the values")
                     : fold_end(derivation, "Z", "sum of m (1 − η) over the values");
}

double explain_beliefs(Derivation *derivation, Subject subject)
{
    const Edge e = subject.index;
    double value = 0;
    switch (subject.about) {
    case ABOUT_HEARD:
        value = write_heard(derivation, e, subject.value);
        write_damping(derivation, "η", 1 - floored(value));
        return 1 - value;
    case ABOUT_SAID:
        value = write_share(derivation, "m", variable_at(derivation->problem, e), subject.value, e);
        write_perturbation(derivation, "m", value, subject.value);
        return value;
    case ABOUT_VARIABLE_Z: return write_weights(derivation, subject.index, 0, NO_EDGE, &value);
    case ABOUT_CONSTRAINT_Z: return write_holds(derivation, "Z", subject.index, NO_EDGE, 0);
    case ABOUT_EDGE_Z: return write_overlap(derivation, e);
    default: return write_share(derivation, "P", subject.index, subject.value, NO_EDGE);
    }
}
