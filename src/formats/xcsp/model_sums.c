/* A sum with too many tuples to try them all, such as SEND + MORE = MONEY with its 10⁸.
 *
 * The sum may still allow few tuples, or forbid few, and a depth-first search lists those few. It
 * prunes a branch as soon as the least and the most that the remaining variables can add show that
 * the branch has no such tuple.
 *
 * For a plain sum, whose parts have one variable each, the search keeps a running total. Any other
 * expression is evaluated again at each branch, by interval arithmetic. */
#include <stdlib.h>
#include <string.h>

#include "formats/xcsp/model.h"

#define LARGEST_PART 1000000000000000 /* so that a thousand of them cannot overflow */

/* One variable's part in the total. */
typedef struct {
    uint32_t column, size;
    int64_t *adds;       /* by value: how much the total exceeds that with the first value */
    int64_t least, most; /* of `adds`; order_parts then adds those of all later parts */
    double tuples;       /* of this part and all after it */
} Part;

typedef struct {
    Model *model;
    bool is_plain_sum;
    Bounds bounds;      /* of a plain sum */
    LabelRanges ranges; /* for any other */
    uint32_t width;
    Part *parts; /* with a last one that adds nothing */
    int64_t first_total;
    bool seeks_allowed;
    double found;
    double branch_cost;    /* in tuples, for the limit on work */
    Value *tuple, *listed; /* while only counting, `listed` is NULL */
} Search;

static bool total_at(const Model *model, const int64_t *labels, int64_t *total)
{
    return expression_total(&model->expression, labels, total) && *total > -LARGEST_PART &&
           *total < LARGEST_PART;
}

/* Finds each part's `adds` by changing one variable at a time. False if some total is undefined or
 * huge. */
static bool measure_parts(Search *search, int64_t *labels)
{
    const Model *const model = search->model;
    const Variable *const scope = model->expression.scope.items;
    for (uint32_t k = 0; k < search->width; k++)
        labels[k] = builder_labels(model->builder, scope[k])[0];
    if (!total_at(model, labels, &search->first_total))
        return false;
    for (uint32_t k = 0; k < search->width; k++) {
        Part *const part = &search->parts[k];
        for (uint32_t x = part->size; x-- > 0;) {
            labels[k] = builder_labels(model->builder, scope[k])[x];
            if (!total_at(model, labels, &part->adds[x]))
                return false;
            part->adds[x] -= search->first_total;
            part->least = MIN(part->least, part->adds[x]);
            part->most = MAX(part->most, part->adds[x]);
        }
    }
    return true;
}

/* For an expression that is not a plain sum. Sets each part's `most` to how often its variable
 * appears, so that frequent variables are tried first. For example, in a count of the x that equal
 * y, nothing is known until y has a value. */
static void count_mentions(Search *search)
{
    const Expression *const expression = &search->model->expression;
    for (size_t k = 0; k < expression->terms.count; k++)
        if (expression->terms.items[k].column > 0)
            search->parts[expression->terms.items[k].column - 1].most++;
}

static int widest_first(const void *a, const void *b)
{
    const Part *const first = a;
    const Part *const second = b;
    const int64_t difference = (second->most - second->least) - (first->most - first->least);
    return difference != 0 ? (difference > 0) - (difference < 0)
                           : (int)first->column - (int)second->column;
}

/* Parts with the widest range go first, since they let the search prune soonest. */
static void order_parts(Search *search)
{
    Part *const parts = search->parts;
    qsort(parts, search->width, sizeof *parts, widest_first);
    parts[search->width].tuples = 1;
    for (uint32_t k = search->width; k-- > 0;) {
        parts[k].least += parts[k + 1].least;
        parts[k].most += parts[k + 1].most;
        parts[k].tuples = smaller(parts[k].size * parts[k + 1].tuples, 1e18);
    }
}

/* Narrows the part's variable to one value, or with NO_VALUE opens it to all. */
static void set_range(Search *search, const Part *part, Value x)
{
    const Model *const model = search->model;
    const Label *const labels =
        builder_labels(model->builder, model->expression.scope.items[part->column]);
    search->tuple[part->column] = x;
    search->ranges.low[part->column] = labels[x == NO_VALUE ? 0 : x];
    search->ranges.high[part->column] = labels[x == NO_VALUE ? part->size - 1 : x];
}

/* Does the expression hold, or fail, for all tuples that start with the values chosen for the first
 * `depth` parts? */
