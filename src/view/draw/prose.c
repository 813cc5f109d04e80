#include "view/draw/prose.h"

typedef struct {
    Canvas canvas;
    int x, y;
    Role plain;
    bool is_strong, is_code;
} TextCursor;

/* A mark counts only in pairs, and "*" opens only at the start of a word, so 2*3 is just that. Code
 * may stand in strong text. */
static bool takes_mark(TextCursor *cursor, Rune rune, bool starts_word, Slice after)
{
    if (rune == '*' && !cursor->is_strong &&
        (!starts_word || after.length == 0 || is_space(after.start[0])))
        return false;
    bool *const is_on = rune == '`'                       ? &cursor->is_code
                        : rune == '*' && !cursor->is_code ? &cursor->is_strong
                                                          : NULL;
    if (!is_on || !(*is_on || slice_contains(after, rune == '`' ? "`" : "*")))
        return false;
    *is_on = !*is_on;
    return true;
}

static void write_word(TextCursor *cursor, Slice word, const char *line_end)
{
    for (bool starts_word = true; word.length > 0;) {
        const char *const start = word.start;
        const Rune rune = take_rune(&word);
        if (takes_mark(cursor, rune, starts_word,
                       (Slice){word.start, (size_t)(line_end - word.start)}))
            continue;
        starts_word = starts_word && (rune == '(' || rune == '"');
        const Phrase letter = phrase("%.*s", (int)(word.start - start), start);
        const int width = text_width(letter.text);
        Cell *const before = cell_at(cursor->canvas, cursor->x - 1, cursor->y);
        if (width == 0 && before)
            before->accent = rune;
        put_text(cursor->canvas, cursor->x, cursor->y, letter.text,
                 cursor->is_code     ? ROLE_FIRST_RUN
                 : cursor->is_strong ? ROLE_STRONG
                                     : cursor->plain);
        cursor->x += width;
    }
}

/* An item of a list hangs from its dash, and an indented line keeps its spaces. */
static void write_line(TextCursor *cursor, Slice line)
{
    const char *const end = line.start + line.length;
    const int indent = slice_starts_with(line, "- ") || slice_starts_with(line, " ") ? 2 : 0;
    cursor->x = 0;
    cursor->is_strong = cursor->is_code = false;
    for (Slice word; (word = first_word(line)).length > 0;) {
        const int gap = (int)(word.start - line.start);
        TextCursor trial = {
            .x = cursor->x + gap, .is_strong = cursor->is_strong, .is_code = cursor->is_code};
        write_word(&trial, word, end);
        const bool wraps = trial.x > cursor->canvas.width && cursor->x > indent;
        cursor->y += wraps;
        cursor->x = wraps ? indent : cursor->x + gap;
        write_word(cursor, word, end);
        line = slice_skip(line, (size_t)gap + word.length);
    }
    cursor->y++;
}

int put_prose(Canvas canvas, int y, Slice text, Role role)
{
    TextCursor cursor = {.canvas = canvas, .y = y, .plain = role};
    while (text.length > 0)
        write_line(&cursor, take_until(&text, '\n'));
    return cursor.y;
}
