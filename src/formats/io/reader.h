/* What every reader works with. A reader that fails says only what is wrong; load.c puts the file's
 * name and `line` in front of that message. */
#ifndef FORMATS_IO_READER_H
#define FORMATS_IO_READER_H

#include "formats/io/load_options.h"
#include "formats/io/path.h"
#include "formats/io/source.h"
#include "problem/builder.h"

typedef struct {
    const char *name;
    Slice text, rest;
    size_t line; /* from 1 */
    LoadOptions options;
    Notes *notes;
    Phrase guess; /* the format, such as "a list of edges", if it had to be guessed */
    Builder builder;
} Reader;

#define READ_FAIL(reader, ...) FAIL((reader)->builder.error, __VA_ARGS__)

static inline Reader reader_of(const char *name, Slice text, LoadOptions options, Notes *notes,
                               Error *error)
{
    return (Reader){.name = name,
                    .text = text,
                    .rest = text,
                    .options = options,
                    .notes = notes,
                    .builder = {.error = error, .machine = options.machine}};
}

static inline bool wants_graph(const LoadOptions *options)
{
    return options->colours > 0 && !options->colours_are_inherited;
}

static inline bool next_line(Reader *reader, Slice *line)
{
    if (reader->rest.length == 0)
        return false;
    *line = take_until(&reader->rest, '\n');
    reader->line++;
    return true;
}

static inline void reader_note(Reader *reader, size_t line, Phrase note)
{
    if (reader->notes->count < MAX_NOTES)
        reader->notes->lines[reader->notes->count++] =
            phrase("%s:%zu: %s", short_path(reader->name).text, line, note.text);
    else
        reader->notes->has_more = true;
}

/* DIMACS has "c"; people also write "#" and "% like this". */
static inline bool is_dimacs_comment(Slice word)
{
    return word.start[0] == 'c' || word.start[0] == 'C' || word.start[0] == '#' ||
           word.start[0] == '%';
}

#endif
