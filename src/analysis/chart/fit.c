#include "analysis/chart/fit.h"

#include <gsl/gsl_fit.h>
#include <math.h>

Phrase with_error(double value, double error)
{
    if (!(error > 0))
        return phrase("%.3g", value);
    const int decimals = (int)CLAMP(-floor(log10(error / 3)), 0, 8); /* 0.029 keeps two digits */
    return phrase("%.*f ± %.*f", decimals, tidy_zero(value, decimals), decimals, error);
}

StraightLine fit_straight(const double *x, const double *y, const double *weights, size_t count)
{
    StraightLine line;
    if (weights)
        gsl_fit_wlinear(x, 1, weights, 1, y, 1, count, &line.intercept, &line.slope,
                        &line.var_intercept, &line.covariance, &line.var_slope, &line.misfit);
    else
        gsl_fit_linear(x, 1, y, 1, count, &line.intercept, &line.slope, &line.var_intercept,
                       &line.covariance, &line.var_slope, &line.misfit);
    return line;
}

double straight_zero(StraightLine line, double *error)
{
    const double x = -line.intercept / line.slope;
    double y = 0;
    gsl_fit_linear_est(x, line.intercept, line.slope, line.var_intercept, line.covariance,
                       line.var_slope, &y, error);
    *error /= fabs(line.slope);
    return x;
}
