/* The lesson player. `cavity lesson --check` plays the course itself. */
#include "stage.h"

#include "formats/io/bundle.h"
#include "lab/input/press.h"
#include "lab/lesson/arithmetic.h"
#include "lab/state/glossary.h"
#include "lab/work.h"

#define SAMPLE "lesson tests/stored/sample-1.lesson"

TEST(numbers_come_from_the_run_and_stay_when_the_student_strays)
{
    open_lab(parse("a"), "pbp", "gibbs");
    assert_contains(
        after(SAMPLE),
        "There are 3 solutions, in 2 clusters. BP gives x3 0.52, and the truth is 67%.");
    assert_contains(shown, "brace is {.");
    assert_contains(after("delete 1"), "There are 3 solutions");
    assert_contains(shown, "4 solutions");
    assert_contains(type("."), "3 solutions, 2 clusters");
    assert_contains(shown, "leave a solution?");
    assert_contains(type("2"), "Not so. 111 is one.");
    assert_contains(shown, "Now there is 1.");
    assert_contains(type(",1"), "Right.");
    assert_contains(type(",."), "The answer: Yes.");
}

TEST(a_task_is_judged_and_later_pages_follow_from_its_answer)
{
    open_lab(parse("a"), "bp", NULL);
    after(SAMPLE "\npage 3");
    assert_contains(type("H"), "Hint: Look at the map.");
    assert_contains(type(":fix x2 true\n"), "Not yet. That is the value");
    assert_contains(type("u:fix x2 false\n"), "Done. Quite.");
    assert_contains(type(",.A"), "Done. Quite.");
    assert_contains(type(",.."), "That leaves 0.");
    assert_contains(type("."), "Lessons");
}

TEST(one_can_leave_and_come_back)
{
    static char before[sizeof shown];
    open_lab(parse("a"), "bp", NULL);
    memcpy(before, after(SAMPLE "\npage 2"), sizeof before);
    assert_contains(type("L:open ksat:n=50\n:vs walksat\nre1"), "L lesson");
    assert_string_equal(type("L"), before);
    assert_contains(type("w"), "Esc page's panels");
    assert_null(strstr(after("press escape"), "Why"));
    assert_contains(after("page 4\nopen picnic"), "sunny"); /* an exercise sets the text aside */
    assert_contains(type("L"), "That leaves 0.");
    assert_contains(type("L"), "sunny");
    after("lesson\npage 2");
    assert_null(strstr(type("Z"), "? help"));
    assert_contains(after("press pagedown\npress pageup\npress pageup"), "Counting");
    assert_null(strstr(shown, "There are"));
}

TEST(a_wrong_answer_gets_the_right_one_and_another_try)
{
    open_lab(parse("a"), "bp", NULL);
    after(SAMPLE "\npage 2");
    assert_contains(type("2"), "Not so. 111 is one. The answer: Yes.");
    assert_contains(type("1"), "Right.");
    assert_contains(after("lesson 2\npage previous"), "Summary");
    assert_int_equal(course_number(&lab.player.lesson), 1);
}

TEST(a_clicker_does_the_tasks_and_leaves_no_progress)
{
    open_lab(parse("a"), "bp", NULL);
    lab.player.remembers = true;
    assert_contains(after("present on\n" SAMPLE "\npage 3\npress pagedown"), "Done. Quite.");
    assert_contains(after("press pagedown"), "That leaves 0.");
    assert_contains(after("press PgDn"), "the last page");
    assert_null(read_file(scratch("cavity/progress")));
    write_file(scratch("false.lesson"),
               "cavity lesson 1\n@title T\n@page P\n@page Q\n@claim 1 == 2\n@page Onwards\n");
    after(phrase("lesson %s", scratch("false.lesson")).text);
    assert_contains(type("."), "is false");
    assert_contains(type("."), "Onwards");
}

TEST(code_may_stand_in_strong_text)
{
    open_lab(parse("a"), "bp", NULL);
    write_file(scratch("marks.lesson"),
               "cavity lesson 1\n@title T\n@page P\n*Press `e` or `a*b`.* 2 * 3, 2*3 (*x*) x*y\n");
    assert_contains(after(phrase("lesson %s", scratch("marks.lesson")).text),
                    " Press e or a*b. 2 * 3, 2*3 (x) x*y");
}

