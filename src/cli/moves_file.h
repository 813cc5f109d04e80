/* --moves: a CSV file with one row for each variable that is fixed, implied or released. */
#ifndef CLI_MOVES_FILE_H
#define CLI_MOVES_FILE_H

#include "analysis/moves/move_log.h"
#include "cli/arguments.h"
#include "formats/io/output.h"

typedef struct {
    Output output;
    MoveLog log;
} MovesFile;

/* Without --moves, this and the other functions do nothing. */
bool moves_open(MovesFile *moves, const Arguments *arguments, const Problem *problem, Error *error);
void moves_step(MovesFile *moves, const Run *run);
bool moves_close(MovesFile *moves, Error *error);

#endif
