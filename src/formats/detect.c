#include "formats/detect.h"

#include <string.h>

#include "base/choices.h"
#include "formats/cnf/readers.h"
#include "formats/graphs/graph.h"
#include "formats/io/file.h"
#include "formats/recording.h"
#include "formats/typed/clause_sets.h"
#include "formats/typed/declarations.h"

enum { SAMPLE_LINES = 2000 };

/* Counts of the lines and words that suggest each format. */
typedef struct {
    uint32_t numeric, closed; /* lines of only integers; and those of them that end in 0 */
    uint32_t edges;
    uint32_t operators;         /* lines with an operator that only a formula could have */
    uint32_t unusual_operators; /* words that can only be meant as an operator, known or not */
    uint32_t word_lists, tildes;
    uint32_t joined_by_word; /* word lists such as "p V q V r" */
    uint32_t lines, ending_in_zero, pairs;
} Evidence;

static bool is_integer(Slice word)
{
    return parse_integer(word, &(int64_t){0});
}

static Format header_format(Slice line)
{
    if (!slice_is_any_case(take_word(&line), "p"))
        return FORMAT_AUTO;
    const Slice kind = take_word(&line);
    const bool has_count = is_integer(take_word(&line));
    if (has_count && slice_is_among(kind, "edge|edges|col|band|" PACE_HEADERS))
        return FORMAT_GRAPH;
    if (has_count && slice_is_among(kind, "wcnf|cnf+|knf|gcnf|qcnf|pcnf|sat|satx|sate|satex"))
        return FORMAT_CNF; /* the CNF reader refuses these, and names the dialect */
    return slice_is_any_case(kind, "cnf") ? FORMAT_CNF : FORMAT_AUTO;
}

/* Is it an operator, such as == or \lor, that could also be part of a name in Knuth's format? */
static bool may_be_in_knuth_name(Token token)
{
    return token.kind < TOKEN_COMMA && token.text.start[0] != '!' &&
           (token.traits & IS_DISPUTED ||
            (token.text.start[0] == '\\' && !slice_is(token.text, "\\/")));
}

/* Is the word meant as an operator, or does it hold one? Examples: ">", "nand", "p\lor". */
static bool has_unusual_operator(Slice word)
{
    const Token first = take_token(&(Slice){word.start, word.length});
    const bool is_one_token = first.text.length == word.length;
    if (word.start[0] == '\\' || strspn(word.start, "<>=+*/^!-:?@%") >= word.length ||
        (is_one_token && first.kind == TOKEN_UNKNOWN && word.length > 1) ||
        (is_one_token && first.kind == TOKEN_NAME && is_binary(as_operator(first))))
        return true;
    while (word.length > 0)
        if (may_be_in_knuth_name(take_token(&word)))
            return true;
    return false;
}

static bool has_operator(Slice word)
{
    /* People try these as operators. The formula reader refuses them, with a hint. */
    static const char *const attempts = "v|+|^|=|*|,|/|if|then";
    if (choice_find(attempts, word, &(unsigned){0}) || word.start[word.length - 1] == ',')
        return true;
    take_prefix(&word, "~");
    for (const char *const start = word.start; word.length > 0;) {
        const Token token = take_token(&word);
        /* Knuth's programs have names such as a-1 and 2,3. */
        const bool is_inside_name =
            token.kind == TOKEN_COMMA || (token.text.start > start && slice_is(token.text, "-"));
        if (token.kind != TOKEN_NAME && token.kind != TOKEN_UNKNOWN && token.kind != TOKEN_TRUE &&
            token.kind != TOKEN_FALSE && token.kind != TOKEN_END && !is_inside_name &&
            !may_be_in_knuth_name(token))
            return true;
    }
    return false;
}

/* Is every second word a V, which people type for "or"? */
static bool is_joined_by_word(Slice line)
{
    const size_t count = count_words(line);
    for (size_t k = 0; k < count; k++)
        if (slice_is_among(take_word(&line), "V|Λ|˅|˄|ᴠ|ᴧ") != (k % 2 == 1))
            return false;
    return count > 1 && count % 2 == 1;
}

static void add_evidence(Slice line, Evidence *evidence)
{
    uint32_t words = 0;
    uint32_t integers = 0;
    bool operators = false;
    const Slice first = first_word(line);
    const bool is_xor = is_xor_line(line);
    evidence->unusual_operators += slice_contains(line, "..") && is_declaration(line);
    evidence->joined_by_word += is_joined_by_word(line);
    Slice last = first;
    for (Slice word = take_word(&line); word.length > 0 && !slice_is(word, "#");
         word = take_word(&line)) {
        if (slice_is(word, "c") && integers == words && slice_is(last, "0"))
            break;
        words++;
        integers += is_integer(word);
        operators |= !is_integer(word) && has_operator(word);
        evidence->unusual_operators += !is_integer(word) && has_unusual_operator(word);
        evidence->tildes += word.start[0] == '~';
        last = word;
    }
    evidence->lines += words > 0;
    evidence->pairs += words == 2;
    evidence->ending_in_zero += words > 1 && slice_is(last, "0");
    if ((words > 0 && integers == words) || is_xor) {
        evidence->numeric++;
        evidence->closed += slice_is(last, "0");
    } else if (words >= 3 && integers == words - 1 && slice_is(first, "e") &&
               !slice_is(last, "0")) {
        evidence->edges++;
    } else if (operators) {
        evidence->operators++;
    } else {
        evidence->word_lists += words > 1;
    }
}

