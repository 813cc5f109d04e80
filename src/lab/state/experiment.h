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
    size_t summed_up;    /* the rows that the chart has */
    double next_summary; /* a large table is not summed up again for every run */

    /* The cursor, by value, so that it stays put while rows arrive. */
    Phrase series;
    double x;
    uint32_t run; /* within its group */
} Experiment;

/* Each of these ends the experiment before it. With `tables`, nothing is run. */
bool experiment_scan(Experiment *experiment, const ScanRequest *request, const char *by,
                     Error *error);
/* Takes the trials over, even when it fails. */
bool experiment_take(Experiment *experiment, Trials trials, const char *by, Error *error);
bool experiment_theory(Experiment *experiment, Slice name, Slice options, Error *error);

bool experiment_is_running(const Experiment *experiment);
/* A sweep of the theory, or the runs that finish within `seconds`. */
bool experiment_step(Experiment *experiment, const Platform *platform, double seconds,
                     Error *error);
/* Keeps what it has. */
bool experiment_stop(Experiment *experiment, Error *error);
void experiment_free(Experiment *experiment);

bool experiment_show(Experiment *experiment, Summary summary, Error *error);
const Chart *experiment_chart(const Experiment *experiment);
/* Those under the cursor; NULL while there is no run. */
const Group *experiment_group(const Experiment *experiment);
const Trial *experiment_trial(const Experiment *experiment);
/* Left and right go from point to point, and up and down through the runs of all series there. */
bool experiment_walk(Experiment *experiment, Direction direction, Error *error);

#endif
