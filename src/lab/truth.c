#include "lab/truth.h"

#include <string.h>

enum { MOST_EDGES = 100000, MOST_FREE = 1000, FEWEST_FOR_A_TREE = 100 };

bool truth_is_within_reach(const Run *run)
{
    return run->problem->edge_count <= MOST_EDGES && slot_count(run->problem) <= MOST_EDGES &&
           free_count(&run->partial) < MOST_FREE;
}

static bool is_about(const Exact *exact, const Run *run)
{
    return exact->problem == run->problem &&
           (!exact->allowed ||
            memcmp(exact->allowed, run->partial.allowed, slot_count(run->problem)) == 0);
}

const Exact *truth_of(const Truths *truths, const Timeline *timeline, uint32_t k)
{
    const Exact *const exact = &truths->exact[k];
    return is_about(exact, timeline->tracks[k].run) && exact_is_over(exact) ? exact : NULL;
}

const Line *tree_curve(const Truths *truths)
{
    return truths->tree.chart.lines.count > 0 ? truths->tree.chart.lines.items : NULL;
}

/* The first track whose exact answers are wanted and missing, or MAX_TRACKS. */
static uint32_t track_behind(const Truths *truths, const Timeline *timeline, const Display *display)
{
    const bool is_shown =
        display_shows(display, PANEL_VARIABLES) || display_shows(display, PANEL_SOLUTIONS);
    for (uint32_t k = 0; is_shown && k < timeline->setup.count; k++)
        if (truth_is_within_reach(timeline->tracks[k].run) && !truth_of(truths, timeline, k))
            return k;
    return MAX_TRACKS;
}

static bool tree_is_behind(const Truths *truths, const Timeline *timeline, const Display *display)
{
    const Problem *const problem = timeline->setup.problem;
    bool picks = false;
    for (uint32_t k = 0; k < timeline->setup.count; k++)
        picks |= timeline->tracks[k].run->method.algorithm->pace == PACE_PICKED;
    return picks && display_shows(display, PANEL_FROZEN) && problem->family == FAMILY_SAT &&
           problem->variable_count >= FEWEST_FOR_A_TREE &&
           !(truths->has_tree && truths->tree.is_done);
}

bool truths_are_behind(const Truths *truths, const Timeline *timeline, const Display *display)
{
    return track_behind(truths, timeline, display) < MAX_TRACKS ||
           tree_is_behind(truths, timeline, display);
}

/* A formula that the model does not cover gets no curve. */
static void step_tree(Truths *truths, const Problem *problem)
{
    if (truths->has_tree) {
        theory_step(&truths->tree);
        return;
    }
    const Phrase options =
        phrase("k=%u,alpha=%g,population=2000,step=0.0125", problem->common_arity,
               share(problem->constraint_count, problem->variable_count));
    const bool is_covered =
        theory_create(&truths->tree, slice_of("frozen"), slice_of(options.text), &(Error){0});
    truths->tree.is_done = !is_covered;
    truths->has_tree = true;
}

void truths_step(Truths *truths, const Timeline *timeline, const Display *display)
{
    const uint32_t k = track_behind(truths, timeline, display);
    if (k == MAX_TRACKS) {
        if (tree_is_behind(truths, timeline, display))
            step_tree(truths, timeline->setup.problem);
        return;
    }
    const Run *const run = timeline->tracks[k].run;
    if (!is_about(&truths->exact[k], run)) {
        exact_free(&truths->exact[k]);
        exact_create(&truths->exact[k], run->problem, run->partial.allowed, 1);
    }
    exact_step(&truths->exact[k]);
}

void truths_forget(Truths *truths)
{
    for (uint32_t k = 0; k < MAX_TRACKS; k++)
        exact_free(&truths->exact[k]);
    theory_free(&truths->tree);
    truths->has_tree = false;
}
