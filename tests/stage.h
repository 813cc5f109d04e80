/* One lab, and its screen as text, for the tests that drive them. */
#ifndef TESTS_STAGE_H
#define TESTS_STAGE_H

#include "platform/posix.h"
#include "support.h"

#include "lab/commands/commands.h"
#include "lab/state/keys.h"

#define CLASSROOM "ksat:k=4,n=1000,alpha=9.6,seed=6"

extern Lab lab;
extern char shown[250 * 70 * 8];

/* For cmocka's group. They set the locale, and make and remove a folder that is also the
 * state's. */
int stage_set_up(void **state);
int stage_tear_down(void **state);

void open_lab(Problem *problem, const char *algorithm, const char *rival);
const char *screen(int width, int height);
/* Runs a script, and returns the screen at 80×24. */
const char *after(const char *script);
/* Runs a script that must fail, and returns its error. */
const char *refusal_of(const char *script);
/* Presses each character as a key, with ⎋ for Esc and ←↑↓→ for the arrows. Returns the screen at
 * 80×24. */
const char *type(const char *keys);
void assert_screen_is_sound(int width, int height);

/* In the folder. The last few results stay valid. */
const char *scratch(const char *name);
void write_file(const char *path, const char *text);
/* NULL if it is not there. It lasts until the next call. */
const char *read_file(const char *path);

#endif
