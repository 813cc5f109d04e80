#include "view/draw/prose.h"

typedef struct {
    Canvas canvas;
    int x, y;
    Role plain;
    ProseStyle style;
} TextCursor;

/* "*" and "`" are marks only in pairs, and "*" opens only at the start of a word, so "2*3" is shown
 * as it is. Code may stand inside strong text. */
bool prose_takes_mark(ProseStyle *style, Rune rune, Slice after)
{
    const bool may_open = !style->is_in_word && after.length > 0 && !is_space(after.start[0]);
    bool *const is_on = rune == '`' ? &style->is_code
                        : rune == '*' && !style->is_code && (style->is_strong || may_open)
                            ? &style->is_strong
                            : NULL;
    if (is_on && (*is_on || slice_contains(after, rune == '`' ? "`" : "*"))) {
        *is_on = !*is_on;
        return true;
    }
    style->is_in_word = rune != ' ' && (style->is_in_word || (rune != '(' && rune != '"'));
    return false;
}

static void write_word(TextCursor *cursor, Slice word, const char *line_end)
{
    for (cursor->style.is_in_word = false; word.length > 0;) {
        const char *const start = word.start;
        const Rune rune = take_rune(&word);
        if (prose_takes_mark(&cursor->style, rune,
                             (Slice){word.start, (size_t)(line_end - word.start)}))
            continue;

        const Phrase letter = phrase("%.*s", (int)(word.start - start), start);
        const int width = text_width(letter.text);
        Cell *const before = cell_at(cursor->canvas, cursor->x - 1, cursor->y);
        if (width == 0 && before)
            before->accent = rune;
        put_text(cursor->canvas, cursor->x, cursor->y, letter.text,
                 cursor->style.is_code     ? ROLE_ACCENT
                 : cursor->style.is_strong ? ROLE_STRONG
                                           : cursor->plain);
        cursor->x += width;
    }
}

/* Wraps one line. A list item or an indented line gets a hanging indent of 2. */
static void write_line(TextCursor *cursor, Slice line)
{
    const char *const end = line.start + line.length;
    const int indent = slice_starts_with(line, "- ") || slice_starts_with(line, " ") ? 2 : 0;
    cursor->x = 0;
    cursor->style = (ProseStyle){0};
    for (Slice word; (word = first_word(line)).length > 0;) {
        const int gap = (int)(word.start - line.start);
        TextCursor trial = {.x = cursor->x + gap, .style = cursor->style};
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
