/* Graphs in every format, and what only looks like one. */
#include "support.h"

static Notes notes;
static Error error;

static Problem *graph_in(const char *text, Format format)
{
    notes = (Notes){0};
    error = (Error){0};
    return load_bytes("text", slice_of(text), (LoadOptions){.format = format, .colours = 3}, &notes,
                      &error);
}

static void assert_graph(const char *text, Format format, uint64_t colourings, const char *warning)
{
    Problem *problem = graph_in(text, format);
    if (!problem || !problem->has_colours || count_solutions(problem, NULL) != colourings)
        fail_msg("misread (%s):\n%s", error.text, text);
    if (warning)
        assert_contains(notes.lines[0].text, warning);
    else if (notes.count > 0)
        fail_msg("a needless warning: %s", notes.lines[0].text);
    problem_free(problem);
}

/* A triangle with a tail has 12 colourings. */
TEST(one_graph_as_people_and_programs_write_it)
{
    static const char *const spellings[][2] = {
        {"1 2\n2 3\n3 1\n3 4\n"},
        {"0\t1\r\n1\t2\r\n2\t0\r\n2\t3"},
        {"0,1\n1,2\n2,0\n2,3\n"},
        {"1; 2;\n2; 3;\n3; 1;\n3; 4;\n;;\n"},
        {"# made by hand\n% twice\n1 2  # first\n2 1\n\n2 3\n3 1\n3 4\n"},
        {"0 1 {}\n1 2 {}\n2 0 {}\n2 3 {}\n"},
        {"graph a {}\na b {}\nb graph {}\nb c {}\n"},
        {"0 1 {'weight': 2, 'x': 1}\n1 2 {}\n2 0 {}\n2 3 {}\n", "weights are ignored"},
        {"1 2 0.5\n2 3 1\n3 1 2\n3 4 0\n", "weights are ignored"},
        {"1;2;0,5\n2;3;1\n3;1;2\n3;4;7\n", "weights are ignored"},
        {"0.000000e+00 1.000000e+00\n1.0 2.0\n2 0\n2 3\n"},
        {"(0, 1),\n(1, 2),\n(2, 0),\n(2, 3)\n"},
        {"c d\nd e\ne c\ne p\n"},
        {"a -- b;\nb - c\nc -> a\nc -- d\n"},
        {"source,target\na,b\nb,c\nc,a\nc,d\n"},
        {"Source,Target,Type,Label\na,b,U,x\nb,c,U,y\nc,a,U\nc,d,U,z\n"},
        {",0,1\n0,5,6\n1,6,7\n2,7,5\n3,7,8\n", "some numbers up to 8"},
        {"\"\",\"V1\",\"V2\"\n\"1\",\"a\",\"b\"\n\"2\",\"b\",\"c\"\n\"3\",\"c\",\"a\"\n\"4\",\"c\","
         "\"d\"\n"},
        {"My map\nTarget;Source\na;b\nb;c\nc;a\nc;d\n", "taken for a title"},
        {"Rome b\nb c\nc Rome\nc rome\n", "only in case"},
        {"u v\n1 2\n2 3\n3 1\n3 4\n", "taken for the columns' names"},
        {"New York,Boston\nBoston,雨\n雨,New York\n雨,Rome\n", "spaces in names"},
        {"New York\tBoston\nBoston\tOslo\nOslo\tNew York\nOslo\tRome\n", "spaces in names"},
        {"10 20\n20 30\n30 10\n30 4000000000\n", "only 4 vertices"},
        {"1 2\n2 3\n3 1\n3 4\n4 4\n", "1 self-loop"},
        {"N\t4\nM\t4\ne\t1\t2\ne\t2\t3\ne\t1\t3\ne\t3\t4\n"},
        {"N 4\nM 9\ne 1 2\ne 2 3\ne 1 3\ne 3 4\n", "declares 9 edges"},
        {"c no header\ne 1 2\ne 2 3\ne 1 3\ne 3 4\n"},
        {"%%MatrixMarket matrix coordinate pattern symmetric\n% x\n4 4 4\n2 1\n3 1\n3 2\n4 3\n"},
        {"%%MatrixMarket matrix coordinate real general\n4 4 6\n2 1 1\n1 2 1\n3 1 1\n3 2 1\n4 3 "
         "1.0\n4 1 0\n"},
        {"Cx\n"},
        {"C# Go\nGo C\nC C#\nC Lua\n"},
        {"Jean-Paul Ana\nAna Eva\nEva Jean-Paul\nEva Max\n"},
        {"node-1,node-2\nnode-2,node-3\nnode-3,node-1\nnode-3,node-4\n"},
        {"Paris, TX;Rome\nRome;Oslo\nOslo;Paris, TX\nOslo;Bern\n", "spaces in names"},
        {"서울 b\nb c\nc \u1109\u1165\u110B\u116E\u11AF\nc d\n"},
        {"id,name,parent\n1,x,2\n2,y,3\n3,z,1\n4,w,3\n", "under 'id' and 'parent'"},
        {">>graph6<<Cx\n"},
    };
    for (size_t k = 0; k < LENGTH(spellings); k++)
        assert_graph(spellings[k][0], FORMAT_AUTO, 12, spellings[k][1]);
}

