#include "lab/state/keys.h"

#include <string.h>

#include "lab/state/panel_table.h"

#define AS_BINDING(id, name, key, ...) {key, "panel " #name},

/* clang-format off */
const Binding bindings[] = {
    /* The ten that a student needs. */
    {' ', "step"},
    {'b', "back"},
    {'e', "finish"},
    {'.', "page next"},
    {',', "page previous"},
    {'t', "prompt formula"},
    {'w', "why"},
    {'?', "help"},
    {':', "prompt"},
    {'q', "quit"},

    {'n', "move"},
    {'N', "previous"},
    {'m', "message"},
    {'M', "message back"},
    {'p', "play toggle"},
    {'+', "speed faster"},
    {'-', "speed slower"},
    {'=', "speed faster"},
    {PRESS_END, "finish"},
    {'0', "goto 0"},
    {PRESS_HOME, "goto 0"},
    {'g', "prompt goto"},
    {PRESS_ESCAPE, "pause"},
    {'a', "prompt algorithm"},
    {'o', "prompt set"},
    {'r', "seed"},
    {'V', "prompt vs"},
    {'v', "swap"},
    {'O', "start"},
    {'y', "glossary"},

    {'$', "edit"},
    PANELS(AS_BINDING)
    {PRESS_TAB, "panel next"},
    {'z', "zoom"},
    {PRESS_LEFT, "cursor left"},
    {PRESS_UP, "cursor up"},
    {PRESS_DOWN, "cursor down"},
    {PRESS_RIGHT, "cursor right"},
    {PRESS_ENTER, "cursor enter"},
    {PRESS_BACKSPACE, "cursor back"},
    {'/', "prompt select"},
    {'i', "prompt add"},
    {'E', "prompt change"},
    {'D', "delete"},
    {PRESS_DELETE, "delete"},
    {'~', "flip"},
    {'F', "prompt fix"},
    {'R', "release"},
    {'u', "undo"},
    {'U', "redo"},
    {'S', "prompt save"},
    {'X', "prompt export"},

    {'W', "compare"},
    {'K', "prompt fork"},
    {'B', "prompt break"},
    {'c', "continue"},
    {'C', "reverse"},
    {'d', "differ"},
    {'j', "regret"},
    {'l', "level"},
    {PRESS_BACK_TAB, "panel previous"},
    {'x', "axis"},
    {'h', "histogram"},
    {'s', "sort"},
    {'*', "covers"},
    {'|', "list"},
    {'&', "factors"},
    {'f', "follow"},
    {'P', "phases"},
    {'<', "alpha down"},
    {'>', "alpha up"},
    {'k', "summary"},
    {PRESS_PAGE_DOWN, "page next"},
    {PRESS_PAGE_UP, "page previous"},
    {'H', "hint"},
    {'A', "answer"},
    {'L', "lesson"},
    {PRESS_F5, "present"},
    {'Z', "present"},
    {'#', "draw"},
    {0},
};
/* clang-format on */

const Binding *binding_of(Key key)
{
    for (const Binding *binding = bindings; binding->key != 0; binding++)
        if (binding->key == key)
            return binding;
    return NULL;
}

Key key_for(Slice line)
{
    const Phrase forms[] = {phrase("%.*s", WHOLE(line)), phrase("prompt %.*s", WHOLE(line)),
                            phrase("%.*s toggle", WHOLE(line))};
    for (const Binding *binding = bindings; binding->key != 0; binding++)
        for (size_t k = 0; k < LENGTH(forms); k++)
            if (strcmp(binding->command, forms[k].text) == 0)
                return binding->key;
    return NO_KEY;
}

static const struct {
    Key key;
    const char *name, *shown;
} special_keys[] = {
    {' ', "space", "Space"},
    {PRESS_LEFT, "left", "←"},
    {PRESS_RIGHT, "right", "→"},
    {PRESS_UP, "up", "↑"},
    {PRESS_DOWN, "down", "↓"},
    {PRESS_HOME, "home", "Home"},
    {PRESS_END, "end", "End"},
    {PRESS_PAGE_UP, "pageup", "PgUp"},
    {PRESS_PAGE_DOWN, "pagedown", "PgDn"},
    {PRESS_ENTER, "enter", "Enter"},
    {PRESS_BACKSPACE, "backspace", "Backspace"},
    {PRESS_DELETE, "delete", "Del"},
    {PRESS_F5, "f5", "F5"},
    {PRESS_TAB, "tab", "Tab"},
    {PRESS_BACK_TAB, "backtab", "Shift-Tab"},
    {PRESS_ESCAPE, "escape", "Esc"},
    {PRESS_CLEAR_LINE, "ctrl-u", "Ctrl-U"},
};

Phrase key_title(Key key)
{
    for (size_t k = 0; k < LENGTH(special_keys); k++)
        if (special_keys[k].key == key)
            return phrase("%s", special_keys[k].shown);
    char bytes[RUNE_MAX_BYTES];
    return phrase("%.*s", (int)rune_encode(key, bytes), bytes);
}

bool key_named(Slice name, Key *key)
{
    for (size_t k = 0; k < LENGTH(special_keys); k++)
        if (slice_is_any_case(name, special_keys[k].name) ||
            slice_is_any_case(name, special_keys[k].shown)) {
            *key = special_keys[k].key;
            return true;
        }
    const Rune first = name.length > 0 ? take_rune(&name) : 0;
    *key = name.length == 0 ? first : 0;
    return *key != 0;
}
