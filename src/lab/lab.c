#include "lab/lab.h"

void lab_say(Lab *lab, Phrase message)
{
    lab->message = message;
    lab->message_is_error = false;
}

void lab_complain(Lab *lab, Phrase message)
{
    lab->message = message;
    lab->message_is_error = true;
}

Level natural_level(const Setup *setup)
{
    const Pace pace = setup->methods[0].algorithm->pace;
    const bool alike =
        setup->count > 1 && pace == PACE_FIXED && pace == setup->methods[1].algorithm->pace;
    return alike ? LEVEL_PROGRESS : LEVEL_STEP;
}

bool lab_want(Lab *lab, Setup setup, Error *error)
{
    if (setup.problem->variable_count == 0)
        return FAIL(error, "the problem has no variable, so there is nothing to show");
    for (uint32_t k = 0; k < setup.count; k++)
        if (!method_can_serve(&setup.methods[k], setup.problem, error))
            return false;
    lab->wanted = setup;
    lab->must_restart = true;
    lab->goal = (Goal){0};
    lab->focus = MIN(lab->focus, setup.count - 1);
    return true;
}

static void take_up_problem(Lab *lab, Pool pool, Workspace workspace)
{
    pool_free(&lab->pool);
    problem_free(lab->problem);
    lab->pool = pool;
    lab->workspace = workspace;
    lab->problem = lab->next_problem;
    lab->selection = (Selection){.follows = true, .cursor = NO_EDGE};
    lab->speed = lab->problem->variable_count < 100 ? 2 : 500;
}

/* If memory runs out, everything stays as it was. */
static bool restart(Lab *lab, Error *error)
{
    Timeline fresh;
    Pool pool = {0};
    Workspace workspace = {0};
    const bool started =
        (!lab->next_problem || workspace_create(&workspace, lab->next_problem, &pool) ||
         out_of_memory(error)) &&
        timeline_create(&fresh, &lab->wanted, &lab->machine, CHECKPOINT_BUDGET, error);
    if (started) {
        timeline_free(&lab->timeline);
        lab->timeline = fresh;
    }
    if (started && lab->next_problem) {
        take_up_problem(lab, pool, workspace);
    } else {
        pool_free(&pool);
        problem_free(lab->next_problem);
    }
    lab->next_problem = NULL;
    lab->wanted = lab->timeline.setup;
    lab->must_restart = false;
    return started;
}

bool lab_create(Lab *lab, Problem *problem, const char *algorithm, const char *rival, uint32_t seed,
                Error *error)
{
    *lab = (Lab){.next_problem = problem};
    Setup setup = {.problem = problem, .count = rival ? 2 : 1, .seed = seed};
    if (!method_read(algorithm ? algorithm : default_algorithm(problem), &setup.methods[0],
                     error) ||
        (rival && !method_read(rival, &setup.methods[1], error)))
        return false;
    setup.level = natural_level(&setup);
    return lab_want(lab, setup, error) && restart(lab, error);
}

void lab_free(Lab *lab)
{
    timeline_free(&lab->timeline);
    pool_free(&lab->pool);
    problem_free(lab->problem);
    problem_free(lab->next_problem);
    *lab = (Lab){0};
}

bool lab_is_busy(const Lab *lab)
{
    return lab->must_restart || lab->goal.kind != GOAL_NONE;
}

static bool goal_is_met(const Lab *lab)
{
    const Timeline *const timeline = &lab->timeline;
    const Goal goal = lab->goal;
    switch (goal.kind) {
    case GOAL_TICK:
        return timeline->now.tick == goal.target ||
               (timeline->now.tick < goal.target && timeline_is_over(timeline));
    case GOAL_MOVES: return goal.target == 0 || timeline_is_over(timeline);
    case GOAL_RUN_STEP: return focused_run(lab)->steps >= goal.target || timeline_is_over(timeline);
    default: return timeline_is_over(timeline);
    }
}

static void finish_goal(Lab *lab)
{
    if (lab->goal.kind == GOAL_DIFFERENCE)
        lab_say(lab, phrase("The two runs are the same from first step to last."));
    lab->goal = (Goal){0};
}

/* A key may change the goal while a tick is under way, so it is read afresh after each. */
static bool pursue_goal(Lab *lab, Error *error)
{
    Timeline *const timeline = &lab->timeline;
    if (lab->goal.kind == GOAL_DIFFERENCE && timeline->first_difference != NEVER)
        lab->goal = (Goal){GOAL_TICK, timeline->first_difference};
    if ((lab->goal.kind == GOAL_TICK || lab->goal.kind == GOAL_END) &&
        !timeline_approach(timeline, lab->goal.kind == GOAL_TICK ? lab->goal.target : NEVER, error))
        return false;
    if (!goal_is_met(lab)) {
        timeline_tick(timeline);
        if (lab->goal.kind == GOAL_MOVES && timeline->now.last_move == timeline->now.tick)
            lab->goal.target--;
    }
    const bool has_found_difference =
        lab->goal.kind == GOAL_DIFFERENCE && timeline->first_difference != NEVER;
    if (!lab->must_restart && !has_found_difference && goal_is_met(lab))
        finish_goal(lab);
    return true;
}

void lab_work(Lab *lab)
{
    Error error = {0};
    if (lab->must_restart ? restart(lab, &error)
                          : lab->goal.kind == GOAL_NONE || pursue_goal(lab, &error))
        return;
    lab->goal = (Goal){0};
    lab_complain(lab, error);
}

void lab_settle(Lab *lab)
{
    while (lab_is_busy(lab))
        lab_work(lab);
}

void lab_play(Lab *lab)
{
    timeline_tick(&lab->timeline);
    lab->is_playing &= !timeline_is_over(&lab->timeline);
}

/* Until something has been fixed there is no progress to plot against. */
AxisMode lab_axis(const Lab *lab)
{
    if (lab->axis == AXIS_TIME || lab->axis == AXIS_RECENT)
        return lab->axis;
    bool has_begun = lab->axis == AXIS_PROGRESS;
    for (uint32_t k = 0; k < lab->timeline.setup.count; k++) {
        const Run *const run = lab->timeline.tracks[k].run;
        if (run->method.algorithm->pace == PACE_NONE)
            return AXIS_TIME;
        has_begun |= run->fixes > 0 || run->method.algorithm->pace == PACE_GAMMA;
    }
    return has_begun ? AXIS_PROGRESS : AXIS_TIME;
}

BiasMode lab_bias(const Lab *lab, const Run *run)
{
    const uint32_t few =
        names_count(&run->problem->names) > 0 ? 100 : 24; /* names are worth room */
    if (lab->bias != BIAS_AUTO)
        return lab->bias;
    if (run->problem->variable_count <= few)
        return BIAS_EACH;
    return run->verdict == VERDICT_SAT || free_count(&run->partial) == 0 ? BIAS_MAP : BIAS_SIGNED;
}
