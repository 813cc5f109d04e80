#include "formats/recording.h"

#include <stdlib.h>

#include "formats/typed/document_text.h"
#include "problem/kind.h"

bool has_cavity_header(Slice text, const char *kind)
{
    while (slice_starts_with(text = slice_trim(text), "#"))
        take_until(&text, '\n');
    return slice_is_any_case(take_word(&text), "cavity") &&
           slice_is_any_case(take_word(&text), kind);
}

Slice recording_commands(Slice text, size_t *line)
{
    for (*line = 2; text.length > 0; ++*line) {
        Slice words = take_until(&text, '\n');
        if (slice_is_any_case(take_word(&words), "commands"))
            break;
    }
    return text;
}

typedef struct {
    Reader *reader;
    Builder *builder;
    Domain domain;
    bool has_domain;
    VECTOR(Label) numbers;
    VECTOR(Variable) scope;
    VECTOR(Value) tuples;
} Listing;

static bool read_numbers(Listing *listing, Slice text)
{
    listing->numbers.count = 0;
    for (Slice word = take_word(&text); word.length > 0; word = take_word(&text)) {
        int64_t number = 0;
        if (!parse_integer(word, &number) || number < -INT32_MAX || number > INT32_MAX)
            return READ_FAIL(listing->reader, "expected a number, but found '%.*s'", QUOTED(word));
        if (!VECTOR_PUSH(&listing->numbers, (Label)number))
            return out_of_memory(listing->builder->error);
    }
    return true;
}

static bool read_domain(Listing *listing, Slice line, bool is_symbolic)
{
    if (!read_numbers(listing, line))
        return false;
    for (size_t k = 1; k < listing->numbers.count; k++)
        if (listing->numbers.items[k] <= listing->numbers.items[k - 1])
            return READ_FAIL(listing->reader, "a domain's values must ascend");
    listing->has_domain = true;
    return (is_symbolic ? builder_symbolic_domain : builder_domain)(
        listing->builder, listing->numbers.items, listing->numbers.count, &listing->domain);
}

static bool read_symbols(Listing *listing, Slice line)
{
    for (Slice name = take_word(&line); name.length > 0; name = take_word(&line)) {
        if (names_find(&listing->builder->symbols, name, &(uint32_t){0}))
            return READ_FAIL(listing->reader, "the symbol '%.*s' stands twice", QUOTED(name));
        if (!builder_symbol(listing->builder, name, &(Label){0}))
            return false;
    }
    return true;
}

static bool read_variables(Listing *listing, Slice line, bool are_named)
{
    Builder *const builder = listing->builder;
    const uint32_t before = builder_variable_count(builder);
    int64_t count = 0;
    if (!listing->has_domain)
        return READ_FAIL(listing->reader, "variables need a domain before them");
    if (before > 0 && are_named != (names_count(&builder->names) > 0))
        return READ_FAIL(listing->reader, "the variables must be all named or all numbered");
    if (!are_named)
        return parse_integer(slice_trim(line), &count) && count >= 0
                   ? builder_grow_to(builder, before + MIN(count, MAX_VARIABLES + 1),
                                     listing->domain)
                   : READ_FAIL(listing->reader, "expected how many variables there are");
    for (Slice name = take_word(&line); name.length > 0; name = take_word(&line)) {
        Variable v = 0;
        if (!builder_named(builder, name, listing->domain, &v))
            return false;
        if (v != before + count++)
            return READ_FAIL(listing->reader, "the name '%.*s' stands twice", QUOTED(name));
    }
    return true;
}

static bool read_scope(Listing *listing, Slice text, bool has_signs)
{
    listing->scope.count = 0;
    if (!read_numbers(listing, text))
        return false;
    if (has_signs && listing->numbers.count > 0 &&
        listing->numbers.items[listing->numbers.count - 1] == 0)
        listing->numbers.count--; /* a closing 0 is allowed, as in DIMACS */
    for (size_t k = 0; k < listing->numbers.count; k++) {
        const Label number = has_signs ? abs(listing->numbers.items[k]) : listing->numbers.items[k];
        if (number < 1 || (uint32_t)number > builder_variable_count(listing->builder))
            return READ_FAIL(listing->reader, "there is no variable %d", number);
        if (!VECTOR_PUSH(&listing->scope, (Variable)number - 1))
            return out_of_memory(listing->builder->error);
    }
    return true;
}

static bool read_literals(Listing *listing, ConstraintKind kind, Slice line)
{
    if (!read_scope(listing, line, kinds[kind]->has_negations))
        return false;
    for (size_t k = 0; k < listing->scope.count; k++) {
        const Variable v = listing->scope.items[k];
        if (builder_domain_size(listing->builder, v) != 2)
            return READ_FAIL(listing->reader, "variable %u is not Boolean, as '%s' needs it to be",
                             v + 1, kinds[kind]->keyword);
        listing->scope.items[k] = literal_of(v, listing->numbers.items[k] > 0);
    }
    return builder_add(listing->builder, kind, listing->scope.items,
                       (uint32_t)listing->scope.count);
}

