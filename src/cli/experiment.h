/* What `scan` and `theory` share: a progress bar, and where their results go. */
#ifndef CLI_EXPERIMENT_H
#define CLI_EXPERIMENT_H

#include "analysis/chart/chart.h"
#include "cli/arguments.h"

/* On standard error, when that is a terminal. */
void progress_show(double fraction, const char *what, double seconds_left);
void progress_clear(void);

/* On standard error, so that standard output stays CSV. */
void print_findings(const Chart *chart);
/* Refuses a --plot file that is not .svg or cannot be written, before any work is done. */
bool check_plot(const Arguments *arguments, Error *error);
bool write_plot(const Arguments *arguments, const Chart *chart, Error *error);

#endif
