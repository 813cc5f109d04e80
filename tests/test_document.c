/* A typed problem keeps its text: on the screen, under edits and in files. */
#include "stage.h"

#include <sys/stat.h>
#include <unistd.h>

#include "formats/typed.h"
#include "problem/edit.h"

#define LAMPS "# Three lamps\na <-> b   # the first two\n\nb xor c xor d\n¬a ∨ b\n"

static const char *open_text(const char *name, const char *text)
{
    write_file(scratch(name), text);
    open_lab(parse("a"), "bp", NULL);
    return after(phrase("panel formula\nopen %s", scratch(name)).text);
}

static const char *saved(const char *name)
{
    after(phrase("save %s", scratch(name)).text);
    return read_file(scratch(name));
}

static const char *text_after(const char *text, const char *script)
{
    open_text("in.formula", text);
    after(script);
    return saved("out.formula");
}

TEST(lines_stand_over_their_clauses_and_repeats_are_marked)
{
    open_text("in.formula", LAMPS);
    const char *rest = screen(120, 35);
    static const char *const rows[] = {"# Three lamps", "a <-> b",   "a ∨ ¬b",
                                       "b xor c xor d", "b ∨ c ∨ d", "¬a ∨ b =c2"};
    for (size_t k = 0; k < LENGTH(rows); k++) {
        assert_contains(rest, rows[k]);
        rest = strstr(rest, rows[k]);
    }
    assert_contains(open_text("in.formula", "x, y in 1..3\nx != y\ny != x\n"), "adds nothing");
}

TEST(a_file_that_is_saved_unchanged_is_the_same_bytes)
{
    static const char *const texts[] = {LAMPS,
                                        "\uFEFFa |\u00A0\u2212b \r\n\r\n\tc  # caf\xE9\r\n",
                                        "a;b;;\n(c |\n d) % end",
                                        "x, y in {red, blue}\nx != y",
                                        "[[1, -2],\n [3]]\n",
                                        "$a \\lor \\neg b$ \\\\\n$c$\n"};
    for (size_t k = 0; k < LENGTH(texts); k++) {
        assert_string_equal(text_after(texts[k], "finish"), texts[k]);
        assert_string_equal(text_after(texts[k], "factors lines\nfactors clauses"), texts[k]);
        assert_string_equal(text_after(texts[k], "add z\nundo"), texts[k]);
    }
    open_text("notes.txt", LAMPS);
    assert_string_equal(saved("notes.txt"), LAMPS);
    assert_contains(saved("other.txt"), "cavity recording 2");
}

TEST(an_edit_changes_no_more_words_than_it_must)
{
    static const char *const cases[][3] = {
        {"# one\r\na -> b # two\r\n", "add b xor c", "# one\r\na -> b # two\r\nb xor c\r\n"},
        {"a -> b # why\n¬a ∨ b\n", "flip 1 b", "a -> ¬b # why\n¬a ∨ b\n"},
        {"not a or b\n", "flip 1 a", "a or b\n"},
        {"not a or b\n", "flip 1 b", "not a or not b\n"},
        {"(a | b) & (~a | b) & a # c\n", "delete 2", "(a | b) & a # c\n"},
        {"(a | b) & (~a | b) # c\n", "delete 2", "(a | b) # c\n"},
        {"(a | b) & b\n", "change 2 a -> b", "(a | b) & (a -> b)\n"},
        {"a | b # why\nb\n", "change 1 a => b", "a => b # why\nb\n"},
        {"a <-> b\n", "delete 1", "# was: a <-> b\n~a | b\n"},
        {"a | b\n  c | a\n# end\n", "delete 2", "a | b\n# end\n(c | ~c)  # in no clause\n"},
        {"a | b\n  c | a\n# end\n", "delete line 2", "a | b\n# end\n"},
        {"a; b; c\n", "delete line 2", "a; c\n"},
        {"a; b; c\n", "change line 2 d % why", "a; d % why\n; c\n"},
        {"# 3\n{{p, ~q}}\n", "add p | r % new", "# 3\n# was: {{p, ~q}}\np | ~q\np | r % new\n"},
        {"x in 1..3\nx > 1 % why\n", "change 1 x > 2", "x in 1..3\nx > 2 % why\n"},
        {"x1 | x2\n", "add 1 -2", "x1 | x2\nx1 | ~x2\n"},
        {"a\n", "add x in 1..3\nadd x > 1 | a", "a\nx in 1..3\nx > 1 | a\n"},
        {"x, y in 1..3\nx < y\n", "change 1 x > y\nchange line 1 x, y in 1..4",
         "x, y in 1..4\nx > y\n"},
        {"x, y, z in 1..3\nalldifferent(x, y, z)\n", "delete 1",
         "x, y, z in 1..3\n# was: alldifferent(x, y, z)\nx != z\ny != z\n"},
    };
    for (size_t k = 0; k < LENGTH(cases); k++)
        assert_string_equal(text_after(cases[k][0], cases[k][1]), cases[k][2]);
    open_text("in.formula", "x, y in 1..3\nx < y\n");
    assert_contains(refusal_of("change line 9 x = 1"), "the last is number 2");
    assert_contains(refusal_of("delete line 1"), "in row 1 of the new text: expected");
    assert_contains(refusal_of("add | z"), "would run on");
    assert_string_equal(saved("out.formula"), "x, y in 1..3\nx < y\n");
}

