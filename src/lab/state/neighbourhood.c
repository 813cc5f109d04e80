#include "lab/state/neighbourhood.h"

#include <stdlib.h>
#include <string.h>

#include "run/report.h"

bool workspace_create(Workspace *workspace, const Problem *problem, Pool *pool)
{
    *workspace = (Workspace){POOL_SCRATCH(pool, Ranked, MIN(problem->variable_count, MOST_RANKED)),

                             POOL_SCRATCH(pool, Arm, problem->largest_degree),
                             POOL_SCRATCH(pool, uint32_t, problem->largest_domain)};
    return !pool->failed;
}

Variable selection_centre(const Selection *selection, const Run *run)
{
    if (!selection->follows)
        return selection->centre;
    if (run_event(run)->kind == STEP_MESSAGE)
        return variable_at(run_problem(run), run_event(run)->passage.edge);
    if (run_outcome(run)->contradicted != NO_VARIABLE)
        return run_outcome(run)->contradicted;
    if (run_assignment(run)->conflict != NO_CONSTRAINT &&
        arity(run_problem(run), run_assignment(run)->conflict) > 0)
        return variable_at(run_problem(run),
                           run_problem(run)->first_edge[run_assignment(run)->conflict]);
    if (run_plan(run)->is_pending && run_plan(run)->count > 0)
        return run_plan(run)->choices[0].variable;
    return run_last_moved(run) != NO_VARIABLE ? run_last_moved(run) : selection->centre;
}

static ConstraintState constraint_state(const Run *run, Variable centre, Incidence at)
{
    const Partial *const partial = run_assignment(run);
    if (run_violates(run, at.constraint))
        return CONSTRAINT_VIOLATED;
    if (run_is_solved(run)) /* whitening looks at satisfied constraints too */
        return CONSTRAINT_LIVE;
    /* A clause that only the centre satisfies still constrains it, so it is shown as live. */
    const bool centre_satisfies = kind_of(run_problem(run), at.constraint)->is_disjunction &&
                                  partial->value[centre] == satisfying(run_problem(run), at.edge);
    return partial->satisfiers[at.constraint] > (uint32_t)centre_satisfies ? CONSTRAINT_SATISFIED
                                                                           : CONSTRAINT_LIVE;
}

static int compare_arms(const void *first, const void *second)
{
    const Arm *const a = first;
    const Arm *const b = second;
    if (a->side != b->side)
        return a->side < b->side ? -1 : 1;
    if (a->state != b->state)
        return a->state < b->state ? -1 : 1;
    if (a->signal.strength != b->signal.strength)
        return a->signal.strength > b->signal.strength ? -1 : 1;
    return a->signal.at.edge < b->signal.at.edge ? -1 : 1;
}

Neighbourhood neighbourhood_of(const Run *run, Variable centre, const Workspace *workspace)
{
    const Problem *const problem = run_problem(run);
    const uint32_t count = degree(problem, centre);
    uint32_t on_left = 0;
    const Incidence *const incidences = problem->incidences + incidence_span(problem, centre).first;
    for (uint32_t k = 0; k < count; k++) {
        const Signal signal = run_incoming(run, incidences + k, workspace->objections);
        const bool is_right = kind_of(problem, signal.at.constraint)->is_disjunction
                                  ? satisfying(problem, signal.at.edge)
                                  : k % 2;
        workspace->arms[k] = (Arm){signal, is_right ? SIDE_RIGHT : SIDE_LEFT,
                                   constraint_state(run, centre, signal.at)};
        on_left += !is_right;
    }
    qsort(workspace->arms, count, sizeof(Arm), compare_arms);
    return (Neighbourhood){
        centre, {workspace->arms, workspace->arms + on_left}, {on_left, count - on_left}};
}

uint32_t leaf_count(const Problem *problem, const Arm *arm)
{
    return arity(problem, arm->signal.at.constraint) - 1;
}

Edge leaf_edge(const Problem *problem, const Arm *arm, uint32_t leaf)
{
    const Edge e = problem->first_edge[arm->signal.at.constraint] + leaf;
    return e < arm->signal.at.edge ? e : e + 1;
}

bool find_leaf(const Problem *problem, const Arm *arm, Edge cursor, uint32_t *leaf)
{
    const Incidence at = arm->signal.at;
    if (cursor == at.edge || cursor < problem->first_edge[at.constraint] ||
        cursor >= problem->first_edge[at.constraint + 1])
        return false;
    *leaf = cursor - problem->first_edge[at.constraint] - (cursor > at.edge);
    return true;
}

void selection_go_to(Selection *selection, const Run *run, Variable v)
{
    if (selection->trail_length == TRAIL_LENGTH)
        memmove(selection->trail, selection->trail + 1,
                --selection->trail_length * sizeof(Variable));
    selection->trail[selection->trail_length++] = selection_centre(selection, run);
    selection->follows = false;
    selection->centre = v;
    selection->cursor = NO_EDGE;
}

/* The leaves of one side around the cursor, top to bottom. Each is NO_EDGE where there is none. */
typedef struct {
    Edge first, above, below;
    bool has_cursor;
} Surroundings;

static Surroundings look_around(const Problem *problem, const Neighbourhood *around, Side side,
                                Edge cursor)
{
    Surroundings found = {NO_EDGE, NO_EDGE, NO_EDGE, false};
    for (const Arm *arm = around->arms[side]; arm < around->arms[side] + around->count[side]; arm++)
        for (uint32_t leaf = 0; leaf < leaf_count(problem, arm) && found.below == NO_EDGE; leaf++) {
            const Edge e = leaf_edge(problem, arm, leaf);
            found.first = found.first == NO_EDGE ? e : found.first;
            if (e == cursor)
                found.has_cursor = true;
            else
                *(found.has_cursor ? &found.below : &found.above) = e;
        }
    return found;
}

void selection_walk(Selection *selection, const Run *run, const Workspace *workspace,
                    Direction direction)
{
    const Problem *const problem = run_problem(run);
    const uint32_t n = problem->variable_count;
    selection->centre = selection_centre(selection, run);
    selection->follows = false;

    const Neighbourhood around = neighbourhood_of(run, selection->centre, workspace);
    const Surroundings sides[] = {look_around(problem, &around, SIDE_LEFT, selection->cursor),
                                  look_around(problem, &around, SIDE_RIGHT, selection->cursor)};
    const Side side = sides[SIDE_RIGHT].has_cursor ? SIDE_RIGHT : SIDE_LEFT;
    const Side heading = direction == WALK_RIGHT ? SIDE_RIGHT : SIDE_LEFT;
    const bool is_on_leaf = sides[side].has_cursor;

    if (direction == WALK_BACK) {
        selection->centre = !is_on_leaf && selection->trail_length > 0
                                ? selection->trail[--selection->trail_length]
                                : selection->centre;
        selection->cursor = NO_EDGE;
    } else if (direction == WALK_UP || direction == WALK_DOWN) {
        const Edge next = direction == WALK_UP ? sides[side].above : sides[side].below;
        if (!is_on_leaf)
            selection_go_to(selection, run,
                            (selection->centre + (direction == WALK_UP ? n - 1 : 1)) % n);
        else if (next != NO_EDGE)
            selection->cursor = next;
    } else if (is_on_leaf && (direction == WALK_ENTER || heading == side)) {
        selection_go_to(selection, run, variable_at(problem, selection->cursor));
    } else if (direction != WALK_ENTER) {
        selection->cursor = is_on_leaf ? NO_EDGE : sides[heading].first;
    }
}
