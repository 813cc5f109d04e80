#include "lab/suggest/suggest.h"

#include <string.h>

#include "base/relevance.h"
#include "formats/io/file.h"
#include "lab/commands/commands.h"
#include "lab/state/situation.h"
#include "lab/suggest/sources.h"

enum {
    FOR_COMMAND = 3,   /* a command comes before an argument that matches as well */
    FOR_TERM = 1,      /* so does a term of the glossary */
    FOR_CERTAIN = 1000 /* the command that the text names or abbreviates, or that its key runs */
};

/* The commands that lead the list, in this order. */
static const char *const leading[SITUATION_COUNT] = {
    [AT_START] = "lesson|demo|formula|open|explore|help",
    [IN_LESSON] = "page|hint|answer|lesson|glossary|panel|start",
    [IN_RUN] = "panel|algorithm|vs|set|break|why|save|export|open",
    [IN_RACE] = "set|worst|regret|break|panel|vs|save|export|open",
    [IN_PROBLEM] = "why|formula|add|fix|algorithm|panel|save|export|open",
    [IN_CHART] = "pick|summary|export|scan|theory|panel|start",
};

/* Offers what may follow the command. True if the query is an argument that can run as it is. */
static bool suggest_arguments(const Lookup *lookup, const Command *command)
{
    bool is_valid = false;
    switch (command->operand) {
    case OPERAND_WORD: break;
    case OPERAND_TEXT:
    case OPERAND_TOPIC: return true;
    case OPERAND_ALGORITHM: is_valid = suggest_algorithms(lookup); break;
    case OPERAND_OPTION: is_valid = suggest_options(lookup); break;
    case OPERAND_RUN: is_valid = suggest_runs(lookup); break;
    case OPERAND_PANEL: is_valid = suggest_panels(lookup); break;
    case OPERAND_VARIABLE: is_valid = lookup->is_global || suggest_variables(lookup, ""); break;
    case OPERAND_ASSIGNMENT: is_valid = lookup->is_global || suggest_assignments(lookup); break;
    case OPERAND_BREAKPOINT: is_valid = suggest_breakpoints(lookup); break;
    case OPERAND_INSTANCE: is_valid = suggest_instances(lookup); break;
    case OPERAND_DEMO: is_valid = suggest_demos(lookup); break;
    case OPERAND_SAVE: is_valid = suggest_saves(lookup); break;
    case OPERAND_EXPORT: is_valid = suggest_exports(lookup); break;
    case OPERAND_LESSON:
        is_valid = suggest_lessons(lookup);
        is_valid |= !lookup->is_global && lookup->query.length > 0 && suggest_files(lookup);
        break;
    case OPERAND_PROBLEM:
        is_valid = lookup->is_global || suggest_files(lookup);
        is_valid |= lookup->is_global || suggest_instances(lookup);
        is_valid |= suggest_specs(lookup) || slice_contains(lookup->query, "-e ") ||
                    slice_contains(lookup->query, " --");
    }
    const bool is_picker = command->operand == OPERAND_PANEL && lookup->query.length == 0;
    return (!is_picker && suggest_usages(lookup, command)) || is_valid;
}

/* Does choosing the command run it? If not, its arguments are listed next. Without an argument, a
 * command that has only fixed choices goes on to the next one. */
static bool runs_alone(const Lab *lab, const Command *command)
{
    const char *const argument = command->argument;
    if (command->operand == OPERAND_LESSON)
        return lab->player.is_open;
    if (command->operand == OPERAND_BREAKPOINT)
        return lab->breakpoints.count > 0;
    return strspn(argument, "abcdefghijklmnopqrstuvwxyz|") == strlen(argument) ||
           (argument[0] == '[' && argument[strlen(argument) - 1] == ']') ||
           slice_is_among(slice_of(command->name), "page|show|demo");
}

/* From 9 for the first of the leading commands down to 0 for any other. */
static int lead_of(const Lab *lab, const Command *command)
{
    unsigned place = 0;
    return choice_find(leading[lab_situation(lab)], slice_of(command->name), &place)
               ? MAX(9 - (int)place, 1)
               : 0;
}

static void offer_command(const Lookup *lookup, const Command *command, bool is_certain)
{
    const Phrase line = phrase("%s%s", command->name, runs_alone(lookup->lab, command) ? "" : " ");
    const Offer entry = {.name = line.text,
                         .sentence = command->help,
                         .synonyms = command->synonyms,
                         .obstacle = obstacle_to(lookup->lab, command->prerequisite)};
    const int lead = lead_of(lookup->lab, command);
    Lookup ranked = *lookup;
    ranked.bonus = FOR_COMMAND + (lead > 0);
    if (is_certain)
        offer_scored(lookup, entry, FOR_CERTAIN);
    else if (lookup->query.length == 0)
        offer_scored(lookup, entry, command->prerequisite == IF_SCRIPT ? -1 : lead);
    else
        offer(&ranked, entry);
}

/* Several commands take an algorithm or a panel. A search of everything lists these under one. */
static bool repeats_arguments(const Command *command)
{
    return slice_is_among(slice_of(command->name), "fork|zoom|show");
}