static Phrase random_words(uint64_t *dice, uint32_t depth)
{
    static const char *const joints[] = {" | ", " or ", " & ", " -> ", " <-> ", " xor ", " ∨ "};
    if (depth == 0 || roll(dice, 4) == 0)
        return phrase("%s%c", roll(dice, 3) ? "" : "~", 'a' + roll(dice, 6));
    const Phrase left = random_words(dice, depth - 1);
    const char *const joint = joints[roll(dice, LENGTH(joints))];
    return phrase("(%s%s%s)", left.text, joint, random_words(dice, depth - 1).text);
}

static Phrase random_text(uint64_t *dice)
{
    static const char *const ends[] = {"\n", "\n\n", "; ", " &\n ", " & ", " # note\n"};
    Phrase text = phrase("# kept\n");
    for (uint32_t k = 0; k < 4; k++) {
        phrase_add(&text, "%s", random_words(dice, 2).text);
        phrase_add(&text, "%s", ends[roll(dice, k < 3 ? LENGTH(ends) : 3)]);
    }
    return text;
}

/* Returns the command, and the problem that an edit without any text gives. */
static Phrase random_edit(uint64_t *dice, Problem **expected)
{
    const Problem *const problem = lab.problem;
    const Phrase words = phrase("%s | g", random_words(dice, 0).text);
    const uint32_t kind = problem->constraint_count > 0 ? roll(dice, 4) : 0;
    Edit edit = {.at = kind > 0 ? roll(dice, problem->constraint_count) : problem->constraint_count,
                 .removes = kind > 0,
                 .flipped = NO_EDGE};
    Error error = {0};
    Problem *const inserted = kind < 2 ? parse(words.text) : NULL;
    Phrase command = kind == 0   ? phrase("add %s", words.text)
                     : kind == 1 ? phrase("change %u %s", edit.at + 1, words.text)
                                 : phrase("delete %u", edit.at + 1);
    if (kind == 3 && arity(problem, edit.at) > 0) {
        edit.removes = false;
        edit.flipped = problem->first_edge[edit.at] + roll(dice, arity(problem, edit.at));
        command = phrase("flip %u %s", edit.at + 1,
                         variable_name(problem, variable_at(problem, edit.flipped)).text);
    }
    edit.inserted = inserted;
    *expected = problem_edit(problem, edit, &error);
    problem_free(inserted);
    return command;
}

TEST(the_text_follows_any_edits_of_clauses)
{
    uint64_t dice = 17;
    for (int trial = 0; trial < 60; trial++) {
        open_text("in.formula", random_text(&dice).text);
        for (int k = 0; k < 4; k++) {
            Problem *expected = NULL;
            after(random_edit(&dice, &expected).text);
            assert_int_equal(problem_digest(lab.problem), problem_digest(expected));
            assert_true(document_exists(&lab.problem->document));
            problem_free(expected);
        }
        assert_contains(saved("out.formula"), "# kept\n");
        Problem *const again = open_problem(scratch("out.formula"));
        const uint64_t solutions = count_solutions(lab.problem, NULL);
        assert_int_equal(count_solutions(again, NULL), solutions);
        problem_free(again);
        after("factors lines");
        assert_int_equal(count_solutions(lab.problem, NULL), solutions);
    }
}

TEST(the_cursor_reaches_every_line_and_clause_both_ways)
{
    open_text("in.formula", "# a remark\nx, y in 1..3\na <-> b\nx < y\n");
    static const char *const stops[] = {"c2", "c3", "line 2", "line 3", "c1"};
    for (size_t k = 0; k < 2 * LENGTH(stops) - 1; k++) {
        const bool is_down = k < LENGTH(stops);
        after(is_down ? "press down" : "press up");
        const Phrase stop = cursor_is_on_line(&lab) ? phrase("line %u", lab.display.line + 1)
                                                    : phrase("c%u", lab.display.clause + 1);
        assert_string_equal(stop.text, stops[is_down ? k : 2 * LENGTH(stops) - 2 - k]);
    }
    assert_contains(type("E"), ":change line 3 a <-> b");
    after("press escape\npress up\npress up\npress D");
    assert_string_equal(saved("out.formula"), "# a remark\nx, y in 1..3\nx < y\n");
}

