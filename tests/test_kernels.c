#include "support.h"

#include "algorithms/table.h"
#include "bench/reference.h"
#include "inference/fast/kernel_ksat.h"
#include "inference/kernels/survey_table.h"
#include "inference/messages/kernel.h"
#include "problem/check.h"
#include "problem/table.h"
#include "run/fixed_point.h"
#include "run/run.h"
#include "run/step.h"

static void assert_true_marginals(const char *text, const double *expected, size_t count,
                                  double entropy)
{
    Problem *problem = parse(text);
    Run *run = finish(start(problem, "bp", 1));
    for (Variable v = 0; v < count; v++)
        assert_near(run_belief(run, v, true).marginal, expected[v], 5e-5);
    assert_near(run->fixed_point.first_log_count, entropy, 5e-5);
    run_free(run);
    problem_free(problem);
}

TEST(bp_gives_the_known_values)
{
    assert_true_marginals(THREE_VARIABLES, (double[]){0.3195, 0.3195, 0.5221}, 3, 1.2514);
    assert_true_marginals(TREE, (double[]){0.6522, 0.4348, 0.6087, 0.6522, 0.6087, 0.6087, 0.7174},
                          7, log(46));
    /* With x1 false, x2's two clauses form one loop, whose Bethe entropy is ln(1 + √2). */
    assert_true_marginals(THREE_VARIABLES " -1 0", (double[]){0, 0.1464, 0.5}, 3, log(1 + sqrt(2)));
}

TEST(bp_is_exact_on_random_trees)
{
    static const char *const schedules[] = {"bp:eps=1e-12", "bp:eps=1e-12,update=parallel",
                                            "bp:eps=1e-12,damping=0.5"};
    uint64_t dice = 1;
    int satisfiable = 0;
    for (uint32_t trial = 0; trial < 450; trial++) {
        Problem *problem = random_problem(&dice, (Mix)(trial % 3), 7, 0);
        double exact[64];
        const uint64_t count = count_solutions(problem, exact);
        Run *run = finish(start(problem, schedules[trial / 3 % 3], trial));
        assert_int_equal(run->outcome.verdict == VERDICT_UNSAT, count == 0);
        if (count > 0)
            assert_near(run->fixed_point.first_log_count, log((double)count), 1e-8);
        for (Variable v = 0; count > 0 && v < problem->variable_count; v++)
            for (Value x = 0; x < domain_size(problem, v); x++)
                assert_near(run_belief(run, v, x).marginal, exact[slot(problem, v) + x], 1e-8);
        satisfiable += count > 0;
        run_free(run);
        problem_free(problem);
    }
    assert_in_range(satisfiable, 300, 449);
}

TEST(a_hub_of_high_degree_does_not_underflow)
{
    enum { LEAVES = 3001 };
    Bytes text = {0};
    for (int k = 0; k < 2 * LEAVES - 1; k++) {
        const Phrase clause = phrase("%d %d 0\n", k < LEAVES ? 1 : -1, k + 2);
        assert_true(bytes_append(&text, clause.text, clause.length));
    }
    Problem *problems[] = {parse(text.items), NULL};
    problems[1] = as_tables(problems[0]);
    for (int k = 0; k < 2; k++) {
        Run *run = finish(start(problems[k], "bp", 1));
        assert_near(run_belief(run, 0, true).marginal, 2.0 / 3, 1e-9);
        assert_near(run->fixed_point.first_log_count, LEAVES * log(2) + log(1.5), 1e-6);
        run_free(run);
        problem_free(problems[k]);
    }
    free(text.items);
}

/* Removes unsupported values by trying every assignment of a constraint, until nothing changes. */
static bool propagate_naively(const Problem *problem, bool *allowed)
{
    memset(allowed, true, slot_count(problem));
    for (bool changed = true; changed;) {
        changed = false;
        for (Constraint c = 0; c < problem->constraint_count; c++) {
            bool supported[128] = {false};
            Value values[32] = {0};
            /* x ⊕ x = 1 leaves a constraint with no variable whose values could be removed. */
            if (arity(problem, c) == 0 && !check_constraint(problem, c, values))
                return false;
            for (uint32_t code = 0; code < 625; code++) {
                bool fits = true;
                uint32_t rest = code;
                FOR_EDGES (e, problem, c) {
                    const Variable v = variable_at(problem, e);
                    values[v] = (Value)(rest % 5 % domain_size(problem, v));
                    fits &= allowed[slot(problem, v) + values[v]];
                    rest /= 5;
                }
                if (fits && check_constraint(problem, c, values))
                    FOR_EDGES (e, problem, c)
                        supported[slot(problem, variable_at(problem, e)) +
                                  values[variable_at(problem, e)]] = true;
            }
            FOR_EDGES (e, problem, c)
                for (size_t k = slot(problem, variable_at(problem, e));
                     k < slot(problem, variable_at(problem, e) + 1); k++) {
                    changed |= allowed[k] && !supported[k];
                    allowed[k] &= supported[k];
                }
        }
    }
    for (Variable v = 0; v < problem->variable_count; v++)
        if (!memchr(allowed + slot(problem, v), true, domain_size(problem, v)))
            return false;
    return true;
}

