#include "formats/xcsp/xcsp.h"

#include "formats/xcsp/model.h"

static bool read_instance(Model *model, const Element *root)
{
    model_enter(model, root);
    if (!xml_is(root, "instance"))
        return FAIL(model->error, "this XML is not XCSP: its root is <%.*s>, not <instance>",
                    QUOTED(slice_of(root->name)));
    const char *const format = xml_attribute(root, "format");
    const Element *const presentation = xml_child(root, "presentation");
    const char *const type = xml_attribute(presentation ? presentation : root, "type");
    if (type && !slice_is_any_case(slice_of(type), "CSP"))
        return FAIL(model->error,
                    "instances of type %.*s are not supported, only satisfaction (CSP)",
                    QUOTED(slice_of(type)));
    if (!xml_child(root, "variables"))
        return FAIL(model->error, "the instance has no <variables>");
    const bool is_third = (format && slice_starts_with(slice_of(format), "XCSP3")) ||
                          !(presentation || xml_child(root, "domains"));
    return is_third ? read_xcsp3(model, root) : read_xcsp2(model, root);
}

bool read_xcsp(Reader *reader)
{
    Pool pool = {0};
    Model model = {.reader = reader,
                   .builder = &reader->builder,
                   .error = reader->builder.error,
                   .is_counting = true};
    const Element *const root = xml_parse(reader, &pool);
    const bool done = root && read_instance(&model, root);
    model_free(&model);
    pool_free(&pool);
    return done;
}
