#include "formats/typed/sums.h"

#include <stdlib.h>
#include <string.h>

bool apply_function(Tree *tree, const char *function, uint32_t *left, uint32_t right)
{
    Node *const first = &tree->nodes.items[*left];
    const Node *const second = right == NO_NODE ? first : &tree->nodes.items[right];
    const bool is_equality = strcmp(function, "eq") == 0 || strcmp(function, "ne") == 0;
    const Node *const named = first->kind == TOKEN_NAME ? first : second;
    const Node *const other = named == first ? second : first;
    if ((first->is_symbolic || second->is_symbolic) &&
        (!is_equality || first->is_symbolic != second->is_symbolic))
        return FAIL(tree->builder->error,
                    "a named value can only be compared with another, by = or !=");
    if (other->is_symbolic && other->kind == TOKEN_NUMBER && named->kind == TOKEN_NAME &&
        find_label(builder_labels(tree->builder, named->variable),
                   builder_domain_size(tree->builder, named->variable),
                   (Label)other->number) == NO_VALUE)
        return FAIL(tree->builder->error, "%s is not among the values of %s",
                    names_get(&tree->builder->symbols, (uint32_t)other->number).start,
                    names_get(&tree->builder->names, named->variable).start);
    first->next = right;
    return tree_add_node(tree,
                         (Node){.kind = TOKEN_FUNCTION,
                                .function = function,
                                .has_comparison = true,
                                .first = *left,
                                .depth = 1 + MAX(first->depth, second->depth)},
                         left);
}

static bool read_leaf(Tree *tree, Slice *rest, uint32_t *node)
{
    const Token name = peek_token(*rest);
    Node leaf = {.kind = TOKEN_NUMBER, .variable = find_variable(tree->builder, name.text)};
    uint32_t symbol = 0;
    if (parse_integer(name.text, &leaf.number) && leaf.number <= INT32_MAX) {
        /* a number */
    } else if (leaf.variable != NO_VARIABLE) {
        leaf.kind = TOKEN_NAME;
        leaf.is_symbolic = builder_has_symbols(tree->builder, leaf.variable);
    } else if (names_find(&tree->builder->symbols, name.text, &symbol)) {
        leaf.number = symbol;
        leaf.is_symbolic = true;
    } else {
        tree_expected(tree, rest, "a declared variable, a value or a whole number");
        if (name.kind == TOKEN_NAME && !is_digit(name.text.start[0]))
            phrase_add(tree->builder->error, "%s", tree_nearest_name(tree, name.text).text);
        return false;
    }
    take_token(rest);
    return tree_add_node(tree, leaf, node);
}

bool read_operands(Tree *tree, Slice *rest, Place place, Operands *operands)
{
    take_token(rest);
    const bool is_list = slice_is_among(peek_token(*rest).text, "[|{") && opens_list(*rest) &&
                         take_kind(rest, TOKEN_OPEN);
    do {
        uint32_t operand = NO_NODE;
        if (!read_sum(tree, rest, (Place){place.depth + 1, false}, &operand))
            return false;
        if (!VECTOR_PUSH(operands, operand))
            return out_of_memory(tree->builder->error);
        skip_newlines(rest);
    } while (take_kind(rest, TOKEN_COMMA));
    if (is_list && !take_kind(rest, TOKEN_CLOSE))
        return tree_expected(tree, rest, "',' or the end of the list");
    return take_kind(rest, TOKEN_CLOSE) || tree_expected(tree, rest, "',' or ')'");
}

/* sum(a, b, c), and min and max. */
static bool read_call(Tree *tree, Slice *rest, Place place, const char *function, uint32_t *node)
{
    Operands operands = {0};
    bool done = read_operands(tree, rest, place, &operands);
    if (done)
        *node = operands.items[0];
    for (size_t k = 1; done && k < operands.count; k++)

        done = apply_function(tree, function, node, operands.items[k]);
    free(operands.items);
    return done;
}

