/* What the screen says about a decimation's choices. */
#include "stage.h"

#include "lab/timeline/level.h"
#include "lab/work.h"
#include "run/bias.h"
#include "run/run.h"
#include "run/step.h"

static const Run *run_of(uint32_t k)
{
    return lab.timeline.tracks[k].run;
}

/* SP as written, on the formula that is left when this variable alone is freed. Its own messages
 * are left out, as they are for a fixed variable. */
typedef struct {
    const Problem *problem;
    const Value *values;
    double *eta;
} Plain;

static double plain_pi(const Plain *plain, Literal literal, Edge without)
{
    double pi = 1;
    FOR_INCIDENCES (at, plain->problem, literal / 2)
        if (at->edge != without && plain->problem->literal_at[at->edge] == literal)
            pi *= 1 - plain->eta[at->edge];
    return pi;
}

static double plain_m(const Plain *plain, Edge e)
{
    const Literal literal = plain->problem->literal_at[e];
    if (plain->values[literal / 2] != NO_VALUE)
        return plain->values[literal / 2] != literal % 2;
    const double same = plain_pi(plain, literal, e);
    const double opposite = plain_pi(plain, literal ^ 1, e);
    return same * (1 - opposite) / (same + opposite - same * opposite);
}

static Plain plain_fixed_point(const Run *run)
{
    const Problem *problem = run->problem;
    const Plain plain = {problem, run->partial.value, calloc(problem->edge_count, sizeof(double))};
    for (Edge e = 0; e < problem->edge_count; e++)
        plain.eta[e] = 0.2;
    for (double change = 1, sweeps = 0; change > 1e-5; sweeps++) {
        assert_true(sweeps < 1000);
        change = 0;
        for (Constraint c = 0; c < problem->constraint_count; c++) {
            double m[4];
            FOR_EDGES (e, problem, c)
                m[e - problem->first_edge[c]] = plain_m(&plain, e);
            FOR_EDGES (e, problem, c) {
                double eta = 1;
                FOR_EDGES (other, problem, c)
                    eta *= other == e ? 1 : m[other - problem->first_edge[c]];
                change = fmax(change, fabs(eta - plain.eta[e]));
                plain.eta[e] = eta;
            }
        }
    }
    return plain;
}

static double plain_bias(const Plain *plain, Variable v)
{
    const double own = plain_pi(plain, literal_of(v, plain->values[v]), NO_EDGE);
    const double other = plain_pi(plain, literal_of(v, !plain->values[v]), NO_EDGE);
    return 1 - own * (1 - other) / (own + other - own * other);
}

TEST(each_fixed_bias_is_that_of_the_plain_equations)
{
    static const struct {
        const char *algorithm;
        double tolerance;
    } cases[] = {
        {"sid:f=0.02,eps=5e-6", 1e-4}, {"bsp:f=0.02,r=0.5,eps=1e-4", 1e-3}, {"sid:f=0.005", 0.01}};
    for (size_t k = 0; k < LENGTH(cases); k++) {
        open_lab(open_problem(CLASSROOM), cases[k].algorithm, NULL);
        after("goto 20%\nbreak converged\ncontinue\nzoom regret");
        const Plain plain = plain_fixed_point(run_of(0));
        double lowest = 1;
        double cost = 0;
        for (Variable v = 0; v < lab.problem->variable_count; v++) {
            if (is_free(&run_of(0)->partial, v))
                continue;
            Explanation explanation;
            explain(run_of(0), subject_of_variable(run_of(0), v), 6, &explanation);
            assert_near(run_bias(run_of(0), v), plain_bias(&plain, v), cases[k].tolerance);
            assert_near(explanation.workings[explanation.working_count - 1].value,
                        run_bias(run_of(0), v), 1e-9);
            lowest = fmin(lowest, plain_bias(&plain, v));
            cost -= log(plain_bias(&plain, v));
        }
        assert_near(strtod(strstr(shown, "lowest b ") + strlen("lowest b "), NULL), lowest,
                    0.0005 + cases[k].tolerance);
        assert_near(strtod(strstr(shown, "−ln b ") + strlen("−ln b "), NULL), cost, 0.03);
        free(plain.eta);
    }
}

