#include "view/bars.h"

#include <inttypes.h>

#include "lab/prompt.h"
#include "view/narration.h"

static Phrase activity(const Lab *lab)
{
    const Phrase speed =
        lab->speed == FULL_SPEED ? phrase("full speed") : phrase("%u/s", lab->speed);
    if (lab->must_restart)
        return phrase("starting…");
    if (lab->goal.kind == GOAL_TICK)
        return phrase("going to %" PRIu64 "…", lab->goal.target);
    if (lab->goal.kind != GOAL_NONE)
        return phrase("running…");
    if (timeline_is_over(&lab->timeline))
        return phrase("the end");
    return phrase("%s %s", lab->is_playing ? "playing" : "paused,", speed.text);
}

static Role state_role(const Run *run)
{
    if (run->verdict == VERDICT_OPEN)
        return ROLE_TEXT;
    return run->verdict == VERDICT_SAT || run->reason == REASON_FIXED_POINT ? ROLE_GOOD : ROLE_BAD;
}

/* The more is left out, the narrower the line. */
typedef enum { WITH_SEED, WITH_OPTIONS, WITH_SPEED, WITH_PROBLEM, BARE } Detail;

/* Returns the columns that it lacks. */
static int try_status(Scene scene, Canvas row, Detail detail)
{
    const Lab *const lab = scene.lab;
    const int gap = detail <= WITH_OPTIONS ? 4 : 2;
    Phrase doing = activity(lab);
    if (detail > WITH_SPEED && !lab_is_busy(lab) && !timeline_is_over(&lab->timeline))
        doing = phrase("%s", lab->is_playing ? "playing" : "paused");
    const Phrase step = phrase("step %" PRIu64, lab->timeline.now.tick);
    const int right = row.width - 1 - text_width(doing.text) - gap - text_width(step.text);

    canvas_clear(row);
    int x = detail < BARE
                ? put_text(row, 1, 0, problem_summary(lab->problem).text, ROLE_STRONG) + gap
                : 1;
    for (uint32_t k = 0; k < scene.count; k++) {
        const Run *const run = scene_run(scene, k);
        x = put_text(
            row, x, 0,
            (detail <= WITH_OPTIONS ? method_title(&run->method) : run_title(scene, k)).text,
            run_role(scene, k));
        /* As wide as the usual longest state, so that the line keeps still while playing. */
        x = MAX(put_text(row, x, 0, phrase(": %s", run_state(run)).text, state_role(run)),
                x + 10 + (detail < WITH_PROBLEM)) +
            gap;
    }
    if (detail == WITH_SEED)
        x = put_text(row, x, 0,
                     phrase("seed %u%s", lab->timeline.setup.seed,
                            scene.count == 1                          ? ""
                            : lab->timeline.setup.level == LEVEL_STEP ? ", level by step"
                                                                      : ", level by fraction fixed")
                         .text,
                     ROLE_FAINT) +
            gap;
    put_many(row, right - 1, 0, row.width, ' ', ROLE_TEXT);
    put_text(row, put_text(row, MAX(right, 0), 0, step.text, ROLE_STRONG) + gap, 0, doing.text,
             lab->is_playing || lab_is_busy(lab) ? ROLE_GOOD : ROLE_TEXT);
    return x - 1 - right;
}

void draw_status(Scene scene, Canvas row)
{
    Detail detail = WITH_SEED;
    while (try_status(scene, row, detail) > 0 && detail < BARE)
        detail++;
}

static void draw_narration(Scene scene, uint32_t k, Canvas rows)
{
    const Narration narration = narrate(scene_run(scene, k));
    int indent = 0;
    for (uint32_t j = 0; scene.count > 1 && j < scene.count; j++)
        indent = MAX(indent, text_width(run_title(scene, j).text) + 1);
    if (scene.count > 1)
        put_text(rows, 0, 0, run_title(scene, k).text, run_role(scene, k));

    const Canvas text = canvas_part(rows, (Rect){indent, 0, rows.width - indent, rows.height});
    const Position *const now = &scene.lab->timeline.now;
    const bool is_waiting =
        now->tick > 0 && !now->has_stepped[k] && !run_is_over(scene_run(scene, k));
    const Role role = is_waiting ? ROLE_FAINT : ROLE_TEXT;
    const char *const detail =
        is_waiting ? "Waiting for the other to catch up." : narration.detail.text;
    const int width = text_width(narration.main.text);
    const int used = put_wrapped(text, narration.main.text, is_waiting ? ROLE_FAINT : ROLE_STRONG);
    if (used == 1 && width + 1 + text_width(detail) <= text.width && text.height == 1)
        put_text(text, width + 1, 0, detail, role);
    else
        put_text(text, 0, used, detail, role);
}

void draw_story(Scene scene, Canvas rows)
{
    const Lab *const lab = scene.lab;
    if (lab->prompt.is_open) {
        put_wrapped(rows, prompt_candidates(lab).text, ROLE_FAINT);
    } else if (lab->message.length > 0) {
        put_wrapped(rows, lab->message.text, lab->message_is_error ? ROLE_BAD : ROLE_STRONG);
    } else {
        const int height = MAX(1, rows.height / (int)scene.count);
        for (uint32_t k = 0; k < scene.count; k++)
            draw_narration(scene, k,
                           canvas_part(rows, (Rect){0, (int)k * height, rows.width, height}));
    }
}

static void draw_prompt(const Prompt *prompt, Canvas row)
{
    Slice shown = slice_of(prompt->text.text);
    while (shown.length > 0 && text_width(shown.start) > row.width - 3)
        take_rune(&shown);
    const int end = put_text(row, put_text(row, 0, 0, ":", ROLE_STRONG), 0, shown.start, ROLE_TEXT);
    put(row, end, 0, ' ', ROLE_CURSOR);
    const char *const hint = "Tab completes   Enter runs   Esc cancels ";
    if (end + 4 + text_width(hint) < row.width)
        put_before(row, row.width, 0, hint, ROLE_FAINT);
}

/* Returns the width used. */
static int put_hints(Canvas row, int rank, int gap, bool has_two_runs)
{
    int x = 0;
    for (const Binding *binding = bindings; binding->key != 0; binding++) {
        if (!binding->hint || binding->rank > rank || (binding->needs_two_runs && !has_two_runs))
            continue;
        const Phrase name = key_title(binding->key);
        put_text(row, x, 0, name.text, ROLE_STRONG);
        x += text_width(name.text) + 1;
        put_text(row, x, 0, binding->hint, ROLE_FAINT);
        x += text_width(binding->hint) + gap;
    }
    return x - gap;
}

void draw_keys(Scene scene, Canvas row)
{
    if (scene.lab->prompt.is_open) {
        draw_prompt(&scene.lab->prompt, row);
        return;
    }
    const Canvas nowhere = {0};
    const bool has_two_runs = scene.count > 1;
    int rank = LAST_HINT_RANK;
    while (rank > 0 && put_hints(nowhere, rank, 2, has_two_runs) > row.width)
        rank--;
    put_hints(row, rank, put_hints(nowhere, rank, 3, has_two_runs) <= row.width ? 3 : 2,
              has_two_runs);
}
