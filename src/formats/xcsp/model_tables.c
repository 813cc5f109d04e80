/* Predicates, relations and allDifferent, written out as tables and not-equal constraints. */
#include <string.h>

#include "formats/xcsp/model.h"
#include "problem/table.h"

/* Makes room for one tuple of this width, and empties the list. */
static bool begin_table(Model *model, size_t width)
{
    model->tuples.count = model->labels.count = model->sizes.count = 0;
    return (VECTOR_RESERVE(&model->tuples, width + 1) &&
            VECTOR_RESERVE(&model->labels, width + 1) &&
            VECTOR_RESERVE(&model->sizes, width + 1)) ||
           out_of_memory(model->error);
}

/* The tuple being formed stands just past the end of the list. keep_tuple takes it into the list,
 * and copies it to the new end, where the next tuple is formed from it. */
static Value *pending_tuple(const Model *model)
{
    return model->tuples.items + model->tuples.count;
}

static bool keep_tuple(Model *model, size_t width, Table *table)
{
    if (!VECTOR_RESERVE(&model->tuples, 2 * width + 1))
        return out_of_memory(model->error);
    memcpy(pending_tuple(model) + width, pending_tuple(model), width * sizeof(Value));
    model->tuples.count += width;
    table->count++;
    return true;
}

static bool tabulate(Model *model, const Variable *scope, uint32_t width)
{
    const Machine *const machine = model->builder->machine;
    const bool is_slow = expression_cost(&model->expression) > 1000;
    Table table = {.polarity = TUPLES_ALLOWED};
    if (!begin_table(model, width))
        return false;
    for (uint32_t k = 0; k < width; k++) {
        model->sizes.items[k] = builder_domain_size(model->builder, scope[k]);
        pending_tuple(model)[k] = 0;
    }
    do {
        for (uint32_t k = 0; k < width; k++)
            model->labels.items[k] =
                builder_labels(model->builder, scope[k])[pending_tuple(model)[k]];
        const Truth truth = expression_holds(&model->expression, model->labels.items);
        if (truth == TRUTH_OVERFLOW)
            return FAIL(model->error, "the expression overflows 64-bit integers");
        if ((truth == TRUTH_YES && !keep_tuple(model, width, &table)) ||
            !(is_slow ? may_go_on(machine, model->error)
                      : may_go_on_at(machine, model->spendings++, model->error)))
            return false;
    } while (tuple_advance(pending_tuple(model), model->sizes.items, width));
    table.tuples = model->tuples.items;
    return builder_table(model->builder, scope, width, table);
}

/* Adds u != v. If the two domains differ, the builder makes a table and looks at each value, so the
 * first pass counts that as work. */
static bool add_differ(Model *model, Variable u, Variable v)
{
    enum { TUPLES_PER_VALUE = 2 };
    Builder *const builder = model->builder;
    if (!model->is_counting)
        return builder_differ(builder, u, v);
    return builder->domain.items[u] == builder->domain.items[v] ||
           model_spend(model, WORK_TUPLES,
                       TUPLES_PER_VALUE * builder_domain_size(builder, MIN(u, v)));
}

bool model_predicate(Model *model, Slice expression)
{
    return expression_parse(&model->expression, expression, model->builder) &&
           model_add_expression(model);
}

bool model_add_expression(Model *model)
{
    enum { LOOKUPS_PER_TUPLE = 128 };
    if (!model_spend(model, WORK_CONSTRAINTS, 1))
        return false;
    const Variable *const scope = model->expression.scope.items;
    const uint32_t width = (uint32_t)model->expression.scope.count;
    if (expression_is_differ(&model->expression))
        return add_differ(model, scope[0], scope[1]);
    /* Count the parser's work too: it has searched the scope once for each term. */
    if (!model_spend(model, WORK_TUPLES,
                     (double)model->expression.terms.count * width / LOOKUPS_PER_TUPLE))
        return false;

    double volume = 1;
    for (uint32_t k = 0; k < width; k++)
        volume *= builder_domain_size(model->builder, scope[k]);
    if (volume > MAX_TABLE_TUPLES) {
        bool is_taken = false;
        return model_large_sum(model, &is_taken) &&
               (is_taken ||
                FAIL(model->error,
                     "this predicate over %u variables spans %.2g tuples, and both those that it "
                     "allows and those that it forbids are over the limit of %d",
                     width, volume, MAX_TABLE_TUPLES));
    }
    if (model->is_counting)
        return model_spend(model, WORK_TUPLES,
                           volume *
                               larger(1, expression_cost(&model->expression) / TERMS_PER_TUPLE));
    return tabulate(model, scope, width);
}

bool model_predicate_of(Model *model, const Slice *parts, size_t count)
{
    model->text.count = 0;
    for (size_t k = 0; k < count; k++)
        if (!model_append(model, &model->text, parts[k]))
            return false;
    return model_predicate(model, bytes_text(&model->text));
}

