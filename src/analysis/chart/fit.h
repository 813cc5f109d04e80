/* Straight lines through data, and how well they are known. */
#ifndef ANALYSIS_CHART_FIT_H
#define ANALYSIS_CHART_FIT_H

#include "base/text.h"

/* "9.83 ± 0.02", to the digits that the error leaves meaningful. */
Phrase with_error(double value, double error);

/* y = intercept + slope × x, with the covariance of the two. */
typedef struct {
    double intercept, slope;
    double var_intercept, covariance, var_slope;
    double misfit; /* the weighted sum of squares */
} StraightLine;

/* Without weights, the errors come from the scatter about the line. */
StraightLine fit_straight(const double *x, const double *y, const double *weights, size_t count);
/* The x at which it meets zero, and the standard error of that. */
double straight_zero(StraightLine line, double *error);

#endif