#ifdef HAVE_EXPAT
TEST(puzzles_are_drawn_as_boards)
{
    open_lab(parse("a"), "wp:update=parallel", NULL);
    assert_contains(after("open sudoku\nstep 2\nzoom bias"), "1    ·2·4  │ ··34     3");
    assert_contains(after("finish"), "1      2   │   4      3");
    assert_contains(after("algorithm bp\nopen queens\nfix q1 2\nfinish\nzoom off\nzoom bias"),
                    "q1   ·   ██    ·");
    assert_contains(after("histogram each"), "q1=2");
}
#endif

TEST(a_mistake_is_reported_with_its_line)
{
    static const char *const cases[][2] = {
        {"@pgae Two", ":5: there is no @pgae (did you mean @page?)"},
        {": stpe", ":5: no command is called 'stpe'"},
        {": save x", ":5: a lesson may not use 'save'"},
        {"\nIt is {sigam}.", ":6: there is no quantity 'sigam' (did you mean sigma?)"},
        {"It is {sigma.", ":5: a '{' is not closed"},
        {"@claim sigma >", ":5: expected a number or a quantity at the end"},
        {"@ask Why?\n@right A\n@wrong B -- no", ":3: each @ask needs a @reveal"},
        {"@ask Why?\n@right A\n@wrong B\n@reveal", ":7: say why"},
        {"@task solved", ":3: a @task and its @answer go together"},
        {"\n\n: fix x9 true", ":7: there is no variable 'x9'"},
        {": open /dev/zero", ":5: a lesson may read plain files only"},
        {"It is {residual}.", ":5: {residual} has no value"},
        {"@claim solutions = 2 + 2", ":5: the claim 'solutions = 2 + 2' is false: that is 3 = 4"},
        {"@claim not residual > 0", ":5: the claim"},
        {"@number 1", ":3: one @number follows an @ask"},
        {"@ask N?\n@number 1\n@right A\n@reveal", ":3: one @number follows an @ask"},
        {"@ask N?\n@number residual\n@reveal", ":6: 'residual' has no value"},
        {"@ask N?\n@number 1 within -1\n@reveal", ":6: '1 within -1' has no value"},
        {"@ask N?\n@number 1\n@slip 2\n@reveal", ":7: say why"},
        {"@slip 2 -- no", ":3: a @slip needs a @number"},
        {"@exercise Try it.", ":3: an @exercise stands in place of an @ask"},
        {"@hide frosen", ":5: there is no topic 'frosen' (did you mean frozen?)"},
        {": stpe\n: stpe", "(and 1 more, which cavity lesson --check lists)"},
        {"@claim vs.failed", ":5: vs.failed needs a second run"},
    };
    for (size_t k = 0; k < LENGTH(cases); k++) {
        open_lab(parse("a"), "bp", NULL);
        write_file(
            scratch("bad.lesson"),
            phrase("cavity lesson 1\n@title T\n@page One\n: open three\n%s\n", cases[k][0]).text);
        assert_contains(refusal_of(phrase("lesson %s", scratch("bad.lesson")).text), cases[k][1]);
        assert_screen_is_sound(80, 24);
    }
}

static bool is_in_glossary(Rune rune)
{
    char text[RUNE_MAX_BYTES + 1] = {0};
    rune_encode(rune, text);
    for (const Term *term = glossary; term->term; term++)
        if (strstr(term->term, text))
            return true;
    /* Lines, bars and dots draw things, and the rest is punctuation or the name of a key. */
    return rune < 0x80 || (rune >= 0x2500 && rune <= 0x258F) || rune >> 8 == 0x28 ||
           strstr("…←→↓", text);
}

