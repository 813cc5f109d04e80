/* Each explanation is read back as a student would: the printed arithmetic is done again, and must
 * give the printed result and the solver's own number. */
#include "stage.h"

#include "analysis/explain/chain.h"
#include "run/hand.h"
#include "run/run.h"
#include "run/step.h"

static bool takes(const char **text, const char *token)
{
    *text += strspn(*text, " ");
    if (**text == '[') /* "[3 more]" */
        *text = strchr(*text, ']') + 1;
    const bool is_there = strncmp(*text, token, strlen(token)) == 0;
    *text += is_there ? strlen(token) : 0;
    return is_there;
}

static double sum(const char **text);

static double factor(const char **text)
{
    if (takes(text, "ln"))
        return log(factor(text));
    if (takes(text, "(")) {
        const double inside = sum(text);
        assert_true(takes(text, ")"));
        return inside;
    }
    char *end = NULL;
    const double number = strtod(*text, &end);
    assert_true(end > *text);
    *text = end;
    return number;
}

static double product(const char **text)
{
    double value = factor(text);
    for (bool times; (times = takes(text, "×")) || takes(text, "/");)
        value = times ? value * factor(text) : value / factor(text);
    return value;
}

static double sum(const char **text)
{
    double value = product(text);
    for (bool plus; (plus = takes(text, "+")) || takes(text, "−");)
        value += (plus ? 1 : -1) * product(text);
    return value;
}

static int worked[ABOUT_EDGE_Z + 1];

static void check_subject(const Run *run, Subject subject, bool must_agree)
{
    static Explanation explanation;
    explain(run, subject, 13, &explanation);
    for (uint32_t k = 0; k < explanation.working_count; k++) {
        const Working *working = &explanation.workings[k];
        const char *text = working->numbers.text;
        const double value = sum(&text);
        if (*text || !(fabs(value - working->value) <= 1e-8 * larger(1, fabs(value))))
            fail_msg("%s: %s = %s gives %.12g, not %.12g", subject_name(run, subject).text,
                     working->name.text, working->numbers.text, value, working->value);
    }
    for (uint32_t k = 0; k < explanation.source_count; k++) {
        bool is_used = false;
        for (uint32_t j = 0; j < explanation.working_count; j++)
            is_used |= strstr(explanation.workings[j].numbers.text,
                              number_text(explanation.sources[k].value, 13).text) != NULL;
        assert_true(is_used || explanation.sources[k].value > 1 - 1e-15 ||
                    !has_only(run->problem, KIND_CLAUSE));
    }
    if (must_agree && !explanation_agrees(&explanation))
        fail_msg("%s under %s at step %d is %.12g, but the solver holds %.12g",
                 subject_name(run, subject).text, method_title(&run->method).text,
                 (int)run->totals.steps, explanation.workings[explanation.working_count - 1].value,
                 explanation.held);
    worked[subject.about] += explanation.working_count > 0 &&
                             (subject.about > ABOUT_COUNT || isfinite(explanation.held));
}

static void check_everything(const Run *run, bool must_agree)
{
    const Problem *problem = run->problem;
    for (About about = ABOUT_COUNT; about <= ABOUT_EDGE_SUM; about++)
        check_subject(run, (Subject){about, 0, 0}, must_agree);
    for (Variable v = 0; v < problem->variable_count; v++) {
        for (Value x = 0; x < domain_size(problem, v); x++)
            check_subject(run, (Subject){ABOUT_BELIEF, v, x}, must_agree);
        FOR_INCIDENCES (at, problem, v) {
            const Value count = has_only(problem, KIND_CLAUSE) ? 1 : domain_size(problem, v);
            for (Value x = 0; x < count; x++) {
                check_subject(run, (Subject){ABOUT_HEARD, at->edge, x}, must_agree);
                check_subject(run, (Subject){ABOUT_SAID, at->edge, x}, must_agree);
            }
            if (!is_free(&run->partial, v) || !is_live(&run->partial, at->constraint))
                continue;
            check_subject(run, (Subject){ABOUT_EDGE_Z, at->edge, 0}, false);
            check_subject(run, (Subject){ABOUT_VARIABLE_Z, v, 0}, false);
            check_subject(run, (Subject){ABOUT_CONSTRAINT_Z, at->constraint, 0}, false);
        }
    }
}

TEST(every_number_follows_from_the_inputs_shown)
{
    static const struct {
        Mix mix;
        const char *algorithm;
    } cases[] = {
        {ONLY_CLAUSES, "bp"},
        {ONLY_CLAUSES, "sp"},
        {ONLY_CLAUSES, "sp:rho=0.7"},
        {ONLY_CLAUSES, "bp:rho=0.3"},
        {ONLY_CLAUSES, "bp:damping=0.3"},
        {ONLY_CLAUSES, "sp:update=parallel"},
        {ONLY_CLAUSES, "bpd:limit=2"},
        {ONLY_CLAUSES, "bsp:eps=0.5"},
        {ONLY_CLAUSES, "pbp:t=12"},
        {ONLY_CLAUSES, "psp:t=12"},
        {ONLY_EDGES, "bp"},
        {ONLY_EDGES, "sp:damping=0.2"},
        {ONLY_EDGES, "bp-dec:limit=2"},
        {ONLY_EDGES, "psp:t=12"},
        {ALL_KINDS, "bp:damping=0.2"},
        {ALL_KINDS, "bp:update=parallel"},
        {ALL_KINDS, "bpd:limit=2"},
        {ALL_KINDS, "pbp:t=12"},
    };
    uint64_t dice = 3;
    for (size_t k = 0; k < 3 * LENGTH(cases); k++) {
        open_lab(random_problem(&dice, cases[k % LENGTH(cases)].mix, 6, 7),
                 cases[k % LENGTH(cases)].algorithm, NULL);
        for (int step = 0; step < 7 && focused_run(&lab)->outcome.verdict == VERDICT_OPEN; step++) {
            check_everything(focused_run(&lab), true);
            after("step");
        }
    }
    for (About about = 0; about <= ABOUT_EDGE_Z; about++)
        assert_true(worked[about] > 50);
}