TEST(wp_equals_unit_propagation)
{
    uint64_t dice = 2;
    int refuted = 0;
    for (uint32_t trial = 0; trial < 300; trial++) {
        Problem *problem = random_problem(&dice, trial % 2 ? ALL_KINDS : ONLY_CLAUSES, 12, 8);
        bool allowed[128];
        const bool consistent = propagate_naively(problem, allowed);
        Run *run = finish(start(problem, trial / 2 % 2 ? "wp" : "wp:update=parallel", 1));
        assert_int_equal(run->outcome.verdict != VERDICT_UNSAT, consistent);
        for (Variable v = 0; consistent && v < problem->variable_count; v++)
            for (Value x = 0; x < domain_size(problem, v); x++)
                assert_int_equal(run_belief(run, v, x).marginal > 0, allowed[slot(problem, v) + x]);
        assert_int_equal(partial_propagate(&run->partial), consistent);
        if (consistent)
            assert_memory_equal(run->partial.allowed, allowed, slot_count(problem));
        refuted += !consistent;
        run_free(run);
        problem_free(problem);
    }
    assert_in_range(refuted, 30, 270);
}

/* Returns Σ or the entropy. Both problems must reach the same fixed point. */
static double assert_same_fixed_point(const Problem *a, const char *first, const Problem *b,
                                      const char *second, double tolerance)
{
    Run *ours = finish(start(a, first, 1));
    Run *theirs = finish(start(b, second, 2));
    assert_int_equal(ours->outcome.reason, REASON_FIXED_POINT);
    assert_int_equal(theirs->outcome.reason, REASON_FIXED_POINT);
    const double count = ours->fixed_point.first_log_count;
    if (isfinite(count))
        assert_near(theirs->fixed_point.first_log_count, count, tolerance);
    for (Variable v = 0; v < a->variable_count; v++)
        for (Value x = 0; x < domain_size(a, v); x++) {
            assert_near(run_belief(theirs, v, x).marginal, run_belief(ours, v, x).marginal,
                        tolerance);
            if (run_rule(ours) == RULE_SURVEY)
                assert_near(run_belief(theirs, v, x).frozen, run_belief(ours, v, x).frozen,
                            tolerance);
        }
    run_free(ours);
    run_free(theirs);
    return count;
}

TEST(tables_equal_the_closed_forms)
{
    static const char *const cases[][2] = {
        {"ksat:n=100,alpha=3", "bp:eps=1e-10"},
        {"ksat:k=4,n=60,alpha=6", "bp:eps=1e-10"},
        {"qcol:q=3,n=100,c=2.5", "bp:eps=1e-10"},
        {"qcol:q=5,n=60,c=6", "bp:eps=1e-10"},
        {"ksat:n=400,alpha=4.15", "sp:eps=1e-9"},
        {"ksat:k=4,n=200,alpha=9.5", "sp:eps=1e-9"},
        {"qcol:q=3,n=400,c=4.6", "sp:eps=1e-9"},
        {"qcol:q=4,n=150,c=8.8", "sp:eps=1e-9"},
        {"ksat:n=400,alpha=4.5", "sp:eps=1e-9,m=0.05"},
        {"qcol:q=3,n=400,c=4.6", "sp:eps=1e-9,m=0.01"},
    };
    for (size_t k = 0; k < LENGTH(cases); k++)
        for (int seed = 1; seed <= 2; seed++) {
            Problem *problem = open_problem(phrase("%s,seed=%d", cases[k][0], seed).text);
            Problem *tables = as_tables(problem);
            assert_int_equal(tables->kind[0], KIND_TABLE);
            const double count =
                assert_same_fixed_point(problem, cases[k][1], tables, cases[k][1], 1e-6);
            assert_false(fabs(count) < 0.01); /* which a trivial fixed point would give */
            problem_free(problem);
            problem_free(tables);
        }
}

