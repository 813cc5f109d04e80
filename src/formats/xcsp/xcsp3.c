/* XCSP3's sections, blocks, groups and slides. */
#include "formats/xcsp/xcsp3.h"

#include <stdlib.h>

static bool read_arguments(Instance *instance, const Element *element)
{
    model_enter(instance->model, element);
    instance->argument_text.count = instance->arguments.count = 0;
    if (!expand_list(&instance->declarations, element->text, &instance->argument_text))
        return false;
    Slice rest = bytes_text(&instance->argument_text);
    for (Slice word = take_word(&rest); word.length > 0; word = take_word(&rest))
        if (!VECTOR_PUSH(&instance->arguments, word))
            return out_of_memory(instance->model->error);
    instance->first = 0;
    instance->count = instance->arguments.count;
    return true;
}

static bool read_group(Instance *instance, const Element *group)
{
    const Element *const template = group->first_child;
    instance->numbered = template ? template_parameters(template) : 0;
    for (const Element *args = template ? template->next : NULL; args; args = args->next) {
        if (!xml_is(args, "args"))
            return model_refuse(instance->model, args);
        if (!read_arguments(instance, args) || !read_constraint(instance, template))
            return false;
    }
    return (template && template->next) ||
           FAIL(instance->model->error, "<group> needs a constraint, and then <args>");
}

static bool read_count(Model *model, const Element *element, const char *name, size_t *count)
{
    const char *const text = xml_attribute(element, name);
    int64_t value = (int64_t)*count;
    if ((text && !parse_integer(slice_of(text), &value)) || value < 1 || value > MAX_VARIABLES)
        return FAIL(model->error, "'%s' must be a positive whole number", name);
    *count = (size_t)value;
    return true;
}

static bool read_slide(Instance *instance, const Element *slide)
{
    Model *const model = instance->model;
    const Element *const list = slide->first_child;
    if (!list || !xml_is(list, "list") || !list->next || list->next->next)
        return FAIL(model->error, "<slide> is supported with one <list> and one constraint");
    size_t offset = 1;
    instance->numbered = template_parameters(list->next);
    size_t width = MAX(instance->numbered, 1);
    if (!read_count(model, list, "offset", &offset) ||
        !read_count(model, list, "collect", &width) || !read_arguments(instance, list))
        return false;

    const char *const circular = xml_attribute(slide, "circular");
    const size_t reach = circular && slice_is(slice_of(circular), "true") ? 1 : width;
    instance->count = width;
    for (; instance->first + reach <= instance->arguments.count; instance->first += offset)
        if (!read_constraint(instance, list->next))
            return false;
    return true;
}

static bool read_block(Instance *instance, const Element *block)
{
    FOR_CHILDREN (element, block) {
        bool (*const read)(Instance *, const Element *) = xml_is(element, "block")   ? read_block
                                                          : xml_is(element, "group") ? read_group
                                                          : xml_is(element, "slide") ? read_slide
                                                                                     : NULL;
        model_enter(instance->model, element);
        instance->count = 0;
        if (!(read ? model_check_attributes(instance->model, element, CONSTRAINT_ATTRIBUTES) &&
                         read(instance, element)
                   : read_constraint(instance, element)))
            return false;
    }
    return true;
}

static bool read_constraints(Instance *instance, const Element *root)
{
    FOR_CHILDREN (section, root)
        if (xml_is(section, "constraints") && !read_block(instance, section))
            return false;
    return true;
}

static bool read_sections(Instance *instance, const Element *root)
{
    FOR_CHILDREN (section, root) {
        /* Annotations are advice to a solver, and do not change the problem. */
        if (!xml_is(section, "variables") && !xml_is(section, "constraints") &&
            !xml_is(section, "annotations"))
            return model_refuse(instance->model, section);
        for (const Element *item = xml_is(section, "variables") ? section->first_child : NULL; item;
             item = item->next)
            if (!declare(&instance->declarations, item))
                return false;
    }
    if (!read_constraints(instance, root))
        return false;
    instance->model->is_counting = false;
    return read_constraints(instance, root);
}

bool read_xcsp3(Model *model, const Element *instance)
{
    Instance state = {.model = model, .declarations = {.model = model}};
    const bool done = read_sections(&state, instance);
    declarations_free(&state.declarations);
    free(state.argument_text.items);
    free(state.arguments.items);
    free(state.filled.items);
    free(state.list.items);
    free(state.extra.items);
    free(state.predicate.items);
    free(state.cells.items);
    return done;
}
