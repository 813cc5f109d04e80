#include "cli/experiment.h"

#include <math.h>
#include <unistd.h>

#include "base/clock.h"
#include "formats/io/file.h"
#include "formats/io/output.h"
#include "lab/files/exports.h"
#include "view/draw/chart_plot.h"

#include "platform/posix.h"
#include "view/figure/figure.h"
#include "view/widgets/panel.h"

static double last_shown;

void progress_show(double fraction, const char *what, double seconds_left)
{
    enum { WIDTH = 24 };
    if (clock_seconds() < last_shown + 0.2 || !isatty(STDERR_FILENO))
        return;
    Phrase line = phrase("[");
    for (int k = 0; k < WIDTH; k++)
        phrase_add(&line, "%c", k < fraction * WIDTH - 0.5 ? '#' : '.');
    phrase_add(&line, "] %s", what);
    if (isfinite(seconds_left))
        phrase_add(&line, ", %s left", duration_text(seconds_left).text);
    fprintf(stderr, "\r%-70s\r", line.text);
    last_shown = clock_seconds();
}

void progress_clear(void)
{
    if (last_shown > 0)
        fprintf(stderr, "\r%70s\r", "");
    last_shown = 0;
}

void print_findings(const Chart *chart)
{
    fflush(stdout);
    for (size_t k = 0; k < chart->findings.count; k++)
        fprintf(stderr, "%s\n", finding_text(&chart->findings.items[k]).text);
}

bool check_plot(const Arguments *arguments, Error *error)
{
    if (!arguments->plot)
        return true;
    Error conversion = {0};
    if (!needs_no_conversion(&posix_platform, arguments->plot, &conversion))
        return FAIL(error, "the file of --plot must end in .svg, since %s", conversion.text);
    if (!has_extension(arguments->plot, ".svg|.png|.pdf"))
        return FAIL(error, "the file of --plot must end in .svg, .png or .pdf, unlike '%s'",
                    arguments->plot);
    return can_write(arguments->plot, error);
}

bool write_plot(const Arguments *arguments, const Chart *chart, Error *error)
{
    Output output;
    if (!arguments->plot || !chart->y_name)
        return true;
    if (!output_open(&output, arguments->plot, error))
        return false;
    if (!write_chart_figure(chart, picture_format_of(arguments->plot), output.file)) {
        output_discard(&output);
        return out_of_memory(error);
    }
    return output_close(&output, error);
}
