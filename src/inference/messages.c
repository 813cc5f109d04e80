#include "inference/messages.h"

#include <math.h>

#include "inference/kernels.h"
#include "inference/survey_table.h"

static bool takes_clause_kernel(const Problem *problem, MessageSettings settings)
{
    return problem->family == FAMILY_SAT && settings.parisi == 0;
}

bool messages_can_serve(const Problem *problem, MessageSettings settings, Error *error)
{
    if (settings.rule == RULE_NONE || settings.rule == RULE_WARNING ||
        takes_clause_kernel(problem, settings))
        return true;
    if (settings.rho != (settings.rule == RULE_SURVEY ? 1 : 0))
        return FAIL(error, "rho between BP and SP is defined on clauses only, and with m=0");
    return settings.rule == RULE_BELIEF || surveys_are_affordable(problem, error);
}

Messages *messages_create(const Partial *partial, MessageSettings settings, Beliefs beliefs,
                          const Machine *machine, Pool *pool)
{
    const Messages base = {NULL, partial->problem, partial, machine, settings, beliefs};
    if (settings.rule == RULE_WARNING)
        return warning_messages(base, pool);
    if (takes_clause_kernel(partial->problem, settings))
        return ksat_kernel_fits(base.problem, settings) ? ksat_messages(base, pool)
                                                        : clause_messages(base, pool);
    return settings.rule == RULE_BELIEF ? belief_messages(base, pool) : survey_messages(base, pool);
}

void messages_abandon(Messages *messages)
{
    if (messages->kernel->abandon)
        messages->kernel->abandon(messages);
}

void messages_randomise(Messages *messages, Rng *rng)
{
    if (messages->kernel->randomise)
        messages->kernel->randomise(messages, rng);
}

void randomise_by_variable(Messages *messages, Rng *rng)
{
    const Kernel *const kernel = messages->kernel;
    for (Variable v = 0; v < messages->problem->variable_count; v++)
        kernel->scatter(messages, v, rng);
    for (Variable v = 0; v < messages->problem->variable_count; v++)
        if (messages->partial->remaining[v] < domain_size(messages->problem, v) ||
            !is_free(messages->partial, v))
            kernel->follow(messages, v);
    for (Variable v = 0; v < messages->problem->variable_count; v++)
        if (is_free(messages->partial, v))
            kernel->hear(messages, v, 0);
}

void hear_and_speak(Messages *messages, Variable v)
{
    messages->kernel->hear(messages, v, 0);
    messages->kernel->speak(messages, v, NO_NUDGE);
}

void messages_follow(Messages *messages)
{
    for (uint32_t k = 0; k < messages->partial->changed_count; k++)
        messages->kernel->follow(messages, messages->partial->changed[k]);
}

double sweep_by_variable(Messages *messages)
{
    const Kernel *const kernel = messages->kernel;
    const uint32_t n = messages->problem->variable_count;
    const bool in_turn = messages->settings.update == UPDATE_SEQUENTIAL;
    /* In parallel, everybody speaks before anybody hears. */
    for (Variable v = 0; !in_turn && v < n; v++)
        if (is_free(messages->partial, v))
            kernel->speak(messages, v, NO_NUDGE);

    double largest = 0;
    for (Variable v = 0; v < n; v++) {
        machine_pulse_at(messages->machine, v);
        if (!is_free(messages->partial, v))
            continue;
        largest = larger(largest, kernel->hear(messages, v, messages->settings.damping));
        if (in_turn)
            kernel->speak(messages, v, NO_NUDGE);
    }
    return largest;
}

double messages_sweep(Messages *messages)
{
    return messages->kernel->sweep(messages);
}

double messages_sweep_perturbed(Messages *messages, double gamma, Rng *rng, Value *draws)
{
    return messages->kernel->perturb(messages, gamma, rng, draws);
}

double perturb_by_variable(Messages *messages, double gamma, Rng *rng, Value *draws)
{
    const Problem *const problem = messages->problem;
    double largest = 0;
    for (Variable v = 0; v < problem->variable_count; v++) {
        machine_pulse_at(messages->machine, v);
        if (!is_free(messages->partial, v)) {
            draws[v] = messages->partial->value[v];
            continue;
        }
        const double change = messages->kernel->hear(messages, v, 0);
        largest = MAX(largest, change);
        draws[v] = (Value)rng_choose(rng, messages->beliefs.marginal + slot(problem, v),
                                     domain_size(problem, v));
        messages->kernel->speak(messages, v, (Nudge){gamma, draws[v]});
    }
    return largest;
}

Beliefs messages_beliefs(const Messages *messages, Variable v, double spare[4])
{
    const size_t first = slot(messages->problem, v);
    if (!messages->kernel->beliefs)
        return (Beliefs){messages->beliefs.marginal + first, messages->beliefs.frozen + first};
    messages->kernel->beliefs(messages, v, spare, spare + 2);
    return (Beliefs){spare, spare + 2};
}

void messages_settle(Messages *messages)
{
    if (messages->kernel->settle)
        messages->kernel->settle(messages);
}

double messages_log_count(const Messages *messages)
{
    const bool is_defined = messages->kernel->log_count && messages->settings.parisi == 0;
    return is_defined ? messages->kernel->log_count(messages) : NAN;
}

Variable messages_opposed(const Messages *messages)
{
    return messages->settings.rho == 1 ? messages->kernel->opposed(messages) : NO_VARIABLE;
}

void messages_hear_fixed(Messages *messages)
{
    messages->kernel->hear_fixed(messages);
}

double messages_likeliest_set(const Messages *messages, Variable v, ValueSet *set)
{
    if (messages->kernel->likeliest_set)
        return messages->kernel->likeliest_set(messages, v, set);
    const double *const w = messages->beliefs.frozen + slot(messages->problem, v);
    *set = 1U << largest_at(w, 2); /* a Boolean's only proper sets are single values */
    return larger(w[0], w[1]);
}

void messages_inbox(const Messages *messages, Variable v, Signal *signals)
{
    messages->kernel->inbox(messages, v, signals);
}

Signal messages_outgoing(const Messages *messages, Incidence at)
{
    return messages->kernel->outgoing(messages, at);
}

Value largest_at(const double *numbers, uint32_t count)
{
    uint32_t best = 0;
    for (uint32_t k = 1; k < count; k++)
        if (numbers[k] > numbers[best])
            best = k;
    return (Value)best;
}
