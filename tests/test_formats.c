#include "support.h"

#include <stdio.h>

#include "formats/cnf/dimacs_writer.h"
#include "formats/cnf/solution.h"

#define CLEAN_CNF "p cnf 4 3\n1 -2 0\n2 3 -4 0\n-1 0\n"
#define CLEAN_GRAPH "p edge 4 2\ne 1 2\ne 2 3\n"

static void assert_reads_as(Slice bytes, const char *clean, const char *warning)
{
    Notes notes = {0};
    Error error = {0};
    Problem *expected = parse(clean);
    Problem *problem = load_bytes(
        "text", bytes, (LoadOptions){.colours = expected->has_colours ? 3 : 0}, &notes, &error);
    if (!problem || problem_digest(problem) != problem_digest(expected))
        fail_msg("misread (%s):\n%s", error.text, bytes.start);
    if (warning)
        assert_contains(notes.lines[0].text, warning);
    else if (notes.count > 0)
        fail_msg("a needless warning: %s", notes.lines[0].text);
    problem_free(problem);
    problem_free(expected);
}

TEST(cnf_as_people_write_it)
{
    static const char *const spellings[][2] = {
        {"c one\nc\np cnf 4 3\nc two\n1 -2 0 c three\n2\nc four\n3 -4 0\n\n-1 0\nc five"},
        {"p  cnf\t4  3 \n 1\t-2 0 2 3\n-4\n0 -1 0\n%\n0\n\n"},
        {CLEAN_CNF "0\n"},
        {"p cnf 4 3\n1 -2 1 0\n+2 3 -4 3 0\n-1"},
        {"1 -2 0\n2 3 -4 0\n-1 0\n"},
        {"c no header, and (a | b) in a comment\n1 -2 0\n2 3 -4 0\n-1"},
        {"\xEF\xBB\xBFp cnf 4 3\r\n1 -2 0\r\n2 3 -4 0\r\n-1 0\r\n\x1A"},
        {"c one\rp cnf 4 3\r1 -2 0\r2 3 -4 0\r-1 0\r"},
        {"c M\xE9zard \x85 1 0\np cnf 4 3\n1\xA0-2 0\n2 3 -4 0\n-1 0\n"},
        {"p cnf 4 3\n1\u00A0\u22122 0\n2 3 \u20134 0\n-1\u202F0\n"},
        {"P CNF 4 3\n% a comment\n1 -2 0\n# another\n2 3 -4 0\n-1 0\n"},
        {"p cnf 4 2\n1 -2 0\n2 3 -4 0\n-1 0\n",
         "text:1: the header declares 2 clauses, but the file has 3"},
        {"p cnf 4 9\n1 -2 0\n2 3 -4 0\n-1 0\n", "declares 9 clauses"},
        {"p cnf 2 3\n1 -2 0\n2 3 -4 0\n-1 0\n", "declares 2 variables, but the clauses use 4"},
        {"1 -2 0\n2 3\n-4 0\n-1 0\n", "text:2: this line has no closing 0"},
    };
    for (size_t k = 0; k < LENGTH(spellings); k++)
        assert_reads_as(slice_of(spellings[k][0]), CLEAN_CNF, spellings[k][1]);
}

TEST(a_comment_can_be_any_length)
{
    enum { SIZE = 1 << 20 };
    char *text = malloc(SIZE + sizeof CLEAN_CNF);
    memset(text, 'c', SIZE);
    text[SIZE - 1] = '\n';
    memcpy(text + SIZE, CLEAN_CNF, sizeof CLEAN_CNF);
    assert_reads_as(slice_of(text), CLEAN_CNF, NULL);
    free(text);
}

TEST(tautologies_unused_variables_and_counted_empty_clauses_stay)
{
    Problem *problem = parse("p cnf 3 2\n1 -1 2 0\n2 0\n");
    assert_int_equal(problem->constraint_count, 2);
    assert_int_equal(count_solutions(problem, NULL), 4);
    problem_free(problem);
    problem = parse("p cnf 1 2\n1 0\n0\n");
    assert_int_equal(count_solutions(problem, NULL), 0);
    problem_free(problem);
}

