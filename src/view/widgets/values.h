/* One variable's state and beliefs, drawn the same way on every panel. */
#ifndef VIEW_WIDGETS_VALUES_H
#define VIEW_WIDGETS_VALUES_H

#include "view/widgets/panel.h"

/* "x80", "x80=0", or "x80=∗" for a joker. If that exceeds `width`, the value is dropped first, and
 * then the name is shortened. */
Phrase label_in_run(const Run *run, Variable v, int width, bool marks_jokers);
/* The same in the scene's first run, with jokers unless a lesson hides them. */
Phrase variable_label(Scene scene, Variable v, int width);
/* The columns of the widest name among the variables from `first` up to `end`. */
int widest_name(const Problem *problem, Variable first, Variable end);
Role role_of_value(const Problem *problem, Variable v, Value x);
/* Its value's colour, where values are colours; otherwise `plain`. */
Role variable_role(const Run *run, Variable v, Role plain);
/* Tells violated, live and satisfied constraints apart. */
Role constraint_role(const Run *run, Constraint c);
/* One character for a value: 0 and 1, digits, then letters. */
Rune value_rune(const Problem *problem, Variable v, Value x);
/* The value's number, or its value_rune if values have names. */
Phrase value_mark(const Problem *problem, Variable v, Value x);

/* "false 0.02  either 0.19  true 0.79", or "1: 0.33  2: 0.33 …"; as much as fits, centred. */
void put_beliefs(Canvas row, const Run *run, Variable v);
/* The row shared out among the values, in proportion to the beliefs. */
void put_belief_bar(Canvas row, const Run *run, Variable v);

#endif
