/* cavity [view] PROBLEM */
#include <locale.h>
#include <stdlib.h>

#include "cli/arguments.h"
#include "formats/source.h"
#include "lab/commands.h"
#include "tui/loop.h"
#include "tui/terminal.h"
#include "view/screen.h"

/* A formula that SID loses and BSP solves; docs/results.md says how common that is. */
static Arguments as_demo(Arguments arguments)
{
    arguments.problem = "ksat:k=4,n=1000,alpha=9.6,seed=6";
    if (!arguments.algorithm && !arguments.rival) {
        arguments.algorithm = "bsp:f=0.005";
        arguments.rival = "sid:f=0.005";
    }
    return arguments;
}

static bool run_script(Lab *lab, const char *path, Error *error)
{
    Bytes bytes = {0};
    const bool done = source_read(path, &bytes, error) &&
                      source_decode(source_name(path), &bytes, error) &&
                      lab_script(lab, source_name(path), (Slice){bytes.items, bytes.count}, error);
    free(bytes.items);
    return done;
}

static bool print_screen(const Lab *lab, int columns, int rows, Error *error)
{
    /* The text is UTF-8 whatever the locale, and its widths must be measured as such. */
    if (!setlocale(LC_CTYPE, "C.UTF-8"))
        setlocale(LC_CTYPE, "");
    Canvas canvas;
    if (!canvas_create(&canvas, columns, rows))
        return out_of_memory(error);
    draw_screen(lab, canvas);
    canvas_print(canvas, stdout);
    free(canvas.cells);
    return true;
}

static bool show(Lab *lab, const Arguments *arguments, const Notes *notes, Error *error)
{
    lab->machine.threads = arguments->threads;
    lab->colours = arguments->load.colours;
    if (notes->count > 0)
        lab_say(lab, phrase("Warning: %s", notes->lines[0].text));
    if (arguments->script && !run_script(lab, arguments->script, error))
        return false;
    if (arguments->columns > 0)
        return print_screen(lab, arguments->columns, arguments->rows, error);
    return lab->has_quit || tui_run(lab, error);
}

static ExitCode view(Arguments arguments, Error *error)
{
    Notes notes = {0};
    Problem *const problem = arguments_load(&arguments, &notes, error);
    if (!problem)
        return EXIT_ERROR;
    Lab lab;
    const bool done =
        lab_create(&lab, problem, arguments.algorithm, arguments.rival, arguments.seed, error) &&
        (arguments.columns > 0 || terminal_is_there(error)) &&
        show(&lab, &arguments, &notes, error);
    lab_free(&lab);
    return done ? EXIT_DONE : EXIT_ERROR;
}

ExitCode view_main(const Arguments *arguments, Error *error)
{
    return view(arguments->problem || arguments->formula ? *arguments : as_demo(*arguments), error);
}
