#include "lab/agenda.h"

#include <stdlib.h>

bool agenda_push(Agenda *agenda, const char *name, size_t first_line, Slice text, Sender sender,
                 Error *error)
{
    Script script = {.name = phrase("%s", name), .line = first_line - 1, .sender = sender};
    if (agenda->count == MOST_SCRIPTS)
        return FAIL(error, "too many commands are waiting");
    if (!bytes_append(&script.text, text.start, text.length))
        return out_of_memory(error);
    agenda->scripts[agenda->count++] = script;
    return true;
}

Slice without_comment(Slice line)
{
    Slice rest = line;
    for (Slice word = take_word(&rest); word.length > 0; word = take_word(&rest))
        if (slice_is(word, "#") || (word.start[0] == '#' && word.start == line.start))
            return (Slice){line.start, (size_t)(word.start - line.start)};
    return line;
}

const Script *agenda_take(Agenda *agenda, Slice *command)
{
    while (agenda->count > 0) {
        Script *const script = &agenda->scripts[agenda->count - 1];
        Slice rest = slice_skip(bytes_text(&script->text), script->position);
        if (rest.length == 0) {
            free(script->text.items);
            agenda->count--;
            continue;
        }
        *command = without_comment(slice_trim(take_until(&rest, '\n')));
        script->position = script->text.count - rest.length;
        script->line++;
        if (command->length > 0)
            return script;
    }
    return NULL;
}

/* The texts are freed as they are passed, since a command in one may be what is clearing them. */
void agenda_clear(Agenda *agenda)
{
    for (uint32_t k = 0; k < agenda->count; k++)
        agenda->scripts[k].position = agenda->scripts[k].text.count;
}

void agenda_free(Agenda *agenda)
{
    while (agenda->count > 0)
        free(agenda->scripts[--agenda->count].text.items);
}
