#include "lab/lab.h"

#include "base/clock.h"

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
    for (uint32_t k = 0; k < setup->count; k++)
        if (setup->methods[k].algorithm->pace != PACE_FIXED ||
            final_method(setup, k)->algorithm->pace != PACE_FIXED)
            return LEVEL_STEP;
    return setup->count > 1 ? LEVEL_PROGRESS : LEVEL_STEP;
}

bool lab_want(Lab *lab, const Setup *setup, Error *error)
{
    if (setup->problem->variable_count == 0)
        return FAIL(error, "the problem has no variable, so there is nothing to show");
    for (uint32_t k = 0; k < setup->count; k++)
        if (!method_can_serve(&setup->methods[k], setup->problem, error) ||
            !method_can_serve(final_method(setup, k), setup->problem, error))
            return false;
    lab->wanted = *setup;
    lab->must_restart = true;
    lab->goal = (Goal){0};
    lab->focus = MIN(lab->focus, setup->count - 1);
    return true;
}

/* After an edit the variables are still the same ones, so the cursors stay where they can. */
static void take_up_problem(Lab *lab, const Problem *problem)
{
    const bool is_edit =
        lab->problem && problem->variable_count >= lab->problem->variable_count &&
        sheet_of(&lab->sheets, problem)->family == sheet_of(&lab->sheets, lab->problem)->family;
    truths_forget(&lab->truths);
    lab->problem = problem;
    lab->inquiry = (Inquiry){0};
    lab->selection.cursor = NO_EDGE;
    if (is_edit)
        return;
    lab->selection = (Selection){.follows = true, .cursor = NO_EDGE};
    lab->breakpoints.count = 0;
    lab->display.clause = lab->display.literal = lab->display.cluster = 0;
    lab->speed = problem->variable_count < 100 ? 2 : 500;
}

void lab_begin_loading(Lab *lab)
{
    lab->loading = (Loading){.is_under_way = true, .since = clock_seconds()};
}

void lab_end_loading(Lab *lab, Error *error)
{
    if (lab->loading.is_cancelled)
        *error = phrase("Stopped. Everything is as it was.");
    lab->loading = (Loading){0};
}

/* The setup may hold edits that exist nowhere else. */
static void set_wanted_aside(Lab *lab, Error *error)
{
    const Snapshot snapshot = {.setup = lab->wanted, .focus = lab->focus};
    if (lab->problem && VECTOR_PUSH(&lab->sheets.redo, snapshot))
        phrase_add(error, "%s U tries again.", error->text[error->length - 1] == '.' ? "" : ".");
    lab->focus = focused_track(lab);
    lab->goal = (Goal){0};
}

bool lab_restart(Lab *lab, Error *error)
{
    const Problem *const problem = lab->wanted.problem;
    Timeline fresh;
    Pool pool = {0};
    Workspace workspace = {0};
    lab_begin_loading(lab);
    const bool started =
        (workspace_create(&workspace, problem, &pool) || out_of_memory(error)) &&
        timeline_create(&fresh, &lab->wanted, &lab->machine, CHECKPOINT_BUDGET, error);
    lab_end_loading(lab, error);
    pool_free(started ? &lab->pool : &pool);
    if (!started && lab->has_quit)
        return false; /* what was wanted is still to be rescued */
    if (!started)
        set_wanted_aside(lab, error);
    if (started) {
        timeline_free(&lab->timeline);
        lab->timeline = fresh;
        lab->pool = pool;
        lab->workspace = workspace;
    }
    if (started && problem != lab->problem)
        take_up_problem(lab, problem);
    lab->wanted = lab->timeline.setup;
    lab->must_restart = false;
    sheets_tidy(&lab->sheets, lab->problem);
    return started;
}

bool lab_create(Lab *lab, Problem *problem, const char *algorithm, const char *rival, uint32_t seed,
                Error *error)
{
    *lab = (Lab){.machine.explains = true, .display = {.width = 120, .height = 35}};
    Setup setup = {.problem = problem, .count = rival ? 2 : 1, .seed = seed};
    if (!sheets_add(&lab->sheets, (Sheet){.problem = problem, .instance_seed = 1}, error) ||
        !method_read(algorithm ? algorithm : default_algorithm(problem->family), &setup.methods[0],
                     error) ||
        (rival && !method_read(rival, &setup.methods[1], error)))
        return false;
    setup.level = natural_level(&setup);
    return lab_want(lab, &setup, error) && lab_restart(lab, error);
}

void lab_free(Lab *lab)
{
    agenda_free(&lab->agenda);
    player_free(&lab->player);
    experiment_free(&lab->experiment);
    truths_forget(&lab->truths);
    timeline_free(&lab->timeline);
    pool_free(&lab->pool);
    sheets_free(&lab->sheets);
    *lab = (Lab){0};
}

bool lab_has_unsaved_work(const Lab *lab)
{
    return sheet_of(&lab->sheets, lab->wanted.problem)->is_unsaved ||
           setup_has_unsaved_moves(&lab->wanted);
}

void lab_note_save(Lab *lab, Phrase path, bool is_recording)
{
    sheets_note_save(&lab->sheets, lab->problem, path, is_recording);
    for (uint32_t k = 0; is_recording && k < MAX_TRACKS; k++)
        lab->wanted.branches[k].is_unsaved = lab->timeline.setup.branches[k].is_unsaved = false;
}

/* Until something has been fixed there is no progress to plot against. */
AxisMode lab_axis(const Lab *lab)
{
    const AxisMode axis = lab->display.axis;
    if (axis == AXIS_TIME || axis == AXIS_RECENT)
        return axis;
    bool has_begun = axis == AXIS_PROGRESS;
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
    /* Names are worth room. */
    const uint32_t few = names_count(&run->problem->names) > 0 ? 100 : 24;
    if (lab->display.bias != BIAS_AUTO)
        return lab->display.bias;
    if (run->problem->variable_count <= few)
        return BIAS_EACH;
    return run->verdict == VERDICT_SAT || free_count(&run->partial) == 0 ? BIAS_MAP : BIAS_SIGNED;
}