/* One sweep's worth of what a table says, by going through every choice of sets. */
TEST(table_surveys_equal_their_definition)
{
    uint64_t dice = 3;
    for (int trial = 0; trial < 200; trial++) {
        Problem *problem = random_problem(&dice, ALL_KINDS, 3, 2);
        Pool pool = {0};
        TableSurveys surveys;
        Support support;
        table_surveys_create(&surveys, problem, &pool);
        support_create(&support, problem, &pool);
        for (Constraint c = 0; c < problem->constraint_count; c++) {
            const Edge first = problem->first_edge[c];
            const uint32_t width = problem->kind[c] == KIND_TABLE ? arity(problem, c) : 0;
            double said[3 * 16] = {0};
            uint32_t starts[4] = {0};
            uint32_t choices[3] = {0};
            for (uint32_t k = 0; k < width; k++) {
                choices[k] = set_count(problem, variable_at(problem, first + k)) - 1;
                starts[k + 1] = starts[k] + choices[k] + 1;
                for (uint32_t set = 1; set <= choices[k]; set++)
                    said[starts[k] + set] = 1 + roll(&dice, 9);
                normalise(said + starts[k], choices[k] + 1);
            }
            for (uint32_t own = 0; own < width; own++) {
                double expected[16] = {0};
                double actual[16] = {0};
                Value chosen[3] = {0};
                do {
                    double probability = 1;
                    for (uint32_t k = 0; k < width; k++) {
                        probability *= said[starts[k] + chosen[k] + 1];
                        for (uint32_t x = 0; 1U << x <= choices[k]; x++)
                            support.offered[local_slot(problem, c, first + k) + x] =
                                (chosen[k] + 1) >> x & 1;
                    }
                    kind_of(problem, c)->support(&support, c);
                    ValueSet set = 0;
                    for (uint32_t x = 0; 1U << x <= choices[own]; x++)
                        set |= (ValueSet)support.supported[local_slot(problem, c, first + own) + x]
                               << x;
                    expected[set] += probability;
                } while (tuple_advance(chosen, choices, width));
                table_survey(&surveys, (Incidence){first + own, c}, said, actual);
                for (int set = 0; set < 16; set++)
                    assert_near(actual[set], expected[set], 1e-12);
            }
        }
        pool_free(&pool);
        problem_free(problem);
    }
}

TEST(a_sparse_table_costs_its_tuples)
{
    enum { WIDTH = 40 }; /* a volume of 3^40 */
    Error error = {0};
    Builder builder = {.error = &error};
    Variable scope[WIDTH];
    Value tuples[2 * WIDTH];
    Domain three = 0;
    for (Variable v = 0; v < WIDTH; v++) {
        scope[v] = v;
        tuples[v] = 0;
        tuples[WIDTH + v] = 1;
    }
    assert_true(builder_range(&builder, 0, 3, &three) && builder_grow_to(&builder, WIDTH, three) &&
                builder_table(&builder, scope, WIDTH, (Table){TUPLES_ALLOWED, 2, tuples}));
    Problem *problem = builder_finish(&builder);
    Run *beliefs = finish(start(problem, "bp", 1));
    Run *sampler = finish(start(problem, "psp:t=20", 1));
    assert_near(beliefs->fixed_point.first_log_count, log(2), 1e-6);
    assert_int_equal(sampler->outcome.verdict, VERDICT_SAT);
    run_free(beliefs);
    run_free(sampler);
    problem_free(problem);
}

TEST(the_tuned_kernel_equals_the_plain_one_and_the_reference)
{
    static const char *const specs[] = {"ksat:n=1500,alpha=4.2", "ksat:k=4,n=700,alpha=9.6",
                                        "ksat:k=5,n=500,alpha=20"};
    for (size_t k = 0; k < LENGTH(specs); k++) {
        Problem *problem = open_problem(specs[k]);
        assert_true(ksat_kernel_fits(problem, (MessageSettings){.eps = 1e-5}));
        const double sigma =
            assert_same_fixed_point(problem, "sp:eps=1e-12", problem, "sp:eps=1e-5", 1e-3);
        Reference *reference = reference_create(problem, 1);
        for (int sweep = 0; sweep < 1000 && reference_sweep(reference) > 1e-9; sweep++)
            continue;
        assert_near(reference_sigma(reference), sigma, 1e-6);
        assert_true(sigma > 1);
        reference_free(reference);
        problem_free(problem);
    }
    Problem *easy = open_problem("ksat:n=800,alpha=3");
    assert_same_fixed_point(easy, "bp:eps=1e-12", easy, "bp:eps=1e-5", 1e-3);
    assert_same_fixed_point(easy, "bp:rho=0.3,kernel=plain", easy, "sp:rho=0.3", 1e-3);
    problem_free(easy);
}

