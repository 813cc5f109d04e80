/* Random graphs and puzzles, written in many layouts. Each must be read rightly or be refused. */
#include "support.h"

#include <stdio.h>

#include "analysis/exact/exact.h"

static char text[8192];
static size_t length;
static Notes notes;
static Error error;

#define WRITE(...) (length += (size_t)snprintf(text + length, sizeof text - length, __VA_ARGS__))
#define PICK(dice, array) ((array)[roll(dice, LENGTH(array))])

static Problem *read_text(uint32_t colours)
{
    notes = (Notes){0};
    return load_bytes("text", slice_of(text), (LoadOptions){.colours = colours}, &notes, &error);
}

/* Graphs. */

enum { VERTICES = 5, COLOURS = 3 };

static const char *const namings[][VERTICES] = {
    {"1", "2", "3", "4", "5"},
    {"0", "1", "2", "3", "4"},
    {"A", "B", "C", "D", "E"},
    {"v1", "v2", "v3", "v4", "v5"},
    {"ash", "elm", "oak", "fir", "yew"},
    {"Köln", "Zürich", "雨", "Αθήνα", "São"},
    {"\"New York\"", "\"Rome\"", "\"a,b\"", "\"x-1\"", "\"#5\""},
    {"IL-6", "TNF", "p53", "NF-kB", "Bcl-2"},
    {"10", "200", "3000", "7", "55"},
};

/* The line of an edge. U and V are its ends, W a weight, and N its number. */
static const char *const lines[] = {
    "U V",      "U\tV",       "U,V",       "U, V",
    "U;V",      "U-V",        "U - V",     "U--V",
    "U -- V;",  "U->V",       "U -> V",    "U <-> V",
    "U → V",    "U:V",        "U: V",      "(U, V)",
    "(U,V),",   "[U, V]",     "{U, V}",    "U V {}",
    "U V W",    "U,V,W",      "U;V;W",     "U\tV\tW",
    "U-V W",    "U-V,W",      "U-V: W",    "U,V W",
    "U V,W",    "U - V W",    "(U,V) W",   "(U, V): W",
    "U V (W)",  "U-V=W",      "U/V W",     "U|V|W",
    "U-V red",  "U V red",    "U V # eN",  "U V#eN",
    "U V % eN", "U,V%eN",     "U V // eN", "U V//eN",
    "N U V",    "N,U,V",      "10N,U,V",   "eN U V",
    "N. U-V",   "N: U V",     "N) U,V",    "e U V",
    "edge U V", "edge(U,V).", "- U V",     "U V W 1300000N",
    "U V.",     "U,V,,",      "  U   V ",  "U V {'weight': W}",
    "W U V",    "U W V",
};

/* Each goes with the line that follows it. */
static const char *const headed[][2] = {
    {"source,target", "U,V"},
    {"Source;Target;Weight", "U;V;W"},
    {"id,source,target", "N,U,V"},
    {"weight\tto\tfrom", "W\tU\tV"},
    {",from,to,label", "N,U,V,red"},
    {"gene1,gene2,score", "U,V,W"},
    {"edge_id,node_a,node_b", "N,U,V"},
    {"id,first,second", "10N,U,V"},
    {"source_id,source_name,target_id,target_name", "U,xN,V,yN"},
    {"FromNodeId ToNodeId", "U V"},
    {"Roads of 2020\n\nfrom,to,km", "U,V,W"},
    {"% sym positive", "U V W 1300000N"},
    {"# a comment\n# Nodes: 5", "U V"},
    {"nodes 5", "U V"},
    {"vertices: 5\nedges: 7", "U-V"},
};

static void write_edge(const char *line, const char *u, const char *v, uint32_t weight, uint32_t n)
{
    for (; *line; line++)
        if (*line == 'U' || *line == 'V')
            WRITE("%s", *line == 'U' ? u : v);
        else if (*line == 'W' || *line == 'N')
            WRITE("%u", *line == 'W' ? weight : n);
        else
            WRITE("%c", *line);
    WRITE("\n");
}

