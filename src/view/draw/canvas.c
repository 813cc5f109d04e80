#include "view/draw/canvas.h"

#include <math.h>
#include <stdlib.h>

bool canvas_create(Canvas *canvas, int width, int height)
{
    *canvas = (Canvas){calloc((size_t)width * (size_t)height + 1, sizeof(Cell)), width, width,
                       height, .sketch = NULL};
    if (canvas->cells)
        canvas_clear(*canvas);
    return canvas->cells != NULL;
}

Canvas canvas_part(Canvas canvas, Rect rect)
{
    Cell *const corner = cell_at(canvas, rect.x, rect.y);
    const bool is_empty = !corner || rect.width <= 0 || rect.height <= 0;
    canvas.cells = is_empty ? canvas.cells : corner;
    canvas.width = is_empty ? 0 : MIN(rect.width, canvas.width - rect.x);
    canvas.height = is_empty ? 0 : MIN(rect.height, canvas.height - rect.y);
    return canvas;
}

Canvas canvas_rows(Canvas canvas, int first, int count)
{
    return canvas_part(canvas, (Rect){0, first, canvas.width, count});
}

Canvas take_rows(Canvas *rest, int count)
{
    const Canvas rows = canvas_rows(*rest, 0, count);
    *rest = canvas_rows(*rest, count, rest->height - count);
    return rows;
}

void canvas_clear(Canvas canvas)
{
    for (int y = 0; y < canvas.height; y++)
        for (int x = 0; x < canvas.width; x++)
            *cell_at(canvas, x, y) = (Cell){.rune = ' '};
}

Cell *cell_at(Canvas canvas, int x, int y)
{
    const bool is_inside = x >= 0 && x < canvas.width && y >= 0 && y < canvas.height;
    return is_inside ? canvas.cells + (ptrdiff_t)y * canvas.stride + x : NULL;
}

void put(Canvas canvas, int x, int y, Rune rune, Role role)
{
    Cell *const cell = cell_at(canvas, x, y);
    if (!cell)
        return;
    /* Half a wide character cannot be shown. */
    if (cell->rune == 0 && x > 0)
        cell[-1].rune = ' ';
    if (x + 1 < canvas.width && cell[1].rune == 0)
        cell[1].rune = ' ';
    *cell = (Cell){.rune = rune, .role = role};
}

void put_many(Canvas canvas, int x, int y, int count, Rune rune, Role role)
{
    for (int k = 0; k < count; k++)
        put(canvas, x + k, y, rune, role);
}

int put_text(Canvas canvas, int x, int y, const char *text, Role role)
{
    const Phrase fitted = text_fitted(text, canvas.width - x);
    Cell *last = NULL;
    for (Slice rest = slice_of(fitted.text); rest.length > 0;) {
        const Rune rune = take_rune(&rest);
        const int width = rune_width(rune);
        if (width == 0 && last && last->accent == 0)
            last->accent = rune;
        if (width == 0)
            continue;
        put_many(canvas, x, y, width, ' ', role);
        last = cell_at(canvas, x, y);
        if (last)
            last->rune = rune == '\n' ? ' ' : rune;
        if (last && width == 2)
            last[1].rune = 0;
        x += width;
    }
    return x;
}

int put_before(Canvas canvas, int end, int y, const char *text, Role role)
{
    return put_text(canvas, end - text_width(text), y, text, role);
}

int put_centred(Canvas canvas, int middle, int y, const char *text, Role role)
{
    const int width = text_width(text);
    return put_text(canvas, CLAMP(middle - width / 2, 0, canvas.width - width), y, text, role);
}

int put_wrapped(Canvas canvas, const char *text, Role role)
{
    int y = 0;
    for (Slice rest = slice_of(text); rest.length > 0 && y < canvas.height; y++) {
        const Slice line = y + 1 < canvas.height ? take_line(&rest, canvas.width) : rest;
        put_text(canvas, 0, y, phrase("%.*s", WHOLE(line)).text, role);
    }
    return y;
}

void put_bar(Canvas canvas, int x, int y, int width, double fraction, Role role)
{
    const int eighths = fraction > 0 ? MAX(1, (int)lround(8 * width * smaller(fraction, 1))) : 0;
    put_many(canvas, x, y, width, U'·', ROLE_FAINT);
    put_many(canvas, x, y, MIN(eighths / 8, width), U'█', role);
    if (eighths % 8 > 0 && width > 0)
        put(canvas, x + eighths / 8, y, U'█' + 8 - (Rune)eighths % 8, role);
}

void put_border(Canvas canvas)
{
    const int right = canvas.width - 1;
    const int bottom = canvas.height - 1;
    for (int y = 0; y <= bottom; y++) {
        if (y == 0 || y == bottom)
            put_many(canvas, 0, y, right, U'─', ROLE_FAINT);
        put(canvas, 0, y, y == 0 ? U'┌' : y == bottom ? U'└' : U'│', ROLE_FAINT);
        put(canvas, right, y, y == 0 ? U'┐' : y == bottom ? U'┘' : U'│', ROLE_FAINT);
    }
}

void canvas_print(Canvas canvas, FILE *out)
{
    for (int y = 0; y < canvas.height; y++) {
        const Cell *const row = canvas.cells + (ptrdiff_t)y * canvas.stride;
        int end = canvas.width;
        while (end > 0 && row[end - 1].rune == ' ')
            end--;
        for (const Cell *cell = row; cell < row + end; cell++) {
            char bytes[RUNE_MAX_BYTES];
            if (cell->rune != 0)
                fwrite(bytes, 1, rune_encode(cell->rune, bytes), out);
            if (cell->accent != 0)
                fwrite(bytes, 1, rune_encode(cell->accent, bytes), out);
        }
        fputc('\n', out);
    }
}
