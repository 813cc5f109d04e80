/* XCSP3's kinds of constraint. Most are spelt out as predicates, which then become tables. */
#include <inttypes.h>
#include <stdio.h>

#include "base/choices.h"
#include "formats/xcsp/xcsp3.h"

/* Allows only children with these names, and each name only once. */
static bool check_children(Model *model, const Element *element, const char *names)
{
    FOR_CHILDREN (child, element) {
        if (!choice_find(names, slice_of(child->name), &(unsigned){0}) ||
            xml_attribute(child, "as"))
            return model_refuse(model, child);
        if (child->first_child)
            return model_refuse(model, child->first_child);
        if (xml_child(element, child->name) != child)
            return FAIL(model->error, "<%s> with more than one <%s> is not supported",
                        element->name, child->name);
    }
    return true;
}

/* The text of the child with this name. XCSP3 lets that tag be left out, and the text is then the
 * element's own. */
static Slice body_of(const Element *element, const char *name)
{
    const Element *const child = xml_child(element, name);
    return child ? child->text : element->text;
}

static bool needs_child(Model *model, const Element *element, const char *name, Slice *text)
{
    const Element *const child = xml_child(element, name);
    *text = child ? child->text : slice_of("");
    return child || FAIL(model->error, "<%s> needs a <%s>", element->name, name);
}

static bool fill_list(Instance *instance, const Element *element)
{
    const Slice text = body_of(element, "list");
    return (text.length > 0 || xml_child(element, "list") || !element->first_child ||
            FAIL(instance->model->error, "<%s> needs a <list>", element->name)) &&
           template_fill_list(instance, text, &instance->list);
}

/* Expands the list in the child with this name into `extra`, which is empty without that child. */
static bool fill_extra(Instance *instance, const Element *element, const char *name)
{
    const Element *const child = xml_child(element, name);
    return template_fill_list(instance, child ? child->text : slice_of(""), &instance->extra);
}

/* "1 2 " becomes "1,2". */
static Slice with_commas(Bytes *list)
{
    for (size_t k = 0; k < list->count; k++)
        list->items[k] = (char)(list->items[k] == ' ' ? ',' : list->items[k]);
    return (Slice){list->items, list->count - (list->count > 0)};
}

static bool add_text(Instance *instance, const char *before, Slice text, const char *after)
{
    return model_append(instance->model, &instance->predicate, slice_of(before)) &&
           model_append(instance->model, &instance->predicate, text) &&
           model_append(instance->model, &instance->predicate, slice_of(after));
}

static bool read_intension(Instance *instance, const Element *element)
{
    return template_fill(instance, body_of(element, "function"), ",") &&
           model_predicate(instance->model, bytes_text(&instance->filled));
}

static bool read_extension(Instance *instance, const Element *element)
{
    Model *const model = instance->model;
    const Element *const supports = xml_child(element, "supports");
    const Element *const conflicts = xml_child(element, "conflicts");
    if (!xml_child(element, "list") || !supports == !conflicts)
        return FAIL(model->error,
                    "<extension> needs a <list>, and either <supports> or <conflicts>");
    return fill_list(instance, element) && model_scope(model, bytes_text(&instance->list)) &&
           model_relation(model, supports ? supports->text : conflicts->text,
                          supports ? TUPLES_ALLOWED : TUPLES_FORBIDDEN);
}

static bool read_instantiation(Instance *instance, const Element *element)
{
    Model *const model = instance->model;
    if (!needs_child(model, element, "values", &(Slice){0}) || !fill_list(instance, element) ||
        !fill_extra(instance, element, "values"))
        return false;
    Slice names = bytes_text(&instance->list);
    Slice values = bytes_text(&instance->extra);
    if (count_words(names) != count_words(values))
        return FAIL(model->error, "<instantiation> has more %s",
                    count_words(names) > count_words(values) ? "variables than values"
                                                             : "values than variables");
    for (Slice name = take_word(&names); name.length > 0; name = take_word(&names))
        if (!model_scope(model, name) || !model_relation(model, take_word(&values), TUPLES_ALLOWED))
            return false;
    return true;
}

