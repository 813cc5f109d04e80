#include "support.h"

#include <stdio.h>

#include "analysis/exact/exact.h"
#include "problem/check.h"

static uint64_t count_in(const char *text)
{
#ifndef HAVE_EXPAT
    skip();
#endif
    Problem *problem = parse(text);
    const uint64_t count = count_solutions(problem, NULL);
    problem_free(problem);
    return count;
}

static uint64_t count_in_third(const char *variables, const char *constraints)
{
    return count_in(
        phrase("<instance format='XCSP3' "
               "type='CSP'><variables>%s</variables><constraints>%s</constraints></instance>",
               variables, constraints)
            .text);
}

TEST(every_operator_gives_its_value)
{
    /* With x = -7 and y = 2. */
    static const char *const truths[] = {
        "eq(neg(x),7)",
        "eq(abs(x),7)",
        "eq(sqr(x),49)",
        "eq(add(x,y,1),-4)",
        "eq(sub(x,y),-9)",
        "eq(mul(x,y,2),-28)",
        "eq(div(x,y),-3)",
        "eq(mod(x,y),-1)",
        "eq(pow(x,3),-343)",
        "eq(pow(-1,101),-1)",
        "eq(pow(y,-1),0)",
        "eq(pow(-1,x),-1)",
        "eq(pow(1,x),1)",
        "gt(pow(0,x),y)",
        "eq(min(x,y,0),x)",
        "eq(max(x,y,0),y)",
        "eq(dist(x,y),9)",
        "lt(x,y)",
        "le(y,2)",
        "ge(y,2)",
        "gt(y,x)",
        "ne(x,y,3)",
        "not(ne(x,y,2))",
        "eq(y,2,2)",
        "not(eq(y,2,3))",
        "in(y,set(1,2))",
        "notin(y,set())",
        "and(1,true,y)",
        "or(0,false,y)",
        "xor(1,1,1)",
        "not(xor(1,1))",
        "iff(0,0,0)",
        "not(iff(1,0,1))",
        "imp(0,0)",
        "not(imp(1,0))",
        "eq(if(lt(x,0),5,6),5)",
        "eq(add(lt(x,y),lt(x,y)),2)",
        "not(eq(div(x,0),0))",
        "not(ne(mod(x,0),0))",
        "eq(if(0,div(x,0),1),1)",
    };
    for (size_t k = 0; k < LENGTH(truths); k++)
        for (int negated = 0; negated < 2; negated++)
            if (count_in_third(
                    "<var id='x'>-7</var><var id='y'>2</var>",
                    phrase("<intension>%s(%s)</intension>", negated ? "not" : "and", truths[k])
                        .text) != !negated)
                fail_msg("%s", truths[k]);
}

