/* Recordings, saved formulas and exports. */
#include "stage.h"

#include <signal.h>
#include <sys/resource.h>
#include <sys/stat.h>
#include <unistd.h>

#include "lab/files/recorder.h"
#include "lab/work.h"
#include "run/run.h"

#define ODD_NAMES "a\"b\\ <&>\n~=1+1 雨 ~a\"b\\"

static Problem *with_odd_names(void)
{
    return load_bytes("odd", slice_of(ODD_NAMES), (LoadOptions){.format = FORMAT_KNUTH},
                      &(Notes){0}, &(Error){0});
}

static const char *written(const char *command, const char *name)
{
    after(phrase("%s %s", command, scratch(name)).text);
    return read_file(scratch(name));
}

static void reopen(const char *name)
{
    open_lab(parse("p | q"), "gibbs", "wp");
    after(phrase("open %s", scratch(name)).text);
}

TEST(a_recording_comes_back_to_the_same_screen)
{
    static char before[sizeof shown];
    static const char *const cases[][3] = {
        {"three", "bp:damping=0.2", "seed 7\nstep 3\nfix x1 false\nstep 2\nmessage 5\npanel 9"},
        {"picnic", "wp",
         "fix sunny false\nfinish\nrelease sunny\nfix hat true\nstep\ncompare\nswap\nshow formula "
         "graph"},
        {"queens", "pbp:t=30", "vs gibbs\nstep 9\nswap\nfix q2 4\nstep 4\nselect q3\nzoom 4"},
        {"australia", "bp-dec", "move 2\nsort bias\npanel 7\nbreak fix NT"},
        {"ksat:n=600,alpha=4.1", "sid:f=0.01",
         "goto 80\nfork bsp:f=0.01\nstep 50\nfix 9 true\nlevel step\nstep 70\naxis time\nphases "
         "on"},
    };
    for (size_t k = 0; k < LENGTH(cases); k++) {
        open_lab(open_problem(cases[k][0]), cases[k][1], NULL);
        after(cases[k][2]);
        written("save", "run.cavity");
        after("pause");
        memcpy(before, screen(120, 35), sizeof before);
        reopen("run.cavity");
        assert_string_equal(screen(120, 35), before);
    }
}

TEST(any_problem_survives_a_recording_and_any_formula_its_two_formats)
{
    uint64_t dice = 4;
    for (int k = 0; k < 90; k++) {
        open_lab(k == 0 ? with_odd_names()
                        : random_problem(&dice, (Mix)(k % 3), 2 + roll(&dice, 6), roll(&dice, 9)),
                 "bp", NULL);
        const uint64_t expected = problem_digest(lab.problem);
        const uint64_t solutions = count_solutions(lab.problem, NULL);
        const Phrase name = variable_name(lab.problem, 0);
        if (k % 3 == 0 && k > 0) {
            written("save", "saved.cnf");
            written("save formula", "saved.txt");
        }
        written("save", "saved.cavity");
        reopen("saved.cavity");
        assert_int_equal(problem_digest(lab.problem), expected);
        assert_string_equal(variable_name(lab.problem, 0).text, name.text);
        if (k % 3 != 0 || k == 0)
            continue;
        reopen("saved.cnf");
        assert_int_equal(problem_digest(lab.problem), expected);
        reopen("saved.txt");
        assert_int_equal(count_solutions(lab.problem, NULL), solutions);
    }
    open_lab(with_odd_names(), "bp", NULL);
    assert_contains(refusal_of(phrase("save %s", scratch("odd.formula")).text),
                    "cannot stand in a formula");
}

/* These files were written by the first release. They must never be regenerated. */
TEST(recordings_of_version_1_still_replay)
{
    open_lab(parse("p"), "bp", NULL);
    assert_contains(after("open tests/stored/formula-1.cavity"), "what if");
    assert_true(!lab.message_is_error && lab.timeline.now.tick == 9);
    assert_contains(after("open tests/stored/tables-1.cavity"), "PBP");
    assert_true(!lab.message_is_error && lab.timeline.now.tick == 12);
}

