/* cavity theory frozen|spinodal|sigma [OPTIONS] */
#include "analysis/theory.h"

#include <math.h>

#include "base/clock.h"
#include "cli/experiment.h"
#include "formats/csv.h"
#include "formats/file.h"

static void write_spinodal(const Theory *theory, FILE *out)
{
    const Finding *const found = &theory->chart.findings.items[0];
    const double numbers[] = {found->value, found->error, theory->flattest.theta,
                              theory->flattest.phi};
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

static bool compute(Theory *theory, Error *error)
{
    const double start = clock_seconds();
    while (!theory->is_done) {
        theory_step(theory);
        const double done = theory->progress;
        progress_show(done, phrase("%.0f%%", 100 * done).text,
                      done > 0.02 ? (clock_seconds() - start) * (1 - done) / done : NAN);
    }
    progress_clear();
    return !theory->chart.has_failed || out_of_memory(error);
}

static bool answer(Theory *theory, const Arguments *arguments, Error *error)
{
    Output output = {.file = stdout};
    if (!check_plot(arguments, error) || !compute(theory, error) ||
        (arguments->out && !output_open(&output, arguments->out, error)))
        return false;
    if (theory->kind == THEORY_SPINODAL)
        write_spinodal(theory, output.file);
    else
        write_curves(theory, arguments->errors, output.file);
    print_findings(&theory->chart);
    return (!arguments->out || output_close(&output, error)) &&
           write_plot(arguments, &theory->chart, error);
}

ExitCode theory_main(const Arguments *arguments, Error *error)
{
    if (arguments->operand_count == 0) {
        *error = phrase(
            "theory needs frozen, spinodal or sigma, as in: cavity theory frozen k=4,alpha=7");
        return EXIT_ERROR;
    }
    Theory theory;
    const char *const options = arguments->operand_count > 1 ? arguments->operands[1] : "";
    const bool done =
        theory_create(&theory, slice_of(arguments->operands[0]), slice_of(options), error) &&
        answer(&theory, arguments, error);
    theory_free(&theory);
    return done ? EXIT_DONE : EXIT_ERROR;
}