/* allDifferent. */

static bool add_cells(Instance *instance, Slice text, char separator)
{
    while ((text = slice_trim(text)).length > 0) {
        const Slice cell = slice_trim(take_until(&text, separator));
        if (!VECTOR_PUSH(&instance->cells, cell))
            return out_of_memory(instance->model->error);
    }
    return true;
}

/* "(a,b)(c,d)" or "x[][]". Leaves the cells in `cells`, row by row. */
static bool read_matrix(Instance *instance, Slice text, size_t *rows, size_t *columns)
{
    Bytes *const list = &instance->list;
    instance->cells.count = *rows = *columns = 0;
    if (!slice_starts_with(text, "(")) {
        if (count_words(text) != 1)
            return FAIL(instance->model->error, "a <matrix> is written like x[][] or (a,b)(c,d)");
        if (!matrix_shape(&instance->declarations, text, rows, columns) ||
            !template_fill_list(instance, text, list) ||
            !add_cells(instance, bytes_text(list), ' '))
            return false;
        return instance->cells.count == *rows * *columns ||
               FAIL(instance->model->error, "some cells of this <matrix> are not variables");
    }
    if (!template_fill(instance, text, ","))
        return false;
    for (text = bytes_text(&instance->filled); text.length > 0; text = slice_trim(text)) {
        if (!take_prefix(&text, "("))
            return FAIL(instance->model->error, "a <matrix> is written like x[][] or (a,b)(c,d)");
        if (!add_cells(instance, take_until(&text, ')'), ','))
            return false;
        *columns = ++*rows == 1 ? instance->cells.count : *columns;
        if (instance->cells.count != *rows * *columns)
            return FAIL(instance->model->error, "the rows of this <matrix> differ in length");
    }
    return true;
}

static bool line_differs(Instance *instance, size_t first, size_t stride, size_t count,
                         Slice exceptions)
{
    instance->predicate.count = 0;
    for (size_t k = 0; k < count; k++)
        if (!add_text(instance, "", instance->cells.items[first + k * stride], " "))
            return false;
    return model_all_different(instance->model, bytes_text(&instance->predicate), exceptions);
}

static bool read_all_different(Instance *instance, const Element *element)
{
    const Element *const matrix = xml_child(element, "matrix");
    size_t rows = 0;
    size_t columns = 0;
    if (!fill_extra(instance, element, "except"))
        return false;
    const Slice exceptions = with_commas(&instance->extra);
    if (!matrix)
        return fill_list(instance, element) &&
               model_all_different(instance->model, bytes_text(&instance->list), exceptions);
    if (xml_child(element, "list"))
        return FAIL(instance->model->error,
                    "<allDifferent> takes a <list> or a <matrix>, not both");
    bool done = read_matrix(instance, matrix->text, &rows, &columns);
    for (size_t row = 0; done && row < rows; row++)
        done = line_differs(instance, row * columns, 1, columns, exceptions);
    for (size_t column = 0; done && column < columns; column++)
        done = line_differs(instance, column, columns, rows, exceptions);
    return done;
}

/* Chains: each item against the next. */

static bool add_chain(Instance *instance, Slice relation, Slice lengths)
{
    Slice rest = bytes_text(&instance->list);
    for (Slice a = take_word(&rest), b; (b = take_word(&rest)).length > 0; a = b) {
        const Slice length = take_word(&lengths);
        if (!PREDICATE(instance->model, relation, slice_of("(add("), a, slice_of(","),
                       length.length > 0 ? length : slice_of("0"), slice_of("),"), b,
                       slice_of(")")))
            return false;
    }
    return true;
}

static bool read_all_equal(Instance *instance, const Element *element)
{
    return fill_list(instance, element) && add_chain(instance, slice_of("eq"), slice_of(""));
}

