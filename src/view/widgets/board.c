#include "view/widgets/board.h"

#include <math.h>

#include "view/widgets/values.h"

enum { LONGEST_SIDE = 25 };

/* A cell's name without its last number. */
static Phrase row_name(const Problem *problem, Variable v)
{
    const Phrase name = variable_title(problem, v);
    int end = (int)name.length;
    end -= end > 0 && name.text[end - 1] == ']';
    while (end > 0 && is_digit(name.text[end - 1]))
        end--;
    return phrase("%.*s", end, name.text);
}

/* The cells in a row; 0 unless there are several rows, all as long. */
static int grid_width(const Problem *problem)
{
    const int n = (int)problem->variable_count;
    int width = 0;
    for (int v = 1; v < n; v++) {
        const bool starts_row = !slice_is(slice_of(row_name(problem, (Variable)v).text),
                                          row_name(problem, (Variable)v - 1).text);
        width = width == 0 && starts_row ? v : width;
        if (width > 0 && starts_row != (v % width == 0))
            return 0;
    }
    return width > 1 && n % width == 0 ? width : 0;
}

/* The size of the variables' domains, or 0 if the sizes differ. */
static int common_domain(const Problem *problem)
{
    for (Variable v = 1; v < problem->variable_count; v++)
        if (domain_size(problem, v) != domain_size(problem, 0))
            return 0;
    return (int)domain_size(problem, 0);
}

/* Draws the variable's value, or else the values that it may still take. If those do not fit, draws
 * only the likeliest. */
static void draw_cell(Canvas cell, const Run *run, Variable v)
{
    const Problem *const problem = run_problem(run);
    const Value shown = run_shown_value(run, v);
    const int size = (int)domain_size(problem, v);
    Value likeliest = 0;
    if (shown != NO_VALUE) {
        put(cell, cell.width / 2, 0, value_rune(problem, v, shown), ROLE_ACCENT);
        return;
    }
    for (Value x = 0; x < size; x++) {
        const double marginal = run_belief(run, v, x).marginal;
        likeliest = marginal > run_belief(run, v, likeliest).marginal ? x : likeliest;
        if (size <= cell.width)
            put(cell, (cell.width - size) / 2 + x, 0,
                marginal > 1e-9 ? value_rune(problem, v, x) : U'·', ROLE_TEXT);
    }
    if (size > cell.width)
        put(cell, cell.width / 2, 0, value_rune(problem, v, likeliest), ROLE_FAINT);
}

/* A Sudoku's blocks are ruled off. Any other grid is one block. */
static bool draw_grid(const Run *run, Pane pane, int columns)
{
    const int rows = (int)run_problem(run)->variable_count / columns;
    const int root = (int)lround(sqrt(columns));
    const int block = rows == columns && root * root == columns ? root : LONGEST_SIDE;
    const int rules = (columns - 1) / block;
    const int room = (pane.inside.width - rules) / columns;
    const int marks = (int)run_problem(run)->largest_domain + 3;
    const int across = room >= marks ? marks : MIN(room, 3);
    const int down = 2 * rows - 1 <= pane.inside.height && across > 3 ? 2 : 1;
    const int width = columns * across + rules;
    const int height = down == 2 ? 2 * rows - 1 : rows + rules;
    if (across < 2 || height > pane.inside.height)
        return false;
    const Canvas board =
        canvas_part(pane.inside, (Rect){(pane.inside.width - width) / 2,
                                        (pane.inside.height - height) / 2, width, height});
    for (int k = 1; k <= rules; k++)
        put_many(board, 0, k * (down == 2 ? 2 * block : block + 1) - 1, width, U'─', ROLE_TEXT);
    for (int k = 1; k <= rules; k++)
        for (int y = 0, x = k * (block * across + 1) - 1; y < height; y++)
            put(board, x, y, cell_at(board, x, y)->rune == U'─' ? U'┼' : U'│', ROLE_TEXT);
    for (int k = 0; k < rows * columns; k++) {
        const int row = k / columns;
        const int column = k % columns;
        draw_cell(canvas_part(board, (Rect){column * across + column / block,
                                            down == 2 ? 2 * row : row + row / block, across, 1}),
                  run, (Variable)k);
    }
    footer_axis(&pane,
                across > 3 ? "an open cell lists what it may still take" : "faint: the likeliest");
    return true;
}

static bool draw_rows(const Run *run, Pane pane, int side)
{
    enum { NAME = 6, ACROSS = 5 };
    const Problem *const problem = run_problem(run);
    const int down = 2 * side <= pane.inside.height ? 2 : 1;
    const int width = NAME + side * ACROSS;
    const int height = down * (side - 1) + 2;
    if (width > pane.inside.width || height > pane.inside.height)
        return false;
    const Canvas board =
        canvas_part(pane.inside, (Rect){(pane.inside.width - width) / 2,
                                        (pane.inside.height - height) / 2, width, height});
    for (Variable v = 0; v < problem->variable_count; v++) {
        const Value shown = run_shown_value(run, v);
        const int y = 1 + down * (int)v;
        put_before(board, NAME - 1, y, fitted_title(problem, v, NAME - 1).text, ROLE_STRONG);
        for (Value x = 0; x < domain_size(problem, v); x++) {
            const double marginal = run_belief(run, v, x).marginal;
            const int middle = NAME + x * ACROSS + ACROSS / 2;
            put_centred(board, middle, 0,
                        text_fitted(label_text(problem, 0, x).text, ACROSS - 1).text, ROLE_STRONG);
            if (shown == NO_VALUE)
                put_centred(board, middle, y, probability_text(marginal).text,
                            marginal * side > 1 ? ROLE_TEXT : ROLE_FAINT);
            else
                put_centred(board, middle, y, x == shown ? "██" : "·",
                            x == shown ? ROLE_ACCENT : ROLE_FAINT);
        }
    }
    footer_axis(&pane, "a column for each value");
    return true;
}

bool draw_board(const Run *run, Pane pane)
{
    const Problem *const problem = run_problem(run);
    const int n = (int)MIN(problem->variable_count, LONGEST_SIDE * LONGEST_SIDE + 1);
    if (is_boolean(problem) || n < 4 || n > LONGEST_SIDE * LONGEST_SIDE)
        return false;
    const int columns = grid_width(problem);
    if (columns > 0)
        return columns <= LONGEST_SIDE && draw_grid(run, pane, columns);
    return common_domain(problem) == n && draw_rows(run, pane, n);
}