TEST(bp_turns_exact_when_each_line_is_one_factor)
{
    open_text("in.formula", "a xor b xor c\nexactly(1, c, d, e)\nd | f\n");
    const double exact = log((double)count_solutions(lab.problem, NULL));
    after("algorithm bp:eps=1e-9\nfinish");
    assert_true(fabs(run_reading(focused_run(&lab)).value - exact) > 0.1);
    assert_contains(after("factors lines"), "P(true)");
    assert_int_equal(lab.problem->constraint_count, 3);
    assert_near(run_reading(focused_run(&lab)).value, exact, 1e-6);
    assert_false(lab_has_unsaved_work(&lab));
    after("factors clauses");
    assert_int_equal(lab.problem->constraint_count, 9);
    after("open ksat:n=20");
    assert_contains(refusal_of("factors lines"), "was not typed");
}

TEST(a_recording_carries_the_text)
{
    open_text("in.formula", LAMPS "commands\n");
    after("factors lines\nstep 2");
    assert_contains(saved("run.cavity"), "typed formula lines\ntext # Three lamps\n");
    after(phrase("open %s\nfactors clauses", scratch("run.cavity")).text);
    assert_string_equal(saved("out.formula"), LAMPS "commands\n");
    assert_null(strstr(after("open tests/stored/text-2.cavity"), "no longer matches"));
    assert_string_equal(saved("out.formula"), LAMPS);
    assert_contains(
        open_text("odd.cavity",
                  "cavity recording 2\ntext ~a\ndomain 0 1\nnames a\nclause 1\ncommands\n"),
        "its text does not say");
    assert_false(document_exists(&lab.problem->document));
}

static void use_editor(const char *script)
{
    write_file(scratch("editor"), script);
    setenv("VISUAL", phrase("sh %s", scratch("editor")).text, 1);
    setenv("TMPDIR", scratch(""), 1);
}

TEST(the_editor_gets_the_file_itself_or_a_draft)
{
    use_editor("echo 'e -> a' >> \"$1\"");
    open_text("it's $(odd).formula", LAMPS);
    assert_contains(type("$"), "Reloaded");
    assert_string_equal(read_file(scratch("it's $(odd).formula")), LAMPS "e -> a\n");
    assert_false(lab_has_unsaved_work(&lab));
    after("add f\nedit");
    assert_true(lab_has_unsaved_work(&lab));
    assert_string_equal(read_file(scratch("it's $(odd).formula")), LAMPS "e -> a\n");
    assert_string_equal(saved("out.formula"), LAMPS "e -> a\nf\ne -> a\n");
}

TEST(a_mistake_in_the_editor_loses_nothing)
{
    open_lab(parse("a | b\n"), "bp", NULL);
    use_editor("printf 'c &' >> \"$1\"");
    assert_contains(refusal_of("edit"), "line 2: expected");
    const Path draft = lab.draft.path;
    use_editor("exit 1");
    assert_contains(refusal_of("edit"), "ended with an error");
    use_editor("echo ' d' >> \"$1\"");
    after("edit");
    assert_string_equal(saved("out.formula"), "a | b\nc & d\n");
    assert_int_not_equal(access(draft.text, F_OK), 0);
    use_editor("true");
    assert_contains(after("edit"), "as it was");
    setenv("VISUAL", "no-such-editor 2>/dev/null", 1);
    assert_contains(refusal_of("edit"), "there is no editor");
}

TEST(an_editor_that_returns_at_once_keeps_its_draft)
{
    open_lab(parse("a | b\n"), "bp", NULL);
    use_editor("true");
    assert_contains(after("edit"), "still open in a window");
    const Path draft = lab.draft.path;
    assert_string_equal(read_file(draft.text), "a | b\n");
    for (int round = 0; round < 2; round++) {
        const char *text = round == 0 ? "a | b\nc\n" : "a | b\nc\nd\n";
        write_file(draft.text, text);
        after("edit");
        assert_string_equal(saved("out.formula"), text);
    }
}

/* The command, with 150 names after it. */
static const char *with_long_clause(const char *start, const char *end)
{
    static char text[4000];
    int length = snprintf(text, sizeof text, "%s", start);
    for (int k = 0; k < 150; k++)
        length +=
            snprintf(text + length, sizeof text - (size_t)length, "%sname%d", k ? " | " : "", k);
    snprintf(text + length, sizeof text - (size_t)length, "%s", end);
    return text;
}

