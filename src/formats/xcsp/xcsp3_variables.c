#include "formats/xcsp/xcsp3_variables.h"

#include <stdio.h>
#include <stdlib.h>

#define NO_DOMAIN UINT32_MAX

enum { ITEM_WORK = 20 }; /* making an item of a list takes as long as copying this many bytes */

/* Some cells of an array, and the one that a loop over them has reached. */
typedef struct {
    Slice id;
    const Array *array;
    uint32_t low[MAX_DIMENSIONS], high[MAX_DIMENSIONS], at[MAX_DIMENSIONS];
} Cells;

static Cells all_cells(Slice id, const Array *array)
{
    Cells cells = {.id = id, .array = array};
    for (uint32_t d = 0; d < array->dimensions; d++)
        cells.high[d] = array->sizes[d] - 1;
    return cells;
}

static bool next_cell(Cells *cells)
{
    for (uint32_t d = cells->array->dimensions; d-- > 0;) {
        if (cells->at[d]++ < cells->high[d])
            return true;
        cells->at[d] = cells->low[d];
    }
    return false;
}

static size_t cell_number(const Cells *cells)
{
    size_t number = 0;
    for (uint32_t d = 0; d < cells->array->dimensions; d++)
        number = number * cells->array->sizes[d] + cells->at[d];
    return number;
}

typedef char CellName[MAX_NAME_BYTES + 16 * MAX_DIMENSIONS];

static Slice cell_name(const Cells *cells, CellName name)
{
    size_t length =
        (size_t)snprintf(name, sizeof(CellName), "%.*s",
                         (int)MIN(cells->id.length, MAX_NAME_BYTES + 1), cells->id.start);
    for (uint32_t d = 0; d < cells->array->dimensions; d++)
        length += (size_t)snprintf(name + length, sizeof(CellName) - length, "[%u]", cells->at[d]);
    return (Slice){name, length};
}

static bool parse_cells(Declarations *declarations, Slice word, Cells *cells)
{
    Slice rest = word;
    const Slice id = take_until(&rest, '[');
    uint32_t number = 0;
    if (!names_find(&declarations->ids, id, &number))
        return FAIL(declarations->model->error, "'%.*s' is not a declared array", QUOTED(id));
    *cells = all_cells(id, &declarations->arrays.items[number]);
    bool fits = word.start[word.length - 1] == ']' && cells->array->dimensions > 0;
    for (uint32_t d = 0; fits && d < cells->array->dimensions; d++) {
        int64_t low = 0;
        int64_t high = cells->high[d];
        fits = d == 0 || take_prefix(&rest, "[");
        const Slice index = take_until(&rest, ']');
        fits = fits && (index.length == 0 || parse_range(index, &low, &high)) && low >= 0 &&
               low <= high && high <= cells->high[d];
        cells->at[d] = cells->low[d] = (uint32_t)low;
        cells->high[d] = (uint32_t)high;
    }
    return (fits && rest.length == 0) ||
           FAIL(declarations->model->error, "'%.*s' does not fit the size of its array",
                QUOTED(word));
}

/* An item of a list; spaces inside an expression's brackets do not end it. */
static Slice take_item(Slice *list)
{
    Slice item = take_word(list);
    int64_t open = 0;
    for (size_t k = 0; k < item.length; k++) {
        open += (item.start[k] == '(') - (item.start[k] == ')');
        if (k + 1 == item.length && open > 0) {
            const Slice more = take_word(list);
            item.length =
                more.length > 0 ? (size_t)(more.start - item.start) + more.length : item.length;
        }
    }
    return item;
}

static bool append_item(Model *model, Bytes *out, Slice item)
{
    for (Slice part = take_word(&item); part.length > 0; part = take_word(&item))
        if (!model_append(model, out, part))
            return false;
    return model_append(model, out, slice_of(" "));
}

static bool expand_cells(Declarations *declarations, Slice item, Bytes *out)
{
    Model *const model = declarations->model;
    Cells cells;
    if (!parse_cells(declarations, item, &cells))
        return false;
    do {
        CellName buffer;
        const Slice name = cell_name(&cells, buffer);
        Variable v = 0;
        /* A cell that was given no domain is no variable, and shorthand passes over it. */
        if (!model_spend(model, WORK_TEXT, ITEM_WORK) ||
            (names_find(&model->builder->names, name, &v) && !append_item(model, out, name)))
            return false;
    } while (next_cell(&cells));
    return true;
}

