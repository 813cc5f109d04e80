#include "view/diagrams/graph_cells.h"

#include <math.h>
#include <stdlib.h>

#include "view/diagrams/edge_message.h"
#include "view/diagrams/graph_layout.h"
#include "view/widgets/values.h"

typedef struct {
    Scene scene;
    const Run *run;
    GraphLayout layout;
    Canvas canvas;
} Drawing;

/* Between two variables, messages go both ways. Only those to the selected one are shown. */
static EdgeMessage message_of(const Drawing *drawing, const Link *link)
{
    const EdgeMessage message = message_on(drawing->scene, link->at);
    const bool has_factor = drawing->layout.node_of[link->at.constraint] >= 0;
    return has_factor || message.is_passing ||
                   (Variable)link->variable == selected_variable(drawing->scene.lab)
               ? message
               : (EdgeMessage){0};
}

static Pen pen_for(const Drawing *drawing, const Link *link)
{
    const EdgeMessage message = message_of(drawing, link);
    const Role plain = constraint_role(drawing->run, link->at.constraint);
    const bool is_selected = shows_cursor(drawing->scene.lab, PANEL_GRAPH) &&
                             !shows_messages(drawing->run) &&
                             (Variable)link->variable == selected_variable(drawing->scene.lab);
    return (Pen){message.is_passing                             ? ROLE_NOTICE
                 : plain == ROLE_BAD                            ? plain
                 : message.level != MESSAGE_NONE || is_selected ? run_role(drawing->scene, 0)
                                                                : plain,
                 message.level == MESSAGE_STRONG || message.is_passing ? STROKE_SOLID
                                                                       : STROKE_THIN};
}

/* The cell at this share of the way along the part of the line that the labels leave in sight. */
static Node along(Node from, Node to, double part)
{
    const double rise = abs(to.y - from.y);
    const double across = abs(to.x - from.x);
    const double start =
        smaller(rise > 0 ? 1 / rise : 1, across > 0 ? (from.reach + 1) / across : 1);
    const double end =
        1 - smaller(rise > 0 ? 1 / rise : 1, across > 0 ? (to.reach + 1) / across : 1);
    const double t = start + part * (end - start);
    return (Node){.x = from.x + (int)lround(t * (to.x - from.x)),
                  .y = from.y + (int)lround(t * (to.y - from.y))};
}

static void draw_line(const Drawing *drawing, const Link *link, Pen pen)
{
    const Node a = drawing->layout.nodes[MIN(link->variable, link->other)];
    const Node b = drawing->layout.nodes[MAX(link->variable, link->other)];
    const bool is_heavy = pen.stroke == STROKE_SOLID;
    const double top = drawing->canvas.height - 1;
    const Plot plot = {.area = drawing->canvas, .x = {0, drawing->canvas.width}, .per_row = 1};
    if (a.y == b.y)
        put_many(drawing->canvas, MIN(a.x, b.x), a.y, abs(a.x - b.x), is_heavy ? U'━' : U'─',
                 pen.role);
    else if (a.x == b.x)
        for (int y = MIN(a.y, b.y); y < MAX(a.y, b.y); y++)
            put(drawing->canvas, a.x, y, is_heavy ? U'┃' : U'│', pen.role);
    else /* half blocks would be too coarse here, so a heavy line is two thin ones */
        for (int k = 0; k <= is_heavy; k++) {
            const Point shift = abs(a.x - b.x) > 2 * abs(a.y - b.y) ? (Point){0.5, 0.25 * k}
                                                                    : (Point){0.5 - 0.5 * k, 0};
            plot_line(&plot, (Point){a.x + shift.x, top - a.y + shift.y},
                      (Point){b.x + shift.x, top - b.y + shift.y}, (Pen){pen.role, STROKE_THIN});
        }
}

static void draw_marks(const Drawing *drawing, const Link *link)
{
    const EdgeMessage message = message_of(drawing, link);
    const Node from = drawing->layout.nodes[message.way == WAY_IN ? link->other : link->variable];
    const Node to = drawing->layout.nodes[message.way == WAY_IN ? link->variable : link->other];
    const Node tail = along(from, to, 0);
    const Node head = along(from, to, 1);
    const bool is_steep = abs(to.x - from.x) < 3 * abs(to.y - from.y);
    if (message.level != MESSAGE_NONE)
        put(drawing->canvas, head.x, head.y,
            is_steep        ? (to.y > from.y ? U'▼' : U'▲')
            : to.x > from.x ? U'▶'
                            : U'◀',
            pen_for(drawing, link).role);
    if (!satisfying(drawing->layout.problem, link->at.edge))
        put(drawing->canvas,
            tail.x - (message.level != MESSAGE_NONE && tail.x == head.x && tail.y == head.y),
            tail.y, U'○', ROLE_STRONG);
}

