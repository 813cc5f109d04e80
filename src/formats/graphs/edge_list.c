/* A list of edges: two vertices on each line, by name or by number, and perhaps a weight.
 *
 * Nothing marks this format, and several others look like it: clauses, adjacency lists, a matrix,
 * a list with its counts on top. Whatever may be one of those is refused rather than guessed at. */
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

#include "formats/graphs/edge_rows.h"

typedef struct {
    Colouring *graph;
    Reader *reader;
    EdgeRows rows;
    size_t first; /* the first row that is an edge */
    bool has_index;
    VECTOR(int64_t) numbers; /* of the vertices, ascending; empty if any has a name */
    Names spellings;         /* of named vertices, as they stand in the file */
    Names lower_cased;
} List;

/* Telling edges from what only looks like them. */

#define FOR_ROWS(row, list, from)                                                                  \
    for (const EdgeRow *(row) = (list)->rows.items + (from);                                       \
         (row) < (list)->rows.items + (list)->rows.count; (row)++)

static bool is_numbered(const EdgeRow *row)
{
    return row->numbers[0] != NOT_A_NUMBER && row->numbers[1] != NOT_A_NUMBER;
}

static bool refuse_row(const List *list, const EdgeRow *row, const char *fault)
{
    list->reader->line = row->line;
    return READ_FAIL(
        list->reader, "%s; a graph's list of edges has two vertices on each line%s", fault,
        list->reader->options.format == FORMAT_AUTO ? ". If this is no graph, leave out --colors"
                                                    : "");
}

static bool is_usual_heading(const EdgeRow *row)
{
    static const char *const names = "source|target|from|to|src|dst|dest|destination|node1|node2|"
                                     "node_1|node_2|id_1|id_2|vertex1|vertex2";
    return slice_is_among(row->ends[0], names) && slice_is_among(row->ends[1], names);
}

/* Both of its names stand in no later row. */
static bool stands_apart(const List *list, const EdgeRow *top)
{
    FOR_ROWS (row, list, top + 1 - list->rows.items)
        for (size_t k = 0; k < 4; k++)
            if (slices_equal(row->ends[k / 2], top->ends[k % 2]))
                return false;
    return true;
}

static void drop_title(List *list)
{
    enum { MOST_TITLE_ROWS = 5 };
    EdgeRow *const rows = list->rows.items;
    for (size_t k = 1; k < MIN(list->rows.count, MOST_TITLE_ROWS + 1); k++)
        if (rows[k].separator != ' ' && is_usual_heading(&rows[k]) &&
            stands_apart(list, &rows[k])) {
            reader_note(
                list->reader, rows[k].line,
                phrase("what stands above these names of the columns is taken for a title"));
            memmove(rows, rows + k, (list->rows.count -= k) * sizeof *rows);
            return;
        }
}

/* The first row names the columns if it has their usual names, or the only names in the file. */
static void find_heading(List *list)
{
    const EdgeRow *const top = list->rows.items;
    const bool is_apart = top->width >= 2 && !cell_is_number(top->ends[0]) &&
                          !cell_is_number(top->ends[1]) && stands_apart(list, top);
    const bool is_usual = is_apart && is_usual_heading(top);
    bool has_only_names = is_apart && list->rows.count > 1;
    FOR_ROWS (row, list, 1)
        has_only_names &= is_numbered(row);
    list->first = list->has_index || is_usual || has_only_names;
    if (list->has_index || is_usual || !is_apart)
        return;
    if (has_only_names)
        reader_note(list->reader, top->line, phrase("this line is taken for the columns' names"));
    else if (top->separator != ' ')
        reader_note(
            list->reader, top->line,
            phrase("this line is taken for an edge; if it names the columns, put # before it"));
}

static bool check_ends(const List *list, const EdgeRow *row)
{
    if (row->width < 2 || row->ends[0].length == 0 || row->ends[1].length == 0)
        return refuse_row(list, row,
                          row == list->rows.items && row->numbers[0] != NOT_A_NUMBER
                              ? "this may be a count, which needs a # before it"
                              : "this line does not have two vertices");
    for (size_t k = 0; k < 2; k++) {
        const Slice end = row->ends[k];
        const bool is_formula = strchr("~!-|&(", end.start[0]) || slice_starts_with(end, "¬");
        const bool has_numbers = count_words(end) > 1 && cell_is_number(first_word(end));
        if (is_formula || has_numbers)
            return refuse_row(list, row, phrase("'%.*s' is no vertex", QUOTED(end)).text);
    }
    return true;
}

