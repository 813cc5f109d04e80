#include "support.h"

#include "algorithms/table.h"
#include "cavity/cavity.h"
#include "problem/check.h"
#include "problem/generate.h"

TEST(runes_survive_encoding)
{
    for (Rune rune = 1; rune <= 0x10FFFF; rune += 1 + rune / 50) {
        char bytes[RUNE_MAX_BYTES];
        Slice text = {bytes, rune_encode(rune, bytes)};
        assert_int_equal(take_rune(&text), rune >= 0xD800 && rune <= 0xDFFF ? RUNE_INVALID : rune);
    }
    assert_int_equal(take_rune(&(Slice){"\xC0\x9B", 2}), RUNE_INVALID); /* an overlong escape */
}

TEST(phrases_hold_no_control_character_and_end_between_characters)
{
    assert_string_equal(phrase("a\x1B[0m\xC2\x9B\xFF").text, "a\uFFFD[0m\uFFFD\uFFFD");
    Phrase text = {0};
    for (int k = 0; k < 1000; k++)
        phrase_add(&text, "雨");
    assert_int_equal(text.length % 3, 0);
    assert_int_equal(strlen(text.text), text.length);
}

TEST(numbers_are_read_whole_or_not_at_all)
{
    int64_t whole = 0;
    double real = 0;
    assert_true(parse_integer(slice_of("-42"), &whole) && whole == -42);
    assert_true(parse_integer(slice_of("99999999999999999999"), &whole) && whole == INT64_MAX);
    assert_false(parse_integer(slice_of("-"), &whole) || parse_integer(slice_of("4x"), &whole));
    assert_true(parse_real(slice_of("1e-5"), &real) && real == 1e-5);
    assert_false(parse_real(slice_of("nan"), &real) || parse_real(slice_of("4,2"), &real));
}

TEST(options_keep_their_defaults_and_name_their_faults)
{
    static const char *const faults[][2] = {
        {"bsp:r=1", "r must be a number from 0 to 0.9999"},
        {"bsp:q=3", "no option 'q'; it takes r, f, eps"},
        {"sid:r=0.5", "sid has no option 'r'"},
        {"bsp:r=0,5", "decimals take a point"},
        {"bp:limit=2.5", "a whole number"},
        {"bp:update=random", "one of sequential|parallel"},
        {"bps", "there are: wp bp sp"},
        {"bsp:r", "r must be"},
    };
    Method method;
    Error error = {0};
    assert_true(method_read("BSP: r = 0.5, f=0.01,r=0.25", &method, &error));
    assert_true(method.settings.r == 0.25 && method.settings.messages.eps == 0.01);
    assert_string_equal(method_title(&method).text, "BSP r=0.25,f=0.01");
    for (size_t k = 0; k < LENGTH(faults); k++) {
        assert_false(method_read(faults[k][0], &method, &error));
        assert_contains(error.text, faults[k][1]);
    }
}

TEST(ksat_is_uniform_and_depends_on_its_seed_alone)
{
    Problem *problem = open_problem("ksat:k=4,n=2000,alpha=9.6,seed=0");
    Problem *same = open_problem("ksat:seed=0,alpha=9.6,n=2e3,k=4");
    Problem *other = open_problem("ksat:k=4,n=2000,alpha=9.6,seed=4357");
    assert_int_equal(problem->constraint_count, 19200);
    assert_int_equal(problem->common_arity, 4); /* so no clause repeats a variable */
    double negated = 0;
    double squares = 0;
    for (Edge e = 0; e < problem->edge_count; e++)
        negated += falsifying(problem, e);
    for (Variable v = 0; v < 2000; v++)
        squares += pow(degree(problem, v) - 38.4, 2);
    assert_near(negated / problem->edge_count, 0.5, 0.01);
    assert_near(squares / 2000, 38.4, 4); /* Poisson */
    assert_int_equal(problem_digest(problem), problem_digest(same));
    assert_int_not_equal(problem_digest(problem), problem_digest(other));
    problem_free(problem);
    problem_free(same);
    problem_free(other);
}

