#include "formats/typed/relations.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

#include "formats/typed/declarations.h"
#include "formats/typed/sums.h"

static const Place left_side = {0, false};
static const Place right_side = {0, true};

/* Sets `*node` to "subject FUNCTION other". The subject is copied, so it can be used again. */
static bool compare(Tree *tree, uint32_t subject, const char *function, uint32_t other,
                    uint32_t *node)
{
    return tree_add_node(tree, tree->nodes.items[subject], node) &&
           apply_function(tree, function, node, other);
}

/* Joins `part` to `*all`, which may be NO_NODE as yet. */
static bool join(Tree *tree, const char *function, uint32_t *all, uint32_t part)
{
    const bool is_first = *all == NO_NODE;
    *all = is_first ? part : *all;
    return is_first || apply_function(tree, function, all, part);
}

/* Refuses a number outside the variable's domain. After "x in 1..3", a line "x in 4..6" is more
 * likely a second declaration of x than a constraint that forbids all its values. */
static bool check_is_value(Tree *tree, uint32_t subject, int64_t number)
{
    const Node *const node = &tree->nodes.items[subject];
    return node->kind != TOKEN_NAME || node->is_symbolic ||
           find_label(builder_labels(tree->builder, node->variable),
                      builder_domain_size(tree->builder, node->variable), number) != NO_VALUE ||
           FAIL(tree->builder->error,
                "'%s' has been used or declared already, without the value %" PRId64
                "; declare it once, first",
                names_get(&tree->builder->names, node->variable).start, number);
}

static bool compare_with_number(Tree *tree, uint32_t subject, const char *function, int64_t number,
                                uint32_t *node)
{
    uint32_t leaf = NO_NODE;
    return tree_add_node(tree, (Node){.kind = TOKEN_NUMBER, .number = number}, &leaf) &&
           compare(tree, subject, function, leaf, node);
}

/* One item of a set: "3", "2..5", "red" or "y + 1". */
static bool read_member(Tree *tree, Slice *rest, uint32_t subject, bool is_negated, uint32_t *node)
{
    Slice after = *rest;
    int64_t low = 0;
    int64_t high = 0;
    uint32_t other = NO_NODE;
    const bool is_range = parse_range(slice_of(take_values(&after).text), &low, &high) &&
                          low >= INT32_MIN && low <= high && high <= INT32_MAX &&
                          !take_sign(&(Slice){after.start, after.length}, SIGNS_SUM) &&
                          !take_sign(&(Slice){after.start, after.length}, SIGNS_PRODUCT);
    if (!is_range)
        return read_sum(tree, rest, left_side, &other) && compare(tree, subject, "eq", other, node);
    if (!is_negated && !(check_is_value(tree, subject, low) && check_is_value(tree, subject, high)))
        return false;
    *rest = after;
    return compare_with_number(tree, subject, "ge", low, node) &&
           compare_with_number(tree, subject, "le", high, &other) &&
           apply_function(tree, "and", node, other);
}

/* Reads the set after "x in" or "x not in". `*node` is x before, and the whole test after. */
static bool read_membership(Tree *tree, Slice *rest, bool is_negated, uint32_t *node)
{
    const uint32_t subject = *node;
    warn_of_interval(tree, *rest);
    const bool is_list = take_kind(rest, TOKEN_OPEN);
    *node = NO_NODE;
    do {
        uint32_t member = NO_NODE;
        skip_newlines(rest);
        if (!read_member(tree, rest, subject, is_negated, &member) ||
            !join(tree, "or", node, member))
            return false;
    } while (is_list && take_kind(rest, TOKEN_COMMA));
    tree->nodes.items[*node].negated = is_negated;
    if (is_list)
        skip_newlines(rest);
    return !is_list || take_kind(rest, TOKEN_CLOSE) || tree_expected(tree, rest, "',' or '}'");
}

/* Does a chain of comparisons go on, as "a < b == c" does with b == c? The difficulty is that ==
 * and != are also Boolean operators, as in "x = 1 != rain" and "x = 1 == y = 2". `last` is the
 * operand before the sign, and `previous` is the comparison before that operand. */
