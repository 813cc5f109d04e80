/* Where a key goes. */
#ifndef LAB_INPUT_PRESS_H
#define LAB_INPUT_PRESS_H

#include "lab/state/keys.h"
#include "lab/state/lab.h"

/* Sends the key to the question, help, prompt, start screen or lesson if one is open. Otherwise
 * runs the key's command. An error becomes the lab's message. */
void lab_press(Lab *lab, Key key);
/* When there is nothing to stop, Esc undoes a closer look, such as a zoom or the why panel. This is
 * the command that does so; NULL if there is none. */
const char *command_to_step_out(const Lab *lab);

#endif
