/* Bicolouring, parity and planted solutions; and SID and BSP on what is not clauses. */
#include "stage.h"

#include "analysis/exact/exact.h"
#include "analysis/explain/why.h"
#include "analysis/theory/theory.h"
#include "formats/cnf/dimacs_writer.h"
#include "formats/recording.h"
#include "inference/propagation/elimination.h"
#include "problem/check.h"
#include "problem/edit.h"
#include "run/bias.h"
#include "run/hand.h"
#include "run/run.h"
#include "run/step.h"

static void assert_same_beliefs(const Run *a, const Run *b, double tolerance)
{
    const Problem *const problem = run_problem(a);
    for (Variable v = 0; v < problem->variable_count; v++)
        for (Value x = 0; x < domain_size(problem, v); x++) {
            assert_near(run_belief(a, v, x).marginal, run_belief(b, v, x).marginal, tolerance);
            if (run_can_freeze(a))
                assert_near(run_belief(a, v, x).frozen, run_belief(b, v, x).frozen, tolerance);
        }
}

/* Hyperedges start from the same random messages as their tables, and so agree sweep for sweep,
 * loops and all. With negated literals the start differs, so those are compared on trees, once
 * settled. */
TEST(nae_and_xor_send_what_their_tables_would)
{
    static const char *const algorithms[] = {"bp:eps=1e-14", "sp:m=0.4,eps=1e-14", "sp:eps=1e-14",
                                             "wp"};
    uint64_t dice = 19;
    int compared = 0;
    for (int trial = 0; trial < 240; trial++) {
        const bool has_loops = trial % 3 == 0 && trial / 3 % 4 != 3;
        Problem *problem =
            random_problem(&dice, ONLY_NAE + trial % 3, 9, has_loops ? roll(&dice, 8) : 0);
        Problem *tables = as_tables(problem);
        Run *runs[] = {start(problem, algorithms[trial / 3 % 4], 1),
                       start(tables, algorithms[trial / 3 % 4], 1)};
        for (size_t k = 0; k < LENGTH(runs); k++) {
            run_step(runs[k]);
            for (Variable v = 1; v < 9; v += 3)
                run_move_by_hand(runs[k], v, true, KEEPS_RESTRICTIONS);
            for (int step = 0; step < (has_loops ? 1 : 50); step++)
                run_step(runs[k]);
        }
        assert_int_equal(run_is_contradicted(runs[0]), run_is_contradicted(runs[1]));
        if (!run_is_contradicted(runs[0]) && !has_only(problem, KIND_CLAUSE)) {
            assert_same_beliefs(runs[0], runs[1], 1e-6);
            compared++;
        }
        run_free(runs[0]);
        run_free(runs[1]);
        problem_free(tables);
        problem_free(problem);
    }
    assert_true(compared > 150);
}

TEST(the_complexity_of_a_hypergraph_is_that_of_its_tables)
{
    Problem *problem = open_problem("nae:k=5,n=150,alpha=10.2,seed=2");
    Problem *tables = as_tables(problem);
    Run *runs[] = {start(problem, "sp", 1), start(tables, "sp", 1)};
    for (int step = 0; step < 20; step++)
        run_step(runs[step % 2]);
    assert_true(run_frozen_share(runs[0]) > 0.5);
    assert_near(run_reading(runs[0]).value, run_reading(runs[1]).value, 1e-8);
    run_free(runs[0]);
    run_free(runs[1]);
    problem_free(tables);
    problem_free(problem);
}

static Problem *written_and_read(const Problem *problem, void (*write)(FILE *, const Problem *))
{
    char *text = NULL;
    size_t size = 0;
    FILE *out = open_memstream(&text, &size);
    write(out, problem);
    fclose(out);
    Problem *again = parse(text);
    free(text);
    return again;
}

