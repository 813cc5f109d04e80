#include "lab/sheets.h"

#include <stdlib.h>
#include <string.h>

enum { MOST_SNAPSHOTS = 200, MOST_KEPT_EDGES = 20000000 };

bool sheets_add(Sheets *sheets, Sheet sheet, Error *error)
{
    if (sheet.family == 0)
        sheet.family = ++sheets->last_family;
    if (VECTOR_PUSH(&sheets->all, sheet))
        return true;
    problem_free(sheet.problem);
    return out_of_memory(error);
}

Sheet *sheet_of(const Sheets *sheets, const Problem *problem)
{
    Sheet *sheet = sheets->all.items;
    while (sheet->problem != problem)
        sheet++;
    return sheet;
}

static double kept_edges(const Sheets *sheets)
{
    const Snapshot *const past = sheets->undo.items;
    double edges = 0;
    for (size_t k = 0; k < sheets->undo.count; k++)
        if (k == 0 || past[k].setup.problem != past[k - 1].setup.problem)
            edges += past[k].setup.problem->edge_count;
    return edges;
}

bool sheets_remember(Sheets *sheets, const Snapshot *snapshot, Error *error)
{
    Snapshots *const undo = &sheets->undo;
    if (!VECTOR_PUSH(undo, *snapshot))
        return out_of_memory(error);
    while (undo->count > MOST_SNAPSHOTS ||
           (undo->count > 1 && kept_edges(sheets) > MOST_KEPT_EDGES))
        memmove(undo->items, undo->items + 1, --undo->count * sizeof *undo->items);
    sheets->redo.count = 0;
    return true;
}

static bool is_among(const Snapshots *snapshots, const Problem *problem)
{
    for (size_t k = 0; k < snapshots->count; k++)
        if (snapshots->items[k].setup.problem == problem)
            return true;
    return false;
}

static void mark_moves_unsaved(Snapshots *snapshots)
{
    for (size_t k = 0; k < snapshots->count * MAX_TRACKS; k++) {
        Branch *const branch = &snapshots->items[k / MAX_TRACKS].setup.branches[k % MAX_TRACKS];
        branch->is_unsaved = branch->move_count > 0;
    }
}

void sheets_note_save(Sheets *sheets, const Problem *problem, Phrase path, bool is_recording)
{
    const uint32_t family = sheet_of(sheets, problem)->family;
    for (Sheet *sheet = sheets->all.items; sheet < sheets->all.items + sheets->all.count; sheet++)
        if (sheet->family == family)
            sheet->is_unsaved = sheet->problem != problem;
    mark_moves_unsaved(&sheets->undo);
    mark_moves_unsaved(&sheets->redo);
    sheets->last_save.path = path;
    sheets->last_save.family = family;
    sheets->last_save.is_recording = is_recording;
}

void sheets_tidy(Sheets *sheets, const Problem *present)
{
    size_t kept = 0;
    for (size_t k = 0; k < sheets->all.count; k++) {
        Problem *const problem = sheets->all.items[k].problem;
        if (problem == present || is_among(&sheets->undo, problem) ||
            is_among(&sheets->redo, problem))
            sheets->all.items[kept++] = sheets->all.items[k];
        else
            problem_free(problem);
    }
    sheets->all.count = kept;
}

void sheets_free(Sheets *sheets)
{
    for (size_t k = 0; k < sheets->all.count; k++)
        problem_free(sheets->all.items[k].problem);
    free(sheets->all.items);
    free(sheets->undo.items);
    free(sheets->redo.items);
    *sheets = (Sheets){0};
}
