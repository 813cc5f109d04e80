#include "formats/io/output.h"

#include <errno.h>
#include <fcntl.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>
#ifdef __linux__
#include <sys/xattr.h>
#endif

#include "formats/io/file.h"
#include "formats/io/path.h"

static bool cannot_write(const Output *output, int cause, Error *error)
{
    return FAIL(error, "cannot write %s: %s", short_path(output->path).text, strerror(cause));
}

static size_t folder_length(const char *path)
{
    const char *const slash = strrchr(path, '/');
    return slash ? (size_t)(slash + 1 - path) : 0;
}

/* Unlike realpath, this also follows a link to a file that does not exist yet. */
static bool follow_links(const char *path, char target[PATH_MAX])
{
    enum { MOST_LINKS = 40 };
    char next[PATH_MAX];
    size_t kept = 0;
    for (int links = 0; links <= MOST_LINKS; links++) {
        if (kept + strlen(path) >= PATH_MAX) {
            errno = ENAMETOOLONG;
            return false;
        }
        memcpy(target + kept, path, strlen(path) + 1);
        const ssize_t length = readlink(target, next, sizeof next - 1);
        if (length < 0)
            return errno == EINVAL || errno == ENOENT;
        next[length] = '\0';
        kept = next[0] == '/' ? 0 : folder_length(target);
        path = next;
    }
    errno = ELOOP;
    return false;
}

static FILE *stream_on(int descriptor, const char *mode)
{
    FILE *const file = descriptor < 0 ? NULL : fdopen(descriptor, mode);
    if (!file && descriptor >= 0) {
        const int cause = errno;
        close(descriptor);
        errno = cause;
    }
    return file;
}

static void remove_draft(Output *output)
{
    const int cause = errno;
    if (output->draft[0] != '\0')
        unlink(output->draft);
    output->draft[0] = '\0';
    errno = cause;
}

/* The draft's name is not built from the file's name, which may already be as long as the system
 * allows. */
static FILE *create_draft(Output *output, mode_t mode)
{
    for (int attempt = 0; attempt < 100; attempt++) {
        snprintf(output->draft, sizeof output->draft, "%.*s.cavity-%ld-%d~",
                 (int)folder_length(output->target), output->target, (long)getpid(), attempt);
        const int descriptor = open(output->draft, O_RDWR | O_CREAT | O_EXCL, mode);
        if (descriptor >= 0) {
            FILE *const file = stream_on(descriptor, "w+");
            if (!file)
                remove_draft(output);
            return file;
        }
        if (errno != EEXIST)
            break;
    }
    output->draft[0] = '\0';
    return NULL;
}

/* Does the file have extended attributes, such as access lists, that a new file would lack?
 * Security labels do not count, since the system gives a new file its own. */
static bool has_attributes(const char *path)
{
#ifdef __linux__
    char names[1024];
    const ssize_t length = listxattr(path, names, sizeof names);
    for (ssize_t k = 0; k < length; k += (ssize_t)strlen(names + k) + 1)
        if (!slice_starts_with(slice_of(names + k), "security."))
            return true;
    return length < 0 && errno == ERANGE;
#else
    (void)path;
    return false;
#endif
}

static bool draft_can_stand_in(const Output *output, const struct stat *old)
{
    const int draft = fileno(output->file);
    return old->st_nlink == 1 && !has_attributes(output->target) &&
           !has_attributes(output->draft) && fchown(draft, old->st_uid, old->st_gid) == 0 &&
           fchmod(draft, old->st_mode & 07777) == 0;
}

static void open_replacement(Output *output, const struct stat *old)
{
    output->file = create_draft(output, 0600);
    output->delivery =
        output->file && draft_can_stand_in(output, old) ? DELIVER_BY_RENAMING : DELIVER_BY_COPYING;
    if (!output->file && (errno == EACCES || errno == EROFS)) /* only the folder is read-only */
        output->file = tmpfile();
}

static bool check_name(const char *path, Error *error)
{
    return !is_named_compressed(path) ||
           FAIL(error, "cannot write %s: compressed files can only be read", path);
}

bool output_open_directly(Output *output, const char *path, Error *error)
{
    *output = (Output){.path = path, .delivery = DELIVER_DIRECTLY};
    if (!check_name(path, error))
        return false;
    /* For /dev/stdout and its like, use the descriptor that is already open. Opening the path again
     * would erase a file that the shell has opened for appending. */
    const int descriptor = descriptor_named(path);
    output->file = descriptor >= 0 ? stream_on(dup(descriptor), "w") : fopen(path, "w");
    return output->file || cannot_write(output, errno, error);
}

