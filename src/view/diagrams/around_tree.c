#include "view/diagrams/around_tree.h"

#include "view/diagrams/nodes.h"
#include "view/widgets/values.h"

#define FINEST_PITCH 0.62 /* the least height for one of the outermost variables */

enum { MOST_LEVELS = 3, MOST_FAN = 4, MOST_OTHERS = 4, LONGEST_NAME = 12, MOST_NUMBERS_READ = 400 };

typedef struct {
    Scene scene;
    const Run *run;
    Sketch *sketch;
    bool draws_nodes; /* the edges are drawn in a first pass, so that the nodes cover them */
    double middle, direction; /* x of the centre; and −1 on the left, 1 on the right */
    double zoom;              /* of the first level's text, where there is room to spare */
    int levels;
    /* By level, the distances from the centre. */
    double to_constraint[MOST_LEVELS], to_variable[MOST_LEVELS];
} Tree;

/* A variable, with the band of heights that its branches may take. */
typedef struct {
    Variable variable;
    Constraint inner; /* through which it was reached */
    Point at;
    Range band;
} Stem;

static Point place_at(const Tree *tree, double distance, Range band)
{
    return (Point){tree->middle + tree->direction * distance, (band.low + band.high) / 2};
}

/* Part k of `count` equal parts, counted from the top. */
static Range part_of(Range band, double k, double count)
{
    const double height = (band.high - band.low) / count;
    return (Range){band.high - (k + 1) * height, band.high - k * height};
}

static double strength_shown(const Tree *tree, Signal signal)
{
    return is_hidden(tree->scene, TOPIC_MESSAGES) ? NAN : signal.strength;
}

/* What a variable tells a constraint. One that is fixed for good tells nothing new. */
static Signal outgoing(const Tree *tree, Incidence at, Role role)
{
    Signal signal = run_outgoing(tree->run, at);
    const bool is_settled = !run_is_free(tree->run, variable_at(run_problem(tree->run), at.edge)) &&
                            !run_has_values(tree->run);
    signal.strength = is_settled || role == ROLE_FAINT ? NAN : strength_shown(tree, signal);
    return signal;
}

static void add_branch(const Tree *tree, Signal signal, Role role, Point from, Point to,
                       double scale)
{
    if (tree->draws_nodes)
        return;
    Shape branch =
        edge_shape(run_problem(tree->run), signal.at.edge, role, signal.strength, from, to);
    branch.kind = SHAPE_BRANCH;
    branch.size *= scale;
    sketch_add(tree->sketch, branch, "");
}

/* Keeps the `fan` strongest messages to the stem's variable, and returns how many there are. */
static int strongest(const Tree *tree, const Stem *stem, int fan, Signal *best)
{
    const Problem *const problem = run_problem(tree->run);
    /* A message has a number for each value. To keep a frame quick, only so many numbers are read.
     */
    int budget = MOST_NUMBERS_READ;
    int count = 0;
    FOR_INCIDENCES (at, problem, stem->variable) {
        if (budget <= 0)
            break;
        budget -= (int)domain_size(problem, stem->variable);
        if (at->constraint == stem->inner ||
            (!is_live(run_assignment(tree->run), at->constraint) && !run_is_solved(tree->run)))
            continue;
        Signal signal = run_incoming(tree->run, at, tree->scene.lab->workspace.objections);
        signal.strength = strength_shown(tree, signal);
        int place = count;
        for (; place > 0 && signal.strength > best[place - 1].strength; place--)
            if (place < fan)
                best[place] = best[place - 1];
        if (place < fan)
            best[place] = signal;
        count = MIN(count + 1, fan);
    }
    return count;
}

static double others_of(const Problem *problem)
{
    return CLAMP(problem->largest_arity, 2, MOST_OTHERS + 1) - 1;
}

/* The levels after the first, which have no names or numbers. */
static void add_outer_level(const Tree *tree, const Stem *stem, int level)
{
    const Problem *const problem = run_problem(tree->run);
    if (level >= tree->levels ||
        (!run_is_free(tree->run, stem->variable) && !run_is_solved(tree->run)))
        return;
    const double height = stem->band.high - stem->band.low;
    const double each = FINEST_PITCH * pow(others_of(problem), tree->levels - level);
    const double step = tree->to_variable[level] - tree->to_variable[level - 1];
    Signal best[MOST_FAN];
    const int count = strongest(
        tree, stem,
        (int)CLAMP(height / each, 1, level + 1 < tree->levels || step < 9 ? 2 : MOST_FAN), best);
    for (int k = 0; k < count; k++) {
        const Constraint c = best[k].at.constraint;
        const Range band = part_of(stem->band, k, count);
        const Point square = place_at(tree, tree->to_constraint[level], band);
        const uint32_t others = MIN(arity(problem, c) - 1, MOST_OTHERS);
        const double radius = CLAMP(0.4 * (band.high - band.low) / MAX(others, 1), 0.25, 0.65);
        const Role role = run_violates(tree->run, c) ? ROLE_BAD : ROLE_TEXT;
        add_branch(tree, best[k], role, square, stem->at, 0.7);
        for (uint32_t leaf = 0; leaf < others; leaf++) {
            const Edge e = leaf_edge(problem, &(Arm){.signal = best[k]}, leaf);
            const Range own = part_of(band, leaf, others);
            const Stem outer = {variable_at(problem, e), c,
                                place_at(tree, tree->to_variable[level], own), own};
            add_branch(tree, outgoing(tree, (Incidence){e, c}, role), role, outer.at, square, 0.5);
            add_outer_level(tree, &outer, level + 1);
            if (tree->draws_nodes)
                sketch_variable(tree->scene, tree->sketch, outer.variable, (Disc){outer.at, radius},
                                "");
        }
        if (tree->draws_nodes)
            sketch_constraint(problem, tree->sketch, c, role,
                              (Disc){square, larger(0.7 * radius, 0.28)});
    }
}

