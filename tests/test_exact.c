#include "support.h"

#include "analysis/exact/exact.h"
#include "problem/check.h"
#include "problem/table.h"
#include "run/run.h"
#include "run/step.h"

enum { MOST_VARIABLES = 8, MOST_SOLUTIONS = 1500 };

static Exact exact_of(const Problem *problem, const bool *allowed, double budget)
{
    Exact exact;
    exact_create(&exact, problem, allowed, budget);
    exact_finish(&exact);
    return exact;
}

TEST(the_three_variable_formula_and_the_tree)
{
    Problem *problem = parse(THREE_VARIABLES);
    Exact exact = exact_of(problem, NULL, 1);
    assert_int_equal(exact.count, 3);
    assert_int_equal(exact.cluster_count, 2);
    assert_near(exact.marginal[1], 1.0 / 3, 1e-12);
    assert_near(exact.marginal[5], 2.0 / 3, 1e-12);
    assert_true(exact.clusters[0].size == 2 && exact.clusters[0].constant == 2 &&
                exact.clusters[0].core == 0);
    assert_true(exact.clusters[1].size == 1 && exact.clusters[1].core == 3 &&
                exact.distance[0][1] == 2);
    exact_free(&exact);
    problem_free(problem);

    const double marginals[] = {0.6522, 0.4348, 0.6087, 0.6522, 0.6087, 0.6087, 0.7174};
    problem = parse(TREE);
    exact = exact_of(problem, NULL, 1);
    assert_int_equal(exact.count, 46);
    for (Variable v = 0; v < 7; v++)
        assert_near(exact.marginal[literal_of(v, true)], marginals[v], 5e-5);
    exact_free(&exact);
    problem_free(problem);
}

/* Everything the slow way: every assignment, and every pair of solutions. */
static struct {
    uint32_t count;
    Value values[MOST_SOLUTIONS][MOST_VARIABLES];
    uint32_t cluster[MOST_SOLUTIONS];
} slow;

static uint32_t changes(uint32_t a, uint32_t b)
{
    uint32_t count = 0;
    for (int v = 0; v < MOST_VARIABLES; v++)
        count += slow.values[a][v] != slow.values[b][v];
    return count;
}

static void flood(uint32_t from)
{
    for (uint32_t k = 0; k < slow.count; k++)
        if (slow.cluster[k] == UINT32_MAX && changes(from, k) == 1) {
            slow.cluster[k] = slow.cluster[from];
            flood(k);
        }
}

/* Returns the number of clusters, or −1 when there are too many solutions for this. */
static int brute_force(const Problem *problem, const bool *allowed)
{
    Value values[MOST_VARIABLES] = {0};
    uint32_t sizes[MOST_VARIABLES] = {0};
    int clusters = 0;
    slow.count = 0;
    for (Variable v = 0; v < problem->variable_count; v++)
        sizes[v] = domain_size(problem, v);
    do {
        bool fits = check_solution(problem, values);
        for (Variable v = 0; v < problem->variable_count; v++)
            fits &= allowed[slot(problem, v) + values[v]];
        if (fits && slow.count == MOST_SOLUTIONS)
            return -1;
        if (fits) {
            slow.cluster[slow.count] = UINT32_MAX;
            memcpy(slow.values[slow.count++], values, sizeof values);
        }
    } while (tuple_advance(values, sizes, problem->variable_count));
    for (uint32_t k = 0; k < slow.count; k++)
        if (slow.cluster[k] == UINT32_MAX) {
            slow.cluster[k] = (uint32_t)clusters++;
            flood(k);
        }
    return clusters;
}

static bool is_held(const Problem *problem, const Value *values, const bool *joker, Variable v)
{
    FOR_INCIDENCES (at, problem, v) {
        bool holds = values[v] == satisfying(problem, at->edge);
        FOR_EDGES (e, problem, at->constraint)
            holds &= e == at->edge || (!joker[variable_at(problem, e)] &&
                                       values[variable_at(problem, e)] != satisfying(problem, e));
        if (holds)
            return true;
    }
    return false;
}

/* From each solution in turn, not only the one that the cluster was whitened from. */
static void check_core(const Exact *exact, uint32_t cluster, const Value *values)
{
    const Problem *problem = exact->problem;
    bool joker[MOST_VARIABLES] = {false};
    for (int round = 0; round < MOST_VARIABLES; round++)
        for (Variable v = 0; v < problem->variable_count; v++)
            joker[v] |=
                exact->allowed[literal_of(v, !values[v])] && !is_held(problem, values, joker, v);
    for (Variable v = 0; v < problem->variable_count; v++)
        assert_int_equal(cluster_state(exact, cluster, v) == STATE_CORE, !joker[v]);
}

static void check_solution_against(const Exact *exact, uint32_t k, const uint32_t *theirs)
{
    const Problem *problem = exact->problem;
    uint32_t size = 0;
    bool varies[MOST_VARIABLES] = {false};
    for (uint32_t j = 0; j < slow.count; j++) {
        assert_int_equal(theirs[j] == theirs[k], slow.cluster[j] == slow.cluster[k]);
        size += theirs[j] == theirs[k];
        for (Variable v = 0; v < MOST_VARIABLES; v++)
            varies[v] |= theirs[j] == theirs[k] && slow.values[j][v] != slow.values[k][v];
    }
    assert_int_equal(exact->clusters[theirs[k]].size, size);
    for (Variable v = 0; v < problem->variable_count; v++)
        assert_int_equal(cluster_state(exact, theirs[k], v) == STATE_VARIES, varies[v]);
    if (has_only(problem, KIND_CLAUSE))
        check_core(exact, theirs[k], slow.values[k]);
}