static bool chain_goes_on(const Tree *tree, Slice rest, const char *previous, uint32_t last)
{
    const Token sign = peek_token(rest);
    const char *const function = take_sign(&rest, SIGNS_COMPARISON);
    if (!function || !(sign.traits & IS_DISPUTED))
        return function != NULL;
    if (!is_comparison(tree, rest))
        return starts_with_quantity(tree, rest) && !slice_is(peek_token(rest).text, "(");
    if (!has_old_rules(tree) && strcmp(function, previous) == 0 &&
        tree->nodes.items[last].kind != TOKEN_NUMBER)
        return true;
    tree_warn(tree, sign.text.start,
              phrase("this '%.*s' compares the truth of the comparisons on its two sides, and not "
                     "the values next to it; brackets would make that plain",
                     QUOTED(sign.text)));
    return false;
}

static bool has_remainder(const Tree *tree, uint32_t node)
{
    const char *const function = tree->nodes.items[node].function;
    return function && strcmp(function, REMAINDER) == 0;
}

/* To a mathematician, "a + b = c mod 3" compares the remainders of both sides. */
static void warn_of_congruence(const Tree *tree, Slice right_text, uint32_t left, uint32_t right)
{
    if (tree->nodes.items[left].kind == TOKEN_FUNCTION && !has_remainder(tree, left) &&
        has_remainder(tree, right) && slice_contains(right_text, "mod"))
        tree_warn(tree, right_text.start,
                  phrase("only the right side is taken as a remainder; for a congruence, write mod "
                         "on both sides"));
}

bool read_comparison(Tree *tree, Slice *rest, uint32_t *node)
{
    uint32_t left = NO_NODE;
    if (!read_sum(tree, rest, left_side, &left))
        return false;
    skip_newlines(rest);
    const char *function = take_membership(rest);
    *node = function ? left : NO_NODE;
    if (function)
        return read_membership(tree, rest, strcmp(function, "notin") == 0, node);
    do {
        const char *const previous = function;
        const Slice sign = text_from(*rest, peek_token(*rest).text.start);
        uint32_t right = NO_NODE;
        uint32_t link = NO_NODE;
        function = take_sign(rest, SIGNS_COMPARISON);
        if (!function)
            return tree_expected(tree, rest, "a comparison such as = or <");
        if (previous && (strcmp(previous, "ne") == 0 || strcmp(function, "ne") == 0)) {
            *rest = sign;
            return FAIL(tree->builder->error,
                        "a chain with != may or may not mean that its ends differ; write "
                        "alldifferent(a, b, c), or a != b & b != c");
        }
        if (!read_sum(tree, rest, right_side, &right) ||
            !compare(tree, left, function, right, &link) || !join(tree, "and", node, link))
            return false;
        warn_of_congruence(tree, (Slice){sign.start, (size_t)(rest->start - sign.start)}, left,
                           right);
        left = right;
    } while (chain_goes_on(tree, *rest, function, left));
    return true;
}

/* Adds "a != b" to the "and" node `all`, whose `number` keeps its last operand meanwhile. A node
 * has only one `next` link, so each pair needs its own copies of a and b. */
static bool add_pair(Tree *tree, uint32_t a, uint32_t b, uint32_t all)
{
    if (!tree_add_node(tree, tree->nodes.items[a], &a) ||
        !tree_add_node(tree, tree->nodes.items[b], &b) || !apply_function(tree, "ne", &a, b))
        return false;
    Node *const parent = &tree->nodes.items[all];
    parent->depth = MAX(parent->depth, tree->nodes.items[a].depth + 1);
    *(parent->first == NO_NODE ? &parent->first : &tree->nodes.items[parent->number].next) = a;
    parent->number = a;
    return true;
}

bool read_all_different(Tree *tree, Slice *rest, uint32_t *node)
{
    Operands operands = {0};
    bool done = read_operands(tree, rest, left_side, &operands) &&
                (operands.count <= MAX_ALL_DIFFERENT ||
                 FAIL(tree->builder->error, "alldifferent has %zu operands, and the limit is %d",
                      operands.count, MAX_ALL_DIFFERENT)) &&
                tree_add_node(tree,
                              (Node){.kind = operands.count > 1 ? TOKEN_AND : TOKEN_TRUE,
                                     .has_comparison = operands.count > 1,
                                     .first = NO_NODE},
                              node);
    for (size_t i = 0; done && i < operands.count; i++)
        for (size_t j = i + 1; done && j < operands.count; j++)
            done = add_pair(tree, operands.items[i], operands.items[j], *node);
    free(operands.items);
    return done;
}
