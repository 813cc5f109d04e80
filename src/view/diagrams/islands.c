#include "view/diagrams/islands.h"

#include "view/diagrams/nodes.h"
#include "view/widgets/cube.h"

#define GOLDEN_ANGLE 2.399963229728653
#define LEAST_RADIUS 0.55

enum { MOST_ISLANDS = 26, SPIRAL_POINTS = 500 };

typedef struct {
    Disc discs[MOST_ISLANDS];
    uint32_t count;
    Point size;   /* of the diagram */
    double scale; /* the radius of a cluster of one solution */
} Map;

static bool is_clear(const Map *map, Disc disc, double gap)
{
    for (uint32_t k = 0; k < map->count; k++)
        if (distance_between(disc.centre, map->discs[k].centre) <
            disc.radius + map->discs[k].radius + gap)
            return false;
    return fabs(disc.centre.x - map->size.x / 2) + disc.radius + 0.5 <= map->size.x / 2 &&
           fabs(disc.centre.y - map->size.y / 2) + disc.radius + 0.5 <= map->size.y / 2;
}

/* Adds a cluster at the first free point of a spiral, which starts at `start` and ends `reach`
 * away. False if there is none. */
static bool add_island(Map *map, uint32_t solutions, Point start, Point reach, double gap)
{
    Disc disc = {.radius = larger(map->scale * sqrt(solutions), LEAST_RADIUS)};
    for (int k = 0; k < SPIRAL_POINTS; k++) {
        const double out = sqrt(share(k, SPIRAL_POINTS));
        disc.centre = (Point){start.x + out * reach.x * cos(k * GOLDEN_ANGLE),
                              start.y + out * reach.y * sin(k * GOLDEN_ANGLE)};
        if (is_clear(map, disc, gap)) {
            map->discs[map->count++] = disc;
            return true;
        }
    }
    return false;
}

/* The largest clusters, at the largest scale at which they fit. On a very small canvas some are
 * left out even at the smallest scale. */
static Map map_of(const Exact *exact, Point size)
{
    const uint32_t wanted = MIN(exact->cluster_count, MOST_ISLANDS);
    const Point middle = {size.x / 2, size.y / 2};
    Map map = {.size = size};
    if (wanted == 0)
        return map;
    map.scale = smaller(sqrt(0.12 * size.x * size.y / exact->count),
                        0.42 * smaller(size.x, size.y) / sqrt(exact->clusters[0].size));
    for (int tries = 0; tries < 8 && map.count < wanted; tries++) {
        map.scale *= tries > 0 ? 0.85 : 1;
        map.count = 0;
        while (map.count < wanted &&
               add_island(&map, exact->clusters[map.count].size, middle, middle, 2.2)) {
        }
    }
    return map;
}

/* The earlier cluster that holds cluster k, or UINT32_MAX. */
static uint32_t origin_of(const Exact *before, const Exact *exact, uint32_t k)
{
    const uint32_t solution = exact_find(before, exact_solution(exact, exact->clusters[k].first));
    return solution == UINT32_MAX ? solution : before->cluster_of[solution];
}

static Map map_within(const Map *old, const Exact *before, const Exact *exact)
{
    const Point middle = {old->size.x / 2, old->size.y / 2};
    Map map = {.size = old->size, .scale = old->scale};
    for (uint32_t k = 0; k < MIN(exact->cluster_count, MOST_ISLANDS) && map.count == k; k++) {
        const uint32_t origin = origin_of(before, exact, k);
        const Disc home = origin < old->count ? old->discs[origin] : (Disc){{1, 1}, 0};
        const double reach = 1.5 * home.radius + 3;
        if (!add_island(&map, exact->clusters[k].size, home.centre, (Point){reach, reach}, 0.9))
            add_island(&map, exact->clusters[k].size, middle, middle, 0.9);
    }
    return map;
}

