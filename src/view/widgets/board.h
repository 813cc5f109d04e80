/* A puzzle, drawn as its board.
 *
 * Variables named like the cells of a grid (a1 a2 … b1, or x[0][0] …) get one cell each, as in a
 * Sudoku. As many variables as values get a row each and a column a value, as queens do. */
#ifndef VIEW_WIDGETS_BOARD_H
#define VIEW_WIDGETS_BOARD_H

#include "view/widgets/panel.h"

/* False, with nothing drawn, if the problem has no board or the pane has no room for it. */
bool draw_board(const Run *run, Pane pane);

#endif
