#include "view/export/cast.h"

#include <stdlib.h>
#include <string.h>

#include "formats/io/json.h"
#include "view/draw/palette.h"

enum { FRAME_MILLISECONDS = 120, MILESTONE_MILLISECONDS = 800, LAST_MILLISECONDS = 2500 };

static bool append_rune(Bytes *text, Rune rune)
{
    char bytes[RUNE_MAX_BYTES];
    return rune == 0 || bytes_append(text, bytes, rune_encode(rune, bytes));
}

static bool append_colours(Bytes *text, Cell cell)
{
    const Ink ink = palette[cell.role];
    Phrase codes = phrase("[0%s%s", ink.is_bold ? ";1" : "", cell.role == ROLE_CURSOR ? ";7" : "");
    if (ink.of_256 != OWN_COLOUR)
        phrase_add(&codes, ";38;5;%d", ink.of_256);
    if (cell.lower != ROLE_TEXT)
        phrase_add(&codes, ";48;5;%d", palette[cell.lower].of_256);
    return bytes_add_string(text, "\033") && bytes_add_string(text, codes.text) &&
           bytes_add_string(text, "m");
}

static bool row_has_changed(Canvas canvas, Canvas before, int y)
{
    for (int x = 0; x < canvas.width; x++) {
        const Cell a = *cell_at(canvas, x, y);
        const Cell b = *cell_at(before, x, y);
        if (a.rune != b.rune || a.accent != b.accent || a.role != b.role || a.lower != b.lower)
            return true;
    }
    return false;
}

static bool append_row(Bytes *text, Canvas canvas, int y)
{
    bool fits =
        bytes_add_string(text, "\033") && bytes_add_string(text, phrase("[%dH", y + 1).text);
    for (int x = 0; fits && x < canvas.width; x++) {
        const Cell *const cell = cell_at(canvas, x, y);
        const bool is_as_before =
            x > 0 && cell->role == cell[-1].role && cell->lower == cell[-1].lower;
        fits = (is_as_before || append_colours(text, *cell)) &&
               append_rune(text, cell->lower != ROLE_TEXT ? U'▀' : cell->rune) &&
               append_rune(text, cell->accent);
    }
    return fits;
}

static void write_event(FILE *out, int milliseconds, const char *text)
{
    fprintf(out, "[%d.%03d, \"o\", ", milliseconds / 1000, milliseconds % 1000);
    json_string(&(Json){.out = out}, NULL, text);
    fputs("]\n", out);
}

/* Only the rows that differ from the frame before. */
static bool write_frames(Film *film, Canvas canvases[2], FILE *out)
{
    Bytes text = {0};
    bool fits = true;
    int milliseconds = 0;
    write_event(out, 0, "\033[?25l\033[2J");
    for (int k = 0; fits && film_next(film); k = 1 - k) {
        draw_frame(film, canvases[k]);
        text.count = 0;
        for (int y = 0; y < film->plan.height; y++)
            fits &= !row_has_changed(canvases[k], canvases[1 - k], y) ||
                    append_row(&text, canvases[k], y);
        if (fits && text.count > 0)
            write_event(out, milliseconds, text.items);
        milliseconds += film->is_milestone || film->source->timeline.now.tick < 30
                            ? MILESTONE_MILLISECONDS
                            : FRAME_MILLISECONDS;
    }
    write_event(out, milliseconds + LAST_MILLISECONDS, "\033[0m\033[?25h\r\n");
    free(text.items);
    return fits && !film->has_failed;
}

/* The terminal has a row to spare, for the last newline. */
bool write_cast(const Lab *lab, FilmPlan plan, FILE *out)
{
    Film film;
    Canvas canvases[2] = {{0}, {0}};
    if (!film_create(&film, lab, plan))
        return false;
    fprintf(out, "{\"version\": 2, \"width\": %d, \"height\": %d, \"title\": ", plan.width,
            plan.height + 1);
    json_string(&(Json){.out = out}, NULL, problem_summary(lab->problem).text);
    fputs("}\n", out);
    const bool done = canvas_create(&canvases[0], plan.width, plan.height) &&
                      canvas_create(&canvases[1], plan.width, plan.height) &&
                      write_frames(&film, canvases, out);
    free(canvases[0].cells);
    free(canvases[1].cells);
    film_free(&film);
    return done;
}