TEST(vertices_keep_the_names_and_numbers_of_the_file)
{
    static const char *const lists[][3] = {{"2 1\n2 3\n", "v1", "v3"},
                                           {"1 2\n0 1\n", "0", "2"},
                                           {"New York,b\nb,c\n", "New_York", "c"}};
    for (size_t k = 0; k < LENGTH(lists); k++) {
        Problem *problem = graph_in(lists[k][0], FORMAT_EDGES);
        assert_string_equal(variable_title(problem, 0).text, lists[k][1]);
        assert_string_equal(variable_title(problem, 2).text, lists[k][2]);
        assert_int_equal(degree(problem, 1), 2);
        problem_free(problem);
    }
}

TEST(the_format_flag_settles_a_doubt_with_a_warning)
{
    assert_graph("a-b 4\n", FORMAT_EDGES, 6, "is read as an edge between 'a-b' and '4'");
}

TEST(counts_add_the_vertices_that_have_no_edge)
{
    assert_graph("5 4\n0 1\n1 2\n2 0\n2 3\n", FORMAT_COUNTED, 36, NULL);
    assert_graph("5 4\n1 2\n2 3\n3 1\n3 5\n", FORMAT_COUNTED, 36, NULL);
    assert_graph("2 0\n", FORMAT_COUNTED, 9, NULL);
    assert_null(graph_in("2 1\n0 2\n", FORMAT_COUNTED));
    assert_contains(error.text, "more than 2 vertices");
}

