/* Keys that mean something else on a lesson's page, so that the student stays in the lesson. */
#ifndef LAB_INPUT_LESSON_KEYS_H
#define LAB_INPUT_LESSON_KEYS_H

#include "lab/state/keys.h"
#include "lab/state/lab.h"

/* Would a step change anything that the page shows? If not, Space turns the page. */
bool page_can_step(const Lab *lab);
/* False if the key is to do what it does elsewhere. `last` is what the key before it has left. */
bool press_on_page(Lab *lab, Key key, LastKey last);

#endif
