/* A command does the same for everyone, and the lab needs no more than its platform gives. */
#include "stage.h"

#include <pthread.h>

#include "lab/work.h"

/* The linker sends every start of a thread here. */
static int threads_started;

/* NOLINTBEGIN(bugprone-reserved-identifier): the linker chooses these names */
int __real_pthread_create(pthread_t *thread, const pthread_attr_t *how, void *(*run)(void *),
                          void *argument);
int __wrap_pthread_create(pthread_t *thread, const pthread_attr_t *how, void *(*run)(void *),
                          void *argument)
{
    threads_started++;
    return __real_pthread_create(thread, how, run, argument);
}
/* NOLINTEND(bugprone-reserved-identifier) */

static int files_closed;

static bool count_and_close(Output *output, Error *error)
{
    files_closed++;
    return output_close(output, error);
}

static Path no_folder(Folder which __attribute__((unused)))
{
    return (Path){0};
}

static void open_bare_lab(void)
{
    const Platform bare = {
        .folder = no_folder, .close_file = count_and_close, .paint = posix_platform.paint};
    lab_free(&lab);
    assert_true(lab_create(&lab, &bare, open_problem("picnic"), "bp", NULL, 1, &(Error){0}));
}

#define SCAN "scan ksat:n=300,alpha=3.6/4.3 -a sid:f=0.02 -a walksat:walk=200 --runs 3"

TEST(a_scan_without_threads_gives_the_same_table)
{
    uint32_t verdicts[12];
    double steps[12];
    open_lab(open_problem("picnic"), "bp", NULL);
    after(SCAN);
    assert_true(threads_started > 0);
    assert_int_equal(lab.experiment.trials.rows.count, 12);
    for (int k = 0; k < 12; k++) {
        verdicts[k] = lab.experiment.trials.rows.items[k].verdict;
        steps[k] = lab.experiment.trials.rows.items[k].sweeps;
    }

    open_bare_lab();
    threads_started = 0;
    lab_try(&lab, SCAN);
    assert_int_equal(lab.experiment.trials.rows.count, 0); /* the command only sets it going */
    lab_run_until_idle(&lab);
    assert_int_equal(lab.experiment.trials.rows.count, 12);
    for (int k = 0; k < 12; k++) {
        assert_int_equal(lab.experiment.trials.rows.items[k].verdict, verdicts[k]);
        assert_true(lab.experiment.trials.rows.items[k].sweeps == steps[k]);
    }
    after("open ksat:n=100000\nalgorithm rsp\nstep 2");
    assert_int_equal(threads_started, 0);
}

TEST(a_scan_without_threads_can_be_stopped_in_the_middle_of_a_run)
{
    open_bare_lab();
    lab_try(&lab, "scan ksat:n=2000,alpha=5 -a walksat --runs 2");
    for (int k = 0; k < 5; k++)
        lab_do_background_work(&lab);
    assert_true(experiment_is_running(&lab.experiment));
    lab_try(&lab, "pause");
    assert_false(experiment_is_running(&lab.experiment));
    assert_int_equal(lab.experiment.trials.rows.count, 0);
}

TEST(a_bare_platform_hears_of_each_file_and_has_no_editor)
{
    open_bare_lab();
    after(phrase("save %s\nexport %s", scratch("a.cavity"), scratch("a.svg")).text);
    assert_int_equal(files_closed, 2);
    assert_contains(refusal_of("edit"), "there is no editor here");
    lab.player.remembers = true;
    assert_contains(after("lesson 1\npage next"), "2/");
    assert_int_equal(files_closed, 2); /* with no folder, progress is not kept */
}

static const char *const tries[] = {
    "open australia",
    "open qcol:n=600",
    "algorithm dpll",
    "vs sid",
    "fork sid",
    "add 1 2 3",
    "sort bias",
    "covers on",
    "vs sid\nhistogram b",
    "vs sid\ncursor left",
    "formula a <-> b; c | d\npanel formula\ncursor down\ncursor down\ncursor down\ndelete"};

static const char *screen_after(const char *commands_given, Sender sender)
{
    open_lab(open_problem("ksat:n=600"), "bsp", NULL);
    for (Slice rest = slice_of(commands_given); rest.length > 0;) {
        assert_true(lab_execute(&lab, take_until(&rest, '\n'), sender, &(Error){0}));
        lab_run_until_idle(&lab);
    }
    return screen(120, 36);
}

TEST(a_script_gets_what_the_keyboard_gets)
{
    static char typed[sizeof shown];
    for (size_t k = 0; k < LENGTH(tries); k++) {
        memcpy(typed, screen_after(tries[k], FROM_KEYBOARD), sizeof shown);
        assert_string_equal(screen_after(tries[k], FROM_SCRIPT), typed);
    }
}

TEST(only_old_lessons_leave_bsp_behind_on_a_graph)
{
    for (int version = 1; version <= LESSON_VERSION; version++) {
        write_file(scratch("old.lesson"),
                   phrase("cavity lesson %d\n@title T\n@page P\n: open three\n: algorithm bsp\n: "
                          "open australia\nText.\n",
                          version)
                       .text);
        open_lab(open_problem("picnic"), "bp", NULL);
        after(phrase("lesson %s", scratch("old.lesson")).text);
        assert_string_equal(run_algorithm(focused_run(&lab))->name, version <= 2 ? "pbp" : "bsp");
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_scan_without_threads_gives_the_same_table),
        cmocka_unit_test(a_scan_without_threads_can_be_stopped_in_the_middle_of_a_run),
        cmocka_unit_test(a_bare_platform_hears_of_each_file_and_has_no_editor),
        cmocka_unit_test(a_script_gets_what_the_keyboard_gets),
        cmocka_unit_test(only_old_lessons_leave_bsp_behind_on_a_graph),
    };
    return cmocka_run_group_tests_name("platform", tests, stage_set_up, stage_tear_down);
}
