/* A variable's constraints as the screen lays them out, and a cursor that walks among them. */
#ifndef LAB_STATE_NEIGHBOURHOOD_H
#define LAB_STATE_NEIGHBOURHOOD_H

#include "base/choices.h"
#include "run/report.h"

/* Clauses that want the variable false lie on the left, and those that want it true on the right.
 * Other constraints alternate between the sides. Each constraint is an "arm" of the variable. */
typedef enum { SIDE_LEFT, SIDE_RIGHT } Side;

typedef enum { CONSTRAINT_VIOLATED, CONSTRAINT_LIVE, CONSTRAINT_SATISFIED } ConstraintState;

typedef struct {
    Signal signal;
    Side side;
    ConstraintState state;
} Arm;

typedef struct {
    Variable centre;
    const Arm *arms[2]; /* by side, the strongest first */
    uint32_t count[2];
} Neighbourhood;

enum { MOST_RANKED = 20000 };

typedef struct {
    Variable variable;
    double key;
    const char *name;
} Ranked;

/* Memory for one neighbourhood, and one ranking of the variables, at a time. */
typedef struct {
    Ranked *ranks;

    Arm *arms;
    uint32_t *objections;
} Workspace;

#define DIRECTIONS(X)                                                                              \
    X(WALK_LEFT, "left")                                                                           \
    X(WALK_RIGHT, "right")                                                                         \
    X(WALK_UP, "up")                                                                               \
    X(WALK_DOWN, "down")                                                                           \
    X(WALK_ENTER, "enter")                                                                         \
    X(WALK_BACK, "back")

typedef enum { DIRECTIONS(AS_ENUMERATOR) } Direction;

enum { TRAIL_LENGTH = 64 };

typedef struct {
    bool follows; /* the centre is whichever variable is moving */
    Variable centre;
    Edge cursor; /* joins a constraint of the centre to the neighbour picked out; or NO_EDGE */
    Variable trail[TRAIL_LENGTH];
    uint32_t trail_length;
} Selection;

bool workspace_create(Workspace *workspace, const Problem *problem, Pool *pool);

Variable selection_centre(const Selection *selection, const Run *run);
Neighbourhood neighbourhood_of(const Run *run, Variable centre, const Workspace *workspace);

/* An arm's leaves are the edges to its other variables. */
uint32_t leaf_count(const Problem *problem, const Arm *arm);
Edge leaf_edge(const Problem *problem, const Arm *arm, uint32_t leaf);
/* False if the cursor is not on this arm. */
bool find_leaf(const Problem *problem, const Arm *arm, Edge cursor, uint32_t *leaf);

void selection_go_to(Selection *selection, const Run *run, Variable v);
void selection_walk(Selection *selection, const Run *run, const Workspace *workspace,
                    Direction direction);

/* The place before `place` for up or left, and otherwise the next. It wraps around at `count`. */
static inline uint32_t stepped(uint32_t place, uint32_t count, Direction direction)
{
    return count == 0 ? 0
                      : (MIN(place, count - 1) +
                         (direction == WALK_UP || direction == WALK_LEFT ? count - 1 : 1)) %
                            count;
}

#endif
