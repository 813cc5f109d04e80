/* The public interface, include/cavity/cavity.h. */
#include <math.h>
#include <stdio.h>

/* All else is compiled as hidden, so the shared library exports only what this header declares. */
#pragma GCC visibility push(default)
#include "cavity/cavity.h"
#pragma GCC visibility pop

#include "algorithms/table.h"
#include "formats/load.h"
#include "problem/builder.h"
#include "run/report.h"
#include "run/step.h"

static const Machine default_machine = {0};

static void pass_on(const Error *cause, cavity_error *error)
{
    if (error)
        snprintf(error->message, sizeof error->message, "%s", cause->text);
}

static Problem *keep_warnings(Problem *problem, const Notes *notes, Error *cause,
                              cavity_error *error)
{
    bool fits = true;
    for (uint32_t k = 0; problem && k < notes->count + notes->has_more; k++)
        fits &= names_intern(
            &problem->warnings,
            slice_of((k < notes->count ? notes->lines[k] : notes_left_out(notes)).text),
            &(uint32_t){0});
    if (!fits) {
        out_of_memory(cause);
        problem_free(problem);
    }
    pass_on(problem && fits ? &(Error){0} : cause, error);
    return fits ? problem : NULL;
}

cavity_problem *cavity_open(const char *file_or_spec, uint32_t colours, cavity_error *error)
{
    Error cause = {0};
    Notes notes = {0};
    Problem *const problem =
        load_problem(file_or_spec, (LoadOptions){.colours = colours}, &notes, &cause);
    return keep_warnings(problem, &notes, &cause, error);
}

cavity_problem *cavity_parse(const char *text, uint32_t colours, cavity_error *error)
{
    Error cause = {0};
    Notes notes = {0};
    Problem *const problem =
        load_bytes("text", slice_of(text), (LoadOptions){.colours = colours}, &notes, &cause);
    return keep_warnings(problem, &notes, &cause, error);
}

const char *cavity_warning(const cavity_problem *problem, uint32_t index)
{
    return index < names_count(&problem->warnings) ? names_get(&problem->warnings, index).start
                                                   : NULL;
}

const char *cavity_read_as(const cavity_problem *problem)
{
    return problem->read_as.length > 0 ? problem->read_as.text : NULL;
}

void cavity_close(cavity_problem *problem)
{
    problem_free(problem);
}

uint32_t cavity_variables(const cavity_problem *problem)
{
    return problem->variable_count;
}

bool cavity_name(const cavity_problem *problem, uint32_t variable, char name[CAVITY_NAME_SIZE])
{
    _Static_assert(CAVITY_NAME_SIZE > MAX_NAME_BYTES, "every name must fit");
    const bool exists = variable < problem->variable_count;
    snprintf(name, CAVITY_NAME_SIZE, "%.*s", MAX_NAME_BYTES,
             exists ? variable_name(problem, variable).text : "");
    return exists;
}

cavity_run *cavity_start(const cavity_problem *problem, const char *algorithm, uint32_t seed,
                         cavity_error *error)
{
    Error cause = {0};
    Method method;
    Run *run = NULL;
    if (method_read(algorithm ? algorithm : default_algorithm(problem->family->has_signed_messages),
                    &method, &cause))
        run = run_create(problem, &method, seed, &default_machine, &cause);
    pass_on(&cause, error);
    return run;
}

void cavity_stop(cavity_run *run)
{
    run_free(run);
}

bool cavity_step(cavity_run *run)
{
    if (run_outcome(run)->verdict == VERDICT_OPEN)
        run_step(run);
    return run_outcome(run)->verdict == VERDICT_OPEN;
}

const char *cavity_last_step(const cavity_run *run)
{
    return event_name(run_event(run));
}

double cavity_progress(const cavity_run *run)
{
    return run_progress(run);
}

cavity_status cavity_answer(const cavity_run *run)
{
    const Verdict verdict = run_outcome(run)->verdict;
    return verdict == VERDICT_SAT     ? CAVITY_SAT
           : verdict == VERDICT_UNSAT ? CAVITY_UNSAT
                                      : CAVITY_UNKNOWN;
}

double cavity_sigma(const cavity_run *run)
{
    return is_reported_as_sigma(run_measure(run)) ? run_fixed_point(run)->latest_log_count : NAN;
}

bool cavity_value(const cavity_run *run, uint32_t variable, int32_t *value)
{
    const Problem *const problem = run_problem(run);
    const Value x = variable < problem->variable_count ? run_value(run, variable) : NO_VALUE;
    if (x != NO_VALUE)
        *value = label_of(problem, variable, x);
    return x != NO_VALUE;
}

static Belief belief_in(const Run *run, uint32_t variable, int32_t value)
{
    const Problem *const problem = run_problem(run);
    const Value x = variable < problem->variable_count
                        ? problem_find_value(problem, variable, value)
                        : NO_VALUE;
    return x == NO_VALUE ? (Belief){NAN, NAN} : run_belief(run, variable, x);
}

double cavity_marginal(const cavity_run *run, uint32_t variable, int32_t value)
{
    return belief_in(run, variable, value).marginal;
}

double cavity_frozen(const cavity_run *run, uint32_t variable, int32_t value)
{
    return belief_in(run, variable, value).frozen;
}