/* The name and the message stand above the edge. */
static void add_neighbour(const Tree *tree, const Stem *stem, Signal signal)
{
    const Selection *const selection = &tree->scene.lab->selection;
    const Disc disc = {stem->at, CLAMP(0.3 * (stem->band.high - stem->band.low), 0.62, 1.5)};
    const Problem *const problem = run_problem(tree->run);
    /* A message that names a value would read oddly after "v1=2". */
    const Phrase name = isfinite(signal.strength) && !problem->family->has_signed_messages
                            ? fitted_title(problem, stem->variable, LONGEST_NAME)
                            : variable_label(tree->scene, stem->variable, LONGEST_NAME);
    const bool is_inside = is_small(problem) && fits_inside(disc, name.text);
    const bool has_cursor = signal.at.edge == selection->cursor && !selection->follows;
    Phrase text = is_inside ? (Phrase){0} : name;
    if (isfinite(signal.strength))
        phrase_join(&text, "  ", signal_text(problem, signal, "=").text);
    sketch_variable(tree->scene, tree->sketch, stem->variable, disc, is_inside ? name.text : "");
    if (has_cursor)
        sketch_cursor(tree->sketch, disc);
    sketch_add(tree->sketch,
               (Shape){SHAPE_TEXT,
                       {stem->at.x - tree->direction * (disc.radius + 0.5),
                        stem->at.y + 0.95 * tree->zoom},
                       .pen.role = has_cursor ? ROLE_STRONG : ROLE_TEXT,
                       .size = 0.76 * tree->zoom,
                       .anchor = tree->direction > 0 ? ANCHOR_END : ANCHOR_START},
               text.text);
}

static void add_arm(const Tree *tree, const Placement *place, Range band, Point centre)
{
    const Problem *const problem = run_problem(tree->run);
    const Constraint c = place->arm->signal.at.constraint;
    const Disc square = {place_at(tree, tree->to_constraint[0], band),
                         problem->constraint_count < 100
                             ? CLAMP(0.35 * (band.high - band.low), 0.55, 1.3)
                             : 0.55 * tree->zoom};
    const uint32_t leaves = MIN(leaf_count(problem, place->arm), (uint32_t)place->rows);
    Signal signal = place->arm->signal;
    signal.strength =
        place->arm->state == CONSTRAINT_SATISFIED ? NAN : strength_shown(tree, signal);
    const Role role = arm_role(place->arm);
    add_branch(tree, signal, role, square.centre, centre, 1.2);
    for (uint32_t row = 0; row < leaves; row++) {
        const Incidence at = {leaf_edge(problem, place->arm, place->first_leaf + row), c};
        const Range own = part_of(band, row, leaves);
        const Stem stem = {variable_at(problem, at.edge), c,
                           place_at(tree, tree->to_variable[0], own), own};
        /* The edge turns early, and then runs level under the name. */
        const Point bend =
            place_at(tree, tree->to_constraint[0] + 2.5 * tree->zoom * tree->zoom, own);
        add_branch(tree, outgoing(tree, at, role), role, bend, square.centre, 0.7);
        add_branch(tree, outgoing(tree, at, role), role, bend, stem.at, 0.7);
        if (place->arm->state != CONSTRAINT_SATISFIED)
            add_outer_level(tree, &stem, 1);
        if (tree->draws_nodes)
            add_neighbour(tree, &stem, outgoing(tree, at, role));
    }
    if (!tree->draws_nodes)
        return;
    /* The message stands on the side to which the edge does not bend. */
    const bool is_named = tree->to_constraint[0] >= 15 * tree->zoom &&
                          problem->constraint_count >= 100 && !problem->family->has_plain_edges;
    const double rise =
        (square.radius + 0.75 * tree->zoom) * (square.centre.y < centre.y - 1 ? -1 : 1);
    Phrase text = is_named ? phrase("c%u", c + 1) : (Phrase){0};
    if (isfinite(signal.strength))
        phrase_join(&text, "  ", signal_text(problem, signal, "≠").text);
    if (leaves < leaf_count(problem, place->arm))
        phrase_join(&text, " ", phrase("+%u", leaf_count(problem, place->arm) - leaves).text);
    sketch_constraint(problem, tree->sketch, c, role, square);
    sketch_add(tree->sketch,
               (Shape){SHAPE_TEXT,
                       {square.centre.x + tree->direction * 0.5, square.centre.y + rise},
                       .pen.role = signal.strength >= 0.5 ? ROLE_STRONG : ROLE_TEXT,
                       .size = 0.8 * tree->zoom,
                       .anchor = tree->direction > 0 ? ANCHOR_END : ANCHOR_START},
               text.text);
}

