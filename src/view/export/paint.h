/* Platform's `paint`: exports the screen, a panel or the run. */
#ifndef VIEW_EXPORT_PAINT_H
#define VIEW_EXPORT_PAINT_H

#include "lab/state/lab.h"

/* Draws at the size of the last frame on the screen. */
bool paint_screen(const Lab *lab, Picture picture, FILE *out);

#endif
