#include "lab/input/prompt.h"

#include <string.h>

#include "lab/commands/commands.h"
#include "lab/suggest/suggest.h"

enum { PAGE_ROWS = 8 };

/* Puts `insert` in place of the bytes from `from` to `to`, if it fits. */
static void replace(Prompt *prompt, size_t from, size_t to, const char *insert)
{
    const Phrase old = prompt->text;
    prompt->has_chosen = false;
    if (*insert && old.length + strlen(insert) > LONGEST_COMMAND) {
        prompt->has_overflowed = true;
        return;
    }
    prompt->text = phrase("%.*s%s", (int)from, old.text, insert);
    prompt->caret = prompt->text.length;
    phrase_add(&prompt->text, "%s", old.text + to);
}

/* A command that changes the runs or the panels takes the start screen away, so that its result can
 * be seen. */
static void show_result(Lab *lab, Slice name)
{
    Menu *const menu = &lab->display.menu;
    const Command *const command = command_named(commands, name, &(Error){0});
    if (menu->is_open && command && command->target != ASIDE && lab->question.text.length == 0) {
        menu->is_open = false;
        menu->has_way_back = true;
    }
}

/* Runs the line. If a formula or an answer has a mistake, the prompt stays open to correct it. */
static void run_line(Lab *lab)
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
                        "was done. $ opens the problem in your editor, and :open opens a file.",
                        LONGEST_COMMAND));
        return;
    }
    prompt->last = line.length > 0 ? line : prompt->last;
    if (lab_command(lab, slice_of(line.text), &error)) {
        const Phrase then = lab_has_unsaved_work(lab) ? (Phrase){0} : prompt->then;
        show_result(lab, name);
        lab_try(lab, then.text);
        return;
    }
    lab_show_error(lab, error);
    prompt->is_open =
        slice_trim(rest).length > 0 &&
        (slice_is(name, "formula") || slice_is(name, "add") || slice_is(name, "change") ||
         (slice_is(name, "answer") && player_asks(&lab->player) == ASKS_NUMBER));
}

/* A row that needs more, such as "panel ", is only typed in. */
static void enter(Lab *lab)
{
    Prompt *const prompt = &lab->prompt;
    Suggestions list = suggest(lab);
    const size_t row = prompt->has_overflowed ? NO_ROW : chosen_row(prompt, &list);
    const bool needs_more = row != NO_ROW && !suggestion_is_complete(&list.rows.items[row]);
    if (row != NO_ROW)
        prompt_set_text(prompt, list.rows.items[row].line);
    suggestions_free(&list);
    if (!needs_more)
        run_line(lab);
}

static void choose_row(Prompt *prompt, size_t row)
{
    prompt->has_chosen = true;
    prompt->row = row;
}

/* The longest start that is shared by all the rows that begin with the text. Empty if none does. */
static Slice common_start(const Suggestions *list, const char *text)
{
    Slice common = {0};
    for (size_t k = 0; k < list->rows.count; k++) {
        const Slice line = slice_of(list->rows.items[k].line.text);
        if (!slice_starts_with(line, text))
            continue;
        common = common.start ? common : line;
        while (!slices_equal(common, slice_clip(line, common.length)))
            common = slice_clip(common, common.length - 1);
    }
    return common;
}

/* Tab types as much as is certain, as in a shell. If no row begins with the text, or the user has
 * moved to one, it types that row. A command's name gets a space, which lists its arguments. */