TEST(utf16_reads_as_utf8)
{
    static const uint16_t units[] = {0xFEFF, 0x96E8, ' ', 0x2228, ' ', 0xAC, 0xD835,
                                     0xDC65, ' ',    '|', ' ',    'z', '\r', '\n'};
    for (int high = 0; high < 2; high++)
        for (size_t skip = 0; skip < 2; skip++) {
            char bytes[sizeof units + 1] = "";
            for (size_t k = 0; k < LENGTH(units); k++) {
                bytes[2 * k + high] = (char)(units[k] >> 8);
                bytes[2 * k + 1 - high] = (char)units[k];
            }
            assert_reads_as((Slice){bytes + 2 * skip, sizeof units - 2 * skip}, "1 -2 3 0", NULL);
        }
}

TEST(graphs_as_people_write_them)
{
    static const char *const spellings[][2] = {
        {"c a path\np col 4 2\n\ne  1  2\nc and more\ne 2 3"},
        {"p edges 4 4\ne 1 2\ne 2 1\ne 2 3\ne 3 2\n"},
        {"p edge 4 4\ne 1 2\ne 2 3\n"},
        {"p band 4 2\ne 1 2 5\ne 2 3 1\nn 1 7\n", "text:2: weights are ignored"},
        {"p edge 4 3\ne 1 2\ne 3 3\ne 2 3\n", "text:3: 1 self-loop dropped"},
        {"p edge 4 7\ne 1 2\ne 2 3\n", "declares 7 edges"},
    };
    for (size_t k = 0; k < LENGTH(spellings); k++)
        assert_reads_as(slice_of(spellings[k][0]), CLEAN_GRAPH, spellings[k][1]);
    assert_reads_as(slice_of("e 1 2\ne 2 3\n"), "p edge 3 2\ne 1 2\ne 2 3\n", NULL);

    Problem *problem = parse(CLEAN_GRAPH "f 1 2\nf 3 1 2 9\n");
    assert_int_equal(count_solutions(problem, NULL), 3 * 3);
    problem_free(problem);
    Error error = {0};
    assert_null(load_bytes("text", slice_of(CLEAN_GRAPH), (LoadOptions){0}, &(Notes){0}, &error));
    assert_contains(error.text, "--colors");
}

TEST(knuth_files_are_told_by_their_content)
{
    assert_reads_as(slice_of("~ a comment (a | b)\na ~b\n\n b c.1 ~d#@\n~a\n"), CLEAN_CNF,
                    "read as Knuth's format");
    assert_reads_as(slice_of("7 ~0\n0 3 ~12\n~7\n"), CLEAN_CNF, "read as Knuth's format");
    assert_reads_as(slice_of("7 ~1\n3 0\n"), "1 -2 0 3 4 0", "read as Knuth's format");
    assert_reads_as(slice_of("c d\nc ~e\n"), "1 2 0 1 -3 0", "read as Knuth's format");
    assert_reads_as(slice_of("a b\nb d\n"), "1 2 0 2 3 0", "read as Knuth's format");
    Problem *problem = parse("~ names\n0 ~12\n");
    assert_string_equal(variable_title(problem, 0).text, "0");
    assert_int_equal(problem_find_variable(problem, slice_of("12")), 1);
    problem_free(problem);
}

TEST(formulas_that_start_like_other_formats_are_still_formulas)
{
    assert_reads_as(slice_of("c | d\n"), "1 2 0", NULL);
    assert_reads_as(slice_of("p | q\np or not q\n"), "1 2 0 1 -2 0", NULL);
    assert_reads_as(slice_of("~ a | b\n"), "-1 2 0", NULL);
    assert_reads_as(slice_of("1 | -2\n"), "1 -2 0", NULL);
    assert_reads_as(slice_of("# only units\nc\n~d\n"), "1 0 -2 0", NULL);
    assert_reads_as(slice_of("a   # it is\n~b  # it is not\n"), "1 0 -2 0", NULL);
}

