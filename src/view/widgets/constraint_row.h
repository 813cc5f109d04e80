/* One constraint as it is written, and what the assignment has made of it. */
#ifndef VIEW_WIDGETS_CONSTRAINT_ROW_H
#define VIEW_WIDGETS_CONSTRAINT_ROW_H

#include "view/widgets/panel.h"

typedef enum {
    STATUS_OPEN,
    STATUS_SHORTENED,
    STATUS_UNIT,
    STATUS_SATISFIED,
    STATUS_VIOLATED,
    STATUSES
} Status;

/* What the rows of one panel share. */
typedef struct {
    int margin;    /* for the number and the mark */
    bool is_tight; /* no spaces around "∨" */
    bool is_seen[STATUSES];
    bool has_repeat;
} RowStyle;

/* The width of the constraint as it is written, with spaces between its terms. */
int constraint_width(const Run *run, Constraint c);
void draw_constraint(Scene scene, Canvas row, Constraint c, RowStyle *style);
/* Explains the marks that have been drawn. */
void note_constraint_marks(Pane *pane, const Problem *problem, const RowStyle *style);

#endif
