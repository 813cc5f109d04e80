/* How variables, constraints and edges look in a picture of a graph. All sizes are in columns. */
#ifndef VIEW_DIAGRAMS_NODES_H
#define VIEW_DIAGRAMS_NODES_H

#include "view/draw/sketch.h"
#include "view/widgets/panel.h"

typedef struct {
    Point centre;
    double radius;
} Disc;

/* A circle. A Boolean variable is shaded by its bias, and any other is a pie of its beliefs. A
 * fixed variable is solid, and a frozen one has a second ring. `name` may be empty. It goes inside
 * the circle if it fits there, and otherwise beside it. */
void sketch_variable(Scene scene, Sketch *sketch, Variable v, Disc disc, const char *name);
/* Is a solution being whitened, so that its jokers are drawn pale? */
bool pales_jokers(Scene scene);
/* A square, in a role that constraint_role gives. It is crossed if it is violated. Its name is left
 * out unless it fits. */
void sketch_constraint(const Problem *problem, Sketch *sketch, Constraint c, Role role, Disc disc);
/* A ring around the node that has the cursor. */
void sketch_cursor(Sketch *sketch, Disc disc);
/* Does the text fit inside the circle? */
bool fits_inside(Disc disc, const char *name);
void sketch_name(Sketch *sketch, Disc disc, const char *name, Tint behind);

/* A link that is as thick as its message, from 0 to 1, and dashed for a negated literal. `role` is
 * that of its constraint. */
Shape edge_shape(const Problem *problem, Edge e, Role role, double strength, Point from, Point to);

/* Explains those of the marks above that can occur now. */
void footer_nodes(Pane *pane, Scene scene);

#endif
