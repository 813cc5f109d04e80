#include "view/prose.h"

typedef struct {
    Canvas canvas;
    int x, y;
    Role plain;
    bool is_strong, is_code;
} Quill;

/* A mark counts only in pairs, and "*" opens only at the start of a word, so 2*3 is just that. Code
 * may stand in strong text. */
static bool takes_mark(Quill *quill, Rune rune, bool starts_word, Slice after)
{
    if (rune == '*' && !quill->is_strong &&
        (!starts_word || after.length == 0 || is_space(after.start[0])))
        return false;
    bool *const is_on = rune == '`'                      ? &quill->is_code
                        : rune == '*' && !quill->is_code ? &quill->is_strong
                                                         : NULL;
    if (!is_on || !(*is_on || slice_contains(after, rune == '`' ? "`" : "*")))
        return false;
    *is_on = !*is_on;
    return true;
}

static void write_word(Quill *quill, Slice word, const char *line_end)
{
    for (bool starts_word = true; word.length > 0;) {
        const char *const start = word.start;
        const Rune rune = take_rune(&word);
        if (takes_mark(quill, rune, starts_word,
                       (Slice){word.start, (size_t)(line_end - word.start)}))
            continue;
        starts_word = starts_word && (rune == '(' || rune == '"');
        const Phrase letter = phrase("%.*s", (int)(word.start - start), start);
        const int width = text_width(letter.text);
        Cell *const before = cell_at(quill->canvas, quill->x - 1, quill->y);
        if (width == 0 && before)
            before->accent = rune;
        put_text(quill->canvas, quill->x, quill->y, letter.text,
                 quill->is_code     ? ROLE_FIRST_RUN
                 : quill->is_strong ? ROLE_STRONG
                                    : quill->plain);
        quill->x += width;
    }
}

/* An item of a list hangs from its dash, and an indented line keeps its spaces. */
static void write_line(Quill *quill, Slice line)
{
    const char *const end = line.start + line.length;
    const int indent = slice_starts_with(line, "- ") || slice_starts_with(line, " ") ? 2 : 0;
    quill->x = 0;
    quill->is_strong = quill->is_code = false;
    for (Slice word; (word = first_word(line)).length > 0;) {
        const int gap = (int)(word.start - line.start);
        Quill trial = {
            .x = quill->x + gap, .is_strong = quill->is_strong, .is_code = quill->is_code};
        write_word(&trial, word, end);
        const bool wraps = trial.x > quill->canvas.width && quill->x > indent;
        quill->y += wraps;
        quill->x = wraps ? indent : quill->x + gap;
        write_word(quill, word, end);
        line = slice_skip(line, (size_t)gap + word.length);
    }
    quill->y++;
}

int put_prose(Canvas canvas, int y, Slice text, Role role)
{
    Quill quill = {.canvas = canvas, .y = y, .plain = role};
    while (text.length > 0)
        write_line(&quill, take_until(&text, '\n'));
    return quill.y;
}
