/* Words from which an algorithm's `narrate` builds its sentences. */
#ifndef RUN_NARRATION_H
#define RUN_NARRATION_H

#include "run/report.h"

/* "3 variables" */
Phrase variables_text(uint32_t count);
/* "3 clauses": those that the present values violate. */
Phrase violated_text(const Run *run);
/* A variable's name, cut to fit in a sentence. */
Phrase short_name(const Run *run, Variable v);
Phrase value_name(const Run *run, const Choice *choice);
/* 48%, <1%, or a dash for NAN. */
Phrase percent_text(double fraction);
/* 0.865, 0.9993, 1, or a dash for NAN. */
Phrase bias_text(double bias);
/* What finishes a problem after a hand-over: "WalkSAT" on clauses, and "FMS" on the rest. */
const char *local_search_title(const Problem *problem);

/* Was the last step a move of this kind? */
static inline bool has_made(const Run *run, MoveKind move)
{
    return run_event(run)->kind == STEP_MOVE && run_event(run)->move == move;
}

/* For a move. Ends the first sentence with how many variables propagation has implied. */
Narration narrate_move(const Run *run, Phrase main, Phrase detail);
/* For the start of a further attempt. */
Narration narrate_retry(const Run *run, Phrase detail);

#endif
