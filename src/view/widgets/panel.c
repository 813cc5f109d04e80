#include "view/widgets/panel.h"

#include <math.h>

#include "algorithms/table.h"
#include "view/draw/sketch.h"
#include <inttypes.h>

bool overlays_always(const Lab *lab, Rect rect)
{
    (void)lab;
    (void)rect;
    return true;
}

Role run_role(Scene scene, uint32_t k)
{
    unsigned taken = 0;
    Hue hue = HUE_BLUE;
    for (uint32_t j = 0; j <= scene.first + k; j++)
        hue = take_hue(&taken, method_hue(final_method(&scene.lab->timeline.setup, j)));
    return series_role(hue);
}

bool shows_cursor(const Lab *lab, PanelId panel)
{
    const Player *const player = &lab->player;
    const bool is_reading =
        player->is_open && !player->has_deviated && !player_item(player, ITEM_TASK);
    return lab->display.panel == panel && display_shows_keys(&lab->display) && !is_reading;
}

const char *why_no_exact_answer(const Run *run, const Exact *exact)
{
    if (!exact)
        return exact_is_within_reach(run) ? "counting…" : "too large to count";
    return exact->stage == EXACT_DONE ? "no solution" : "over budget";
}

Phrase experiment_progress(const Experiment *experiment)
{
    const ScanProgress progress = experiment->progress;
    const bool is_scan = experiment->kind == EXPERIMENT_SCAN;
    Phrase text = is_scan ? phrase("%zu of %zu runs", progress.done, progress.total)
                          : percent_text(experiment->theory.progress);
    if (!experiment_is_running(experiment) &&
        (is_scan ? progress.done < progress.total : experiment->theory.progress < 0.999))
        phrase_add(&text, ", stopped");
    else if (experiment->scan && isfinite(progress.seconds_left))
        phrase_add(&text, ", %s left", duration_text(progress.seconds_left).text);
    return text;
}

void add_key_number(KeyNumbers *numbers, const char *owner, const char *name, Phrase value,
                    Role role)
{
    if (numbers->count == MOST_KEY_NUMBERS)
        return;
    numbers->all[numbers->count].owner = text_fitted(owner, 14);
    numbers->all[numbers->count].name = text_fitted(name, 14);
    numbers->all[numbers->count].value = value;
    numbers->all[numbers->count++].role = role;
}

void footer_axis(Pane *pane, const char *name)
{
    const Phrase text = phrase(" %s ", name);
    const int width = text_width(text.text);
    if (width > pane->footer.width)
        return;
    put_before(pane->footer, pane->footer.width, 0, text.text, ROLE_TEXT);
    pane->footer.width -= width;
}

void footer_range(Pane *pane, int64_t first, int64_t end, int64_t count)
{
    footer_axis(
        pane,
        phrase("%" PRId64 "–%" PRId64 " of %" PRId64, first + 1, MIN(end, count), count).text);
}

void footer_note(Pane *pane, const char *symbol, Role role, const char *meaning)
{
    const Phrase lead = phrase("%s%s ", *symbol ? " " : "", symbol);
    const Phrase text = phrase("%s ", meaning);
    sketch_legend(pane->footer.sketch, symbol, role, meaning);
    if (text_width(lead.text) + text_width(text.text) > pane->footer.width)
        return;
    const int end = put_text(pane->footer, put_text(pane->footer, 0, 0, lead.text, role), 0,
                             text.text, ROLE_TEXT);
    pane->footer = canvas_part(pane->footer, (Rect){end, 0, pane->footer.width - end, 1});
}

void footer_keys(Pane *pane, const Lab *lab, const char *keys, const char *meaning)
{
    if (display_shows_keys(&lab->display))
        footer_note(pane, keys, ROLE_STRONG, meaning);
}

Phrase probability_text(double p)
{
    return phrase("%.2f", tidy_zero(p, 2));
}

Phrase duration_text(double seconds)
{
    if (seconds < 100)
        return phrase("%.0f s", ceil(seconds));
    return seconds < 6000 ? phrase("%.0f min", seconds / 60) : phrase("%.1f h", seconds / 3600);
}

Phrase measure_text(Measure measure, double value)
{
    const int decimals = measure == MEASURE_VIOLATED || measure == MEASURE_LIVE ? 0
                         : fabs(value) >= 100 || measure == MEASURE_FROZEN      ? 1
                                                                                : 2;
    return isnan(value) ? phrase("–") : phrase("%.*f", decimals, tidy_zero(value, decimals));
}

void count_of_solutions(Scene scene, KeyNumbers *numbers)
{
    const Exact *const exact = lab_exact(scene.lab, 0);
    if (exact && exact->stage == EXACT_DONE)
        add_key_number(numbers, "",
                       phrase("solution%s%s", exact->count == 1 ? "" : "s",
                              run_assignment(scene_run(scene, 0))->has_guessed ? " left" : "")
                           .text,
                       phrase("%.0f", exact->count), ROLE_STRONG);
}
