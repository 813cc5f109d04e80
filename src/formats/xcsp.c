#include "formats/xcsp.h"

#include <stdlib.h>
#include <string.h>

#include "base/options.h"
#include "problem/table.h"

bool model_refuse(Model *model, const Element *element)
{
    model_enter(model, element);
    return FAIL(model->error, "<%.*s> inside <%s> is not supported",
                QUOTED(slice_of(element->name)), element->parent->name);
}

bool model_attribute(Model *model, const Element *element, const char *name, Slice *value)
{
    const char *const found = xml_attribute(element, name);
    model_enter(model, element);
    *value = slice_trim(slice_of(found ? found : ""));
    return found || FAIL(model->error, "<%s> lacks its '%s' attribute", element->name, name);
}

bool model_check_attributes(Model *model, const Element *element, const char *known)
{
    for (const char *const *pair = element->attributes; *pair; pair += 2) {
        unsigned ignored = 0;
        if (!choice_find(known, slice_of(*pair), &ignored))
            return FAIL(model->error, "the attribute '%.*s' of <%s> is not supported",
                        QUOTED(slice_of(*pair)), element->name);
    }
    return true;
}

bool model_spend(Model *model, double work)
{
    model->work += model->is_counting ? work : 0;
    return model->work <= MAX_XCSP_WORK ||
           FAIL(model->error, "the constraints so far expand past the limit of %.0f tuples in all",
                MAX_XCSP_WORK);
}

bool model_append(Model *model, Bytes *text, Slice part)
{
    return model_spend(model, (double)part.length / 2) &&
           (bytes_append(text, part.start, part.length) || out_of_memory(model->error));
}

bool parse_range(Slice text, int64_t *low, int64_t *high)
{
    const bool is_range = memchr(text.start, '.', text.length) != NULL;
    if (!parse_integer(take_until(&text, '.'), low))
        return false;
    *high = *low;
    return !is_range || (take_prefix(&text, ".") && parse_integer(text, high));
}

static int compare_labels(const void *a, const void *b)
{
    return (*(const Label *)a > *(const Label *)b) - (*(const Label *)a < *(const Label *)b);
}

bool model_domain(Model *model, Slice text, Domain *domain)
{
    Label labels[MAX_DOMAIN];
    size_t count = 0;
    for (Slice word = take_word(&text); word.length > 0; word = take_word(&text)) {
        int64_t low = 0;
        int64_t high = 0;
        if (!parse_range(word, &low, &high) || low > high || low < INT32_MIN || high > INT32_MAX)
            return FAIL(model->error,
                        "'%.*s' is not a 32-bit integer or a range of them; only finite integer "
                        "domains are supported",
                        QUOTED(word));
        if (high - low >= (int64_t)(MAX_DOMAIN - count))
            return FAIL(model->error, "this domain is over the limit of %d values", MAX_DOMAIN);
        while (low <= high)
            labels[count++] = (Label)low++;
    }
    qsort(labels, count, sizeof *labels, compare_labels);
    size_t distinct = 0;
    for (size_t k = 0; k < count; k++)
        if (distinct == 0 || labels[k] != labels[distinct - 1])
            labels[distinct++] = labels[k];
    return builder_domain(model->builder, labels, distinct, domain);
}

bool model_declare(Model *model, Slice name, Domain domain)
{
    Variable v = 0;
    if (names_find(&model->builder->names, name, &v))
        return FAIL(model->error, "the variable '%.*s' is declared twice", QUOTED(name));
    return builder_named(model->builder, name, domain, &v);
}

bool model_scope(Model *model, Slice names)
{
    model->scope.count = 0;
    for (Slice name = take_word(&names); name.length > 0; name = take_word(&names)) {
        Variable v = 0;
        if (!names_find(&model->builder->names, name, &v))
            return FAIL(model->error, "'%.*s' is not a declared variable", QUOTED(name));
        if (!VECTOR_PUSH(&model->scope, v))
            return out_of_memory(model->error);
    }
    return model->scope.count > 0 || FAIL(model->error, "the constraint has no variable");
}

/* Makes room for one tuple of this width, and empties the list. */
static bool begin_table(Model *model, size_t width)
{
    model->tuples.count = model->labels.count = model->sizes.count = 0;
    return (VECTOR_RESERVE(&model->tuples, width + 1) &&
            VECTOR_RESERVE(&model->labels, width + 1) &&
            VECTOR_RESERVE(&model->sizes, width + 1)) ||
           out_of_memory(model->error);
}

/* The tuple being formed stands just past the list. Keeping it leaves a copy there to go on from.
 */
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

/* What a listed tuple says of one variable: a range of its values, which `*` makes the whole
 * domain. */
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
            if (!model_predicate(model, (Slice){text->items, text->count}))
                return false;
        }
    }
    return true;
}

static bool read_instance(Model *model, const Element *root)
{
    model_enter(model, root);
    if (!xml_is(root, "instance"))
        return FAIL(model->error, "this XML is not XCSP: its root is <%.*s>, not <instance>",
                    QUOTED(slice_of(root->name)));
    const char *const format = xml_attribute(root, "format");
    const Element *const presentation = xml_child(root, "presentation");
    const char *const type = xml_attribute(presentation ? presentation : root, "type");
    if (type && !slice_is_any_case(slice_of(type), "CSP"))
        return FAIL(model->error,
                    "instances of type %.*s are not supported, only satisfaction (CSP)",
                    QUOTED(slice_of(type)));
    if (!xml_child(root, "variables"))
        return FAIL(model->error, "the instance has no <variables>");
    const bool is_third = (format && slice_starts_with(slice_of(format), "XCSP3")) ||
                          !(presentation || xml_child(root, "domains"));
    return is_third ? read_xcsp3(model, root) : read_xcsp2(model, root);
}

bool read_xcsp(Reader *reader)
{
    Pool pool = {0};
    Model model = {.reader = reader,
                   .builder = &reader->builder,
                   .error = reader->builder.error,
                   .is_counting = true};
    const Element *const root = xml_parse(reader, &pool);
    const bool done = root && read_instance(&model, root);
    free(model.scope.items);
    expression_free(&model.expression);
    free(model.tuples.items);
    free(model.labels.items);
    free(model.sizes.items);
    free(model.text.items);
    pool_free(&pool);
    return done;
}
