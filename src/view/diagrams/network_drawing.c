#include "view/diagrams/network_drawing.h"

#include "view/diagrams/edge_message.h"
#include "view/widgets/values.h"

enum {
    MOST_WITH_VALUES = 30
}; /* with more links, only the selected variable's show their values */

/* The point on the node's rim that faces `towards`. */
static Point rim_of(const NetworkNode *node, Point towards)
{
    const Point centre = node->disc.centre;
    const double distance = node->is_constraint
                                ? larger(fabs(towards.x - centre.x), fabs(towards.y - centre.y))
                                : distance_between(centre, towards);
    return point_between(centre, towards, share(node->disc.radius + 0.15, distance));
}

/* Between two vertices, messages go both ways. Only those to the selected one are shown. */
static EdgeMessage message_of(Scene scene, const Network *network, const Link *link)
{
    if (pales_jokers(scene)) { /* an arrow then shows that the clause holds the variable */
        const double strength =
            run_incoming(scene_run(scene, 0), incidence_of(scene.lab->problem, link->at.edge),
                         scene.lab->workspace.objections)
                .strength;
        return (EdgeMessage){strength > 0.5 ? MESSAGE_STRONG : MESSAGE_NONE, strength,
                             .way = WAY_IN};
    }
    const EdgeMessage message = message_on(scene, link->at);
    return network->nodes[link->other].is_constraint || message.is_passing ||
                   (link->variable == network->centre && !network->is_excerpt)
               ? message
               : (EdgeMessage){0};
}

/* Satisfied constraints fade. In a solution that would be all of them, so then none does. */
static Role role_in_picture(Scene scene, Constraint c)
{
    return run_is_solved(scene_run(scene, 0)) ? ROLE_TEXT : constraint_role(scene_run(scene, 0), c);
}

static void sketch_link(Scene scene, const Network *network, const Link *link, Sketch *sketch)
{
    const EdgeMessage message = message_of(scene, network, link);
    const NetworkNode *const sender =
        &network->nodes[message.way == WAY_IN ? link->other : link->variable];
    const NetworkNode *const receiver =
        &network->nodes[message.way == WAY_IN ? link->variable : link->other];
    const Point tail = rim_of(sender, receiver->disc.centre);
    const Point tip = rim_of(receiver, sender->disc.centre);
    const bool has_arrow = message.level != MESSAGE_NONE && !network->is_excerpt;
    const double head =
        has_arrow ? smaller(0.9 + 0.7 * message.strength, 0.6 * distance_between(tail, tip)) : 0;
    Shape line = edge_shape(
        scene.lab->problem, link->at.edge, role_in_picture(scene, link->at.constraint),
        message.strength, sender->disc.centre,
        has_arrow ? point_between(tip, tail, share(0.8 * head, distance_between(tail, tip)))
                  : receiver->disc.centre);
    if (network->is_excerpt && line.pen.role != ROLE_BAD)
        line.size *= smaller(0.3 + receiver->disc.radius / 2, 1);
    if (message.is_passing)
        line.fill = (Tint){ROLE_RELEASE, 1};
    if (sender->is_constraint || receiver->is_constraint || has_arrow ||
        link->variable < link->other)
        sketch_add(sketch, line, "");
    if (has_arrow)
        sketch_add(sketch, (Shape){SHAPE_ARROW, tail, tip, .fill = line.fill, .size = head}, "");
    const bool is_crowded = network->is_in_rows || network->link_count > MOST_WITH_VALUES;
    if (has_arrow && !message.is_passing && (!is_crowded || link->variable == network->centre))
        sketch_add(sketch,
                   (Shape){SHAPE_LABEL, point_between(tail, tip, network->is_in_rows ? 0.15 : 0.45),
                           .size = 0.2},
                   message.value.text);
}

