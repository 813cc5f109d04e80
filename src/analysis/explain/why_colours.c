/* The working of SP on a graph or a hypergraph. η(x) is the chance that an edge forbids colour x,
 * and m(x) that a vertex is frozen to it. With C(S) the chance that no colour of S is forbidden,
 * inclusion and exclusion give the chance of any outcome. */
#include "analysis/explain/derivation.h"
#include "inference/kernels/survey_table.h"
#include "inference/messages/product.h"

enum { MOST_SPELT_COLOURS = 4 };

static double write_cover(Derivation *derivation, Variable v, ValueSet set, Edge listener)
{
    const Moment moment = listener == NO_EDGE ? NOW : WHEN_USED;
    const Value q = domain_size(derivation->problem, v);
    double least = 1;
    for (Value x = 0; x < q; x++)
        least = set >> x & 1 ? smaller(least, pull_weight(derivation->run->messages, v, x)) : least;
    fold_begin(derivation, FOLD_PRODUCT);
    const char *const pull = fold_add_pull(derivation, least);
    FOR_INCIDENCES (at, derivation->problem, v) {
        if (at->edge == listener || !was_counted(derivation, at, moment))
            continue;
        Phrase text = {0};
        double left = 1;
        for (Value x = 0; x < q; x++) {
            const double eta = set >> x & 1 ? heard_at(derivation, at, x, moment) : 0;
            left -= eta;
            if (set >> x & 1 && fold_has_room(derivation))
                phrase_add(
                    &text, " − %s",
                    derivation_cite(derivation, (Subject){ABOUT_HEARD, at->edge, x}, eta).text);
        }
        fold_add(derivation,
                 derivation->is_quiet   ? ""
                 : left < MESSAGE_FLOOR ? phrase("%g", MESSAGE_FLOOR).text
                                        : phrase("(1%s)", text.text).text,
                 floored(left));
    }
    Phrase colours = {0};
    for (Value x = 0; x < q && !derivation->is_quiet; x++)
        if (set >> x & 1)
            phrase_join(&colours, ",", value_title(derivation->problem, v, x).text);
    return fold_end(derivation, phrase("C(%s)", colours.text).text,
                    phrase("∏(1 − η of these colours)%s", pull).text);
}

/* Σ ±C(S) over the sets that hold all of `needed`: plus for an odd number of colours. */
static double write_alternating(Derivation *derivation, const char *name, const char *equation,
                                const double *covers, ValueSet allowed, ValueSet needed)
{
    fold_begin(derivation, FOLD_SUM);
    for (ValueSet set = 1; set <= allowed; set++) {
        const double term = set_size(set) % 2 ? covers[set] : -covers[set];
        if ((set & ~allowed) == 0 && (set & needed) == needed)
            fold_add(derivation,
                     fold_has_room(derivation) ? derivation_number(derivation, term).text : "",
                     term);
    }
    return fold_end(derivation, name, equation);
}

/* With NO_VALUE it stops at Z. */
static double write_frozen(Derivation *derivation, const char *name, Variable v, Value x,
                           Edge listener)
{
    const Value q = domain_size(derivation->problem, v);
    const bool was_quiet = derivation->is_quiet;
    double covers[MAX_SURVEY_SETS] = {0};
    ValueSet allowed = 0;
    for (Value y = 0; y < q; y++)
        allowed |= (ValueSet)(derivation->run->messages->settings.judges_fixed ||
                              allowed_values(&derivation->run->partial, v)[y])
                   << y;
    for (ValueSet set = 1; set <= allowed; set++) {
        derivation->is_quiet = was_quiet || (q > MOST_SPELT_COLOURS && set_size(set) > 1);
        covers[set] = set & ~allowed ? 0 : write_cover(derivation, v, set, listener);
    }
    derivation->is_quiet = was_quiet;
    const double z = write_alternating(
        derivation, "Z", "sum of ±C over all sets: some colour is left", covers, allowed, 0);
    if (x == NO_VALUE)
        return z;
    if (listener == NO_EDGE && is_judged(derivation->run, v)) {
        const Value own = derivation->run->partial.value[v];
        return derivation_write(
            derivation, "b",
            phrase("C(%s) / Z", value_title(derivation->problem, v, own).text).text,
            phrase("%s / %s", derivation_number(derivation, covers[1U << own]).text,
                   derivation_number(derivation, z).text),
            covers[1U << own] / z);
    }
    const double alone = write_alternating(
        derivation, "F", "sum of ±C over the sets with this colour: it alone is left", covers,
        allowed, 1U << x);
    return derivation_write(derivation, name, "F / Z",
                            phrase("%s / %s", derivation_number(derivation, alone).text,
                                   derivation_number(derivation, z).text),
                            alone / z);
}

double explain_colour_surveys(Derivation *derivation, Subject subject)
{
    const Edge e = subject.index;
    double value = 0;
    switch (subject.about) {
    case ABOUT_HEARD:
        fold_begin(derivation, FOLD_PRODUCT);
        FOR_EDGES (other, derivation->problem, incidence_of(derivation->problem, e)->constraint) {
            if (other == e)
                continue;
            value = said_at(derivation, other, subject.value, e);
            fold_add(derivation,
                     derivation_cite(derivation, (Subject){ABOUT_SAID, other, subject.value}, value)
                         .text,
                     value);
        }
        value = fold_end(derivation, "η",
                         has_only(derivation->problem, KIND_DIFFER)
                             ? "m of the edge's other end"
                             : "∏ m of the hyperedge's other vertices");
        if (!is_judged(derivation->run, variable_at(derivation->problem, e)))
            write_damping(derivation, "η", value);
        return value;
    case ABOUT_SAID:
        value =
            write_frozen(derivation, "m", variable_at(derivation->problem, e), subject.value, e);
        write_perturbation(derivation, "m", value, subject.value);
        return value;
    case ABOUT_VARIABLE_Z: return write_frozen(derivation, "", subject.index, NO_VALUE, NO_EDGE);
    case ABOUT_CONSTRAINT_Z: return explain_beliefs(derivation, subject);
    case ABOUT_EDGE_Z:
        value = explain_beliefs(derivation, subject);
        return derivation_write(derivation, "Z", "1 − V",
                                phrase("1 − %s", derivation_number(derivation, value).text),
                                1 - value);
    default: return write_frozen(derivation, "w", subject.index, subject.value, NO_EDGE);
    }
}
