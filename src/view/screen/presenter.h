/* Presenter mode: one or two panels, their key numbers in large digits, and one line of
 * narration. */
#ifndef VIEW_SCREEN_PRESENTER_H
#define VIEW_SCREEN_PRESENTER_H

#include "view/widgets/panel.h"

void draw_presentation(const Lab *lab, Canvas canvas);

#endif
