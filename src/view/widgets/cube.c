#include "view/widgets/cube.h"

#include "problem/check.h"
#include "view/widgets/values.h"

enum { MOST_CELLS = 4096, MOST_VARIABLES = 12, LONGEST_NAME = 8 };

Rune cluster_letter(uint32_t cluster)
{
    return cluster < 26 ? 'A' + cluster : cluster < 52 ? 'a' + cluster - 26 : '+';
}

static int name_width(const Problem *problem, Variable v)
{
    return MIN(text_width(variable_title(problem, v).text), LONGEST_NAME);
}

static Cube measure(const Problem *problem, uint32_t split, int cell_width, bool has_labels)
{
    Cube cube = {.split = split, .rows = 1, .columns = 1, .cell_width = cell_width};
    int across = 0;
    int widest = 0;
    for (Variable v = 0; v < problem->variable_count; v++) {
        int *const count = v < split ? &cube.rows : &cube.columns;
        *count = MIN(*count * domain_size(problem, v), MOST_CELLS + 1);
        across += v < split ? name_width(problem, v) + 1 : 0;
        widest = MAX(widest, v < split ? 0 : name_width(problem, v) + 1);
    }
    cube.left = has_labels ? across + widest : 0;
    cube.top = has_labels ? (int)(problem->variable_count - split) : 0;
    cube.width = cube.left + (cube.columns - 1) * cell_width + 1;
    cube.height = cube.top + cube.rows;
    return cube;
}

/* Labels matter most, then room between the cells, then a shape about as wide as it is high. */
Cube cube_for(const Problem *problem, int width, int height)
{
    const uint32_t n = problem->variable_count;
    for (int choice = 0; n <= MOST_VARIABLES && choice < 6; choice++)
        for (uint32_t split = n / 2 + 1; split-- > 0;) {
            const Cube cube = measure(problem, split, 3 - choice % 3, choice < 3);
            if (cube.width <= width && cube.height <= height &&
                cube.rows * cube.columns <= MOST_CELLS && split + 2 >= n / 2 &&
                (choice % 3 > 0 || cube.columns <= 8))
                return cube;
        }
    return (Cube){0};
}

/* Sets the values of variables `first` to `end` − 1 to the `place`-th word of the reflected Gray
 * code. A digit counts down whenever the digits before it form an odd number. */
static void gray_values(const Problem *problem, Variable first, Variable end, int place,
                        Value *values)
{
    for (Variable v = end; v-- > first;) {
        const int size = domain_size(problem, v);
        const int digit = place % size;
        place /= size;
        values[v] = (Value)(place % 2 ? size - 1 - digit : digit);
    }
}

static void draw_labels(const Cube *cube, const Problem *problem, Canvas canvas)
{
    const uint32_t n = problem->variable_count;
    Value values[MOST_VARIABLES];
    int x = 0;
    for (Variable v = 0; v < cube->split; v++) {
        const int end = put_text(canvas, x, cube->top - 1,
                                 fitted_title(problem, v, LONGEST_NAME).text, ROLE_TEXT);
        for (int row = 0; row < cube->rows; row++) {
            gray_values(problem, 0, cube->split, row, values);
            put(canvas, end - 1, cube->top + row, value_rune(problem, v, values[v]), ROLE_FAINT);
        }
        x = end + 1;
    }
    for (Variable v = cube->split; v < n; v++) {
        const int y = (int)(v - cube->split);
        put_before(canvas, cube->left - 1, y, fitted_title(problem, v, LONGEST_NAME).text,
                   ROLE_TEXT);
        for (int column = 0; column < cube->columns; column++) {
            gray_values(problem, cube->split, n, column, values);
            put(canvas, cube->left + column * cube->cell_width, y,
                value_rune(problem, v, values[v]), ROLE_FAINT);
        }
    }
}

bool draw_cube(const Cube *cube, const Exact *exact, bool has_letters, Canvas canvas)
{
    const Problem *const problem = exact->problem;
    Value values[MOST_VARIABLES];
    bool has_loss = false;
    if (cube->top > 0)
        draw_labels(cube, problem, canvas);
    for (int place = 0; place < cube->rows * cube->columns; place++) {
        const int x = cube->left + place % cube->columns * cube->cell_width;
        const int y = cube->top + place / cube->columns;
        gray_values(problem, 0, cube->split, place / cube->columns, values);
        gray_values(problem, cube->split, problem->variable_count, place % cube->columns, values);
        bool is_cut = false;
        for (Variable v = 0; v < problem->variable_count; v++)
            is_cut |= !exact->allowed[slot(problem, v) + values[v]];
        if (!check_solution(problem, values)) {
            put(canvas, x, y, is_cut ? U'░' : U'·', ROLE_FAINT);
        } else if (is_cut) {
            put(canvas, x, y, U'×', ROLE_BAD);
            has_loss = true;
        } else {
            const uint32_t cluster = exact->cluster_of[exact_find(exact, values)];
            put(canvas, x, y, has_letters ? cluster_letter(cluster) : U'●',
                series_role(has_letters ? cluster : 0));
        }
    }
    return has_loss;
}
