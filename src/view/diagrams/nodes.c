#include "view/diagrams/nodes.h"

#include "view/diagrams/edge_message.h"
#include "view/widgets/values.h"

#define NEARLY_CERTAIN 0.95 /* a variable that is frozen in this share of clusters is marked */
#define LARGEST_TEXT 0.9
#define SMALLEST_TEXT 0.62

enum { MOST_SLICES = 16 };

static bool shows_beliefs(Scene scene)
{
    return shows_messages(scene_run(scene, 0)) && !is_hidden(scene, TOPIC_ESTIMATES);
}

bool pales_jokers(Scene scene)
{
    const Run *const run = scene_run(scene, 0);
    return run_is_solved(run) && run_problem(run)->family->has_covers &&
           !is_hidden(scene, TOPIC_WHITENING);
}

static bool marks_frozen(Scene scene)
{
    const Run *const run = scene_run(scene, 0);
    if (run_is_solved(run))
        return run_whitening(run)->finished && non_joker_count(run_whitening(run)) > 0 &&
               !is_hidden(scene, TOPIC_WHITENING);
    return shows_beliefs(scene) && run_rule(run) == RULE_SURVEY && !is_hidden(scene, TOPIC_FROZEN);
}

static bool is_frozen(const Run *run, Variable v)
{
    if (run_is_solved(run))
        return !is_joker(run_whitening(run), v);
    double chance = 0;
    for (Value x = 0; run_is_free(run, v) && x < domain_size(run_problem(run), v); x++)
        chance += run_belief(run, v, x).frozen;
    return chance >= NEARLY_CERTAIN;
}

/* From −1 for false to 1 for true, as in the histogram. */
static double signed_bias(const Run *run, Variable v)
{
    const Belief no = run_belief(run, v, false);
    const Belief yes = run_belief(run, v, true);
    return run_can_freeze(run) ? yes.frozen - no.frozen : yes.marginal - no.marginal;
}

static void add_circle(Sketch *sketch, Disc disc, Tint fill, Pen outline)
{
    sketch_add(
        sketch,
        (Shape){SHAPE_CIRCLE, disc.centre, .pen = outline, .fill = fill, .size = disc.radius}, "");
}

static void add_slice(Sketch *sketch, Disc disc, Range turn, Role role)
{
    if (turn.high - turn.low > 0.004)
        sketch_add(sketch,
                   (Shape){SHAPE_SLICE,
                           disc.centre,
                           {turn.low, turn.high},
                           .fill = {role, 1},
                           .size = disc.radius},
                   "");
}

static void add_pie(Sketch *sketch, const Run *run, Variable v, Disc disc)
{
    const Problem *const problem = run_problem(run);
    Range turn = {0, 0};
    for (Value x = 0; x < domain_size(problem, v) && x < MOST_SLICES; x++) {
        turn = (Range){turn.high, turn.high + run_belief(run, v, x).marginal};
        add_slice(sketch, disc, turn, role_of_value(problem, v, x));
    }
}

/* Returns the colour in the middle of the circle. So that colour is not the only sign of a bias,
 * the rim shows it too: on the right for true, and on the left for false. */
static Tint add_beliefs(Sketch *sketch, const Run *run, Variable v, Disc disc, bool has_name)
{
    const Pen none = {.stroke = STROKE_NONE};
    if (!is_boolean(run_problem(run))) {
        add_circle(sketch, disc, (Tint){ROLE_TEXT, 0}, none);
        add_pie(sketch, run, v, disc);
        /* A sampler has also drawn a value. That goes in the middle, since the red edges are about
         * it. */
        const Value x = run_value(run, v);
        const Tint core =
            x == NO_VALUE ? (Tint){ROLE_TEXT, 0} : (Tint){role_of_value(run_problem(run), v, x), 1};
        if (has_name || x != NO_VALUE)
            add_circle(sketch, (Disc){disc.centre, (has_name ? 0.66 : 0.4) * disc.radius}, core,
                       none);
        return core;
    }
    const double bias = signed_bias(run, v);
    const double middle = bias > 0 ? 0.25 : 0.75;
    const bool has_rim = disc.radius >= 1.2;
    const Tint shade = {value_role(bias > 0), (has_rim ? 0.45 : 0.8) * fabs(bias)};
    add_circle(sketch, disc, shade, none);
    if (has_rim) {
        add_slice(sketch, disc, (Range){middle - fabs(bias) / 4, middle + fabs(bias) / 4},
                  shade.role);
        add_circle(sketch, (Disc){disc.centre, 0.8 * disc.radius}, shade, none);
    }
    return shade;
}

/* The size of text, against the screen's, at which the name fills the circle. */
static double text_scale(Disc disc, const char *name)
{
    return smaller(smaller(1.7 * disc.radius / MAX(text_width(name), 1), 0.8 * disc.radius),
                   LARGEST_TEXT * larger(1, disc.radius / 2.4));
}

bool fits_inside(Disc disc, const char *name)
{
    return *name && text_scale(disc, name) >= SMALLEST_TEXT;
}

void sketch_name(Sketch *sketch, Disc disc, const char *name, Tint behind)
{
    if (fits_inside(disc, name))
        sketch_add(sketch,
                   (Shape){SHAPE_TEXT, disc.centre, .fill = behind, .size = text_scale(disc, name)},
                   name);
    else if (*name)
        sketch_add(sketch, (Shape){SHAPE_LABEL, disc.centre, .size = disc.radius + 0.1}, name);
}