static void put_ring(const Plot *cells, Disc disc, Pen pen)
{
    enum { PIECES = 48 };
    Point last = {disc.centre.x + disc.radius, disc.centre.y};
    for (int k = 1; k <= PIECES && disc.radius > 1; k++) {
        const Point next = {disc.centre.x + disc.radius * cos(TURN * k / PIECES),
                            disc.centre.y + disc.radius * sin(TURN * k / PIECES)};
        plot_line(cells, last, next, pen);
        last = next;
    }
}

/* In cells, a frozen island is filled in, and any other is a ring. */
static void draw_island(const Plot *plot, Disc disc, uint32_t k, uint32_t solutions, bool is_frozen)
{
    const Plot cells = cells_only(*plot);
    const Pen pen = {series_role(k), STROKE_THIN};
    const Tint fill = {pen.role, is_frozen ? 0.85 : 0.3};
    const Phrase letter = phrase("%c", (char)cluster_letter(k));
    const Phrase name = disc.radius >= 3.5 ? phrase("%s %u", letter.text, solutions) : letter;
    Sketch *const sketch = plot->area.sketch;
    sketch_add(sketch,
               (Shape){SHAPE_CIRCLE, disc.centre, .pen = pen, .fill = fill, .size = disc.radius},
               "");
    if (is_frozen)
        sketch_add(sketch,
                   (Shape){SHAPE_CIRCLE, disc.centre, .pen = {ROLE_TEXT, STROKE_THIN},
                           .fill = NO_FILL, .size = disc.radius + 0.3},
                   "");
    sketch_name(sketch, (Disc){disc.centre, smaller(disc.radius, 4)}, name.text, fill);

    for (int ring = 0; ring < (is_frozen ? 3 * disc.radius : 1); ring++)
        put_ring(&cells, (Disc){disc.centre, disc.radius - ring / 3.0}, pen);
    put_centred(cells.area, plot_column(plot, disc.centre.x), plot_row(plot, disc.centre.y),
                phrase("%s%s", name.text, is_frozen ? "◎" : "").text, pen.role);
}

void draw_islands(Scene scene, const Exact *exact, Canvas canvas, Pane *pane)
{
    const Exact *before = exact_at_first(&scene.lab->exact_cache);
    if (!before || before->count <= exact->count)
        before = exact;
    const Plot plot = plot_diagram(canvas);
    const Plot cells = cells_only(plot);
    const Map old = map_of(before, (Point){canvas.width, 2 * canvas.height});
    const Map map = before == exact ? old : map_within(&old, before, exact);
    const Pen faint = {ROLE_FAINT, STROKE_DASHED};
    for (uint32_t k = 0; before != exact && k < old.count; k++) {
        sketch_add(canvas.sketch,
                   (Shape){SHAPE_CIRCLE, old.discs[k].centre, .pen = faint, .fill = NO_FILL,
                           .size = old.discs[k].radius},
                   "");
        put_ring(&cells, old.discs[k], (Pen){ROLE_FAINT, STROKE_DOTTED});
    }
    bool has_frozen = false;
    for (uint32_t k = 0; k < map.count; k++) {
        /* A fixed variable is in every core, and does not count. */
        const bool is_frozen =
            exact->clusters[k].core > fixed_count(run_assignment(scene_run(scene, 0))) &&
            !is_hidden(scene, TOPIC_FROZEN);
        draw_island(&plot, map.discs[k], k, exact->clusters[k].size, is_frozen);
        has_frozen |= is_frozen;
    }
    if (map.count < exact->cluster_count)
        footer_note(pane, "", ROLE_TEXT, phrase("the %u largest", map.count).text);
    if (has_frozen)
        footer_note(pane, "◎", ROLE_TEXT, "frozen");
    if (before != exact)
        footer_note(pane, "┄", ROLE_FAINT, phrase("%.0f at first", before->count).text);
    if (map.count > 0)
        footer_note(pane, "", ROLE_TEXT,
                    map.discs[map.count - 1].radius > LEAST_RADIUS
                        ? "area = solutions"
                        : "area = solutions, but for dots");
}
