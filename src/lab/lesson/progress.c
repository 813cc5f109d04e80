/* The file has a version, and then a line for each lesson: "finished" or "begun", the page, its
 * name. */
#include "lab/lesson/progress.h"

#include <limits.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

#include "formats/io/bundle.h"
#include "formats/io/output.h"
#include "formats/io/source.h"

Phrase state_path(const char *file, bool creates)
{
    const char *const state = getenv("XDG_STATE_HOME");
    const char *const home = getenv("HOME");
    Phrase path = state && state[0] == '/' ? phrase("%s/cavity/%s", state, file)
                  : home && home[0] == '/' ? phrase("%s/.local/state/cavity/%s", home, file)
                                           : (Phrase){0};
    for (size_t k = 1; creates && k < path.length; k++)
        if (path.text[k] == '/') {
            path.text[k] = '\0';
            mkdir(path.text, 0700);
            path.text[k] = '/';
        }
    return path;
}

/* The course's lessons go by their file's name, and any other by its whole path. */
static Phrase key_of(const char *name)
{
    char path[PATH_MAX];
    for (uint32_t k = 0; bundled_at("lessons", k); k++)
        if (strcmp(name, bundled_at("lessons", k)->path) == 0)
            return phrase("%s", name + strlen("lessons/"));
    return phrase("%s", realpath(name, path) ? path : name);
}

/* The lines after the version. False for a file that is there but not understood. */
static bool read_lines(Bytes *bytes, Slice *lines)
{
    const Phrase path = state_path("progress", false);
    struct stat status;
    *lines = slice_of("");
    if (stat(path.text, &status) != 0 || status.st_size == 0)
        return true;
    if (!source_load(path.text, bytes, &(Error){0}))
        return false;
    Slice text = slice_trim(bytes_text(bytes));
    if (!slice_is(slice_trim(take_until(&text, '\n')),
                  phrase("cavity progress %d", PROGRESS_VERSION).text))
        return false;
    *lines = text;
    return true;
}

static Progress read_line(Slice line, const char *key)
{
    const bool is_finished = slice_is(take_word(&line), "finished");
    int64_t page = 0;
    const bool is_meant = parse_integer(take_word(&line), &page) && slice_is(slice_trim(line), key);
    return is_meant ? (Progress){(uint32_t)CLAMP(page, 1, 100000) - 1, true, is_finished}
                    : (Progress){0};
}

Progress progress_of(const char *lesson_name)
{
    const Phrase key = key_of(lesson_name);
    Bytes bytes = {0};
    Slice lines;
    Progress progress = {0};
    for (read_lines(&bytes, &lines); lines.length > 0 && !progress.is_begun;)
        progress = read_line(take_until(&lines, '\n'), key.text);
    free(bytes.items);
    return progress;
}

void progress_note(const Lesson *lesson, uint32_t page)
{
    const Phrase path = state_path("progress", true);
    const Phrase key = key_of(lesson->name.text);
    bool is_finished = page + 1 == lesson->pages.count;
    Bytes bytes = {0};
    Slice lines;
    Output output;
    if (path.length > 0 && read_lines(&bytes, &lines) &&
        output_open(&output, path.text, &(Error){0})) {
        fprintf(output.file, "cavity progress %d\n", PROGRESS_VERSION);
        while (lines.length > 0) {
            const Slice line = take_until(&lines, '\n');
            const Progress old = read_line(line, key.text);
            is_finished |= old.is_finished;
            if (!old.is_begun)
                fprintf(output.file, "%.*s\n", (int)line.length, line.start);
        }
        fprintf(output.file, "%s %u %s\n", is_finished ? "finished" : "begun", page + 1, key.text);
        output_close(&output, &(Error){0});
    }
    free(bytes.items);
}
