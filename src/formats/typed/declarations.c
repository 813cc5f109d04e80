#include "formats/typed/declarations.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

bool is_declaration(Slice text)
{
    do {
        if (!take_kind(&text, TOKEN_NAME))
            return false;
    } while (take_kind(&text, TOKEN_COMMA));
    return slice_is_among(peek_token(text).text, "in|∈|\\in");
}

Phrase take_values(Slice *rest)
{
    Phrase word = {0};
    for (Token next;
         (next = peek_token(*rest)).kind == TOKEN_NAME || slice_is_among(next.text, "-|.");) {
        const bool starts_anew =
            word.length > 0 && next.kind == TOKEN_NAME && !strchr("-.", word.text[word.length - 1]);
        if (starts_anew)
            break;
        phrase_add(&word, "%.*s", (int)MIN(next.text.length, MAX_NAME_BYTES + 1), next.text.start);
        take_token(rest);
    }
    return word;
}

void warn_of_interval(const Tree *tree, Slice text)
{
    const Token open = take_token(&text);
    int64_t low = 0;
    int64_t high = 0;
    if (slice_is_among(open.text, "[|(") &&
        parse_integer(slice_of(take_values(&text).text), &low) && take_kind(&text, TOKEN_COMMA) &&
        parse_integer(slice_of(take_values(&text).text), &high) && take_kind(&text, TOKEN_CLOSE) &&
        low < INT32_MAX && high > low + 1)
        tree_warn(tree, open.text.start,
                  phrase("'%.*s' is read as two values; for all from one to the other, write "
                         "%" PRId64 "..%" PRId64,
                         QUOTED(((Slice){open.text.start, (size_t)(text.start - open.text.start)})),
                         low, high));
}

/* Reads "1..3" or "{red, green}" into `values` with spaces between, as an XCSP domain is
 * written. */
static bool read_values(Tree *tree, Slice *rest, Bytes *values, bool *is_symbolic)
{
    warn_of_interval(tree, *rest);
    const bool is_list = take_kind(rest, TOKEN_OPEN);
    do {
        if (is_list)
            skip_newlines(rest);
        const Slice before = *rest;
        const Phrase word = take_values(rest);
        const bool is_symbol = !parse_range(slice_of(word.text), &(int64_t){0}, &(int64_t){0});
        *is_symbolic = values->count == 0 ? is_symbol : *is_symbolic;
        if (word.length == 0 || is_symbol != *is_symbolic ||
            (is_symbol &&
             (!is_list || strpbrk(word.text, "-") || slice_contains(slice_of(word.text), "..") ||
              names_find(&tree->builder->names, slice_of(word.text), &(uint32_t){0})))) {
            *rest = before;
            return tree_expected(
                tree, rest,
                "values such as 1..3, {1, 2, 4} or {red, green}, none of them a variable");
        }
        if (!bytes_append(values, phrase("%s ", word.text).text, word.length + 1))
            return out_of_memory(tree->builder->error);
    } while (is_list && take_kind(rest, TOKEN_COMMA));
    if (is_list)
        skip_newlines(rest);
    return !is_list || take_kind(rest, TOKEN_CLOSE) || tree_expected(tree, rest, "',' or '}'");
}

static bool declare(Tree *tree, Slice name, Domain domain)
{
    Builder *const builder = tree->builder;
    const uint32_t before = builder_variable_count(builder);
    Variable v = 0;
    if (parse_integer(name, &(int64_t){0}) || names_find(&builder->symbols, name, &(uint32_t){0}))
        return FAIL(builder->error, "'%.*s' is a value, and cannot also be a variable",
                    QUOTED(name));
    if (!add_variable(builder, name, domain, &v))
        return false;
    if (v < before)
        return FAIL(builder->error,
                    "'%.*s' has been used or declared already; declare it once, first",
                    QUOTED(name));
    while (tree->is_declared.count <= v)
        if (!VECTOR_PUSH(&tree->is_declared, false))
            return out_of_memory(builder->error);
    tree->is_declared.items[v] = true;
    return true;
}

static bool read_one_declaration(Tree *tree, Slice *rest)
{
    Slice names = *rest;
    Bytes values = {0};
    bool is_symbolic = false;
    Domain domain = 0;
    do
        take_token(rest);
    while (take_token(rest).kind == TOKEN_COMMA);
    bool done = read_values(tree, rest, &values, &is_symbolic) &&
                (is_symbolic ? model_symbolic_domain : model_domain)(&tree->model,
                                                                     bytes_text(&values), &domain);
    free(values.items);
    for (bool goes_on = done; goes_on; goes_on = done && take_kind(&names, TOKEN_COMMA)) {
        const Token name = take_token(&names);
        done = declare(tree, name.text, domain);
        if (!done)
            *rest = (Slice){name.text.start, 0};
    }
    return done;
}

/* Reads one declaration, or several with commas between: "x in 1..3, y in 1..2". */
bool read_declaration(Tree *tree, Slice *rest)
{
    while (read_one_declaration(tree, rest)) {
        Slice further = *rest;
        if (!take_kind(&further, TOKEN_COMMA) || !is_declaration(further))
            return true;
        *rest = further;
    }
    return false;
}
