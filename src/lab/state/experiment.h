/* A scan or a theory curve on the screen, with a chart that fills in as results arrive. */
#ifndef LAB_STATE_EXPERIMENT_H
#define LAB_STATE_EXPERIMENT_H

#include "analysis/scan/scan.h"
#include "analysis/scan/summary.h"
#include "analysis/theory/theory.h"
#include "lab/state/neighbourhood.h"
#include "lab/state/platform.h"

typedef enum { EXPERIMENT_NONE, EXPERIMENT_SCAN, EXPERIMENT_THEORY } ExperimentKind;

typedef struct {
    ExperimentKind kind;
    Theory theory;

    Scan *scan; /* NULL once it has ended, and for a table that was only read */
    ScanProgress progress;
    Trials trials;
    Groups groups;
    Phrase by;
    Summary summary;
    Chart chart;
    size_t summed_up; /* how many rows of `trials` the chart includes */
    /* The earliest time to rebuild the chart, which is slow for a large table. */
    double next_summary;

    /* The cursor. It holds a name and an x, not indices, so that it stays put while rows arrive. */
    Phrase series;
    double x;
    uint32_t run; /* within its group */
} Experiment;

/* These three replace the previous experiment. */
bool experiment_scan(Experiment *experiment, const ScanRequest *request, const char *by,
                     Error *error);
/* Shows a finished table, and runs nothing. Takes ownership of the trials, even on failure. */
bool experiment_take(Experiment *experiment, Trials trials, const char *by, Error *error);
bool experiment_theory(Experiment *experiment, Slice name, Slice options, Error *error);

bool experiment_is_running(const Experiment *experiment);
/* Makes one sweep of the theory, or collects the scan's runs that finish within `seconds`. */
bool experiment_step(Experiment *experiment, const Platform *platform, double seconds,
                     Error *error);
/* Stops the scan or the theory, and keeps the results so far. */
bool experiment_stop(Experiment *experiment, Error *error);
void experiment_free(Experiment *experiment);

bool experiment_show(Experiment *experiment, Summary summary, Error *error);
const Chart *experiment_chart(const Experiment *experiment);
/* The group and the trial under the cursor; NULL until a run has finished. */
const Group *experiment_group(const Experiment *experiment);
const Trial *experiment_trial(const Experiment *experiment);
/* Left and right go from point to point, and up and down through the runs of all series there. */
bool experiment_walk(Experiment *experiment, Direction direction, Error *error);

#endif
