#include "formats/xcsp/model.h"

#include <stdlib.h>
#include <string.h>

#include "base/choices.h"

void model_free(Model *model)
{
    free(model->scope.items);
    expression_free(&model->expression);
    free(model->tuples.items);
    free(model->labels.items);
    free(model->sizes.items);
    free(model->text.items);
}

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
    for (const char *const *pair = element->attributes; *pair; pair += 2)
        if (!choice_find(known, slice_of(*pair), &(unsigned){0}))
            return FAIL(model->error, "the attribute '%.*s' of <%s> is not supported",
                        QUOTED(slice_of(*pair)), element->name);
    return true;
}

bool model_can_afford(Model *model, Work kind, double amount)
{
    static const struct {
        double most;
        const char *unit;
    } limits[] = {
        [WORK_TUPLES] = {1e8, "tuples"},
        [WORK_TEXT] = {2e8, "bytes of text"},
        [WORK_CONSTRAINTS] = {1e7, "constraints"},
    };
    return !model->is_counting || model->work[kind] + amount <= limits[kind].most ||
           FAIL(model->error, "the constraints so far expand past the limit of %.0f %s in all",
                limits[kind].most, limits[kind].unit);
}

bool model_spend(Model *model, Work kind, double amount)
{
    if (!model_can_afford(model, kind, amount))
        return false;
    model->work[kind] += amount;
    return may_go_on_at(model->builder->machine, model->spendings++, model->error);
}

bool model_append(Model *model, Bytes *text, Slice part)
{
    return model_spend(model, WORK_TEXT, (double)part.length) &&
           (bytes_add(text, part) || out_of_memory(model->error));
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

static bool too_many_values(Model *model)
{
    return FAIL(model->error, "this domain is over the limit of %d values", MAX_DOMAIN);
}

/* Sorts the labels and drops repeats. */
static bool tidy_labels(Model *model, Label *labels, size_t *count)
{
    bool ascends = true;
    for (size_t k = 1; k < *count; k++)
        ascends &= labels[k - 1] < labels[k];
    if (!model_spend(model, WORK_TUPLES, (double)*count * (ascends ? 0.1 : 1)))
        return false;
    if (!ascends)
        qsort(labels, *count, sizeof *labels, compare_labels);
    size_t distinct = 0;
    for (size_t k = 0; k < *count; k++)
        if (distinct == 0 || labels[k] != labels[distinct - 1])
            labels[distinct++] = labels[k];
    *count = distinct;
    return true;
}

bool model_symbolic_domain(Model *model, Slice text, Domain *domain)
{
    Label labels[MAX_DOMAIN];
    size_t count = 0;
    if (!model_spend(model, WORK_TEXT, (double)text.length))
        return false;
    for (Slice word = take_word(&text); word.length > 0; word = take_word(&text)) {
        if (count == MAX_DOMAIN)
            return too_many_values(model);
        if (!builder_symbol(model->builder, word, &labels[count++]))
            return false;
    }
    return tidy_labels(model, labels, &count) &&
           builder_symbolic_domain(model->builder, labels, count, domain);
}

bool model_domain(Model *model, Slice text, Domain *domain)
{
    Label labels[MAX_DOMAIN];
    size_t count = 0;
    if (!model_spend(model, WORK_TUPLES, (double)text.length / 8))
        return false;
    for (Slice word = take_word(&text); word.length > 0; word = take_word(&text)) {
        int64_t low = 0;
        int64_t high = 0;
        if (!parse_range(word, &low, &high) || low > high || low < INT32_MIN || high > INT32_MAX)
            return FAIL(model->error,
                        "'%.*s' is not a 32-bit integer or a range of them; only finite integer "
                        "domains are supported",
                        QUOTED(word));
        if (high - low >= (int64_t)(MAX_DOMAIN - count))
            return too_many_values(model);
        while (low <= high)
            labels[count++] = (Label)low++;
    }
    return tidy_labels(model, labels, &count) &&
           builder_domain(model->builder, labels, count, domain);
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
