#include "inference/messages/message_log.h"

#include <string.h>

enum { MOST_NUMBERS = 30000 }; /* beyond this, copying them would slow the screen */

static uint32_t width_of(const Messages *messages, Edge e)
{
    return messages->kernel->said(messages, e).count;
}

static uint32_t offers_width(const Messages *messages, Constraint c)
{
    uint32_t width = 0;
    FOR_EDGES (e, messages->problem, c)
        width += width_of(messages, e);
    return width;
}

MessageLog *message_log_create(const Messages *messages, Pool *pool)
{
    const Problem *const problem = messages->problem;
    if (!messages->kernel->said || problem->edge_count > MOST_NUMBERS)
        return NULL;
    double total = 0;
    for (Constraint c = 0; c < problem->constraint_count; c++)
        total += (arity(problem, c) + 3.0) * offers_width(messages, c);
    MessageLog *const log = total <= MOST_NUMBERS ? POOL_STATE(pool, MessageLog, 1) : NULL;
    if (!log)
        return NULL;
    *log = (MessageLog){.entries = POOL_SCRATCH(pool, LogEntry, problem->edge_count),
                        .contexts = POOL_STATE(pool, EdgeContext, problem->edge_count),
                        .numbers = POOL_STATE(pool, double, (size_t)total),
                        .spare_beliefs =
                            POOL_SCRATCH(pool, double, 2 * (size_t)problem->largest_domain),
                        .allowance = NO_LIMIT};
    uint32_t next = 0;
    for (Constraint c = 0; !pool->failed && c < problem->constraint_count; c++) {
        const uint32_t offers = offers_width(messages, c);
        FOR_EDGES (e, problem, c) {
            const uint32_t width = width_of(messages, e);
            log->entries[e] = (LogEntry){next + 3 * width, next, next + width, next + 2 * width};
            next += 3 * width + offers;
        }
    }
    return log;
}

void message_log_forget(MessageLog *log, const Problem *problem)
{
    memset(log->contexts, 0, problem->edge_count * sizeof *log->contexts);
}

static void copy(double *to, const double *from, uint32_t count)
{
    memcpy(to, from, count * sizeof *to);
}

static Numbers message_on(const Messages *messages, const Incidence *at, Way way)
{
    return way == WAY_IN ? messages->kernel->heard(messages, at)
                         : messages->kernel->said(messages, at->edge);
}

static void save_old_messages(const Messages *messages, Variable v, Way way)
{
    const MessageLog *const log = messages->message_log;
    FOR_INCIDENCES (at, messages->problem, v) {
        const Numbers message = message_on(messages, at, way);
        copy(log->numbers + log->entries[at->edge].spare, message.at, message.count);
    }
}

/* A kernel updates all of a variable's edges at once. To cut a sweep short, this counts each
 * message against the allowance, and restores the old message once that is used up. */
static bool lets_pass(const Messages *messages, const Incidence *at, Way way)
{
    MessageLog *const log = messages->message_log;
    if (log->allowance == NO_LIMIT || !is_live(messages->partial, at->constraint))
        return true;
    const Numbers message = message_on(messages, at, way);
    if (log->allowance == 0) {
        copy(message.at, log->numbers + log->entries[at->edge].spare, message.count);
        return false;
    }
    log->allowance--;
    log->last = (Passage){at->edge, way};
    return true;
}

double message_log_hear(Messages *messages, Variable v, double damping)
{
    const Problem *const problem = messages->problem;
    MessageLog *const log = messages->message_log;
    const Beliefs own = {messages->beliefs.marginal + slot(problem, v),
                         messages->beliefs.frozen + slot(problem, v)};
    const uint32_t size = domain_size(problem, v);
    if (log->allowance == 0)
        return 0;
    save_old_messages(messages, v, WAY_IN);
    copy(log->spare_beliefs, own.marginal, size);
    copy(log->spare_beliefs + size, own.frozen, size);

    const double change = messages->kernel->hear(messages, v, damping);
    FOR_INCIDENCES (at, problem, v) {
        const LogEntry entry = log->entries[at->edge];
        /* The belief changes only once all of the variable's messages have passed. */
        if (!lets_pass(messages, at, WAY_IN)) {
            copy(own.marginal, log->spare_beliefs, size);
            copy(own.frozen, log->spare_beliefs + size, size);
            continue;
        }
        copy(log->numbers + entry.offers,
             messages->kernel->said(messages, problem->first_edge[at->constraint]).at,
             offers_width(messages, at->constraint));
        copy(log->numbers + entry.was_heard, log->numbers + entry.spare,
             width_of(messages, at->edge));
        log->contexts[at->edge].damping = damping;
        log->contexts[at->edge].was_live = is_live(messages->partial, at->constraint);
    }
    return change;
}

void message_log_speak(Messages *messages, Variable v, Perturbation perturbation)
{
    MessageLog *const log = messages->message_log;
    if (log->allowance == 0)
        return;
    save_old_messages(messages, v, WAY_OUT);
    messages->kernel->speak(messages, v, perturbation);
    FOR_INCIDENCES (at, messages->problem, v) {
        EdgeContext *const contexts = &log->contexts[at->edge];
        const Numbers heard = message_on(messages, at, WAY_IN);
        copy(log->numbers + log->entries[at->edge].spoke_from, heard.at, heard.count);
        contexts->was_live_when_speaking = contexts->was_live;
        if (lets_pass(messages, at, WAY_OUT)) {
            contexts->perturbation = perturbation;
            contexts->has_spoken = true;
        }
    }
}
