#include "view/figure/labels.h"

#include <math.h>
#include <string.h>

enum { RINGS = 14 };

void occupancy_begin(Occupancy *occupancy, Box box)
{
    occupancy->box = box;
    occupancy->side = larger(
        2, larger((box.right - box.left) / SQUARES_ACROSS, (box.bottom - box.top) / SQUARES_DOWN));
    memset(occupancy->is_taken, 0, sizeof occupancy->is_taken);
}

static int square_at(double distance, double side, int count)
{
    return (int)CLAMP(distance / side, 0, count - 1);
}

static Rect squares_under(const Occupancy *occupancy, Box box)
{
    const Box whole = occupancy->box;
    const int x = square_at(box.left - whole.left, occupancy->side, SQUARES_ACROSS);
    const int y = square_at(box.top - whole.top, occupancy->side, SQUARES_DOWN);
    return (Rect){x, y, square_at(box.right - whole.left, occupancy->side, SQUARES_ACROSS) - x + 1,
                  square_at(box.bottom - whole.top, occupancy->side, SQUARES_DOWN) - y + 1};
}

void occupy_box(Occupancy *occupancy, Box box)
{
    const Rect squares = squares_under(occupancy, box);
    for (int y = squares.y; y < squares.y + squares.height; y++)
        for (int x = squares.x; x < squares.x + squares.width; x++)
            occupancy->is_taken[y][x] = true;
}

void occupy_line(Occupancy *occupancy, Point from, Point to, double width)
{
    const int steps = (int)ceil(distance_between(from, to) / occupancy->side);
    for (int k = 0; k <= steps; k++)
        occupy_box(occupancy,
                   box_around(point_between(from, to, share(k, steps)), width / 2, width / 2));
}

static int count_taken(const Occupancy *occupancy, Box box)
{
    const Rect squares = squares_under(occupancy, box);
    int count = 0;
    for (int y = squares.y; y < squares.y + squares.height; y++)
        for (int x = squares.x; x < squares.x + squares.width; x++)
            count += occupancy->is_taken[y][x];
    return count;
}

static Box kept_inside(Box whole, Point centre, Point size)
{
    return box_around((Point){CLAMP(centre.x, whole.left + size.x / 2, whole.right - size.x / 2),
                              CLAMP(centre.y, whole.top + size.y / 2, whole.bottom - size.y / 2)},
                      size.x / 2, size.y / 2);
}

/* Tries ring after ring around the point, and on each ring these directions in order. */
Box place_label(Occupancy *occupancy, Point at, double clearance, Point size)
{
    static const Point directions[] = {{1, 0},    {1, -0.7}, {1, 0.7},   {0, -1},
                                       {0, 1},    {-1, 0},   {-1, -0.7}, {-1, 0.7},
                                       {0.8, -1}, {0.8, 1},  {-0.8, -1}, {-0.8, 1}};
    Box best = {0};
    int least = INT32_MAX;
    for (int ring = 0; ring < RINGS && least > 0; ring++)
        for (size_t k = 0; k < LENGTH(directions) && least > 0; k++) {
            const double gap = clearance + occupancy->side + 0.05 * ring * (ring + 4) * size.y;
            const Point centre = {at.x + directions[k].x * (gap + size.x / 2),
                                  at.y + directions[k].y * (gap + size.y / 2)};
            const Box box = kept_inside(occupancy->box, centre, size);
            const int taken = count_taken(occupancy, box);
            /* A label that has to cover something should at least stay near its point. */
            const int cost = taken == 0 ? 0 : taken + 2 * ring;
            if (cost < least) {
                least = cost;
                best = box;
            }
        }
    occupy_box(occupancy, best);
    return best;
}
