/* Finding things by a word: the palette, the picker of panels, and the help. */
#include "stage.h"

#include <sys/stat.h>
#include <unistd.h>

#include "algorithms/table.h"
#include "base/width.h"
#include "lab/suggest/suggest.h"
#include "run/bias.h"

static void open_race(void)
{
    open_lab(open_problem("ksat:n=600,alpha=4.1"), "bsp:f=0.01", "sid:f=0.01");
}

static Suggestions suggestions_for(const char *text)
{
    prompt_set_text(&lab.prompt, phrase("%s", text));
    return suggest(&lab);
}

/* The row's place in the list, or -1. */
static int place_of(const char *text, const char *line)
{
    Suggestions list = suggestions_for(text);
    int place = -1;
    for (size_t k = list.rows.count; k-- > 0;)
        place = strcmp(list.rows.items[k].line.text, line) == 0 ? (int)k : place;
    suggestions_free(&list);
    return place;
}

/* What Enter would put at the prompt. */
static const char *taken_for(const char *text)
{
    static Phrase line;
    Suggestions list = suggestions_for(text);
    const size_t row = chosen_row(&lab.prompt, &list);
    line = row == NO_ROW ? phrase("%s", text) : list.rows.items[row].line;
    suggestions_free(&list);
    return line.text;
}

TEST(a_word_for_the_task_finds_its_command)
{
    static const char *const cases[][2] = {
        {"pdf", "export panel measure.pdf"},
        {"save as pdf", "export panel measure.pdf"},
        {"export pdf", "export panel measure.pdf"},
        {"backtrack", "break backtrack"},
        {"break on release", "break release"},
        {"stop when releasing", "break release"},
        {"race", "vs "},
        {"r", "set r="},
        {"change r", "set r="},
        {"r=0.5", "set r=0.5"},
        {"set r 0.5", "set r=0.5"},
        {"set update=par", "set update=parallel"},
        {"what does SID regret", "worst sid"},
        {"marginal", "why"},
        {"load", "open "},
        {"open a file", "open "},
        {"exit", "quit"},
        {"stpe", "step"},
        {"export panel pdf", "export panel measure.pdf"},
        {"panels", "panel "},
        {"panel hist", "panel history"},
        {"vs walk", "vs walksat"},
        {"sudoku", "explore sudoku"},
        {"faster", "speed faster"},
        {"help eta", "glossary η"},
        {"help whitening", "glossary whitening"},
    };
    open_race();
    for (size_t k = 0; k < LENGTH(cases); k++)
        assert_string_equal(taken_for(cases[k][0]), cases[k][1]);
    assert_true(place_of("pdf", "export ") >= 0);
    assert_int_equal(place_of("step back", "back"), 0);
}

TEST(a_line_that_can_run_is_run_as_it_is_typed)
{
    static const char *const lines[] = {"step 3",
                                        "panel 7",
                                        "panel compare",
                                        "panel next",
                                        "show formula graph",
                                        "show none",
                                        "break Σ < 0",
                                        "break released x3",
                                        "break off",
                                        "vs off",
                                        "alg bsp:r=0.5,f=0.01",
                                        "set r=0.5",
                                        "goto 40%",
                                        "demo b",
                                        "lesson 8:3",
                                        "select 1",
                                        "why c2 x3",
                                        "fix x3 T",
                                        "delete line 2",
                                        "change c3 a | b",
                                        "add a",
                                        "formula step",
                                        "save notes",
                                        "export notes",
                                        "save formula a",
                                        "open ksat:n=50",
                                        "open missing.cnf",
                                        "open tree.cnf",
                                        "open -e a",
                                        "theory sigma k=3",
                                        "scan table.csv",
                                        "answer ln 2",
                                        "help 3",
                                        "follow on",
                                        "algorithm xyz",
                                        "draw ascii",
                                        "summary nu",
                                        "message back",
                                        "flip a",
                                        "delete a",
                                        "delete all",
                                        "show bias ",
                                        "panel bias ",
                                        "zoom 2 ",
                                        "fix x3 true ",
                                        "set r=0.5,",
                                        "save before cnf",
                                        "export my cast",
                                        "scan ksat",
                                        "open README.m",
                                        "lesson EADME.md",
                                        "sort",
                                        "show",
                                        "page",
                                        "demo",
                                        "zoom off"};
    open_race();
    for (size_t k = 0; k < LENGTH(lines); k++)
        assert_string_equal(taken_for(lines[k]), lines[k]);
}

TEST(every_name_and_abbreviation_keeps_its_command)
{
    open_race();
    for (const Command *command = commands; command->name; command++)
        for (size_t length = 1; length <= strlen(command->name); length++) {
            const Phrase start = phrase("%.*s", (int)length, command->name);
            const Command *named = command_named(commands, slice_of(start.text), &(Error){0});
            if (named)
                assert_true(slice_is(first_word(slice_of(taken_for(start.text))), named->name));
        }
    assert_string_equal(command_named(commands, slice_of("mo"), &(Error){0})->name, "move");
}

