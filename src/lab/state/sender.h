/* Who has given a command, and the little that depends on it. A command does the same for everyone,
 * with three exceptions: what a file may be trusted with, the questions that only a person can
 * answer, and the old rules that stored files need in order to replay as they did. */
#ifndef LAB_STATE_SENDER_H
#define LAB_STATE_SENDER_H

#include "base/error.h"

/* From the least trusted to the most. */
typedef enum { FROM_RECORDING, FROM_LESSON, FROM_SCRIPT, FROM_KEYBOARD } Sender;

/* A script and the keyboard speak for the user. A recording or a lesson may be a stranger's. */
static inline bool is_user(Sender sender)
{
    return sender >= FROM_SCRIPT;
}

static inline bool can_be_asked(Sender sender)
{
    return sender == FROM_KEYBOARD;
}

/* The ways in which commands behave differently for a stored recording or lesson of version 2 or
 * less. All are false for the user. */
typedef struct {
    bool leaves_panels;      /* a command does not bring up the panel that shows its result */
    bool skips_lines;        /* the formula's cursor stops at constraints, and not at typed lines */
    bool reads_old_text;     /* see TextMode */
    bool has_first_auto;     /* `auto` without an edition is edition 1 */
    bool keeps_only_choices; /* at a move by hand: see Keeps */
    /* "sid|bsp": dropped when `open` leaves clauses for another kind of problem. */
    const char *clause_algorithms;
} OldRules;

/* `lesson_version` is that of the open lesson. */
OldRules old_rules_for(Sender sender, uint32_t lesson_version);

#endif