static bool read_factor(Tree *tree, Slice *rest, Place place, uint32_t *node)
{
    if (place.depth++ > MAX_FORMULA_DEPTH)
        return tree_too_deep(tree);
    skip_newlines(rest);
    const char *const function = take_function(rest);
    if (function && strcmp(function, "abs") != 0)
        return read_call(tree, rest, place, function, node);
    if (function || take_text(rest, "-"))
        return read_factor(tree, rest, place, node) &&
               apply_function(tree, function ? function : "neg", node, NO_NODE);
    const bool is_bar = take_text(rest, "|");
    if (!is_bar && !take_kind(rest, TOKEN_OPEN))
        return read_leaf(tree, rest, node);
    if (!read_sum(tree, rest, (Place){place.depth, false}, node))
        return false;
    skip_newlines(rest);
    if (is_bar)
        return (take_text(rest, "|") || tree_expected(tree, rest, "the second bar of |x|")) &&
               apply_function(tree, "abs", node, NO_NODE);
    return take_kind(rest, TOKEN_CLOSE) || tree_expected(tree, rest, "+, -, *, % or ')'");
}

/* Takes the next sign, even from the start of the next line, which then continues this line. But a
 * "-" there may start a new formula instead, as in "-x < 2" or "-rain", and is then left. */
static const char *take_next_sign(const Tree *tree, Slice *rest, Signs signs, Place place)
{
    Slice further = *rest;
    const bool is_next_line = skip_newlines(&further);
    const bool starts_formula =
        is_next_line && place.could_end && slice_is(peek_token(further).text, "-") &&
        (!starts_with_quantity(tree, further) ||
         is_comparison(tree, take_until(&(Slice){further.start, further.length}, '\n')));
    const bool is_name = is_next_line && peek_token(further).kind == TOKEN_NAME;
    const char *const function = starts_formula || is_name ? NULL : take_sign(&further, signs);
    *rest = function ? further : *rest;
    return function;
}

static const char *take_percent(const Tree *tree, Slice *rest, Place place)
{
    const Percent percent = percent_at(tree, *rest, place.could_end);
    if (percent == PERCENT_DOUBTFUL)
        tree_warn(
            tree, rest->start,
            phrase("'%.*s' is read as a comment, and not as a remainder; write # for a "
                   "comment, or mod for a remainder",
                   QUOTED(slice_trim(take_until(&(Slice){rest->start, rest->length}, '\n')))));
    if (percent != PERCENT_REMAINDER)
        return NULL;
    take_until(rest, '%');
    return REMAINDER;
}

/* In mathematics "a + b mod 3" is (a + b) mod 3, and in programs it is a + (b mod 3), so it is
 * refused. So is the remainder of a plain number, which was probably meant as a congruence or a
 * comment. */
static bool check_remainder(Tree *tree, Slice *rest, Token sign, bool follows_sum,
                            uint32_t dividend)
{
    const bool is_mod = slice_is_among(sign.text, "mod|\\bmod");
    const bool is_constant = tree->nodes.items[dividend].kind == TOKEN_NUMBER &&
                             (is_mod || parse_integer(peek_token(*rest).text, &(int64_t){0}));
    if (!is_constant && !(is_mod && follows_sum))
        return true;
    *rest = (Slice){is_mod ? sign.text.start : rest->start - 1, 0};
    if (is_mod && follows_sum)
        return FAIL(tree->builder->error, "this mod may apply to the whole sum or to its last "
                                          "term; use brackets, as in (a + 1) mod 3");
    return FAIL(tree->builder->error, "%s",
                is_mod ? "this is the remainder of a plain number; for a congruence, write (a + b) "
                         "mod 3 = 0"
                       : "this % takes the remainder of a plain number; write # for a comment");
}

static bool read_product(Tree *tree, Slice *rest, Place place, bool follows_sum, uint32_t *node)
{
    if (!read_factor(tree, rest, place, node))
        return false;
    for (;;) {
        const Token sign = peek_token(*rest);
        const char *function = take_percent(tree, rest, place);
        uint32_t right = NO_NODE;
        function = function ? function : take_next_sign(tree, rest, SIGNS_PRODUCT, place);
        if (!function)
            return true;
        if ((strcmp(function, REMAINDER) == 0 &&
             !check_remainder(tree, rest, sign, follows_sum, *node)) ||
            !read_factor(tree, rest, place, &right) || !apply_function(tree, function, node, right))
            return false;
    }
}

bool read_sum(Tree *tree, Slice *rest, Place place, uint32_t *node)
{
    uint32_t right = NO_NODE;
    bool done = read_product(tree, rest, place, false, node);
    for (const char *function; done && (function = take_next_sign(tree, rest, SIGNS_SUM, place));)
        done = read_product(tree, rest, place, true, &right) &&
               apply_function(tree, function, node, right);
    return done;
}