static bool read_table(Listing *listing, Slice line, Polarity polarity)
{
    Builder *const builder = listing->builder;
    Table table = {.polarity = polarity};
    listing->tuples.count = 0;
    if (!read_scope(listing, take_until(&line, '/'), false))
        return false;
    for (; line.length > 0; table.count++) {
        if (!read_numbers(listing, take_until(&line, '/')))
            return false;
        if (listing->numbers.count != listing->scope.count)
            return READ_FAIL(listing->reader, "tuple %u does not have %zu values", table.count + 1,
                             listing->scope.count);
        for (size_t k = 0; k < listing->scope.count; k++) {
            const Variable v = listing->scope.items[k];
            const Value x = find_label(builder_labels(builder, v), builder_domain_size(builder, v),
                                       listing->numbers.items[k]);
            if (x == NO_VALUE)
                return READ_FAIL(listing->reader, "variable %u has no value %d", v + 1,
                                 listing->numbers.items[k]);
            if (!VECTOR_PUSH(&listing->tuples, x))
                return out_of_memory(builder->error);
        }
    }
    table.tuples = listing->tuples.items;
    return builder_table(builder, listing->scope.items, (uint32_t)listing->scope.count, table);
}

/* Reads a line such as "typed algebra lines", which says how the typed text is to be read, or a
 * line "text …", which holds one row of that text. */
static bool read_text(Listing *listing, Slice word, Slice line)
{
    Document *const document = &listing->builder->document;
    if (slice_is_any_case(word, "text")) {
        take_prefix(&line, " ");
        return (bytes_add(&document->text, line) && bytes_add_string(&document->text, "\n")) ||
               out_of_memory(listing->builder->error);
    }
    const Slice notation = take_word(&line);
    unsigned factors = 0;
    if (!slice_is_among(notation, "formula|algebra") ||
        !choice_find(CHOICES(FACTOR_MODES), slice_trim(line), &factors))
        return READ_FAIL(listing->reader, "expected 'typed formula|algebra clauses|lines'");
    document->reading =
        (TextMode){slice_is_any_case(notation, "algebra"), (FactorMode)factors, false};
    return true;
}

static bool read_line(Listing *listing, Slice word, Slice line)
{
    if (slice_is_any_case(word, "colours"))
        return listing->builder->values_are_colours = true;
    if (slice_is_among(word, "typed|text"))
        return read_text(listing, word, line);
    if (slice_is_any_case(word, "symbols"))
        return read_symbols(listing, line);
    if (slice_is_among(word, "domain|symbolic"))
        return read_domain(listing, line, slice_is_any_case(word, "symbolic"));
    if (slice_is_any_case(word, "variables") || slice_is_any_case(word, "names"))
        return read_variables(listing, line, slice_is_any_case(word, "names"));
    for (ConstraintKind kind = 0; kind != KIND_COUNT; kind++)
        if (kinds[kind]->is_on_booleans && slice_is_any_case(word, kinds[kind]->keyword))
            return read_literals(listing, kind, line);
    if (slice_is_any_case(word, "allow") || slice_is_any_case(word, "forbid"))
        return read_table(listing, line,
                          slice_is_any_case(word, "allow") ? TUPLES_ALLOWED : TUPLES_FORBIDDEN);
    if (slice_is_any_case(word, "always"))
        return builder_tautology(listing->builder);
    if (!slice_is_any_case(word, "differ"))
        return READ_FAIL(listing->reader, "'%.*s' means nothing in a recording's problem",
                         QUOTED(word));
    return read_scope(listing, line, false) &&
           (listing->scope.count == 2 ||
            READ_FAIL(listing->reader, "differ takes two variables")) &&
           builder_differ(listing->builder, listing->scope.items[0], listing->scope.items[1]);
}

static bool read_version(Reader *reader, Slice line)
{
    int64_t version = 0;
    take_word(&line);
    if (!parse_integer(take_word(&line), &version) || version < 1)
        return READ_FAIL(reader, "expected 'cavity recording %d'", RECORDING_VERSION);
    return version <= RECORDING_VERSION ||
           READ_FAIL(reader,
                     "this recording is of a later version than %d; it needs a newer cavity",
                     RECORDING_VERSION);
}

bool read_recording(Reader *reader)
{
    Listing listing = {.reader = reader, .builder = &reader->builder};
    bool is_well = true;
    bool has_ended = false;
    for (Slice line; is_well && !has_ended && next_line(reader, &line);) {
        const Slice word = take_word(&line);
        has_ended = slice_is_any_case(word, "commands");
        if (word.length > 0 && word.start[0] != '#' && !has_ended)
            is_well = slice_is_any_case(word, "cavity") ? read_version(reader, line)
                                                        : read_line(&listing, word, line);
    }
    free(listing.numbers.items);
    free(listing.scope.items);
    free(listing.tuples.items);
    return is_well &&
           (has_ended || READ_FAIL(reader, "the recording is cut short before its commands"));
}

/* Attaches the typed text if it gives the recording's constraints, by the current rules or else by
 * the old ones (see TextMode). Otherwise the text is dropped, with a warning. */
static void attach_text(Reader *reader, Problem *problem, const Document *given)
{
    TextMode reading = given->reading;
    Notes notes = {0};
    bool fits = document_attach(problem, bytes_text(&given->text), reading, &notes);
    reading.has_old_rules = true;
    fits = fits || document_attach(problem, bytes_text(&given->text), reading, &notes);
    if (fits)
        *reader->notes = notes;
    else
        reader_note(reader, 1,
                    phrase("its text does not say what its constraints say, and is left out"));
}

Problem *finish_recording(Reader *reader)
{
    Document given = reader->builder.document;
    reader->builder.document = (Document){0};
    Problem *const problem = builder_finish(&reader->builder);
    if (problem && document_exists(&given))
        attach_text(reader, problem, &given);
    document_free(&given);
    return problem;
}
