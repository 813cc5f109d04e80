#include "view/screen/pointer.h"

#include <string.h>

static bool is_in_name(const Cell *cell)
{
    const Rune rune = cell ? cell->rune : ' ';
    if (rune < 0x80)
        return rune == 0 || !strchr(" ()=,:~", (int)rune);
    return rune != U'¬' && (rune < 0x2000 || rune >= 0x2900); /* no line, arrow or sign */
}

static Phrase word_at(Canvas frame, int x, int y)
{
    Phrase word = {0};
    while (is_in_name(cell_at(frame, x, y)) && is_in_name(cell_at(frame, x - 1, y)))
        x--;
    for (const Cell *cell; is_in_name(cell = cell_at(frame, x, y)); x++) {
        char bytes[RUNE_MAX_BYTES];
        phrase_add(&word, "%.*s", cell->rune ? (int)rune_encode(cell->rune, bytes) : 0, bytes);
        phrase_add(&word, "%.*s", cell->accent ? (int)rune_encode(cell->accent, bytes) : 0, bytes);
    }
    return word;
}

Phrase command_at(const Lab *lab, Canvas frame, int x, int y)
{
    if (lab->display.overlay != OVERLAY_NONE || lab->display.menu.is_open || lab->prompt.is_open ||
        lab->question.text.length > 0)
        return (Phrase){0};
    if (y == 0 && !lab->player.is_open && lab->display.panel != PANEL_CHART)
        return phrase("goto %.0f", share(x, frame.width - 1) * (double)lab->timeline.furthest);
    const Phrase word = word_at(frame, x, y);
    const Slice whole = slice_of(word.text);
    const Slice unbracketed = slice_skip(
        slice_clip(whole, whole.length - (whole.length > 0 && word.text[whole.length - 1] == ']')),
        word.text[0] == '[');
    for (int k = 0; k < 2; k++) {
        const Variable v = problem_find_variable(lab->problem, k == 0 ? whole : unbracketed);
        if (v != NO_VARIABLE && !is_digit(word.text[0])) /* a bare number is a tick, not a name */
            return phrase("select %s", variable_title(lab->problem, v).text);
    }
    return (Phrase){0};
}