TEST(qcol_draws_distinct_edges)
{
    Problem *complete = open_problem("qcol:q=5,n=5,c=4");
    Error error = {0};
    assert_int_equal(count_solutions(complete, NULL), 120);
    assert_null(generate("qcol:n=5,c=4.5", NULL, &error));
    assert_contains(error.text, "at most 4");
    assert_null(generate("ksat:k=5,n=4", NULL, &error));
    assert_null(generate("ksat:n=1e7,alpha=1000", NULL, &error));
    assert_contains(error.text, "limit");
    problem_free(complete);
}

TEST(the_checker_accepts_solutions_and_nothing_else)
{
    Problem *problem = parse(THREE_VARIABLES);
    assert_true(check_solution(problem, (Value[]){1, 1, 1}));
    assert_true(check_solution(problem, (Value[]){0, 0, 1}));
    assert_int_equal(first_violated(problem, (Value[]){1, 1, 0}), 0);
    assert_false(check_solution(problem, (Value[]){0, 0, NO_VALUE}));
    assert_int_equal(count_solutions(problem, NULL), 3);
    problem_free(problem);
}

TEST(a_table_is_stored_as_its_shorter_list)
{
    Error error = {0};
    Builder builder = {.error = &error};
    Domain three = 0;
    Value tuples[] = {2, 0, 2, 0, 1, 0, 1, 1, 0, 0, 0, 0, 1, 0,
                      1, 2, 0, 2, 2, 2, 2, 1, 1, 1, 0, 2, 0};
    assert_true(builder_range(&builder, 0, 3, &three) && builder_grow_to(&builder, 2, three));
    /* Over (x, y, x): one tuple is a repeat, and one gives x two values. */
    assert_true(
        builder_table(&builder, (Variable[]){0, 1, 0}, 3, (Table){TUPLES_ALLOWED, 9, tuples}));
    Problem *problem = builder_finish(&builder);
    assert_int_equal(problem->table[0].polarity, TUPLES_FORBIDDEN);
    assert_int_equal(problem->table[0].count, 2);
    assert_memory_equal(problem->table[0].tuples, ((Value[]){1, 2, 2, 1}), 4 * sizeof(Value));
    problem_free(problem);
}

TEST(the_public_interface_solves_a_formula)
{
    cavity_error error;
    assert_null(cavity_open("no such file", 0, &error));
    assert_contains(error.message, "cannot open no such file");
    cavity_problem *problem = cavity_open("ksat:n=600,alpha=4.1,seed=2", 0, &error);
    assert_null(cavity_start(problem, "bsp:r=2", 1, &error));
    cavity_run *run = cavity_start(problem, NULL, 1, &error);
    int32_t value = 0;
    assert_false(cavity_value(run, 0, &value));
    while (isnan(cavity_sigma(run)))
        assert_true(cavity_step(run));
    while (cavity_step(run))
        continue;
    Value values[600];
    for (uint32_t v = 0; v < cavity_variables(problem); v++) {
        assert_true(cavity_value(run, v, &value));
        values[v] = (Value)value;
    }
    assert_int_equal(cavity_answer(run), CAVITY_SAT);
    assert_true(check_solution(problem, values));
    cavity_stop(run);
    cavity_close(problem);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(runes_survive_encoding),
        cmocka_unit_test(phrases_hold_no_control_character_and_end_between_characters),
        cmocka_unit_test(numbers_are_read_whole_or_not_at_all),
        cmocka_unit_test(options_keep_their_defaults_and_name_their_faults),
        cmocka_unit_test(ksat_is_uniform_and_depends_on_its_seed_alone),
        cmocka_unit_test(qcol_draws_distinct_edges),
        cmocka_unit_test(the_checker_accepts_solutions_and_nothing_else),
        cmocka_unit_test(a_table_is_stored_as_its_shorter_list),
        cmocka_unit_test(the_public_interface_solves_a_formula),
    };
    return cmocka_run_group_tests_name("base", tests, NULL, NULL);
}
