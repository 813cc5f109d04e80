/* Predicates, relations and allDifferent, written out as tables and not-equal constraints. */
#include <string.h>

#include "formats/xcsp.h"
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

/* The tuple being formed stands just past the list. Keeping it leaves a copy there. */
static Value *forming(const Model *model)
{
    return model->tuples.items + model->tuples.count;
}

static bool keep_tuple(Model *model, size_t width, Table *table)
{
    if (!VECTOR_RESERVE(&model->tuples, 2 * width + 1))
        return out_of_memory(model->error);
    memcpy(forming(model) + width, forming(model), width * sizeof(Value));
    model->tuples.count += width;
    table->count++;
    return true;
}

static bool tabulate(Model *model, const Variable *scope, uint32_t width)
{
    Table table = {.polarity = TUPLES_ALLOWED};
    if (!begin_table(model, width))
        return false;
    for (uint32_t k = 0; k < width; k++) {
        model->sizes.items[k] = builder_domain_size(model->builder, scope[k]);
        forming(model)[k] = 0;
    }
    do {
        for (uint32_t k = 0; k < width; k++)
            model->labels.items[k] = builder_labels(model->builder, scope[k])[forming(model)[k]];
        const Truth truth = expression_holds(&model->expression, model->labels.items);
        if (truth == TRUTH_OVERFLOW)
            return FAIL(model->error, "the expression overflows 64-bit integers");
        if (truth == TRUTH_YES && !keep_tuple(model, width, &table))
            return false;
    } while (tuple_advance(forming(model), model->sizes.items, width));
    table.tuples = model->tuples.items;
    return builder_table(model->builder, scope, width, table);
}

bool model_predicate(Model *model, Slice expression)
{
    enum { CONSTRAINT_WORK = 20, TERMS_PER_TUPLE = 16 };
    if (!model_spend(model, CONSTRAINT_WORK) ||
        !expression_parse(&model->expression, expression, model->builder))
        return false;
    const Variable *const scope = model->expression.scope.items;
    const uint32_t width = (uint32_t)model->expression.scope.count;
    if (expression_is_differ(&model->expression))
        return model->is_counting || builder_differ(model->builder, scope[0], scope[1]);

    double volume = 1;
    for (uint32_t k = 0; k < width; k++)
        volume *= builder_domain_size(model->builder, scope[k]);
    if (volume > MAX_TABLE_TUPLES)
        return FAIL(model->error,
                    "this predicate over %u variables spans %.2g tuples, over the limit of %d",
                    width, volume, MAX_TABLE_TUPLES);
    if (model->is_counting)
        return model_spend(
            model, volume * larger(1, (double)model->expression.terms.count / TERMS_PER_TUPLE));
    return tabulate(model, scope, width);
}

/* What a listed tuple says of one variable: a range of its values, or with `*` all. */
static bool read_entry(Model *model, Slice word, size_t column)
{
    int64_t low = INT32_MIN;
    int64_t high = INT32_MAX;
    if (!slice_is(word, "*") && !parse_range(word, &low, &high))
        return FAIL(model->error, "expected a whole number or * in a tuple, but found '%.*s'",
                    QUOTED(word));
    const Variable v = model->scope.items[column];
    const Label *const labels = builder_labels(model->builder, v);
    const uint32_t size = builder_domain_size(model->builder, v);
    const uint32_t first = labels_below(labels, size, low);
    const uint32_t end = labels_below(labels, size, MIN(high, INT32_MAX) + 1);
    model->labels.items[column] = first;
    model->sizes.items[column] = end > first ? end - first : 0;
    return true;
}

/* Adds every tuple in the box that read_entry has left. */
static bool add_box(Model *model, Table *table, double *expanded)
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
        return model_spend(model, volume * larger(1, width / 2.0));

    memset(forming(model), 0, width * sizeof(Value));
    do {
        if (!keep_tuple(model, width, table))
            return false;
        Value *const kept = forming(model) - width;
        for (uint32_t k = 0; k < width; k++)
            kept[k] = (Value)(kept[k] + model->labels.items[k]);
    } while (tuple_advance(forming(model), model->sizes.items, width));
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
    if (!begin_table(model, width) || !model_spend(model, 20 + (double)tuples.length / 8))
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
        if (!add_box(model, &table, &expanded))
            return false;
        column = 0;
    }
    table.tuples = model->tuples.items;
    return model->is_counting ||
           builder_table(model->builder, model->scope.items, (uint32_t)width, table);
}

bool model_all_different(Model *model, Slice list)
{
    const double count = (double)count_words(list);
    if (count * count * 10 > MAX_XCSP_WORK)
        return model_spend(model, count * count * 10);

    for (Slice a = take_word(&list); a.length > 0; a = take_word(&list)) {
        Slice rest = list;
        for (Slice b = take_word(&rest); b.length > 0; b = take_word(&rest)) {
            const Slice parts[] = {slice_of("ne("), a, slice_of(","), b, slice_of(")")};
            Bytes *const text = &model->text;
            text->count = 0;
            for (size_t k = 0; k < LENGTH(parts); k++)
                if (!model_append(model, text, parts[k]))
                    return false;
            if (!model_predicate(model, bytes_text(text)))
                return false;
        }
    }
    return true;
}
