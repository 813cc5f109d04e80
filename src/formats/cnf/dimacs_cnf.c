/* DIMACS CNF: "p cnf VARIABLES CLAUSES", then clauses of signed integers that each end in 0.
 *
 * Line ends mean nothing in this format, so a forgotten 0 silently joins two clauses, and a doubled
 * 0 makes an empty clause that no assignment satisfies. Only the header's count of clauses can
 * reveal these mistakes. If the count suggests one of them, the file is refused.
 *
 * A line that starts with "x" is an XOR of its literals, as in CryptoMiniSat. A line that starts
 * with "n" says that its variables are not all equal. */
#include <inttypes.h>
#include <stdlib.h>

#include "formats/cnf/readers.h"
#include "formats/io/file.h"

typedef struct {
    Reader *reader;
    Domain boolean;
    size_t header_line; /* 0 without a header */
    int64_t declared_variables, declared_clauses;

    int64_t clauses;
    bool is_open; /* a clause has begun */
    /* Zeros with no literal before them, since the last clause. If another clause follows, they are
     * empty clauses. */
    int64_t bare_zeros;
    size_t bare_line; /* the line of the file's first bare zero */
    bool has_empty;
    bool line_ended_in_clause; /* the last line ended inside a clause */
    int64_t joined;            /* how often the next line went on with that clause by a literal */
    size_t last_clause_line, first_joined_line;
    bool has_projection, has_weights;
    VECTOR(Literal) literals; /* of an x or n line */
} Cnf;

static bool refuse_dialect(Reader *reader, const char *dialect)
{
    return READ_FAIL(reader, "this is %s, which cavity does not read; it takes plain DIMACS CNF",
                     dialect);
}

#define WEIGHTED "weighted CNF (WCNF, for MaxSAT)"
#define QUANTIFIED "quantified CNF (QDIMACS)"

static bool read_header(Cnf *cnf, Slice line)
{
    Reader *const reader = cnf->reader;
    const Slice kind = take_word(&line);
    if (slice_is_any_case(kind, "wcnf"))
        return refuse_dialect(reader, WEIGHTED);
    if (kind.length > 0 && !slice_is_any_case(kind, "cnf"))
        return refuse_dialect(reader, phrase("the 'p %.*s' format", QUOTED(kind)).text);
    if (cnf->header_line > 0)
        return READ_FAIL(
            reader,
            "a second 'p cnf' header, after the one on line %zu; are these two files joined?",
            cnf->header_line);
    if (!parse_integer(take_word(&line), &cnf->declared_variables) ||
        !parse_integer(take_word(&line), &cnf->declared_clauses) || cnf->declared_variables < 0 ||
        cnf->declared_clauses < 0)
        return READ_FAIL(reader,
                         "the header must read 'p cnf VARIABLES CLAUSES', with two whole numbers");
    const Slice extra = take_word(&line);
    if (extra.length > 0 && !is_dimacs_comment(extra))
        return READ_FAIL(reader, "unexpected '%.*s' after the header's two numbers", QUOTED(extra));
    if (cnf->declared_clauses > MAX_CONSTRAINTS)
        return READ_FAIL(reader, "%" PRId64 " clauses are over the limit of %d",
                         cnf->declared_clauses, MAX_CONSTRAINTS);
    cnf->header_line = reader->line;
    return builder_grow_to(&reader->builder, cnf->declared_variables, cnf->boolean);
}

static bool end_clause(Cnf *cnf)
{
    cnf->clauses++;
    cnf->has_empty |= !cnf->is_open;
    cnf->is_open = false;
    return builder_end_clause(&cnf->reader->builder);
}

static bool add_empty_clauses(Cnf *cnf, int64_t count)
{
    for (cnf->bare_zeros -= count; count > 0; count--)
        if (!end_clause(cnf))
            return false;
    return true;
}

static bool add_number(Cnf *cnf, int64_t number)
{
    Builder *const builder = &cnf->reader->builder;
    if (cnf->line_ended_in_clause && number != 0 && cnf->joined++ == 0)
        cnf->first_joined_line = cnf->last_clause_line;
    cnf->line_ended_in_clause = false;
    if (number == 0 && cnf->is_open)
        return end_clause(cnf);
    if (number == 0) {
        cnf->bare_zeros++;
        cnf->bare_line = cnf->bare_line > 0 ? cnf->bare_line : cnf->reader->line;
        return true;
    }
    const int64_t name = number < 0 ? -number : number;
    if (cnf->bare_zeros > 0 && !add_empty_clauses(cnf, cnf->bare_zeros))
        return false;
    cnf->is_open = true;
    return builder_grow_to(builder, name, cnf->boolean) &&
           builder_literal(builder, (Variable)(name - 1), number < 0);
}