static bool read_ordered(Instance *instance, const Element *element)
{
    Model *const model = instance->model;
    Slice relation = {0};
    if (!needs_child(model, element, "operator", &relation) || !fill_list(instance, element) ||
        !fill_extra(instance, element, "lengths"))
        return false;
    if (!choice_find("lt|le|ge|gt", relation, &(unsigned){0}))
        return FAIL(model->error, "the <operator> must be lt, le, ge or gt, not '%.*s'",
                    QUOTED(relation));
    const Slice lengths = bytes_text(&instance->extra);
    if (xml_child(element, "lengths") &&
        count_words(lengths) + 1 != count_words(bytes_text(&instance->list)))
        return FAIL(model->error, "<lengths> needs one item fewer than the <list>");
    return add_chain(instance, relation, lengths);
}

/* Sums and counts. */

/* Is it a range too wide to write out as a set? A sum is then compared with its two ends. */
static bool is_wide_range(Slice text, int64_t *low, int64_t *high)
{
    enum { WIDEST_SET = 1000 };
    return parse_range(text, low, high) &&
           ((double)*high - (double)*low >= WIDEST_SET || *high == INT64_MAX);
}

/* Appends "2..4", "{2,3,4}" or "set(2,3,4)" to `predicate`, always in the last form. */
static bool add_set(Instance *instance, Slice set)
{
    int64_t low = 0;
    int64_t high = 0;
    if (take_prefix(&set, "{"))
        return add_text(instance, "set(", take_until(&set, '}'), ")") &&
               add_text(instance, "", set, "");
    if (!parse_range(set, &low, &high))
        return add_text(instance, "", set, "");
    bool done = add_text(instance, "set(", slice_of(""), "");
    for (int64_t value = low; done && value <= high; value++) {
        char number[24];
        snprintf(number, sizeof number, "%" PRId64, value);
        done = add_text(instance, value > low ? "," : "", slice_of(number), "");
    }
    return done && add_text(instance, "", slice_of(""), ")");
}

/* With ",a,b" in `predicate`, and the condition "(le,k)", adds le(add(0,a,b),k). */
static bool add_condition(Instance *instance, const Element *element)
{
    Model *const model = instance->model;
    Slice text = {0};
    if (!needs_child(model, element, "condition", &text) || !template_fill(instance, text, ","))
        return false;
    text = bytes_text(&instance->filled);
    const bool has_brackets =
        take_prefix(&text, "(") && text.length > 0 && text.start[--text.length] == ')';
    const Slice relation = slice_trim(take_until(&text, ','));
    const bool takes_set = slice_is(relation, "in") || slice_is(relation, "notin");
    if (!has_brackets || !(takes_set || choice_find("lt|le|ge|gt|eq|ne", relation, &(unsigned){0})))
        return FAIL(model->error, "a <condition> is written like (le,10), (eq,z) or (in,2..5)");
    text = slice_trim(text);
    int64_t low = 0;
    int64_t high = 0;
    if (takes_set && is_wide_range(text, &low, &high))
        return PREDICATE(model, slice_of(slice_is(relation, "in") ? "and(and(" : "not(and("),
                         slice_of("ge(add(0"), bytes_text(&instance->predicate),
                         slice_of(phrase("),%" PRId64 "),le(add(0", low).text),
                         bytes_text(&instance->predicate),
                         slice_of(phrase("),%" PRId64 ")))", high).text));
    return add_text(instance, "),", takes_set ? slice_of("") : text, "") &&
           (!takes_set || add_set(instance, text)) &&
           PREDICATE(model, relation, slice_of("(add(0"), bytes_text(&instance->predicate),
                     slice_of(")"));
}

