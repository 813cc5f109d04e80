#include "lab/state/keys.h"

#include "lab/state/panel_table.h"

#define AS_BINDING(id, name, key, place, cursor, needs, help) {key, "panel " #name, help, #name},

/* clang-format off */
const Binding bindings[] = {
    {' ', "step", "one step", "step"},
    {'b', "back", "one step back", "back"},
    {'n', "move", "next move, previous move", "move"},
    {'N', "previous", NULL, NULL},
    {'m', "message", "one message on, or back", "message"},
    {'M', "message back", NULL, NULL},
    {'p', "play toggle", "play or pause", "play"},
    {'+', "speed faster", "faster, slower", "faster"},
    {'-', "speed slower", NULL, NULL},
    {'=', "speed faster", NULL, NULL},
    {'e', "finish", "run to the end", "end"},
    {PRESS_END, "finish", NULL, NULL},
    {'0', "goto 0", "back to the start", NULL},
    {PRESS_HOME, "goto 0", NULL, NULL},
    {'g', "prompt goto", "go to a step", NULL},
    {PRESS_ESCAPE, "pause", "stop a long job", "stop"},
    {'a', "prompt algorithm", "change algorithm, an option", "algorithm"},
    {'o', "prompt set", NULL, NULL},
    {'r', "seed", "restart with another seed", "reseed"},
    {'V', "prompt vs", "a second run, swap the focus", NULL},
    {'v', "swap", NULL, "swap"},
    {'O', "start", "start screen, and lessons", "start"},
    {':', "prompt", "type a command", "command"},
    {'y', "glossary", "what the symbols mean", "symbols"},
    {'?', "help", "this help", "help"},
    {'q', "quit", "quit", "quit"},

    {'t', "prompt formula", "type a formula, open $EDITOR", "type"},
    {'$', "edit", NULL, "editor"},
    PANELS(AS_BINDING)
    {'w', "why", "why this number?", "why"},
    {PRESS_TAB, "panel next", "next panel", "panel"},
    {'z', "zoom", "zoom in or out", "zoom"},
    {PRESS_LEFT, "cursor left", "move about in the panel", NULL},
    {PRESS_UP, "cursor up", NULL, NULL},
    {PRESS_DOWN, "cursor down", NULL, NULL},
    {PRESS_RIGHT, "cursor right", NULL, NULL},
    {PRESS_ENTER, "cursor enter", "follow what the cursor is on", "open run"},
    {PRESS_BACKSPACE, "cursor back", "retrace that", "next series"},
    {'/', "prompt select", "find a variable", NULL},
    {'i', "prompt add", "add, edit a line or clause", "add"},
    {'E', "prompt change", NULL, "edit"},
    {'D', "delete", "delete a clause, flip a sign", "delete"},
    {PRESS_DELETE, "delete", NULL, NULL},
    {'~', "flip", NULL, "flip"},
    {'F', "prompt fix", "fix, release by hand", "fix"},
    {'R', "release", NULL, NULL},
    {'u', "undo", "undo, redo", "undo"},
    {'U', "redo", NULL, NULL},
    {'S', "prompt save", "save, export", "save"},
    {'X', "prompt export", NULL, "export"},

    {'W', "compare", "compare with the original", "compare"},
    {'K', "prompt fork", "fork into another algorithm", NULL},
    {'B', "prompt break", "set a breakpoint", NULL},
    {'c', "continue", "next, previous breakpoint", NULL},
    {'C', "reverse", NULL, NULL},
    {'d', "differ", "where the runs first differ", "differ"},
    {'j', "regret", "next regret or flip", "regret"},
    {'l', "level", "level by step or by fixed", "level"},
    {PRESS_BACK_TAB, "panel previous", "previous panel", NULL},
    {'x', "axis", "panel 1: another x axis", "axis"},
    {'h', "histogram", "panel 2: another view", "histogram"},
    {'s', "sort", "panel 7: another order", "sort"},
    {'*', "covers", "panel 7: covers or clusters", NULL},
    {'|', "list", "list solutions, clusters…", NULL},
    {'&', "factors", "lines or clauses as factors", "factors"},
    {'f', "follow", "follow the moving variable", "follow"},
    {'P', "phases", "the strip of phases", "phases"},
    {'<', "alpha down", "a lower α, a higher α", NULL},
    {'>', "alpha up", NULL, NULL},
    {'k', "summary", "the scan's next chart", "next chart"},
    {PRESS_PAGE_DOWN, "page next", "a lesson's next page", NULL},
    {'.', "page next", NULL, "next"},
    {PRESS_PAGE_UP, "page previous", "the page before", NULL},
    {',', "page previous", NULL, "previous"},
    {'H', "hint", "a hint for the task", "hint"},
    {'A', "answer", "have the answer shown", "answer"},
    {'L', "lesson", "leave the lesson, come back", "lesson"},
    {PRESS_F5, "present", "presenter mode", NULL},
    {'Z', "present", NULL, NULL},
    {'#', "draw", "pictures or characters", NULL},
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
