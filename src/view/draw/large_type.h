/* Digits, letters and signs three rows high, made of half blocks. Some reach into a fourth row. */
#ifndef VIEW_DRAW_LARGE_TYPE_H
#define VIEW_DRAW_LARGE_TYPE_H

#include "view/draw/canvas.h"

enum { LARGE_ROWS = 3 };

/* In columns; 0 if the text has a character that cannot be set large. */
int large_width(Slice text);
/* At `scale` times that size. Returns the column after it. */
int put_large(Canvas canvas, int x, int y, int scale, Slice text, Role role);

#endif