static bool check_rows(const List *list)
{
    const EdgeRow *const top = list->rows.items + list->first;
    const bool has_heading = list->first > 0 && list->reader->options.format != FORMAT_COUNTED;
    bool may_be_clauses = true;
    bool may_be_matrix = top->width == 3 && list->rows.count == 3;
    FOR_ROWS (row, list, list->first) {
        if (!check_ends(list, row))
            return false;
        if (is_space(row->separator) != is_space(top->separator))
            return refuse_row(list, top,
                              phrase("this line is not separated as line %zu is", row->line).text);
        if (has_heading && row->width > list->rows.items->width)
            return refuse_row(list, row,
                              "this line is longer than the heading, as if the rows were numbered");
        /* Further columns are safe to pass over only when a heading has named them. */
        if (row->width > 2 && !has_heading && (row->width > 3 || !cell_is_number(row->third)))
            return refuse_row(list, row, "this line has more than two vertices and a weight");
        if (row->width != top->width && !has_heading)
            return refuse_row(
                list, row,
                phrase("this line and line %zu differ in length, as those of an adjacency list do",
                       top->line)
                    .text);
        may_be_clauses &= slice_is(row->third, "0") && !has_heading;
        may_be_matrix &= is_numbered(row) && MAX(row->numbers[0], row->numbers[1]) <= 1;
        list->reader->line = row->line;
        if (cell_is_number(row->third))
            colouring_ignore_weight(list->graph);
    }
    if (list->reader->options.format != FORMAT_AUTO || !(may_be_clauses || may_be_matrix))
        return true;
    return refuse_row(list, top,
                      may_be_matrix ? "this looks like an adjacency matrix"
                                    : "every line ends in 0, as clauses do");
}

/* Is the first row "VERTICES EDGES"? It may be if the others' vertices are no more than that, and
 * either their number agrees, once or twice over, or it is too large to be a vertex. */
static bool may_be_counts(const List *list)
{
    const EdgeRow *const top = list->rows.items;
    const int64_t edges = (int64_t)list->rows.count - 1;
    int64_t lowest = INT64_MAX;
    int64_t highest = 0;
    if (edges == 0 || top->width != 2 || !is_numbered(top))
        return false;
    FOR_ROWS (row, list, 1) {
        if (!is_numbered(row))
            return top->numbers[1] == edges;
        lowest = MIN(lowest, MIN(row->numbers[0], row->numbers[1]));
        highest = MAX(highest, MAX(row->numbers[0], row->numbers[1]));
    }
    const int64_t n = top->numbers[0];
    const int64_t m = top->numbers[1];
    return highest + (lowest == 0) <= n &&
           (m == edges || (m <= edges && 2 * m == edges) || m - 1 > n);
}

static bool read_first_row(List *list)
{
    Reader *const reader = list->reader;
    const EdgeRow *const top = list->rows.items;
    reader->line = top->line;
    if (reader->options.format == FORMAT_COUNTED) {
        list->first = 1;
        return (top->width == 2 && is_numbered(top)) ||
               READ_FAIL(reader, "expected two counts: of the vertices, and of the edges");
    }
    if (reader->options.format != FORMAT_EDGES && may_be_counts(list))
        return READ_FAIL(
            reader,
            "'%.*s %.*s' may count the vertices and the edges, or be an edge; say which "
            "with --format counted or --format edges",
            QUOTED(top->ends[0]), QUOTED(top->ends[1]));
    drop_title(list);
    find_heading(list);
    return true;
}

/* Making the vertices. */

static int compare_numbers(const void *a, const void *b)
{
    return (*(const int64_t *)a > *(const int64_t *)b) -
           (*(const int64_t *)a < *(const int64_t *)b);
}

static bool list_numbers(List *list)
{
    FOR_ROWS (row, list, list->first)
        if (!is_numbered(row))
            return true;
    if (!VECTOR_RESERVE(&list->numbers, 2 * list->rows.count))
        return out_of_memory(list->reader->builder.error);
    int64_t *const numbers = list->numbers.items;
    size_t count = 0;
    FOR_ROWS (row, list, list->first) {
        numbers[count++] = row->numbers[0];
        numbers[count++] = row->numbers[1];
    }
    qsort(numbers, count, sizeof *numbers, compare_numbers);
    for (size_t k = 0; k < count; k++)
        if (k == 0 || numbers[k] != numbers[k - 1])
            numbers[list->numbers.count++] = numbers[k];
    return true;
}