static bool has_digit(Canvas canvas, int x, int y)
{
    const Cell *const cell = cell_at(canvas, x, y);
    return cell && cell->rune >= '0' && cell->rune <= '9';
}

/* Are these cells blank, with no digit just before or after them? */
static bool is_blank(Canvas canvas, int x, int y, int width)
{
    for (int k = 0; k < width; k++)
        if (!cell_at(canvas, x + k, y) || cell_at(canvas, x + k, y)->rune != ' ')
            return false;
    return !has_digit(canvas, x - 1, y) && !has_digit(canvas, x + width, y);
}

/* In the nearest blank place beside the middle of the line, if there is one. */
static void draw_value(const Drawing *drawing, const Link *link)
{
    const EdgeMessage message = message_of(drawing, link);
    const Node middle =
        along(drawing->layout.nodes[link->other], drawing->layout.nodes[link->variable], 0.5);
    const int width = (int)message.value.length;
    const int places[][2] = {{1, 0},           {-width, 0},     {2, 0},  {-width - 1, 0},
                             {-width / 2, -1}, {-width / 2, 1}, {0, -1}, {1 - width, -1},
                             {0, 1},           {1 - width, 1}};
    for (size_t k = 0; message.level != MESSAGE_NONE && k < LENGTH(places); k++)
        if (is_blank(drawing->canvas, middle.x + places[k][0], middle.y + places[k][1], width)) {
            put_text(drawing->canvas, middle.x + places[k][0], middle.y + places[k][1],
                     message.value.text,
                     message.is_passing ? ROLE_CURSOR : run_role(drawing->scene, 0));
            return;
        }
}

static void draw_nodes(const Drawing *drawing)
{
    const Run *const run = drawing->run;
    const GraphLayout *const layout = &drawing->layout;
    const Lab *const lab = drawing->scene.lab;
    const bool is_crowded =
        5 * (layout->node_count - (int)lab->problem->variable_count) > 2 * layout->width;
    for (Constraint c = 0; c < lab->problem->constraint_count; c++) {
        const bool is_broken = run_violates(run, c);
        if (layout->node_of[c] >= 0)
            put_centred(drawing->canvas, layout->nodes[layout->node_of[c]].x,
                        layout->nodes[layout->node_of[c]].y,
                        is_crowded ? (is_broken ? "×" : "■")
                                   : phrase(is_broken ? "[×%u]" : "[c%u]", c + 1).text,
                        constraint_role(run, c));
    }
    for (Variable v = 0; v < lab->problem->variable_count; v++) {
        const bool has_cursor = v == selected_variable(lab) && shows_cursor(lab, PANEL_GRAPH);
        put_centred(drawing->canvas, layout->nodes[v].x, layout->nodes[v].y,
                    phrase("(%s)", variable_label(drawing->scene, v, LONGEST_NODE_NAME).text).text,
                    has_cursor ? ROLE_CURSOR : variable_role(run, v, ROLE_STRONG));
    }
}

static void draw_links_and_nodes(const Drawing *drawing)
{
    const Link *const links = drawing->layout.links;
    const Link *const end = links + drawing->layout.link_count;
    for (int are_lit = 0; are_lit < 2; are_lit++)
        for (const Link *link = links; link < end; link++) {
            const Pen pen = pen_for(drawing, link);
            if (are_lit == (pen.role != ROLE_TEXT && pen.role != ROLE_FAINT))
                draw_line(drawing, link, pen);
        }
    for (const Link *link = links; link < end; link++)
        draw_marks(drawing, link);
    draw_nodes(drawing);
    for (int are_passing = 1; are_passing >= 0; are_passing--)
        for (const Link *link = links; link < end; link++)
            if (are_passing == message_of(drawing, link).is_passing)
                draw_value(drawing, link);
}

void put_whole_graph(Scene scene, Canvas canvas, Pane *pane)
{
    Drawing drawing = {.scene = scene, .run = scene_run(scene, 0), .canvas = canvas};
    lay_out_graph(&drawing.layout, scene.lab, canvas.width, canvas.height);
    draw_links_and_nodes(&drawing);
    if (!scene.lab->problem->family->has_signed_messages)
        return;
    footer_note(pane, "○", ROLE_STRONG, "negated");
    footer_note(pane, "( )", ROLE_STRONG, "variable");
    footer_note(pane, "[ ]", ROLE_TEXT, "clause");
}
