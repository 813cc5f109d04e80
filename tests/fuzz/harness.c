#include "harness.h"

#include <stdlib.h>

#include "algorithms/table.h"
#include "run/report.h"
#include "run/step.h"

bool has_long_number(const uint8_t *data, size_t size)
{
    for (size_t k = 0, digits = 0; k <= size; k++) {
        const bool goes_on = k < size && is_digit((char)data[k]);
        if (!goes_on && digits >= 5 && digits <= 8) /* longer ones meet a limit at once */
            return true;
        digits = goes_on ? digits + 1 : 0;
    }
    return false;
}

static void step_a_little(const Problem *problem, size_t choice)
{
    static const char *const names[] = {
        "wp", "bp", "pbp:t=3", "gibbs", "bp-dec:limit=2", "sp-dec-c:limit=2", "bsp", "guc", "dpll"};
    const Machine machine = {.threads = 1};
    Method method;
    Error error = {0};
    if (!method_read(names[choice % LENGTH(names)], &method, &error))
        abort();
    if (method.algorithm->messages.rule == RULE_SURVEY && problem->largest_domain > 5)
        return;
    Run *run = run_create(problem, &method, 1, &machine, &error);
    for (int step = 0; run && step < 6; step++)
        run_step(run);
    run_free(run);
}

int fuzz_format(Format format, const uint8_t *data, size_t size)
{
    if (has_long_number(data, size))
        return 0;
    Error error = {0};
    Problem *problem = load_bytes("input", (Slice){(const char *)data, size},
                                  (LoadOptions){format, 3, true}, &(Notes){0}, &error);
    if (!problem && error.length == 0)
        abort();
    if (problem && slot_count(problem) + edge_slot_count(problem) < 2000)
        step_a_little(problem, size);
    problem_free(problem);
    return 0;
}

int fuzz_after(const char *start, Format format, const uint8_t *data, size_t size)
{
    Bytes text = {0};
    if (size > 0 && bytes_append(&text, start, slice_of(start).length) &&
        bytes_append(&text, (const char *)data, size))
        fuzz_format(format, (const uint8_t *)text.items, text.count);
    free(text.items);
    return 0;
}