TEST(every_error_fixture_names_its_line_and_cause)
{
    FILE *list = fopen("tests/errors/expected.tsv", "r");
    char row[300];
    int count = 0;
    assert_non_null(list);
    while (fgets(row, sizeof row, list)) {
        const char *file = strtok(row, "\t");
        const char *line = strtok(NULL, "\t");
        const char *cause = strtok(NULL, "\n");
#ifndef HAVE_EXPAT
        if (strstr(file, ".xml"))
            continue;
#endif
        if (file[0] == '#')
            continue;
        const Phrase path = phrase("tests/errors/%s", file);
        Error error = {0};
        if (load_problem(path.text, (LoadOptions){.colours = strstr(file, ".col") ? 3 : 0},
                         &(Notes){0}, &error))
            fail_msg("%s was accepted", file);
        assert_contains(error.text, phrase("%s:%s: ", path.text, line).text);
        assert_contains(error.text, cause);
        count++;
    }
    fclose(list);
    assert_true(count > 40);
}

TEST(what_is_written_reads_back_the_same)
{
    static const char *const specs[] = {"ksat:n=50,k=4", "qcol:q=3,n=50,c=3"};
    for (size_t k = 0; k < LENGTH(specs); k++) {
        Problem *problem = open_problem(specs[k]);
        char *text = NULL;
        size_t size = 0;
        FILE *out = open_memstream(&text, &size);
        dimacs_write(out, problem);
        fclose(out);
        Problem *copy = parse(text);
        assert_int_equal(problem_digest(copy), problem_digest(problem));
        problem_free(problem);
        problem_free(copy);
        free(text);
    }
}

TEST(solutions_are_read_from_any_solver)
{
    static const char *const good[] = {"c hello\ns SATISFIABLE\nv -1 2\nv -3 0\n",
                                       "SAT\n-1 2 -3 0\n", "-3 2 -1", "v -1 2 -3\nstatistics 7\n"};
    static const char *const bad[][2] = {
        {"s UNSATISFIABLE\n", "s:1: the solver answered UNSATISFIABLE"},
        {"v 1 2\n", "without a value for x3"},
        {"v 1 2 3\nv -1\n", "s:2: x1 is given two values"},
        {"v 1 2 9\n", "'9' is not a literal"},
    };
    Problem *problem = parse("p cnf 4 1\n1 2 3 0\n");
    Value values[4];
    Error error = {0};
    for (size_t k = 0; k < LENGTH(good); k++) {
        assert_true(solution_read("s", slice_of(good[k]), problem, values, &error));
        assert_memory_equal(values, ((Value[]){0, 1, 0, 0}), sizeof values);
    }
    for (size_t k = 0; k < LENGTH(bad); k++) {
        assert_false(solution_read("s", slice_of(bad[k][0]), problem, values, &error));
        assert_contains(error.text, bad[k][1]);
    }
    problem_free(problem);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(cnf_as_people_write_it),
        cmocka_unit_test(a_comment_can_be_any_length),
        cmocka_unit_test(tautologies_unused_variables_and_counted_empty_clauses_stay),
        cmocka_unit_test(utf16_reads_as_utf8),
        cmocka_unit_test(graphs_as_people_write_them),
        cmocka_unit_test(knuth_files_are_told_by_their_content),
        cmocka_unit_test(formulas_that_start_like_other_formats_are_still_formulas),
        cmocka_unit_test(every_error_fixture_names_its_line_and_cause),
        cmocka_unit_test(what_is_written_reads_back_the_same),
        cmocka_unit_test(solutions_are_read_from_any_solver),
    };
    return cmocka_run_group_tests_name("formats", tests, NULL, NULL);
}
