/* Formulas as books, programs and blackboards write them. */
#include "support.h"

#include "problem/check.h"

typedef enum { AND, OR, XOR, IMPLIES, IMPLIED, IFF, NAND, NOR, OPERATORS } Operator;

/* Each is a format for printf, and NULL where the notation has none. */
typedef struct {
    Format format;
    const char *first_line, *negation;
    const char *operators[OPERATORS];
} Notation;

static const Notation notations[] = {
    {FORMAT_AUTO,
     "a \\lor b \\lor c \\lor \\top",
     "\\overline{%s}",
     {"\\left(%s \\land %s\\right)", "(%s\\vee %s)", "\\{%s \\oplus %s\\}", "(%s \\to %s)",
      "(%s \\Leftarrow %s)", "(%s \\iff\\, %s)", "(%s \\uparrow %s)", "(%s \\downarrow %s)"}},
    {FORMAT_AUTO,
     "Or(a, b, c, true)",
     "Not(%s)",
     {"And(%s, true, %s)", "Or(%s,%s)", "Xor(%s, false, %s)", "Implies(%s, %s)", NULL,
      "Equivalent(%s, %s)", "Nand(%s, %s, true)", "Nor(%s, %s)"}},
    {FORMAT_AUTO,
     "a | b | c | true % all three",
     "!%s",
     {"(%s && %s)", "(%s || %s)", "(%s != %s)", "(%s >> %s)", "(%s <- %s)", "(%s == %s)",
      "(%s NAND %s)", "(%s nor %s)"}},
    {FORMAT_ALGEBRA,
     "a + b + c + 1",
     "%s'",
     {"(%s%s)", "(%s + %s + 0)", "(%s ⊕ %s·1)", "(%s implies %s)", NULL, "(%s = %s)",
      "(%s NAND %s)", NULL}},
};

/* Returns its truth table as 8 bits. */
static uint8_t write_random(uint64_t *dice, const Notation *notation, int depth, Phrase *text)
{
    static const uint8_t columns[] = {0xAA, 0xCC, 0xF0};
    const uint32_t choice = roll(dice, depth == 0 ? 3 : OPERATORS);
    int table = 0;
    if (depth == 0) {
        *text = phrase("%c", 'a' + (int)choice);
        table = columns[choice];
    } else if (!notation->operators[choice]) {
        return write_random(dice, notation, depth, text);
    } else {
        Phrase left;
        Phrase right;
        const int a = write_random(dice, notation, (int)roll(dice, depth), &left);
        const int b = write_random(dice, notation, depth - 1, &right);
        table = (int[]){a & b, a | b, a ^ b, ~a | b, a | ~b, ~(a ^ b), ~(a & b), ~(a | b)}[choice];
        *text = phrase(notation->operators[choice], left.text, right.text);
    }
    if (roll(dice, 3) > 0)
        return (uint8_t)table;
    *text = phrase(notation->negation, text->text);
    return (uint8_t)~table;
}

static Notes notes;
static Error error;

static Problem *load_as(const char *name, const char *text, Format format)
{
    notes = (Notes){0};
    return load_bytes(name, slice_of(text), (LoadOptions){.format = format}, &notes, &error);
}

TEST(every_notation_keeps_the_truth_table)
{
    uint64_t dice = 17;
    for (size_t trial = 0; trial < 2000; trial++) {
        const Notation *notation = &notations[trial % LENGTH(notations)];
        Phrase formula;
        const uint8_t table = write_random(&dice, notation, 3, &formula);
        const Phrase text = phrase("%s\n%s\n", notation->first_line, formula.text);
        Problem *problem = load_as("f.txt", text.text, notation->format);
        if (!problem || problem->variable_count != 3 || notes.count > 0)
            fail_msg("%s%s%s", text.text, error.text, notes.lines[0].text);
        for (int row = 0; row < 8; row++)
            if (check_solution(problem, (Value[]){row & 1, row >> 1 & 1, row >> 2}) !=
                (table >> row & 1))
                fail_msg("row %d of %s", row, text.text);
        problem_free(problem);
    }
}