TEST(search_and_files_agree_with_brute_force_on_nae_and_xor)
{
    uint64_t dice = 91;
    for (int trial = 0; trial < 300; trial++) {
        Problem *problem = random_problem(&dice, ONLY_NAE + trial % 3, 8, roll(&dice, 12));
        const uint64_t count = count_solutions(problem, NULL);
        Problem *copies[] = {written_and_read(problem, dimacs_write),
                             written_and_read(problem, recording_write_problem),
                             problem_edit(problem, (Edit){.flipped = NO_EDGE}, &(Error){0})};
        for (size_t k = 0; k < LENGTH(copies); k++) {
            assert_int_equal(problem_digest(copies[k]), problem_digest(problem));
            problem_free(copies[k]);
        }
        Exact exact;
        exact_create(&exact, problem, NULL, 1);
        exact_finish(&exact);
        assert_int_equal(exact.count, count);
        exact_free(&exact);
        Run *run = finish(start(problem, trial % 2 ? "dpll" : "auto", 1));
        assert_int_equal(run_outcome(run)->verdict, count > 0 ? VERDICT_SAT : VERDICT_UNSAT);
        run_free(run);
        problem_free(problem);
    }
}

TEST(x_lines_are_read_as_people_write_them)
{
    static const struct {
        const char *text;
        uint64_t count;
    } cases[] = {{"p cnf 3 1\nx1 2 3 0\n", 4},      {"p cnf 2 2\nx -1 2 0 c same\n1 0\n", 1},
                 {"x1 2 0\nx 2 -3 0\n", 2},         {"p cnf 2 1\nx1 1 2 0\n", 2},
                 {"p cnf 1 1\nx1 -1 0\n", 2},       {"p cnf 1 1\nx1 1 0\n", 0},
                 {"p cnf 3 1\r\nn 1 2 3 0\r\n", 6}, {"p cnf 2 1\nn 1 1 0\n", 0}};
    for (size_t k = 0; k < LENGTH(cases); k++) {
        Problem *problem = parse(cases[k].text);
        assert_int_equal(count_solutions(problem, NULL), cases[k].count);
        problem_free(problem);
    }
}

/* The equations that are left when any with a variable of its own is deleted, again and again. */
static Problem *core_of(const Problem *problem)
{
    for (Variable v = 0; v < problem->variable_count; v++)
        if (degree(problem, v) == 1) {
            const Edit edit = {problem->incidences[incidence_span(problem, v).first].constraint,
                               true, NULL, NO_EDGE};
            Problem *smaller = problem_edit(problem, edit, &(Error){0});
            Problem *core = core_of(smaller);
            problem_free(smaller);
            return core;
        }
    return problem_edit(problem, (Edit){.flipped = NO_EDGE}, &(Error){0});
}

TEST(elimination_agrees_with_brute_force)
{
    for (int seed = 1; seed <= 150; seed++) {
        Problem *problem = open_problem(
            phrase("xorsat:k=%d,n=11,alpha=%g,seed=%d", 2 + seed % 3, 0.6 + seed % 5 / 10.0, seed)
                .text);
        Problem *core = core_of(problem);
        double marginals[22] = {0};
        uint32_t outside = 0;
        Elimination found;
        assert_true(eliminate(&found, problem, ELIMINATION_BUDGET, &(Error){0}));
        assert_int_equal(found.solution ? 1U << found.solution_bits : 0,
                         count_solutions(problem, marginals));
        for (Variable v = 0; v < problem->variable_count; v++) {
            outside += degree(core, v) == 0;
            assert_true(!found.solution ||
                        found.is_constant[v] == (marginals[literal_of(v, true)] != 0.5));
        }
        assert_int_equal(found.core_variables, 11 - outside);
        assert_int_equal(found.core_equations, core->constraint_count);
        assert_true(!found.solution ||
                    count_solutions(core, NULL) == 1U << (found.cluster_bits + outside));
        pool_free(&found.pool);
        problem_free(core);
        problem_free(problem);
    }
}

