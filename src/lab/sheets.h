/* The problems that a lab has had, and the way back to them. */
#ifndef LAB_SHEETS_H
#define LAB_SHEETS_H

#include "lab/timeline.h"

typedef struct {
    Problem *problem;
    uint32_t family;        /* edits of one problem share this */
    uint32_t instance_seed; /* for moving α */
    bool is_unsaved;        /* it was typed or edited here */
} Sheet;

/* Enough to bring the lab back, by replaying. */
typedef struct {
    Setup setup;
    uint32_t focus;
    uint64_t step; /* of the run in focus */
} Snapshot;

typedef VECTOR(Snapshot) Snapshots;

typedef struct {
    VECTOR(Sheet) all;
    Snapshots undo, redo;
    uint32_t last_family;
    Phrase own_file; /* last opened or saved, and so replaced without a question */
} Sheets;

/* Takes the problem over, even when memory runs out. */
bool sheets_add(Sheets *sheets, Sheet sheet, Error *error);
Sheet *sheet_of(const Sheets *sheets, const Problem *problem);
/* Before a change. It forgets what could be redone, and the oldest of a very long past. */
bool sheets_remember(Sheets *sheets, const Snapshot *snapshot, Error *error);
/* Frees the problems that neither these two nor any snapshot is on. */
void sheets_tidy(Sheets *sheets, const Problem *present, const Problem *wanted);
void sheets_free(Sheets *sheets);

#endif
