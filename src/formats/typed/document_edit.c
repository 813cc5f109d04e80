/* When a clause is edited, the typed text is changed as little as possible. If that cannot be done,
 * the clause's line is written out as plain clauses. Each candidate text is parsed again and
 * compared with the edited problem, so a wrong guess is never kept. */
#include "formats/typed/document_edit.h"

#include <stdlib.h>
#include <string.h>

#include "formats/typed/clause_sets.h"
#include "formats/typed/document_text.h"
#include "formats/typed/formula_lexer.h"
#include "formats/typed/formula_writer.h"

static Slice between(const char *start, const char *end)
{
    return (Slice){start, (size_t)(end - start)};
}

static const char *end_of(Slice text)
{
    return text.start + text.length;
}

/* Appends `whole` to `text`, with `with` in place of `old`, which must lie inside `whole`. */
static bool replace(Slice whole, Slice old, Slice with, Bytes *text)
{
    return bytes_add(text, between(whole.start, old.start)) && bytes_add(text, with) &&
           bytes_add(text, between(end_of(old), end_of(whole)));
}

Slice trailing_comment(Slice line)
{
    const char *end = line.start;
    for (Slice rest = line; rest.length > 0;) {
        const Token token = take_token(&rest);
        end = token.kind == TOKEN_END ? end : end_of(token.text);
    }
    const Slice tail = between(end, end_of(line));
    return slice_contains(tail, "#") || slice_contains(tail, "%")
               ? tail
               : between(end_of(line), end_of(line));
}

/* What to delete with a line: also the semicolon after it, or its whole row if it is alone
 * there. */
static Slice with_separator(Slice whole, Slice line)
{
    const char *start = line.start;
    const char *end = end_of(line);
    end += strspn(end, " \t");
    while (start > whole.start && strchr(" \t", start[-1]))
        start--;
    if (*end == ';' && end[1] != '\n' && end[1] != '\0')
        return between(line.start, end + 1 + strspn(end + 1, " \t"));
    end += *end == ';' ? 1 : strncmp(end, "\\\\", 2) == 0 ? 2 : 0;
    return between(start, end + (*end == '\n' && (start == whole.start || start[-1] == '\n')));
}

bool text_with_line(const Document *document, uint32_t index, Slice typed, Bytes *text)
{
    const Slice whole = bytes_text(&document->text);
    if (index < document->lines.count) {
        const Slice line = line_text(document, index);
        const bool is_ended = *end_of(line) == '\0' || *end_of(line) == '\n';
        const bool hides_the_rest =
            !is_ended && (slice_contains(typed, "#") || slice_contains(typed, "%"));
        return typed.length == 0
                   ? replace(whole, with_separator(whole, line), typed, text)
                   : bytes_add(text, between(whole.start, line.start)) && bytes_add(text, typed) &&
                         bytes_add_string(text, hides_the_rest ? "\n" : "") &&
                         bytes_add(text, between(end_of(line), end_of(whole)));
    }
    const bool is_in_row = whole.length > 0 && end_of(whole)[-1] != '\n';
    return bytes_add(text, whole) && bytes_add_string(text, is_in_row ? "\n" : "") &&
           bytes_add(text, typed) && bytes_add_string(text, "\n");
}

typedef struct {
    const Problem *before, *after;
    Edit edit;
    Slice typed;
    uint32_t index; /* of the line */
    TypedLine line;
    Slice words; /* the line's text */
} Change;

/* One way to make the edit. It writes the new line, or returns false if it does not apply. */
typedef bool (*Wording)(const Change *change, Bytes *line);

/* The sign for "not" that the text uses first, or "~" if it has none. */
static Phrase negation_in(Slice text)
{
    while (text.length > 0) {
        const Token token = take_token(&text);
        const bool is_letters = token.text.length > 0 && is_ascii_letter(end_of(token.text)[-1]);
        if (token.kind == TOKEN_NOT)
            return phrase("%.*s%s", QUOTED(token.text), is_letters ? " " : "");
    }
    return phrase("~");
}

/* Adds or removes the negation of one literal. In a line of plain clauses, the k-th name is the
 * k-th literal. */
static bool reword_literal(const Change *change, Bytes *line)
{
    const Problem *const before = change->before;
    if (change->edit.flipped == NO_EDGE)
        return false;
    Edge e = before->first_edge[change->line.first];
    Token previous = {.kind = TOKEN_END};
    for (Slice rest = change->words; rest.length > 0;) {
        const Token token = take_token(&rest);
        if (token.kind == TOKEN_NAME && e++ == change->edit.flipped) {
            const bool is_negated = previous.kind == TOKEN_NOT;
            const Phrase negation = negation_in(bytes_text(&before->document.text));
            return replace(change->words,
                           between((is_negated ? previous : token).text.start, token.text.start),
                           slice_of(is_negated ? "" : negation.text), line);
        }
        previous = token;
    }
    return false;
}