/* The counts say which vertices there are, so those without an edge are among them. */
static bool fill_in_numbers(List *list)
{
    const int64_t count = list->rows.items->numbers[0];
    const int64_t edges = list->rows.items->numbers[1];
    const int64_t listed = (int64_t)list->rows.count - 1;
    const int64_t first = list->numbers.count == 0 || list->numbers.items[0] > 0;
    list->reader->line = list->rows.items->line;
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

/* Vertices keep the file's numbers: as their names, unless those are just 1 to N. */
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

/* "Rome" and "rome" are two vertices, which is rarely meant. "A" and "a" often are. */
static bool note_other_case(List *list, Slice spelling)
{
    Phrase lower = phrase("%.*s", QUOTED(spelling));
    for (char *letter = lower.text; *letter; letter++)
        *letter = lower_case(*letter);
    if (spelling.length > 1 && lower.length == spelling.length &&
        names_find(&list->lower_cased, slice_of(lower.text), &(uint32_t){0}))
        reader_note(list->reader, list->reader->line,
                    phrase("'%.*s' differs from another vertex only in case", QUOTED(spelling)));
    return names_intern(&list->lower_cased, slice_of(lower.text), &(uint32_t){0});
}

/* A variable's name has no spaces, so they become underscores. */
static bool add_named_vertex(List *list, Slice spelling, Variable *v)
{
    Reader *const reader = list->reader;
    char name[MAX_NAME_BYTES + 1];
    const size_t length = MIN(spelling.length, sizeof name);
    for (size_t k = 0; k < length; k++)
        name[k] = (char)(spelling.start[k] == ' ' ? '_' : spelling.start[k]);
    const bool is_changed = memcmp(name, spelling.start, length) != 0;
    if (is_changed && reader->notes->count == 0)
        reader_note(reader, reader->line,
                    phrase("'%.*s' is one vertex; spaces in names become _", QUOTED(spelling)));
    if (!note_other_case(list, spelling))
        return out_of_memory(reader->builder.error);
    uint32_t number = 0;
    return builder_named(&reader->builder, (Slice){name, length}, list->graph->colours, v) &&
           (names_intern(&list->spellings, spelling, &number) ||
            out_of_memory(reader->builder.error)) &&
           (*v == number ||
            READ_FAIL(reader, "'%.*s' differs from another vertex only by a space or _",
                      QUOTED(spelling)));
}

static bool find_vertex(List *list, const EdgeRow *row, size_t end, Variable *v)
{
    if (list->numbers.count == 0)
        return names_find(&list->spellings, row->ends[end], v) ||
               add_named_vertex(list, row->ends[end], v);
    const int64_t *const found = bsearch(&row->numbers[end], list->numbers.items,
                                         list->numbers.count, sizeof *found, compare_numbers);
    *v = (Variable)(found - list->numbers.items);
    return true;
}

static bool read_list(List *list)
{
    const bool is_counted = list->reader->options.format == FORMAT_COUNTED;
    if (!read_edge_rows(list->graph, &list->rows, &list->has_index) ||
        (list->rows.count > 0 && !read_first_row(list)))
        return false;
    const bool has_edges = list->rows.count > list->first;
    if (!has_edges && (!is_counted || list->rows.count == 0))
        return READ_FAIL(list->reader, "there is no edge");
    if ((has_edges && !check_rows(list)) || !list_numbers(list) ||
        (is_counted && !fill_in_numbers(list)) || !add_numbered_vertices(list))
        return false;
    FOR_ROWS (row, list, list->first) {
        Variable u = 0;
        Variable v = 0;
        list->reader->line = row->line;
        if (!find_vertex(list, row, 0, &u) || !find_vertex(list, row, 1, &v) ||
            !colouring_add_edge(list->graph, u, v))
            return false;
    }
    return true;
}

bool read_edge_list(Colouring *graph)
{
    List list = {.graph = graph, .reader = graph->reader};
    const bool done = read_list(&list);
    free(list.rows.items);
    free(list.numbers.items);
    names_free(&list.spellings);
    names_free(&list.lower_cased);
    return done;
}
