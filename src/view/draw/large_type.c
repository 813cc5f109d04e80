#include "view/draw/large_type.h"

#include <string.h>

/* Each glyph's rows of pixels, from the top, with spaces between the rows. There are five, and up
 * to two more below the line. */
static const struct {
    Rune rune;
    const char *rows;
} glyphs[] = {
    {U'0', "### #.# #.# #.# ###"},
    {U'1', ".#. ##. .#. .#. ###"},
    {U'2', "### ..# ### #.. ###"},
    {U'3', "### ..# .## ..# ###"},
    {U'4', "#.# #.# ### ..# ..#"},
    {U'5', "### #.. ### ..# ###"},
    {U'6', "### #.. ### #.# ###"},
    {U'7', "### ..# ..# ..# ..#"},
    {U'8', "### #.# ### #.# ###"},
    {U'9', "### #.# ### ..# ###"},
    {U'.', ". . . . #"},
    {U',', ".. .. .. .# #."},
    {U'-', ".. .. ## .. .."},
    {U'–', "... ... ### ... ..."},

    {U'<', "..# .#. #.. .#. ..#"},
    {U'?', "##. ..# .#. ... .#."},
    {U'!', "# # # . #"},
    {U':', ". # . # ."},
    {U'\'', "# # . . ."},
    {U' ', ". . . . ."},
    {U'Σ', "#### .#.. ..#. .#.. ####"},
    {U'A', ".#. #.# ### #.# #.#"},
    {U'B', "##. #.# ##. #.# ##."},
    {U'C', ".## #.. #.. #.. .##"},
    {U'D', "##. #.# #.# #.# ##."},
    {U'E', "### #.. ##. #.. ###"},
    {U'F', "### #.. ##. #.. #.."},
    {U'G', ".### #... #.## #..# .###"},
    {U'H', "#.# #.# ### #.# #.#"},
    {U'I', "### .#. .#. .#. ###"},
    {U'J', "..# ..# ..# #.# .#."},
    {U'K', "#.# #.# ##. #.# #.#"},
    {U'L', "#.. #.. #.. #.. ###"},
    {U'M', "#...# ##.## #.#.# #...# #...#"},
    {U'N', "#..# ##.# #.## #..# #..#"},
    {U'O', ".##. #..# #..# #..# .##."},
    {U'P', "##. #.# ##. #.. #.."},
    {U'Q', ".##. #..# #..# #.#. .#.#"},
    {U'R', "##. #.# ##. #.# #.#"},
    {U'S', ".## #.. .#. ..# ##."},
    {U'T', "### .#. .#. .#. .#."},
    {U'U', "#.# #.# #.# #.# ###"},
    {U'V', "#.# #.# #.# #.# .#."},
    {U'W', "#...# #...# #.#.# ##.## #...#"},
    {U'X', "#.# #.# .#. #.# #.#"},
    {U'Y', "#.# #.# .#. .#. .#."},
    {U'Z', "### ..# .#. #.. ###"},
    {U'a', "... .## #.# #.# .##"},
    {U'b', "#.. ##. #.# #.# ##."},
    {U'c', "... .## #.. #.. .##"},
    {U'd', "..# .## #.# #.# .##"},
    {U'e', "... .## ### #.. .##"},
    {U'f', ".## #.. ##. #.. #.."},
    {U'g', "... .## #.# .## ..# ##."},
    {U'h', "#.. ##. #.# #.# #.#"},
    {U'i', "# . # # #"},
    {U'j', ".# .. .# .# .# #."},
    {U'k', "#.. #.# ##. ##. #.#"},
    {U'l', "#. #. #. #. .#"},
    {U'm', "..... ####. #.#.# #.#.# #.#.#"},
    {U'n', "... ##. #.# #.# #.#"},
    {U'o', "... .#. #.# #.# .#."},
    {U'p', "... ##. #.# #.# ##. #.."},
    {U'q', "... .## #.# #.# .## ..#"},
    {U'r', "... #.# ##. #.. #.."},
    {U's', "... .## ##. ..# ##."},
    {U't', ".#. ### .#. .#. ..#"},
    {U'u', "... #.# #.# #.# .##"},
    {U'v', "... #.# #.# #.# .#."},
    {U'w', "..... #...# #.#.# #.#.# .#.#."},
    {U'x', "... #.# .#. .#. #.#"},
    {U'y', "... #.# #.# .## ..# ##."},
    {U'z', "... ### .#. #.. ###"},
    {U'α', "..... .##.# #..#. #..#. .##.#"},
    {U'γ', "..... #...# .#.#. ..#.. ..#.. ..#.."},
    {U'η', ".... ###. .#.# .#.# .#.# ...# ...#"},
    {U'π', "..... ##### .#.#. .#.#. .#.##"},
    {U'ρ', ".... .##. #..# #..# ###. #... #..."},
    {U'Δ', "..#.. .#.#. .#.#. #...# #####"},
    {U'∏', "###### .#..#. .#..#. .#..#. .#..#. .#..#."},
    {U'=', "... ### ... ### ..."},
    {U'+', "... .#. ### .#. ..."},
    {U'−', "... ... ### ... ..."},
    {U'×', "... #.# .#. #.# ..."},
    {U'/', "..# ..# .#. .#. #.. #.."},
    {U'(', ".# #. #. #. #. .#"},
    {U')', "#. .# .# .# .# #."},
    {U'[', "## #. #. #. #. ##"},
    {U']', "## .# .# .# .# ##"},
};

static const char *rows_of(Rune rune)
{
    for (size_t k = 0; k < LENGTH(glyphs); k++)
        if (glyphs[k].rune == rune)
            return glyphs[k].rows;
    return NULL;
}

int large_width(Slice text)
{
    int width = 0;
    while (text.length > 0) {
        const char *const rows = rows_of(take_rune(&text));
        if (!rows)
            return 0;
        width += (int)strcspn(rows, " ") + 1;
    }
    return width;
}

/* The top half cell stays empty, as a gap to the row above. */
static int is_inked(const char *rows, int width, int x, int half)
{
    const int place = (half - 1) * (width + 1) + x;
    return half > 0 && place < (int)strlen(rows) && rows[place] == '#';
}

int put_large(Canvas canvas, int x, int y, int scale, Slice text, Role role)
{
    while (text.length > 0) {
        const char *const rows = rows_of(take_rune(&text));
        const int width = rows ? (int)strcspn(rows, " ") : 0;
        for (int down = 0; down < scale * (LARGE_ROWS + 1); down++)
            for (int across = 0; across < scale * width; across++) {
                const int upper = is_inked(rows, width, across / scale, 2 * down / scale);
                const int lower = is_inked(rows, width, across / scale, (2 * down + 1) / scale);
                if (upper || lower)
                    put(canvas, x + across, y + down, U" ▀▄█"[upper + 2 * lower], role);
            }
        x += scale * (width + 1);
    }
    return x;
}
