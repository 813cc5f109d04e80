#include "lab/state/command_queue.h"

#include <stdlib.h>

#include "formats/io/path.h"

bool queue_push(CommandQueue *queue, const char *name, size_t first_line, Slice text, Sender sender,
                Error *error)
{
    Script script = {.name = short_path(name), .line = first_line - 1, .sender = sender};
    if (queue->count == MOST_SCRIPTS)
        return FAIL(error, "too many commands are waiting");
    if (!bytes_add(&script.text, text))
        return out_of_memory(error);
    queue->scripts[queue->count++] = script;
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

const Script *queue_take(CommandQueue *queue, Slice *command)
{
    while (queue->count > 0) {
        Script *const script = &queue->scripts[queue->count - 1];
        Slice rest = slice_skip(bytes_text(&script->text), script->position);
        if (rest.length == 0) {
            free(script->text.items);
            queue->count--;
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

/* Only skips to the end of each text, since the running command may point into one. queue_take
 * frees the texts later. */
void queue_clear(CommandQueue *queue)
{
    for (uint32_t k = 0; k < queue->count; k++)
        queue->scripts[k].position = queue->scripts[k].text.count;
}

void queue_free(CommandQueue *queue)
{
    while (queue->count > 0)
        free(queue->scripts[--queue->count].text.items);
}
