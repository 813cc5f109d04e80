/* Max-product (warnings.c) as a kernel, so that it is stepped and drawn like the others. */
#include "inference/kernels/kernels.h"

typedef struct {
    Messages base;
    Warnings warnings;
} WarningMessages;

const Warnings *warnings_of(const Messages *messages)
{
    return &((const WarningMessages *)messages)->warnings;
}

/* Max-product only says which values remain, so they share the marginal equally. */
static void form_beliefs(const WarningMessages *self, Variable v)
{
    const Problem *const problem = self->base.problem;
    const uint32_t remaining = self->warnings.remaining[v];
    for (size_t k = slot(problem, v); k < slot(problem, v + 1); k++) {
        const bool remains = self->warnings.vetoes[k] == 0;
        self->base.beliefs.marginal[k] = share(remains, remaining);
        self->base.beliefs.frozen[k] = remains && remaining == 1;
    }
}

static double warning_sweep(Messages *messages)
{
    WarningMessages *const self = (WarningMessages *)messages;
    const bool changed = warnings_round(&self->warnings, messages->settings.update, NULL);
    for (uint32_t k = 0; k < self->warnings.visited_count; k++)
        FOR_EDGES (e, messages->problem, self->warnings.visited[k])
            form_beliefs(self, variable_at(messages->problem, e));
    return changed;
}

Signal warnings_incoming(const Warnings *warnings, Incidence at)
{
    const Problem *const problem = warnings->problem;
    for (Value x = 0; x < domain_size(problem, variable_at(problem, at.edge)); x++)
        if (warnings->vetoed[edge_slot(problem, at.edge) + x])
            return (Signal){at, x, 1};
    return (Signal){at, falsifying(problem, at.edge), 0};
}

static Signal warning_incoming(const Messages *messages, const Incidence *at)
{
    return warnings_incoming(warnings_of(messages), *at);
}

/* Only new warnings count as messages. */
static bool warning_preview(Messages *messages, uint32_t count, Passage *last)
{
    Warnings *const warnings = &((WarningMessages *)messages)->warnings;
    warnings->allowance = count;
    warning_sweep(messages);
    *last = (Passage){warnings->last, WAY_IN};
    return warnings->allowance == 0;
}

/* Warnings can only grow, so after a move by hand they start again from what is fixed. */
static void warning_follow(Messages *messages, Variable changed)
{
    WarningMessages *const self = (WarningMessages *)messages;
    if (changed != messages->partial->changed[0])
        return;
    warnings_impose(&self->warnings, messages->partial->allowed);
    for (Variable v = 0; v < messages->problem->variable_count; v++)
        form_beliefs(self, v);
}

static Signal warning_outgoing(const Messages *messages, Incidence at)
{
    const Problem *const problem = messages->problem;
    uint32_t offers = 0;
    Value offered = 0;
    for (Value x = 0; x < domain_size(problem, variable_at(problem, at.edge)); x++)
        if (warnings_offer(warnings_of(messages), at.edge, x)) {
            offers++;
            offered = x;
        }
    if (problem->kind[at.constraint] == KIND_CLAUSE)
        return (Signal){
            at, falsifying(problem, at.edge),
            !warnings_offer(warnings_of(messages), at.edge, satisfying(problem, at.edge))};
    return (Signal){at, offered, offers == 1};
}

static const Kernel warning_kernel = {
    .sweep = warning_sweep,
    .follow = warning_follow,
    .preview = warning_preview,
    .incoming = warning_incoming,
    .outgoing = warning_outgoing,
};

Messages *warning_messages(Messages base, Pool *pool)
{
    WarningMessages *const self = POOL_STATE(pool, WarningMessages, 1);
    if (!self || !warnings_create(&self->warnings, base.problem, base.machine, pool))
        return NULL;
    self->warnings.reasons = reasons_create(base.problem, base.machine, pool);
    self->base = base;
    self->base.kernel = &warning_kernel;
    for (Variable v = 0; v < base.problem->variable_count; v++)
        form_beliefs(self, v);
    return &self->base;
}