TEST(a_replay_that_goes_differently_says_so)
{
    static char text[4000];
    open_lab(open_problem("three"), "bp", NULL);
    after("step 4");
    snprintf(text, sizeof text, "%s", written("save", "run.cavity"));
    strstr(text, "clause -1 2 3")[7] = ' ';
    write_file(scratch("run.cavity"), text);
    reopen("run.cavity");
    assert_contains(shown, "no longer matches");
    write_file(scratch("later.cavity"), "cavity recording 3\ncommands\n");
    assert_contains(refusal_of(phrase("open %s", scratch("later.cavity")).text),
                    "needs a newer cavity");
}

TEST(no_command_lets_a_recording_or_a_lesson_write_a_file)
{
    const Phrase target = phrase("%s", scratch("intruder.csv"));
    for (const Command *command = commands; command->name; command++)
        for (int k = 0; k < 3; k++) {
            const char *const stops[] = {"", "save ", "ksat:n=9 --runs 1 --out "};
            const Phrase line = phrase("%s %s%s", command->name, stops[k], target.text);
            open_lab(parse("a | b"), "bp", NULL);
            for (Sender sender = FROM_RECORDING; sender <= FROM_LESSON; sender++) {
                lab_execute(&lab, slice_of(line.text), sender, &(Error){0});
                lab_run_until_idle(&lab);
                assert_false(lab.prompt.is_open || lab.has_quit || lab.question.text.length > 0);
            }
            assert_null(read_file(target.text));
        }
    write_file(
        scratch("bad.cavity"),
        phrase("cavity recording 1\ndomain 0 1\nvariables 1\ncommands\nstep\nsav %s\n", target.text)
            .text);
    assert_contains(refusal_of(phrase("open %s", scratch("bad.cavity")).text),
                    "bad.cavity:6: a recording may not use 'save'");
    assert_null(read_file(target.text));
}

TEST(a_save_that_fails_leaves_the_old_file)
{
    struct rlimit usual;
    open_lab(open_problem("ksat:n=500"), "bp", NULL);
    write_file(scratch("old.cnf"), "precious");
    assert_contains(type(phrase("S%s\n", scratch("old.cnf")).text), "Replace it?");
    type("n");
    signal(SIGXFSZ, SIG_IGN);
    getrlimit(RLIMIT_FSIZE, &usual);
    setrlimit(RLIMIT_FSIZE, &(struct rlimit){5000, usual.rlim_max});
    Error error = {0};
    const bool is_saved =
        lab_script(&lab, "", slice_of(phrase("save %s", scratch("old.cnf")).text), &error);
    setrlimit(RLIMIT_FSIZE, &usual);
    assert_false(is_saved);
    assert_contains(error.text, "cannot write");
    assert_string_equal(read_file(scratch("old.cnf")), "precious");
    assert_null(read_file(scratch(phrase("old.cnf.%ld-0~", (long)getpid()).text)));

    struct stat status;
    chmod(scratch("old.cnf"), 0600);
    assert_int_equal(symlink("old.cnf", scratch("link.cnf")), 0);
    written("save", "link.cnf");
    assert_contains(read_file(scratch("old.cnf")), "p cnf 500");
    assert_true(stat(scratch("old.cnf"), &status) == 0 && (status.st_mode & 0777) == 0600);
}

TEST(symbolic_values_keep_their_names)
{
    open_lab(parse("p | q"), "bp", NULL);
    after("open tests/stored/symbols-2.cavity");
    assert_null(strstr(shown, "no longer matches"));
    assert_contains(shown, "x[0]=green");
    assert_contains(refusal_of("fix x[1] pink"), "can be blue, green or red");
    after("delete 4\nfix x[3] red");
    assert_contains(written("save", "symbols.cavity"), "recording 2\nsymbols blue green red\n");
    reopen("symbols.cavity");
    assert_string_equal(value_title(lab.problem, 3, run_value(focused_run(&lab), 3)).text, "red");
}

