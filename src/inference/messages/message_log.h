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
    /* The messages into the constraint, side by side, from which this edge's message was
     * computed. */
    uint32_t offers;
    uint32_t was_heard;  /* the constraint's previous message on this edge */
    uint32_t spoke_from; /* the constraint's message when the variable last sent its own */
    uint32_t spare;
} LogEntry;

typedef struct {
    double damping;
    Perturbation perturbation;
    bool has_spoken; /* if not, the variable's message is still the random start */
    bool was_live;   /* the constraint, when its message was last computed */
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
/* These call the kernel's `hear` and `speak`, and record the inputs. */
double message_log_hear(Messages *messages, Variable v, double damping);
void message_log_speak(Messages *messages, Variable v, Perturbation perturbation);

#endif
