#include "algorithms/report.h"

#include <inttypes.h>
#include <math.h>
#include <string.h>

#include "algorithms/fixed_point.h"
#include "algorithms/walk.h"
#include "inference/kernels.h"
#include "problem/check.h"

Rule run_rule(const Run *run)
{
    return run->messages ? run->messages->settings.rule : RULE_NONE;
}

static bool can_freeze(const Run *run)
{
    return run_rule(run) == RULE_SURVEY || run_rule(run) == RULE_WARNING;
}

double run_frozen_share(const Run *run)
{
    if (!can_freeze(run))
        return NAN;
    if (!run->at_rest)
        messages_settle(run->messages);
    const Problem *const problem = run->problem;
    const double *const frozen = run->beliefs.frozen;
    double sum = 0;
    for (Variable v = 0; v < problem->variable_count; v++) {
        double own = frozen[slot(problem, v)];
        for (size_t k = slot(problem, v) + 1; k < slot(problem, v + 1); k++)
            own += frozen[k];
        sum += own * is_free(&run->partial, v);
    }
    return share(sum, free_count(&run->partial));
}

static double violated_count(const Run *run)
{
    if (run->verdict == VERDICT_SAT)
        return 0;
    if (run->event.kind == STEP_FLIPS)
        return run->walk->violated_count;
    return run->has_values ? count_violated(run->problem, run->values) : (double)NAN;
}

/* Between a move and the next sweep, some variables have yet to hear of the move. */
static double log_count(const Run *run)
{
    if (run->at_rest)
        return run->latest_count;
    if (run->event.kind != STEP_SWEEP)
        return NAN;
    messages_settle(run->messages);
    return messages_log_count(run->messages);
}

Reading run_reading(const Run *run)
{
    Reading reading = {run->measure, NAN, false};
    switch (run->measure) {
    case MEASURE_SIGMA:
    case MEASURE_ENTROPY:
        reading.value = log_count(run);
        reading.provisional = !run->at_rest;
        break;
    case MEASURE_VIOLATED: reading.value = violated_count(run); break;
    case MEASURE_LIVE: reading.value = run->partial.live_count; break;
    case MEASURE_FROZEN:
        reading.value =
            run_frozen_share(run) * free_count(&run->partial) + fixed_count(&run->partial);
        break;
    }
    return reading;
}

double run_progress(const Run *run)
{
    if (run->method.algorithm->pace == PACE_FIXED)
        return share(fixed_count(&run->partial), run->problem->variable_count);
    return run->progress;
}

Value run_value(const Run *run, Variable v)
{
    if (!is_free(&run->partial, v))
        return run->partial.value[v];
    return run->has_values ? run->values[v] : NO_VALUE;
}

Belief run_planned_belief(const Run *run, Variable v, Value x)
{
    if (!run->messages)
        return (Belief){run->beliefs.marginal[slot(run->problem, v) + x], NAN};
    double spare[4];
    const Beliefs beliefs = messages_beliefs(run->messages, v, spare);
    return (Belief){beliefs.marginal[x], can_freeze(run) ? beliefs.frozen[x] : (double)NAN};
}

Belief run_belief(const Run *run, Variable v, Value x)
{
    if (is_free(&run->partial, v) && run->verdict != VERDICT_SAT)
        return run_planned_belief(run, v, x);
    const double certainty = x == run_value(run, v);
    return (Belief){certainty, can_freeze(run) ? certainty : (double)NAN};
}

static Signal objection(const Run *run, Incidence at, uint32_t *objections)
{
    const Problem *const problem = run->problem;
    const Variable v = variable_at(problem, at.edge);
    Signal signal = {at, falsifying(problem, at.edge), 0};
    if (!run->has_values) { /* only the fixed variables can object */
        const bool own_truth = run->partial.value[v] == satisfying(problem, at.edge);
        signal.strength = run->partial.settled[at.constraint] == (uint32_t)own_truth &&
                          run->partial.open[at.constraint] == (uint32_t)is_free(&run->partial, v);
        return signal;
    }
    memset(objections, 0, domain_size(problem, v) * sizeof *objections);
    add_objections(problem, at, run->values, objections);
    for (Value x = 0; x < domain_size(problem, v); x++)
        if (objections[x] > 0 && (signal.strength == 0 || x == run->values[v]))
            signal = (Signal){at, x, 1};
    return signal;
}

void run_inbox(const Run *run, Variable v, Signal *signals, uint32_t *objections)
{
    if (run->whitening.round > 0)
        warnings_inbox(&run->whitening.warnings, v, signals);
    else if (run->messages && run->verdict != VERDICT_SAT)
        messages_inbox(run->messages, v, signals);
    else
        FOR_INCIDENCES (at, run->problem, v)
            *signals++ = objection(run, *at, objections);
}

Signal run_outgoing(const Run *run, Incidence at)
{
    if (run->messages && run->verdict != VERDICT_SAT)
        return messages_outgoing(run->messages, at);
    return (Signal){at, 0, NAN};
}

