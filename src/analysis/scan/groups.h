/* The trials of a scan, sorted into series and points for plotting.
 *
 * One option that varies becomes the x axis. Trials alike in everything else form a series, and
 * those of a series with the same x form a point. */
#ifndef ANALYSIS_SCAN_GROUPS_H
#define ANALYSIS_SCAN_GROUPS_H

#include "analysis/scan/trials.h"
#include "run/hue.h"

typedef struct {
    const Trial *trial;
    uint32_t series;
    double x;
} Placed;

typedef struct {
    uint32_t series;
    double x;
    const Placed *first, *end;
} Group;

/* It points into the trials, and is stale once they change. */
typedef struct {
    const char *by; /* the option on the x axis */
    Phrase title;   /* what all trials share: "4-SAT, N = 5000" */
    Names series;   /* their labels */
    VECTOR(Placed) placed;
    VECTOR(Group) groups;   /* by series, then by x */
    VECTOR(double) numbers; /* scratch, with room for three a trial */
} Groups;

#define FOR_TRIALS(at, group) for (const Placed *(at) = (group)->first; (at) < (group)->end; (at)++)

/* With `by` NULL: the density if that varies, else N, else an algorithm's option. */
bool groups_create(Groups *groups, const Trials *trials, const char *by, Error *error);
void groups_free(Groups *groups);

/* The hue of the series' algorithm, or another if an earlier series has taken that. */
Hue series_hue(const Groups *groups, uint32_t series);
/* "α", "N"… */
const char *option_symbol(const char *option);
/* "BSP r=0.5, α 9.6" */
Phrase group_label(const Groups *groups, const Group *group);

typedef double (*Observable)(const Trial *trial);

/* Writes the finite values of an observable over a group's trials to `groups->numbers`, and returns
 * how many there are. */
size_t observe(const Groups *groups, const Group *group, Observable observable);

#endif