TEST(a_planted_solution_holds_survives_files_and_is_found)
{
    static const char *const specs[] = {"ksat:n=300,alpha=8,planted=1", "qcol:n=300,c=9,planted=1"};
    for (size_t k = 0; k < LENGTH(specs); k++) {
        Problem *problem = open_problem(specs[k]);
        assert_true(check_solution(problem, problem->planted));
        Problem *copies[] = {written_and_read(problem, dimacs_write),
                             written_and_read(problem, recording_write_problem)};
        for (size_t j = 0; j < LENGTH(copies); j++) {
            assert_memory_equal(copies[j]->planted, problem->planted, 300 * sizeof(Value));
            problem_free(copies[j]);
        }
        open_lab(problem, "bp", NULL);
        assert_true(k == 0 || run_overlap(focused_run(&lab)) < 0.3);
        assert_contains(after("finish"), "Overlap");
        assert_true(run_overlap(focused_run(&lab)) > 0.9);
    }
    Problem *wrong = parse("c planted: 0 0\np cnf 2 1\n1 2 0\n");
    assert_null(wrong->planted);
    problem_free(wrong);
}

/* What propagation leaves of each domain must not depend on the fixes that have been released. */
static void assert_domains_are_fresh(const Run *run)
{
    const Problem *const problem = run_problem(run);
    Pool pool = {0};
    Partial fresh;
    assert_true(partial_create(&fresh, problem, &pool));
    for (Variable v = 0; v < problem->variable_count; v++)
        if (is_free(&fresh, v) && !is_free(&run->partial, v))
            partial_fix(&fresh, v, run->partial.value[v]);
    assert_true(partial_propagate(&fresh));
    assert_memory_equal(fresh.allowed, run->partial.allowed, slot_count(problem));
    pool_free(&pool);
}

TEST(bsp_solves_colourings_and_releases_cleanly)
{
    static const char *const specs[] = {"qcol:q=3,n=1200,c=4.45,seed=2",
                                        "nae:k=5,n=200,alpha=9.4,seed=3"};
    for (size_t k = 0; k < 3; k++) {
        Problem *plain = open_problem(specs[k % 2]);
        Problem *tables = k == 2 ? as_tables(plain) : NULL;
        Run *run = start(tables ? tables : plain, "bsp:f=0.02,r=0.5", 1);
        while (run_outcome(run)->verdict == VERDICT_OPEN) {
            run_step(run);
            if (run_event(run)->kind == STEP_MOVE && !run_is_contradicted(run))
                assert_domains_are_fresh(run);
        }
        assert_true(run_is_solved(run) && run_totals(run)->releases > 10);
        run_free(run);
        problem_free(tables);
        problem_free(plain);
    }
}

/* On clauses written as tables, both ways of judging must give the same b. */
TEST(a_fixed_variable_is_judged_alike_on_clauses_and_on_tables)
{
    Problem *problem = open_problem("ksat:n=400,alpha=4.2,seed=3");
    Problem *tables = as_tables(problem);
    Run *runs[] = {start(problem, "sid:eps=1e-9", 1), start(tables, "sid:eps=1e-9", 1)};
    for (size_t k = 0; k < LENGTH(runs); k++) {
        while (run_totals(runs[k])->fixes < 8 || !run_fixed_point(runs[k])->is_reached)
            run_step(runs[k]);
        assert_true(run_frozen_share(runs[k]) > 0.3);
    }
    for (Variable v = 0; v < problem->variable_count; v++)
        assert_near(run_bias(runs[1], v), run_bias(runs[0], v), 1e-6);
    assert_near(run_reading(runs[1]).value, run_reading(runs[0]).value, 1e-6);
    run_free(runs[0]);
    run_free(runs[1]);
    problem_free(tables);
    problem_free(problem);
}

