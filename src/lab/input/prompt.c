#include "lab/input/prompt.h"

#include <string.h>

#include "lab/commands/commands.h"

/* Puts `insert` in place of the bytes from `from` to `to`, if it fits. */
static void replace(Prompt *prompt, size_t from, size_t to, const char *insert)
{
    const Phrase old = prompt->text;
    if (*insert && old.length + strlen(insert) > LONGEST_COMMAND) {
        prompt->has_overflowed = true;
        return;
    }
    prompt->text = phrase("%.*s%s", (int)from, old.text, insert);
    prompt->caret = prompt->text.length;
    phrase_add(&prompt->text, "%s", old.text + to);
}

/* Runs the line. If a formula or an answer has a mistake, the prompt stays open to correct it. */
static void enter(Lab *lab)
{
    Prompt *const prompt = &lab->prompt;
    const Phrase line = prompt->text;
    Slice rest = slice_of(line.text);
    const Slice name = take_word(&rest);
    Error error = {0};
    prompt->is_open = false;
    if (prompt->has_overflowed) {
        lab_show_error(
            lab, phrase("That line is too long for the prompt, which holds %d bytes, so nothing "
                        "was done. $ opens the problem in your editor, and o opens a file.",
                        LONGEST_COMMAND));
        return;
    }
    prompt->last = line.length > 0 ? line : prompt->last;
    if (lab_command(lab, slice_of(line.text), &error)) {
        const Phrase then = lab_has_unsaved_work(lab) ? (Phrase){0} : prompt->then;
        lab_try(lab, then.text);
        return;
    }
    lab_show_error(lab, error);
    prompt->is_open =
        slice_trim(rest).length > 0 &&
        (slice_is(name, "formula") || slice_is(name, "add") || slice_is(name, "change") ||
         (slice_is(name, "answer") && player_asks(&lab->player) == ASKS_NUMBER));
}

void prompt_press(Lab *lab, Key key)
{
    Prompt *const prompt = &lab->prompt;
    const Slice text = slice_of(prompt->text.text);
    const size_t before = prompt->caret > 0 ? slice_clip(text, prompt->caret - 1).length : 0;
    Slice rest = slice_skip(text, prompt->caret);
    char bytes[RUNE_MAX_BYTES + 1] = {0};
    if (rest.length > 0)
        take_rune(&rest);
    const size_t after = text.length - rest.length;
    switch (key) {
    case PRESS_ESCAPE: prompt->is_open = false; break;
    case PRESS_ENTER: enter(lab); break;
    case PRESS_LEFT: prompt->caret = before; break;
    case PRESS_RIGHT: prompt->caret = after; break;
    case PRESS_HOME: prompt->caret = 0; break;
    case PRESS_END: prompt->caret = text.length; break;
    case PRESS_UP: prompt_set_text(prompt, prompt->last); break;
    case PRESS_DOWN:
    case PRESS_CLEAR_LINE: prompt_set_text(prompt, (Phrase){0}); break;
    case PRESS_DELETE: replace(prompt, prompt->caret, after, ""); break;
    case PRESS_TAB: replace(prompt, text.length, text.length, prompt_completion(lab).text); break;
    case PRESS_BACKSPACE:
        prompt->is_open = text.length > 0;
        replace(prompt, before, prompt->caret, "");
        break;
    default:
        if (key < PRESS_LEFT && !rune_is_control(key) && rune_encode(key, bytes) > 0)
            replace(prompt, prompt->caret, prompt->caret, bytes);
    }
}