TEST(the_shown_bias_is_the_one_that_bsp_releases_by)
{
    static const char *const methods[] = {"bsp:f=0.01,kernel=plain", "bsp:f=0.01"};
    for (size_t k = 0; k < LENGTH(methods); k++) {
        Problem *problem = open_problem(CLASSROOM);
        Run *run = start(problem, methods[k], 1);
        while (run->totals.releases < 300) {
            run_step(run);
            const bool releases = run->plan.is_pending && run->plan.kind == MOVE_RELEASE;
            for (uint32_t j = 0; releases && j < run->plan.count; j++)
                assert_near(run_bias(run, run->plan.choices[j].variable), run->plan.choices[j].bias,
                            k == 0 ? 1e-12 : 0.003);
        }
        run_free(run);
        problem_free(problem);
    }
}

TEST(sid_grows_a_tail_and_bsp_does_not)
{
    open_lab(open_problem(CLASSROOM), "bsp:f=0.002", "sid:f=0.002");
    assert_contains(after("goto 40%"), "BSP 40%  lowest 0.990  sum −ln b 0.80");
    assert_contains(shown, "SID 40%  lowest 0.913");
    assert_contains(shown, "BSP 5.82");
    const uint64_t tick = lab.timeline.now.tick;
    after("goto 45%\ngoto 40%");
    assert_int_equal(lab.timeline.now.tick, tick);
    assert_contains(refusal_of("goto 140%"), "from 0% to 100%");

    uint32_t both = 0;
    for (Variable v = 0; v < 1000; v++)
        both += run_of(0)->partial.value[v] != NO_VALUE &&
                run_of(0)->partial.value[v] == run_of(1)->partial.value[v];
    assert_contains(after("press %"), phrase("%u same value", both).text);
    assert_contains(shown, "BSP has 4.88 more");
}

/* The fall that `history` blames is there when one goes to that step and looks. */
TEST(a_regret_can_be_followed_to_its_cause)
{
    open_lab(open_problem(CLASSROOM), "bsp:f=0.005", "sid:f=0.005");
    assert_contains(after("goto 40%\npress left"), "History of x");
    const Variable v = selected_variable(&lab);
    assert_int_equal(lab.focus, 1);
    for (Variable u = 0; u < 1000; u++)
        assert_true(is_free(&run_of(1)->partial, u) ||
                    run_bias(run_of(1), u) >= run_bias(run_of(1), v));

    const TraceEvent fall = *bias_trace_cursor(&lab.bias_trace);
    after("press enter\npress enter");
    assert_int_equal(lab.timeline.now.tick, fall.at.tick);
    assert_true(fall.track == 1 && run_of(1)->partial.is_changed[fall.moved]);
    int members = 0;
    FOR_EDGES (e, lab.problem, fall.through)
        members += variable_at(lab.problem, e) == v || variable_at(lab.problem, e) == fall.moved;
    assert_int_equal(members, 2);
    assert_near(run_bias(run_of(1), v), fall.at.bias, 0.02);
    after("back");
    assert_near(run_bias(run_of(1), v), fall.bias_before, 1e-6);
    assert_true(fall.at.bias < fall.bias_before);
}

static void assert_log_gives_the_assignment(uint32_t k)
{
    static Value values[1000];
    const MoveLog *log = &lab.timeline.tracks[k].moves;
    for (Variable v = 0; v < lab.problem->variable_count; v++)
        values[v] = NO_VALUE;
    for (size_t j = 0; j < move_log_count(log, lab.timeline.now.tick); j++) {
        const MoveEntry *entry = &log->entries.items[j];
        const bool releases = entry->event == EVENT_RELEASE;
        assert_int_equal(values[entry->variable], releases ? entry->value : NO_VALUE);
        values[entry->variable] = releases ? NO_VALUE : entry->value;
    }
    assert_memory_equal(values, run_of(k)->partial.value,
                        lab.problem->variable_count * sizeof(Value));
}