bool is_xor_line(Slice line)
{
    int64_t number = 1;
    line = slice_trim(line);
    if (!(take_prefix(&line, "x") || take_prefix(&line, "n ")) || count_words(line) < 2)
        return false;
    for (Slice word = take_word(&line); word.length > 0; word = take_word(&line))
        if (number == 0 || !parse_integer(word, &number))
            return false;
    return number == 0;
}

static bool starts_xor_or_nae(Slice word)
{
    return slice_is(word, "n") ||
           (take_prefix(&word, "x") && (word.length == 0 || parse_integer(word, &(int64_t){0})));
}

static bool read_xor_or_nae(Cnf *cnf, Slice line)
{
    Builder *const builder = &cnf->reader->builder;
    line = slice_trim(line);
    const bool is_xor = line.start[0] == 'x';
    line = slice_skip(line, 1);
    if (cnf->is_open)
        return READ_FAIL(cnf->reader, "the clause before this line lacks its closing 0");
    if (!add_empty_clauses(cnf, cnf->bare_zeros))
        return false;
    cnf->literals.count = 0;
    for (int64_t number = 0; !slice_is(first_word(line), "0");) {
        const Slice word = take_word(&line);
        if (!parse_integer(word, &number) || number == 0 || (number < 0 && !is_xor))
            return READ_FAIL(cnf->reader, "an %s line is %s and then 0, but %s", is_xor ? "x" : "n",
                             is_xor ? "literals" : "variables, without signs,",
                             word.length > 0 ? phrase("this has '%.*s'", QUOTED(word)).text
                                             : "this has no 0");
        const int64_t name = number < 0 ? -number : number;
        if (!builder_grow_to(builder, name, cnf->boolean) ||
            !(VECTOR_PUSH(&cnf->literals, literal_of((Variable)(name - 1), number > 0)) ||
              out_of_memory(builder->error)))
            return false;
    }
    take_word(&line);
    if (slice_trim(line).length > 0 && !is_dimacs_comment(first_word(line)))
        return READ_FAIL(cnf->reader, "unexpected '%.*s' after the closing 0",
                         QUOTED(first_word(line)));
    cnf->clauses++;
    const uint32_t count = (uint32_t)cnf->literals.count;
    return builder_add(builder, is_xor ? KIND_XOR : KIND_NAE, cnf->literals.items, count);
}

static bool refuse_word(Cnf *cnf, Slice word, bool opens_line)
{
    if (opens_line && (slice_is(word, "a") || slice_is(word, "e")))
        return refuse_dialect(cnf->reader, QUANTIFIED);
    if (opens_line && (slice_is(word, "h") || slice_is(word, "w")))
        return refuse_dialect(cnf->reader, WEIGHTED);
    return READ_FAIL(cnf->reader,
                     "expected a literal (a whole number such as 3 or -7) or 0, but found '%.*s'",
                     QUOTED(word));
}

static bool read_clauses(Cnf *cnf, Slice line)
{
    if (starts_xor_or_nae(first_word(line)))
        return read_xor_or_nae(cnf, line);
    bool opens_line = true;
    for (Slice word = take_word(&line); word.length > 0;
         word = take_word(&line), opens_line = false) {
        int64_t number = 0;
        if (parse_integer(word, &number)) {
            if (!add_number(cnf, number))
                return false;
        } else if (is_dimacs_comment(word) && (word.length == 1 || !cnf->is_open)) {
            break;
        } else {
            return refuse_word(cnf, word, opens_line);
        }
    }
    cnf->line_ended_in_clause = cnf->is_open;
    cnf->last_clause_line = cnf->reader->line;
    return true;
}

/* Model counters obey comments such as "c ind" and "c p weight". We ignore these, so our count may
 * differ from theirs, and the user is warned. */
static void read_comment(Cnf *cnf, Slice text)
{
    Slice keyword = take_word(&text);
    const bool is_directive = slice_is(keyword, "p");
    keyword = is_directive ? take_word(&text) : keyword;
    if (!cnf->reader->options.is_for_counting || !parse_integer(take_word(&text), &(int64_t){0}))
        return;
    if (slice_is(keyword, is_directive ? "show" : "ind") && !cnf->has_projection) {
        cnf->has_projection = true;
        reader_note(cnf->reader, cnf->reader->line,
                    phrase("'c %s' asks for a projected count, but solutions are counted over all "
                           "the variables",
                           is_directive ? "p show" : "ind"));
    } else if (is_directive && slice_is(keyword, "weight") && !cnf->has_weights) {
        cnf->has_weights = true;
        reader_note(
            cnf->reader, cnf->reader->line,
            phrase("'c p weight' asks for a weighted count, but each solution counts once"));
    }
}

