#include "support.h"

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

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_operator_gives_its_value),
        cmocka_unit_test(each_construct_of_xcsp3_counts_right),
        cmocka_unit_test(arrays_can_mix_domains_and_leave_holes),
        cmocka_unit_test(the_older_versions_count_right),
        cmocka_unit_test(declared_encodings_and_legacy_comments_do_no_harm),
    };
    return cmocka_run_group_tests_name("xcsp", tests, NULL, NULL);
}