static void check_against_brute_force(const Exact *exact, int clusters)
{
    static uint32_t theirs[MOST_SOLUTIONS];
    const Problem *problem = exact->problem;
    double tally[5 * MOST_VARIABLES] = {0};
    uint32_t nearest = UINT32_MAX;
    uint32_t backbone = 0;
    assert_true(exact->stage == EXACT_DONE && exact->is_listed);
    assert_int_equal(exact->count, slow.count);
    assert_int_equal(exact->cluster_count, clusters);
    for (uint32_t k = 0; k < slow.count; k++) {
        theirs[k] = exact->cluster_of[exact_find(exact, slow.values[k])];
        for (Variable v = 0; v < problem->variable_count; v++)
            backbone += ++tally[slot(problem, v) + slow.values[k][v]] == slow.count;
    }
    for (size_t k = 0; slow.count > 0 && k < slot_count(problem); k++)
        assert_near(exact->marginal[k], tally[k] / slow.count, 1e-12);
    assert_int_equal(exact->backbone, backbone);
    for (uint32_t k = 0; k < slow.count; k += 1 + slow.count / 40)
        check_solution_against(exact, k, theirs);
    for (uint32_t k = 0; clusters > 1 && k < slow.count * slow.count; k++)
        if (theirs[k / slow.count] == 0 && theirs[k % slow.count] == 1)
            nearest = MIN(nearest, changes(k / slow.count, k % slow.count));
    assert_true(clusters < 2 || exact->distance[0][1] == nearest);
}

TEST(it_agrees_with_brute_force_on_all_kinds_of_constraint)
{
    uint64_t dice = 6;
    int shattered[3] = {0};
    int empty = 0;
    for (int k = 0; k < 900; k++) {
        const Mix mix = (Mix)(k % 3);
        const uint32_t n = 2 + roll(&dice, mix == ONLY_EDGES ? 5 : 7);
        Problem *problem =
            random_problem(&dice, mix, n, roll(&dice, (mix == ONLY_EDGES ? 9 : 4) * n));
        bool allowed[5 * MOST_VARIABLES];
        for (Variable v = 0; v < n; v++) {
            const uint32_t kept = roll(&dice, domain_size(problem, v));
            for (Value x = 0; x < domain_size(problem, v); x++)
                allowed[slot(problem, v) + x] = k % 2 || x == kept || roll(&dice, 5) > 0;
        }
        const int clusters = brute_force(problem, allowed);
        Exact exact = exact_of(problem, allowed, 1);
        if (clusters >= 0)
            check_against_brute_force(&exact, clusters);
        shattered[mix] += clusters > 1;
        empty += clusters == 0;
        exact_free(&exact);
        problem_free(problem);
    }
    for (int mix = 0; mix < 3; mix++)
        assert_in_range(shattered[mix], 5, 300);
    assert_true(empty > 10);
}

TEST(threshold_formulas_of_fifty_variables_need_a_small_share_of_the_budget)
{
    for (int seed = 1; seed <= 20; seed++) {
        Problem *problem = open_problem(
            phrase("ksat:n=50,%s,seed=%d", seed % 2 ? "k=3,alpha=4.26" : "k=4,alpha=9.9", seed)
                .text);
        Exact exact = exact_of(problem, NULL, 0.1);
        assert_true(exact.stage == EXACT_DONE && exact.is_listed);
        exact_free(&exact);
        problem_free(problem);
    }
}

TEST(over_budget_nothing_is_made_up)
{
    Problem *problem = open_problem("ksat:n=300,alpha=4.26");
    Exact exact = exact_of(problem, NULL, 0.001);
    assert_int_equal(exact.stage, EXACT_OVER_BUDGET);
    exact_free(&exact);
    problem_free(problem);

    problem = parse("p cnf 40 1\n1 2 0");
    exact = exact_of(problem, NULL, 1);
    assert_true(exact.stage == EXACT_DONE && !exact.is_listed && exact.count == 0.75 * pow(2, 40));
    assert_near(exact.marginal[1], 2.0 / 3, 1e-12);
    exact_free(&exact);
    problem_free(problem);

    problem = parse("p cnf 70 1\n1 2 0"); /* more than a double can count */
    exact = exact_of(problem, NULL, 1);
    assert_true(exact.stage == EXACT_OVER_BUDGET && check_solution(problem, exact.witness));
    exact_free(&exact);
    problem_free(problem);
}

TEST(decimation_on_exact_marginals_is_uniform)
{
    enum { DRAWS = 3000 };
    Problem *problem = parse(THREE_VARIABLES);
    int seen[8] = {0};
    for (uint32_t seed = 0; seed < DRAWS; seed++) {
        Run *run = finish(start(problem, "bpd:marginals=exact", seed));
        assert_int_equal(run->outcome.verdict, VERDICT_SAT);
        seen[4 * run->candidate.values[0] + 2 * run->candidate.values[1] +
             run->candidate.values[2]]++;
        run_free(run);
    }
    for (int k = 0; k < 8; k++)
        assert_near(seen[k], k <= 1 || k == 7 ? DRAWS / 3 : 0, 80);
    problem_free(problem);

    problem = open_problem("pigeons");
    Run *run = finish(start(problem, "bpd:marginals=exact", 1));
    assert_int_equal(run->outcome.verdict, VERDICT_UNSAT);
    run_free(run);
    problem_free(problem);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_three_variable_formula_and_the_tree),
        cmocka_unit_test(it_agrees_with_brute_force_on_all_kinds_of_constraint),
        cmocka_unit_test(threshold_formulas_of_fifty_variables_need_a_small_share_of_the_budget),
        cmocka_unit_test(over_budget_nothing_is_made_up),
        cmocka_unit_test(decimation_on_exact_marginals_is_uniform),
    };
    return cmocka_run_group_tests_name("exact", tests, NULL, NULL);
}