static int count_rows(const Placements *placed)
{
    int rows = 0;
    for (int k = 0; k < placed->count; k++)
        rows += placed->arms[k].rows;
    return rows;
}

/* The first level gets the room that its names and numbers need, and the others share the rest. */
static void share_width(Tree *tree, double half, double pitch)
{
    const Problem *const problem = run_problem(tree->run);
    const double others = others_of(problem);
    tree->zoom = CLAMP(smaller(pitch / 3.5, half / 38), 1, 1.6);
    const double for_names =
        4.5 + 0.75 * tree->zoom *
                  (MIN(widest_name(problem, problem->variable_count - 1, problem->variable_count),
                       LONGEST_NAME) +
                   (problem->family->has_signed_messages ? 6 : 9));
    tree->to_constraint[0] = larger(0.27 * half, smaller(7.5, half - for_names));
    tree->to_variable[0] =
        smaller(tree->to_constraint[0] + larger(for_names, 0.27 * half), half - 1);
    const double rest = half - tree->to_variable[0];
    tree->levels = rest < 3.5                                                    ? 1
                   : rest >= 12 && pitch >= 1.5 * FINEST_PITCH * others * others ? 3
                                                                                 : 2;
    for (int level = 1; level < tree->levels; level++) {
        const double step = rest / (tree->levels - 1);
        tree->to_constraint[level] = tree->to_variable[level - 1] + 0.55 * step;
        tree->to_variable[level] = tree->to_variable[level - 1] + step;
    }
}

/* Reinforcement's pull comes as an arrow from above. */
static void add_pull(const Tree *tree, Variable v, Disc centre)
{
    const Signal pull = run_pull(tree->run, v);
    const Point tip = {centre.centre.x, centre.centre.y + centre.radius + 0.3};
    const Point tail = {tip.x, tip.y + 3};
    const Tint tint = {ROLE_RELEASE, 1};
    if (!(pull.strength > 0))
        return;
    sketch_add(tree->sketch,
               (Shape){SHAPE_LINK,
                       tail,
                       {tip.x, tip.y + 1},
                       .fill = tint,
                       .size = 0.12 + 0.43 * pull.strength},
               "");
    sketch_add(tree->sketch, (Shape){SHAPE_ARROW, tail, tip, .fill = tint, .size = 1.3}, "");
    sketch_add(tree->sketch, (Shape){SHAPE_LABEL, tail, .pen.role = ROLE_RELEASE, .size = 0.3},
               phrase("%s %s", value_title(run_problem(tree->run), v, pull.value).text,
                      probability_text(pull.strength).text)
                   .text);
}

int sketch_around(Scene scene, Variable centre, const Placements placed[2], Canvas canvas)
{
    const Plot plot = plot_diagram(canvas);
    const Disc disc = {{plot.x.high / 2, canvas.height},
                       CLAMP(0.3 * canvas.height, 1.5, larger(2.6, 0.025 * canvas.width))};
    const int most_rows =
        MAX(MAX(count_rows(&placed[SIDE_LEFT]), count_rows(&placed[SIDE_RIGHT])), 1);
    const double pitch = smaller((2 * canvas.height - 1.0) / most_rows, 12);
    Tree tree = {scene, scene_run(scene, 0), canvas.sketch, .middle = disc.centre.x};
    share_width(&tree, plot.x.high / 2 - 1, pitch);
    for (int pass = 0; pass < 4; pass++) {
        const Placements *const side = &placed[pass % 2];
        double top = disc.centre.y - 0.4 + pitch * count_rows(side) / 2;
        tree.direction = pass % 2 == SIDE_RIGHT ? 1 : -1;
        tree.draws_nodes = pass >= 2;
        for (const Placement *place = side->arms; place < side->arms + side->count; place++) {
            add_arm(&tree, place, (Range){top - pitch * place->rows, top}, disc.centre);
            top -= pitch * place->rows;
        }
    }
    add_pull(&tree, centre, disc);
    sketch_variable(scene, canvas.sketch, centre, disc,
                    variable_label(scene, centre, LONGEST_NAME).text);
    return tree.levels;
}