TEST(what_may_be_something_else_is_refused_by_name)
{
    static const char *const inputs[][2] = {
        {"4 4\n1 2\n2 3\n3 1\n3 4\n", "text:1: '4 4' may count"},
        {"3 1\n1 2\n2 1\n", "may count"},
        {"4 9\n0 1\n1 2\n2 3\n", "may count"},
        {"4\n0 1\n1 2\n", "text:1: this may be a count"},
        {"1 2\n3\n", "text:2: this line does not have two"},
        {"1 2 3\n2 3\n", "adjacency list"},
        {"\tsource\ttarget\n0\t4\t5\n", "rows were numbered"},
        {"1 2 3 4\n", "more than two vertices"},
        {"0 1 1\n1 0 1\n1 1 0\n", "adjacency matrix"},
        {"1 2 0\n2 3 0\n", "as clauses do"},
        {"1 -2\n2 3\n", "'-2' is no vertex"},
        {"a ~b\n", "'~b' is no vertex"},
        {"a | b\n", "leave out --colors"},
        {"1 2, 2 3\n", "'1 2' is no vertex"},
        {"a b,c\na_b,c\n", "only by a space"},
        {"My map\na,b\n", "text:1: this line is not separated"},
        {"a,\"b\nc\"\n", "not closed"},
        {"source,target\n", "there is no edge"},
        {"1 2 3\n2 1 3\n3 1 2\n", "adjacency list"},
        {"A: B, C\nB: C, D\n", "adjacency list"},
        {"(1,2) (2,3)\n(3,1) (3,4)\n", "the edge '(1,2)' beside"},
        {"A B,B C\nC A,C D\n", "the edge 'A B' beside"},
        {"ash 1.5\nelm 2\n", "a vertex and its weight"},
        {"p,q,r\n1,2,3\n2,3,1\n", "name them source and target"},
        {"# nothing\n", "there is no edge"},
        {"/* x */ strict digraph \"my graph\"\n{ a -> b }", "Graphviz"},
        {"graph{a--b}", "Graphviz"},
        {"graph [\n node [ id 1 ]\n]", "GML"},
        {"*Vertices 3\n", "Pajek"},
        {":Fa@x^\n", "sparse6"},
        {"{\"nodes\": [], \"links\": []}", "JSON"},
        {"Cx\nCx\n", "holds 2 graphs"},
        {">>graph6<<Cxx\n", "damaged"},
        {"%%MatrixMarket matrix array real general\n1 1\n0\n", "matrix coordinate"},
        {"%%MatrixMarket matrix coordinate pattern general\n2 3 0\n", "is square"},
        {"%%MatrixMarket matrix coordinate pattern general\n2 2 1\n3 1\n", "outside"},
        {"%%MatrixMarket matrix coordinate pattern general\n3 3 2\n2 1\n", "cut short"},
        {"N 2\nM 1\ne 1 2\nN 2\n", "two files joined"},
    };
    for (size_t k = 0; k < LENGTH(inputs); k++) {
        if (graph_in(inputs[k][0], FORMAT_AUTO))
            fail_msg("accepted:\n%s", inputs[k][0]);
        assert_contains(error.text, inputs[k][1]);
    }
}

TEST(a_file_that_declares_another_format_is_read_as_that_with_a_warning)
{
    Problem *problem = graph_in("p cnf 2 1\n1 2 0\n", FORMAT_AUTO);
    assert_true(has_only(problem, KIND_CLAUSE));
    assert_contains(notes.lines[0].text, "--colors is ignored");
    problem_free(problem);
}

TEST(graph6_of_any_size_has_the_edges_that_were_encoded)
{
    enum { N = 70, BITS = N * (N - 1) / 2 };
    char text[4 + BITS / 6 + 2] = {'~', '?', '?' + N / 64, '?' + N % 64};
    uint64_t dice = 1;
    uint32_t degrees[N] = {0};
    memset(text + 4, '?', (BITS + 5) / 6);
    for (uint32_t v = 1, bit = 0; v < N; v++)
        for (uint32_t u = 0; u < v; u++, bit++)
            if (roll(&dice, 5) == 0) {
                text[4 + bit / 6] = (char)(text[4 + bit / 6] + (32 >> bit % 6));
                degrees[u]++;
                degrees[v]++;
            }
    Problem *problem = graph_in(text, FORMAT_AUTO);
    assert_int_equal(problem->variable_count, N);
    for (Variable v = 0; v < N; v++)
        assert_int_equal(degree(problem, v), degrees[v]);
    problem_free(problem);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(one_graph_as_people_and_programs_write_it),
        cmocka_unit_test(vertices_keep_the_names_and_numbers_of_the_file),
        cmocka_unit_test(the_format_flag_settles_a_doubt_with_a_warning),
        cmocka_unit_test(counts_add_the_vertices_that_have_no_edge),
        cmocka_unit_test(what_may_be_something_else_is_refused_by_name),
        cmocka_unit_test(a_file_that_declares_another_format_is_read_as_that_with_a_warning),
        cmocka_unit_test(graph6_of_any_size_has_the_edges_that_were_encoded),
    };
    return cmocka_run_group_tests_name("graphs", tests, NULL, NULL);
}
