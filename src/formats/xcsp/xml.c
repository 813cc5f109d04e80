#include "formats/xcsp/xml.h"

#include <stdlib.h>
#include <string.h>

bool xml_is(const Element *element, const char *name)
{
    return strcmp(element->name, name) == 0;
}

const char *xml_attribute(const Element *element, const char *name)
{
    for (const char *const *pair = element->attributes; *pair; pair += 2)
        if (strcmp(pair[0], name) == 0)
            return pair[1];
    return NULL;
}

const Element *xml_child(const Element *element, const char *name)
{
    FOR_CHILDREN (child, element)
        if (xml_is(child, name))
            return child;
    return NULL;
}

#ifdef HAVE_EXPAT
#include <expat.h>

#include "base/choices.h"

typedef struct {
    Reader *reader;
    Pool *pool;
    XML_Parser parser;
    Element *root, *open;
    size_t depth, skipped_lines;
    Bytes text;                           /* of all open elements, outermost first */
    size_t text_start[MAX_XML_DEPTH + 1]; /* by depth */
    Slice source;
    bool has_doctype, stopped;
} XmlDocument;

static size_t current_line(const XmlDocument *document)
{
    return document->skipped_lines + XML_GetCurrentLineNumber(document->parser);
}

static void stop(XmlDocument *document, Error why)
{
    if (!document->stopped)
        *document->reader->builder.error = why;
    document->stopped = true;
    XML_StopParser(document->parser, XML_FALSE);
}

static const char *keep(XmlDocument *document, Slice text)
{
    if (text.length == 0)
        return "";
    char *const copy = POOL_SCRATCH(document->pool, char, text.length + 1);
    return copy ? memcpy(copy, text.start, text.length) : NULL;
}

static void refuse_entity(XmlDocument *document, Slice name)
{
    stop(document, phrase("the external entity '%.*s' is not allowed", QUOTED(name)));
}

/* After a DOCTYPE, Expat drops an unknown entity from an attribute without calling any handler. So
 * the tag is searched as it stands in the file. */
static void check_attribute_entities(XmlDocument *document)
{
    Slice tag = {document->source.start + XML_GetCurrentByteIndex(document->parser),
                 (size_t)XML_GetCurrentByteCount(document->parser)};
    for (take_until(&tag, '&'); tag.length > 0; take_until(&tag, '&')) {
        const Slice name = take_until(&tag, ';');
        if (!slice_starts_with(name, "#") &&
            !choice_find("lt|gt|amp|quot|apos", name, &(unsigned){0}))
            refuse_entity(document, name);
    }
}

static void XMLCALL on_start(void *data, const XML_Char *name, const XML_Char **attributes)
{
    XmlDocument *const document = data;
    if (document->depth == MAX_XML_DEPTH)
        stop(document, phrase("elements are nested past the limit of %d levels", MAX_XML_DEPTH));
    if (document->has_doctype)
        check_attribute_entities(document);
    if (document->stopped)
        return;
    size_t count = 0;
    while (attributes[count])
        count++;
    const char **const kept = POOL_SCRATCH(document->pool, const char *, count + 1);
    for (size_t k = 0; kept && k < count; k++)
        kept[k] = keep(document, slice_of(attributes[k]));
    const char *const kept_name = keep(document, slice_of(name));
    Element *const element = POOL_SCRATCH(document->pool, Element, 1);
    if (!element || document->pool->failed) {
        stop(document, phrase("out of memory"));
        return;
    }
    Element *const parent = document->open;
    *element = (Element){
        .name = kept_name, .attributes = kept, .line = current_line(document), .parent = parent};
    if (parent) {
        *(parent->last_child ? &parent->last_child->next : &parent->first_child) = element;
        parent->last_child = element;
    } else {
        document->root = element;
    }
    document->open = element;
    document->text_start[++document->depth] = document->text.count;
}

static void XMLCALL on_text(void *data, const XML_Char *text, int length)
{
    XmlDocument *const document = data;
    if (!bytes_append(&document->text, text, (size_t)length))
        stop(document, phrase("out of memory"));
}

static void XMLCALL on_end(void *data, const XML_Char *name)
{
    XmlDocument *const document = data;
    (void)name;
    if (document->stopped)
        return;
    const size_t start = document->text_start[document->depth--];
    const Slice text =
        slice_trim((Slice){document->text.items + start, document->text.count - start});
    document->open->text = (Slice){keep(document, text), text.length};
    document->text.count = start;
    document->open = document->open->parent;
    if (document->pool->failed)
        stop(document, phrase("out of memory"));
}

static void XMLCALL on_doctype(void *data, const XML_Char *name, const XML_Char *system,
                               const XML_Char *public_id, int has_subset)
{
    (void)name;
    (void)system;
    (void)public_id;
    ((XmlDocument *)data)->has_doctype = true;
    if (has_subset)
        stop(data, phrase("a DOCTYPE with entity or other declarations is not allowed"));
}

/* With an external DTD, Expat would drop an unknown entity without a word. */
static void XMLCALL on_skipped_entity(void *data, const XML_Char *name, int is_parameter)
{
    (void)is_parameter;
    refuse_entity(data, slice_of(name));
}

static bool is_utf8(Slice text)
{
    while (text.length > 0)
        if ((unsigned char)text.start[0] < 0x80)
            text = (Slice){text.start + 1, text.length - 1};
        else if (take_rune(&text) == RUNE_INVALID)
            return false;
    return true;
}

static bool feed(XmlDocument *document, Slice text)
{
    do {
        const size_t length = MIN(text.length, (size_t)1 << 22);
        const Builder *const builder = &document->reader->builder;
        document->stopped = !may_go_on(builder->machine, builder->error);
        if (document->stopped || XML_Parse(document->parser, text.start, (int)length,
                                           length == text.length) != XML_STATUS_OK)
            return false;
        text = slice_skip(text, length);
    } while (text.length > 0);
    return true;
}

const Element *xml_parse(Reader *reader, Pool *pool)
{
    /* The text is decoded already, whatever it declares; only legacy bytes can be left. */
    XmlDocument document = {.reader = reader,
                            .pool = pool,
                            .parser =
                                XML_ParserCreate(is_utf8(reader->text) ? "UTF-8" : "ISO-8859-1")};
    if (!document.parser || !bytes_append(&document.text, "", 0)) {
        XML_ParserFree(document.parser);
        out_of_memory(reader->builder.error);
        return NULL;
    }
    XML_SetUserData(document.parser, &document);
    XML_SetElementHandler(document.parser, on_start, on_end);
    XML_SetCharacterDataHandler(document.parser, on_text);
    XML_SetStartDoctypeDeclHandler(document.parser, on_doctype);
    XML_SetSkippedEntityHandler(document.parser, on_skipped_entity);

    /* Blank lines before the declaration are not XML, but do no harm. */
    document.source = slice_trim(reader->text);
    document.skipped_lines = line_of(reader->text, document.source.start) - 1;
    if (!feed(&document, document.source)) {
        reader->line = current_line(&document);
        if (!document.stopped)
            *reader->builder.error = phrase("this is not well-formed XML: %s",
                                            XML_ErrorString(XML_GetErrorCode(document.parser)));
        document.root = NULL;
    }
    XML_ParserFree(document.parser);
    free(document.text.items);
    return document.root;
}

#else

const Element *xml_parse(Reader *reader, Pool *pool)
{
    (void)pool;
    *reader->builder.error =
        phrase("this is XML, and this build lacks Expat; install it (make deps) and rebuild");
    return NULL;
}

#endif
