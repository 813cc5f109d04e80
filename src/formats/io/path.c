#include "formats/io/path.h"

#include <stdio.h>

bool path_print(Path *path, Error *error, const char *format, ...)
{
    Path result = {0}; /* an argument may be the old path */
    va_list arguments;
    va_start(arguments, format);
    result.length = (size_t)vsnprintf(result.text, sizeof result.text, format, arguments);
    va_end(arguments);
    const bool fits = result.length < sizeof result.text;
    *path = fits ? result : (Path){0};
    return fits || FAIL(error, "the path %.*s has %zu bytes, and the system allows %d",
                        QUOTED(slice_of(result.text)), result.length, PATH_MAX - 1);
}

Phrase short_path(const char *path)
{
    enum { KEPT = 120 }; /* bytes at each end */
    const Slice whole = slice_of(path);
    if (whole.length <= 2 * (size_t)KEPT)
        return phrase("%s", path);
    const Slice start = slice_clip(whole, KEPT);
    return phrase("%.*s…%s", WHOLE(start), path + slice_clip(whole, whole.length - KEPT).length);
}
