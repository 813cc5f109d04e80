/* The selected variable's bias through the whole of each run, and the moves that touched it. */
#include <inttypes.h>
#include <math.h>

#include "run/bias.h"
#include "view/draw/sketch.h"
#include "view/widgets/biases.h"

enum { MOST_POINTS = 4000 };

static Phrase history_title(Scene scene)
{
    const Variable v = traced_variable(scene.lab);
    return v == NO_VARIABLE ? phrase("History")
                            : phrase("History of %s", short_name(scene_run(scene, 0), v).text);
}

static Point place_of(BiasPoint point, bool by_progress)
{
    return (Point){by_progress ? (double)point.progress : (double)point.tick, nines_of(point.bias)};
}

/* BSP's fraction fixed both rises and falls, so a single run is clearer against time. */
static bool is_by_progress(const Lab *lab)
{
    return lab_axis(lab) == AXIS_PROGRESS &&
           (lab->timeline.setup.count > 1 || lab->display.axis == AXIS_PROGRESS);
}

static Axes axes_for(const BiasTrace *trace, bool by_progress)
{
    Axes axes = {.x = {0, by_progress ? 0.01 : 10},
                 .y = {1, 2},
                 .whole_x = !by_progress,
                 .whole_y = true,
                 .y_is_nines = true};
    for (uint32_t k = 0; k < MAX_TRACKS; k++)
        for (size_t j = 0; j < trace->lines[k].points.count;
             j += 1 + trace->lines[k].points.count / MOST_POINTS) {
            const Point point = place_of(trace->lines[k].points.items[j], by_progress);
            range_include(&axes.x, point.x);
            range_include(&axes.y, point.y);
        }
    return axes;
}

static void draw_line(const TraceLine *line, const Plot *plot, bool by_progress, Role role)
{
    const BiasPoint *const points = line->points.items;
    const size_t stride = 1 + line->points.count / MOST_POINTS;
    for (size_t k = 0; k < line->points.count; k += stride) {
        const BiasPoint before = points[k - MIN(k, stride)];
        plot_line(
            plot, place_of(before, by_progress), place_of(points[k], by_progress),
            (Pen){role, before.is_fixed && points[k].is_fixed ? STROKE_SOLID : STROKE_DOTTED});
    }
}

static Rune mark_of(const TraceEvent *event)
{
    return event->through == NO_CONSTRAINT ? event_mark(event->event) : U'×';
}

static void draw_plot(Scene scene, Canvas canvas)
{
    const BiasTrace *const trace = &scene.lab->bias_trace;
    const TraceEvent *const cursor = bias_trace_cursor(trace);
    const bool by_progress = is_by_progress(scene.lab);
    const Plot plot = plot_begin(canvas, axes_for(trace, by_progress));
    plot_name_axes(&plot, by_progress ? "fraction fixed" : "step", "bias b");
    for (uint32_t k = 0; k < scene.count; k++)
        draw_line(&trace->lines[k], &plot, by_progress, run_role(scene, k));
    for (size_t k = 0; k < trace->events.count; k++) {
        const TraceEvent *const event = &trace->events.items[k];
        plot_mark(&plot, place_of(event->at, by_progress), mark_of(event),
                  run_role(scene, event->track));
    }
    if (cursor)
        plot_mark(&plot, place_of(cursor->at, by_progress), mark_of(cursor), ROLE_CURSOR);
    if (scene.lab->timeline.now.tick < scene.lab->timeline.furthest)
        plot_landmark(&plot,
                      by_progress ? run_progress(focused_run(scene.lab))
                                  : (double)scene.lab->timeline.now.tick,
                      "now");
}

/* "true, b 0.865; kept" */
static Phrase state_text(Scene scene, uint32_t k)
{
    const BiasTrace *const trace = &scene.lab->bias_trace;
    const Run *const run = scene_run(scene, k);
    const Value x = run_assignment(run)->value[trace->variable];
    uint32_t fixes = 0;
    uint32_t releases = 0;
    for (size_t j = 0; j < trace->events.count; j++) {
        const TraceEvent *const event = &trace->events.items[j];
        if (event->track == k && event->through == NO_CONSTRAINT &&
            event->at.tick <= scene.lab->timeline.now.tick)
            ++*(event->event == EVENT_RELEASE ? &releases : &fixes);
    }
    Phrase text =
        x == NO_VALUE ? phrase("free") : value_title(run_problem(run), trace->variable, x);
    if (run_has_biases(run))
        phrase_add(&text, ", b %s", bias_text(run_bias(run, trace->variable)).text);
    if (trace->replay.now.tick < scene.lab->timeline.now.tick)
        return text;
    if (releases > 0)
        phrase_add(&text, "; released %u×", releases);
    else
        phrase_add(&text, "; %s", fixes > 0 ? "kept" : "never fixed");
    return text;
}