TEST(every_command_choice_algorithm_and_key_is_listed_with_a_sentence)
{
    open_race();
    for (const Command *command = commands; command->name; command++) {
        const Phrase head = phrase("%s ", command->name);
        assert_true(place_of("", command->name) >= 0 || place_of("", head.text) >= 0);
        assert_true(text_width(command->help) <= 62); /* what 80 columns leave */
        if (command->prerequisite == IF_SCRIPT || strpbrk(command->argument, "[ ") ||
            strcmp(command->argument, "off|on") == 0)
            continue;
        for (Slice rest = slice_of(command->argument); rest.length > 0;) {
            const Phrase line =
                phrase("%s%s", head.text, quotation_of(take_until(&rest, '|')).text);
            if (line.text[head.length] >= 'a' && place_of(line.text, line.text) < 0)
                fail_msg("nothing describes '%s'", line.text);
        }
    }
    for (const Algorithm *const *row = algorithms; *row; row++)
        assert_true(place_of("vs ", phrase("vs %s", (*row)->name).text) >= 0);
    for (const Binding *binding = bindings; binding->key; binding++) {
        Slice line = slice_of(binding->command);
        take_prefix(&line, "prompt ");
        if (binding->key != NO_KEY)
            assert_true(slices_equal(first_word(line),
                                     first_word(slice_of(taken_for(
                                         phrase("help %s", key_title(binding->key).text).text)))) ||
                        is_digit((char)binding->key));
    }
}

TEST(what_applies_comes_first_and_the_rest_says_why_not)
{
    open_lab(parse(TREE), "bp", NULL);
    after("panel variables");
    assert_int_equal(place_of("", "why"), 0);
    assert_true(place_of("", "swap") > place_of("", "quit"));
    assert_contains(type(":panel\n↑↑"), "agreement    needs two runs");
    assert_contains(shown, "overlap      needs a problem with a planted solution");
    assert_contains(type("⎋:vs sid\n:panel agr"), "where the two runs' values agree");
    assert_contains(type("\n"), "Agreement of BP and SID");
    open_race();
    assert_int_equal(place_of("", "set "), 0);
}

TEST(options_show_their_present_values)
{
    open_race();
    assert_contains(type("o"), "f=0.01 ");
    assert_contains(shown, "r=0.9 ");
    assert_contains(type("\n0.5\n"), "Now BSP r=0.5,f=0.01 against SID f=0.01");
    assert_contains(type(" "), "BSP r=0.5: ");
    assert_contains(type("o"), "r=0.5 ");
}

TEST(tab_completes_files_folders_and_variables)
{
    assert_int_equal(mkdir(scratch("my work"), 0700), 0);
    write_file(scratch("my work/rain.formula"), "rain | umbrella\n");
    write_file(scratch("my work/\xFF.formula"), "a\n");
    open_race();
    type(phrase(":open %s", scratch("my")).text);
    type("\t");
    assert_string_equal(lab.prompt.text.text, phrase("open %s/", scratch("my work")).text);
    assert_int_equal(
        place_of(lab.prompt.text.text, phrase("open %s", scratch("my work/rain.formula")).text), 0);
    assert_contains(type("r\t\n"), "rain ∨ umbrella");
    type(":fix um\tt\t");
    assert_string_equal(lab.prompt.text.text, "fix umbrella true");
}

TEST(up_recalls_on_an_empty_line_and_otherwise_chooses)
{
    open_race();
    type(":step 2\n:↑\n");
    assert_int_equal(lab.timeline.now.tick, 4);
    type(":speed ↓↓↑\n");
    assert_int_equal(lab.speed, 200);
}

TEST(the_help_is_one_whole_page_in_every_situation)
{
    static const char *const scripts[] = {
        "start",
        "lesson 1",
        "open tree\nfix x1 true",
        "open ksat:n=600\nalgorithm bsp",
        "lesson 1\nlesson\nopen ksat:n=600\nalgorithm bsp\nvs sid\npanel regret",
        "scan ksat:n=20 -a guc --runs 1"};
    for (size_t k = 0; k < LENGTH(scripts); k++) {
        open_lab(parse(TREE), "bp", NULL);
        after(scripts[k]);
        assert_contains(type("?"), "find a command by any word");
        assert_contains(shown, "q          quit");
        assert_true(k == 0 || !strstr(shown, "…"));
        assert_contains(after("help 7"), "Help for");
        type("q");
        assert_false(lab.display.overlay != OVERLAY_NONE || lab.has_quit);
    }
    after("open tree\nhelp");
    assert_contains(screen(60, 24), "Space: more");
    type(" ");
    assert_contains(screen(60, 24), "q          quit");
}

