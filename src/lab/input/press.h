/* Where a key goes. */
#ifndef LAB_INPUT_PRESS_H
#define LAB_INPUT_PRESS_H

#include "lab/state/keys.h"
#include "lab/state/lab.h"

/* To a question, the help, the prompt or the start screen when one is open, and otherwise to its
 * command. An error becomes the lab's message. */
void lab_press(Lab *lab, Key key);

#endif