/* Replaces the whole line, if it holds only this constraint. Its comment stays, unless the
 * constraint is deleted. */
static bool reword_line(const Change *change, Bytes *line)
{
    const char *const end = trailing_comment(change->words).start;
    if (change->edit.flipped != NO_EDGE || change->line.after > change->line.first + 1)
        return false;
    return change->typed.length == 0
               ? bytes_add(line, change->typed)
               : replace(change->words, between(change->words.start, end), change->typed, line);
}

/* Replaces or deletes one conjunct: the part between two "and"s outside all brackets. */
static bool reword_conjunct(const Change *change, Bytes *line)
{
    const char *start = NULL;
    const char *end = NULL;
    const char *end_before = NULL;
    const char *start_after = NULL;
    Constraint c = change->line.first;
    int64_t depth = 0;
    for (Slice rest = change->words; rest.length > 0 && !start_after;) {
        const Token token = take_token(&rest);
        depth += (token.kind == TOKEN_OPEN) - (token.kind == TOKEN_CLOSE);
        if (token.kind == TOKEN_AND && depth == 0)
            c++;
        else if (token.kind == TOKEN_BREAK || token.kind == TOKEN_END)
            continue;
        else if (c < change->edit.at)
            end_before = end_of(token.text);
        else if (c > change->edit.at)
            start_after = token.text.start;
        else {
            start = start ? start : token.text.start;
            end = end_of(token.text);
        }
    }
    if (!start || change->edit.flipped != NO_EDGE)
        return false;
    const Slice old = change->typed.length > 0 ? between(start, end)
                      : start_after            ? between(start, start_after)
                                               : between(end_before ? end_before : start, end);
    const bool loses_comment =
        memchr(old.start, '#', old.length) || memchr(old.start, '%', old.length);
    const bool is_bare = change->typed.length == 0 || slice_starts_with(change->typed, "(");
    return !loses_comment && bytes_add(line, between(change->words.start, old.start)) &&
           bytes_add_string(line, is_bare ? "" : "(") && bytes_add(line, change->typed) &&
           bytes_add_string(line, is_bare ? "" : ")") &&
           bytes_add(line, between(end_of(old), end_of(change->words)));
}

/* Writes the line's constraints one to a row, below the old line as a "# was:" comment. */
static bool reword_as_clauses(const Change *change, Bytes *line)
{
    const Problem *const after = change->after;
    const Constraint end =
        change->line.after + after->constraint_count - change->before->constraint_count;
    bool done = bytes_add_string(line, "");
    for (Slice rest = change->words; done && rest.length > 0;)
        done = bytes_add_string(line, line->count > 0 ? "\n# was: " : "# was: ") &&
               bytes_add(line, take_until(&rest, '\n'));
    for (Constraint c = change->line.first; done && c < end; c++)
        done =
            bytes_add_string(line, line->count > 0 ? "\n" : "") && spell_constraint(after, c, line);
    return done && bytes_add(line, trailing_comment(change->typed));
}

bool document_apply_edit(const Problem *before, Edit edit, Slice typed, Problem *after,
                         Notes *notes)
{
    static const Wording wordings[] = {reword_literal, reword_line, reword_conjunct,
                                       reword_as_clauses};
    const Document *const document = &before->document;
    const bool is_added = edit.at == before->constraint_count;
    Change change = {before,
                     after,
                     edit,
                     typed,
                     (uint32_t)document->lines.count,
                     {.first = edit.at, .after = edit.at},
                     slice_of("")};
    /* A set of clauses must be the whole text, so a new clause rewrites its one line. */
    if (!is_added || is_clause_sets(bytes_text(&document->text))) {
        change.index = document_line_of(document, edit.at);
        change.line = document->lines.items[change.index];
        change.words = line_text(document, change.index);
    }
    bool fits = false;
    for (size_t k = 0; k < LENGTH(wordings) && !fits; k++) {
        Bytes line = {0};
        Bytes text = {0};
        fits = wordings[k](&change, &line) &&
               text_with_line(document, change.index, bytes_text(&line), &text) &&
               document_attach(after, bytes_text(&text), document->reading, notes);
        free(line.items);
        free(text.items);
    }
    after->document.has_crlf = document->has_crlf;
    return fits;
}
