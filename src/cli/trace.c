#include "cli/trace.h"

#include <math.h>
#include <string.h>

#include "algorithms/report.h"
#include "formats/csv.h"
#include "formats/file.h"

static bool is_input(const char *path, const char *operand)
{
    return operand && is_same_file(path, strcmp(operand, "-") == 0 ? "/dev/stdin" : operand);
}

bool trace_open(Output *trace, const Arguments *arguments, Error *error)
{
    const char *const path = arguments->trace;
    trace->file = NULL;
    if (!path)
        return true;
    if (is_input(path, arguments->problem) || is_input(path, arguments->solution))
        return FAIL(error, "--trace %s would overwrite the input", path);
    if (!output_open_directly(trace, path, error))
        return false;
    fputs("step,event,attempt,change,converged,moved,fixed,implied,progress,sigma,entropy,violated,"
          "frozen,non_jokers\n",
          trace->file);
    return true;
}

void trace_step(FILE *file, const Run *run)
{
    if (!file)
        return;
    const Event *const event = &run->event;
    const Reading reading = run_reading(run);
    CsvRow row = {.out = file};
    csv_number(&row, (double)run->steps);
    csv_text(&row, event_name(event));
    csv_number(&row, run->attempt + 1);
    csv_number(&row, has_change(event) ? event->change : (double)NAN);
    csv_number(&row, event->kind == STEP_SWEEP ? event->convergence == CONVERGED : (double)NAN);
    csv_number(&row, event->moved);
    csv_number(&row, run->partial.chosen_count);
    csv_number(&row, run->partial.implied_count);
    csv_number(&row, run->method.algorithm->pace == PACE_NONE ? NAN : run_progress(run));
    csv_number(&row, is_reported_as_sigma(reading.measure) ? reading.value : (double)NAN);
    csv_number(&row, reading.measure == MEASURE_ENTROPY ? reading.value : (double)NAN);
    csv_number(&row, reading.measure == MEASURE_VIOLATED ? reading.value : (double)NAN);
    csv_number(&row, run_frozen_share(run));
    csv_number(&row, run->verdict == VERDICT_SAT ? non_joker_count(&run->whitening) : (double)NAN);
    csv_end(&row);
}

void trace_whitening(FILE *file, const Whitening *whitening)
{
    for (uint32_t round = 0; file && round <= whitening->round; round++) {
        const uint32_t left = whitening->non_jokers[round];
        const uint32_t moved = round > 0 ? whitening->non_jokers[round - 1] - left : 0;
        fprintf(file, "%u,%s,,,,%u,,,,,,,,%u\n", round, round > 0 ? "whiten" : "start", moved,
                left);
    }
}

bool trace_close(Output *trace, Error *error)
{
    return !trace->file || output_close(trace, error);
}