/* Picks the format by the first rule that applies. `all` counts every line, and `data` leaves out
 * the lines that would be comments in DIMACS or in Knuth's format. */
static Format likeliest_format(const char *name, Evidence all, Evidence data)
{
    const bool named_knuth = has_extension(name, ".sat");
    const bool tildes_allow_numbers = all.tildes == 0 || (data.tildes == 0 && data.closed > 0);
    const bool is_numeric =
        data.numeric > 0 && (named_knuth ? data.closed == data.lines
                                         : 2 * data.numeric > data.lines && data.operators == 0);
    const bool operators_prevail =
        data.word_lists == 0 || (!named_knuth && 2 * data.operators >= data.word_lists);
    const struct {
        bool applies;
        Format format;
    } rules[] = {
        /* What most of the lines are. */
        {data.tildes == 0 && 2 * data.edges > data.lines, FORMAT_GRAPH},
        {!named_knuth && data.operators == 0 && data.lines > 1 && data.ending_in_zero == data.lines,
         FORMAT_CNF},
        {tildes_allow_numbers && is_numeric, FORMAT_CNF},
        {data.operators > 0 && operators_prevail && data.closed == 0, FORMAT_FORMULA},
        {!named_knuth && data.unusual_operators > 0 && data.closed == 0 &&
             !has_extension(name, ".col|.cnf"),
         FORMAT_FORMULA},
        {!named_knuth && data.joined_by_word > 0 && data.joined_by_word >= data.word_lists,
         FORMAT_FORMULA},
        {named_knuth || (data.tildes > 0 && data.word_lists > 0), FORMAT_KNUTH},
        /* A damaged file goes to the reader that can best say what is wrong with it. */
        {has_extension(name, ".col"), FORMAT_GRAPH},
        {has_extension(name, ".cnf|.wcnf|.qcnf|.gcnf|.icnf|.dimacs|.qdimacs") || data.closed > 0,
         FORMAT_CNF},
        {data.word_lists > 0 || (all.word_lists > 0 && all.operators == 0), FORMAT_KNUTH},
    };
    for (size_t k = 0; k < LENGTH(rules); k++)
        if (rules[k].applies)
            return rules[k].format;
    return FORMAT_FORMULA;
}

const char *foreign_language(Slice text)
{
    for (uint32_t count = 0; text.length > 0 && count < SAMPLE_LINES; count++) {
        const Slice line = slice_trim(take_until(&text, '\n'));
        if (slice_starts_with(line, "solve satisfy;") ||
            (slice_starts_with(line, "var ") && slice_contains(line, ":") &&
             slice_contains(line, ";")))
            return "a MiniZinc model";
        if (slice_starts_with(line, "(set-logic ") || slice_starts_with(line, "(declare-"))
            return "SMT-LIB";
        if (slice_starts_with(line, "* #variable="))
            return "a pseudo-Boolean problem in OPB";
    }
    return NULL;
}

Format detect_format(Reader *reader)
{
    if (has_cavity_header(reader->text, "recording"))
        return FORMAT_RECORDING;
    if (slice_starts_with(slice_trim(reader->text), "<") &&
        !slice_starts_with(slice_trim(reader->text), "<-"))
        return FORMAT_XCSP;
    if (declares_graph(reader))
        return FORMAT_GRAPH;
    if (is_clause_sets(reader->text) && !wants_graph(&reader->options))
        return FORMAT_FORMULA;
    Evidence all = {0};
    Evidence data = {0};
    for (Slice rest = reader->text; rest.length > 0 && data.lines < SAMPLE_LINES;) {
        const Slice line = slice_trim(take_until(&rest, '\n'));
        if (line.length == 0 || line.start[0] == '#')
            continue;
        const Format declared = header_format(line);
        if (declared != FORMAT_AUTO)
            return declared;
        if (all.lines < SAMPLE_LINES)
            add_evidence(line, &all);
        const Slice first = first_word(line);
        if (!slice_is(first, "c") && !slice_is(first, "~") && first.start[0] != '%')
            add_evidence(line, &data);
    }
    /* --colors makes the file a graph. But if the colours were given for an earlier file, this file
     * must also look like a list of edges. */
    const bool may_be_edges = data.lines > 0 && data.pairs == data.lines && all.tildes == 0 &&
                              data.operators == 0 && data.closed < data.lines &&
                              !has_extension(reader->name, ".sat|.cnf");
    if (wants_graph(&reader->options) || (reader->options.colours > 0 && may_be_edges))
        return FORMAT_GRAPH;
    const Format format = likeliest_format(reader->name, all, data);
    if (format == FORMAT_KNUTH && !has_extension(reader->name, ".sat"))
        reader_note(reader, 1,
                    phrase("read as Knuth's format: a clause a line, and '~ ' opens a comment; "
                           "--format chooses another%s",
                           may_be_edges ? ", and --colors Q reads it as a graph" : ""));
    return format;
}