TEST(each_construct_of_xcsp3_counts_right)
{
    static const struct {
        const char *constraints;
        uint64_t solutions; /* of four variables in 0..2 */
    } cases[] = {
        {"", 81},
        {"<allDifferent> x[0][] x[1][0] </allDifferent>", 18},
        {"<allDifferent><list> x[][0] </list></allDifferent>", 54},
        {"<allDifferent> x[0][0] add(x[0][1], 1) </allDifferent>", 63},
        {"<allDifferent> x[0][0] x[0][0] </allDifferent>", 0},
        {"<extension><list> x[0][] </list><supports> (0,*)(*,0)(0,0)(7,7) </supports></extension>",
         45},
        {"<extension><list> x[0][] </list><conflicts> (0,*)(*,0) </conflicts></extension>", 36},
        {"<extension><list> x[0][0] </list><supports> -4 1..9 </supports></extension>", 54},
        {"<extension><list> x[0][] </list><supports/></extension>", 0},
        {"<extension><list> x[0][] </list><conflicts/></extension>", 81},
        {"<intension><function> lt( x[0][0] , x[1][1] ) </function></intension>", 27},
        {"<block><block><group><intension> eq(%0,add(%...)) </intension><args> 2 x[0][] "
         "</args><args> 0 x[1][0..1] </args></group></block></block>",
         3},
        {"<slide><list> x[][] </list><intension> ne(%0,%1) </intension></slide>", 24},
        {"<slide circular='true'><list> x[][] </list><intension> ne(%0,%1) </intension></slide>",
         18},
        {"<slide><list offset='2' collect='2'> x[][] </list><allDifferent> %... "
         "</allDifferent></slide>",
         36},
        {"<instantiation><list> x[][] </list><values> 1x2 * 0 </values></instantiation>", 3},
        {"<instantiation><list> x[][] </list><values> *x3 0 </values></instantiation>", 27},
        {"<allDifferent><matrix> x[][] </matrix></allDifferent>", 18},
        {"<allDifferent><matrix> (x[0][0],x[0][1]) (x[1][0], x[1][1]) </matrix></allDifferent>",
         18},
        {"<allDifferent><matrix> x[0][] </matrix></allDifferent>", 54},
        {"<allDifferent><list> x[][] </list><except> 0 </except></allDifferent>", 21},
        {"<allDifferent><matrix> x[][] </matrix><except> 0 1 </except></allDifferent>", 56},
        {"<allEqual> x[0][] x[1][0] </allEqual>", 9},
        {"<ordered><list> x[][] </list><operator> le </operator></ordered>", 15},
        {"<ordered><list> x[0][] </list><lengths> 2 </lengths><operator> le </operator></ordered>",
         9},
        {"<sum><list> x[][] </list><condition> (eq,4) </condition></sum>", 19},
        {"<sum><list> x[][] </list><condition> (in, 0..1) </condition></sum>", 5},
        {"<sum><list> x[][] </list><condition> (notin,{0,8}) </condition></sum>", 79},
        {"<sum><list> x[0][] </list><coeffs> 1 -1 </coeffs><condition> (gt,x[1][0]) "
         "</condition></sum>",
         12},
        {"<sum><list> x[0][] </list><coeffs> x[1][] </coeffs><condition> (eq,8) </condition></sum>",
         1},
        {"<group><sum><list> %... </list><condition> (le,%0) </condition></sum><args> 1 x[0][] "
         "</args></group>",
         27},
        {"<count><list> x[][] </list><values> 1 </values><condition> (eq,2) </condition></count>",
         24},
        {"<count><list> x[][] </list><values> 0 2 </values><condition> (ge,1) </condition></count>",
         80},
        {"<count><list> x[0][] </list><values> x[1][0] </values><condition> (eq,2) "
         "</condition></count>",
         9},
        {"<clause> x[0][0] not(x[0][1]) </clause>", 63},
    };
    for (size_t k = 0; k < LENGTH(cases); k++)
        if (count_in_third("<array id='x' size='[2][2]'> 0..2 </array>", cases[k].constraints) !=
            cases[k].solutions)
            fail_msg("%s", cases[k].constraints);
}

TEST(arrays_can_mix_domains_and_leave_holes)
{
    assert_int_equal(count_in_third("<array id='x' size='[4]'><domain for='x[0] x[2]'>1 "
                                    "3</domain><domain for='others'>1..3</domain></array>",
                                    ""),
                     36);
    assert_int_equal(count_in_third("<array id='x' size='[3]'><domain for='x[0]'>1 "
                                    "3</domain><domain for='x[2]'>3 4</domain></array>",
                                    "<allDifferent>x[]</allDifferent>"),
                     3);
    assert_int_equal(count_in_third("<var id='a'>5 1 1..2</var><var id='b' as='a'/>",
                                    "<intension>lt(a,b)</intension>"),
                     3);
}

static Problem *load_third(const char *variables, const char *constraints, Error *error)
{
#ifndef HAVE_EXPAT
    skip();
#endif
    Bytes text = {0};
    const char *const parts[] = {"<instance format='XCSP3'><variables>", variables,
                                 "</variables><constraints>", constraints,
                                 "</constraints></instance>"};
    for (size_t k = 0; k < LENGTH(parts); k++)
        assert_true(bytes_append(&text, parts[k], strlen(parts[k])));
    Problem *problem = load_bytes("text", bytes_text(&text), (LoadOptions){0}, &(Notes){0}, error);
    free(text.items);
    return problem;
}

TEST(symbols_stand_in_expressions_and_tuples)
{
    const char *const variables = "<var id='a' type='symbolic'> red max </var>"
                                  "<var id='b' type='symbolic'> max blue red </var>";
    assert_int_equal(count_in_third(variables, "<intension> eq(a,b) </intension>"), 2);
    assert_int_equal(count_in_third(variables, "<intension> in(b,set(red,blue)) </intension>"), 4);
    assert_int_equal(
        count_in_third(variables,
                       "<instantiation><list> b </list><values> max </values></instantiation>"),
        2);
    assert_int_equal(
        count_in_third(
            variables,
            "<extension><list> a b </list><conflicts> (red,*)(max,blue) </conflicts></extension>"),
        2);
}

