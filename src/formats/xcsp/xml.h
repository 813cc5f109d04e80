/* An XML document as a tree, read by Expat. Entities and external files are never followed. */
#ifndef FORMATS_XCSP_XML_H
#define FORMATS_XCSP_XML_H

#include "base/pool.h"
#include "formats/io/reader.h"

enum { MAX_XML_DEPTH = 100 };

typedef struct Element Element;

struct Element {
    const char *name;
    const char *const *attributes; /* name, value, name, value, …, NULL */
    Slice text;                    /* what stands directly inside, trimmed */
    size_t line;
    Element *parent, *first_child, *last_child, *next;
};

#define FOR_CHILDREN(child, element)                                                               \
    for (const Element *(child) = (element)->first_child; (child); (child) = (child)->next)

/* The root, in memory from the pool. */
const Element *xml_parse(Reader *reader, Pool *pool);

bool xml_is(const Element *element, const char *name);
/* NULL when there is none. */
const char *xml_attribute(const Element *element, const char *name);
const Element *xml_child(const Element *element, const char *name);

#endif
