#include "analysis/chart/grid.h"

#include <math.h>

static bool too_many(Error *error)
{
    return FAIL(error, "the ranges spell out more than %d combinations", MAX_GRID);
}

static bool add(Names *names, const char *text, Error *error)
{
    uint32_t number = 0;
    if (names_count(names) >= MAX_GRID)
        return too_many(error);
    return names_intern(names, slice_of(text), &number) || out_of_memory(error);
}

static bool expand_range(Slice name, Slice text, Names *values, Error *error)
{
    Slice rest = text;
    double from = 0;
    double to = 0;
    double step = 0;
    const bool has_ends = parse_real(slice_trim(take_until(&rest, ':')), &from) &&
                          parse_real(slice_trim(take_until(&rest, ':')), &to);
    const bool multiplies = take_prefix(&rest, "x");
    if (!has_ends || !parse_real(slice_trim(rest), &step))
        return FAIL(error, "%.*s=%.*s is not a range; write FROM:TO:STEP, as in 4.1:4.3:0.05",
                    QUOTED(name), QUOTED(text));
    if (to < from || (multiplies ? step <= 1 || from <= 0 : step <= 0))
        return FAIL(error, "the range %.*s=%.*s must go upwards", QUOTED(name), QUOTED(text));

    const double steps = multiplies ? log(to / from) / log(step) : (to - from) / step;
    if (steps >= MAX_GRID)
        return too_many(error);
    for (int k = 0; k <= steps + 1e-9; k++) {
        const double value = multiplies ? from * pow(step, k) : from + k * step;
        if (!add(values, phrase("%.10g", value).text, error)) /* so that 9.3 + 0.1 is 9.4 */
            return false;
    }
    return true;
}

static bool list_values(Slice name, Slice text, Names *values, Error *error)
{
    do {
        const Slice item = slice_trim(take_until(&text, '/'));
        if (!(slice_contains(item, ":") ? expand_range(name, item, values, error)
                                        : add(values, phrase("%.*s", QUOTED(item)).text, error)))
            return false;
    } while (text.length > 0);
    return true;
}

static bool expand(const char *start, const char *joint, Slice options, Names *all, Error *error)
{
    if (options.length == 0)
        return add(all, start, error);
    Slice text = take_until(&options, ',');
    const Slice name = slice_trim(take_until(&text, '='));
    if (name.length == 0)
        return expand(start, joint, options, all, error);
    if (slice_of(start).length > 400)
        return FAIL(error, "the options are too long");

    Names values = {0};
    bool done = list_values(name, text, &values, error);
    for (uint32_t k = 0; done && k < names_count(&values); k++) {
        const Phrase longer =
            phrase("%s%s%.*s=%s", start, joint, QUOTED(name), names_get(&values, k).start);
        done = expand(longer.text, ",", options, all, error);
    }
    names_free(&values);
    return done;
}

bool grid_expand_options(const char *prefix, Slice options, Names *all, Error *error)
{
    return expand(prefix, *prefix ? ":" : "", options, all, error);
}

bool grid_expand(const char *spec, Names *all, Error *error)
{
    Slice options = slice_of(spec);
    const Slice name = slice_trim(take_until(&options, ':'));
    return grid_expand_options(phrase("%.*s", QUOTED(name)).text, options, all, error);
}

Slice spec_value(const char *spec, Slice option)
{
    Slice rest = slice_of(spec);
    for (take_until(&rest, ':'); rest.length > 0;) {
        Slice item = take_until(&rest, ',');
        if (slices_equal(take_until(&item, '='), option))
            return item;
    }
    return rest;
}

Phrase spec_without(const char *spec, Slice option)
{
    Slice rest = slice_of(spec);
    const Slice name = take_until(&rest, ':');
    Phrase kept = phrase("%.*s", QUOTED(name));
    while (rest.length > 0) {
        const Slice item = take_until(&rest, ',');
        if (!slices_equal(take_until(&(Slice){item.start, item.length}, '='), option))
            phrase_add(&kept, "%c%.*s", kept.length == name.length ? ':' : ',', QUOTED(item));
    }
    return kept;
}
