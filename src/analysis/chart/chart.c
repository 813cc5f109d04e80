#include "analysis/chart/chart.h"

#include <gsl/gsl_statistics_double.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>

static void copy_label(char label[120], const char *text)
{
    snprintf(label, 120, "%.*s", (int)slice_clip(slice_of(text), 119).length, text);
}

void chart_begin_line(Chart *chart, const char *label, LineStyle style, uint32_t colour)
{
    Line line = {.style = style, .colour = colour};
    copy_label(line.label, label);
    chart->has_failed |= !VECTOR_PUSH(&chart->lines, line);
}

void chart_add(Chart *chart, Datum datum)
{
    if (!chart->has_failed)
        chart->has_failed = !VECTOR_PUSH(&chart->lines.items[chart->lines.count - 1].data, datum);
}

void chart_add_finding(Chart *chart, const char *quantity, const char *series, double value,
                       double error, Phrase sentence)
{
    Finding finding = {.quantity = quantity, .value = value, .error = error, .sentence = sentence};
    copy_label(finding.series, series);
    chart->has_failed |= !VECTOR_PUSH(&chart->findings, finding);
}

void chart_free(Chart *chart)
{
    for (size_t k = 0; k < chart->lines.count; k++)
        free(chart->lines.items[k].data.items);
    free(chart->lines.items);
    free(chart->findings.items);
    *chart = (Chart){0};
}

Datum datum_at(double x, double y)
{
    return datum_with_error(x, y, NAN, 0);
}

Datum datum_with_error(double x, double y, double error, uint32_t count)
{
    return (Datum){x, y, y - error, y + error, count};
}

Datum datum_mean(double x, const double *values, size_t count)
{
    const double mean = gsl_stats_mean(values, 1, count);
    const double error =
        count > 1 ? gsl_stats_sd_m(values, 1, count, mean) / sqrt((double)count) : NAN;
    return datum_with_error(x, mean, error, (uint32_t)count);
}
