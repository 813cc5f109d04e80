/* Pictures on the terminal: asks it what it can show, and sends them no faster than it takes them.
 */
#ifndef TUI_GRAPHICS_H
#define TUI_GRAPHICS_H

#include "lab/state/display.h"
#include "view/draw/sketch.h"
#include "view/graphics/abilities.h"

void graphics_open(TextColours colours);
void graphics_close(void);

/* Sends the questions. A terminal that does not know one of them may print it, so the screen is
 * cleared with the next frame. */
void graphics_ask(void);
bool graphics_has_asked(void);
/* Waits at most this long for the replies that are due, so that no other program gets them as keys.
 */
void graphics_await_replies(double seconds);
/* True once after each full set of answers. */
bool graphics_take_news(void);
/* GLYPHS_SIXEL or GLYPHS_KITTY if the terminal has said that it can show those. Else
 * GLYPHS_BRAILLE. */
Glyphs graphics_offer(void);

/* False while the terminal is still busy with earlier frames. */
bool graphics_is_ready(void);
/* Is something moving, so that frames are wanted although the lab stands still? */
bool graphics_is_moving(void);

/* Call these before and after ncurses has shown a frame's text. The second returns false if the
 * pictures could not be painted. */
void graphics_prepare(const Sketch *sketch, const Display *display);
bool graphics_show(const Sketch *sketch, const Display *display);
/* Removes all pictures, by the time that ncurses has next shown something. True if there were any.
 */
bool graphics_wipe(void);

#endif
