/* The small parsers: solutions, algorithms with their options, and commands. */
#include <stdlib.h>

#include "formats/solution.h"
#include "harness.h"
#include "lab/commands.h"
#include "view/screen.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    const Slice text = {size > 0 ? (const char *)data : "", size};
    const char *const source = size % 2 ? "1 2 0 -1 3 0 -2 -3 0" : "e 1 2\ne 2 3";
    Error error = {0};
    Problem *problem = load_bytes("input", slice_of(source), (LoadOptions){FORMAT_AUTO, 3, true},
                                  &(Notes){0}, &error);
    Value values[3];
    solution_read("input", text, problem, values, &error);

    Lab lab;
    Canvas canvas;
    if (!lab_create(&lab, problem, NULL, NULL, 1, &error) || !canvas_create(&canvas, 80, 24))
        abort();
    for (Slice rest = text; rest.length > 0;) {
        const Slice line = take_until(&rest, '\n');
        const Slice name = take_word(&(Slice){line.start, line.length});
        /* "open" would read whatever file the fuzzer names, and so could an entered prompt. */
        Slice verb = name;
        take_prefix(&verb, ":");
        const bool may_open =
            verb.length == 0 || (verb.start[0] | 0x20) == 'o' || lab.prompt.is_open;
        if (!may_open)
            lab_command(&lab, line, &error);
        for (int k = 0; k < 8; k++)
            lab_work(&lab);
    }
    draw_screen(&lab, canvas);
    free(canvas.cells);
    lab_free(&lab);
    return 0;
}
