/* Biases lie close to 1, so they are drawn and written by their number of nines. */
#ifndef VIEW_WIDGETS_BIASES_H
#define VIEW_WIDGETS_BIASES_H

#include "analysis/moves/move_log.h"
#include "view/widgets/panel.h"

#define FEWEST_NINES 0.3 /* b = 0.5 */
#define MOST_NINES 4.3

/* −log10(1 − b), within those two: 1 for 0.9, and 2 for 0.99. NAN stays NAN. */
double nines_of(double bias);
/* Why this run's variables have no bias just now. */
const char *why_no_biases(const Run *run);

Rune event_mark(MoveEvent event);
Role event_role(MoveEvent event);

#endif
