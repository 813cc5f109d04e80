/* Which of a variable's constraints fit in the panel around it, and on which rows. */
#ifndef VIEW_DIAGRAMS_ARMS_H
#define VIEW_DIAGRAMS_ARMS_H

#include "view/widgets/panel.h"

enum { MOST_ARMS = 64 };

/* Where an arm goes, and which of its leaves fit. */
typedef struct {
    const Arm *arm;
    int top, rows;
    uint32_t first_leaf;
} Placement;

typedef struct {
    Placement arms[MOST_ARMS];
    int count;
} Placements;

/* The strongest arms that fit, scrolled to keep the cursor in sight, and centred. */
Placements place_arms(const Lab *lab, const Neighbourhood *around, Side side, int height);
/* As constraint_role, but by the arm's own state. */
Role arm_role(const Arm *arm);
/* A message as a number, such as "0.82". If it is about one of several values, `relation` and that
 * value come first: "≠3 0.82". */
Phrase signal_text(const Problem *problem, Signal signal, const char *relation);

#endif