static Certainty branch_certainty(const Search *search, uint32_t depth, int64_t total)
{
    const Expression *const expression = &search->model->expression;
    const Part *const part = &search->parts[depth];
    const Bounds bounds = search->bounds;
    if (!search->is_plain_sum && depth < search->width)
        return expression_certainty(expression, &search->ranges);
    if (!search->is_plain_sum) {
        const Truth truth = expression_holds(expression, search->ranges.low);
        return truth == TRUTH_OVERFLOW ? UNDECIDED
               : truth == TRUTH_YES    ? SURELY_HOLDS
                                       : SURELY_FAILS;
    }
    if (total + part->least >= bounds.low && total + part->most <= bounds.high)
        return bounds.holds_inside ? SURELY_HOLDS : SURELY_FAILS;
    if (total + part->most < bounds.low || total + part->least > bounds.high)
        return bounds.holds_inside ? SURELY_FAILS : SURELY_HOLDS;
    return UNDECIDED;
}

/* Counts or lists the wanted tuples in this branch. `known` is UNDECIDED unless a branch above has
 * decided the expression already. */
static bool descend(Search *search, uint32_t depth, int64_t total, Certainty known)
{
    const Part *const part = &search->parts[depth];
    const Certainty certainty = known == UNDECIDED ? branch_certainty(search, depth, total) : known;
    if (certainty == (search->seeks_allowed ? SURELY_FAILS : SURELY_HOLDS))
        return true;
    if (depth == search->width && certainty == UNDECIDED)
        return FAIL(search->model->error, "the expression overflows 64-bit integers");
    if (depth == search->width || (certainty != UNDECIDED && !search->listed)) {
        if (search->listed)
            memcpy(search->listed + (size_t)search->found * search->width, search->tuple,
                   search->width * sizeof(Value));
        search->found += part->tuples;
        return true;
    }
    if (!model_spend(search->model, WORK_TUPLES, part->size * search->branch_cost))
        return false;
    for (uint32_t x = 0; x < part->size && search->found <= MAX_TABLE_TUPLES; x++) {
        set_range(search, part, (Value)x);
        if (!descend(search, depth + 1, total + part->adds[x], certainty))
            return false;
    }
    set_range(search, part, NO_VALUE);
    return true;
}

static bool search_for(Search *search, bool allowed)
{
    search->seeks_allowed = allowed;
    search->found = 0;
    return descend(search, 0, search->first_total, UNDECIDED);
}

static bool add_table(Search *search, Pool *pool)
{
    Model *const model = search->model;
    if (model->is_counting)
        return model_spend(model, WORK_TUPLES, search->found * search->width / 2);
    search->listed = POOL_SCRATCH(pool, Value, (size_t)search->found * search->width);
    if (!search->listed)
        return out_of_memory(model->error);
    const Table table = {search->seeks_allowed ? TUPLES_ALLOWED : TUPLES_FORBIDDEN,
                         (uint32_t)search->found, search->listed};
    return search_for(search, search->seeks_allowed) &&
           builder_table(model->builder, model->expression.scope.items, search->width, table);
}

static bool search_and_add(Search *search, Pool *pool, bool *is_taken)
{
    Model *const model = search->model;
    search->ranges = (LabelRanges){POOL_SCRATCH(pool, int64_t, search->width),
                                   POOL_SCRATCH(pool, int64_t, search->width)};
    search->tuple = POOL_SCRATCH(pool, Value, search->width);
    search->parts = POOL_SCRATCH(pool, Part, search->width + 1);
    double values = 0;
    for (uint32_t k = 0; search->parts && k < search->width; k++) {
        const uint32_t size = builder_domain_size(model->builder, model->expression.scope.items[k]);
        search->parts[k] =
            (Part){.column = k, .size = size, .adds = POOL_SCRATCH(pool, int64_t, size)};
        values += size;
    }
    if (pool->failed || !search->parts)
        return out_of_memory(model->error);
    const double cost = larger(1, expression_cost(&model->expression) / TERMS_PER_TUPLE);
    if (!model_spend(model, WORK_TUPLES, values * cost))
        return false;
    if (search->is_plain_sum && !measure_parts(search, search->ranges.low))
        return true;
    if (!search->is_plain_sum)
        count_mentions(search);
    search->branch_cost = search->is_plain_sum ? 0.25 : cost;
    order_parts(search);
    for (uint32_t k = 0; k < search->width; k++)
        set_range(search, &search->parts[k], NO_VALUE);
    /* The tuples whose totals lie within a sum's bounds are tried first. */
    const bool first = !search->is_plain_sum || search->bounds.holds_inside;
    if (!search_for(search, first) ||
        (search->found > MAX_TABLE_TUPLES && !search_for(search, !first)))
        return false;
    *is_taken = search->found <= MAX_TABLE_TUPLES;
    return !*is_taken || add_table(search, pool);
}

bool model_large_sum(Model *model, bool *is_taken)
{
    Search search = {.model = model, .width = (uint32_t)model->expression.scope.count};
    Pool pool = {0};
    *is_taken = false;
    search.is_plain_sum = expression_bounds_a_sum(&model->expression, &search.bounds);
    const bool done = search_and_add(&search, &pool, is_taken);
    pool_free(&pool);
    return done;
}
