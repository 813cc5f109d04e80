/* Reading "bsp:r=0.5,f=0.005". */
#include <string.h>

#include "algorithms/algorithm.h"
#include "base/nearest.h"

static const Algorithm *find_algorithm(Slice name, Error *error)
{
    Phrase names = {0};
    Nearest nearest = nearest_to(name);
    for (const Algorithm *const *row = algorithms; *row; row++) {
        if (slice_is_any_case(name, (*row)->name))
            return *row;
        phrase_join(&names, " ", (*row)->name);
        nearest_offer(&nearest, slice_of((*row)->name));
    }
    *error = phrase("no algorithm is called '%.*s'%s; there are: %s", QUOTED(name),
                    nearest_hint(&nearest, "").text, names.text);
    return NULL;
}

static bool sets_option(Slice options, const Option *option)
{
    while (options.length > 0) {
        Slice item = take_until(&options, ',');
        if (option_find(algorithm_options, slice_trim(take_until(&item, '='))) == option)
            return true;
    }
    return false;
}

/* One spelling for each choice of options: in the table's order, with the last value given for
 * each, and numbers as printf has them. */
static Phrase in_one_spelling(Slice options)
{
    Phrase kept = {0};
    for (const Option *option = algorithm_options; option->name; option++) {
        Slice value = {0};
        double number = 0;
        for (Slice rest = options; rest.length > 0;) {
            Slice item = take_until(&rest, ',');
            if (option_find(algorithm_options, slice_trim(take_until(&item, '='))) == option)
                value = slice_trim(item);
        }
        if (value.length > 0)
            phrase_join(&kept, ",",
                        parse_real(value, &number)
                            ? phrase("%s=%.15g", option->name, number).text
                            : phrase("%s=%.*s", option->name, QUOTED(value)).text);
    }
    return kept;
}

static bool configure(const Algorithm *algorithm, Slice options, Method *method, Error *error)
{
    Method result = {.algorithm = algorithm};
    result.settings.messages.rule = algorithm->rule;
    result.settings.messages.rho = algorithm->rule == RULE_SURVEY;
    const OptionSet set = {algorithm_options, algorithm->name, algorithm->defaults};
    if (!options_read(set, options, &result.settings, error))
        return false;
    if (result.settings.marginals == MARGINALS_EXACT)
        result.settings.messages.rule = RULE_NONE;
    const Phrase given = in_one_spelling(options);
    if (given.length >= sizeof result.options)
        return FAIL(error, "%s: the options are too long", algorithm->name);
    memcpy(result.options, given.text, given.length);
    *method = result;
    return true;
}

bool method_read(const char *spec, Method *method, Error *error)
{
    Slice options = slice_of(spec);
    const Algorithm *const algorithm = find_algorithm(slice_trim(take_until(&options, ':')), error);
    return algorithm && configure(algorithm, options, method, error);
}

bool method_amend(Method *method, const char *options, Error *error)
{
    const Phrase both = phrase("%s,%s", method->options, options);
    return configure(method->algorithm, slice_of(both.text), method, error);
}

bool method_takes(const Method *method, const char *option)
{
    Slice text = slice_of(option);
    const Option *const row = option_find(algorithm_options, slice_trim(take_until(&text, '=')));
    return row && sets_option(slice_of(method->algorithm->defaults), row);
}

Phrase method_spec(const Method *method)
{
    return phrase("%s%s%s", method->algorithm->name, method->options[0] ? ":" : "",
                  method->options);
}

Phrase method_title(const Method *method)
{
    return phrase("%s%s%s", method->algorithm->title, method->options[0] ? " " : "",
                  method->options);
}

bool method_can_serve(const Method *method, const Problem *problem, Error *error)
{
    const Algorithm *const algorithm = method->algorithm;
    Error why = {0};
    if (algorithm->needs_clauses && problem->family != FAMILY_SAT)
        why = phrase("it works on clauses only, and this is %s",
                     problem->family == FAMILY_COLOURING ? "a graph to colour"
                                                         : "a general constraint problem");
    else if (messages_can_serve(problem, method->settings.messages, &why))
        return true;
    return FAIL(error, "%s cannot run here: %s. Try %s.", algorithm->name, why.text,
                algorithm->stand_in);
}