static Phrase tell_event(Scene scene, const TraceEvent *event)
{
    const TraceLine *const line = &scene.lab->bias_trace.lines[event->track];
    const Phrase name = short_name(scene_run(scene, 0), event->moved);
    const Phrase now = bias_text(event->at.bias);
    const Phrase before = bias_text(event->bias_before);
    Phrase text = phrase("Step %" PRIu64 "%s: %s ", event->at.tick,
                         event->at.tick > scene.lab->timeline.now.tick ? ", later" : "",
                         run_title(scene, event->track).text);
    if (event->event == EVENT_RELEASE)
        phrase_add(&text, "released %s", name.text);
    else
        phrase_add(&text, "%s %s = %s", event->event == EVENT_FIX ? "fixed" : "implied", name.text,
                   value_title(scene.lab->problem, event->moved, event->value).text);
    if (event->through != NO_CONSTRAINT)
        phrase_add(&text,
                   ", the neighbour that hurt it most: b %s → %s, through c%u. Moves further off "
                   "did %s of the harm",
                   before.text, now.text, event->through + 1,
                   percent_text(share(line->distant_falls, line->all_falls)).text);
    else if (event->event == EVENT_RELEASE && isfinite(event->at.bias))
        phrase_add(&text, " at b %s; it was fixed at %s", now.text, before.text);
    else if (event->event == EVENT_FIX && isfinite(event->at.bias))
        phrase_add(&text, " at b %s", now.text);
    phrase_add(&text, ".");
    return text;
}

/* NULL if there is something to draw. */
static const char *why_no_history(const Lab *lab)
{
    const BiasTrace *const trace = &lab->bias_trace;
    if (!bias_trace_is_possible(lab->problem))
        return "The problem is too large to be replayed here.";
    if (traced_variable(lab) == NO_VARIABLE)
        return "Pick a variable, with ← → or /, to see its bias through the whole run.";
    if (!trace->is_begun || trace->variable != traced_variable(lab))
        return "Replaying the run…";
    if (trace->has_failed)
        return "There is not enough memory to replay the run.";
    if (trace->lines[0].points.count + trace->lines[1].points.count > 0)
        return NULL;
    return trace->replay.now.tick < lab->timeline.furthest
               ? "Replaying the run…"
               : "A bias is noted at each fixed point of BP or SP, and there has been none.";
}

static void draw_history(Scene scene, Pane pane)
{
    const Lab *const lab = scene.lab;
    const Canvas canvas = pane.inside;
    if (why_no_history(lab)) {
        put_wrapped(canvas, why_no_history(lab), ROLE_FAINT);
        return;
    }
    const TraceEvent *const cursor = bias_trace_cursor(&lab->bias_trace);
    const uint64_t replayed = lab->bias_trace.replay.now.tick;
    const bool is_replaying = replayed < lab->timeline.furthest;
    const int heading = canvas.height >= 9 ? (int)scene.count : 0;
    const int told = MIN(1 + 146 / (canvas.width + 1), canvas.height / 3);
    for (int k = 0; k < heading; k++)
        put_text(canvas,
                 1 + put_text(canvas, 0, k, run_title(scene, (uint32_t)k).text,
                              run_role(scene, (uint32_t)k)),
                 k, state_text(scene, (uint32_t)k).text, ROLE_STRONG);
    draw_plot(scene, canvas_rows(canvas, heading, canvas.height - heading - told));
    if (cursor && (cursor->through == NO_CONSTRAINT || lab->is_playing || !is_replaying))
        put_wrapped(canvas_rows(canvas, canvas.height - told, told), tell_event(scene, cursor).text,
                    ROLE_TEXT);

    if (cursor)
        sketch_caption(canvas.sketch, tell_event(scene, cursor).text);
    footer_axis(&pane, is_by_progress(lab) ? "fraction fixed" : "step");
    if (is_replaying)
        footer_note(&pane, "replaying", ROLE_STRONG,
                    percent_text(share((double)replayed, (double)lab->timeline.furthest)).text);
    if (cursor && shows_cursor(lab, PANEL_HISTORY))
        footer_keys(&pane, scene.lab, "←→ Enter", "go there");
    footer_note(&pane, "▼", ROLE_TEXT, "fix");
    footer_note(&pane, "▲", ROLE_TEXT, "release");
    footer_note(&pane, "×", ROLE_TEXT, "hurt most");
    footer_note(&pane, "", ROLE_TEXT, "dotted while free");
}

static bool history_is_empty(const Lab *lab)
{
    return traced_variable(lab) == NO_VARIABLE;
}

const Panel history_panel = {
    .title = history_title,
    .draw = draw_history,
    .overlays = overlays_always,
    .is_empty = history_is_empty,
    .width = 40,
    .terms = "b|b now|▼ ▲ ▴|× hurt most",
};
