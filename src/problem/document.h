/* The text that a problem was typed as, and which constraints each of its lines gave. */
#ifndef PROBLEM_DOCUMENT_H
#define PROBLEM_DOCUMENT_H

#include "base/choices.h"
#include "base/vector.h"

enum { MAX_DOCUMENT_BYTES = 16 << 20 }; /* a larger text is not kept */

#define FACTOR_MODES(X)                                                                            \
    X(FACTORS_CLAUSES, "clauses")                                                                  \
    X(FACTORS_LINES, "lines")

typedef enum { FACTOR_MODES(AS_ENUMERATOR) } FactorMode;

/* The settings that the text was read with, so that it can be read in the same way again. */
typedef struct {
    bool is_algebra;
    FactorMode factors;
    /* The text comes from a recording or a lesson, and must mean what it meant when that was
     * stored. So "% 3" after a bracket is a comment, "else" alone on a line is a name, "a == b == c
     * == d" compares two truth values, and no name is refused. Each of these gets a warning. */
    bool has_old_rules;
} TextMode;

typedef enum { LINE_REMARK, LINE_DECLARATION, LINE_FORMULA } LineKind;

/* A formula that goes on over several rows is one line, and a row with a semicolon between two
 * formulas is two lines. A remark is a comment alone, or a blank row. */
typedef struct {
    LineKind kind;
    uint32_t start, end; /* in the text, without the blanks around it */
    uint32_t first;      /* the line gave constraints first … after − 1 */
    uint32_t after;
    uint32_t formula_end; /* in the text; only blanks and a comment follow it */
} TypedLine;

typedef struct {
    Bytes text;     /* decoded */
    Bytes original; /* the file's bytes, until the text is changed */
    VECTOR(TypedLine) lines;
    TextMode reading;
    bool has_crlf;
    bool has_declaration;
    bool has_derived_clauses; /* some line is not written as plain clauses */
} Document;

static inline bool document_exists(const Document *document)
{
    return document->text.items != NULL;
}

static inline Slice line_text(const Document *document, uint32_t index)
{
    const TypedLine *const line = &document->lines.items[index];
    return (Slice){document->text.items + line->start, line->end - line->start};
}

/* Adds `line`, after a remark for each row of `text` since the line before. */
bool document_add_line(Document *document, Slice text, TypedLine line);
/* After the last line. It copies the text, and is false when memory runs out. */
bool document_finish(Document *document, Slice text);
/* The comment that ends a line, with the blanks before it. Empty if there is none. */
Slice line_comment(const Document *document, uint32_t index);
/* The line that gave this constraint. */
uint32_t document_line_of(const Document *document, uint32_t constraint);
void document_free(Document *document);

#endif
