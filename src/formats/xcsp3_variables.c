#include "formats/xcsp3_variables.h"

#include <stdio.h>
#include <stdlib.h>

#define NO_DOMAIN UINT32_MAX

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
        if (!model_spend(model, 20) ||
            (names_find(&model->builder->names, name, &v) && !append_item(model, out, name)))
            return false;
    } while (next_cell(&cells));
    return true;
}

bool expand_list(Declarations *declarations, Slice list, Bytes *out)
{
    if (!model_append(declarations->model, out, slice_of("")))
        return false;
    for (Slice item = take_item(&list); item.length > 0; item = take_item(&list)) {
        const bool is_shorthand = !slice_contains(item, "(") &&
                                  (slice_contains(item, "[]") ||
                                   (slice_contains(item, "..") && slice_contains(item, "[")));
        if (!(is_shorthand ? expand_cells(declarations, item, out)
                           : append_item(declarations->model, out, item)))
            return false;
    }
    return true;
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
    return model_spend(model, cells);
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
        !model_domain(model, element->text, &domain))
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
            if (!model_spend(model, 1))
                return false;
        } while (next_cell(&cells));
    }
    return true;
}

static bool declare_cells(Declarations *declarations, Cells cells, Domain *domains, size_t count)
{
    Model *const model = declarations->model;
    const Element *const element = cells.array->element;
    Domain common = NO_DOMAIN;
    if (!element->first_child && !model_domain(model, element->text, &common))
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
    if (type && !slice_is(slice_of(type), "integer"))
        return FAIL(model->error, "variables of type %.*s are not supported, only integer ones",
                    QUOTED(slice_of(type)));
    const char *const twin = xml_attribute(element, "as");
    if (twin && !names_find(&declarations->ids, slice_of(twin), &number))
        return FAIL(model->error, "as=\"%.*s\" names nothing declared so far",
                    QUOTED(slice_of(twin)));
    if (twin)
        array.element = declarations->arrays.items[number].element;
    if (names_find(&declarations->ids, id, &number))
        return FAIL(model->error, "'%.*s' is declared twice", QUOTED(id));

    Domain *const domains = calloc(count, sizeof *domains);
    const bool done = ((domains && VECTOR_PUSH(&declarations->arrays, array) &&
                        names_intern(&declarations->ids, id, &number)) ||
                       out_of_memory(model->error)) &&
                      declare_cells(declarations, all_cells(id, &array), domains, count);
    free(domains);
    return done;
}

void declarations_free(Declarations *declarations)
{
    names_free(&declarations->ids);
    free(declarations->arrays.items);
}