static bool read_sum(Instance *instance, const Element *element)
{
    if (!fill_list(instance, element) || !fill_extra(instance, element, "coeffs"))
        return false;
    Slice items = bytes_text(&instance->list);
    Slice factors = bytes_text(&instance->extra);
    const bool has_factors = xml_child(element, "coeffs") != NULL;
    if (has_factors && count_words(factors) != count_words(items))
        return FAIL(instance->model->error, "<coeffs> needs as many items as the <list>");
    instance->predicate.count = 0;
    for (Slice item = take_word(&items); item.length > 0; item = take_word(&items))
        if (!(has_factors ? add_text(instance, ",mul(", item, ",") &&
                                add_text(instance, "", take_word(&factors), ")")
                          : add_text(instance, ",", item, "")))
            return false;
    return add_condition(instance, element);
}

static bool read_count(Instance *instance, const Element *element)
{
    if (!needs_child(instance->model, element, "values", &(Slice){0}) ||
        !fill_list(instance, element) || !fill_extra(instance, element, "values"))
        return false;
    Slice items = bytes_text(&instance->list);
    const Slice values = with_commas(&instance->extra);
    instance->predicate.count = 0;
    for (Slice item = take_word(&items); item.length > 0; item = take_word(&items))
        if (!add_text(instance, ",in(", item, ",") || !add_text(instance, "set(", values, "))"))
            return false;
    return add_condition(instance, element);
}

/* Clauses. */

/* "x" or "not(x)", for a variable with just the values 0 and 1. */
static bool parse_literal(const Builder *builder, Slice item, Variable *v, bool *is_negated)
{
    *is_negated = item.start[item.length - 1] == ')' && take_prefix(&item, "not(");
    item.length -= *is_negated;
    return names_find(&builder->names, item, v) && !builder_has_symbols(builder, *v) &&
           builder_domain_size(builder, *v) == 2 && builder_labels(builder, *v)[0] == 0 &&
           builder_labels(builder, *v)[1] == 1;
}

/* A <clause> of 0/1 variables is added as a clause and not as a table, so that the algorithms for
 * SAT can run on a file of them. */
static bool read_clause(Instance *instance, const Element *element)
{
    Model *const model = instance->model;
    Variable v = 0;
    bool is_negated = false;
    if (!fill_list(instance, element))
        return false;
    for (Slice rest = bytes_text(&instance->list), item; (item = take_word(&rest)).length > 0;)
        if (!parse_literal(model->builder, item, &v, &is_negated))
            return PREDICATE(model, slice_of("or("), with_commas(&instance->list), slice_of(")"));
    if (instance->list.count == 0)
        return FAIL(model->error, "the constraint has no variable");
    if (model->is_counting)
        return model_spend(model, WORK_CONSTRAINTS, 1);
    for (Slice rest = bytes_text(&instance->list), item; (item = take_word(&rest)).length > 0;)
        if (!parse_literal(model->builder, item, &v, &is_negated) ||
            !builder_literal(model->builder, v, is_negated))
            return false;
    return builder_end_clause(model->builder);
}

bool read_constraint(Instance *instance, const Element *element)
{
    static const struct {
        const char *name, *children;
        bool (*read)(Instance *instance, const Element *element);
    } kinds[] = {
        {"intension", "function", read_intension},
        {"extension", "list|supports|conflicts", read_extension},
        {"instantiation", "list|values", read_instantiation},
        {"allDifferent", "list|matrix|except", read_all_different},
        {"allEqual", "list", read_all_equal},
        {"ordered", "list|lengths|operator", read_ordered},
        {"sum", "list|coeffs|condition", read_sum},
        {"count", "list|values|condition", read_count},
        {"clause", "list", read_clause},
    };
    for (size_t k = 0; k < LENGTH(kinds); k++)
        if (xml_is(element, kinds[k].name))
            return model_check_attributes(instance->model, element, CONSTRAINT_ATTRIBUTES) &&
                   check_children(instance->model, element, kinds[k].children) &&
                   kinds[k].read(instance, element);
    return model_refuse(instance->model, element);
}
