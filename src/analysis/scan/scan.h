/* Many runs over a grid of ensembles and algorithms, on all cores.
 *
 * Each run is a pure function of its row's first three columns, so nothing depends on how many
 * threads or machines share the work, or on how often it is stopped and taken up again. */
#ifndef ANALYSIS_SCAN_SCAN_H
#define ANALYSIS_SCAN_SCAN_H

#include "analysis/scan/trials.h"

enum { MAX_SCAN_ALGORITHMS = 16, MAX_SCAN_RUNS = 1000000 };

typedef struct {
    const char *spec; /* its options may have ranges, and so may the algorithms' */
    const char *algorithms[MAX_SCAN_ALGORITHMS];
    uint32_t algorithm_count;
    uint32_t runs; /* instances at each point */
    uint32_t seed; /* of the algorithms */
    uint32_t shard, shards;
    uint32_t threads;    /* 0 for all cores */
    bool has_no_threads; /* scan_collect then makes the runs itself, for as long as it would wait */
    bool is_stored;      /* it comes from an old lesson; see method_take_as_stored */
    const char *out;     /* optional: the file to resume from and add to */
} ScanRequest;

typedef struct {
    size_t done, total;  /* `done` counts those that were in the file already */
    double seconds_left; /* NAN until a run has finished */
} ScanProgress;

typedef struct Scan Scan;

/* Could this scan start, and be plotted against the option `by`? `by` may be NULL. */
bool scan_check(const ScanRequest *request, const char *by, Error *error);
/* Reads the rows that `out` already has into `trials`, and sets the threads going. */
Scan *scan_start(const ScanRequest *request, Trials *trials, Error *error);
/* Moves finished runs into the trials, waiting this long at most for one. */
bool scan_collect(Scan *scan, double seconds, Error *error);
ScanProgress scan_progress(const Scan *scan);
/* Drops the runs under way, sorts the trials and their file, and frees the scan. */
bool scan_end(Scan *scan, Error *error);

#endif
