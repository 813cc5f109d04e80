#include "base/nearest.h"

enum { LONGEST = 32 };

/* The edit distance: how many letters must be added, dropped, changed, or swapped with a
 * neighbour. */
static size_t edit_distance(Slice a, Slice b)
{
    uint8_t distance[LONGEST + 1][LONGEST + 1];
    for (size_t i = 0; i <= a.length; i++)
        for (size_t j = 0; j <= b.length; j++) {
            int least = (int)(i + j);
            if (i > 0 && j > 0)
                least = MIN(MIN(distance[i - 1][j], distance[i][j - 1]) + 1,
                            distance[i - 1][j - 1] + (a.start[i - 1] != b.start[j - 1]));
            if (i > 1 && j > 1 && a.start[i - 1] == b.start[j - 2] &&
                a.start[i - 2] == b.start[j - 1])
                least = MIN(least, distance[i - 2][j - 2] + 1);
            distance[i][j] = (uint8_t)least;
        }
    return distance[a.length][b.length];
}

Nearest nearest_to(Slice typed)
{
    return (Nearest){.typed = slice_clip(typed, LONGEST),
                     .distance = typed.length < 2 ? 0 : 2 + typed.length / 5};
}

void nearest_offer(Nearest *nearest, Slice word)
{
    const size_t distance = edit_distance(nearest->typed, slice_clip(word, LONGEST));
    if (distance < nearest->distance)
        *nearest = (Nearest){nearest->typed, word, distance};
}

Phrase nearest_hint(const Nearest *nearest, const char *prefix)
{
    return nearest->best.length > 0
               ? phrase(" (did you mean %s%.*s?)", prefix, QUOTED(nearest->best))
               : (Phrase){0};
}
