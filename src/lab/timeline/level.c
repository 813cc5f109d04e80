#include "lab/timeline/level.h"

#include <math.h>

/* The last sample before `end` that is of a fixed point of this attempt, and not of trivial
 * surveys; or NULL. */
static const Sample *reading_before(const Track *track, const Sample *end)
{
    const Sample *const first = track->history.samples;
    for (; end > first && end[-1].attempt == run_stage(track->run)->attempt; end--)
        if (end[-1].measure == first->measure && !end[-1].provisional && isfinite(end[-1].value) &&
            !(end[-1].frozen < 1e-3F))
            return end - 1;
    return NULL;
}

static double value_at(const Track *track, const Sample *later, float fixed)
{
    const Sample *earlier = later;
    while (earlier && earlier->fixed > fixed) {
        later = earlier;
        earlier = reading_before(track, later);
    }
    if (!earlier)
        return NAN;
    return earlier->value + (later->value - earlier->value) *
                                share(fixed - earlier->fixed, later->fixed - earlier->fixed);
}

Level level_readings(const Timeline *timeline)
{
    const Level none = {.fixed = NAN};
    const Sample *last[MAX_TRACKS] = {NULL};
    for (uint32_t k = 0; k < timeline->setup.count; k++) {
        const Track *const track = &timeline->tracks[k];
        last[k] = reading_before(track, track->history.samples +
                                            history_visible(&track->history, track->run));
    }
    if (!last[0] || !last[1] || last[0]->measure != last[1]->measure ||
        !is_log_count(last[0]->measure))
        return none;
    const float fixed = MIN(last[0]->fixed, last[1]->fixed);
    const Level level = {fixed,
                         last[0]->measure,
                         {value_at(&timeline->tracks[0], last[0], fixed),
                          value_at(&timeline->tracks[1], last[1], fixed)}};
    return isfinite(level.values[0] - level.values[1]) ? level : none;
}
