#include "formats/typed/clause_sets.h"

#include "formats/typed/formula_lexer.h"

bool is_clause_sets(Slice text)
{
    bool has_comma = false;
    Token token = take_token(&text);
    while (token.kind == TOKEN_BREAK)
        token = take_token(&text);
    if (!slice_is_among(token.text, "[|{|\\{"))
        return false;
    for (; token.kind != TOKEN_END; token = take_token(&text)) {
        has_comma |= token.kind == TOKEN_COMMA;
        if (token.kind < TOKEN_NOT || token.kind == TOKEN_TRUE || token.kind == TOKEN_FALSE ||
            token.kind == TOKEN_UNKNOWN)
            return false;
    }
    return has_comma;
}

typedef struct {
    Reader *reader;
    Domain boolean;
    bool is_numbered; /* as in DIMACS, where a number that is skipped is a variable too */
    uint32_t depth;
    bool is_in_clause; /* the last bracket was an opening one */
    bool has_literal;  /* a literal has been read since that bracket */
    bool negated, wants_comma;
} SetReader;

static bool has_only_numbers(Slice text)
{
    while (text.length > 0) {
        const Token token = take_token(&text);
        if (token.kind == TOKEN_NAME && !parse_integer(token.text, &(int64_t){0}))
            return false;
    }
    return true;
}

static bool add_literal(SetReader *self, Slice name)
{
    Builder *const builder = &self->reader->builder;
    int64_t number = 0;
    Variable v = 0;
    if (!self->is_in_clause)
        return FAIL(builder->error, "'%.*s' is in no clause; give it brackets of its own",
                    QUOTED(name));
    if (self->wants_comma)
        return FAIL(builder->error, "expected a comma before '%.*s'", QUOTED(name));
    if (self->is_numbered && parse_integer(name, &number) && number == 0)
        return FAIL(builder->error, "variables count from 1, so 0 is no literal");
    if (!(self->is_numbered ? builder_grow_to(builder, number, self->boolean)
                            : add_variable(builder, name, self->boolean, &v)) ||
        !builder_literal(builder, self->is_numbered ? (Variable)number - 1 : v, self->negated))
        return false;
    self->negated = false;
    self->has_literal = self->wants_comma = true;
    return true;
}

static bool read_token(SetReader *self, Token token)
{
    Reader *const reader = self->reader;
    if (token.kind == TOKEN_NAME)
        return add_literal(self, token.text);
    if (token.kind == TOKEN_NOT) {
        self->negated = !self->negated;
        return true;
    }
    if (self->negated)
        return READ_FAIL(reader, "expected a variable after the negation");
    self->wants_comma &= token.kind == TOKEN_BREAK;
    if (token.kind == TOKEN_OPEN && (self->has_literal || ++self->depth > 2))
        return READ_FAIL(reader, "a clause holds literals, and no further brackets");
    if (token.kind == TOKEN_CLOSE && self->depth-- == 0)
        return READ_FAIL(reader, "this '%.*s' closes nothing", QUOTED(token.text));
    const bool ends_clause = token.kind == TOKEN_CLOSE && self->is_in_clause;
    if (token.kind == TOKEN_OPEN || token.kind == TOKEN_CLOSE) {
        self->is_in_clause = token.kind == TOKEN_OPEN;
        self->has_literal = false;
    }
    return !ends_clause || builder_end_clause(&reader->builder);
}

bool read_clause_sets(Reader *reader)
{
    SetReader self = {.reader = reader, .is_numbered = has_only_numbers(reader->text)};
    uint32_t brackets = 0;
    reader->line = 1;
    if (!builder_range(&reader->builder, 0, 2, &self.boolean))
        return false;
    while (reader->rest.length > 0) {
        const Token token = take_token(&reader->rest);
        if (!read_token(&self, token))
            return false;
        brackets += token.kind == TOKEN_OPEN;
        reader->line += is_newline(token) && reader->rest.length > 0;
    }
    if (self.depth > 0)
        return READ_FAIL(reader, "a bracket is still open where the text ends");
    if (brackets == 1)
        reader_note(
            reader, 1,
            phrase("this is read as one clause; if each part must hold, put & between them"));
    return true;
}