static const struct {
    const char *name, *text;
    int solutions;       /* −1 for an error */
    const char *message; /* NULL for none */
} cases[] = {
    {"f", "[[1, -2], [2, 4]]", 8, NULL},
    {"f", "[(1, -2),\n (2, 3),\n]", 4, NULL},
    {"f", "{{p, ¬q}, {q}}", 1, NULL},
    {"f", "{p, q}\n{~p, q}", 2, NULL},
    {"f", "[[1], []]", 0, NULL},
    {"f", "{p, ~q}", 3, "one clause"},
    {"f", "[[1, 0]]", -1, "0 is no literal"},
    {"f", "[[1, 2], 3]", -1, "in no clause"},
    {"f", "[[1, 2 3]]", -1, "comma"},
    {"f", "[[1, 2],\n[3", -1, "f:2: a bracket is still open"},
    {"f", "$x_{1} \\land \\neg x_1$", 0, NULL},
    {"f", "And(a, b)\nOr(c)", 1, NULL},
    {"f", "a\nor (b)", 3, NULL},
    {"f", "ITE(a, b, c) & (a xor b)", 1, NULL},
    {"f", "ITE(a, b)", -1, "a comma"},
    {"f", "OneHot(a, b, c, d)", 4, NULL},
    {"f", "ite | onehot", 3, NULL},
    {"f", "x, y in 1..4; 1 < x <= y", 6, NULL},
    {"f", "x, y in 1..4; ~(4 > x > y)", 13, NULL},
    {"f", "Implies(a, b, c)", -1, "two operands"},
    {"f", "nand & nor", 1, NULL},
    {"f", "a != b & b != c", 2, "'!=' is applied before the '&'"},
    {"f", "a & b >> c", 7, "'&' is applied before the '>>'"},
    {"f", "a <- b & c", 7, NULL},
    {"f", "a nor b\n~a\n~b", 1, NULL},
    {"f", "a ? b\nc ~d\ne f\ng h\ni j", -1, "'?'"},
    {"f", "a \\lxor b\n~a", -1, "'\\lxor'"},
    {"f.sat", "x-1 x-2\n~x-1 ~x-2", 2, NULL},
    {"f", "a &\nb & b'", 1, "f:2: \"b'\" is read as one name: a prime"},
    {"f", "x' & y'", 1, NULL},
    {"f", "A'B & C", 1, "prime"},
    {"f", "a & ā", 1, "bar"},
    {"f", "p & 1", 1, "write true"},
    {"f", "1 & 2 & x", 1, NULL},
    {"f", "p & T", 1, "write true"},
    {"f", "E & F", 1, NULL},
    {"f", "rain & wet & rainvwet", 1, "write | for or"},
    {"f", "eve & e2 & x.1", 1, NULL},
    {"f", "a & b.", 1, "full stop"},
    {"f", "c & с", 1, "looks like c"},
    {"f", "exactly(1, tea, coffee, juice)", 3, NULL},
    {"f", "if rain then wet", 3, NULL},
    {"f", "If a, then\n b else c", 4, NULL},
    {"f", "if & in & exactly & then & abs", 1, NULL},
    {"f", "wa, nt, sa in {red, green, blue}\nwa != nt\nwa = red -> rain", 30, NULL},
    {"f", "ann, bob, cy in 1..3\nalldifferent(ann, bob, cy)\nann < bob & ann + cy = 4", 1, NULL},
    {"f", "x in -2..2; y in {1, 3..4}\n-x + 1 = y", 2, NULL},
    {"f",
     "a, b, c, d in 1..4\nalldifferent(a, b, c, d)\nalldifferent(a, b + 1, c + 2, d + "
     "3)\nalldifferent(a, b - 1, c - 2, d - 3)",
     2, NULL},
    {"f", "x in 1..3\nif x = 1 then p else x = 2", 3, NULL},
    {"f", "x in {red, blue}\nx = rde", -1, "f:2: expected a declared variable, a value"},
    {"f", "x in {red, blue}; y in {up}\nx = up", -1, "up is not among the values of x"},
    {"f", "x in {red, blue}\nx < blue", -1, "only be compared"},
    {"f", "x in 1..3\nx | p", -1, "not true or false"},
    {"f", "x | p\nx in 1..3", -1, "declare it once"},
    {"f", "x in {1, red}", -1, "expected values"},
    {"f", "x in {x, y}", -1, "cannot also be a variable"},
    {"f", "exactly(a, b)", -1, "how many"},
    {"f", "x in 1..3; x = 2 or 3", -1, "'3' is not true or false"},
    {"f", "exactly(1, x1..x3)", 1, "no range"},
    {"f", "x, y in 1..4; x = y % 2", 2, NULL},
    {"f", "x, y in 0..2; x = (y - 1) % 3 & y = 0 & x = 2", 1, NULL},
    {"f", "x, y in 0..2; x = (y + 1) % 3 apples", 2, "read as a comment"},
    {"f", "x, y in 0..2; x = (y + 1) % n", 2, "read as a comment"},
    {"f", "x, y in 0..2; x < y % x < y", 3, "read as a comment"},
    {"f", "x, y in 0..2; x < y % x and y differ", 3, NULL},
    {"f", "x in 1..4; x = 3 % 9", -1, "write # for a comment"},
    {"f", "x, y in 0..2; x = y + 1 mod 3", -1, "use brackets"},
    {"f", "x, y, z in 0..2; x + y = z mod 2", 4, "congruence"},
    {"f", "x, y in 1..2; x = 1 == y = 2", 2, "compares the truth"},
    {"f", "x in 1..2; x = 1 != p", 2, NULL},
    {"f", "p != q; x in 1..3", 6, "p and q are not declared"},
    {"f", "p != q", 2, NULL},
    {"f", "ann in 1..3; anne < 2", -1, "did you mean ann?"},
    {"f", "x in 1..3; x in 4..6", -1, "declared already"},
    {"f", "x in [1, 4]", 2, "write 1..4"},
    {"f", "wa in {red, blue}; wa not in {red}", 1, NULL},
    {"f", "x, y in 1..2; x = 1, y = 2 -> p", -1, "found ','"},
    {"f", "x in 1..2; x = 1\n| p", 3, NULL},
    {"f", "x in 1..2; x = 1\n-p", 1, NULL},
    {"f", "a; else", 1, "if a then b else c"},
    {"f", "a➔b & c", 1, "➔ is no operator"},
    {"f", "Jos\u00E9 & ~Jose\u0301", 1, "looks the same"},
    {"f", "α_{1} & ~α_1", 0, NULL},
    {"f", "x in 1..4; x = 2 % the second", 1, NULL},
    {"f", "x in {1-5}", -1, "expected values"},
    {"f", "p |- q", 3, "proves"},
    {"f", "x \\in 1..3; x \\leq 2 \\land \\neg x \\ne 1", 1, NULL},
    {"f", "x,y in 1..3", 9, NULL},
    {"f", "if a\nb", -1, "the line ends"},
    {"f", "x1 & x₁", 1, "looks like x1"},
};

