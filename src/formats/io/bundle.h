/* The files of instances/ and lessons/, and the web player, which the build puts inside the
 * program. */
#ifndef FORMATS_IO_BUNDLE_H
#define FORMATS_IO_BUNDLE_H

#include "base/text.h"

typedef struct {
    const char *path; /* as "instances/tree.cnf"; NULL ends the table */
    const unsigned char *bytes;
    size_t length;
} Bundled;

extern const Bundled bundle[];

/* The k-th file of a folder, in order of name; NULL past the last. */
const Bundled *bundled_at(const char *folder, uint32_t k);
const Bundled *bundled_named(const char *folder, Slice name);
/* The path without its folder and extension: "tree" for "instances/tree.cnf". */
Slice bundled_name(const Bundled *file);
Slice bundled_text(const Bundled *file);
/* The first line of the comment that an instance opens with. */
Slice bundled_summary(const Bundled *file);

#endif
