/* Every choice of a set for each of the other variables gives one set of supported values. The
 * choices are made column by column, carrying along the listed tuples that still fit. Sets that
 * keep the same tuples are merged and a branch ends as soon as its result is certain, so a sparse
 * table is cheap. */
#include "inference/kernels/survey_table.h"

#include <string.h>

#define MAX_MESSAGE_COST 3e5 /* tuple visits for one message */
enum { MAX_SURVEY_ARITY = 1000 };

typedef struct {
    const TableSurveys *surveys;
    const Table *table;
    Edge first;
    uint32_t width, own;
    ValueSet all; /* the receiver's whole domain */
    double *supported;
} Search;

/* One branch: sets are chosen for the columns before `column`. */
typedef struct {
    uint32_t column;
    const double *said; /* this column's survey */
    uint32_t rows;      /* this many of the first rows lie inside the chosen sets */
    double volume;      /* how many tuples lie inside them, listed or not */
    double probability;
} Branch;

static Value entry(const Search *search, uint32_t k, uint32_t column)
{
    return search->table->tuples[(size_t)search->surveys->rows[k] * search->width + column];
}

static ValueSet supported_set(const Search *search, const Branch *branch)
{
    uint32_t tally[MAX_SURVEY_DOMAIN] = {0};
    for (uint32_t k = 0; k < branch->rows; k++)
        tally[entry(search, k, search->own)]++;
    ValueSet set = 0;
    for (uint32_t x = 0; x < MAX_SURVEY_DOMAIN; x++)
        if (search->table->polarity == TUPLES_ALLOWED ? tally[x] > 0 : tally[x] < branch->volume)
            set |= 1U << x;
    return set & search->all;
}

/* Moves the rows whose entry lies in the set to the front, and counts them. */
static uint32_t keep_rows(const Search *search, const Branch *branch, ValueSet set)
{
    uint32_t *const rows = search->surveys->rows;
    uint32_t kept = 0;
    for (uint32_t k = 0; k < branch->rows; k++)
        if (set >> entry(search, k, branch->column) & 1) {
            const uint32_t row = rows[k];
            rows[k] = rows[kept];
            rows[kept++] = row;
        }
    return kept;
}

/* Merges the sets that keep the same rows: two sets differ only by the values that occur in the
 * remaining rows. Under a forbidden list, a set with any other value always leaves an allowed
 * tuple. It is counted with the empty set, which keeps no row either. */
static const double *merge_sets(const Search *search, const Branch *branch, uint32_t sets)
{
    const Problem *const problem = search->surveys->problem;
    double *const merged =
        search->surveys->merged + ((size_t)branch->column << problem->largest_domain);
    ValueSet present = 0;
    for (uint32_t k = 0; k < branch->rows; k++)
        present |= 1U << entry(search, k, branch->column);

    memset(merged, 0, sets * sizeof *merged);
    for (ValueSet set = 1; set < sets; set++) {
        const bool escapes = search->table->polarity == TUPLES_FORBIDDEN && (set & ~present) != 0;
        merged[escapes ? 0 : set & present] += branch->said[set];
    }
    return merged;
}

static void explore(const Search *search, Branch branch)
{
    const bool allows = search->table->polarity == TUPLES_ALLOWED;
    if (branch.rows == 0 || (!allows && branch.rows < branch.volume)) {
        search->supported[allows ? 0 : search->all] += branch.probability;
        return;
    }
    if (branch.column == search->own) {
        branch.said += search->all + 1;
        branch.column++;
    }
    if (branch.column == search->width) {
        search->supported[supported_set(search, &branch)] += branch.probability;
        return;
    }
    const uint32_t sets =
        set_count(search->surveys->problem,
                  variable_at(search->surveys->problem, search->first + branch.column));
    const double *const merged = merge_sets(search, &branch, sets);
    for (ValueSet set = 0; set < sets; set++)
        if (merged[set] > 0)
            explore(search,
                    (Branch){branch.column + 1, branch.said + sets, keep_rows(search, &branch, set),
                             branch.volume * set_size(set), branch.probability * merged[set]});
}

void table_survey(const TableSurveys *surveys, Incidence at, const double *said, double *supported)
{
    const Problem *const problem = surveys->problem;
    const Edge first = problem->first_edge[at.constraint];
    const uint32_t sets = set_count(problem, variable_at(problem, at.edge));
    const Search search = {
        .surveys = surveys,
        .table = &problem->table[at.constraint],
        .first = first,
        .width = arity(problem, at.constraint),
        .own = at.edge - first,
        .all = sets - 1,
        .supported = supported,
    };
    for (uint32_t row = 0; row < search.table->count; row++)
        surveys->rows[row] = row;
    memset(supported, 0, sets * sizeof *supported);
    explore(&search, (Branch){0, said, search.table->count, 1, 1});
}

void table_surveys_create(TableSurveys *surveys, const Problem *problem, Pool *pool)
{
    size_t rows = 0;
    size_t width = 0;
    for (Constraint c = 0; c < problem->constraint_count; c++)
        if (problem->kind[c] == KIND_TABLE) {
            rows = MAX(rows, problem->table[c].count);
            width = MAX(width, arity(problem, c));
        }
    *surveys = (TableSurveys){problem, POOL_SCRATCH(pool, uint32_t, rows),
                              POOL_SCRATCH(pool, double, width << problem->largest_domain)};
}

/* A bound on the branches of one message, times the rows that each may visit. */
static double message_cost(const Problem *problem, Constraint c)
{
    const Table *const table = &problem->table[c];
    double choices = 1;
    double fewest = MAX_SURVEY_SETS;
    FOR_EDGES (e, problem, c) {
        const double sets = set_count(problem, variable_at(problem, e)) - 1;
        choices *= sets;
        fewest = MIN(fewest, sets);
    }
    /* A second bound on the branches: a branch is determined by the column at which each row drops
     * out. */
    double dropouts = 1;
    for (uint32_t row = 0; row < table->count && dropouts < MAX_MESSAGE_COST; row++)
        dropouts *= table->count == 1 ? 1 : arity(problem, c);
    return MIN(choices / fewest, dropouts) * table->count;
}

bool surveys_are_affordable(const Problem *problem, Error *error)
{
    if (problem->largest_domain > MAX_SURVEY_DOMAIN)
        return FAIL(error,
                    "a survey has a number for every set of values, so domains can have at most %d "
                    "values, and here one has %u",
                    MAX_SURVEY_DOMAIN, problem->largest_domain);
    for (Constraint c = 0; c < problem->constraint_count; c++)
        if (problem->kind[c] == KIND_TABLE &&
            (arity(problem, c) > MAX_SURVEY_ARITY || message_cost(problem, c) > MAX_MESSAGE_COST))
            return FAIL(error,
                        "a survey goes through every choice of sets of values, and constraint %u "
                        "(%u variables, %u tuples) has too many",
                        c + 1, arity(problem, c), problem->table[c].count);
    return true;
}