TEST(texts_get_their_count_and_any_warning)
{
    for (size_t k = 0; k < LENGTH(cases); k++) {
        Problem *problem = load_as(cases[k].name, cases[k].text, FORMAT_AUTO);
        const char *said = !problem ? error.text : notes.lines[0].text;
        if ((problem ? (int)count_solutions(problem, NULL) : -1) != cases[k].solutions ||
            (cases[k].message ? !strstr(said, cases[k].message) : *said != '\0'))
            fail_msg("%s: %s", cases[k].text, said);
        problem_free(problem);
    }
}

/* Of x and y from −1 to 2, and the Booleans p and q. */
enum { ROWS = 64 };

typedef struct {
    Phrase text;
    int values[ROWS];
} Part;

static int value_in(int row, int variable)
{
    return variable < 2 ? (row >> 2 * variable & 3) - 1 : row >> (2 + variable) & 1;
}

static Part random_sum(uint64_t *dice, int depth)
{
    const int choice = (int)roll(dice, depth == 0 ? 3 : 5);
    const Part a = depth > 0 ? random_sum(dice, depth - 1) : (Part){0};
    const Part b = depth > 0 ? random_sum(dice, 0) : (Part){0};
    static const char *const forms[] = {"%s + %s", "%s-%s", "(%s) * %s", "abs(%s - %s)",
                                        "-(%s)*%s"};
    Part part = {depth > 0 ? phrase(forms[choice], a.text.text, b.text.text)
                           : phrase("%c", "xy2"[choice]),
                 {0}};
    for (int row = 0; row < ROWS; row++) {
        const int l = a.values[row];
        const int r = b.values[row];
        part.values[row] = depth > 0    ? (int[]){l + r, l - r, l * r, abs(l - r), -l * r}[choice]
                           : choice < 2 ? value_in(row, choice)
                                        : 2;
    }
    return part;
}

