/* Interfering with a run: a move made by hand, a change of algorithm, or part of a sweep. */
#ifndef RUN_HAND_H
#define RUN_HAND_H

#include "run/report.h"

/* run_move_by_hand and run_take_over each count as one step of the run. */

/* With NO_VALUE it releases the variable, and whatever only that choice implied. If the move is not
 * possible, the step changes nothing. */
void run_move_by_hand(Run *run, Variable v, Value x, Keeps keeps);
bool run_allows_move(const Run *run, Variable v, Value x, Error *error);

/* Makes `successor`, which has made no step yet, go on from the choices of `run`. It uses messages
 * of its own. */
void run_take_over(Run *successor, const Run *run, bool keeps_restrictions);

/* Would the next step be a sweep that can be cut short? */
bool run_can_preview(const Run *run);
/* Passes only the first `count` messages of that sweep, and returns false if the sweep has fewer.
 * The run can then be looked at, but must be restored before it steps. */
bool run_preview(Run *run, uint32_t count);

#endif
