#include "view/diagrams/arms.h"

#include <math.h>

#include "view/widgets/values.h"

static int rows_for(const Problem *problem, const Arm *arm, int height)
{
    return (int)CLAMP(leaf_count(problem, arm), 1, (uint32_t)MIN(height, 6));
}

Placements place_arms(const Lab *lab, const Neighbourhood *around, Side side, int height)
{
    const Problem *const problem = lab->problem;
    const Arm *const arms = around->arms[side];
    const int count = (int)around->count[side];
    int with_cursor = 0;
    uint32_t cursor_leaf = 0;
    while (with_cursor < count &&
           (lab->selection.follows ||
            !find_leaf(problem, &arms[with_cursor], lab->selection.cursor, &cursor_leaf)))
        with_cursor++;

    int tight = 0;
    for (int k = 0; k < count && tight <= height; k++)
        tight += rows_for(problem, &arms[k], height);
    const int gap = tight + count - 1 <= height || (height >= 18 && problem->largest_arity > 2);
    int first = with_cursor < count ? with_cursor + 1 : 0;
    for (int used = -gap; first > 0 &&
                          (used += gap + rows_for(problem, &arms[first - 1], height)) <= height &&
                          with_cursor - first < MOST_ARMS - 1;)
        first--;

    Placements placed = {0};
    int used = -gap;
    for (int k = first; k < count && placed.count < MOST_ARMS; k++) {
        const int rows = rows_for(problem, &arms[k], height);
        if (used + gap + rows > height)
            break;
        const uint32_t first_leaf = k == with_cursor && cursor_leaf >= (uint32_t)rows
                                        ? cursor_leaf + 1 - (uint32_t)rows
                                        : 0;
        placed.arms[placed.count++] = (Placement){&arms[k], used + gap, rows, first_leaf};
        used += gap + rows;
    }
    for (int k = 0; k < placed.count; k++)
        placed.arms[k].top += (height - used) / 2;
    return placed;
}

Phrase signal_text(const Problem *problem, Signal signal, const char *relation)
{
    if (isnan(signal.strength))
        return (Phrase){0};
    if (kind_of(problem, signal.at.constraint)->is_disjunction || signal.strength < 0.005)
        return probability_text(signal.strength);
    return phrase("%s%s %s", relation,
                  value_mark(problem, variable_at(problem, signal.at.edge), signal.value).text,
                  probability_text(signal.strength).text);
}

Role arm_role(const Arm *arm)
{
    return arm->state == CONSTRAINT_VIOLATED    ? ROLE_BAD
           : arm->state == CONSTRAINT_SATISFIED ? ROLE_FAINT
                                                : ROLE_TEXT;
}
