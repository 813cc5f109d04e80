#include "formats/file.h"

#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

static bool take_suffix(Slice *name, const char *suffix)
{
    const size_t length = strlen(suffix);
    if (name->length < length ||
        !slice_is_any_case(slice_skip(*name, name->length - length), suffix))
        return false;
    name->length -= length;
    return true;
}

static bool take_compression(Slice *name)
{
    return take_suffix(name, ".gz") || take_suffix(name, ".xz") || take_suffix(name, ".bz2");
}

static bool cannot_write(const Output *output, int cause, Error *error)
{
    return FAIL(error, "cannot write %s: %s", output->path, strerror(cause));
}

static FILE *create_draft(Output *output, const struct stat *old)
{
    int descriptor = -1;
    for (int attempt = 0; descriptor < 0 && attempt < 100; attempt++) {
        snprintf(output->draft, sizeof output->draft, "%s.%ld-%d~", output->target, (long)getpid(),
                 attempt);
        descriptor = open(output->draft, O_WRONLY | O_CREAT | O_EXCL, 0666);
        if (descriptor < 0 && errno != EEXIST)
            break;
    }
    if (descriptor < 0)
        return NULL;
    if (old)
        fchmod(descriptor, old->st_mode & 0777);
    FILE *const file = fdopen(descriptor, "w");
    if (!file) {
        close(descriptor);
        unlink(output->draft);
        errno = ENOMEM;
    }
    return file;
}

bool output_open(Output *output, const char *path, Error *error)
{
    struct stat old;
    const bool exists = stat(path, &old) == 0;
    *output = (Output){.path = path};
    Slice name = slice_of(path);
    if (take_compression(&name))
        return FAIL(error, "cannot write %s: compressed files can only be read", path);
    if (strlen(path) >= sizeof output->target)
        return cannot_write(output, ENAMETOOLONG, error);
    if (!exists || !realpath(path, output->target)) /* a link stays, and its file is replaced */
        snprintf(output->target, sizeof output->target, "%s", path);

    if (exists && !S_ISREG(old.st_mode))
        output->file = fopen(path, "w");
    else if (!exists || access(path, W_OK) == 0)
        output->file = create_draft(output, exists ? &old : NULL);
    return output->file || cannot_write(output, errno, error);
}

bool output_close(Output *output, Error *error)
{
    const bool has_draft = output->draft[0] != '\0';
    bool is_whole = fflush(output->file) == 0 && !ferror(output->file) &&
                    (!has_draft || fsync(fileno(output->file)) == 0);
    int cause = errno;
    if (fclose(output->file) != 0 ||
        (is_whole && has_draft && rename(output->draft, output->target) != 0)) {
        cause = errno;
        is_whole = false;
    }
    if (!is_whole && has_draft)
        unlink(output->draft);
    return is_whole || cannot_write(output, cause, error);
}

void output_discard(Output *output)
{
    fclose(output->file);
    if (output->draft[0] != '\0')
        unlink(output->draft);
}

bool is_same_file(const char *a, const char *b)
{
    struct stat first;
    struct stat second;
    return a && b && stat(a, &first) == 0 && stat(b, &second) == 0 && S_ISREG(first.st_mode) &&
           first.st_dev == second.st_dev && first.st_ino == second.st_ino;
}

bool has_extension(const char *name, const char *extension)
{
    Slice rest = slice_of(name);
    take_compression(&rest);
    return take_suffix(&rest, extension);
}

bool can_write(const char *path, Error *error)
{
    Output trial;
    if (!output_open(&trial, path, error))
        return false;
    output_discard(&trial);
    return true;
}
