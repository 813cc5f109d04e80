/* A group or a slide is a template with %0, %1, … and %...; its arguments are put in as text, and
 * the result is read like any other constraint. */
#include "formats/xcsp/xcsp3.h"

/* One more than the highest %k in the text. */
static size_t numbered_parameters(Slice text)
{
    size_t count = 0;
    for (take_until(&text, '%'); text.length > 0; take_until(&text, '%')) {
        int64_t number = 0;
        if (parse_integer(take_digits(&text), &number))
            count = MAX(count, (size_t)number + 1);
    }
    return count;
}

size_t template_parameters(const Element *element)
{
    size_t count = numbered_parameters(element->text);
    FOR_CHILDREN (child, element)
        if (!xml_is(child, "supports") && !xml_is(child, "conflicts"))
            count = MAX(count, numbered_parameters(child->text));
    return count;
}

static bool append_argument(Instance *instance, size_t k)
{
    if (k >= instance->count)
        return FAIL(instance->model->error, "%%%zu has no argument to stand for", k);
    return model_append(
        instance->model, &instance->filled,
        instance->arguments.items[(instance->first + k) % instance->arguments.count]);
}

bool template_fill(Instance *instance, Slice text, const char *separator)
{
    Model *const model = instance->model;
    instance->filled.count = 0;
    while (slice_contains(text, "%")) {
        int64_t number = 0;
        if (!model_spend(model, WORK_TEXT, 2) ||
            !model_append(model, &instance->filled, take_until(&text, '%')))
            return false;
        if (take_prefix(&text, "...")) {
            for (size_t first = instance->numbered, k = first; k < instance->count; k++)
                if (!model_append(model, &instance->filled, slice_of(k > first ? separator : "")) ||
                    !append_argument(instance, k))
                    return false;
        } else if (!parse_integer(take_digits(&text), &number)) {
            return FAIL(model->error, "expected a number or ... after %%");
        } else if (!append_argument(instance, (size_t)number)) {
            return false;
        }
    }
    return model_append(model, &instance->filled, text);
}

bool template_fill_list(Instance *instance, Slice text, Bytes *list)
{
    list->count = 0;
    return template_fill(instance, text, " ") &&
           expand_list(&instance->declarations, bytes_text(&instance->filled), list);
}