bool output_open(Output *output, const char *path, Error *error)
{
    struct stat old;
    const bool exists = stat(path, &old) == 0;
    if (exists && !is_plain_file(path))
        return output_open_directly(output, path, error);
    *output = (Output){.path = path, .delivery = DELIVER_BY_RENAMING};
    if (!check_name(path, error))
        return false;
    if (!follow_links(path, output->target))
        return cannot_write(output, errno, error);
    if (!exists)
        output->file = create_draft(output, 0666);
    else if (access(path, W_OK) == 0)
        open_replacement(output, &old);
    return output->file || cannot_write(output, errno, error);
}

bool output_open_deferred(Output *output, const char *path, Error *error)
{
    if (!output_open(output, path, error))
        return false;
    FILE *const nameless = output->delivery == DELIVER_DIRECTLY ? NULL : tmpfile();
    if (nameless) {
        output_discard(output);
        *output = (Output){.file = nameless, .path = path, .delivery = DELIVER_LATER};
    }
    return true;
}

static bool copy_bytes(int from, int to, off_t start, off_t end)
{
    char buffer[1 << 16];
    while (start < end) {
        const ssize_t got = pread(from, buffer, MIN(sizeof buffer, (size_t)(end - start)), start);
        const ssize_t written = got > 0 ? pwrite(to, buffer, (size_t)got, start) : -1;
        if (written <= 0)
            return false;
        start += written;
    }
    return true;
}

typedef enum { COPY_DONE, COPY_NOT_BEGUN, COPY_BROKE_OFF } CopyResult;

/* Copies the draft over the file. The bytes past the file's old end are written first, so that a
 * full disk is found before any old byte is overwritten. */
static CopyResult copy_into(int file, int draft)
{
    const off_t old_size = lseek(file, 0, SEEK_END);
    const off_t new_size = lseek(draft, 0, SEEK_END);
    if (old_size < 0 || new_size < 0)
        return COPY_NOT_BEGUN;
    if (!copy_bytes(draft, file, old_size, new_size) || fsync(file) != 0) {
        const int cause = errno;
        const bool is_restored = ftruncate(file, old_size) == 0;
        errno = cause;
        return is_restored ? COPY_NOT_BEGUN : COPY_BROKE_OFF;
    }
    return copy_bytes(draft, file, 0, MIN(old_size, new_size)) && ftruncate(file, new_size) == 0 &&
                   fsync(file) == 0
               ? COPY_DONE
               : COPY_BROKE_OFF;
}

static bool deliver_by_copying(Output *output, Error *error)
{
    const int file = open(output->target, O_WRONLY | O_CREAT, 0666);
    const CopyResult result = file < 0 ? COPY_NOT_BEGUN : copy_into(file, fileno(output->file));
    if (result != COPY_DONE)
        cannot_write(output, errno, error);
    if (result == COPY_BROKE_OFF) {
        phrase_add(error, "; it is only partly written%s%s",
                   output->draft[0] ? ", and the whole text is in " : "", output->draft);
        output->draft[0] = '\0';
    }
    if (file >= 0)
        close(file);
    return result == COPY_DONE;
}

static bool deliver_draft(Output *output, Error *error)
{
    if (fsync(fileno(output->file)) != 0)
        return cannot_write(output, errno, error);
    /* Renaming fails on a file that is mounted by itself, as in a container. */
    if (output->delivery == DELIVER_BY_COPYING || rename(output->draft, output->target) != 0)
        return deliver_by_copying(output, error);
    output->draft[0] = '\0';
    return true;
}

static bool deliver_nameless(const Output *nameless, Error *error)
{
    const int from = fileno(nameless->file);
    Output output;
    if (!output_open(&output, nameless->path, error))
        return false;
    if (copy_bytes(from, fileno(output.file), 0, lseek(from, 0, SEEK_END)))
        return output_close(&output, error);
    cannot_write(&output, errno, error);
    output_discard(&output);
    return false;
}

bool output_close(Output *output, Error *error)
{
    bool done =
        (fflush(output->file) == 0 && !ferror(output->file)) || cannot_write(output, errno, error);
    if (done && output->delivery == DELIVER_LATER)
        done = deliver_nameless(output, error);
    else if (done && output->delivery != DELIVER_DIRECTLY)
        done = deliver_draft(output, error);
    remove_draft(output);
    return (fclose(output->file) == 0 || (done && cannot_write(output, errno, error))) && done;
}

void output_discard(Output *output)
{
    fclose(output->file);
    remove_draft(output);
}

bool can_write(const char *path, Error *error)
{
    Output trial;
    if (!output_open(&trial, path, error))
        return false;
    output_discard(&trial);
    return true;
}
