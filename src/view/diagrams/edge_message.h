/* The one message that a drawing of the whole graph shows on an edge: the one being passed, or
 * else the constraint's last message to the variable. */
#ifndef VIEW_DIAGRAMS_EDGE_MESSAGE_H
#define VIEW_DIAGRAMS_EDGE_MESSAGE_H

#include "view/widgets/panel.h"

typedef enum { MESSAGE_NONE, MESSAGE_WEAK, MESSAGE_STRONG } MessageLevel;

typedef struct {
    MessageLevel level;
    double strength;
    Way way;
    bool is_passing;
    Phrase value; /* empty where it might answer a lesson's question */
} EdgeMessage;

/* Has the run passed any messages yet, and is it still passing them? */
bool shows_messages(const Run *run);
EdgeMessage message_on(Scene scene, Incidence at);

#endif