TEST(every_instance_opens_and_every_symbol_is_in_the_glossary)
{
    static const char *const scripts[] = {"algorithm bp\nstep 3", "algorithm sp:limit=20\nfinish",
                                          "algorithm pbp:t=20,retries=0\nfinish",
                                          "algorithm bpd:limit=5\nmove 3\nback",
                                          "algorithm wp\nfinish"};
    uint32_t count = 0;
    for (const Bundled *file; (file = bundled_at("instances", count)); count++) {
        assert_true(bundled_summary(file).length > 40);
        open_lab(open_problem(phrase("%.*s", QUOTED(bundled_name(file))).text), "bp", NULL);
        after(scripts[count % LENGTH(scripts)]);
        for (PanelId id = 0; id < PANEL_COUNT; id++)
            for (Slice rest = slice_of(after(phrase("zoom %s", panel_row(id)->name).text));
                 rest.length > 0;) {
                const char *place = rest.start;
                if (!is_in_glossary(take_rune(&rest)))
                    fail_msg("no entry for the start of: %.40s", place);
            }
    }
    assert_true(count >= 20);
    assert_contains(after("zoom 8\npress y"), "backbone");
    assert_true(strstr(shown, "backbone") < strstr(shown, "entropy"));
}

/* What each instance's comment says of it. */
TEST(the_instances_show_what_they_say)
{
    static const char *const claims[][2] = {
        {"adder", "solutions = 4"},
        {"australia", "solutions = 6"},
        {"frozen", "clusters = solutions and core(1) = variables"},
        {"islands", "clusters = 3 and core(1) + core(2) = 0 and core(3) = variables"},
        {"knights", "solutions = 1"},
        {"loop", "solutions = 4 and exp(entropy) = 4.24 within 0.005"},
        {"oscillating", "failed and solutions > 0"},
        {"petersen", "exp(entropy) > solutions + 5"},
        {"picnic", "error < 0.000001"},
        {"pigeons", "solutions = 0 and not refuted"},
        {"queens", "solutions = 4 and clusters = 4"},
        {"typed-map", "solutions = 6"},
        {"typed-pigeons", "solutions = 0"},
        {"typed-queens", "solutions = 4"},
        {"typed-sudoku", "solutions = 1"},
        {"refuted", "refuted"},
        {"sudoku", "solutions = 1"},
        {"two-clusters", "clusters = 2"},
        {"wheel", "solutions = 0 and converged"},
    };
    for (size_t k = 0; k < LENGTH(claims); k++) {
        Judgement judgement = {0};
        Error error = {0};
        open_lab(open_problem(claims[k][0]), "bp", NULL);
        after("finish");
        if (!condition_holds(&lab, slice_of(claims[k][1]), &judgement, &error) || !judgement.holds)
            fail_msg("%s: %s%s", claims[k][0], error.text, judgement.found.text);
    }
}

TEST(edits_made_while_exploring_are_not_lost_unasked)
{
    open_lab(parse("a"), "bp", NULL);
    after(SAMPLE "\nlesson\nformula (p | q) & r");
    assert_contains(type("q"), "not saved");
    assert_contains(type("nL"), "not saved");
    assert_contains(type("y"), "Counting");
    assert_contains(after("lesson\npage 3"), "A task");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(numbers_come_from_the_run_and_stay_when_the_student_strays),
        cmocka_unit_test(a_task_is_judged_and_later_pages_follow_from_its_answer),
        cmocka_unit_test(one_can_leave_and_come_back),
        cmocka_unit_test(a_wrong_answer_gets_the_right_one_and_another_try),
        cmocka_unit_test(a_clicker_does_the_tasks_and_leaves_no_progress),
        cmocka_unit_test(code_may_stand_in_strong_text),
#ifdef HAVE_EXPAT
        cmocka_unit_test(puzzles_are_drawn_as_boards),
#endif
        cmocka_unit_test(a_mistake_is_reported_with_its_line),
        cmocka_unit_test(every_instance_opens_and_every_symbol_is_in_the_glossary),
        cmocka_unit_test(the_instances_show_what_they_say),
        cmocka_unit_test(edits_made_while_exploring_are_not_lost_unasked),
    };
    return cmocka_run_group_tests_name("lessons", tests, stage_set_up, stage_tear_down);
}
