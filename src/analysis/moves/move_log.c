#include "analysis/moves/move_log.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "run/bias.h"
#include "run/run.h"

bool move_log_create(MoveLog *log, const Problem *problem, size_t limit)
{
    *log = (MoveLog){.limit = limit,
                     .values = malloc((problem->variable_count + (size_t)1) * sizeof(Value)),
                     .log_count = NAN};
    for (Variable v = 0; log->values && v < problem->variable_count; v++)
        log->values[v] = NO_VALUE;
    return log->values != NULL;
}

void move_log_free(MoveLog *log)
{
    free(log->entries.items);
    free(log->values);
    *log = (MoveLog){0};
}

static void drop_older_half(MoveLog *log)
{
    const size_t gone = move_log_count(log, log->entries.items[log->entries.count / 2].step);
    log->entries.count -= gone;
    log->dropped += gone;
    memmove(log->entries.items, log->entries.items + gone, log->entries.count * sizeof(MoveEntry));
}

static void add_entry(MoveLog *log, MoveEntry entry)
{
    entry.step = log->frontier;
    entry.change = NAN;
    log->values[entry.variable] = entry.event == EVENT_RELEASE ? NO_VALUE : entry.value;
    if (VECTOR_PUSH(&log->entries, entry))
        log->awaiting++;
    else
        log->dropped++;
}

static void add_release(MoveLog *log, Variable v, float bias, float bias_when_fixed)
{
    add_entry(log, (MoveEntry){.variable = v,
                               .event = EVENT_RELEASE,
                               .value = log->values[v],
                               .bias = bias,
                               .bias_when_fixed = bias_when_fixed});
}

/* Only a choice that was made by marginals or surveys has a bias. Propagation loses no solution, so
 * an implied value has b = 1. */
static void note_difference(MoveLog *log, const Run *run, Variable v)
{
    const Value x = run->partial.value[v];
    if (x == log->values[v])
        return;
    if (log->values[v] != NO_VALUE)
        add_release(log, v, NAN, NAN);
    if (x == NO_VALUE)
        return;
    const bool is_implied = run->partial.origin[v] == ORIGIN_IMPLIED;
    const float bias = is_implied                         ? 1
                       : move_has_biases(run->event.move) ? run->plan.bias_when_fixed[v]
                       : run->event.move == MOVE_BY_HAND  ? (float)run_bias(run, v)
                                                          : NAN;
    add_entry(log, (MoveEntry){.variable = v,
                               .event = is_implied ? EVENT_IMPLY : EVENT_FIX,
                               .value = x,
                               .bias = bias,
                               .bias_when_fixed = bias});
}

static void note_move(MoveLog *log, const Run *run)
{
    const MoveKind kind = run->event.move;
    if (log->entries.count >= log->limit)
        drop_older_half(log);
    log->awaiting = 0;
    /* Releases are read from the plan, since propagation may have implied those variables again. */
    for (uint32_t k = 0; kind == MOVE_RELEASE && k < run->plan.count; k++)
        add_release(log, run->plan.choices[k].variable, (float)run->plan.choices[k].bias,
                    run->plan.choices[k].bias_when_fixed);
    const bool starts_afresh = kind == MOVE_RETRY || kind == MOVE_TAKE_OVER;
    for (uint32_t k = 0; !starts_afresh && k < run->partial.changed_count; k++)
        note_difference(log, run, run->partial.changed[k]);
    for (Variable v = 0; starts_afresh && v < run->problem->variable_count; v++)
        note_difference(log, run, v);

    const float predicted = (float)run_predicted_change(run);
    for (size_t k = log->entries.count - log->awaiting; k < log->entries.count; k++)
        log->entries.items[k].predicted = predicted;
    log->awaiting *= !starts_afresh;
}

static void set_change(MoveLog *log, double change)
{
    for (; log->awaiting > 0; log->awaiting--)
        log->entries.items[log->entries.count - log->awaiting].change = (float)change;
}

void move_log_observe(MoveLog *log, const Run *run, uint64_t step)
{
    if (step <= log->frontier)
        return;
    log->frontier = step;
    if (run->event.kind == STEP_MOVE) {
        if (log->awaiting > 0 || !run->fixed_point.was_found)
            log->log_count = NAN; /* no fixed point lies between this move and the last */
        note_move(log, run);
    } else if (run->fixed_point.is_reached) {
        /* Trivial surveys have Σ = 0, whatever the last move did. */
        const bool is_trivial = run->plan.is_pending && run->plan.kind == MOVE_HAND_OVER;
        set_change(log, is_trivial ? NAN : run->fixed_point.latest_log_count - log->log_count);
        log->log_count = run->fixed_point.latest_log_count;
    }
}

void move_log_clear(MoveLog *log)
{
    log->entries.count = log->awaiting = 0;
}

void move_log_cut(MoveLog *log, const Run *run, uint64_t step)
{
    const bool is_reached = run->fixed_point.is_reached;
    log->entries.count = move_log_count(log, step);
    log->awaiting = 0;
    if (!is_reached && log->entries.count > 0) {
        const uint64_t last = log->entries.items[log->entries.count - 1].step;
        log->awaiting = log->entries.count - move_log_count(log, last - 1);
        set_change(log, NAN);
    }
    log->frontier = step;
    log->log_count = is_reached ? run->fixed_point.latest_log_count : (double)NAN;
    for (Variable v = 0; v < run->problem->variable_count; v++)
        log->values[v] = step > 0 ? run->partial.value[v] : NO_VALUE;
}

size_t move_log_count(const MoveLog *log, uint64_t step)
{
    size_t low = 0;
    for (size_t high = log->entries.count; low < high;) {
        const size_t middle = (low + high) / 2;
        if (log->entries.items[middle].step <= step)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

Phrase move_event_name(MoveEvent event)
{
    return phrase("%.*s", QUOTED(choice_name(CHOICES(MOVE_EVENTS), event)));
}