TEST(the_help_searches_commands_terms_and_lessons)
{
    open_race();
    assert_contains(type("?/rel"), "break release");
    assert_contains(shown, "glossary −ln b");
    assert_contains(shown, "Which to release?");
    assert_true(lab.timeline.setup.seed == 1 && lab.timeline.now.tick == 0);
    assert_contains(type("⎋:help backbone\n"), "Glossary");
    assert_string_equal(lab.display.sought_term->term, "backbone");
    assert_contains(type("⎋:help count one yourself\n"), "What is the marginal of windy?");
    assert_contains(after("help whitening"), "Search the commands");
    assert_contains(type("⎋:xyzzy"), "Nothing matches");
    assert_null(strstr(type("⎋:pdf"), "Nothing matches"));
    assert_contains(refusal_of("glossary xyzzy"), "nothing on 'xyzzy'");
}

TEST(no_entry_of_the_glossary_is_cut)
{
    open_race();
    type("y");
    for (int page = 0; page < 6; page++)
        assert_null(strstr(type(" "), "…"));
}

TEST(worst_finds_the_fixed_variable_of_lowest_bias)
{
    open_lab(open_problem(CLASSROOM), "bsp:f=0.005", "sid:f=0.005");
    assert_contains(refusal_of("worst"), "has fixed nothing yet");
    assert_contains(refusal_of("worst bp"), "no run here is called 'bp'");
    for (uint32_t k = 0; k < 2; k++) {
        assert_contains(after(k ? "worst SID" : "goto 40%\nworst bsp"),
                        k ? "SID regrets x" : "BSP has no real regret yet");
        assert_near(run_bias(track_run(&lab, k), selected_variable(&lab)),
                    run_choice_cost(track_run(&lab, k), 1).lowest, 1e-12);
    }
}

TEST(unsaved_work_shows_in_the_top_line_until_it_is_saved)
{
    char folder[PATH_MAX];
    assert_non_null(getcwd(folder, sizeof folder));
    assert_int_equal(chdir(scratch("")), 0);
    open_race();
    assert_null(strstr(screen(80, 24), "unsaved"));
    assert_contains(type("ta | b\n "), "unsaved: S saves\n");
    assert_contains(type("O"), "unsaved: S saves\n");
    assert_null(strstr(type("⎋S\n"), "unsaved"));
    open_race();
    assert_contains(type("Oo\n"), "a ∨ b");
    assert_int_equal(lab.timeline.now.tick, 1);
    assert_int_equal(chdir(folder), 0);
}

TEST(escape_undoes_a_closer_look_and_the_end_offers_a_way_back)
{
    open_lab(parse(TREE), "bp", NULL);
    assert_contains(type("7wz"), "Esc close");
    assert_false(strstr(type("⎋⎋"), "Esc close") || lab.display.is_zoomed);
    assert_int_equal(lab.display.panel, PANEL_VARIABLES);
    assert_contains(type("ep"), "The run has ended");
    assert_contains(shown, "0 restart");
}

TEST(a_stop_at_a_release_names_the_variable)
{
    open_race();
    assert_contains(type(":break release\nc"), "'release', in BSP. It has just released x");
}

TEST(a_recording_keeps_the_stored_name_of_the_agreement_panel)
{
    open_race();
    after(phrase("panel agreement\nsave %s", scratch("race.cavity")).text);
    assert_contains(read_file(scratch("race.cavity")), "panel compare\n");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_word_for_the_task_finds_its_command),
        cmocka_unit_test(a_line_that_can_run_is_run_as_it_is_typed),
        cmocka_unit_test(every_name_and_abbreviation_keeps_its_command),
        cmocka_unit_test(every_command_choice_algorithm_and_key_is_listed_with_a_sentence),
        cmocka_unit_test(what_applies_comes_first_and_the_rest_says_why_not),
        cmocka_unit_test(options_show_their_present_values),
        cmocka_unit_test(tab_completes_files_folders_and_variables),
        cmocka_unit_test(up_recalls_on_an_empty_line_and_otherwise_chooses),
        cmocka_unit_test(the_help_is_one_whole_page_in_every_situation),
        cmocka_unit_test(the_help_searches_commands_terms_and_lessons),
        cmocka_unit_test(no_entry_of_the_glossary_is_cut),
        cmocka_unit_test(worst_finds_the_fixed_variable_of_lowest_bias),
        cmocka_unit_test(unsaved_work_shows_in_the_top_line_until_it_is_saved),
        cmocka_unit_test(escape_undoes_a_closer_look_and_the_end_offers_a_way_back),
        cmocka_unit_test(a_stop_at_a_release_names_the_variable),
        cmocka_unit_test(a_recording_keeps_the_stored_name_of_the_agreement_panel),
    };
    return cmocka_run_group_tests_name("palette", tests, stage_set_up, stage_tear_down);
}