/* As users run it, on either side of the size from which the tuned kernel is chosen. */
TEST(sigma_of_a_generated_formula_is_that_of_the_reference)
{
    static const char *const specs[] = {"ksat:n=499,alpha=4.2,seed=2",
                                        "ksat:n=500,alpha=4.2,seed=2", "ksat:k=4,n=499,alpha=9.6",
                                        "ksat:n=5000,alpha=4.2"};
    for (size_t k = 0; k < LENGTH(specs); k++) {
        Problem *problem = open_problem(specs[k]);
        Run *run = finish(start(problem, "sp", 1));
        Reference *reference = reference_create(problem, 1);
        for (int sweep = 0; sweep < 1000 && reference_sweep(reference) > 1e-9; sweep++)
            continue;
        assert_true(fabs(reference_sigma(reference)) > 0.1);
        assert_near(run->fixed_point.first_log_count, reference_sigma(reference), 1e-3);
        reference_free(reference);
        run_free(run);
        problem_free(problem);
    }
}

/* An algorithm as a student writes it: it declares nothing, and reads the beliefs directly. */
static Run *start_unadorned(const Problem *problem, Rule rule, const char *options, uint32_t seed)
{
    static const Machine machine = {0};
    static const Algorithm by_rule[] = {[RULE_BELIEF] = {.name = "toy",
                                                         .defaults = "eps=1e-5," SWEEP_OPTIONS,
                                                         .messages.rule = RULE_BELIEF},
                                        [RULE_SURVEY] = {.name = "toy",
                                                         .defaults = "eps=1e-5," SWEEP_OPTIONS,
                                                         .messages.rule = RULE_SURVEY}};
    Method method;
    assert_true(method_create(&by_rule[rule], slice_of(options), &method, &(Error){0}));
    return run_create(problem, &method, seed, &machine, &(Error){0});
}

static void assert_beliefs_are_current(const Run *run)
{
    for (Variable v = 0; v < run->problem->variable_count; v++) {
        double spare[4];
        const Beliefs own = messages_beliefs(run->messages, v, spare);
        for (Value x = 0; x < 2 && is_free(&run->partial, v); x++) {
            assert_near(run->beliefs.marginal[literal_of(v, x)], own.marginal[x], 1e-12);
            assert_near(run->beliefs.frozen[literal_of(v, x)], own.frozen[x], 1e-12);
        }
    }
}

TEST(the_tuned_kernel_publishes_beliefs_whenever_the_plain_one_does)
{
    Problem *problem = open_problem("ksat:n=500,alpha=3.5");
    for (Rule rule = RULE_BELIEF; rule <= RULE_SURVEY; rule++) {
        Run *run = start_unadorned(problem, rule, "", 1);
        assert_true(ksat_kernel_fits(problem, run->messages->settings));
        assert_beliefs_are_current(run);
        sweep_once(run);
        assert_beliefs_are_current(run);
        messages_sweep_perturbed(run->messages, 0.5, &run->rng, run->candidate.values);
        assert_beliefs_are_current(run);
        run_free(run);
    }
    Run *deferring = finish(start(problem, "bp:eps=1e-5", 1));
    assert_beliefs_are_current(deferring);
    run_free(deferring);
    problem_free(problem);
}

/* From the same fixed point and the same random numbers, the two must draw the same values. */
TEST(the_tuned_kernel_perturbs_as_the_plain_one_does)
{
    Problem *problem = open_problem("ksat:n=500,alpha=3.5");
    Run *runs[] = {start_unadorned(problem, RULE_BELIEF, "", 1),
                   start_unadorned(problem, RULE_BELIEF, "kernel=plain", 1)};
    for (size_t k = 0; k < LENGTH(runs); k++) {
        Run *run = runs[k];
        partial_fix(&run->partial, 7, true);
        messages_follow(run->messages);
        while (sweep_once(run) == STILL_MOVING)
            continue;
        gsl_rng_set(&run->rng, 5);
        for (int sweep = 1; sweep <= 4; sweep++)
            messages_sweep_perturbed(run->messages, 0.1 * sweep, &run->rng, run->candidate.values);
    }
    assert_memory_equal(runs[0]->candidate.values, runs[1]->candidate.values, 500 * sizeof(Value));
    for (size_t k = literal_of(8, false); k < slot_count(problem); k++)
        assert_near(runs[0]->beliefs.marginal[k], runs[1]->beliefs.marginal[k], 1e-3);
    run_free(runs[0]);
    run_free(runs[1]);
    problem_free(problem);
}

