#include "base/nearest.h"

enum { LONGEST = 32 };

/* Letters added, dropped, changed, or swapped with a neighbour. */
static size_t slips_between(Slice a, Slice b)
{
    uint8_t slips[LONGEST + 1][LONGEST + 1];
    for (size_t i = 0; i <= a.length; i++)
        for (size_t j = 0; j <= b.length; j++) {
            int least = (int)(i + j);
            if (i > 0 && j > 0)
                least = MIN(MIN(slips[i - 1][j], slips[i][j - 1]) + 1,
                            slips[i - 1][j - 1] + (a.start[i - 1] != b.start[j - 1]));
            if (i > 1 && j > 1 && a.start[i - 1] == b.start[j - 2] &&
                a.start[i - 2] == b.start[j - 1])
                least = MIN(least, slips[i - 2][j - 2] + 1);
            slips[i][j] = (uint8_t)least;
        }
    return slips[a.length][b.length];
}

Nearest nearest_to(Slice typed)
{
    return (Nearest){.typed = slice_clip(typed, LONGEST),
                     .slips = typed.length < 2 ? 0 : 2 + typed.length / 5};
}

void nearest_offer(Nearest *nearest, Slice word)
{
    const size_t slips = slips_between(nearest->typed, slice_clip(word, LONGEST));
    if (slips < nearest->slips)
        *nearest = (Nearest){nearest->typed, word, slips};
}

Phrase nearest_hint(const Nearest *nearest, const char *prefix)
{
    return nearest->best.length > 0
               ? phrase(" (did you mean %s%.*s?)", prefix, QUOTED(nearest->best))
               : (Phrase){0};
}
