/* cavity solve PROBLEM */
#include <inttypes.h>
#include <math.h>
#include <unistd.h>

#include "algorithms/report.h"
#include "base/clock.h"
#include "cli/answer.h"
#include "cli/experiment.h"
#include "cli/trace.h"

#define PROGRESS_SECONDS 0.25

static void show_progress(const Run *run, double seconds)
{
    const Pace pace = run->method.algorithm->pace;
    const Reading reading = run_reading(run);
    const double value = is_log_count(reading.measure) ? run->latest_log_count : reading.value;
    Phrase line =
        phrase("%s  %.0f s  step %" PRIu64, run->method.algorithm->title, seconds, run->steps);
    if (pace != PACE_NONE)
        phrase_add(&line, "  %.0f%%%s", 100 * run_progress(run),
                   pace == PACE_FIXED ? " fixed" : "");
    if (isfinite(value))
        phrase_add(&line, "  %s %.5g", measure_names(reading.measure)->key, value);
    fprintf(stderr, "\r%-70s\r", line.text);
}

static double run_to_end(Run *run, double start, double time_limit, FILE *trace)
{
    const bool is_watched = isatty(STDERR_FILENO);
    double shown = start;
    interrupt_catch();
    while (!run_is_over(run)) {
        run_step(run);
        trace_step(trace, run);
        const double now = clock_seconds();
        if (run->verdict == VERDICT_OPEN &&
            (interrupt_was_caught() || (time_limit > 0 && now - start > time_limit)))
            run_stop(run, interrupt_was_caught() ? REASON_INTERRUPTED : REASON_TIME_LIMIT);
        if (is_watched && now - shown > PROGRESS_SECONDS) {
            show_progress(run, now - start);
            shown = now;
        }
    }
    interrupt_release();
    if (shown > start)
        fprintf(stderr, "\r%70s\r", "");
    return clock_seconds() - start;
}

static ExitCode solve(const Problem *problem, const Arguments *arguments, double start,
                      Error *error)
{
    const Machine machine = {.threads = arguments->threads};
    Method method;
    FILE *trace = NULL;
    if (!method_read(arguments->algorithm ? arguments->algorithm
                                          : default_algorithm(problem->family),
                     &method, error))
        return EXIT_ERROR;
    Run *const run = run_create(problem, &method, arguments->seed, &machine, error);
    ExitCode code = EXIT_ERROR;
    if (run && trace_open(arguments, &trace, error)) {
        const double seconds = run_to_end(run, start, arguments->time_limit, trace);
        (arguments->json ? answer_as_json : answer_as_text)(run, seconds);
        if (trace_close(arguments, trace, error))
            code = exit_code_of(run->verdict);
    }
    run_free(run);
    return code;
}

ExitCode solve_main(const Arguments *arguments, Error *error)
{
    const double start = clock_seconds();
    Notes notes = {0};
    Problem *const problem = arguments_load(arguments, &notes, error);
    const ExitCode code = problem ? solve(problem, arguments, start, error) : EXIT_ERROR;
    problem_free(problem);
    return code;
}
