/* Suggestions that depend on the runs: algorithms, options, panels, variables and breakpoints. */
#include <string.h>

#include "algorithms/table.h"
#include "base/relevance.h"
#include "lab/suggest/sources.h"
#include "lab/timeline/naming.h"
#include "run/report.h"

enum { MOST_VARIABLES = 2000, MOST_VALUES = 64 };

/* An option as far as it is typed: "r", "r=", "r=0.5", or by mistake "r 0.5". */
typedef struct {
    const Option *option; /* NULL until its name is followed by "=" or a number */
    Slice value;
} TypedOption;

static TypedOption typed_option(Slice text)
{
    const bool has_sign = slice_contains(text, "=");
    const Slice name = slice_trim(take_until(&text, has_sign ? '=' : ' '));
    const bool has_value = has_sign || parse_real(slice_trim(text), &(double){0});
    return (TypedOption){has_value ? option_find(algorithm_options, name) : NULL, slice_trim(text)};
}

static void offer_option(const Lookup *lookup, const Method *method, const Option *option)
{
    const TypedOption typed = typed_option(lookup->query);
    const Slice now = method_value(method, option);
    if (now.length == 0 || (typed.option && typed.option != option))
        return;
    if (!typed.option) {
        offer(lookup, (Offer){.name = phrase("%s=", option->name).text,
                              .label = phrase("%s=%.*s", option->name, WHOLE(now)).text,
                              .sentence = option->help,
                              .synonyms = phrase("change %s", method->algorithm->name).text});
        return;
    }
    const Phrase sentence = phrase("%s; now %.*s", option->help, WHOLE(now));
    for (Slice rest = slice_of(option->choices ? option->choices : ""); rest.length > 0;) {
        const Slice choice = take_until(&rest, '|');
        if (slices_equal(typed.value, slice_clip(choice, typed.value.length)))
            offer_scored(lookup,
                         (Offer){.name = phrase("%s=%.*s", option->name, WHOLE(choice)).text,
                                 .sentence = sentence.text},
                         RELEVANCE_OF_NAME);
    }
    if (!option->choices)
        offer_scored(lookup,
                     (Offer){.name = phrase("%s=%.*s", option->name, WHOLE(typed.value)).text,
                             .sentence = typed.value.length > 0
                                             ? sentence.text
                                             : phrase("type %s; it is now %.*s",
                                                      option_range(option).text, WHOLE(now))
                                                   .text},
                     2 * RELEVANCE_OF_NAME);
}

/* An option that both runs have is listed once, with its value in the run in focus. */
bool suggest_options(const Lookup *lookup)
{
    const Setup *const setup = &lookup->lab->wanted;
    const Lookup last = lookup_after_last(lookup, ",");
    const Method *const first = final_method(setup, MIN(lookup->lab->focus, setup->count - 1));
    const Method *const second =
        final_method(setup, first == final_method(setup, 0) ? setup->count - 1 : 0);
    for (const Option *option = algorithm_options; option->name; option++)
        offer_option(&last, method_value(first, option).length > 0 ? first : second, option);
    const TypedOption typed = typed_option(last.query);
    const char *const choices = typed.option ? typed.option->choices : NULL;
    return slice_contains(last.query, "=") &&
           (!choices || choice_find(choices, typed.value, &(unsigned){0}));
}

bool suggest_algorithms(const Lookup *lookup)
{
    Slice options = lookup->query;
    const Slice name = take_until(&options, ':');
    Method named;
    const bool is_known = !lookup->is_global && method_parse(name, &named, &(Error){0});
    if (is_known && name.length < lookup->query.length) {
        const Lookup last = lookup_after_last(lookup, ":,");
        for (const Option *option = algorithm_options; option->name; option++)
            offer_option(&last, &named, option);
        return true;
    }
    /* A search of all commands has listed the summaries under `algorithm` already. */
    const bool is_second_listing = lookup->is_global && strcmp(lookup->head.text, "vs ") == 0;
    for (const Algorithm *const *row = algorithms; *row; row++) {
        Method method;
        const bool can_serve = method_create(*row, slice_of(""), &method, &(Error){0}) &&
                               method_can_serve(&method, lookup->lab->problem, &(Error){0});
        offer(lookup, (Offer){.name = (*row)->name,
                              .sentence = is_second_listing
                                              ? phrase("add %s as a second run", (*row)->title).text
                                              : (*row)->summary,
                              .obstacle = can_serve ? NULL : "cannot run on this problem"});
    }
    if (is_known && algorithm_defaults(named.algorithm)[0])
        offer(lookup, (Offer){.name = phrase("%s:", named.algorithm->name).text,
                              .sentence = "the same, with other values for its options"});
    return is_known;
}

