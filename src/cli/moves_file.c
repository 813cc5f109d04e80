#include "cli/moves_file.h"

#include <string.h>

#include "cli/trace.h"
#include "formats/io/csv.h"
#include "formats/io/file.h"

static void write_row(CsvRow row, const MoveEntry *entry, const char *name, int32_t label,
                      uint32_t attempt)
{
    csv_number(&row, "step", (double)entry->step);
    csv_text(&row, "event", move_event_name(entry->event).text);
    csv_text(&row, "variable", name);
    csv_number(&row, "value", label);
    csv_number(&row, "bias", entry->bias);
    csv_number(&row, "bias_when_fixed", entry->bias_when_fixed);
    csv_number(&row, "attempt", attempt);
    csv_end(&row);
}

bool moves_open(MovesFile *moves, const Arguments *arguments, const Problem *problem, Error *error)
{
    const char *const path = arguments->moves;
    *moves = (MovesFile){0};
    if (!path)
        return true;
    if (!move_log_create(&moves->log, problem, SIZE_MAX))
        return out_of_memory(error);
    if (!open_beside_input(&moves->output, "--moves", path, arguments, error))
        return false;
    if (arguments->trace &&
        (strcmp(path, arguments->trace) == 0 || is_same_file(path, arguments->trace)))
        return FAIL(error, "--moves and --trace both name %s; give each its own file", path);
    write_row((CsvRow){.out = moves->output.file, .is_header = true}, &(MoveEntry){0}, "", 0, 0);
    return true;
}

void moves_step(MovesFile *moves, const Run *run)
{
    if (!moves->output.file)
        return;
    const Problem *const problem = run_problem(run);
    move_log_observe(&moves->log, run, run_totals(run)->steps);
    for (size_t k = 0; k < moves->log.entries.count; k++) {
        const MoveEntry *const entry = &moves->log.entries.items[k];
        write_row((CsvRow){.out = moves->output.file}, entry,
                  variable_name(problem, entry->variable).text,
                  label_of(problem, entry->variable, entry->value), run_stage(run)->attempt + 1);
    }
    move_log_clear(&moves->log);
}

bool moves_close(MovesFile *moves, Error *error)
{
    const bool is_whole = moves->log.dropped == 0;
    move_log_free(&moves->log);
    return trace_close(&moves->output, error) && (is_whole || out_of_memory(error));
}
