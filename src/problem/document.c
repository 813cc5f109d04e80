#include "problem/document.h"

#include <stdlib.h>
#include <string.h>

static bool add_trimmed(Document *document, Slice text, TypedLine line)
{
    const Slice trimmed = slice_trim((Slice){text.start + line.start, line.end - line.start});
    line.start = trimmed.length > 0 ? (uint32_t)(trimmed.start - text.start) : line.end;
    line.end = line.start + (uint32_t)trimmed.length;
    return VECTOR_PUSH(&document->lines, line);
}

/* Adds a remark for each row of text between the last line and `end`. The rest of the last line's
 * own row becomes a remark only if it holds a comment. */
static bool add_remarks(Document *document, Slice text, size_t end)
{
    const bool is_first = document->lines.count == 0;
    const TypedLine last =
        is_first ? (TypedLine){0} : document->lines.items[document->lines.count - 1];
    for (size_t start = last.end; start < end;) {
        const char *const newline = memchr(text.start + start, '\n', end - start);
        const size_t stop = newline ? (size_t)(newline - text.start) : end;
        const bool is_tail = !is_first && start == last.end;
        while (is_tail && start < stop && !strchr("#%", text.start[start]))
            start++;
        const bool counts = is_tail ? start < stop : newline || end == text.length;
        if (counts && !add_trimmed(document, text,
                                   (TypedLine){LINE_REMARK, (uint32_t)start, (uint32_t)stop,
                                               last.after, last.after, (uint32_t)start}))
            return false;
        start = stop + 1;
    }
    return true;
}

bool document_add_line(Document *document, Slice text, TypedLine line)
{
    document->has_declaration |= line.kind == LINE_DECLARATION;
    return add_remarks(document, text, line.start) && add_trimmed(document, text, line);
}

bool document_finish(Document *document, Slice text)
{
    return add_remarks(document, text, text.length) && bytes_add(&document->text, text);
}

Slice line_comment(const Document *document, uint32_t index)
{
    const TypedLine *const line = &document->lines.items[index];
    const uint32_t start = CLAMP(line->formula_end, line->start, line->end);
    const Slice tail = {document->text.items + start, line->end - start};
    return slice_contains(tail, "#") || slice_contains(tail, "%") ? tail : slice_clip(tail, 0);
}

uint32_t document_line_of(const Document *document, uint32_t constraint)
{
    uint32_t low = 0;
    uint32_t high = (uint32_t)MAX(document->lines.count, 1) - 1;
    while (low < high) {
        const uint32_t middle = (low + high) / 2;
        if (document->lines.items[middle].after <= constraint)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

void document_free(Document *document)
{
    free(document->text.items);
    free(document->original.items);
    free(document->lines.items);
    *document = (Document){0};
}
