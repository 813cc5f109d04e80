#include "support.h"

#include "problem/check.h"

static void assert_same_clauses(const char *text, const char *dimacs)
{
    Error error = {0};
    Problem *problem = load_bytes("-e", slice_of(text), (LoadOptions){.format = FORMAT_FORMULA},
                                  &(Notes){0}, &error);
    Problem *expected = parse(dimacs);
    if (!problem || problem_digest(problem) != problem_digest(expected))
        fail_msg("misread (%s): %s", error.text, text);
    problem_free(problem);
    problem_free(expected);
}

TEST(every_spelling_gives_the_same_clauses)
{
    static const char *const spellings[] = {
        "(rain | ~wet) & (wet | sprinkler)",
        "(rain||!wet)&&(wet||sprinkler)",
        "(rain ∨ ¬wet) ∧ (wet ∨ sprinkler)",
        "(rain OR Not wet) And [wet or sprinkler]",
        "rain | -wet  # one\n\n# two\nwet | sprinkler\n",
        "(rain |\n \u2212wet\n)\n& {wet | sprinkler}",
        "雨 | ~~~мокро; мокро |\n x[1].b'",
        "~(~rain & wet) & (wet | sprinkler | false) & true",
        "(a \\/ ~b) /\\ (b \\/ c)",
    };
    for (size_t k = 0; k < LENGTH(spellings); k++)
        assert_same_clauses(spellings[k], "1 -2 0 2 3 0");
}

TEST(operators_bind_as_documented)
{
    assert_same_clauses("a | b & c", "1 2 0 1 3 0");
    assert_same_clauses("a -> b -> c", "-1 -2 3 0");
    assert_same_clauses("a & b → c", "3 -1 -2 0");
    assert_same_clauses("a <-> b", "1 -2 0 -1 2 0");
    assert_same_clauses("a xor b", "1 2 0 -1 -2 0");
    assert_same_clauses("a | ~a", "1 -1 0");
    assert_same_clauses("a | b\nc", "1 2 0 3 0");
}

enum { NAMES = 4 };

/* Appends a random formula, and returns its truth table as 16 bits. */
static uint16_t write_random(uint64_t *dice, int depth, Phrase *text)
{
    static const uint16_t columns[NAMES] = {0xAAAA, 0xCCCC, 0xF0F0, 0xFF00};
    static const char *const operators[] = {"&", "|", "->", "<->", " xor "};
    const bool negated = roll(dice, 3) == 0;
    phrase_add(text, negated ? "~" : "%s", "");
    const uint32_t choice = roll(dice, 5);
    if (depth == 0) {
        phrase_add(text, "%s", (const char *[]){"a", "b", "c", "d", "⊤"}[choice]);
        return (choice < NAMES ? columns[choice] : 0xFFFF) ^ (negated ? 0xFFFF : 0);
    }
    phrase_add(text, "(");
    const uint16_t left = write_random(dice, (int)roll(dice, depth), text);
    phrase_add(text, "%s", operators[choice]);
    const uint16_t right = write_random(dice, depth - 1, text);
    phrase_add(text, ")");
    const int tables[] = {left & right, left | right, ~left | right, ~(left ^ right), left ^ right};
    return (uint16_t)(negated ? ~tables[choice] : tables[choice]);
}

TEST(conversion_keeps_the_truth_table_and_adds_no_variable)
{
    uint64_t dice = 1;
    for (int trial = 0; trial < 2000; trial++) {
        Phrase text = phrase("a | b | c | d | true\n");
        const uint16_t table = write_random(&dice, 4, &text);
        Problem *problem = parse(text.text);
        assert_int_equal(problem->variable_count, NAMES);
        for (int row = 0; row < 16; row++)
            if (check_solution(problem, (Value[]){row & 1, row >> 1 & 1, row >> 2 & 1, row >> 3}) !=
                (table >> row & 1))
                fail_msg("row %d of %s", row, text.text);
        problem_free(problem);
    }
}

TEST(a_syntax_error_has_a_caret_under_it)
{
    Error error = {0};
    assert_null(load_bytes("f", slice_of("a | b\n(雨 ∨ é) & & c\n"), (LoadOptions){0}, &(Notes){0},
                           &error));
    assert_string_equal(error.text, "f:2: expected a name, 'not' or '(', but found '&'\n"
                                    "  (雨 ∨ é) & & c\n"
                                    "             ^");
}

TEST(long_flat_formulas_meet_no_limit)
{
    enum { COUNT = 150000 };
    static const char *const joints[] = {" | ", " & "};
    for (size_t j = 0; j < LENGTH(joints); j++) {
        Bytes text = {0};
        for (int k = 0; k < COUNT; k++) {
            const Phrase term = phrase("%sx%d", k > 0 ? joints[j] : "", k);
            assert_true(bytes_append(&text, term.text, term.length));
        }
        Problem *problem = parse(text.items);
        assert_int_equal(problem->edge_count, COUNT);
        assert_int_equal(problem->constraint_count, j == 0 ? 1 : COUNT);
        problem_free(problem);
        free(text.items);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_spelling_gives_the_same_clauses),
        cmocka_unit_test(operators_bind_as_documented),
        cmocka_unit_test(conversion_keeps_the_truth_table_and_adds_no_variable),
        cmocka_unit_test(a_syntax_error_has_a_caret_under_it),
        cmocka_unit_test(long_flat_formulas_meet_no_limit),
    };
    return cmocka_run_group_tests_name("formula", tests, NULL, NULL);
}
