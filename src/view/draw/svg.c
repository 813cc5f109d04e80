/* A grid of cells as SVG. Lines, blocks and braille are drawn as shapes, so that the picture holds
 * together in any font; the rest stays text. */
#include "view/draw/svg.h"

enum { CELL_WIDTH = 10, CELL_HEIGHT = 20, MARGIN = 10 };

void svg_begin(FILE *out, int width, int height)
{
    fprintf(out,
            "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%d\" height=\"%d\" "
            "viewBox=\"0 0 %d %d\">\n<rect width=\"%d\" height=\"%d\" fill=\"#fff\"/>\n",
            width, height, width, height, width, height);
}

static void svg_rune(FILE *out, Rune rune)
{
    char bytes[RUNE_MAX_BYTES];
    if (rune == '&' || rune == '<' || rune == '>')
        fputs(rune == '&' ? "&amp;" : rune == '<' ? "&lt;" : "&gt;", out);
    else
        fwrite(bytes, 1, rune_encode(rune == 0xFFFE || rune == 0xFFFF ? RUNE_INVALID : rune, bytes),
               out);
}

void svg_text(FILE *out, const char *text)
{
    for (Slice rest = slice_of(text); rest.length > 0;)
        svg_rune(out, take_rune(&rest));
}

const char *svg_colour(Role role)
{
    static const char *const colours[ROLE_COUNT] = {
        [ROLE_TEXT] = "#222",
        [ROLE_STRONG] = "#000",
        [ROLE_FAINT] = "#808080",
        [ROLE_CURSOR] = "#fff",
        [ROLE_FIRST_RUN] = "#0072d0",
        [ROLE_SECOND_RUN] = "#d55e00",
        [ROLE_GOOD] = "#009160",
        [ROLE_BAD] = "#d00000",
        [ROLE_RELEASE] = "#a050c8",
        [ROLE_VALUE] = "#d55e00",
        "#0072d0",
        "#009160",
        "#c8509c",
        "#a07800",
        "#00959f",
        "#7050e0",
        "#905050",
    };
    return colours[role];
}

typedef struct {
    FILE *out;
    int left, top;
} Spot;

static void add_box(Spot spot, double x, double y, double width, double height)
{
    fprintf(spot.out, "M%g %gh%gv%gh%gz", spot.left + x, spot.top + y, width, height, -width);
}

enum { LEFT = 1, RIGHT = 2, UP = 4, DOWN = 8, HEAVY = 16, DASHED = 32 };

static unsigned strokes_of(Rune rune)
{
    static const struct {
        Rune rune;
        unsigned strokes;
    } table[] = {
        {U'─', LEFT | RIGHT},
        {U'━', LEFT | RIGHT | HEAVY},
        {U'│', UP | DOWN},
        {U'╌', LEFT | RIGHT | DASHED},
        {U'┄', LEFT | RIGHT | DASHED},
        {U'┊', UP | DOWN | DASHED},
        {U'╍', LEFT | RIGHT | HEAVY | DASHED},
        {U'┌', RIGHT | DOWN},
        {U'╭', RIGHT | DOWN},
        {U'┐', LEFT | DOWN},
        {U'╮', LEFT | DOWN},
        {U'└', RIGHT | UP},
        {U'╰', RIGHT | UP},
        {U'┘', LEFT | UP},
        {U'╯', LEFT | UP},
        {U'├', UP | DOWN | RIGHT},
        {U'┤', UP | DOWN | LEFT},
        {U'┬', LEFT | RIGHT | DOWN},
        {U'┴', LEFT | RIGHT | UP},
        {U'┼', LEFT | RIGHT | UP | DOWN},
    };
    for (size_t k = 0; k < LENGTH(table); k++)
        if (table[k].rune == rune)
            return table[k].strokes;
    return 0;
}

static bool is_shape(Rune rune)
{
    return rune >> 8 == 0x28 || (rune >= U'▁' && rune <= U'▏') || strokes_of(rune) != 0;
}

