/* Finds places for a picture's labels where they cover no data, and no other label. */
#ifndef VIEW_FIGURE_LABELS_H
#define VIEW_FIGURE_LABELS_H

#include "view/figure/surface.h"

enum { SQUARES_ACROSS = 240, SQUARES_DOWN = 160 };

/* A coarse grid over the picture, which notes where something has been painted. */
typedef struct {
    Box box;
    double side; /* of a square */
    bool is_taken[SQUARES_DOWN][SQUARES_ACROSS];
} Occupancy;

void occupancy_begin(Occupancy *occupancy, Box box);
void occupy_box(Occupancy *occupancy, Box box);
void occupy_line(Occupancy *occupancy, Point from, Point to, double width);

/* The nearest free place for a label of this size, at least `clearance` from the point. If none is
 * free, it is the place that covers least. The place is then taken. */
Box place_label(Occupancy *occupancy, Point at, double clearance, Point size);

static inline Box box_around(Point centre, double across, double down)
{
    return (Box){centre.x - across, centre.y - down, centre.x + across, centre.y + down};
}

static inline Point box_centre(Box box)
{
    return (Point){(box.left + box.right) / 2, (box.top + box.bottom) / 2};
}

#endif