static void search_everything(const Lookup *lookup, const Command *certain)
{
    for (const Command *command = commands; command->name; command++)
        offer_command(lookup, command, command == certain);
    for (const Command *command = commands; command->name && lookup->query.length > 0; command++) {
        Lookup arguments = *lookup;
        arguments.head = phrase("%s ", command->name);
        arguments.obstacle = obstacle_to(lookup->lab, command->prerequisite);
        if (repeats_arguments(command))
            suggest_usages(&arguments, command);
        else
            suggest_arguments(&arguments, command);
    }
}

/* The help's search also looks in the glossary and in the text of the lessons. */
static void search_help(Lookup lookup)
{
    lookup.list->title = phrase("Search the commands, the glossary and the lessons");
    lookup.list->is_long = true;
    Key key = 0; /* the name of a key, such as "t" or "Tab", finds its command */
    search_everything(&lookup, key_named(lookup.query, &key) ? command_of_key(key) : NULL);
    if (lookup.query.length == 0)
        return;
    lookup.head = phrase("glossary ");
    lookup.bonus = FOR_TERM;
    suggest_terms(&lookup);
    lookup.bonus = 0;
    lookup.head = phrase("lesson ");
    suggest_lesson_pages(&lookup);
}

/* Would the argument be valid without the spaces or the comma that it ends in? */
static bool is_valid_if_trimmed(Lookup lookup, const Command *command)
{
    Suggestions unused = {0};
    const size_t length = lookup.query.length;
    while (lookup.query.length > 0 && strchr(" ,", lookup.query.start[lookup.query.length - 1]))
        lookup.query.length--;
    lookup.list = &unused;
    const bool is_valid = lookup.query.length < length && suggest_arguments(&lookup, command);
    suggestions_free(&unused);
    return is_valid;
}

/* A missing file gets its error, and is not replaced by one with a similar name. Only a name that
 * has no extension yet is completed, and only to one that starts with it. */
static bool may_complete_file(const Lookup *lookup)
{
    const Phrase typed = phrase("%s%.*s", lookup->head.text, WHOLE(lookup->query));
    return is_plain_words(lookup->query) ||
           (extension_of(typed.text).length == 0 &&
            slice_starts_with(slice_of(lookup->list->rows.items[0].line.text), typed.text));
}

/* The words after a command may be no argument of it, but describe another command, as "change r"
 * does. They may also be a mistake, as in "delete a". So Enter takes the first row only if that
 * does no more than type something in. */
static void search_instead(const Lookup *whole)
{
    Suggestions *const list = whole->list;
    *list = (Suggestions){.rows = list->rows, .title = phrase("Commands")};
    search_everything(whole, NULL);
    suggestions_sort(list);
    list->takes_first = list->rows.count > 0 && !suggestion_is_complete(list->rows.items);
}

static void search_after_command(const Lookup *whole, const Command *command, Slice argument)
{
    Suggestions *const list = whole->list;
    const Operand operand = command->operand;
    const Lookup lookup = {
        .lab = whole->lab, .list = list, .head = phrase("%s ", command->name), .query = argument};
    list->title = phrase("%s %s", command->name, command->argument);
    list->takes_file =
        operand == OPERAND_PROBLEM || operand == OPERAND_SAVE || operand == OPERAND_EXPORT;
    list->is_long = operand == OPERAND_PANEL || operand == OPERAND_LESSON;
    const bool is_valid =
        suggest_arguments(&lookup, command) || is_valid_if_trimmed(lookup, command);
    suggestions_sort(list);
    if (argument.length == 0)
        list->takes_first = !runs_alone(whole->lab, command);
    else if (is_valid)
        list->takes_first = false;
    else if (list->rows.count > 0)
        list->takes_first =
            (operand != OPERAND_PROBLEM && operand != OPERAND_LESSON) || may_complete_file(&lookup);
    else if (is_plain_words(argument))
        search_instead(whole);
}

Suggestions suggest(const Lab *lab)
{
    const Slice text = slice_of(lab->prompt.text.text);
    Slice argument = text;
    const Slice name = take_word(&argument);
    const Command *const command =
        name.length > 0 ? command_named(commands, name, &(Error){0}) : NULL;
    const bool has_space = argument.length > 0;
    while (take_prefix(&argument, " "))
        continue;

    Suggestions list = {.title = phrase("Commands"), .takes_first = name.length > 0};
    Lookup lookup = {.lab = lab, .list = &list, .query = slice_trim(text), .is_global = true};
    if (!command || !has_space) {
        search_everything(&lookup, command);
    } else if (command->operand == OPERAND_TOPIC) {
        lookup.query = slice_trim(argument);
        list.takes_first = lookup.query.length > 0 && !parse_integer(lookup.query, &(int64_t){0});
        search_help(lookup);
    } else {
        search_after_command(&lookup, command, argument);
    }
    suggestions_sort(&list);
    return list;
}

size_t chosen_row(const Prompt *prompt, const Suggestions *list)
{
    if (list->rows.count == 0 || !(prompt->has_chosen || list->takes_first))
        return NO_ROW;
    return prompt->has_chosen ? MIN(prompt->row, list->rows.count - 1) : 0;
}