static void add_strokes(Spot spot, unsigned strokes)
{
    const double half = strokes & HEAVY ? 1.5 : 0.5;
    const double x = CELL_WIDTH / 2.0 + 0.5;
    const double y = CELL_HEIGHT / 2.0 + 0.5;
    if (strokes & DASHED && strokes & UP) {
        add_box(spot, x - half, 2, 2 * half, 5);
        add_box(spot, x - half, y + 2, 2 * half, 5);
        return;
    }
    if (strokes & DASHED) {
        add_box(spot, 1, y - half, 3, 2 * half);
        add_box(spot, 6, y - half, 3, 2 * half);
        return;
    }
    if (strokes & (LEFT | RIGHT)) {
        const double from = strokes & LEFT ? 0 : x - half;
        add_box(spot, from, y - half, (strokes & RIGHT ? CELL_WIDTH : x + half) - from, 2 * half);
    }
    if (strokes & (UP | DOWN)) {
        const double from = strokes & UP ? 0 : y;
        add_box(spot, x - half, from, 2 * half, (strokes & DOWN ? CELL_HEIGHT : y) - from);
    }
}

static void add_shape(Spot spot, Rune rune)
{
    static const int dot_places[8][2] = {{0, 0}, {0, 1}, {0, 2}, {1, 0},
                                         {1, 1}, {1, 2}, {0, 3}, {1, 3}};
    if (rune >> 8 == 0x28) {
        for (int dot = 0; dot < 8; dot++)
            if (rune >> dot & 1)
                add_box(spot, 1 + 5 * dot_places[dot][0], 1 + 5 * dot_places[dot][1], 3, 3);
    } else if (rune >= U'▁' && rune <= U'█') {
        const double height = CELL_HEIGHT * (rune - U'▁' + 1) / 8.0;
        add_box(spot, 0, CELL_HEIGHT - height, CELL_WIDTH, height);
    } else if (rune > U'█' && rune <= U'▏') {
        add_box(spot, 0, 0, CELL_WIDTH * (8 - (rune - U'█')) / 8.0, CELL_HEIGHT);
    } else {
        add_strokes(spot, strokes_of(rune));
    }
}

static Spot spot_at(FILE *out, int x, int y)
{
    return (Spot){out, MARGIN + x * CELL_WIDTH, MARGIN + y * CELL_HEIGHT};
}

static void write_shapes(Canvas canvas, Role role, FILE *out)
{
    bool has_begun = false;
    for (int y = 0; y < canvas.height; y++)
        for (int x = 0; x < canvas.width; x++) {
            const Cell cell = *cell_at(canvas, x, y);
            if (cell.role != role || !(role == ROLE_CURSOR || is_shape(cell.rune)))
                continue;
            if (!has_begun)
                fprintf(out, "<path fill=\"%s\" d=\"",
                        svg_colour(role == ROLE_CURSOR ? ROLE_TEXT : role));
            has_begun = true;
            add_shape(spot_at(out, x, y), role == ROLE_CURSOR ? U'█' : cell.rune);
        }
    fputs(has_begun ? "\"/>\n" : "", out);
}

static bool is_letter(const Cell *cell, Role role)
{
    return cell && cell->role == role && cell->rune != ' ' &&
           (role == ROLE_CURSOR || !is_shape(cell->rune));
}

/* A word at a time, each in its own place. Returns the column after it. */
static int write_word(Canvas canvas, int x, int y, FILE *out)
{
    const Role role = cell_at(canvas, x, y)->role;
    const Spot spot = spot_at(out, x, y);
    const bool is_plain = role == ROLE_TEXT || role == ROLE_FAINT;
    fprintf(out, "<text x=\"%d\" y=\"%d\" fill=\"%s\"%s>", spot.left,
            spot.top + CELL_HEIGHT * 3 / 4, svg_colour(role),
            is_plain ? "" : " font-weight=\"bold\"");
    for (const Cell *cell; is_letter(cell = cell_at(canvas, x, y), role); x++) {
        if (cell->rune != 0)
            svg_rune(out, cell->rune);
        if (cell->accent != 0)
            svg_rune(out, cell->accent);
    }
    fputs("</text>", out);
    return x;
}

void canvas_write_svg(Canvas canvas, FILE *out)
{
    svg_begin(out, canvas.width * CELL_WIDTH + 2 * MARGIN,
              canvas.height * CELL_HEIGHT + 2 * MARGIN);
    for (int role = 0; role < ROLE_COUNT; role++)
        write_shapes(canvas, (Role)role, out);
    fputs("<g font-family=\"'DejaVu Sans Mono', Menlo, monospace\" font-size=\"16.6\">\n", out);
    for (int y = 0; y < canvas.height; y++) {
        for (int x = 0; x < canvas.width;) {
            const Cell *const cell = cell_at(canvas, x, y);
            x = is_letter(cell, cell->role) ? write_word(canvas, x, y, out) : x + 1;
        }
        fputc('\n', out);
    }
    fputs("</g>\n</svg>\n", out);
}