/* A connected graph with a cycle. Returns its number of colourings. */
static uint64_t write_graph(uint64_t *dice, const char *heading, const char *line)
{
    const char *const *names = PICK(dice, namings);
    Error ignored = {0};
    Builder builder = {.error = &ignored};
    Domain colours = 0;
    uint32_t count = 0;
    assert_true(builder_range(&builder, 1, COLOURS, &colours) &&
                builder_grow_to(&builder, VERTICES, colours));
    length = 0;
    WRITE("%s%s", heading, *heading ? "\n" : "");
    for (Variable v = 1; v < VERTICES; v++)
        for (Variable u = 0, parent = roll(dice, v); u < v; u++)
            if (u == parent || v == 2 || roll(dice, 4) == 0) {
                const bool is_turned = roll(dice, 2);
                write_edge(line, names[is_turned ? v : u], names[is_turned ? u : v],
                           60 + roll(dice, 80), ++count);
                assert_true(builder_differ(&builder, u, v));
            }
    Problem *graph = builder_finish(&builder);
    const uint64_t colourings = count_solutions(graph, NULL);
    problem_free(graph);
    return colourings;
}

static uint64_t count_of(const Problem *problem)
{
    Exact exact;
    exact_create(&exact, problem, NULL, 1);
    exact_finish(&exact);
    const uint64_t count = (uint64_t)exact.count;
    exact_free(&exact);
    return count;
}

/* A warning excuses a wrong count only if it says that something may have been taken wrongly. */
static bool is_read_rightly(Problem *problem, uint64_t count, const char *excuse)
{
    bool is_excused = false;
    for (uint32_t k = 0; k < notes.count; k++)
        is_excused |= strstr(notes.lines[k].text, excuse) != NULL;
    /* In DIMACS every number up to the highest is a vertex, and the line "read as" counts them. */
    is_excused |= problem && strstr(problem->read_as.text, "DIMACS edges without a header: 3000 ");
    const bool is_right = problem && count_of(problem) == count;
    if (problem && !is_right && !is_excused)
        fail_msg("read as %s, with %s:\n%s", problem->read_as.text, notes.lines[0].text, text);
    assert_true(problem || error.length > 0);
    problem_free(problem);
    return is_right;
}

TEST(a_graph_in_any_layout_is_read_rightly_or_refused)
{
    uint64_t dice = 1;
    uint32_t read = 0;
    for (uint32_t trial = 0; trial < 60 * LENGTH(lines); trial++) {
        const char *line = lines[trial % LENGTH(lines)];
        const uint64_t count = write_graph(&dice, "", line);
        read += is_read_rightly(read_text(COLOURS), count,
                                slice_is_among(slice_of(line), "U W V|N U V|N,U,V|W U V")
                                    ? "taken for weights"
                                    : "second vertex");
    }
    assert_true(read > 30 * LENGTH(lines));
}

TEST(a_heading_picks_the_columns)
{
    uint64_t dice = 2;
    for (uint32_t trial = 0; trial < 60 * LENGTH(headed); trial++) {
        const size_t k = trial % LENGTH(headed);
        const uint64_t count = write_graph(&dice, headed[k][0], headed[k][1]);
        const bool is_right = is_read_rightly(read_text(COLOURS), count, "second vertex");
        if (!is_right && k < 11)
            fail_msg("%s:\n%s", error.text, text);
    }
}

/* Puzzles, on a, b and c from 0 to 3. */

static int remainder_of(int x, int n)
{
    return (x % n + n) % n;
}

