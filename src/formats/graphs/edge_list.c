/* A list of edges: two vertices on each line, by name or by number, and perhaps a weight.
 * edge_reading.c finds out which cells are the vertices, and this file makes the graph of them. */
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

#include "base/accents.h"
#include "formats/graphs/colouring.h"
#include "formats/graphs/edge_columns.h"
#include "formats/graphs/edge_lookalikes.h"
#include "formats/graphs/edge_reading.h"

typedef struct {
    Colouring *graph;
    Reader *reader;
    EdgeTable table;
    bool is_two_sided;       /* each column numbers its vertices separately */
    VECTOR(int64_t) numbers; /* of the vertices, ascending; empty if any has a name */

    /* Used only when the vertices have names. */
    Names spellings; /* by vertex, with accents decomposed */
    Names lower_cased, unpunctuated;
    Bytes spelling, name; /* scratch */
    bool has_told_of_spaces;
} List;

static int compare_numbers(const void *a, const void *b)
{
    return (*(const int64_t *)a > *(const int64_t *)b) -
           (*(const int64_t *)a < *(const int64_t *)b);
}

static bool list_numbers(List *list)
{
    const EdgeTable *const table = &list->table;
    if (list->is_two_sided || !has_numbered_vertices(table))
        return true;
    if (!VECTOR_RESERVE(&list->numbers, 2 * table->rows.count))
        return out_of_memory(list->reader->builder.error);
    int64_t *const numbers = list->numbers.items;
    size_t count = 0;
    FOR_EDGE_ROWS (row, table) {
        numbers[count++] = vertex_number(end_at(table, row, 0));
        numbers[count++] = vertex_number(end_at(table, row, 1));
    }
    qsort(numbers, count, sizeof *numbers, compare_numbers);
    for (size_t k = 0; k < count; k++)
        if (k == 0 || numbers[k] != numbers[k - 1])
            numbers[list->numbers.count++] = numbers[k];
    return true;
}

/* For --format counted. The first row says how many vertices there are, so `numbers` becomes the
 * whole range, from 0 or from 1, including vertices that are in no edge. */
static bool fill_in_numbers(List *list)
{
    const EdgeRow *const top = list->table.rows.items;
    const int64_t count = vertex_number(column_at(&list->table, top, 0));
    const int64_t edges = vertex_number(column_at(&list->table, top, 1));
    const int64_t listed = (int64_t)list->table.rows.count - 1;
    const int64_t first = list->numbers.count == 0 || list->numbers.items[0] > 0;
    list->reader->line = top->line;
    if (listed > 0 && list->numbers.count == 0)
        return READ_FAIL(list->reader, "with counts, the vertices must be numbers");
    if (count > MAX_VARIABLES)
        return builder_grow_to(&list->reader->builder, count, list->graph->colours);
    if (listed > 0 && list->numbers.items[list->numbers.count - 1] >= first + count)
        return READ_FAIL(list->reader, "the edges use more than %" PRId64 " vertices", count);
    if (edges != listed && (edges > listed || 2 * edges != listed))
        reader_note(list->reader, list->reader->line,
                    phrase("this counts %" PRId64 " edges, but the file has %" PRId64
                           "; all are used",
                           edges, listed));
    list->numbers.count = 0;
    for (int64_t number = first; number < first + count; number++)
        if (!VECTOR_PUSH(&list->numbers, number))
            return out_of_memory(list->reader->builder.error);
    return true;
}

/* Each vertex is named by its number in the file. If the numbers are exactly 1 to N, no names are
 * needed. */
static bool add_numbered_vertices(List *list)
{
    Builder *const builder = &list->reader->builder;
    const int64_t count = (int64_t)list->numbers.count;
    if (count == 0)
        return true;
    const int64_t lowest = list->numbers.items[0];
    const int64_t highest = list->numbers.items[count - 1];
    if (lowest == 1 && highest == count)
        return builder_grow_to(builder, count, list->graph->colours);
    if (highest - MIN(lowest, 1) + 1 > count)
        reader_note(list->reader, 1,
                    phrase("some numbers up to %" PRId64
                           " are in no edge, so the graph has only %" PRId64 " vertices",
                           highest, count));
    for (int64_t k = 0; k < count; k++)
        if (!builder_named(builder, slice_of(phrase("%" PRId64, list->numbers.items[k]).text),
                           list->graph->colours, &(Variable){0}))
            return false;
    return true;
}

/* Adds the name to the set, and says whether it was there already. */
static bool is_repeated(Names *set, Slice name)
{
    const uint32_t before = names_count(set);
    uint32_t number = before;
    return names_intern(set, name, &number) && number < before;
}

/* The name without final full stops or single quotation marks. A number is put in its usual
 * spelling, so 07 becomes 7, and `number` holds that text. */
static Slice unpunctuated(Slice name, Phrase *number)
{
    while (name.length > 1 && name.start[name.length - 1] == '.')
        name.length--;
    if (name.length > 2 && name.start[0] == '\'' && name.start[name.length - 1] == '\'')
        name = (Slice){name.start + 1, name.length - 2};
    if (vertex_number(name) == NOT_A_NUMBER)
        return name;
    *number = phrase("%" PRId64, vertex_number(name));
    return slice_of(number->text);
}

/* Warns of a name that is probably a mistake. For example, "Rome" and "rome" are two vertices,
 * which is rarely meant. "A" and "a" often are meant as two, so single letters get no warning. */