TEST(clauses_make_a_formula)
{
    Problem *problem =
        load_third("<array id='b' size='[30]'> 0 1 </array>",
                   "<clause> b[] </clause><clause> not(b[0]) b[1] </clause>", &(Error){0});
    assert_true(has_only(problem, KIND_CLAUSE) && arity(problem, 0) == 30);
    problem_free(problem);
}

TEST(send_more_money_has_its_one_solution)
{
    Problem *problem = load_third(
        "<array id='x' size='[8]'> 0..9 </array>",
        "<allDifferent> x[] </allDifferent><intension> gt(mul(x[0],x[4]),0) </intension>"
        "<sum><list> x[0..3] x[4..6] x[1] x[4] x[5] x[2] x[1] x[7] </list><coeffs> 1000 100 10 1 "
        "1000 100 10 1 -10000 -1000 -100 -10 -1 </coeffs><condition> (eq,0) </condition></sum>",
        &(Error){0});
    Exact exact;
    exact_create(&exact, problem, NULL, 1);
    exact_finish(&exact);
    assert_near(exact.count, 1, 0);
    assert_memory_equal(exact.witness, ((Value[]){9, 5, 6, 7, 1, 0, 8, 2}), 8 * sizeof(Value));
    exact_free(&exact);
    problem_free(problem);
}

/* 3¹³ tuples are too many to tabulate, so these are found by the search. */
TEST(a_large_sum_holds_exactly_where_its_arithmetic_does)
{
    enum { N = 13 };
    static const char *const relations[] = {"lt", "le", "ge", "gt", "eq", "ne"};
    uint64_t dice = 7;
    for (uint32_t round = 0; round < LENGTH(relations); round++) {
        int factors[N];
        Phrase list = {0};
        for (int k = 0; k < N; k++)
            phrase_add(&list, " %d", factors[k] = (int)roll(&dice, 19) - 9);
        const int bound = round < 4 ? 22 : 6;
        Problem *problem = load_third(
            "<array id='x' size='[13]'> -1..1 </array>",
            phrase(
                "<sum><list> x[] </list><coeffs>%s</coeffs><condition> (%s,%d) </condition></sum>",
                list.text, relations[round], bound)
                .text,
            &(Error){0});
        for (int trial = 0; trial < 1000; trial++) {
            Value values[N];
            int sum = 0;
            for (int k = 0; k < N; k++)
                sum += factors[k] * ((values[k] = (Value)roll(&dice, 3)) - 1);
            const bool truths[] = {(sum < bound), sum <= bound, sum >= bound,
                                   (sum > bound), sum == bound, sum != bound};
            assert_int_equal(check_solution(problem, values), truths[round]);
        }
        problem_free(problem);
    }
}

static const char *repeated(const char *start, const char *format, int count, const char *end)
{
    static char text[50000];
    char *at = text + sprintf(text, "%s", start);
    for (int k = 0; k < count; k++)
        at += snprintf(at, 60, format, k, k, k + 9999);
    sprintf(at, "%s", end);
    return text;
}

TEST(the_work_that_is_charged_is_the_work_that_would_be_done)
{
    Error error = {0};
    assert_null(load_third("<var id='x'> -9999..-1 </var>",
                           repeated("<intension> ne(x", ",%d", 2000, ") </intension>"), &error));
    assert_contains(error.text, "tuples in all");
    assert_null(load_third(repeated("<array id='x' size='[300]'>",
                                    "<domain for='x[%d]'>%d..%d</domain>", 300, "</array>"),
                           "<allDifferent> x[] </allDifferent>", &error));
    assert_contains(error.text, "tuples in all");
    assert_null(load_third("<array id='x' size='[5000]'> 0 1 </array>",
                           "<allDifferent> x[] </allDifferent>", &error));
    assert_contains(error.text, "constraints in all");
    assert_null(
        load_third("<var id='x'> 0 </var>", "<allEqual> x 0x99999999999 </allEqual>", &error));
    assert_contains(error.text, "bytes of text in all");
}