#define RULES(X)                                                                                   \
    X(0, b == (a + 1) % 3, "b = (a + 1) % 3", "b == (a+1)%3", "(a + 1) mod 3 = b",                 \
      "b = (a +\n1) % 3")                                                                          \
    X(1, remainder_of(a - c, 3) == 2, "(a - c) % 3 = 2", "2 = (a - c) % 3", "(a-c) mod 3 == 2",    \
      "a - c = 2 (mod 3)")                                                                         \
    X(2, a == b && b == c, "a = b = c", "a == b == c", "a = b, b = c", "a == b == c == a")         \
    X(3, a != b && b != c && a != c, "alldifferent(a, b, c)", "alldiff([a, b, c])", "a != b != c", \
      "a ≠ b, b ≠ c, a ≠ c")                                                                       \
    X(4, a == 1 || a == 3, "a in {1, 3}", "a not in {0, 2}", "a % 2 = 1", "a = 1 or 3")            \
    X(5, abs(a - b) == 1, "abs(a - b) = 1", "|a - b| = 1", "1 = |b-a|", "a - b in {-1, 1}")        \
    X(6, a + b + c == 4, "sum(a, b, c) = 4", "4 = a + b\n  + c", "a + b +\nc = 4",                 \
      "a + b\n= 4 - c")                                                                            \
    X(7, a < b && b <= c, "a < b <= c", "c >= b > a", "a < b and b ≤ c", "a < b, b =< c")          \
    X(8, a == 0 ? b == 1 : c == 2, "if a = 0 then b = 1 else c = 2",                               \
      "if a = 0 then b = 1\nelse\nc = 2", "if a = 0\nthen b = 1\nelse c = 2",                      \
      "(a = 0 -> b = 1) & (a != 0 -> c = 2)")                                                      \
    X(9, a == b - c, "a = b - c", "a = b\n- c", "-c = a - b", "a + c = (b)")                       \
    X(10, a != c, "a != c", "a <> c", "a /= c", "A != C")                                          \
    X(11, a == b / 2, "2 * a <= b <= 2 * a + 1", "a = b // 2", "a = b / 2", "2*a = b - b % 2")     \
    X(12, (a + b) % 2 == 0, "a + b mod 2 = 0", "a + b = 0 mod 2", "a mod 2 = b mod 2",             \
      "a % 2 = b % 2")

#define AS_SPELLINGS(number, holds, ...) {__VA_ARGS__},
#define AS_TEST(number, holds, ...) (rule == (number) && (holds)) ||

static const char *const spellings[][4] = {RULES(AS_SPELLINGS)};

static bool rule_holds(uint32_t rule, int a, int b, int c)
{
    return RULES(AS_TEST) false;
}

TEST(a_puzzle_in_any_layout_is_read_rightly_or_refused)
{
    static const char *const declarations[] = {"a, b, c in 0..3", "a,b,c ∈ {0, 1, 2, 3}",
                                               "a in 0..3, b in 0..3; c in [0..3]"};
    static const char *const endings[] = {"\n",           "\n",
                                          "\n\n",         "; ",
                                          "  # 3 more\n", " % as the text says\n",
                                          "\r\n",         " % a is next to b\n"};
    uint64_t dice = 3;
    uint32_t read = 0;
    for (uint32_t trial = 0; trial < 3000; trial++) {
        const uint32_t rules[] = {trial % LENGTH(spellings), roll(&dice, LENGTH(spellings))};
        uint64_t count = 0;
        length = 0;
        WRITE("%s\n", PICK(&dice, declarations));
        for (size_t k = 0; k < LENGTH(rules); k++)
            WRITE("%s%s", PICK(&dice, spellings[rules[k]]), PICK(&dice, endings));
        for (int k = 0; k < 64; k++)
            count += rule_holds(rules[0], k / 16, k / 4 % 4, k % 4) &&
                     rule_holds(rules[1], k / 16, k / 4 % 4, k % 4);
        read += is_read_rightly(read_text(0), count, "are not declared");
    }
    assert_true(read > 1500);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_graph_in_any_layout_is_read_rightly_or_refused),
        cmocka_unit_test(a_heading_picks_the_columns),
        cmocka_unit_test(a_puzzle_in_any_layout_is_read_rightly_or_refused),
    };
    return cmocka_run_group_tests_name("layouts", tests, NULL, NULL);
}