static void warn_of_new_name(List *list, Slice cell)
{
    Reader *const reader = list->reader;
    Phrase number;
    if (is_repeated(&list->unpunctuated, unpunctuated(bytes_text(&list->spelling), &number)))
        reader_note(reader, reader->line,
                    phrase("'%.*s' differs from another vertex only in its punctuation or zeros, "
                           "and is read as a second vertex",
                           QUOTED(cell)));
    for (size_t k = 0; k < list->spelling.count; k++)
        list->spelling.items[k] = lower_case(list->spelling.items[k]);
    if (is_repeated(&list->lower_cased, bytes_text(&list->spelling)) && cell.length > 1)
        reader_note(reader, reader->line,
                    phrase("'%.*s' differs from another vertex only in case", QUOTED(cell)));
    if (slice_is(cell, "NA") || slice_is_among(cell, "n/a|nan|null|none"))
        reader_note(reader, reader->line,
                    phrase("'%.*s' is read as a vertex, and not as a missing one", QUOTED(cell)));
    if (slice_contains(cell, " ") && !is_tuple(cell) && !list->has_told_of_spaces) {
        reader_note(reader, reader->line,
                    phrase("'%.*s' is one vertex; spaces in names become _", QUOTED(cell)));
        list->has_told_of_spaces = true;
    }
}

/* Sets `list->name` to the vertex's name. A tuple loses its spaces, so "(0, 1)" becomes "(0,1)". In
 * a two-sided list, "left" or "right" goes in front. False when memory runs out. */
static bool write_name(List *list, Slice cell, size_t end)
{
    const char *const side = !list->is_two_sided ? "" : end == 0 ? "left" : "right";
    const bool drops_spaces = is_tuple(cell);
    list->name.count = 0;
    bool fits = bytes_add_string(&list->name, side);
    for (size_t k = 0; fits && k < cell.length; k++)
        fits =
            (drops_spaces && cell.start[k] == ' ') || bytes_append(&list->name, cell.start + k, 1);
    return fits;
}

static bool find_named_vertex(List *list, Slice cell, size_t end, Variable *v)
{
    Reader *const reader = list->reader;
    uint32_t number = 0;
    list->spelling.count = 0;
    if (!write_name(list, cell, end) ||
        !append_decomposed(&list->spelling, bytes_text(&list->name)) ||
        !names_intern(&list->spellings, bytes_text(&list->spelling), &number))
        return out_of_memory(reader->builder.error);
    *v = number;
    if (number < builder_variable_count(&reader->builder))
        return true;
    warn_of_new_name(list, cell);
    for (size_t k = 0; k < list->name.count; k++) /* a variable's name has no spaces */
        list->name.items[k] = (char)(list->name.items[k] == ' ' ? '_' : list->name.items[k]);
    return builder_named(&reader->builder, bytes_text(&list->name), list->graph->colours, v) &&
           (*v == number ||
            READ_FAIL(reader, "'%.*s' differs from another vertex only by a space or _",
                      QUOTED(cell)));
}

static bool find_vertex(List *list, const EdgeRow *row, size_t end, Variable *v)
{
    const Slice cell = end_at(&list->table, row, end);
    if (list->numbers.count == 0)
        return find_named_vertex(list, cell, end, v);
    const int64_t number = vertex_number(cell);
    const int64_t *const found =
        bsearch(&number, list->numbers.items, list->numbers.count, sizeof *found, compare_numbers);
    *v = (Variable)(found - list->numbers.items);
    return true;
}

static bool has_weight(const EdgeTable *table, const EdgeRow *row)
{
    for (size_t k = 0; table->has_heading && k < row->width; k++)
        if (is_measure_name(column_at(table, &table->rows.items[table->first_edge - 1], k)))
            return true;
    return !table->has_heading && row->width > 2;
}

static Phrase describe(const List *list)
{
    const EdgeTable *const table = &list->table;
    Phrase text = phrase("a list of edges");
    if (table->has_heading) {
        const EdgeRow *const heading = &table->rows.items[table->first_edge - 1];
        phrase_add(&text, " in the columns '%.*s' and '%.*s'", QUOTED(end_at(table, heading, 0)),
                   QUOTED(end_at(table, heading, 1)));
    }
    phrase_add(&text, "%s", list->is_two_sided ? " between two sides, left and right" : "");
    return text;
}

static bool read_list(List *list)
{
    Reader *const reader = list->reader;
    const EdgeTable *const table = &list->table;
    if (!choose_edge_reading(&list->table, reader) || !list_numbers(list) ||
        (reader->options.format == FORMAT_COUNTED && !fill_in_numbers(list)) ||
        !add_numbered_vertices(list))
        return false;
    list->graph->weight_line = table->weight_line;
    FOR_EDGE_ROWS (row, table) {
        Variable u = 0;
        Variable v = 0;
        reader->line = row->line;
        if (row == table->rows.items + table->first_edge && has_weight(table, row))
            colouring_ignore_weight(list->graph);
        if (!find_vertex(list, row, 0, &u) || !find_vertex(list, row, 1, &v) ||
            !colouring_add_edge(list->graph, u, v))
            return false;
    }
    reader->guess = describe(list);
    return true;
}

bool read_edge_list(Colouring *graph)
{
    List list = {.graph = graph,
                 .reader = graph->reader,
                 .is_two_sided = slice_is(konect_kind(graph->reader->text), "bip")};
    const bool done = read_list(&list);
    edge_table_free(&list.table);
    free(list.numbers.items);
    names_free(&list.spellings);
    names_free(&list.lower_cased);
    names_free(&list.unpunctuated);
    free(list.spelling.items);
    free(list.name.items);
    return done;
}