TEST(why_agrees_with_the_kernels_beyond_clauses)
{
    static const char *const cases[][2] = {{"nae:k=4,n=60,alpha=4.6", "sp"},
                                           {"nae:k=4,n=60,alpha=4", "bp"},
                                           {"xorsat:n=60", "bp"},
                                           {"qcol:n=300,c=4.55", "sid:f=0.02"},
                                           {"nae:n=30,alpha=9.8", "sid:f=0.02"}};
    for (size_t k = 0; k < LENGTH(cases); k++) {
        open_lab(open_problem(cases[k][0]), cases[k][1], NULL);
        after(k < 3 ? "step 2" : "move 4\nstep 2");
        for (uint32_t index = 0; index < 30; index++)
            for (About about = ABOUT_BELIEF; about <= (index == 0 ? ABOUT_COUNT : ABOUT_SAID);
                 about++) {
                Explanation explanation;
                explain(focused_run(&lab), (Subject){about, index, 1}, 4, &explanation);
                if (!explanation_agrees(&explanation))
                    fail_msg("%s: %s", cases[k][0],
                             subject_name(focused_run(&lab), explanation.subject).text);
                assert_true(about != ABOUT_BELIEF || explanation.working_count > 0);
            }
    }
}

TEST(the_race_panels_work_on_a_graph)
{
    open_lab(open_problem("qcol:n=600,c=4.5,seed=3"), "bsp:f=0.01", "sid:f=0.01");
    assert_contains(after("goto 15%"), "lowest");
}

static double zero_of(const char *options)
{
    Theory theory;
    assert_true(theory_create(&theory, slice_of("sigma"), slice_of(options), &(Error){0}));
    while (!theory.is_done)
        theory_step(&theory);
    const double zero = theory.chart.findings.items[0].value;
    theory_free(&theory);
    return zero;
}

TEST(the_complexity_of_colourings_meets_zero_where_it_should)
{
    assert_near(zero_of("q=3,c=4.6/4.75,population=4000,sweeps=60"), 4.69, 0.02);
    assert_near(zero_of("nae:k=5,alpha=10.3/10.6,population=2000,sweeps=20"), 10.46, 0.03);
}

TEST(the_two_options_for_table_one_do_what_they_say)
{
    Problem *problem = open_problem("qcol:n=400,c=4.2");
    Run *runs[] = {start(problem, "pbp:t=200", 1), start(problem, "pbp:t=200,complement=exact", 1)};
    for (int step = 0; step < 4; step++)
        run_step(runs[step % 2]);
    assert_same_beliefs(runs[0], runs[1], 1e-9);
    assert_true(run_is_solved(finish(runs[1])));
    run_free(runs[0]);
    run_free(runs[1]);

    Run *run = start(problem, "bp-dec:f=0.05,limit=20,implied=counted", 1);
    bool has_stopped_short = false;
    while (run_outcome(run)->verdict == VERDICT_OPEN && run_stage(run)->attempt == 0) {
        run_step(run);
        const Event *const event = run_event(run);
        if (event->kind == STEP_MOVE && event->move == MOVE_FIX_BIASED &&
            !run_plan(run)->is_pending)
            has_stopped_short |=
                event->moved < run_plan(run)->count && !run_is_contradicted(run) &&
                is_free(&run->partial, run_plan(run)->choices[run_plan(run)->count - 1].variable);
    }
    assert_true(has_stopped_short);
    run_free(run);
    problem_free(problem);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(nae_and_xor_send_what_their_tables_would),
        cmocka_unit_test(the_complexity_of_a_hypergraph_is_that_of_its_tables),
        cmocka_unit_test(search_and_files_agree_with_brute_force_on_nae_and_xor),
        cmocka_unit_test(x_lines_are_read_as_people_write_them),
        cmocka_unit_test(elimination_agrees_with_brute_force),
        cmocka_unit_test(a_planted_solution_holds_survives_files_and_is_found),
        cmocka_unit_test(bsp_solves_colourings_and_releases_cleanly),
        cmocka_unit_test(a_fixed_variable_is_judged_alike_on_clauses_and_on_tables),
        cmocka_unit_test(why_agrees_with_the_kernels_beyond_clauses),
        cmocka_unit_test(the_race_panels_work_on_a_graph),
        cmocka_unit_test(the_complexity_of_colourings_meets_zero_where_it_should),
        cmocka_unit_test(the_two_options_for_table_one_do_what_they_say),
    };
    return cmocka_run_group_tests(tests, stage_set_up, stage_tear_down);
}
