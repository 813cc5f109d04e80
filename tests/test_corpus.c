/* Public benchmark files, which are not part of the project. CAVITY_CORPUS names a folder with
 * them and their MANIFEST.tsv; without it these tests are skipped. */
#include "support.h"

#include <stdio.h>
#include <unistd.h>

#include "algorithms/table.h"
#include "problem/check.h"
#include "problem/table.h"
#include "run/run.h"
#include "run/step.h"

static Phrase corpus_path(const char *name)
{
    const char *folder = getenv("CAVITY_CORPUS");
    if (!folder || access(phrase("%s/MANIFEST.tsv", folder).text, R_OK) != 0)
        skip();
    return phrase("%s/%s", folder, name);
}

TEST(sigma_matches_independent_implementations)
{
    static const struct {
        const char *file;
        double sigma;
    } cases[] = {{"cnf/f600.cnf", 6.019},
                 {"cnf/f2000.cnf", 12.554},
                 {"cnf/uf250-01.cnf", 5.161},
                 {"cnf/unif-k3-r4.2-v18000-c75600-S420719158-080.cnf", 113.450}};
    for (size_t k = 0; k < LENGTH(cases); k++) {
        Problem *problem = open_problem(corpus_path(cases[k].file).text);
        Run *run = finish(start(problem, "sp:eps=1e-5", 1));
        assert_near(run->fixed_point.first_log_count, cases[k].sigma, 0.01);
        run_free(run);
        problem_free(problem);
    }
}

TEST(small_formulas_whiten_as_measured_elsewhere)
{
    static const struct {
        const char *file;
        int white, frozen; /* solutions that end with 0 and with 20 non-jokers */
    } cases[] = {{"cnf/uf20-01.cnf", 7, 1}, {"cnf/uf20-02.cnf", 29, 0}, {"cnf/uf20-03.cnf", 0, 1}};
    for (size_t k = 0; k < LENGTH(cases); k++) {
        Problem *problem = open_problem(corpus_path(cases[k].file).text);
        int endings[21] = {0};
        int solutions = 0;
        Value values[20] = {0};
        uint32_t sizes[20];
        for (int v = 0; v < 20; v++)
            sizes[v] = 2;
        do {
            if (first_violated(problem, values) != NO_CONSTRAINT)
                continue;
            Pool pool = {0};
            Whitening whitening;
            assert_true(whitening_create(&whitening, problem, &(const Machine){0}, &pool));
            while (!whitening.finished)
                whitening_round(&whitening, values);
            endings[non_joker_count(&whitening)]++;
            solutions++;
            pool_free(&pool);
        } while (tuple_advance(values, sizes, 20));
        assert_int_equal(endings[0], cases[k].white);
        assert_int_equal(endings[20], cases[k].frozen);
        assert_int_equal(solutions, cases[k].white + cases[k].frozen);
        problem_free(problem);
    }
}

/* A few steps of each: enough for the opening propagation, where alone UNSAT can be claimed. */
static void assert_no_contradiction(const char *file, const Problem *problem, const char *expected)
{
    for (const Algorithm *const *row = algorithms; *row; row++) {
        Method method;
        assert_true(method_read((*row)->name, &method, &(Error){0}));
        const bool is_costly =
            (*row)->messages.rule == RULE_SURVEY
                ? problem->largest_domain > 4
                : edge_slot_count(problem) > 200000 && (*row)->messages.rule != RULE_WARNING;
        if (is_costly || !method_can_serve(&method, problem, &(Error){0}))
            continue;
        Run *run = start(problem, (*row)->name, 1);
        while (!run_is_over(run) &&
               (run->totals.steps < 4 || (*row)->messages.rule == RULE_WARNING))
            run_step(run);
        if ((run->outcome.verdict == VERDICT_SAT && strcmp(expected, "UNSAT") == 0) ||
            (run->outcome.verdict == VERDICT_UNSAT && strcmp(expected, "SAT") == 0))
            fail_msg("%s contradicts the manifest on %s", (*row)->name, file);
        run_free(run);
    }
}

TEST(every_file_loads_as_the_manifest_says_or_is_a_named_refusal)
{
    FILE *manifest = fopen(corpus_path("MANIFEST.tsv").text, "r");
    char row[2000];
    int loaded = 0;
    assert_non_null(fgets(row, sizeof row, manifest));
    while (fgets(row, sizeof row, manifest)) {
        enum { FILE_NAME, VARIABLES = 3, COLOURS = 5, EXPECTED, FIELDS };
        const char *fields[FIELDS];
        for (int k = 0; k < FIELDS; k++)
            fields[k] = strtok(k == 0 ? row : NULL, "\t");
#ifndef HAVE_EXPAT
        if (strstr(fields[FILE_NAME], ".xml"))
            continue;
#endif
        Error error = {0};
        const LoadOptions options = {.colours = (uint32_t)strtol(fields[COLOURS], NULL, 10)};
        Problem *problem =
            load_problem(corpus_path(fields[FILE_NAME]).text, options, &(Notes){0}, &error);
        if (strstr(row, "dubois100") || strstr(row, "radar") || strstr(row, "crossword")) {
            assert_null(problem);
            assert_contains(error.text, strstr(row, "dubois") ? "lacks a closing 0"
                                                              : "over the limit of 1000000");
        } else if (!problem) {
            fail_msg("%s", error.text);
        } else {
            assert_int_equal(problem->variable_count, strtol(fields[VARIABLES], NULL, 10));
            assert_no_contradiction(row, problem, fields[EXPECTED]);
            loaded++;
        }
        problem_free(problem);
    }
    fclose(manifest);
    assert_true(loaded > 80);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(sigma_matches_independent_implementations),
        cmocka_unit_test(small_formulas_whiten_as_measured_elsewhere),
        cmocka_unit_test(every_file_loads_as_the_manifest_says_or_is_a_named_refusal),
    };
    return cmocka_run_group_tests_name("corpus", tests, NULL, NULL);
}