TEST(a_long_text_is_never_cut)
{
    static const char *const scenes[][4] = {
        {"x in 1..2\na | b  # why\n", "change 1 ", "x in 1..2\n", "  # why\n"},
        {"(a | b) & c\n", "change 1 ", "(", ") & c\n"},
        {"a\n", "change line 1 ", "", "\n"},
        {"a\n", "add ", "a\n", "\n"},
    };
    for (size_t k = 0; k < LENGTH(scenes); k++) {
        open_lab(parse(scenes[k][0]), "bp", NULL);
        after(with_long_clause(scenes[k][1], ""));
        const char *written = saved("long.formula");
        assert_contains(written, with_long_clause(scenes[k][2], scenes[k][3]));
    }
    assert_contains(refusal_of(with_long_clause("prompt ", "")), "the limit is");
    assert_contains(refusal_of(with_long_clause("set r=", "")), "the limit is");
}

TEST(a_long_or_odd_path_is_never_changed)
{
    char path[3000];
    char script[5 * sizeof path];
    int length = snprintf(path, sizeof path, "%s", scratch(""));
    for (int depth = 0; depth < 6; depth++) {
        length += snprintf(path + length, sizeof path - (size_t)length, "%0200d/", depth);
        assert_int_equal(mkdir(path, 0700), 0);
    }
    snprintf(path + length, sizeof path - (size_t)length, "caf\xE9.formula");
    open_lab(parse("a | b\n"), "bp", NULL);
    snprintf(script, sizeof script, "save %s\nformula c\nopen %s", path, path);
    after(script);
    assert_string_equal(read_file(path), "a | b\n");
    assert_int_equal(lab.problem->variable_count, 2);
    snprintf(script, sizeof script, "open %sx", path);
    assert_contains(refusal_of(script), "No such file");
    snprintf(script, sizeof script, "save %s%s%s%s", path, path, path, path);
    assert_contains(refusal_of(script), "the system allows");
}

TEST(a_remainder_is_not_kept_as_a_comment)
{
    open_lab(parse("x, y in 0..2\ny = (x + 1) % 3  # next\n"), "bp", NULL);
    after("change 1 y = x");
    assert_string_equal(saved("out.formula"), "x, y in 0..2\ny = x  # next\n");
}

TEST(a_stored_text_keeps_its_old_meaning_until_it_is_changed)
{
    open_lab(parse("a"), "bp", NULL);
    assert_contains(after("open tests/stored/misread-2.cavity"), "'% 3' is read as a comment");
    assert_contains(refusal_of("add ann < 2"), "'Ann' is not declared");
}

TEST(the_screen_says_what_a_guessed_file_holds)
{
    open_lab(parse("a"), "bp", NULL);
    assert_contains(after("open tests/cases/colon-adj.txt --colors 3"),
                    "Read as a list of edges: 3 vertices (A, B, C) and 3 edges.");
}

TEST(work_done_elsewhere_is_not_replaced_unseen)
{
    open_text("in.formula", "a | b\n");
    saved("in.formula");
    write_file(scratch("in.formula"), "a | b\nc\n");
    lab_try(&lab, phrase("save %s", scratch("in.formula")).text);
    assert_contains(lab.question.text.text, "changed by another program");

    open_lab(parse("a | b\n"), "bp", NULL);
    use_editor("printf 'c &' >> \"$1\"");
    refusal_of("edit");
    use_editor("echo e >> \"$1\"");
    after("add d\nedit");
    assert_contains(lab.message.text, "earlier draft is in");
    assert_string_equal(saved("out.formula"), "a | b\nd\ne\n");
}

TEST(no_key_is_bound_twice)
{
    for (const Binding *binding = bindings; binding->key != 0; binding++)
        assert_true(binding->key == NO_KEY || binding_of(binding->key) == binding);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(lines_stand_over_their_clauses_and_repeats_are_marked),
        cmocka_unit_test(a_file_that_is_saved_unchanged_is_the_same_bytes),
        cmocka_unit_test(an_edit_changes_no_more_words_than_it_must),
        cmocka_unit_test(the_text_follows_any_edits_of_clauses),
        cmocka_unit_test(the_cursor_reaches_every_line_and_clause_both_ways),
        cmocka_unit_test(bp_turns_exact_when_each_line_is_one_factor),
        cmocka_unit_test(a_recording_carries_the_text),
        cmocka_unit_test(the_editor_gets_the_file_itself_or_a_draft),
        cmocka_unit_test(a_mistake_in_the_editor_loses_nothing),
        cmocka_unit_test(an_editor_that_returns_at_once_keeps_its_draft),
        cmocka_unit_test(a_long_text_is_never_cut),
        cmocka_unit_test(a_long_or_odd_path_is_never_changed),
        cmocka_unit_test(a_remainder_is_not_kept_as_a_comment),
        cmocka_unit_test(a_stored_text_keeps_its_old_meaning_until_it_is_changed),
        cmocka_unit_test(the_screen_says_what_a_guessed_file_holds),
        cmocka_unit_test(work_done_elsewhere_is_not_replaced_unseen),
        cmocka_unit_test(no_key_is_bound_twice),
    };
    return cmocka_run_group_tests(tests, stage_set_up, stage_tear_down);
}
