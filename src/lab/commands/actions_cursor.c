/* The arrow keys, which go to the picked panel, and the question "why?". */
#include "lab/commands/actions.h"
#include "lab/state/ranking.h"

static Edge edge_at_cursor(const Lab *lab)
{
    return display_edge(&lab->display, lab->problem, lab->display.clause);
}

static void walk_formula(Lab *lab, Direction direction)
{
    Display *const display = &lab->display;
    display->is_on_line = false;
    if (direction == WALK_UP || direction == WALK_DOWN)
        display->clause = stepped(display->clause, lab->problem->constraint_count, direction);
    else if (edge_at_cursor(lab) != NO_EDGE)
        display->literal =
            stepped(display->literal, arity(lab->problem, display->clause), direction);
    if (direction <= WALK_RIGHT && edge_at_cursor(lab) != NO_EDGE)
        select_variable(lab, variable_at(lab->problem, edge_at_cursor(lab)));
}

/* Like walk_formula, but the cursor also stops on the typed lines between the constraints. */
static void walk_text(Lab *lab, Direction direction)
{
    if (direction == WALK_UP || direction == WALK_DOWN)
        display_walk_lines(&lab->display, lab->problem, direction == WALK_DOWN);
    else if (!cursor_is_on_line(lab))
        walk_formula(lab, direction);
    if (!cursor_is_on_line(lab) && edge_at_cursor(lab) != NO_EDGE)
        select_variable(lab, variable_at(lab->problem, edge_at_cursor(lab)));
}

static void walk_variables(Lab *lab, Direction direction)
{
    const Ranked *const ranks = rank_variables(lab, focused_track(lab));
    const uint32_t rank =
        stepped(rank_of(ranks, selected_variable(lab)), lab->problem->variable_count, direction);
    select_variable(lab, ranks ? ranks[rank].variable : rank);
}

static void walk_clusters(Lab *lab, Direction direction)
{
    const Exact *const exact = lab_exact(lab, focused_track(lab));
    if (exact && exact->is_listed)
        lab->display.cluster = stepped(lab->display.cluster, exact->cluster_count, direction);
}

/* The number that the picked panel points at. */
static Subject subject_in_view(const Lab *lab)
{
    const Run *const run = focused_run(lab);
    const Variable centre = selection_centre(&lab->selection, run);
    if (lab->display.panel == PANEL_MEASURE || lab->display.panel == PANEL_SOLUTIONS)
        return (Subject){ABOUT_COUNT, 0, 0};
    if (lab->display.panel == PANEL_FORMULA && edge_at_cursor(lab) != NO_EDGE)
        return subject_of_message(run, (Passage){edge_at_cursor(lab), WAY_IN});
    if (lab->display.panel == PANEL_AROUND && lab->selection.cursor != NO_EDGE &&
        !lab->selection.follows)
        FOR_EDGES (e, lab->problem, incidence_of(lab->problem, lab->selection.cursor)->constraint)
            if (variable_at(lab->problem, e) == centre)
                return subject_of_message(run, (Passage){e, WAY_IN});
    return subject_of_variable(run, centre);
}

bool do_why(Call call)
{
    Lab *const lab = call.lab;
    Subject subject = subject_in_view(lab);
    if (call.argument.length > 0 &&
        !subject_read(call.argument, focused_run(lab), &subject, call.error))
        return false;
    if (subject.about == ABOUT_BELIEF)
        select_variable(lab, subject.index);
    if (call.argument.length > 0 || lab->display.panel != PANEL_WHY)
        trail_begin(&lab->trail, subject);
    display_pick(&lab->display, PANEL_WHY);
    return true;
}

bool do_walk(Call call)
{
    unsigned direction = 0;
    if (!choice_find(call.command->argument, call.argument, &direction))
        return bad_argument(call);
    selection_walk(&call.lab->selection, focused_run(call.lab), &call.lab->workspace,
                   (Direction)direction);
    call.lab->trail = (WhyTrail){0};
    return true;
}

/* Enter asks why the number at the cursor is what it is. */
static bool walk_list(Call call, Direction direction, void (*walk)(Lab *lab, Direction direction))
{
    if (direction == WALK_ENTER)
        return run_instead(call, "why");
    if (direction != WALK_BACK)
        walk(call.lab, direction);
    return true;
}

bool do_cursor(Call call)
{
    Lab *const lab = call.lab;
    unsigned index = 0;
    if (!choice_find(call.command->argument, call.argument, &index))
        return bad_argument(call);
    const Direction direction = (Direction)index;
    lab->player.has_moved_cursor |= is_user(call.sender);
    /* The measure panel's arrows walk the graph, which a race does not show. So they go to the
     * regret panel instead. */
    if (display_group(&lab->display) == GROUP_RACE && lab->display.panel == PANEL_MEASURE &&
        !call.old.leaves_panels)
        display_pick(&lab->display, PANEL_REGRET);
    switch (panel_row(lab->display.panel)->cursor) {
    case CURSOR_GRAPH: return do_walk(call);
    case CURSOR_FORMULA:
        return walk_list(call, direction,
                         !call.old.skips_lines && lab_shows_lines(lab) ? walk_text : walk_formula);
    case CURSOR_VARIABLES: return walk_list(call, direction, walk_variables);
    case CURSOR_CLUSTERS: return walk_list(call, direction, walk_clusters);
    case CURSOR_WORKING:
        trail_walk(&lab->trail, &lab->selection, focused_run(lab), direction);
        break;
    case CURSOR_REGRET: return walk_regret(call, direction);
    case CURSOR_HISTORY: return walk_history(call, direction);
    case CURSOR_MOVES: return walk_moves(call, direction);
    case CURSOR_DENSITY:
        return (direction != WALK_LEFT && direction != WALK_RIGHT) ||
               run_instead(call, direction == WALK_LEFT ? "alpha down" : "alpha up");
    case CURSOR_CHART:
        return direction == WALK_ENTER ? run_instead(call, "pick")
                                       : experiment_walk(&lab->experiment, direction, call.error);
    }
    return true;
}
