#include "lab/prompt.h"

#include <string.h>

#include "lab/commands.h"
#include "problem/generate.h"

typedef struct {
    Slice stem;
    Phrase words;
} Completion;

static void offer(Completion *completion, Slice word)
{
    if (slices_equal(completion->stem,
                     (Slice){word.start, MIN(word.length, completion->stem.length)}))
        phrase_add(&completion->words, "%s%.*s", completion->words.length > 0 ? " " : "",
                   QUOTED(word));
}

static void offer_list(Completion *completion, Slice list, char separator)
{
    while (list.length > 0)
        offer(completion, take_until(&list, separator));
}

/* What follows the last space, colon or comma. */
static Slice stem_of(Slice text)
{
    size_t start = text.length;
    while (start > 0 && !strchr(" :,", text.start[start - 1]))
        start--;
    return slice_skip(text, start);
}

static void offer_methods(Completion *completion, Slice argument)
{
    const bool has_options = slice_contains(argument, ":");
    const Slice name = take_until(&argument, ':');
    for (const Algorithm *const *row = algorithms; *row; row++) {
        if (!has_options)
            offer(completion, slice_of((*row)->name));
        else if (slice_is(name, (*row)->name))
            offer_list(completion, slice_of((*row)->defaults), ',');
    }
}

static void offer_arguments(const Lab *lab, const Command *command, Slice argument,
                            Completion *completion)
{
    const Slice kind = slice_of(command->argument);
    if (slice_starts_with(kind, "ALG")) {
        offer_methods(completion, argument);
    } else if (slice_starts_with(kind, "OPTION")) {
        offer_list(completion, slice_of(lab->wanted.methods[lab->focus].algorithm->defaults), ',');
    } else if (slice_is(kind, "PROBLEM") && argument.length == completion->stem.length) {
        for (const Generator *generator = generators; generator->name; generator++)
            offer(completion, slice_of(phrase("%s:%s", generator->name, generator->defaults).text));
    } else if (slice_contains(kind, "|")) {
        offer_list(completion, kind, '|');
    }
}

Phrase prompt_candidates(const Lab *lab)
{
    Slice text = slice_of(lab->prompt.text.text);
    Completion completion = {.stem = stem_of(text)};
    const Slice name = take_word(&text);
    for (const Command *command = commands; command->name; command++) {
        if (text.length == 0)
            offer(&completion, slice_of(command->name));
        else if (slice_is(name, command->name))
            offer_arguments(lab, command, slice_trim(text), &completion);
    }
    return completion.words;
}

/* Adds what all the candidates agree on. An option stops at its "=". */
static void complete(Lab *lab)
{
    Phrase *const text = &lab->prompt.text;
    const Phrase candidates = prompt_candidates(lab);
    const size_t typed = stem_of(slice_of(text->text)).length;
    Slice rest = slice_of(candidates.text);
    Slice common = take_word(&rest);
    const bool is_whole_command = rest.length == 0 && typed == text->length;
    for (Slice word = take_word(&rest); word.length > 0; word = take_word(&rest))
        while (!slices_equal(common, slice_clip(word, common.length)))
            common.length--;
    if (slice_contains(common, "=") && !slice_contains(common, ":"))
        common.length = take_until(&(Slice){common.start, common.length}, '=').length + 1;
    if (common.length >= typed && common.length > 0)
        phrase_add(text, "%.*s%s", (int)(common.length - typed), common.start + typed,
                   is_whole_command ? " " : "");
}

static void enter(Lab *lab)
{
    Prompt *const prompt = &lab->prompt;
    const Phrase line = prompt->text;
    Error error = {0};
    prompt->is_open = false;
    prompt->last = line.length > 0 ? line : prompt->last;
    if (!lab_command(lab, slice_of(line.text), &error))
        lab_complain(lab, error);
}

void prompt_press(Lab *lab, Key key)
{
    Prompt *const prompt = &lab->prompt;
    Phrase *const text = &prompt->text;
    char bytes[RUNE_MAX_BYTES];
    if (key == PRESS_ESCAPE || (key == PRESS_BACKSPACE && text->length == 0)) {
        prompt->is_open = false;
    } else if (key == PRESS_BACKSPACE) {
        text->length = slice_clip(slice_of(text->text), text->length - 1).length;
        text->text[text->length] = '\0';
    } else if (key == PRESS_CLEAR_LINE || key == PRESS_DOWN) {
        *text = (Phrase){0};
    } else if (key == PRESS_UP) {
        *text = prompt->last;
    } else if (key == PRESS_TAB) {
        complete(lab);
    } else if (key == PRESS_ENTER) {
        enter(lab);
    } else if (key < PRESS_LEFT && !rune_is_control(key)) {
        phrase_add(text, "%.*s", (int)rune_encode(key, bytes), bytes);
    }
}
