#include "lab/timeline/setup.h"

#include <string.h>

#include "run/report.h"

void branch_cut(Branch *branch, uint64_t step)
{
    while (branch->move_count > 0 && branch->moves[branch->move_count - 1].step >= step)
        branch->move_count--;
    branch->is_unsaved &= branch->move_count > 0;
    branch->has_fork &= branch->fork_step < step;
}

bool branch_add(Branch *branch, HandMove move, Error *error)
{
    branch_cut(branch, move.step);
    if (branch->move_count == MOST_HAND_MOVES)
        return FAIL(error, "a run can hold %d moves by hand", MOST_HAND_MOVES);
    branch->moves[branch->move_count++] = move;
    return true;
}

const HandMove *branch_move_at(const Branch *branch, uint64_t step)
{
    for (uint32_t k = branch->move_count; k > 0 && branch->moves[k - 1].step >= step; k--)
        if (branch->moves[k - 1].step == step)
            return &branch->moves[k - 1];
    return NULL;
}

bool setup_has_unsaved_moves(const Setup *setup)
{
    for (uint32_t k = 0; k < setup->count; k++)
        if (setup->branches[k].is_unsaved)
            return true;
    return false;
}

const Method *final_method(const Setup *setup, uint32_t k)
{
    return setup->branches[k].has_fork ? &setup->branches[k].successor : &setup->methods[k];
}

Phrase track_title(const Setup *setup, uint32_t k)
{
    const Method *const methods = setup->methods;
    const Branch *const branches = setup->branches;
    const char *const title = methods[k].algorithm->title;
    if (branches[k].has_fork)
        return phrase("%s→%s", title, branches[k].successor.algorithm->title);
    if (setup->count == 1 || methods[0].algorithm != methods[1].algorithm ||
        branches[1 - k].has_fork)
        return phrase("%s", title);
    if (branch_is_plain(&branches[0]) != branch_is_plain(&branches[1]))
        return phrase("%s", branch_is_plain(&branches[k]) ? title : "what if");
    const bool options_tell = strcmp(methods[0].options, methods[1].options) != 0 &&
                              strlen(methods[0].options) <= 7 && strlen(methods[1].options) <= 7;
    return options_tell ? method_title(&methods[k]) : phrase("%s #%u", title, k + 1);
}

const char *sync_name(const Setup *setup)
{
    const ProgressAxis progress_axis = setup->methods[0].algorithm->progress_axis;
    return setup->sync == SYNC_BY_STEP ? "step"
           : progress_axis == setup->methods[setup->count - 1].algorithm->progress_axis
               ? progress_name(progress_axis)
               : "progress";
}
