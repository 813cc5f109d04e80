/* What could come next at the prompt, read from the tables. */
#include <string.h>

#include "algorithms/table.h"
#include "formats/io/bundle.h"
#include "lab/commands/commands.h"
#include "lab/input/prompt.h"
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
                   WHOLE(word));
}

static void offer_list(Completion *completion, Slice list, char separator)
{
    while (list.length > 0) {
        const Slice word = take_until(&list, separator);
        const bool is_placeholder = word.length > 0 && word.start[0] >= 'A' && word.start[0] <= 'Z';
        if (!is_placeholder)
            offer(completion, word);
    }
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
            offer_list(completion, slice_of(algorithm_defaults(*row)), ',');
    }
}

static void offer_instances(Completion *completion)
{
    for (uint32_t k = 0; bundled_at("instances", k); k++)
        offer(completion, bundled_name(bundled_at("instances", k)));
}

static const char *choices_of(const Command *command)
{
    static const char *const lists[][2] = {{"break", CHOICES_AND(BREAK_KINDS, "|off")},
                                           {"theory", CHOICES(THEORY_KINDS)},
                                           {"summary", CHOICES(SUMMARIES)}};
    for (size_t k = 0; k < LENGTH(lists); k++)
        if (strcmp(command->name, lists[k][0]) == 0)
            return lists[k][1];
    return strchr(command->argument, '|') && command->argument[0] != '[' ? command->argument : "";
}

static void offer_arguments(const Lab *lab, const Command *command, Slice argument,
                            Completion *completion)
{
    const Slice kind = slice_of(command->argument);
    const bool is_first = argument.length == completion->stem.length;
    if (slice_starts_with(kind, "ALG")) {
        offer_methods(completion, argument);
    } else if (slice_starts_with(kind, "OPTION")) {
        offer_list(completion,
                   slice_of(algorithm_defaults(lab->wanted.methods[lab->focus].algorithm)), ',');
    } else if ((slice_is(kind, "PROBLEM") || slice_starts_with(kind, "SPEC")) && is_first) {
        for (const Generator *generator = generators; generator->name; generator++)
            offer(completion, slice_of(phrase("%s:%s", generator->name, generator->defaults).text));
        if (slice_is(kind, "PROBLEM"))
            offer_instances(completion);
    } else if (slice_is(kind, "INSTANCE")) {
        offer_instances(completion);
    } else if (slice_starts_with(kind, "NAME") && is_first) {
        for (Variable v = 0; v < MIN(names_count(&lab->problem->names), 10000); v++)
            offer(completion, names_get(&lab->problem->names, v));
    } else if (slice_is(kind, "NAME VALUE") && is_boolean(lab->problem)) {
        offer_list(completion, slice_of("true|false"), '|');
    } else if (slice_contains(kind, "PANEL")) {
        offer_list(completion, slice_of(panel_names().text), '|');
    } else if (is_first) {
        offer_list(completion, slice_of(choices_of(command)), '|');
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

/* Completing an option stops after its "=", and leaves the value to be typed. */
Phrase prompt_completion(const Lab *lab)
{
    const Phrase *const text = &lab->prompt.text;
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
    if (common.length < typed || common.length == 0 || candidates.is_cut)
        return (Phrase){0};
    return phrase("%.*s%s", (int)(common.length - typed), common.start + typed,
                  is_whole_command ? " " : "");
}

Phrase prompt_usage(const Lab *lab)
{
    Slice text = slice_of(lab->prompt.text.text);
    const Slice name = take_word(&text);
    if (slice_is(name, "answer") && slice_is(slice_trim(text), "."))
        return phrase(
            "Go on, as in .25. Or press . again to skip this question, and see its answer.");
    if (slice_is(name, "answer") && player_asks(&lab->player) == ASKS_NUMBER)
        return phrase("Type a number, or a sum such as 3/4 * (1 - 0.2) or ln 2. Then press Enter.");
    const Command *const command =
        text.length > 0 ? command_named(commands, name, &(Error){0}) : NULL;
    return command ? phrase("%s %s: %s", command->name, command->argument, command->help)
                   : (Phrase){0};
}
