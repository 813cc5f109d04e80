#include "lab/timeline/bias_trace.h"

#include <math.h>
#include <stdlib.h>

#include "inference/messages/product.h"
#include "run/bias.h"

enum { MOST_EDGES = 2000000 };

bool bias_trace_is_possible(const Problem *problem)
{
    return problem->edge_count <= MOST_EDGES;
}

bool bias_trace_is_behind(const BiasTrace *trace, const Timeline *timeline, Variable v)
{
    if (!trace->is_begun || trace->variable != v)
        return bias_trace_is_possible(timeline->setup.problem);
    return !trace->has_failed && trace->replay.now.tick < timeline->furthest &&
           (!trace->has_replay || !timeline_is_over(&trace->replay));
}

void bias_trace_forget(BiasTrace *trace)
{
    timeline_free(&trace->replay);
    for (uint32_t k = 0; k < MAX_TRACKS; k++) {
        free(trace->lines[k].points.items);
        free(trace->lines[k].support);
    }

    free(trace->events.items);
    *trace = (BiasTrace){0};
}

static bool create_replay(BiasTrace *trace, const Setup *setup)
{
    const size_t room = degree(setup->problem, trace->variable) + (size_t)1;
    trace->machine.threads = 1;
    trace->has_replay = true;
    bool has_memory = true;
    for (uint32_t k = 0; k < MAX_TRACKS; k++) {
        trace->lines[k].support = calloc(room, sizeof(double));
        has_memory &= trace->lines[k].support != NULL;
    }
    return has_memory && timeline_create(&trace->replay, setup, &trace->machine, 0, &(Error){0});
}

static void add_event(BiasTrace *trace, TraceEvent event)
{
    if (!VECTOR_PUSH(&trace->events, event)) {
        trace->has_failed = true;
        return;
    }
    TraceEvent *at = trace->events.items + trace->events.count - 1;
    for (; at > trace->events.items && at[-1].at.tick > event.at.tick; at--)
        at[0] = at[-1];
    *at = event;
}

static void remove_fall(BiasTrace *trace, uint32_t k)
{
    size_t kept = 0;
    for (size_t j = 0; j < trace->events.count; j++)
        if (trace->events.items[j].track != k || trace->events.items[j].through == NO_CONSTRAINT)
            trace->events.items[kept++] = trace->events.items[j];
    trace->events.count = kept;
}

static void note_own_moves(BiasTrace *trace, uint32_t k)
{
    Track *const track = &trace->replay.tracks[k];
    trace->lines[k].last_move = trace->replay.now.tick;
    for (size_t j = 0; j < track->moves.entries.count; j++) {
        const MoveEntry *const entry = &track->moves.entries.items[j];
        const BiasPoint at = {entry->step, (float)run_progress(track->run), entry->bias,
                              entry->event != EVENT_RELEASE};
        if (entry->variable == trace->variable)
            add_event(trace, (TraceEvent){k, at, entry->event, entry->variable, entry->value,
                                          entry->bias_when_fixed, NO_CONSTRAINT});
    }
    move_log_clear(&track->moves);
}

/* Brings each clause's support up to date: −ln(1 − η) if it wants the variable's value, and
 * ln(1 − η) if it wants the other. Returns the edge of a neighbour that has just moved, in the
 * clause whose support fell most; or NO_EDGE. */
static Edge find_harmful_neighbour(BiasTrace *trace, uint32_t k)
{
    const Run *const run = trace->replay.tracks[k].run;
    const Problem *const problem = run_problem(run);
    const Partial *const partial = run_assignment(run);
    double *support = trace->lines[k].support;
    Edge harmful = NO_EDGE;
    double most = 0;
    FOR_INCIDENCES (at, problem, trace->variable) {
        const Signal signal = run_incoming(run, at, NULL);
        const double now = log(floored(1 - signal.strength)) *
                           (signal.value == partial->value[trace->variable] ? 1 : -1);
        FOR_EDGES (e, problem, signal.at.constraint)
            if (e != signal.at.edge && partial->is_changed[variable_at(problem, e)] &&
                *support - now > most) {
                most = *support - now;
                harmful = e;
            }
        *support++ = now;
    }
    return harmful;
}

static void note_fall(BiasTrace *trace, uint32_t k, BiasPoint before, BiasPoint after)
{
    const Run *const run = trace->replay.tracks[k].run;
    TraceLine *const line = &trace->lines[k];
    const Edge edge = find_harmful_neighbour(trace, k);
    const double fall = log((double)before.bias / (double)after.bias);
    if (!before.is_fixed || !(fall > 0) || run_assignment(run)->is_changed[trace->variable])
        return;
    line->all_falls += fall;
    line->distant_falls += edge == NO_EDGE ? fall : 0;
    if (edge == NO_EDGE || fall <= line->worst_fall)
        return;
    const Variable neighbour = variable_at(run_problem(run), edge);
    const Origin origin = run_assignment(run)->origin[neighbour];
    line->worst_fall = fall;
    after.tick = line->last_move;
    remove_fall(trace, k);
    add_event(trace, (TraceEvent){k, after,
                                  origin == ORIGIN_FREE     ? EVENT_RELEASE
                                  : origin == ORIGIN_CHOSEN ? EVENT_FIX
                                                            : EVENT_IMPLY,
                                  neighbour, run_assignment(run)->value[neighbour], before.bias,
                                  incidence_of(run_problem(run), edge)->constraint});
}

static void note_fixed_point(BiasTrace *trace, uint32_t k)
{
    const Run *const run = trace->replay.tracks[k].run;
    TraceLine *const line = &trace->lines[k];
    const BiasPoint point = {trace->replay.now.tick, (float)run_progress(run),
                             (float)run_bias(run, trace->variable),
                             !run_is_free(run, trace->variable)};
    if (point.is_fixed)
        note_fall(trace, k,
                  line->points.count > 0 ? line->points.items[line->points.count - 1]
                                         : (BiasPoint){0},
                  point);
    trace->has_failed |= !VECTOR_PUSH(&line->points, point);
}

bool bias_trace_step(BiasTrace *trace, const Timeline *timeline, Variable v)
{
    if (!trace->is_begun || trace->variable != v) {
        bias_trace_forget(trace);
        *trace = (BiasTrace){.is_begun = true, .variable = v};
        return false;
    }
    if (!trace->has_replay) {
        trace->has_failed = !create_replay(trace, &timeline->setup);
        return !trace->has_failed;
    }
    timeline_tick(&trace->replay);
    for (uint32_t k = 0; k < trace->replay.setup.count; k++) {
        const Run *const run = trace->replay.tracks[k].run;
        if (!trace->replay.now.has_stepped[k])
            continue;
        if (run_event(run)->kind == STEP_MOVE)
            note_own_moves(trace, k);
        else if (run_fixed_point(run)->is_reached && run_has_biases(run))
            note_fixed_point(trace, k);
    }
    return true;
}

const TraceEvent *bias_trace_cursor(const BiasTrace *trace)
{
    if (trace->events.count == 0)
        return NULL;
    if (trace->cursor > 0)
        return &trace->events.items[MIN(trace->cursor, trace->events.count) - 1];
    const uint32_t worse = trace->lines[1].worst_fall > trace->lines[0].worst_fall;
    const TraceEvent *event = trace->events.items;
    while (event < trace->events.items + trace->events.count - 1 &&
           (event->track != worse || event->through == NO_CONSTRAINT))
        event++;
    return event;
}