/* Skipped clauses must not hide a change: the plain kernel, given the same moves, has to agree. */
TEST(the_tuned_kernel_stays_right_through_fixes_and_releases)
{
    Problem *problem = open_problem("ksat:n=1000,alpha=4.15,seed=3");
    Run *run = start(problem, "bsp:eps=1e-5,f=0.02,r=0.6", 1);
    Run *plain = start(problem, "sp:kernel=plain", 1);
    while (run->totals.releases < 100 || !run->plan.is_pending || run->plan.kind != MOVE_RELEASE) {
        assert_false(run_is_over(run));
        run_step(run);
    }
    for (Variable v = 0; v < problem->variable_count; v++)
        if (!is_free(&run->partial, v))
            partial_fix(&plain->partial, v, run->partial.value[v]);
    messages_follow(plain->messages);
    assert_near(finish(plain)->fixed_point.first_log_count, run->fixed_point.latest_log_count,
                1e-3);
    messages_hear_fixed(plain->messages);
    for (size_t k = 0; k < slot_count(problem); k++)
        assert_near(run->beliefs.frozen[k], plain->beliefs.frozen[k], 2e-3);
    run_free(run);
    run_free(plain);
    problem_free(problem);
}

TEST(runs_are_identical_at_any_vector_width_and_thread_count)
{
    static const Machine machines[] = {{.threads = 1},
                                       {.threads = 1, .portable = true},
                                       {.threads = 2},
                                       {.threads = 3, .portable = true}};
    static const char *const specs[] = {"ksat:n=2001,alpha=4.2", "ksat:k=4,n=700,alpha=9.6",
                                        "ksat:k=5,n=500,alpha=20"};
    Method method;
    Error error = {0};
    assert_true(method_read("bsp:f=0.01", &method, &error));
    for (size_t k = 0; k < LENGTH(specs); k++) {
        Problem *problem = open_problem(specs[k]);
        uint64_t digests[LENGTH(machines)];
        for (size_t m = 0; m < LENGTH(machines); m++) {
            Run *run = run_create(problem, &method, 1, &machines[m], &error);
            while (run->totals.releases == 0 || run->plan.is_pending ||
                   !run->fixed_point.was_found || run->event.kind != STEP_SWEEP)
                run_step(run);
            digests[m] = digest(run);
            assert_int_equal(digests[m], digests[0]);
            run_free(run);
        }
        problem_free(problem);
    }
}

TEST(perturbing_in_groups_changes_nothing)
{
    static const char *const specs[] = {"ksat:n=300,alpha=4", "ksat:k=4,n=200,alpha=9",
                                        "ksat:k=6,n=40,alpha=40"};
    for (size_t k = 0; k < 2 * LENGTH(specs); k++) {
        Problem *problem = open_problem(specs[k / 2]);
        Run *grouped = start(problem, k % 2 ? "pbp:t=40" : "psp:t=40", 1);
        Run *plain = start(problem, k % 2 ? "pbp:t=40,kernel=plain" : "psp:t=40,kernel=plain", 1);
        for (int step = 0; step < 45; step++) {
            run_step(grouped);
            run_step(plain);
            assert_int_equal(digest(grouped), digest(plain));
        }
        run_free(grouped);
        run_free(plain);
        problem_free(problem);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(bp_gives_the_known_values),
        cmocka_unit_test(bp_is_exact_on_random_trees),
        cmocka_unit_test(a_hub_of_high_degree_does_not_underflow),
        cmocka_unit_test(wp_equals_unit_propagation),
        cmocka_unit_test(tables_equal_the_closed_forms),
        cmocka_unit_test(table_surveys_equal_their_definition),
        cmocka_unit_test(a_sparse_table_costs_its_tuples),
        cmocka_unit_test(the_tuned_kernel_equals_the_plain_one_and_the_reference),
        cmocka_unit_test(sigma_of_a_generated_formula_is_that_of_the_reference),
        cmocka_unit_test(the_tuned_kernel_publishes_beliefs_whenever_the_plain_one_does),
        cmocka_unit_test(the_tuned_kernel_perturbs_as_the_plain_one_does),
        cmocka_unit_test(the_tuned_kernel_stays_right_through_fixes_and_releases),
        cmocka_unit_test(runs_are_identical_at_any_vector_width_and_thread_count),
        cmocka_unit_test(perturbing_in_groups_changes_nothing),
    };
    return cmocka_run_group_tests_name("kernels", tests, NULL, NULL);
}