/* "7x3" is 7, three times. No name starts as a number does. */
static bool is_repeat(Slice item, Slice *value, int64_t *times)
{
    *value = take_until(&item, 'x');
    return item.length > 0 && is_digit(item.start[0]) && parse_integer(item, times) &&
           (slice_is(*value, "*") || parse_integer(*value, &(int64_t){0}));
}

static bool expand_item(Declarations *declarations, Slice item, Bytes *out)
{
    Model *const model = declarations->model;
    Slice value = {0};
    int64_t times = 0;
    if (is_repeat(item, &value, &times) &&
        !names_find(&model->builder->names, item, &(Variable){0})) {
        bool done = model_spend(model, WORK_TEXT, (double)times * ITEM_WORK);
        for (; done && times > 0; times--)
            done = append_item(model, out, value);
        return done;
    }
    const bool is_shorthand =
        !slice_contains(item, "(") &&
        (slice_contains(item, "[]") || (slice_contains(item, "..") && slice_contains(item, "[")));
    return is_shorthand ? expand_cells(declarations, item, out) : append_item(model, out, item);
}

bool expand_list(Declarations *declarations, Slice list, Bytes *out)
{
    if (!model_append(declarations->model, out, slice_of("")))
        return false;
    for (Slice item = take_item(&list); item.length > 0; item = take_item(&list))
        if (!expand_item(declarations, item, out))
            return false;
    return true;
}

bool matrix_shape(Declarations *declarations, Slice item, size_t *rows, size_t *columns)
{
    Cells cells;
    uint32_t spanned = 0;
    *rows = *columns = 1;
    if (!parse_cells(declarations, item, &cells))
        return false;
    for (uint32_t d = 0; d < cells.array->dimensions; d++)
        if (cells.high[d] > cells.low[d])
            *(spanned++ == 0 ? rows : columns) = cells.high[d] - cells.low[d] + 1;
    return spanned <= 2 || FAIL(declarations->model->error,
                                "'%.*s' has more than a matrix's two dimensions", QUOTED(item));
}

static bool read_size(Model *model, const Element *element, Array *array, size_t *count)
{
    Slice size = {0};
    double cells = 1;
    if (xml_is(element, "array") && !model_attribute(model, element, "size", &size))
        return false;
    while (size.length > 0 || (xml_is(element, "array") && array->dimensions == 0)) {
        int64_t length = 0;
        if (!take_prefix(&size, "[") || !parse_integer(take_until(&size, ']'), &length) ||
            length < 1)
            return FAIL(model->error, "an array's size must read like [3][4]");
        if (array->dimensions == MAX_DIMENSIONS)
            return FAIL(model->error, "the array is over the limit of %d dimensions",
                        MAX_DIMENSIONS);
        cells *= (double)length;
        if (cells + builder_variable_count(model->builder) > MAX_VARIABLES)
            return FAIL(model->error, "this array passes the limit of %d variables", MAX_VARIABLES);
        array->sizes[array->dimensions++] = (uint32_t)length;
    }
    *count = (size_t)cells;
    return model_spend(model, WORK_TUPLES, cells);
}

static bool read_values(Model *model, const Array *array, Slice text, Domain *domain)
{
    const char *const type = xml_attribute(array->element, "type");
    const bool is_symbolic = type && slice_is(slice_of(type), "symbolic");
    return (is_symbolic ? model_symbolic_domain : model_domain)(model, text, domain);
}

/* A <domain> may have an id, by which a later one says that it is the same. */
static bool read_domain(Declarations *declarations, const Element *element, const Array *array,
                        Domain *domain)
{
    Model *const model = declarations->model;
    const char *const twin = xml_attribute(element, "as");
    const char *const id = xml_attribute(element, "id");
    uint32_t number = 0;
    if (twin && !names_find(&declarations->domain_ids, slice_of(twin), &number))
        return FAIL(model->error, "as=\"%.*s\" names no <domain> declared so far",
                    QUOTED(slice_of(twin)));
    if (twin)
        *domain = declarations->domains.items[number];
    else if (!read_values(model, array, element->text, domain))
        return false;
    if (!id)
        return true;
    if (names_find(&declarations->domain_ids, slice_of(id), &number))
        return declarations->domains.items[number] == *domain ||
               FAIL(model->error, "'%.*s' is declared twice", QUOTED(slice_of(id)));
    return (VECTOR_PUSH(&declarations->domains, *domain) &&
            names_intern(&declarations->domain_ids, slice_of(id), &number)) ||
           out_of_memory(model->error);
}

