/* The public interface, include/cavity/cavity.h. */
#include <math.h>
#include <stdio.h>

#include "algorithms/report.h"
#include "cavity/cavity.h"
#include "formats/load.h"

static const Machine default_machine = {0};

static void pass_on(const Error *cause, cavity_error *error)
{
    if (error)
        snprintf(error->message, sizeof error->message, "%s", cause->text);
}

cavity_problem *cavity_open(const char *file_or_spec, uint32_t colours, cavity_error *error)
{
    Error cause = {0};
    Notes notes = {0};
    Problem *const problem =
        load_problem(file_or_spec, (LoadOptions){.colours = colours}, &notes, &cause);
    pass_on(&cause, error);
    return problem;
}

void cavity_close(cavity_problem *problem)
{
    problem_free(problem);
}

uint32_t cavity_variables(const cavity_problem *problem)
{
    return problem->variable_count;
}

cavity_run *cavity_start(const cavity_problem *problem, const char *algorithm, uint32_t seed,
                         cavity_error *error)
{
    Error cause = {0};
    Method method;
    Run *run = NULL;
    if (method_read(algorithm ? algorithm : default_algorithm(problem->family), &method, &cause))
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
    if (run->verdict == VERDICT_OPEN)
        run_step(run);
    return run->verdict == VERDICT_OPEN;
}

cavity_status cavity_answer(const cavity_run *run)
{
    return run->verdict == VERDICT_SAT     ? CAVITY_SAT
           : run->verdict == VERDICT_UNSAT ? CAVITY_UNSAT
                                           : CAVITY_UNKNOWN;
}

double cavity_sigma(const cavity_run *run)
{
    return is_reported_as_sigma(run->measure) ? run->latest_log_count : NAN;
}

bool cavity_value(const cavity_run *run, uint32_t variable, int32_t *value)
{
    const Value x = variable < run->problem->variable_count ? run_value(run, variable) : NO_VALUE;
    if (x != NO_VALUE)
        *value = label_of(run->problem, variable, x);
    return x != NO_VALUE;
}
