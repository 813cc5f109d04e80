/* The format of Knuth's SAT programs: one clause a line, "~x" for a negation, and "~ " to open a
 * comment. Any word is a name, numbers and 0 included. */
#include "formats/cnf/readers.h"
#include "formats/io/file.h"

static bool read_clause(Reader *reader, Slice line, Domain boolean, bool *has_warned)
{
    for (Slice word = take_word(&line); word.length > 0; word = take_word(&line)) {
        const bool negated = take_prefix(&word, "~");
        if (word.length == 0 || word.start[0] == '~')
            return READ_FAIL(reader, "expected a name right after '~'");
        if (!*has_warned && (word.start[0] == '-' || word.start[0] == '!' || slice_is(word, "#"))) {
            reader_note(reader, reader->line,
                        phrase("'%.*s' is read as a name: in Knuth's format only '~' negates or "
                               "opens a comment",
                               QUOTED(word)));
            *has_warned = true;
        }
        Variable v = 0;
        if (!builder_named(&reader->builder, word, boolean, &v) ||
            !builder_literal(&reader->builder, v, negated))
            return false;
    }
    return builder_end_clause(&reader->builder);
}

bool read_knuth(Reader *reader)
{
    Domain boolean = 0;
    bool has_warned = false;
    if (!has_extension(reader->name, ".sat"))
        reader->guess = phrase("Knuth's format");
    if (!builder_range(&reader->builder, 0, 2, &boolean))
        return false;
    for (Slice line; next_line(reader, &line);) {
        const Slice first = first_word(line);
        if (first.length > 0 && !slice_is(first, "~") &&
            !read_clause(reader, line, boolean, &has_warned))
            return false;
    }
    return reader->builder.kind.count > 0 ||
           READ_FAIL(reader, "there are only comments, and no clause");
}
