/* cavity gen SPEC */
#include "cli/arguments.h"
#include "formats/cnf/dimacs_writer.h"
#include "problem/generate.h"

ExitCode gen_main(const Arguments *arguments, Error *error)
{
    Problem *const problem = generate(arguments->problem ? arguments->problem : "", NULL, error);
    if (!problem)
        return EXIT_ERROR;
    Slice spec = slice_of(arguments->problem);
    fputs("c cavity gen ", stdout);
    for (Slice word = take_word(&spec); word.length > 0; word = take_word(&spec))
        fwrite(word.start, 1, word.length, stdout);
    putchar('\n');
    dimacs_write(stdout, problem);
    problem_free(problem);
    return EXIT_DONE;
}
