/* The core of XCSP3. A group or a slide is a template with %0, %1, … and %...; its arguments are
 * put in as text, and the result is read like any other constraint. */
#include <stdlib.h>

#include "base/options.h"
#include "formats/xcsp3_variables.h"

/* Reification and relaxation are attributes too, and would change what a constraint means. */
#define CONSTRAINT_ATTRIBUTES "id|class|note|circular"

typedef struct {
    Model *model;
    Declarations declarations;
    Bytes argument_text;
    VECTOR(Slice) arguments; /* into argument_text */
    size_t first, count;     /* the arguments in force, which wrap around */
    Bytes filled, list;
} Instance;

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

static size_t template_parameters(const Element *element)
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

/* Leaves the text in `filled`, with the arguments in place of the parameters. */
static bool fill(Instance *instance, const Element *constraint, Slice text, const char *separator)
{
    Model *const model = instance->model;
    instance->filled.count = 0;
    while (slice_contains(text, "%")) {
        int64_t number = 0;
        if (!model_append(model, &instance->filled, take_until(&text, '%')))
            return false;
        if (take_prefix(&text, "...")) {
            for (size_t first = template_parameters(constraint), k = first; k < instance->count;
                 k++)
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

/* Leaves the items in `list`. */
static bool fill_list(Instance *instance, const Element *constraint, Slice text)
{
    instance->list.count = 0;
    return fill(instance, constraint, text, " ") &&
           expand_list(&instance->declarations, bytes_text(&instance->filled), &instance->list);
}

/* Refuses any child but one of each of these. */
static bool check_children(Model *model, const Element *element, const char *names)
{
    FOR_CHILDREN (child, element) {
        unsigned ignored = 0;
        if (!choice_find(names, slice_of(child->name), &ignored) || xml_attribute(child, "as"))
            return model_refuse(model, child);
        if (xml_child(element, child->name) != child)
            return FAIL(model->error, "<%s> with more than one <%s> is not supported",
                        element->name, child->name);
    }
    return true;
}

/* The text of a constraint that may or may not wrap it in one child. */
static Slice body_of(const Element *element)
{
    return element->first_child ? element->first_child->text : element->text;
}

static bool read_intension(Instance *instance, const Element *element)
{
    return check_children(instance->model, element, "function") &&
           fill(instance, element, body_of(element), ",") &&
           model_predicate(instance->model, bytes_text(&instance->filled));
}

static bool read_all_different(Instance *instance, const Element *element)
{
    return check_children(instance->model, element, "list") &&
           fill_list(instance, element, body_of(element)) &&
           model_all_different(instance->model, bytes_text(&instance->list));
}

static bool read_extension(Instance *instance, const Element *element)
{
    Model *const model = instance->model;
    const Element *const list = xml_child(element, "list");
    const Element *const supports = xml_child(element, "supports");
    const Element *const conflicts = xml_child(element, "conflicts");
    if (!check_children(model, element, "list|supports|conflicts"))
        return false;
    if (!list || !supports == !conflicts)
        return FAIL(model->error,
                    "<extension> needs a <list>, and either <supports> or <conflicts>");
    return fill_list(instance, element, list->text) &&
           model_scope(model, bytes_text(&instance->list)) &&
           model_relation(model, supports ? supports->text : conflicts->text,
                          supports ? TUPLES_ALLOWED : TUPLES_FORBIDDEN);
}

static bool read_instantiation(Instance *instance, const Element *element)
{
    Model *const model = instance->model;
    const Element *const list = xml_child(element, "list");
    const Element *const values = xml_child(element, "values");
    if (!check_children(model, element, "list|values"))
        return false;
    if (!list || !values)
        return FAIL(model->error, "<instantiation> needs a <list> and <values>");
    if (!fill_list(instance, element, list->text) || !fill(instance, element, values->text, " "))
        return false;

    Slice names = bytes_text(&instance->list);
    Slice rest = bytes_text(&instance->filled);
    for (Slice word = take_word(&rest); word.length > 0; word = take_word(&rest)) {
        const Slice value = take_until(&word, 'x'); /* "0x3" is 0, three times */
        int64_t times = 1;
        if (word.length > 0 && !parse_integer(word, &times))
            return FAIL(model->error, "expected a count after '%.*sx'", QUOTED(value));
        for (; times > 0; times--) {
            const Slice name = take_word(&names);
            if (name.length == 0)
                return FAIL(model->error, "<instantiation> has more values than variables");
            if (!model_scope(model, name) || !model_relation(model, value, TUPLES_ALLOWED))
                return false;
        }
    }
    return take_word(&names).length == 0 ||
           FAIL(model->error, "<instantiation> has more variables than values");
}

static bool read_single(Instance *instance, const Element *element)
{
    static const struct {
        const char *name;
        bool (*read)(Instance *instance, const Element *element);
    } kinds[] = {
        {"intension", read_intension},
        {"extension", read_extension},
        {"allDifferent", read_all_different},
        {"instantiation", read_instantiation},
    };
    for (size_t k = 0; k < LENGTH(kinds); k++)
        if (xml_is(element, kinds[k].name))
            return model_check_attributes(instance->model, element, CONSTRAINT_ATTRIBUTES) &&
                   kinds[k].read(instance, element);
    return model_refuse(instance->model, element);
}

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
    for (const Element *args = template ? template->next : NULL; args; args = args->next) {
        if (!xml_is(args, "args"))
            return model_refuse(instance->model, args);
        if (!read_arguments(instance, args) || !read_single(instance, template))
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
    size_t width = MAX(template_parameters(list->next), 1);
    if (!read_count(model, list, "offset", &offset) ||
        !read_count(model, list, "collect", &width) || !read_arguments(instance, list))
        return false;

    const char *const circular = xml_attribute(slide, "circular");
    const size_t reach = circular && slice_is(slice_of(circular), "true") ? 1 : width;
    instance->count = width;
    for (; instance->first + reach <= instance->arguments.count; instance->first += offset)
        if (!read_single(instance, list->next))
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
                   : read_single(instance, element)))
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
        if (!xml_is(section, "variables") && !xml_is(section, "constraints"))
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
    return done;
}
