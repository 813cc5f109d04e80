#include "support.h"

#include "problem/check.h"
#include "run/run.h"
#include "run/step.h"

static Phrase whiten(const Problem *problem, const Value *solution)
{
    Pool pool = {0};
    Whitening whitening;
    Phrase counts = {0};
    assert_true(check_solution(problem, solution));
    assert_true(whitening_create(&whitening, problem, &(const Machine){0}, &pool));
    while (!whitening.finished)
        whitening_round(&whitening, solution);
    for (uint32_t round = 0; round <= whitening.last_drop; round++)
        phrase_join(&counts, " ", phrase("%u", whitening.non_jokers[round]).text);
    pool_free(&pool);
    return counts;
}

TEST(the_three_variable_formula_whitens_as_published)
{
    Problem *problem = parse(THREE_VARIABLES);
    assert_string_equal(whiten(problem, (Value[]){1, 1, 1}).text, "3");
    assert_string_equal(whiten(problem, (Value[]){0, 0, 0}).text, "3 2 0");
    assert_string_equal(whiten(problem, (Value[]){0, 0, 1}).text, "3 2 0");
    problem_free(problem);
}

TEST(a_colouring_freezes_only_with_support_to_spare)
{
    Problem *triangle = parse("e 1 2\ne 2 3\ne 1 3\n");
    Problem *octahedron = parse(
        "e 1 2\ne 2 3\ne 1 3\ne 1 5\ne 1 6\ne 2 4\ne 2 6\ne 3 4\ne 3 5\ne 4 5\ne 5 6\ne 4 6\n");
    Problem *path = parse("e 1 2\ne 2 3\n");
    /* A triangle's vertex needs both neighbours, so it has nothing certain to tell either. */
    assert_string_equal(whiten(triangle, (Value[]){0, 1, 2}).text, "3 3 0");
    assert_string_equal(whiten(octahedron, (Value[]){0, 1, 2, 0, 1, 2}).text, "6");
    assert_string_equal(whiten(path, (Value[]){0, 1, 2}).text, "3 1 0");
    problem_free(triangle);
    problem_free(octahedron);
    problem_free(path);
}

static bool pins(const Problem *problem, Incidence at, const Value *solution, const bool *joker)
{
    FOR_EDGES (e, problem, at.constraint)
        if (e != at.edge && (joker[variable_at(problem, e)] ||
                             solution[variable_at(problem, e)] == satisfying(problem, e)))
            return false;
    return true;
}

static Phrase whiten_by_definition(const Problem *problem, const Value *solution)
{
    bool joker[64] = {false};
    Phrase counts = {0};
    for (uint32_t left = problem->variable_count, before = UINT32_MAX; left < before;) {
        bool next[64] = {false};
        phrase_join(&counts, " ", phrase("%u", before = left).text);
        left = 0;
        for (Variable v = 0; v < problem->variable_count; v++) {
            next[v] = true;
            FOR_INCIDENCES (at, problem, v)
                next[v] &= !pins(problem, *at, solution, joker);
            left += !next[v];
        }
        memcpy(joker, next, sizeof joker);
    }
    return counts;
}

TEST(max_product_whitens_clauses_as_the_definition_does)
{
    int frozen = 0;
    int solved = 0;
    for (int seed = 0; seed < 150; seed++) {
        Problem *problem = open_problem(phrase("ksat:n=15,alpha=4.6,seed=%d", seed).text);
        Run *run = finish(start(problem, "walksat:walk=100", 1));
        if (run->outcome.verdict == VERDICT_SAT) {
            Problem *tables = as_tables(problem);
            const Phrase expected = whiten_by_definition(problem, run->candidate.values);
            assert_string_equal(whiten(problem, run->candidate.values).text, expected.text);
            assert_string_equal(whiten(tables, run->candidate.values).text, expected.text);
            frozen += non_joker_count(&run->whitening) > 0;
            solved++;
            problem_free(tables);
        }
        run_free(run);
        problem_free(problem);
    }
    assert_in_range(frozen, 5, solved - 5);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_three_variable_formula_whitens_as_published),
        cmocka_unit_test(a_colouring_freezes_only_with_support_to_spare),
        cmocka_unit_test(max_product_whitens_clauses_as_the_definition_does),
    };
    return cmocka_run_group_tests_name("whitening", tests, NULL, NULL);
}
