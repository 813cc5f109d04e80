#include "base/width.h"

#include <wchar.h>

int rune_width(Rune rune)
{
    const int width = wcwidth((wchar_t)rune);
    return width < 0 ? 1 : width;
}

int text_width(const char *text)
{
    int width = 0;
    for (Slice rest = slice_of(text); rest.length > 0;)
        width += rune_width(take_rune(&rest));
    return width;
}

/* The longest start of the text that is no wider than this. */
static Slice take_columns(Slice *rest, int width)
{
    const char *const start = rest->start;
    for (Slice further = *rest;
         further.length > 0 && (width -= rune_width(take_rune(&further))) >= 0;)
        *rest = further;
    return (Slice){start, (size_t)(rest->start - start)};
}

Phrase text_fitted(const char *text, int width)
{
    if (text_width(text) <= width)
        return phrase("%s", text);
    const Slice kept = take_columns(&(Slice){text, slice_of(text).length}, width - 1);
    return phrase("%.*s%s", WHOLE(kept), width > 0 ? "…" : "");
}

Slice take_line(Slice *rest, int width)
{
    Slice line = take_columns(&(Slice){rest->start, rest->length}, width);
    size_t space = line.length;
    while (line.length < rest->length && space > 0 && rest->start[space] != ' ')
        space--;
    line.length = space > 0 ? space : line.length;
    line = take_until(&line, '\n');
    *rest = slice_skip(*rest, line.length);
    (void)(take_prefix(rest, " ") || take_prefix(rest, "\n"));
    return line;
}