TEST(warnings_and_the_fast_kernel_agree_at_a_fixed_point)
{
    Explanation explanation = {0};
    open_lab(open_problem("chain"), "wp", NULL);
    after("finish");
    check_everything(focused_run(&lab), true);

    open_lab(open_problem("ksat:n=600,alpha=4.2"), "sp", NULL);
    after("finish");
    assert_null(focused_run(&lab)->messages->message_log);
    for (About about = ABOUT_BELIEF; about <= ABOUT_COUNT; about++) {
        check_subject(focused_run(&lab), (Subject){about, 7, 0}, false);
        explain(focused_run(&lab), (Subject){about, 7, 0}, 4, &explanation);
        assert_near(explanation.workings[explanation.working_count - 1].value, explanation.held,
                    1e-3);
    }
}

TEST(a_sweep_can_be_passed_one_message_at_a_time)
{
    Explanation explanation = {0};
    for (int k = 0; k < 3; k++) {
        open_lab(open_problem(k == 2 ? "australia" : "three"), k == 1 ? "bp:update=parallel" : "bp",
                 NULL);
        after("step 2");
        const Run *run = focused_run(&lab);
        const uint64_t before = digest(run);
        const uint32_t total = 2 * run->problem->edge_count;
        for (uint32_t count = 1; count <= total; count++) {
            assert_contains(after("message"), phrase("Message %u of this sweep", count).text);
            explain(run, subject_of_message(run, run->event.passage), 13, &explanation);
            assert_true(explanation.working_count > 0 && explanation_agrees(&explanation));
        }
        const double last = explanation.held;
        const Subject subject = explanation.subject;
        assert_contains(after("message back"), phrase("Message %u of", total - 1).text);
        explain(run, subject, 13, &explanation);
        assert_true(explanation.held != last);
        after("back");
        assert_int_equal(digest(run), before);

        after(phrase("message %u\nmessage", total).text);
        explain(run, subject, 13, &explanation);
        assert_true(explanation.held == last);
        Run *plain = start(run->problem, method_spec(&run->method).text, 1);
        for (int step = 0; step < 3; step++)
            run_step(plain);
        assert_int_equal(digest(run), digest(plain));
        run_free(plain);
        assert_contains(after("message back"), phrase("Message %u of", total).text);
    }
    open_lab(open_problem("chain"), "wp", NULL);
    assert_contains(after("message 2"), "New warning 2 of this sweep: η[c2→wet]");
}

/* Each link must be a clause whose other literals earlier links have made false. */
TEST(a_chain_of_implications_is_a_proof)
{
    int longest = 0;
    for (int seed = 1; seed <= 40; seed++) {
        open_lab(open_problem(phrase("ksat:n=40,alpha=5,seed=%d", seed).text), "guc", NULL);
        after("finish");
        const Run *run = focused_run(&lab);
        const Problem *problem = run->problem;
        bool is_false[80] = {false};
        Chain chain;
        assert_true(chain_of(run, &chain));
        for (const Link *link = chain.links; link < chain.links + chain.count; link++) {
            if (link->removal.by != NO_CONSTRAINT)
                FOR_EDGES (e, problem, link->removal.by)
                    assert_true(variable_at(problem, e) == link->variable
                                    ? falsifying(problem, e) == link->lost
                                    : is_false[problem->literal_at[e]]);
            assert_int_equal(link->removal.by == NO_CONSTRAINT,
                             run->partial.origin[link->variable] == ORIGIN_CHOSEN);
            is_false[literal_of(link->variable, link->lost)] = true;
        }
        FOR_EDGES (e, problem, run->partial.conflict)
            assert_true(is_false[problem->literal_at[e]]);
        longest = MAX(longest, (int)chain.count);
    }
    assert_true(longest > 10);
    open_lab(open_problem("wheel"), "bp", NULL);
    assert_contains(after("fix 6 1\nfix 1 2\npanel 9"), "v6 = 1 was chosen");
    assert_contains(shown, "forces v2 ≠ 1");
    assert_contains(shown, "cannot be satisfied");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_number_follows_from_the_inputs_shown),
        cmocka_unit_test(warnings_and_the_fast_kernel_agree_at_a_fixed_point),
        cmocka_unit_test(a_sweep_can_be_passed_one_message_at_a_time),
        cmocka_unit_test(a_chain_of_implications_is_a_proof),
    };
    return cmocka_run_group_tests_name("why", tests, stage_set_up, stage_tear_down);
}
