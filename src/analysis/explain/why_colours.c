/* The working of SP on a graph or a hypergraph. η(x) is the chance that an edge forbids colour x,
 * and m(x) that a vertex is frozen to it. With C(S) the chance that no colour of S is forbidden,
 * inclusion and exclusion give the chance of any outcome. */
#include "analysis/explain/derivation.h"
#include "inference/kernels/survey_table.h"
#include "inference/messages/product.h"

enum { MOST_SPELT_COLOURS = 4 };

static double write_cover(Derivation *self, Variable v, ValueSet set, Edge listener)
{
    const Moment moment = listener == NO_EDGE ? NOW : WHEN_USED;
    const Value q = domain_size(self->problem, v);
    double least = 1;
    for (Value x = 0; x < q; x++)
        least = set >> x & 1 ? smaller(least, pull_weight(self->run->messages, v, x)) : least;
    fold_begin(self, FOLD_PRODUCT);
    const char *const pull = fold_add_pull(self, least);
    FOR_INCIDENCES (at, self->problem, v) {
        if (at->edge == listener || !was_counted(self, at, moment))
            continue;
        Phrase text = {0};
        double left = 1;
        for (Value x = 0; x < q; x++) {
            const double eta = set >> x & 1 ? heard_at(self, at, x, moment) : 0;
            left -= eta;
            if (set >> x & 1 && fold_has_room(self))
                phrase_add(&text, " − %s",
                           derivation_cite(self, (Subject){ABOUT_HEARD, at->edge, x}, eta).text);
        }
        fold_add(self,
                 self->is_quiet         ? ""
                 : left < MESSAGE_FLOOR ? phrase("%g", MESSAGE_FLOOR).text
                                        : phrase("(1%s)", text.text).text,
                 floored(left));
    }
    Phrase colours = {0};
    for (Value x = 0; x < q && !self->is_quiet; x++)
        if (set >> x & 1)
            phrase_join(&colours, ",", value_title(self->problem, v, x).text);
    return fold_end(self, phrase("C(%s)", colours.text).text,
                    phrase("∏(1 − η of these colours)%s", pull).text);
}

/* Σ ±C(S) over the sets that hold all of `needed`: plus for an odd number of colours. */
static double write_alternating(Derivation *self, const char *name, const char *equation,
                                const double *covers, ValueSet allowed, ValueSet needed)
{
    fold_begin(self, FOLD_SUM);
    for (ValueSet set = 1; set <= allowed; set++) {
        const double term = set_size(set) % 2 ? covers[set] : -covers[set];
        if ((set & ~allowed) == 0 && (set & needed) == needed)
            fold_add(self, fold_has_room(self) ? derivation_number(self, term).text : "", term);
    }
    return fold_end(self, name, equation);
}

/* The chance that v is frozen to x. With NO_VALUE it returns only the normalisation Z. */
static double write_frozen(Derivation *self, const char *name, Variable v, Value x, Edge listener)
{
    const Value q = domain_size(self->problem, v);
    const bool was_quiet = self->is_quiet;
    double covers[MAX_SURVEY_SETS] = {0};
    ValueSet allowed = 0;
    for (Value y = 0; y < q; y++)
        allowed |= (ValueSet)(self->run->messages->settings.judges_fixed ||
                              allowed_values(&self->run->partial, v)[y])
                   << y;
    for (ValueSet set = 1; set <= allowed; set++) {
        self->is_quiet = was_quiet || (q > MOST_SPELT_COLOURS && set_size(set) > 1);
        covers[set] = set & ~allowed ? 0 : write_cover(self, v, set, listener);
    }
    self->is_quiet = was_quiet;
    const double z = write_alternating(self, "Z", "sum of ±C over all sets: some colour is left",
                                       covers, allowed, 0);
    if (x == NO_VALUE)
        return z;
    if (listener == NO_EDGE && is_judged(self->run, v)) {
        const Value own = self->run->partial.value[v];
        return derivation_write(self, "b",
                                phrase("C(%s) / Z", value_title(self->problem, v, own).text).text,
                                phrase("%s / %s", derivation_number(self, covers[1U << own]).text,
                                       derivation_number(self, z).text),
                                covers[1U << own] / z);
    }
    const double alone =
        write_alternating(self, "F", "sum of ±C over the sets with this colour: it alone is left",
                          covers, allowed, 1U << x);
    return derivation_write(
        self, name, "F / Z",
        phrase("%s / %s", derivation_number(self, alone).text, derivation_number(self, z).text),
        alone / z);
}

double explain_colour_surveys(Derivation *self, Subject subject)
{
    const Edge e = subject.index;
    double value = 0;
    switch (subject.about) {
    case ABOUT_HEARD:
        value = write_product(self, "η",
                              has_only(self->problem, KIND_DIFFER)
                                  ? "m of the edge's other end"
                                  : "∏ m of the hyperedge's other vertices",
                              incidence_of(self->problem, e)->constraint, e, subject.value);
        if (!is_judged(self->run, variable_at(self->problem, e)))
            write_damping(self, "η", value);
        return value;
    case ABOUT_SAID:
        value = write_frozen(self, "m", variable_at(self->problem, e), subject.value, e);
        write_perturbation(self, "m", value, subject.value);
        return value;
    case ABOUT_VARIABLE_Z: return write_frozen(self, "", subject.index, NO_VALUE, NO_EDGE);
    case ABOUT_CONSTRAINT_Z: return explain_beliefs(self, subject);
    case ABOUT_EDGE_Z: return write_complement(self, "Z", "V", explain_beliefs(self, subject));
    default: return write_frozen(self, "w", subject.index, subject.value, NO_EDGE);
    }
}
