/* Which runs a scan is made of, and in what order. */
#ifndef ANALYSIS_SCAN_SCHEDULE_H
#define ANALYSIS_SCAN_SCHEDULE_H

#include "analysis/scan/scan.h"

/* One ensemble with one algorithm. */
typedef struct {
    Trial model;
    uint32_t waiting, timed; /* runs */
    double seconds;          /* of the timed ones together */
} ScanCell;

typedef struct {
    uint32_t cell, run;
} Job;

typedef struct {
    VECTOR(ScanCell) cells;
    VECTOR(Job) jobs; /* run by run, so that every point fills in together */
    size_t skipped;   /* for being in the table already */
} Schedule;

bool schedule_lay_out(Schedule *schedule, const ScanRequest *request, Error *error);
bool schedule_fill(Schedule *schedule, const ScanRequest *request, const Trials *done,
                   Error *error);
/* The job's trial, with no results yet. */
Trial schedule_trial(const Schedule *schedule, Job job);
/* The time that one thread would need. A cell is estimated from its own finished runs, or from all
 * finished runs if it has none. */
double schedule_seconds_left(const Schedule *schedule);
void schedule_free(Schedule *schedule);

#endif