/* <domain for="x[0..2] x[7]"> or <domain for="others">. */
static bool read_domain_for(Declarations *declarations, const Element *element, const Array *array,
                            Domain *domains, size_t count)
{
    Model *const model = declarations->model;
    Slice targets = {0};
    Domain domain = 0;
    if (!xml_is(element, "domain"))
        return model_refuse(model, element);
    if (!model_attribute(model, element, "for", &targets) ||
        !read_domain(declarations, element, array, &domain))
        return false;
    for (Slice word = take_word(&targets); word.length > 0; word = take_word(&targets)) {
        const bool others = slice_is(word, "others");
        Cells cells = all_cells(word, array);
        if (!others && !parse_cells(declarations, word, &cells))
            return false;
        if (cells.array->element != array->element)
            return FAIL(model->error, "'%.*s' is not part of this array", QUOTED(word));
        do {
            const size_t number = cell_number(&cells);
            if (number < count && (!others || domains[number] == NO_DOMAIN))
                domains[number] = domain;
            if (!model_spend(model, WORK_TUPLES, 1))
                return false;
        } while (next_cell(&cells));
    }
    return true;
}

/* `common` is the domain that `as` has named, or NO_DOMAIN. */
static bool declare_cells(Declarations *declarations, Cells cells, Domain common, Domain *domains,
                          size_t count)
{
    Model *const model = declarations->model;
    const Element *const element = cells.array->element;
    if (common == NO_DOMAIN && !element->first_child &&
        !read_values(model, cells.array, element->text, &common))
        return false;
    for (size_t k = 0; k < count; k++)
        domains[k] = common;
    FOR_CHILDREN (child, element)
        if (!read_domain_for(declarations, child, cells.array, domains, count))
            return false;
    do {
        CellName name;
        const Domain domain = domains[cell_number(&cells)];
        if (domain != NO_DOMAIN && !model_declare(model, cell_name(&cells, name), domain))
            return false;
    } while (next_cell(&cells));
    return true;
}

bool declare(Declarations *declarations, const Element *element)
{
    Model *const model = declarations->model;
    Array array = {.element = element};
    Slice id = {0};
    size_t count = 1;
    uint32_t number = 0;
    if (!xml_is(element, "var") && !xml_is(element, "array"))
        return model_refuse(model, element);
    if (!model_attribute(model, element, "id", &id) ||
        !model_check_attributes(model, element, "id|class|note|type|as|size") ||
        !read_size(model, element, &array, &count))
        return false;
    const char *const type = xml_attribute(element, "type");
    if (type && !slice_is(slice_of(type), "integer") && !slice_is(slice_of(type), "symbolic"))
        return FAIL(model->error,
                    "variables of type %.*s are not supported, only integer and symbolic ones",
                    QUOTED(slice_of(type)));
    const char *const twin = xml_attribute(element, "as");
    Domain common = NO_DOMAIN;
    if (twin && names_find(&declarations->ids, slice_of(twin), &number))
        array.element = declarations->arrays.items[number].element;
    else if (twin && names_find(&declarations->domain_ids, slice_of(twin), &number))
        common = declarations->domains.items[number];
    else if (twin)
        return FAIL(model->error, "as=\"%.*s\" names nothing declared so far",
                    QUOTED(slice_of(twin)));
    if (names_find(&declarations->ids, id, &number))
        return FAIL(model->error, "'%.*s' is declared twice", QUOTED(id));

    Domain *const domains = calloc(count, sizeof *domains);
    const bool done = ((domains && VECTOR_PUSH(&declarations->arrays, array) &&
                        names_intern(&declarations->ids, id, &number)) ||
                       out_of_memory(model->error)) &&
                      declare_cells(declarations, all_cells(id, &array), common, domains, count);
    free(domains);
    return done;
}

void declarations_free(Declarations *declarations)
{
    names_free(&declarations->ids);
    free(declarations->arrays.items);
    names_free(&declarations->domain_ids);
    free(declarations->domains.items);
}