TEST(the_older_versions_count_right)
{
    static const struct {
        const char *rules, *constraint;
        uint64_t solutions; /* of A, B and C in 1..3 */
    } cases[] = {
        {"<relations><relation name='R' semantics='supports'>1 2|2 3</relation></relations>",
         "<constraint scope='A B' reference='R'/>", 6},
        {"<relations><relation name='R' semantics='conflicts'>(1,2)(2,3)</relation></relations>",
         "<constraint scope='A B' reference='R'/>", 21},
        {"<relations><relation name='R' conflicts='(1,2) (2,3)'/></relations>",
         "<constraint scope='A B' relation='R'/>", 21},
        {"<relations><relation name='R' semantics='supports'>1|3</relation></relations>",
         "<constraint scope='C' reference='R'/>", 18},
        {"<predicates><predicate name='P'><parameters>int B int A int "
         "add</parameters><expression><functional>eq(B,add(A,add))</functional></expression></"
         "predicate></predicates>",
         "<constraint scope='A B' reference='P'><parameters>A B -2</parameters></constraint>", 3},
        {"", "<constraint scope='A B C' reference='global:allDifferent'/>", 6},
        {"",
         "<constraint scope='A B' reference='global:alldifferent'><parameters>[A B 1 "
         "]</parameters></constraint>",
         6},
    };
    for (size_t k = 0; k < LENGTH(cases); k++) {
        const Phrase text =
            phrase("<instance><presentation format='XCSP 2.1'/><domains><domain "
                   "name='D'>1..3</domain><domain name='E' values='1 2 3'/></domains>"
                   "<variables><variable name='A' domain='D'/><variable name='B' "
                   "domain='D'/><variable name='C' domain='E'/></variables>"
                   "%s<constraints>%s</constraints></instance>",
                   cases[k].rules, cases[k].constraint);
        if (count_in(text.text) != cases[k].solutions)
            fail_msg("%s", text.text);
    }
}

TEST(declared_encodings_and_legacy_comments_do_no_harm)
{
    assert_int_equal(
        count_in("\n<?xml version='1.0' encoding='UTF-16'?><!-- M\xE9zard --><instance "
                 "format='XCSP3'><variables><var id='a'>1 2</var></variables></instance>"),
        2);
}

/* Each has 3¹³ tuples, and is held against the same arithmetic in C. */
TEST(large_sums_take_sets_wide_ranges_and_variable_operands)
{
    enum { N = 13 };
    static const char *const constraints[] = {
        "<sum><list>x[]</list><condition>(in,{7,9,-8})</condition></sum>",
        "<sum><list>x[]</list><condition>(notin,{7,9,-8})</condition></sum>",
        "<sum><list>x[]</list><condition>(in,-6..5000000000)</condition></sum>",
        "<sum><list>x[]</list><condition>(notin,6..2000000)</condition></sum>",
        ("<sum><list>x[0..5]</list><coeffs>x[6..11]</coeffs>"
         "<condition>(ge,add(x[12],4))</condition></sum>"),
        "<count><list>x[0..11]</list><values>x[12]</values><condition>(ge,8)</condition></count>",
    };
    uint64_t dice = 8;
    for (size_t round = 0; round < LENGTH(constraints); round++) {
        Error error = {0};
        Problem *problem =
            load_third("<array id='x' size='[13]'> -1..1 </array>", constraints[round], &error);
        uint32_t seen[2] = {0};
        if (!problem)
            fail_msg("%s", error.text);
        for (int trial = 0; trial < 3000; trial++) {
            Value values[N];
            int sum = 0;
            int products = 0;
            int equal = 0;
            for (int k = 0; k < N; k++)
                sum += (values[k] = (Value)(roll(&dice, 3) ? roll(&dice, 3) : trial % 3U)) - 1;
            for (int k = 0; k < 12; k++) {
                products += k < 6 ? (values[k] - 1) * (values[k + 6] - 1) : 0;
                equal += values[k] == values[12];
            }
            const bool is_in_set = sum == 7 || sum == 9 || sum == -8;
            const bool truths[] = {
                is_in_set, !is_in_set, sum >= -6, sum < 6, products >= values[12] + 3, equal >= 8};
            assert_int_equal(check_solution(problem, values), truths[round]);
            seen[truths[round]]++;
        }
        assert_true(seen[false] > 0 && seen[true] > 0);
        problem_free(problem);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_operator_gives_its_value),
        cmocka_unit_test(each_construct_of_xcsp3_counts_right),
        cmocka_unit_test(arrays_can_mix_domains_and_leave_holes),
        cmocka_unit_test(symbols_stand_in_expressions_and_tuples),
        cmocka_unit_test(clauses_make_a_formula),
        cmocka_unit_test(send_more_money_has_its_one_solution),
        cmocka_unit_test(a_large_sum_holds_exactly_where_its_arithmetic_does),
        cmocka_unit_test(the_work_that_is_charged_is_the_work_that_would_be_done),
        cmocka_unit_test(the_older_versions_count_right),
        cmocka_unit_test(declared_encodings_and_legacy_comments_do_no_harm),
        cmocka_unit_test(large_sums_take_sets_wide_ranges_and_variable_operands),
    };
    return cmocka_run_group_tests_name("xcsp", tests, NULL, NULL);
}