/* Reads one entry of a tuple: a value, a range, or `*` for all. For this column, `labels` gets the
 * index of the first matching value, and `sizes` the number of matching values. */
static bool read_entry(Model *model, Slice word, size_t column)
{
    int64_t low = INT32_MIN;
    int64_t high = INT32_MAX;
    uint32_t symbol = 0;
    const Variable v = model->scope.items[column];
    if (slice_is(word, "*")) {
        /* the whole domain */
    } else if (builder_has_symbols(model->builder, v)) {
        if (!names_find(&model->builder->symbols, word, &symbol))
            return FAIL(model->error, "'%.*s' is in no symbolic domain", QUOTED(word));
        low = high = symbol;
    } else if (!parse_range(word, &low, &high)) {
        return FAIL(model->error, "expected a whole number or * in a tuple, but found '%.*s'",
                    QUOTED(word));
    }
    const Label *const labels = builder_labels(model->builder, v);
    const uint32_t size = builder_domain_size(model->builder, v);
    const uint32_t first = labels_below(labels, size, low);
    const uint32_t end = labels_below(labels, size, MIN(high, INT32_MAX) + 1);
    model->labels.items[column] = first;
    model->sizes.items[column] = end > first ? end - first : 0;
    return true;
}

/* Adds every combination of the values that read_entry has found for the columns. */
static bool add_combinations(Model *model, Table *table, double *expanded)
{
    const uint32_t width = (uint32_t)model->scope.count;
    double volume = 1;
    for (uint32_t k = 0; k < width; k++)
        volume = smaller(volume * model->sizes.items[k], 1e18);
    *expanded += volume > 1 ? volume : 0;
    if (*expanded > MAX_TABLE_TUPLES)
        return FAIL(model->error,
                    "with each * written out, this table passes the limit of %d tuples",
                    MAX_TABLE_TUPLES);
    if (model->is_counting || volume == 0)
        return model_spend(model, WORK_TUPLES, volume * larger(1, width / 2.0));

    memset(pending_tuple(model), 0, width * sizeof(Value));
    do {
        if (!keep_tuple(model, width, table))
            return false;
        Value *const kept = pending_tuple(model) - width;
        for (uint32_t k = 0; k < width; k++)
            kept[k] = (Value)(kept[k] + model->labels.items[k]);
    } while (tuple_advance(pending_tuple(model), model->sizes.items, width));
    return true;
}

static bool ends_tuple(char c)
{
    return c == '|' || c == '(' || c == ')';
}

bool model_relation(Model *model, Slice tuples, Polarity polarity)
{
    const size_t width = model->scope.count;
    Table table = {.polarity = polarity};
    double expanded = 0;
    size_t column = 0;
    if (!begin_table(model, width) || !model_spend(model, WORK_CONSTRAINTS, 1) ||
        !model_spend(model, WORK_TUPLES, (double)tuples.length / 8))
        return false;
    for (size_t at = 0, start = 0; at <= tuples.length; at++) {
        const char c = *(at < tuples.length ? tuples.start + at : "|");
        if (!ends_tuple(c) && c != ',' && !is_space(c))
            continue;
        if (at > start && column++ < width &&
            !read_entry(model, (Slice){tuples.start + start, at - start}, column - 1))
            return false;
        start = at + 1;
        if (column == 0 || (!ends_tuple(c) && (width > 1 || c == ',')))
            continue;
        if (column != width)
            return FAIL(model->error,
                        "a tuple has %zu value%s, but the constraint has %zu variable%s", column,
                        plural(column), width, plural(width));
        if (!add_combinations(model, &table, &expanded))
            return false;
        column = 0;
    }
    table.tuples = model->tuples.items;
    return model->is_counting ||
           builder_table(model->builder, model->scope.items, (uint32_t)width, table);
}

static bool add_pair(Model *model, Slice a, Slice b, Slice exceptions)
{
    const Slice comma = slice_of(",");
    if (exceptions.length == 0)
        return PREDICATE(model, slice_of("ne("), a, comma, b, slice_of(")"));
    return PREDICATE(model, slice_of("or(ne("), a, comma, b, slice_of("),in("), a,
                     slice_of(",set("), exceptions, slice_of(")))"));
}

bool model_all_different(Model *model, Slice list, Slice exceptions)
{
    const double count = (double)count_words(list);
    if (!model_can_afford(model, WORK_CONSTRAINTS, count * (count - 1) / 2))
        return false;
    for (Slice a = take_word(&list); a.length > 0; a = take_word(&list)) {
        Slice rest = list;
        for (Slice b = take_word(&rest); b.length > 0; b = take_word(&rest))
            if (!add_pair(model, a, b, exceptions))
                return false;
    }
    return true;
}
