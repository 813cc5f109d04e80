#include <math.h>

#include "analysis/theory.h"
#include "formats/csv.h"

static void write_spinodal(const Theory *theory, FILE *out)
{
    const Finding *const found =
        theory->chart.findings.count > 0 ? theory->chart.findings.items : &(Finding){.value = NAN};
    const double numbers[] = {found->value, found->error, theory->spinodal.theta_there,
                              theory->spinodal.phi_there};
    CsvRow row = {.out = out};
    fputs("alpha,error,theta,phi\n", out);
    for (size_t k = 0; isfinite(found->value) && k < LENGTH(numbers); k++)
        csv_number(&row, round(1e4 * numbers[k]) / 1e4);
    if (row.has_begun)
        csv_end(&row);
}

static void write_curves(const Theory *theory, bool with_errors, FILE *out)
{
    const Chart *const chart = &theory->chart;
    const bool has_several = chart->lines.count > 1;
    CsvRow row = {.out = out};
    fprintf(out, "%s,%s%s%s\n", chart->x_key, chart->y_key, with_errors ? ",error" : "",
            has_several ? ",alpha" : "");
    for (size_t k = 0; k < chart->lines.count; k++)
        for (size_t j = 0; j < chart->lines.items[k].data.count; j++) {
            const Datum at = chart->lines.items[k].data.items[j];
            csv_number(&row, at.x);
            csv_number(&row, round(1e6 * at.y) / 1e6 + 0);
            if (with_errors)
                csv_number(&row, round(1e6 * (at.high - at.y)) / 1e6);
            if (has_several)
                csv_number(&row, theory->alphas.items[k]);
            csv_end(&row);
        }
}

void theory_write(FILE *out, const Theory *theory, bool with_errors)
{
    if (theory->kind == THEORY_SPINODAL)
        write_spinodal(theory, out);
    else
        write_curves(theory, with_errors, out);
}