static Part random_comparison(uint64_t *dice)
{
    const uint32_t choice = roll(dice, 6);
    const Part a = random_sum(dice, (int)roll(dice, 3));
    Part part = {
        phrase("%s %s y", a.text.text, (const char *[]){"=", "!=", "<", "<=", ">", ">="}[choice]),
        {0}};
    for (int row = 0; row < ROWS; row++) {
        const int l = a.values[row];
        const int r = value_in(row, 1);
        part.values[row] = (int[]){l == r, l != r, (l < r), l <= r, (l > r), l >= r}[choice];
    }
    return part;
}

static Part random_statement(uint64_t *dice, int depth, bool compares)
{
    static const char *const forms[] = {"exactly(%d, %s, %s, %s)",     "atmost(%d, %s, %s, %s)",
                                        "atleast(%d, %s, %s, %s)",     "~exactly(%d, %s, %s, %s)",
                                        "%.0d(if %s then %s else %s)", "%.0d(%s & %s -> %s)"};
    const int choice = (int)roll(dice, depth == 0 ? 2 : 6);
    const int k = choice < 4 ? (int)roll(dice, 5) : 0;
    if (depth == 0 && compares && roll(dice, 2))
        return random_comparison(dice);
    Part parts[3] = {0};
    for (int j = 0; depth > 0 && j < 3; j++)
        parts[j] = random_statement(dice, (int)roll(dice, depth), compares);
    Part part = {depth > 0 ? phrase(forms[choice], k, parts[0].text.text, parts[1].text.text,
                                    parts[2].text.text)
                           : phrase("%c", "pq"[choice]),
                 {0}};
    for (int row = 0; row < ROWS; row++) {
        const int a = parts[0].values[row];
        const int b = parts[1].values[row];
        const int c = parts[2].values[row];
        const int n = a + b + c;
        part.values[row] =
            depth == 0 ? value_in(row, 2 + choice)
                       : (int[]){n == k, n <= k, n >= k, n != k, a ? b : c, !(a && b) || c}[choice];
    }
    return part;
}

TEST(counts_conditions_and_comparisons_agree_with_brute_force)
{
    uint64_t dice = 17;
    for (int trial = 0; trial < 1500; trial++) {
        const Part part = random_statement(&dice, 2, trial % 2);
        const Phrase text = phrase("x, y in -1..2\np | q | true\n%s", part.text.text);
        Problem *problem = load_as("f", text.text, FORMAT_AUTO);
        if (!problem || problem->variable_count != 4)
            fail_msg("%s\n%s", text.text, error.text);
        for (int row = 0; row < ROWS; row++)
            if (check_solution(problem, (Value[]){row & 3, row >> 2 & 3, row >> 4 & 1, row >> 5}) !=
                part.values[row])
                fail_msg("row %d of %s", row, text.text);
        problem_free(problem);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_notation_keeps_the_truth_table),
        cmocka_unit_test(counts_conditions_and_comparisons_agree_with_brute_force),
        cmocka_unit_test(texts_get_their_count_and_any_warning),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
