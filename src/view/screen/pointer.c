#include "view/screen/pointer.h"

#include "view/draw/probe.h"
#include "view/screen/screen.h"
#include <stdlib.h>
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

/* The variable whose name is written at this cell, or NO_VARIABLE. */
static Variable variable_named_at(const Problem *problem, Canvas frame, int x, int y)
{
    const Phrase word = word_at(frame, x, y);
    const Slice whole = slice_of(word.text);
    const Slice unbracketed = slice_skip(
        slice_clip(whole, whole.length - (whole.length > 0 && word.text[whole.length - 1] == ']')),
        word.text[0] == '[');
    if (is_digit(word.text[0])) /* a bare number is a tick, not a name */
        return NO_VARIABLE;
    const Variable v = problem_find_variable(problem, whole);
    return v != NO_VARIABLE ? v : problem_find_variable(problem, unbracketed);
}

Click click_at(const Lab *lab, int x, int y)
{
    Canvas frame;
    if (!canvas_create(&frame, lab->display.width, lab->display.height))
        return (Click){0};
    Probe probe = {.cell = cell_at(frame, x, y)};
    frame.probe = probe.cell ? &probe : NULL;
    draw_screen(lab, frame);
    const Variable v = probe.found.kind == CLICK_PANEL
                           ? variable_named_at(lab->problem, frame, x, y)
                           : NO_VARIABLE;
    free(frame.cells);
    return v != NO_VARIABLE ? (Click){CLICK_VARIABLE, .variable = v} : probe.found;
}