TEST(the_log_accounts_for_every_value)
{
    static const char *const cases[][2] = {{"ksat:n=200,alpha=4.2,seed=3", "bsp:f=0.02"},
                                           {"ksat:n=60,alpha=4.4", "bp-dec:limit=5"},
                                           {"ksat:n=60,alpha=3", "guc"},
                                           {"ksat:n=60,alpha=3.5", "bpd:limit=3"},
                                           {"qcol:n=60,c=4.2,seed=2", "sp-dec-c:limit=10"}};
    uint64_t dice = 16;
    for (size_t k = 0; k < LENGTH(cases); k++) {
        open_lab(open_problem(cases[k][0]), cases[k][1], NULL);
        for (int turn = 0; turn < 60; turn++) {
            const uint32_t deed = roll(&dice, 6);
            const Phrase name = variable_title(lab.problem, roll(&dice, 60));
            lab_try(&lab, deed == 0   ? phrase("release %s", name.text).text
                          : deed == 1 ? phrase("fix %s 1", name.text).text
                          : deed == 2 ? "back 9"
                          : turn > 50 ? "fork bp-dec"
                                      : "move 3");
            lab_run_until_idle(&lab);
            assert_log_gives_the_assignment(focused_track(&lab));
        }
    }
}

TEST(a_moves_biases_predict_its_change_in_sigma)
{
    open_lab(open_problem(CLASSROOM), "bsp:eps=0.001", NULL);
    after("move 60");
    const MoveLog *log = &lab.timeline.tracks[0].moves;
    for (size_t k = 0; k + 1 < log->entries.count; k++)
        assert_near(log->entries.items[k].change, log->entries.items[k].predicted, 0.003);
    assert_contains(after("why sigma"), "Σ = Σ before");
    assert_contains(shown, "Complexity Σ");

    const MoveEntry third = log->entries.items[log->entries.count - 3];
    assert_contains(after("panel moves\npress up\npress up\npress enter"), "58 of 58");
    assert_int_equal(lab.timeline.now.tick, third.step);
    assert_int_equal(selected_variable(&lab), third.variable);
}

TEST(a_full_log_drops_its_older_half)
{
    Problem *problem = open_problem(CLASSROOM);
    Run *run = start(problem, "bsp:f=0.005", 1);
    MoveLog log;
    assert_true(move_log_create(&log, problem, 100));
    while (run->totals.moves < 100) {
        run_step(run);
        move_log_observe(&log, run, run->totals.steps);
        assert_in_range(log.entries.count, 0, 105);
    }
    assert_int_equal(log.dropped + log.entries.count, run->totals.fixes + run->totals.releases);
    assert_int_equal(log.entries.items[log.entries.count - 1].step, run->totals.steps);
    move_log_free(&log);
    run_free(run);
    problem_free(problem);
}

TEST(regrets_and_flips_stop_the_run_and_are_told)
{
    open_lab(open_problem(CLASSROOM), "bsp", "sid");
    assert_contains(after("differ"), "only undoing its fix of 1 move ago");
    assert_contains(after("press j"), "Its bias fell from 0.949 to 0.940");
    const uint64_t tick = lab.timeline.now.tick;
    after("step 50\nbreak regret\nreverse");
    assert_int_equal(lab.timeline.now.tick, tick);

    open_lab(open_problem("ksat:n=600,alpha=4.2,seed=2"), "bsp:f=0.02", NULL);
    assert_contains(after("break flip\ncontinue"), "again, this time to");
    const MoveLog *log = &lab.timeline.tracks[0].moves;
    Value last[2] = {NO_VALUE, NO_VALUE};
    for (size_t k = 0; k < log->entries.count; k++)
        if (log->entries.items[k].variable == selected_variable(&lab)) {
            last[0] = last[1];
            last[1] = log->entries.items[k].value;
        }
    assert_int_equal(last[0], !last[1]);
}

TEST(a_breakpoint_on_a_variable_tells_of_that_variable)
{
    open_lab(open_problem(CLASSROOM), "bsp:f=0.005", "sid:f=0.005");
    after("move");
    const Variable last = run_of(0)->plan.choices[4].variable + 1;
    assert_contains(after(phrase("goto 0\nbreak fix x%u\ncontinue", last).text),
                    phrase("(x%u = ", last).text);
}

