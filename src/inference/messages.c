#include "inference/messages.h"

#include <math.h>

#include "inference/kernels.h"
#include "inference/ledger.h"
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

static Messages *create_kernel(Messages base, Pool *pool)
{
    if (base.settings.rule == RULE_WARNING)
        return warning_messages(base, pool);
    if (takes_clause_kernel(base.problem, base.settings))
        return ksat_kernel_fits(base.problem, base.settings) ? ksat_messages(base, pool)
                                                             : clause_messages(base, pool);
    return base.settings.rule == RULE_BELIEF ? belief_messages(base, pool)
                                             : survey_messages(base, pool);
}

Messages *messages_create(const Partial *partial, MessageSettings settings, Beliefs beliefs,
                          const Machine *machine, Pool *pool)
{
    Messages *const messages = create_kernel(
        (Messages){NULL, partial->problem, partial, machine, settings, beliefs, NULL}, pool);
    if (messages && machine->explains)
        messages->ledger = ledger_create(messages, pool);
    return pool->failed ? NULL : messages;
}

double hear_variable(Messages *messages, Variable v, double damping)
{
    return (messages->ledger ? ledger_hear : messages->kernel->hear)(messages, v, damping);
}

static void speak_variable(Messages *messages, Variable v, Nudge nudge)
{
    (messages->ledger ? ledger_speak : messages->kernel->speak)(messages, v, nudge);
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
    const Machine *const machine = messages->machine;
    const uint32_t n = messages->problem->variable_count;
    if (messages->ledger)
        ledger_forget(messages->ledger, messages->problem);
    for (Variable v = 0; v < n && !machine_cancels_at(machine, v); v++)
        kernel->scatter(messages, v, rng);
    for (Variable v = 0; v < n && !machine_cancels_at(machine, v); v++)
        if (messages->partial->remaining[v] < domain_size(messages->problem, v) ||
            !is_free(messages->partial, v))
            kernel->follow(messages, v);
    for (Variable v = 0; v < n && !machine_cancels_at(machine, v); v++)
        if (is_free(messages->partial, v))
            hear_variable(messages, v, 0);
}

void hear_and_speak(Messages *messages, Variable v)
{
    hear_variable(messages, v, 0);
    speak_variable(messages, v, NO_NUDGE);
}

void messages_follow(Messages *messages)
{
    for (uint32_t k = 0; k < messages->partial->changed_count; k++)
        messages->kernel->follow(messages, messages->partial->changed[k]);
}

double sweep_by_variable(Messages *messages)
{
    const uint32_t n = messages->problem->variable_count;
    const bool in_turn = messages->settings.update == UPDATE_SEQUENTIAL;
    /* In parallel, everybody speaks before anybody hears. */
    for (Variable v = 0; !in_turn && v < n; v++)
        if (is_free(messages->partial, v))
            speak_variable(messages, v, NO_NUDGE);

    double largest = 0;
    for (Variable v = 0; v < n; v++) {
        machine_pulse_at(messages->machine, v);
        if (!is_free(messages->partial, v))
            continue;
        largest = larger(largest, hear_variable(messages, v, messages->settings.damping));
        if (in_turn)
            speak_variable(messages, v, NO_NUDGE);
    }
    return largest;
}

bool preview_by_variable(Messages *messages, uint32_t count, Passage *last)
{
    messages->ledger->allowance = count;
    sweep_by_variable(messages);
    *last = messages->ledger->last;
    return messages->ledger->allowance == 0;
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
        const double change = hear_variable(messages, v, 0);
        largest = MAX(largest, change);
        draws[v] = (Value)rng_choose(rng, messages->beliefs.marginal + slot(problem, v),
                                     domain_size(problem, v));
        speak_variable(messages, v, (Nudge){gamma, draws[v]});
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

Signal messages_incoming(const Messages *messages, const Incidence *at)
{
    return messages->kernel->incoming(messages, at);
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