static void complete(Lab *lab)
{
    Prompt *const prompt = &lab->prompt;
    Suggestions list = suggest(lab);
    const Slice common = common_start(&list, prompt->text.text);
    const size_t row = chosen_row(prompt, &list);
    Phrase text = common.start ? phrase("%.*s", WHOLE(common)) : prompt->text;
    if (list.rows.count > 0 && (prompt->has_chosen || !common.start))
        text = list.rows.items[row == NO_ROW ? 0 : row].line;
    else if (text.length <= prompt->text.length || list.has_more)
        text = prompt->text;
    const Command *const command = command_named(commands, slice_of(text.text), &(Error){0});
    if (command && strcmp(command->name, text.text) == 0 && command->argument[0] != '\0')
        phrase_add(&text, " ");
    if (strcmp(text.text, prompt->text.text) != 0 && !prompt->has_overflowed)
        prompt_set_text(prompt, text);
    else if (!prompt->has_chosen) /* a second Tab then types the first row */
        choose_row(prompt, 0);
    suggestions_free(&list);
}

bool prompt_move(Lab *lab, bool is_down, size_t rows)
{
    Prompt *const prompt = &lab->prompt;
    Suggestions list = suggest(lab);
    const size_t count = list.rows.count;
    const size_t row = chosen_row(prompt, &list);
    suggestions_free(&list);
    if (count == 0)
        return false;
    /* With no row marked, one move down reaches the first, and one move up the last. */
    const size_t from = row != NO_ROW ? row : is_down ? count - 1 : 0;
    choose_row(prompt, (from + rows * (is_down ? 1 : count - 1)) % count);
    return true;
}

/* On an empty line, or with no palette, ↑ recalls the last command and ↓ clears the line. */
static void press_vertically(Lab *lab, bool is_down)
{
    Prompt *const prompt = &lab->prompt;
    const bool recalls = !is_down && prompt->text.length == 0 && !prompt->has_chosen;
    if (recalls || !prompt_move(lab, is_down, 1))
        prompt_set_text(prompt, is_down ? (Phrase){0} : prompt->last);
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
    case PRESS_UP:
    case PRESS_DOWN: press_vertically(lab, key == PRESS_DOWN); break;
    case PRESS_PAGE_UP:
    case PRESS_PAGE_DOWN: prompt_move(lab, key == PRESS_PAGE_DOWN, PAGE_ROWS); break;
    case PRESS_CLEAR_LINE: prompt_set_text(prompt, (Phrase){0}); break;
    case PRESS_DELETE: replace(prompt, prompt->caret, after, ""); break;
    case PRESS_TAB: complete(lab); break;
    case PRESS_BACKSPACE:
        prompt->is_open = text.length > 0;
        replace(prompt, before, prompt->caret, "");
        break;
    default:
        if (key < PRESS_LEFT && !rune_is_control(key) && rune_encode(key, bytes) > 0)
            replace(prompt, prompt->caret, prompt->caret, bytes);
    }
}

Phrase prompt_usage(const Lab *lab)
{
    Slice text = slice_of(lab->prompt.text.text);
    const Slice name = take_word(&text);
    const Command *const command =
        text.length > 0 ? command_named(commands, name, &(Error){0}) : NULL;
    if (slice_is(name, "answer") && slice_is(slice_trim(text), "."))
        return phrase(
            "Go on, as in .25. Or press . again to skip this question, and see its answer.");
    if (slice_is(name, "answer") && player_asks(&lab->player) == ASKS_NUMBER)
        return phrase("Type a number, or a sum such as 3/4 * (1 - 0.2) or ln 2. Then press Enter.");
    if (command && slice_is(name, "formula"))
        return phrase(
            "Type a formula such as (a | ~b) & (b | c), where | is or, & is and, and ~ is "
            "not. Clauses of numbers will do too: 1 -2 / 2 3.");
    if (command &&
        (command->operand != OPERAND_TOPIC || parse_integer(slice_trim(text), &(int64_t){0})))
        return phrase("%s %s: %s.", command->name, command->argument, command->help);
    if (name.length == 0 || (command && slice_trim(text).length == 0))
        return phrase("Type any word for what you want, such as race, pdf or backtrack.");
    return phrase("Nothing matches that. Try another word%s.",
                  command ? ""
                          : ", or put help before it to search the glossary and the lessons too");
}
