/* The working of SP on a graph. η(x) is the chance that an edge forbids colour x, and m(x) that a
 * vertex is frozen to it. With C(S) the chance that no colour of S is forbidden, inclusion and
 * exclusion give the chance of any outcome. */
#include "analysis/working.h"
#include "inference/product.h"
#include "inference/survey_table.h"

enum { MOST_SPELT_COLOURS = 4 };

static double write_cover(Desk *desk, Variable v, ValueSet set, Edge listener)
{
    const Moment moment = listener == NO_EDGE ? NOW : WHEN_USED;
    const Value q = domain_size(desk->problem, v);
    fold_begin(desk, FOLD_PRODUCT);
    FOR_INCIDENCES (at, desk->problem, v) {
        if (at->edge == listener || !had_say(desk, at, moment))
            continue;
        Phrase text = {0};
        double left = 1;
        for (Value x = 0; x < q; x++) {
            const double eta = set >> x & 1 ? heard_at(desk, at, x, moment) : 0;
            left -= eta;
            if (set >> x & 1 && fold_has_room(desk))
                phrase_add(&text, " − %s",
                           desk_cite(desk, (Subject){ABOUT_HEARD, at->edge, x}, eta).text);
        }
        fold_add(desk,
                 desk->is_quiet         ? ""
                 : left < MESSAGE_FLOOR ? phrase("%g", MESSAGE_FLOOR).text
                                        : phrase("(1%s)", text.text).text,
                 floored(left));
    }
    Phrase colours = {0};
    for (Value x = 0; x < q && !desk->is_quiet; x++)
        if (set >> x & 1)
            phrase_join(&colours, ",", value_title(desk->problem, v, x).text);
    return fold_end(desk, phrase("C(%s)", colours.text).text, "∏(1 − η of these colours)");
}

/* Σ ±C(S) over the sets that hold all of `needed`: plus for an odd number of colours. */
static double write_alternating(Desk *desk, const char *name, const char *equation,
                                const double *covers, ValueSet allowed, ValueSet needed)
{
    fold_begin(desk, FOLD_SUM);
    for (ValueSet set = 1; set <= allowed; set++) {
        const double term = set_size(set) % 2 ? covers[set] : -covers[set];
        if ((set & ~allowed) == 0 && (set & needed) == needed)
            fold_add(desk, fold_has_room(desk) ? desk_number(desk, term).text : "", term);
    }
    return fold_end(desk, name, equation);
}

/* With NO_VALUE it stops at Z. */
static double write_frozen(Desk *desk, const char *name, Variable v, Value x, Edge listener)
{
    const Value q = domain_size(desk->problem, v);
    const bool was_quiet = desk->is_quiet;
    double covers[MAX_SURVEY_SETS] = {0};
    ValueSet allowed = 0;
    for (Value y = 0; y < q; y++)
        allowed |= (ValueSet)allowed_values(&desk->run->partial, v)[y] << y;
    for (ValueSet set = 1; set <= allowed; set++) {
        desk->is_quiet = was_quiet || (q > MOST_SPELT_COLOURS && set_size(set) > 1);
        covers[set] = set & ~allowed ? 0 : write_cover(desk, v, set, listener);
    }
    desk->is_quiet = was_quiet;
    const double z = write_alternating(desk, "Z", "sum of ±C over all sets: some colour is left",
                                       covers, allowed, 0);
    if (x == NO_VALUE)
        return z;
    const double alone =
        write_alternating(desk, "F", "sum of ±C over the sets with this colour: it alone is left",
                          covers, allowed, 1U << x);
    return desk_write(desk, name, "F / Z",
                      phrase("%s / %s", desk_number(desk, alone).text, desk_number(desk, z).text),
                      alone / z);
}

double explain_colour_surveys(Desk *desk, Subject subject)
{
    const Edge e = subject.index;
    double value = 0;
    switch (subject.about) {
    case ABOUT_HEARD: {
        const Edge other = opposite_edge(desk->problem, *incidence_of(desk->problem, e));
        value = said_at(desk, other, subject.value, e);
        desk_write(desk, "η", "m of the edge's other end",
                   desk_cite(desk, (Subject){ABOUT_SAID, other, subject.value}, value), value);
        write_damping(desk, "η", value);
        return value;
    }
    case ABOUT_SAID:
        value = write_frozen(desk, "m", variable_at(desk->problem, e), subject.value, e);
        write_nudge(desk, "m", value, subject.value);
        return value;
    case ABOUT_VARIABLE_Z: return write_frozen(desk, "", subject.index, NO_VALUE, NO_EDGE);
    case ABOUT_CONSTRAINT_Z: return explain_beliefs(desk, subject);
    case ABOUT_EDGE_Z:
        value = explain_beliefs(desk, subject);
        return desk_write(desk, "Z", "1 − V", phrase("1 − %s", desk_number(desk, value).text),
                          1 - value);
    default: return write_frozen(desk, "w", subject.index, subject.value, NO_EDGE);
    }
}