bool suggest_runs(const Lookup *lookup)
{
    const Setup *const setup = &lookup->lab->timeline.setup;
    bool is_known = false;
    for (uint32_t k = 0; k < setup->count; k++) {
        const Algorithm *const algorithm = final_method(setup, k)->algorithm;
        if (k == 0 || algorithm != final_method(setup, 0)->algorithm)
            offer(lookup, (Offer){.name = algorithm->name,
                                  .sentence = phrase("find the fixed variable that %s regrets most",
                                                     algorithm->title)
                                                  .text,
                                  .synonyms = "regret"});
        is_known |= slice_is_any_case(lookup->query, algorithm->name);
    }
    return is_known;
}

bool suggest_panels(const Lookup *lookup)
{
    const Lookup last = lookup->is_global ? *lookup : lookup_after_last(lookup, " ");
    for (PanelId id = 0; id < PANEL_COUNT; id++)
        offer(&last, (Offer){.name = panel_row(id)->name,
                             .sentence = panel_row(id)->summary,
                             .synonyms = panel_row(id)->synonyms,
                             .obstacle = obstacle_to(lookup->lab, panel_row(id)->prerequisite)});
    return panel_named(last.query, &(PanelId){0});
}

/* It gives no estimate, since a lesson may be asking for that. */
static void offer_variable(const Lookup *lookup, Variable v, const char *ending)
{
    const Run *const run = focused_run(lookup->lab);
    const Problem *const problem = run_problem(run);
    const Phrase state =
        run_is_free(run, v)
            ? phrase("free")
            : phrase("fixed to %s", value_title(problem, v, run_assignment(run)->value[v]).text);
    offer_name(lookup,
               (Offer){.name = phrase("%s%s", variable_title(problem, v).text, ending).text,
                       .sentence = phrase("%s, and in %u %s%s", state.text, degree(problem, v),
                                          constraint_noun(problem), plural(degree(problem, v)))
                                       .text});
}

/* The variable that is named in full comes first, or else the selected one. A part of a name, or a
 * message as in "why c2 x3", is left for the command to judge. */
bool suggest_variables(const Lookup *lookup, const char *ending)
{
    const Problem *const problem = lookup->lab->problem;
    const Variable named = problem_find_variable(problem, lookup->query);
    const Variable first = named != NO_VARIABLE ? named : selected_variable(lookup->lab);
    offer_variable(lookup, first, ending);
    for (Variable v = 0; v < MIN(problem->variable_count, MOST_VARIABLES); v++)
        if (v != first)
            offer_variable(lookup, v, ending);
    lookup->list->has_more |= problem->variable_count > MOST_VARIABLES;
    return true;
}

bool suggest_assignments(const Lookup *lookup)
{
    const Problem *const problem = lookup->lab->problem;
    const Lookup last = lookup_after_last(lookup, " ");
    Variable v = 0;
    if (last.query.length == lookup->query.length) {
        suggest_variables(lookup, " ");
        return false;
    }
    if (!variable_read(problem, first_word(lookup->query), &v, &(Error){0}))
        return true;
    for (Value x = 0; x < domain_size(problem, v) && x < (Value)MOST_VALUES; x++)
        offer_name(&last,
                   (Offer){.name = value_title(problem, v, x).text,
                           .sentence = phrase("fix %s to %s", variable_title(problem, v).text,
                                              value_title(problem, v, x).text)
                                           .text});
    return value_read(problem, v, last.query, &(Value){0}, &(Error){0});
}

bool suggest_breakpoints(const Lookup *lookup)
{
    if (!lookup->is_global && (slice_starts_with(lookup->query, "fix ") ||
                               slice_starts_with(lookup->query, "release "))) {
        const Lookup last = lookup_after_last(lookup, " ");
        suggest_variables(&last, "");
    }
    return breakpoint_read(slice_trim(lookup->query), lookup->lab->problem, &(Breakpoint){0},
                           &(Error){0});
}
