/* Every assignment of a tiny problem, as a Karnaugh map: rows and columns go in Gray-code order, so
 * cells that touch differ in one variable. */
#ifndef VIEW_WIDGETS_CUBE_H
#define VIEW_WIDGETS_CUBE_H

#include "view/widgets/panel.h"

typedef struct {
    uint32_t split; /* the variables before this one choose the row */
    int rows, columns;
    int cell_width;
    int left, top;     /* room for the labels; 0 without them */
    int width, height; /* of it all; 0 when it does not fit */
} Cube;

Cube cube_for(const Problem *problem, int width, int height);
/* Returns true if the fixed variables rule out some solution. */
bool draw_cube(const Cube *cube, const Exact *exact, bool has_letters, Canvas canvas);

/* A, B, C… from the largest. */
Rune cluster_letter(uint32_t cluster);

#endif
