/* The file that a scan adds its rows to, such that a kill at any moment loses no finished run. */
#ifndef ANALYSIS_LOGBOOK_H
#define ANALYSIS_LOGBOOK_H

#include "analysis/trials.h"

/* Zeroed, it keeps nothing. */
typedef struct {
    FILE *file; /* locked against other scans */
    char *path;
} Logbook;

/* Reads the rows that are there into `trials`. */
bool logbook_open(Logbook *logbook, const char *path, Trials *trials, Error *error);
bool logbook_add(Logbook *logbook, const Trial *trial, Error *error);
/* Replaces the file with `trials`, unless that is NULL. */
bool logbook_close(Logbook *logbook, const Trials *trials, Error *error);

#endif
