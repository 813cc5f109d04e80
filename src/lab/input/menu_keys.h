/* The keys of the start screen. */
#ifndef LAB_INPUT_MENU_KEYS_H
#define LAB_INPUT_MENU_KEYS_H

#include "lab/state/keys.h"
#include "lab/state/lab.h"

void press_on_menu(Lab *lab, Key key);
/* A digit opens its lesson at once. If a second digit follows, as in "10", this opens the lesson
 * with that number instead, and returns true. */
bool press_second_digit(Lab *lab, Key key, LastKey last);

#endif