const MeasureNames *measure_names(Measure measure)
{
    static const MeasureNames names[] = {
        [MEASURE_SIGMA] = {"sigma", "Σ", "Complexity Σ", "ln of the number of clusters"},
        [MEASURE_ENTROPY] = {"entropy", "entropy", "Entropy", "ln of the number of solutions"},
        [MEASURE_VIOLATED] = {"violated", "violated", "Violated", "0 means a solution"},
        [MEASURE_LIVE] = {"live", "left", "Clauses left", "0 means a solution"},
        [MEASURE_FROZEN] = {"frozen", "frozen", "Frozen variables", "those left with one value"},
    };
    return &names[measure];
}

const char *pace_name(Pace pace)
{
    static const char *const names[] = {
        [PACE_NONE] = "step",
        [PACE_FIXED] = "fraction fixed",
        [PACE_PICKED] = "θ, fraction picked",
        [PACE_GAMMA] = "γ, from messages to samples",
    };
    return names[pace];
}

const char *verdict_name(Verdict verdict)
{
    return verdict == VERDICT_SAT ? "SAT" : verdict == VERDICT_UNSAT ? "UNSAT" : "UNKNOWN";
}

const char *reason_name(Reason reason)
{
    static const char *const names[] = {
        [REASON_NONE] = "running",
        [REASON_SOLVED] = "solved",
        [REASON_REFUTED] = "refuted by propagation",
        [REASON_FIXED_POINT] = "inference only",
        [REASON_NO_CONVERGENCE] = "no convergence",
        [REASON_CONTRADICTION] = "contradiction",
        [REASON_OPPOSED_SURVEYS] = "contradiction",
        [REASON_OUT_OF_FLIPS] = "flip limit",
        [REASON_BAD_SAMPLE] = "no solution drawn",
        [REASON_TIME_LIMIT] = "time limit",
        [REASON_INTERRUPTED] = "interrupted",
    };
    return names[reason];
}

static Phrase describe_conflict(const Run *run)
{
    if (run->culprit != NO_VARIABLE)
        return phrase("%s is warned off every value",
                      variable_title(run->problem, run->culprit).text);
    if (run->partial.conflict == NO_CONSTRAINT)
        return phrase("the assignment fails the checker");
    return phrase("%s %u cannot be satisfied", constraint_noun(run->problem),
                  run->partial.conflict + 1);
}

Phrase run_explain_reason(const Run *run)
{
    const char *const noun = constraint_noun(run->problem);
    switch (run->reason) {
    case REASON_NONE: break;
    case REASON_SOLVED: return phrase("the checker confirms every %s", noun);
    case REASON_REFUTED: return phrase("before any guess, %s", describe_conflict(run).text);
    case REASON_FIXED_POINT:
        return phrase("fixed point after %" PRIu64 " sweep%s", run->sweeps, plural(run->sweeps));
    case REASON_NO_CONVERGENCE:
        return phrase("no fixed point within %u sweep%s", run->stage_steps,
                      plural(run->stage_steps));
    case REASON_CONTRADICTION:
    case REASON_OPPOSED_SURVEYS: return phrase("a contradiction, %s", describe_conflict(run).text);
    case REASON_OUT_OF_FLIPS:
        return phrase("%u %s%s still violated after %" PRIu64 " flips", run->walk->violated_count,
                      noun, plural(run->walk->violated_count), run->flips);
    case REASON_BAD_SAMPLE: {
        const uint32_t violated = count_violated(run->problem, run->values);
        return phrase("the last of %u draws violates %u %s%s", run->stage_steps, violated, noun,
                      plural(violated));
    }
    case REASON_TIME_LIMIT: return phrase("the time limit ran out at step %" PRIu64, run->steps);
    case REASON_INTERRUPTED: return phrase("interrupted at step %" PRIu64, run->steps);
    }
    return phrase("still running");
}

const char *run_advice(const Run *run)
{
    if (run->reason == REASON_TIME_LIMIT || run->reason == REASON_INTERRUPTED)
        return "give it more time";
    if (run->reason == REASON_NO_CONVERGENCE && run->method.algorithm->infers_only)
        return "try a higher limit, or damping=0.5";
    if (run->method.algorithm->rule == RULE_SURVEY && run->method.algorithm->pace == PACE_FIXED &&
        run->problem->variable_count < 100)
        return "surveys suit large problems; on one this small, try pbp";
    return run->method.algorithm->advice;
}

const char *event_name(const Event *event)
{
    static const char *const steps[] = {
        [STEP_NONE] = "start",  [STEP_SWEEP] = "sweep",   [STEP_DRAW] = "draw",
        [STEP_FLIPS] = "flips", [STEP_WHITEN] = "whiten",
    };
    static const char *const moves[] = {
        [MOVE_PROPAGATE] = "propagate", [MOVE_FIX_BIASED] = "fix",
        [MOVE_FIX_DRAWN] = "fix",       [MOVE_FIX_SYMMETRY] = "fix",
        [MOVE_FIX_SHORTEST] = "fix",    [MOVE_RESTRICT] = "restrict",
        [MOVE_RELEASE] = "release",     [MOVE_HAND_OVER] = "hand over",
        [MOVE_RETRY] = "retry",
    };
    return event->kind == STEP_MOVE ? moves[event->move] : steps[event->kind];
}