/* The message that is being passed sets out from its sender, and stops short of the arrowhead. */
static void sketch_passing(Scene scene, const Network *network, Sketch *sketch)
{
    const Event *const event = run_event(scene_run(scene, 0));
    for (const Link *link = network->links;
         event->kind == STEP_MESSAGE && link < network->links + network->link_count; link++) {
        if (link->at.edge != event->passage.edge)
            continue;
        const EdgeMessage message = message_on(scene, link->at);
        const Point from =
            network->nodes[message.way == WAY_IN ? link->other : link->variable].disc.centre;
        const Point to =
            network->nodes[message.way == WAY_IN ? link->variable : link->other].disc.centre;
        /* On a short edge it would hide the nodes, so it stops beside that. */
        Point stop = point_between(from, to, 0.5);
        if (distance_between(from, to) < 9)
            stop = fabs(from.x - to.x) > fabs(from.y - to.y) ? (Point){stop.x, stop.y + 2.2}
                                                             : (Point){stop.x + 4.2, stop.y};
        sketch_add(sketch, (Shape){SHAPE_TOKEN, from, stop, .fill = {ROLE_RELEASE, 1}},
                   message.value.length > 0 ? message.value.text : "?");
    }
}

void sketch_network(Scene scene, const Network *network, Sketch *sketch)
{
    for (int k = 0; k < network->link_count; k++)
        sketch_link(scene, network, &network->links[k], sketch);
    for (int k = 0; k < network->node_count; k++) {
        const NetworkNode *const node = &network->nodes[k];
        if (node->is_constraint)
            sketch_constraint(scene.lab->problem, sketch, node->number,
                              role_in_picture(scene, node->number), node->disc);
        else /* the title names the centre of an excerpt */
            sketch_variable(scene, sketch, node->number, node->disc,
                            network->is_excerpt ? "" : network_name(scene, network, k).text);
    }
    if (shows_cursor(scene.lab, PANEL_GRAPH) || network->is_excerpt)
        sketch_cursor(sketch, network->nodes[network->centre].disc);
    sketch_passing(scene, network, sketch);
}

/* The value that the variable has, or else its likeliest, if that is likelier than not. */
static Value leading_value(Scene scene, Variable v)
{
    const Run *const run = scene_run(scene, 0);
    if (run_value(run, v) != NO_VALUE || !shows_messages(run) || is_hidden(scene, TOPIC_ESTIMATES))
        return run_value(run, v);
    for (Value x = 0; x < domain_size(run_problem(run), v); x++)
        if (run_belief(run, v, x).marginal > 0.6)
            return x;
    return NO_VALUE;
}

static void put_at(const Plot *plot, Point at, const char *text, Role role)
{
    put_centred(plot->area, plot_column(plot, at.x), plot_row(plot, at.y), text, role);
}

void put_network_node(Scene scene, const Network *network, int node, const Plot *plot, Role role)
{
    const NetworkNode *const own = &network->nodes[node];
    const bool is_crowded =
        own->is_constraint && 6 * (int)scene.lab->problem->constraint_count >
                                  (network->is_in_rows ? 1 : 2) * plot->area.width;
    const Phrase name = is_crowded ? (Phrase){0} : network_name(scene, network, node);
    put_at(plot, own->disc.centre,
           name.length > 0      ? phrase(own->is_constraint ? "[%s]" : "(%s)", name.text).text
           : own->is_constraint ? "■"
                                : "●",
           role);
}

void put_network(Scene scene, const Network *network, const Plot *plot)
{
    const Run *const run = scene_run(scene, 0);
    for (int are_violated = 0; are_violated < 2; are_violated++)
        for (const Link *link = network->links; link < network->links + network->link_count; link++)
            if (run_violates(run, link->at.constraint) == are_violated)
                plot_line(plot, network->nodes[MIN(link->variable, link->other)].disc.centre,
                          network->nodes[MAX(link->variable, link->other)].disc.centre,
                          are_violated ? (Pen){ROLE_BAD, STROKE_SOLID}
                                       : (Pen){ROLE_FAINT, STROKE_THIN});
    for (int k = network->node_count; k-- > 0;) {
        const NetworkNode *const node = &network->nodes[k];
        const Value x = node->is_constraint ? NO_VALUE : leading_value(scene, node->number);
        const Role role = node->is_constraint ? constraint_role(run, node->number)
                          : x == NO_VALUE     ? ROLE_TEXT
                                              : role_of_value(run_problem(run), node->number, x);
        if (x != NO_VALUE && network_name(scene, network, k).length == 0)
            put_at(plot, node->disc.centre,
                   phrase("%c", (char)value_rune(run_problem(run), node->number, x)).text, role);
        else
            put_network_node(scene, network, k, plot, role);
    }
}
