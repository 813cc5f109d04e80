#include "view/diagrams/wiring.h"

#include "view/diagrams/edge_message.h"
#include "view/widgets/values.h"

enum { LONGEST_NAME = 10 };

static int name_room(const Problem *problem)
{
    return MIN(widest_name(problem, 0, problem->variable_count) + 2, LONGEST_NAME) + 2;
}

bool wants_wiring(const Problem *problem, Canvas canvas)
{
    return problem->family->has_signed_messages &&
           problem->edge_count >= 1.5 * (problem->variable_count + problem->constraint_count) &&
           (int)problem->variable_count < canvas.height &&
           name_room(problem) + 2 * (int)problem->constraint_count <= canvas.width;
}

typedef struct {
    Canvas canvas;
    int left, across, down; /* the first clause's column, and the spacing each way */
} Grid;

static void draw_clause(Scene scene, const Grid *grid, Constraint c)
{
    const Run *const run = scene_run(scene, 0);
    const Problem *const problem = run_problem(run);
    const int x = grid->left + (int)c * grid->across;
    const Role role = constraint_role(run, c);
    int lowest = 0;
    FOR_EDGES (e, problem, c)
        lowest = MAX(lowest, (1 + (int)variable_at(problem, e)) * grid->down);
    put_centred(grid->canvas, x, 0,
                run_violates(run, c) ? "×"
                : grid->across < 3   ? "■"
                                     : phrase(grid->across >= 6 ? "[c%u]" : "%u", c + 1).text,
                role);
    for (int y = 1; y < lowest; y++)
        put(grid->canvas, x, y, U'│', role);
    FOR_EDGES (e, problem, c) {
        const EdgeMessage message = message_on(scene, (Incidence){e, c});
        const int y = (1 + (int)variable_at(problem, e)) * grid->down;
        const Role lit = message.is_passing ? ROLE_CURSOR : run_role(scene, 0);
        put(grid->canvas, x, y, satisfying(problem, e) ? U'●' : U'○',
            message.is_passing || message.level == MESSAGE_STRONG ? lit
            : role == ROLE_TEXT                                   ? ROLE_STRONG
                                                                  : role);
        if (message.level != MESSAGE_NONE)
            put(grid->canvas, x - 1, y,
                message.way == WAY_OUT            ? U'▶'
                : message.level == MESSAGE_STRONG ? U'◀'
                                                  : U'‹',
                lit);
        if (message.level != MESSAGE_NONE && grid->across >= 6)
            put_text(grid->canvas, x + 1, y, message.value.text, lit);
    }
}

void draw_wiring(Scene scene, Pane pane)
{
    const Run *const run = scene_run(scene, 0);
    const int n = (int)run_problem(run)->variable_count;
    const int m = (int)run_problem(run)->constraint_count;
    const int names = name_room(run_problem(run));
    const int across = MIN((pane.inside.width - names) / m, 8);
    const int down = MIN((pane.inside.height - 1) / n, 3);
    const Rect own = {(pane.inside.width - names - across * m) / 2,
                      (pane.inside.height - 1 - n * down) / 2, pane.inside.width,
                      pane.inside.height};
    const Grid grid = {canvas_part(pane.inside, own), names + across / 2, across, down};
    for (Variable v = 0; v < (Variable)n; v++) {
        const bool is_selected = v == selected_variable(scene.lab) && !shows_messages(run);
        const int y = (1 + (int)v) * down;
        put_many(grid.canvas, names, y, across / 2 + across * (m - 1), U'─',
                 is_selected ? run_role(scene, 0) : ROLE_FAINT);
        put_before(grid.canvas, names, y,
                   phrase("(%s)", variable_label(scene, v, LONGEST_NAME).text).text,
                   is_selected ? run_role(scene, 0) : ROLE_STRONG);
    }
    for (Constraint c = 0; c < (Constraint)m; c++)
        draw_clause(scene, &grid, c);
    footer_note(&pane, "●", ROLE_STRONG, "plain");
    footer_note(&pane, "○", ROLE_STRONG, "negated");
    if (shows_messages(run))
        footer_note(&pane, "‹ ◀", run_role(scene, 0), "η above 0, and above 0.5");
}
