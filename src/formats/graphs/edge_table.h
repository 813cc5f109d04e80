/* The lines of a list of edges, split into cells in one of the possible ways. */
#ifndef FORMATS_GRAPHS_EDGE_TABLE_H
#define FORMATS_GRAPHS_EDGE_TABLE_H

#include "formats/io/reader.h"

typedef enum {
    BY_SEMICOLON,
    BY_TAB,
    BY_COMMA,
    BY_SPACE,
    BY_JOINER,  /* "a--b", "a-b 4" or "a: b" */
    BY_ANY_SIGN /* only tried to find out whether a line has a second reading */
} Separator;

typedef struct {
    Separator separator;
    bool cuts_inside_names; /* a comment may start with no space before it, as in "1 2#first" */
} EdgeLayout;

typedef struct {
    Slice text;
    bool is_quoted;
} EdgeCell;

typedef struct {
    Slice text; /* without its comment */
    size_t line, first_cell, width;
} EdgeRow;

/* Comments and blank lines have no row. */
typedef struct {
    EdgeLayout layout;
    VECTOR(EdgeRow) rows;
    VECTOR(EdgeCell) cells;
    size_t split_count; /* rows that have two cells or more */
    size_t weight_line; /* the first line with a weight in networkx's {attributes}, or 0 */

    /* Which cells are vertices. edge_columns.c finds that out. */
    size_t first_edge; /* the rows before it are a title, a heading or the counts */
    bool has_heading;
    size_t ends[2]; /* the two columns that hold an edge's vertices */
} EdgeTable;

enum { MOST_TITLE_ROWS = 5, NOT_A_NUMBER = -1 };

#define FOR_EDGE_ROWS(row, table)                                                                  \
    for (const EdgeRow *(row) = (table)->rows.items + (table)->first_edge;                         \
         (row) < (table)->rows.items + (table)->rows.count; (row)++)

/* Splits the reader's text into rows and cells. It stops early at a row of one cell that is too far
 * down to be a title, since the layout is then wrong. False only when memory runs out or the
 * loading is cancelled. Free the table in any case. */
bool edge_table_split(EdgeTable *table, const Reader *reader, EdgeLayout layout);
void edge_table_free(EdgeTable *table);

/* Takes a cell, and the separator after it, off the line. */
EdgeCell take_edge_cell(Slice *line, Separator separator);

/* The text of a cell; empty where the row has none. */
Slice column_at(const EdgeTable *table, const EdgeRow *row, size_t column);

static inline Slice end_at(const EdgeTable *table, const EdgeRow *row, size_t end)
{
    return column_at(table, row, table->ends[end]);
}

bool cell_is_number(Slice cell);
/* A whole number from 0, or NOT_A_NUMBER. */
int64_t vertex_number(Slice cell);
bool has_numbered_vertices(const EdgeTable *table);
/* "(0, 1)", as networkx names the vertices of a grid. */
bool is_tuple(Slice cell);
/* Does some value stand in both columns? If memory runs out, an overlap may be missed. */
bool columns_overlap(const EdgeTable *table, size_t first, size_t second);

#endif
