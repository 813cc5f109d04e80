/* The small parsers: solutions, lessons, typed clauses, algorithms with their options, and
 * commands. */
#include <stdlib.h>

#include "formats/cnf/solution.h"
#include "formats/typed.h"
#include "harness.h"
#include "lab/commands/commands.h"
#include "lab/lesson/arithmetic.h"
#include "platform/posix.h"
#include "view/screen/screen.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    const Slice text = {size > 0 ? (const char *)data : "", size};
    const char *const source = size % 2 ? "1 2 0 -1 3 0 -2 -3 0" : "e 1 2\ne 2 3";
    Error error = {0};
    Problem *problem =
        load_bytes("input", slice_of(source),
                   (LoadOptions){.colours = 3, .colours_are_inherited = true}, &(Notes){0}, &error);
    Value values[3];
    solution_read("input", text, problem, values, &error);

    Lesson lesson;
    lesson_read(&lesson, commands, "input", text, &error);
    lesson_free(&lesson);
    evaluate_typed(text, &(double){0}, &error);
    problem_free(typed_formula(text, size % 2 == 1, &(Notes){0}, &error));

    Lab lab;
    Canvas canvas;
    if (!lab_create(&lab, &posix_platform, problem, NULL, NULL, 1, &error) ||
        !canvas_create(&canvas, 80, 24))
        abort();
    for (Slice rest = text; rest.length > 0;) {
        /* As a recording, it may neither read nor write whatever file the fuzzer names. */
        lab_execute(&lab, take_until(&rest, '\n'), FROM_RECORDING, &error);
        for (int k = 0; k < 8; k++)
            lab_work(&lab);
    }
    draw_screen(&lab, canvas);
    free(canvas.cells);
    lab_free(&lab);
    return 0;
}
