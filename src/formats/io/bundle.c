#include "formats/io/bundle.h"

const Bundled *bundled_at(const char *folder, uint32_t k)
{
    for (const Bundled *file = bundle; file->path; file++)
        if (slice_starts_with(slice_of(file->path), folder) && k-- == 0)
            return file;
    return NULL;
}

const Bundled *bundled_named(const char *folder, Slice name)
{
    const Bundled *file = NULL;
    for (uint32_t k = 0; (file = bundled_at(folder, k)) && !slices_equal(bundled_name(file), name);)
        k++;
    return file;
}

Slice bundled_name(const Bundled *file)
{
    Slice rest = slice_of(file->path);
    take_until(&rest, '/');
    return take_until(&rest, '.');
}

Slice bundled_text(const Bundled *file)
{
    return (Slice){(const char *)file->bytes, file->length};
}

Slice bundled_summary(const Bundled *file)
{
    for (Slice rest = bundled_text(file); rest.length > 0;) {
        Slice line = take_until(&rest, '\n');
        if (take_prefix(&line, "# ") || take_prefix(&line, "c ") || take_prefix(&line, "<!-- "))
            return line;
    }
    return bundled_name(file);
}
