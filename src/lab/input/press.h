/* Where a key goes. */
#ifndef LAB_INPUT_PRESS_H
#define LAB_INPUT_PRESS_H

#include "lab/state/keys.h"
#include "lab/state/lab.h"

/* Sends the key to the question, help, prompt or start screen if one is open. Otherwise runs the
 * key's command. An error becomes the lab's message. */
void lab_press(Lab *lab, Key key);

#endif