void sketch_variable(Scene scene, Sketch *sketch, Variable v, Disc disc, const char *name)
{
    const Run *const run = scene_run(scene, 0);
    const Value x = run_value(run, v);
    const bool is_settled = !run_is_free(run, v) || run_is_solved(run);
    const Disc hole = {disc.centre,
                       is_boolean(run_problem(run)) ? disc.radius : 0.75 * disc.radius};
    Tint fill = {ROLE_TEXT, 0};
    if (!is_settled && shows_beliefs(scene)) {
        fill = add_beliefs(sketch, run, v, disc, fits_inside(hole, name));
        add_circle(sketch, disc, NO_FILL,
                   (Pen){ROLE_FAINT, disc.radius < 0.5 ? STROKE_NONE : STROKE_THIN});
    } else {
        if (x != NO_VALUE)
            fill = (Tint){role_of_value(run_problem(run), v, x),
                          pales_jokers(scene) && is_joker(run_whitening(run), v) ? 0.12
                          : is_settled                                           ? 1
                                                                                 : 0.5};
        add_circle(sketch, disc, fill,
                   (Pen){x == NO_VALUE && disc.radius < 1 ? ROLE_FAINT : ROLE_TEXT, STROKE_THIN});
    }
    const bool has_ring = marks_frozen(scene) && disc.radius >= 0.5 && is_frozen(run, v);
    if (has_ring)
        add_circle(sketch, (Disc){disc.centre, disc.radius + 0.28}, NO_FILL,
                   (Pen){ROLE_TEXT, STROKE_THIN});
    if (fits_inside(hole, name))
        sketch_name(sketch, hole, name, fill);
    else if (*name)
        sketch_add(sketch, (Shape){SHAPE_LABEL, disc.centre, .size = disc.radius + 0.3}, name);
}

void sketch_constraint(const Problem *problem, Sketch *sketch, Constraint c, Role role, Disc disc)
{
    const Phrase name = kind_of(problem, c)->is_plain_edge && role != ROLE_BAD
                            ? phrase("≠")
                            : phrase("%s%u", role == ROLE_BAD ? "×" : "c", c + 1);
    const Disc room = {disc.centre, 1.1 * disc.radius};
    const bool is_named = fits_inside(room, name.text);
    const Tint fill = {role, role == ROLE_BAD     ? 1
                             : role == ROLE_FAINT ? 0
                             : is_named           ? 0.16
                                                  : 0.55};
    sketch_add(
        sketch,
        (Shape){SHAPE_SQUARE, disc.centre,
                .pen = {role, disc.radius < 0.4 && role != ROLE_FAINT ? STROKE_NONE : STROKE_THIN},
                .fill = fill, .size = disc.radius},
        "");
    if (is_named || (role == ROLE_BAD && disc.radius >= 0.5))
        sketch_add(sketch,
                   (Shape){SHAPE_TEXT, disc.centre,
                           .pen.role = role == ROLE_FAINT ? role : ROLE_TEXT, .fill = fill,
                           .size = is_named ? text_scale(room, name.text) : 1.3 * disc.radius},
                   is_named ? name.text : "×");
}

void sketch_cursor(Sketch *sketch, Disc disc)
{
    add_circle(sketch, (Disc){disc.centre, disc.radius + 0.5}, NO_FILL,
               (Pen){ROLE_GOOD, STROKE_SOLID});
}

Shape edge_shape(const Problem *problem, Edge e, Role role, double strength, Point from, Point to)
{
    const double shown = role == ROLE_TEXT && strength > 0 ? smaller(strength, 1) : 0;
    return (Shape){SHAPE_LINK,
                   from,
                   to,
                   {role, satisfying(problem, e) ? STROKE_THIN : STROKE_DASHED},
                   role == ROLE_BAD
                       ? (Tint){role, 1}
                       : (Tint){ROLE_TEXT, role == ROLE_FAINT ? 0.27 : 0.45 + 0.35 * shown},
                   .size = role == ROLE_BAD ? 0.4 : 0.12 + 0.43 * shown};
}

void footer_nodes(Pane *pane, Scene scene)
{
    const Run *const run = scene_run(scene, 0);
    const Problem *const problem = run_problem(run);
    if (is_boolean(problem) &&
        (shows_beliefs(scene) || run_has_values(run) || fixed_count(run_assignment(run)) > 0)) {
        footer_note(pane, "●", value_role(0), "false");
        footer_note(pane, "●", value_role(1), "true");
    } else if (shows_beliefs(scene)) {
        footer_note(pane, "◔", ROLE_TEXT,
                    run_has_values(run) ? "beliefs, with its value inside" : "beliefs");
    }
    if (run_has_values(run) && !run_is_solved(run))
        footer_note(pane, problem->family->has_plain_edges ? "━" : "■", ROLE_BAD, "violated");
    if (pales_jokers(scene) && run_whitening(run)->round > 0)
        footer_note(pane, "pale", ROLE_FAINT, "joker");
    if (marks_frozen(scene))
        footer_note(pane, "◎", ROLE_TEXT, "frozen");
    if (problem->family->has_signed_messages || problem->family->is_linear)
        footer_note(pane, "╌", ROLE_TEXT, "negated");
    if (fixed_count(run_assignment(run)) > 0 && !run_is_solved(run))
        footer_note(pane, "solid", ROLE_STRONG, "fixed");
}
