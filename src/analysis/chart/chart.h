/* What an experiment has to show: lines of points with error bars, and what was fitted to them.
 * The same chart is drawn on the screen, as SVG, and printed as CSV. */
#ifndef ANALYSIS_CHART_CHART_H
#define ANALYSIS_CHART_CHART_H

#include "base/text.h"
#include "base/vector.h"

typedef struct {
    double x, y;
    double low, high; /* one standard error each way; NAN where there is none */
    uint32_t count;   /* of the runs behind it */
} Datum;

typedef enum {
    LINE_JOINED, /* points, with a line through them */
    LINE_POINTS,
    LINE_CURVE,
    LINE_STEPS, /* the outline of a histogram */
    LINE_FIT
} LineStyle;

typedef struct {
    char label[120];
    LineStyle style;
    uint32_t colour; /* a fit shares that of its points */
    VECTOR(Datum) data;
} Line;

typedef struct {
    const char *quantity; /* "threshold", "nu"… */
    char series[120];
    double value, error; /* NAN when it could not be had */
    Phrase sentence;     /* the result, or why there is none */
} Finding;

typedef struct {
    const char *name;
    double x;
} Landmark;

enum { MAX_LANDMARKS = 8 };

typedef struct {
    Phrase title;
    const char *x_name, *y_name;
    const char *x_key, *y_key; /* in CSV */
    bool is_share;             /* y runs from 0 to 1 */
    bool shows_zero;
    VECTOR(Line) lines;
    VECTOR(Finding) findings;
    Landmark landmarks[MAX_LANDMARKS];
    uint32_t landmark_count;
    bool has_failed; /* memory ran out; check once, when it is built */
} Chart;

void chart_begin_line(Chart *chart, const char *label, LineStyle style, uint32_t colour);
/* To the last line. */
void chart_add(Chart *chart, Datum datum);
void chart_add_finding(Chart *chart, const char *quantity, const char *series, double value,
                       double error, Phrase sentence);
void chart_free(Chart *chart);

Datum datum_at(double x, double y);
Datum datum_with_error(double x, double y, double error, uint32_t count);
/* The mean of some values, with its standard error. */
Datum datum_mean(double x, const double *values, size_t count);

#endif