TEST(sigma_is_compared_at_one_fraction_fixed)
{
    open_lab(open_problem(CLASSROOM), "bsp:f=0.005", "sid:f=0.005");
    do
        after("move");
    while (run_progress(run_of(1)) - run_progress(run_of(0)) < 0.05);
    const Level level = level_readings(&lab.timeline);
    assert_contains(shown, phrase("SID %.2f", level.values[1]).text);
    assert_near(level.fixed, run_progress(run_of(0)), 0.006);

    Run *alone = start(lab.problem, "sid:f=0.005", 1);
    while (run_progress(alone) < level.fixed - 1e-6 || !alone->fixed_point.is_reached)
        run_step(alone);
    assert_near(level.values[1], alone->fixed_point.latest_log_count, 1e-9);
    run_free(alone);
    assert_contains(after("axis recent"), "fraction fixed");
}

static uint32_t restricted_count(const Run *run)
{
    uint32_t count = 0;
    for (Variable v = 0; v < run->problem->variable_count; v++)
        count += is_restricted(&run->partial, v);
    return count;
}

TEST(restrictions_outlast_a_release_a_fork_and_a_recording)
{
    open_lab(open_problem("qcol:q=4,n=300,c=8.4"), "sp-dec-c:limit=30", NULL);
    after("move 12");
    const Partial *partial = &run_of(0)->partial;
    Variable v = 0;
    while (partial->origin[v] != ORIGIN_CHOSEN)
        v++;
    const uint32_t kept = restricted_count(run_of(0)) - is_restricted(partial, v);
    const uint64_t step = run_of(0)->totals.steps;
    assert_true(kept > 5);

    after(phrase("release %s\nfork bp-dec", variable_title(lab.problem, v).text).text);
    assert_int_equal(restricted_count(run_of(0)), kept);
    for (Variable u = 0; u < lab.problem->variable_count; u++)
        assert_memory_equal(allowed_values(&run_of(1)->partial, u),
                            allowed_values(&run_of(0)->partial, u), 4);
    const uint32_t saved = timeline_digest(&lab.timeline);
    after(phrase("save %s\nopen three\nopen %s", scratch("kept.cavity"), scratch("kept.cavity"))
              .text);
    assert_int_equal(timeline_digest(&lab.timeline), saved);

    /* As a recording of version 1 has it. */
    open_lab(open_problem("qcol:q=4,n=300,c=8.4"), "sp-dec-c:limit=30", NULL);
    after(phrase("at %u release %u\ngoto %u", (uint32_t)step, v + 1, (uint32_t)step + 1).text);
    assert_int_equal(restricted_count(run_of(0)), 0);
}

TEST(watching_changes_no_run)
{
    open_lab(open_problem(CLASSROOM), "bsp:f=0.02", "sid:f=0.02");
    for (int turn = 0; !timeline_is_over(&lab.timeline); turn++) {
        after(turn % 8 == 0 ? "step 237\npanel regret\npress right\npress w" : "step 237\npress J");
        screen(160, 45);
    }
    for (uint32_t k = 0; k < 2; k++) {
        Run *alone = finish(start(lab.problem, k == 0 ? "bsp:f=0.02" : "sid:f=0.02", 1));
        assert_int_equal(digest(run_of(k)), digest(alone));
        run_free(alone);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_fixed_bias_is_that_of_the_plain_equations),
        cmocka_unit_test(the_shown_bias_is_the_one_that_bsp_releases_by),
        cmocka_unit_test(sid_grows_a_tail_and_bsp_does_not),
        cmocka_unit_test(a_regret_can_be_followed_to_its_cause),
        cmocka_unit_test(the_log_accounts_for_every_value),
        cmocka_unit_test(a_moves_biases_predict_its_change_in_sigma),
        cmocka_unit_test(a_full_log_drops_its_older_half),
        cmocka_unit_test(regrets_and_flips_stop_the_run_and_are_told),
        cmocka_unit_test(a_breakpoint_on_a_variable_tells_of_that_variable),
        cmocka_unit_test(sigma_is_compared_at_one_fraction_fixed),
        cmocka_unit_test(restrictions_outlast_a_release_a_fork_and_a_recording),
        cmocka_unit_test(watching_changes_no_run),
    };
    return cmocka_run_group_tests(tests, stage_set_up, stage_tear_down);
}
