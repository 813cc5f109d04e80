/* What each message was computed from.
 *
 * In a sequential sweep a message's inputs are soon replaced by newer ones, so its equation cannot
 * be checked against the messages that stand afterwards. The log keeps the inputs as they were.
 * It can also cut a sweep short after any message. */
#ifndef INFERENCE_MESSAGES_MESSAGE_LOG_H
#define INFERENCE_MESSAGES_MESSAGE_LOG_H

#include "inference/messages/messages.h"

/* One edge's entry. Offsets are into `numbers`. */
typedef struct {
    uint32_t offers;     /* what the constraint's edges were saying when this one heard, in a row */
    uint32_t was_heard;  /* the message that this hearing replaced */
    uint32_t spoke_from; /* what this edge had heard when its variable spoke */
    uint32_t spare;
} LogEntry;

typedef struct {
    double damping;
    Perturbation perturbation;
    bool has_spoken; /* otherwise what it says is the random start */
    bool was_live;   /* when it last heard */
    bool was_live_when_speaking;
} EdgeContext;

struct MessageLog {
    LogEntry *entries;
    EdgeContext *contexts; /* by edge */
    double *numbers;
    double *spare_beliefs;

    uint32_t allowance; /* messages that may still pass, or NO_LIMIT */
    Passage last;
};

/* NULL when the kernel has no messages to copy, or they would take too much room. */
MessageLog *message_log_create(const Messages *messages, Pool *pool);
void message_log_forget(MessageLog *log, const Problem *problem);
/* In place of the kernel's own. */
double message_log_hear(Messages *messages, Variable v, double damping);
void message_log_speak(Messages *messages, Variable v, Perturbation perturbation);

#endif
