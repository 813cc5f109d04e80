/* The problems that a lab has had, and its undo and redo lists. */
#ifndef LAB_STATE_VERSIONS_H
#define LAB_STATE_VERSIONS_H

#include "formats/io/path.h"
#include "lab/timeline/timeline.h"

typedef struct {
    Problem *problem;
    uint32_t lineage;       /* edits of one problem share this */
    uint32_t instance_seed; /* for moving α */
    bool is_unsaved;        /* it was typed or edited here */
    Path path;              /* of the file that has, or had, its text */
    uint64_t stamp;         /* of that file, when it was last read or written here */
    Phrase warning;         /* that it may have been misread; it stays on the screen */
} ProblemVersion;

/* A state for undo. The runs are restored by replaying them to `step`. */
typedef struct {
    Setup setup;
    uint32_t focus;
    uint64_t step; /* of the run in focus */
} Snapshot;

typedef VECTOR(Snapshot) Snapshots;

typedef struct {
    VECTOR(ProblemVersion) all;
    Snapshots undo, redo;
    uint32_t last_lineage;
    struct {
        Path path;
        uint32_t lineage;
        bool is_recording;
    } last_save; /* which saving the same work again replaces without a question */
} Versions;

/* Takes the problem over, even when memory runs out. */
bool versions_add(Versions *versions, ProblemVersion version, Error *error);
ProblemVersion *version_of(const Versions *versions, const Problem *problem);
/* Before a change. It forgets what could be redone, and the oldest states when there are very many.
 */
bool versions_remember(Versions *versions, const Snapshot *snapshot, Error *error);
/* The file may have held another of its lineage, or other moves, so those now count as unsaved. */
void versions_note_save(Versions *versions, const Problem *problem, const Path *path,
                        bool is_recording);
/* That the text of this problem, and so of its lineage, has its home in this file as it is now. */
void versions_note_file(Versions *versions, const Problem *problem, const Path *path);
/* Frees the problems that neither the lab nor any snapshot uses. */
void versions_tidy(Versions *versions, const Problem *present);
void versions_free(Versions *versions);

#endif
