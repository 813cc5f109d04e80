/* The public interface. tests/install.sh checks the installed libraries. */
#include "support.h"

#include "cavity/cavity.h"

TEST(a_typed_formula_gives_names_and_marginals)
{
    char name[CAVITY_NAME_SIZE];
    cavity_problem *problem = cavity_parse("(rain | ~wet) & (wet | 雨傘)", 0, NULL);
    cavity_run *run = cavity_start(problem, "bp", 1, NULL);
    assert_string_equal(cavity_last_step(run), "start");
    while (cavity_step(run))
        assert_string_equal(cavity_last_step(run), "sweep");
    assert_true(cavity_name(problem, 2, name));
    assert_string_equal(name, "雨傘");
    assert_false(cavity_name(problem, 3, name));
    assert_near(cavity_marginal(run, 0, 1), 0.75, 1e-6);
    assert_near(cavity_marginal(run, 1, 0), 0.5, 1e-6);
    assert_true(isnan(cavity_marginal(run, 0, 2)) && isnan(cavity_marginal(run, 3, 0)));
    assert_true(isnan(cavity_frozen(run, 0, 1)));
    cavity_stop(run);
    cavity_close(problem);
}

TEST(sid_fixes_the_variable_that_its_frozen_shares_point_to)
{
    enum { N = 600 };
    double frozen[N][2];
    cavity_problem *problem = cavity_open("ksat:n=600,alpha=4.15,seed=2", 0, NULL);
    cavity_run *run = cavity_start(problem, "sid", 1, NULL);
    do
        for (uint32_t k = 0; k < 2 * N; k++)
            frozen[k / 2][k % 2] = cavity_frozen(run, k / 2, (int32_t)(k % 2));
    while (cavity_step(run) && strcmp(cavity_last_step(run), "fix") != 0);
    uint32_t v = 0;
    int32_t value = 0;
    while (v < N && !cavity_value(run, v, &value))
        v++;
    assert_true(v < N && frozen[v][value] >= frozen[v][!value]);
    double most_frozen = 0;
    for (uint32_t u = 0; u < N; u++) {
        assert_true(smaller(frozen[u][0], frozen[u][1]) >= frozen[v][!value]);
        most_frozen = larger(most_frozen, frozen[u][0] + frozen[u][1]);
    }
    assert_in_range(100 * most_frozen, 90, 100);
    assert_near(cavity_progress(run), 1.0 / N, 1e-12);
    cavity_stop(run);
    cavity_close(problem);
}

TEST(text_can_be_a_graph_and_a_mistake_in_it_is_named)
{
    cavity_error error;
    cavity_problem *graph = cavity_parse("a b\nb c\n", 3, &error);
    assert_int_equal(cavity_variables(graph), 3);
    cavity_close(graph);
    assert_null(cavity_parse("a |", 0, &error));
    assert_contains(error.message, "text:1: ");
}

TEST(a_reader_s_warnings_and_its_guess_can_be_asked_for)
{
    cavity_problem *graph = cavity_parse("a b 2\nb c 3\nc c 1\n", 3, NULL);
    assert_string_equal(cavity_read_as(graph), "a list of edges: 3 vertices (a, b, c) and 2 edges");
    assert_contains(cavity_warning(graph, 0), "text:3: 1 self-loop");
    assert_contains(cavity_warning(graph, 1), "weights are ignored");
    assert_null(cavity_warning(graph, 2));
    cavity_close(graph);

    cavity_problem *declared = cavity_parse("p cnf 1 1\n1 0\n", 0, NULL);
    assert_true(!cavity_read_as(declared) && !cavity_warning(declared, 0));
    cavity_close(declared);

    cavity_problem *odd = cavity_parse("a. & b. & c. & d. & e.", 0, NULL);
    assert_contains(cavity_warning(odd, 4), "more warnings");
    cavity_close(odd);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_typed_formula_gives_names_and_marginals),
        cmocka_unit_test(sid_fixes_the_variable_that_its_frozen_shares_point_to),
        cmocka_unit_test(text_can_be_a_graph_and_a_mistake_in_it_is_named),
        cmocka_unit_test(a_reader_s_warnings_and_its_guess_can_be_asked_for),
    };
    return cmocka_run_group_tests_name("library", tests, NULL, NULL);
}