TEST(names_stay_text_in_every_export)
{
    open_lab(with_odd_names(), "bp", NULL);
    after("finish\npanel 6");
    assert_contains(written("export", "screen.svg"), "&lt;&amp;&gt;");
    assert_contains(written("export", "screen.txt"), "a\"b\\ ∨ <&>");
    assert_null(strstr(written("export panel", "panel.txt"), "Solutions"));
    assert_contains(written("export", "around.dot"), "label=\"a\\\"b\\\\\"");
    assert_contains(read_file(scratch("around.dot")), "label=\"<&amp;>\"");
    assert_contains(written("export", "residual.cnf"), "c 3 is =1+1\n");
}

TEST(the_series_and_the_residual_formula_are_the_run_s)
{
    open_lab(open_problem("ksat:n=16,alpha=3"), "bpd:marginals=exact", NULL);
    after("move 3\nstep");
    const Run *run = focused_run(&lab);
    assert_contains(written("export", "series.csv"),
                    phrase(",entropy,%.9g,0,", run->fixed_point.latest_log_count).text);
    written("export", "residual.cnf");
    Problem *residual = open_problem(scratch("residual.cnf"));
    assert_int_equal(residual->constraint_count, run->partial.live_count);
    assert_near((double)(count_solutions(residual, NULL) >> fixed_count(&run->partial)),
                exp(run->fixed_point.latest_log_count), 1e-6);
    problem_free(residual);
}

TEST(only_the_same_work_is_replaced_unasked)
{
    const Phrase save = phrase(":save %s\n", scratch("own.cnf"));
    write_file(scratch("own.cnf"), "c mine\n1 2 0\n-1 0\n");
    open_lab(parse("a"), "bp", NULL);
    after(phrase("open %s\ndelete 1", scratch("own.cnf")).text);
    assert_contains(type(save.text), "Replace it?");
    assert_contains(type("y"), "Wrote");
    assert_contains(type(save.text), "Wrote");
    assert_contains(type("uq"), "not saved");
    after("press n\nformula a | b");
    assert_contains(type(save.text), "Replace it?");
}

TEST(a_recording_keeps_its_question)
{
    open_lab(open_problem("three"), "bp", NULL);
    after(phrase("step 3\nwhy c2 x3\nsave %s\nopen picnic", scratch("why.cavity")).text);
    assert_contains(after(phrase("open %s", scratch("why.cavity")).text), "Why η[c2→x3]");
    write_file(scratch("why.cavity"),
               "cavity recording 1\ndomain 0 1\nvariables 2\ncommands # mine\nalgorithm gibbs\n");
    assert_contains(after(phrase("open %s", scratch("why.cavity")).text), "Gibbs");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_recording_comes_back_to_the_same_screen),
        cmocka_unit_test(any_problem_survives_a_recording_and_any_formula_its_two_formats),
        cmocka_unit_test(recordings_of_version_1_still_replay),
        cmocka_unit_test(a_replay_that_goes_differently_says_so),
        cmocka_unit_test(no_command_lets_a_recording_or_a_lesson_write_a_file),
        cmocka_unit_test(a_save_that_fails_leaves_the_old_file),
        cmocka_unit_test(symbolic_values_keep_their_names),
        cmocka_unit_test(names_stay_text_in_every_export),
        cmocka_unit_test(the_series_and_the_residual_formula_are_the_run_s),
        cmocka_unit_test(only_the_same_work_is_replaced_unasked),
        cmocka_unit_test(a_recording_keeps_its_question),
    };
    return cmocka_run_group_tests_name("files", tests, stage_set_up, stage_tear_down);
}
