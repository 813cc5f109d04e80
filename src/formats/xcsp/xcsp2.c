/* XCSP 1.0 to 2.1: named domains, relations and predicates, and constraints that refer to them. */
#include <stdlib.h>

#include "formats/xcsp/model.h"

typedef struct {
    Model *model;
    Names domain_names, rule_names;
    VECTOR(Domain) domains;
    VECTOR(Element) rules; /* relations and predicates */
    Bytes text;
} Instance;

static bool add_name(Model *model, Names *names, const Element *element)
{
    Slice name = {0};
    uint32_t number = 0;
    if (!model_attribute(model, element, "name", &name))
        return false;
    if (names_find(names, name, &number))
        return FAIL(model->error, "the name '%.*s' is given twice", QUOTED(name));
    return names_intern(names, name, &number) || out_of_memory(model->error);
}

static bool read_domain(Instance *instance, const Element *element)
{
    const char *const values = xml_attribute(element, "values"); /* version 1.0 */
    Domain domain = 0;
    if (element->first_child)
        return model_refuse(instance->model, element->first_child);
    return add_name(instance->model, &instance->domain_names, element) &&
           model_domain(instance->model, values ? slice_of(values) : element->text, &domain) &&
           (VECTOR_PUSH(&instance->domains, domain) || out_of_memory(instance->model->error));
}

static bool read_variable(Instance *instance, const Element *element)
{
    Model *const model = instance->model;
    Slice name = {0};
    Slice domain = {0};
    uint32_t number = 0;
    if (!model_attribute(model, element, "name", &name) ||
        !model_attribute(model, element, "domain", &domain))
        return false;
    if (!names_find(&instance->domain_names, domain, &number))
        return FAIL(model->error, "'%.*s' is not a declared domain", QUOTED(domain));
    return model_declare(model, name, instance->domains.items[number]);
}

static bool read_rule(Instance *instance, const Element *element)
{
    return add_name(instance->model, &instance->rule_names, element) &&
           (VECTOR_PUSH(&instance->rules, *element) || out_of_memory(instance->model->error));
}

static bool apply_relation(Model *model, const Element *relation)
{
    static const char *const kinds[] = {
        [TUPLES_ALLOWED] = "supports", [TUPLES_FORBIDDEN] = "conflicts"};
    if (relation->first_child)
        return model_refuse(model, relation->first_child);
    const char *const semantics = xml_attribute(relation, "semantics");
    for (Polarity polarity = TUPLES_ALLOWED; polarity <= TUPLES_FORBIDDEN; polarity++) {
        const char *const listed = xml_attribute(relation, kinds[polarity]); /* version 1.0 */
        if (listed || (semantics && slice_is(slice_of(semantics), kinds[polarity])))
            return model_relation(model, listed ? slice_of(listed) : relation->text, polarity);
    }
    model_enter(model, relation);
    return FAIL(model->error,
                "a relation with semantics '%.*s' is not supported, only supports and conflicts",
                QUOTED(slice_of(semantics ? semantics : "")));
}

/* If `atom` is a formal parameter, as X1 is in "int X0 int X1", returns the actual parameter in the
 * same position. Otherwise returns `atom`. */
static Slice actual_for(Slice atom, Slice formals, Slice actuals)
{
    while (take_word(&formals).length > 0) {
        const Slice actual = take_word(&actuals);
        if (slices_equal(take_word(&formals), atom))
            return actual;
    }
    return atom;
}