/* SATLIB ends its files with a line "%" and a line "0". */
static bool is_satlib_ending(Slice line, Slice rest)
{
    if (!slice_is(slice_trim(line), "%"))
        return false;
    for (uint32_t zeros = 0; rest.length > 0;) {
        const Slice next = slice_trim(take_until(&rest, '\n'));
        if (slice_is(next, "0")
                ? ++zeros > 1
                : next.length > 0 && (!is_dimacs_comment(next) || slice_is(next, "%")))
            return false;
    }
    return true;
}

static bool check_counts(Cnf *cnf)
{
    Reader *const reader = cnf->reader;
    const bool has_header = cnf->header_line > 0;
    if (!has_header)
        reader->guess = phrase("DIMACS clauses without a header");
    const bool disagrees = has_header && cnf->clauses != cnf->declared_clauses;
    if (cnf->joined > 0 && (has_header ? cnf->clauses < cnf->declared_clauses
                                       : cnf->clauses == 1 && cnf->line_ended_in_clause)) {
        reader->line = cnf->first_joined_line;
        return READ_FAIL(
            reader,
            "this line lacks a closing 0 (%" PRId64
            " such line%s), and reading by zeros gives %" PRId64
            " clause%s%s; the file is ambiguous, so end every clause with 0%s",
            cnf->joined + cnf->line_ended_in_clause,
            plural((uint64_t)cnf->joined + cnf->line_ended_in_clause), cnf->clauses,
            plural((uint64_t)cnf->clauses),
            has_header ? phrase(" where the header declares %" PRId64, cnf->declared_clauses).text
                       : "",
            has_header ? "" : ", or give --colors Q if it lists a graph's edges");
    }
    if (cnf->has_empty && (disagrees || !has_header)) {
        reader->line = cnf->bare_line;
        return READ_FAIL(
            reader,
            "a 0 with no literals before it is an empty clause, which no header's count confirms; "
            "remove the 0, or count it in the 'p cnf' line");
    }
    if (disagrees)
        reader_note(reader, cnf->header_line,
                    phrase("the header declares %" PRId64 " clauses, but the file has %" PRId64
                           "; all are used",
                           cnf->declared_clauses, cnf->clauses));
    if (has_header && builder_variable_count(&reader->builder) > cnf->declared_variables)
        reader_note(reader, cnf->header_line,
                    phrase("the header declares %" PRId64
                           " variables, but the clauses use %u; all are used",
                           cnf->declared_variables, builder_variable_count(&reader->builder)));
    if (cnf->joined > 0 && (disagrees || !has_header))
        reader_note(reader, cnf->first_joined_line,
                    phrase("this line has no closing 0, so its clause goes on in the next"));
    return has_header || cnf->clauses > 0 ||
           READ_FAIL(reader, "there is no 'p cnf' header and no clause");
}

static bool read_lines(Cnf *cnf)
{
    Reader *const reader = cnf->reader;
    if (!builder_range(&reader->builder, 0, 2, &cnf->boolean))
        return false;
    for (Slice line; next_line(reader, &line) && !is_satlib_ending(line, reader->rest);) {
        Slice rest = line;
        const Slice first = take_word(&rest);
        if (slice_is(first, "c"))
            read_comment(cnf, rest);
        if (first.length == 0 || is_dimacs_comment(first))
            continue;
        const bool is_header = first.length == 1 && slice_is_any_case(first, "p");
        if (!is_header && cnf->header_line == 0 && cnf->clauses == 0 &&
            has_extension(reader->name, ".wcnf"))
            return refuse_dialect(reader, WEIGHTED); /* newer WCNF has no header */
        if (!(is_header ? read_header(cnf, rest) : read_clauses(cnf, line)))
            return false;
    }
    if (cnf->is_open && !end_clause(cnf))
        return false;
    /* Bare zeros at the end of the file are ignored, unless the header's count needs them as empty
     * clauses. */
    const int64_t missing = cnf->declared_clauses - cnf->clauses;
    if (missing > 0 && missing <= cnf->bare_zeros && cnf->joined == 0 &&
        !add_empty_clauses(cnf, missing))
        return false;
    return check_counts(cnf);
}

bool read_dimacs_cnf(Reader *reader)
{
    Cnf cnf = {.reader = reader};
    const bool done = read_lines(&cnf);
    free(cnf.literals.items);
    return done;
}