static bool apply_predicate(Instance *instance, const Element *predicate, Slice actuals)
{
    Model *const model = instance->model;
    const Element *const formals = xml_child(predicate, "parameters");
    const Element *const expression = xml_child(predicate, "expression");
    const Element *const functional = expression ? xml_child(expression, "functional") : NULL;
    if (!functional && expression && expression->first_child)
        return model_refuse(model, expression->first_child);
    if (!formals || !functional)
        return FAIL(model->error,
                    "the predicate on line %zu needs <parameters> and a <functional> <expression>",
                    predicate->line);
    if (count_words(formals->text) != 2 * count_words(actuals))
        return FAIL(model->error, "the predicate takes %zu parameters, but is given %zu",
                    count_words(formals->text) / 2, count_words(actuals));

    instance->text.count = 0;
    if (!model_spend(model, WORK_TUPLES, (double)functional->text.length / 64))
        return false;
    for (Slice rest = functional->text; rest.length > 0;) {
        Slice part = take_atom(&rest);
        if (part.length == 0 && rest.length > 0) {
            part = (Slice){rest.start, 1};
            rest = slice_skip(rest, 1);
        } else if (!slice_starts_with(rest, "(")) {
            part = actual_for(part, formals->text, actuals);
        }
        if (!model_spend(model, WORK_TUPLES,
                         (double)(formals->text.length + actuals.length) / 64) ||
            !model_append(model, &instance->text, part) ||
            !model_append(model, &instance->text, slice_of(" ")))
            return false;
    }
    return model_predicate(
        model, (Slice){instance->text.items ? instance->text.items : "", instance->text.count});
}

static bool apply_global(Model *model, Slice name, const Element *parameters, Slice scope)
{
    if (!slice_is_any_case(name, "allDifferent"))
        return FAIL(model->error,
                    "the global constraint '%.*s' is not supported, only allDifferent",
                    QUOTED(name));
    if (parameters && xml_child(parameters, "list"))
        parameters = xml_child(parameters, "list");
    if (parameters && parameters->first_child)
        return model_refuse(model, parameters->first_child);
    Slice list = parameters && parameters->text.length > 0 ? parameters->text : scope;
    if (take_prefix(&list, "[") && list.length > 0 && list.start[list.length - 1] == ']')
        list.length--;
    return model_all_different(model, list, slice_of(""));
}

static bool read_constraint(Instance *instance, const Element *element)
{
    Model *const model = instance->model;
    Slice scope = {0};
    Slice reference = {0};
    if (!model_attribute(model, element, "scope", &scope) || !model_scope(model, scope) ||
        !model_attribute(model, element,
                         xml_attribute(element, "relation") ? "relation" : "reference", &reference))
        return false;
    const Element *const parameters = xml_child(element, "parameters");
    if (take_prefix(&reference, "global:"))
        return apply_global(model, reference, parameters, scope);

    uint32_t number = 0;
    if (!names_find(&instance->rule_names, reference, &number))
        return FAIL(model->error, "'%.*s' is not a declared relation or predicate",
                    QUOTED(reference));
    const Element *const rule = &instance->rules.items[number];
    if (xml_is(rule, "relation"))
        return apply_relation(model, rule);
    return apply_predicate(instance, rule, parameters ? parameters->text : scope);
}

typedef struct {
    const char *list, *item;
    bool (*read)(Instance *instance, const Element *element);
} Section;

static const Section sections[] = {
    {"domains", "domain", read_domain},
    {"variables", "variable", read_variable},
    {"relations", "relation", read_rule},
    {"predicates", "predicate", read_rule},
    {"constraints", "constraint", read_constraint},
};

static bool read_section(Instance *instance, const Element *root, const Section *section)
{
    FOR_CHILDREN (list, root)
        for (const Element *item = xml_is(list, section->list) ? list->first_child : NULL; item;
             item = item->next)
            if (!(xml_is(item, section->item) ? section->read(instance, item)
                                              : model_refuse(instance->model, item)))
                return false;
    return true;
}

static bool read_sections(Instance *instance, const Element *root)
{
    FOR_CHILDREN (list, root) {
        bool known = xml_is(list, "presentation");
        for (size_t k = 0; k < LENGTH(sections); k++)
            known |= xml_is(list, sections[k].list);
        if (!known)
            return model_refuse(instance->model, list);
    }
    for (size_t k = 0; k < LENGTH(sections); k++)
        if (!read_section(instance, root, &sections[k]))
            return false;
    instance->model->is_counting = false;
    return read_section(instance, root, &sections[LENGTH(sections) - 1]);
}

bool read_xcsp2(Model *model, const Element *instance)
{
    Instance state = {.model = model};
    const bool done = read_sections(&state, instance);
    names_free(&state.domain_names);
    names_free(&state.rule_names);
    free(state.domains.items);
    free(state.rules.items);
    free(state.text.items);
    return done;
}
