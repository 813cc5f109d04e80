#include "lab/keys.h"

#include "lab/commands.h"
#include "lab/prompt.h"

const Binding bindings[] = {
    {' ', "step", "one step", "step", 0, false},
    {'b', "back", "one step back", "back", 1, false},
    {'n', "move", "next move", "move", 2, false},
    {'N', "previous", "previous move", NULL, 0, false},
    {'p', "play toggle", "play or pause", "play", 0, false},
    {'+', "speed faster", "faster, slower", "faster", 3, false},
    {'-', "speed slower", NULL, NULL, 0, false},
    {'=', "speed faster", NULL, NULL, 0, false},
    {'e', "finish", "run to the end", "end", 3, false},
    {PRESS_END, "finish", NULL, NULL, 0, false},
    {'0', "goto 0", "back to the start", NULL, 0, false},
    {PRESS_HOME, "goto 0", NULL, NULL, 0, false},
    {'g', "prompt goto", "go to a step", NULL, 0, false},
    {PRESS_ESCAPE, "pause", "stop a long jump", NULL, 0, false},
    {'r', "seed", "restart with another seed", "reseed", 4, false},
    {'a', "prompt algorithm", "change the algorithm", "algorithm", 4, false},
    {'o', "prompt set", "change an option", NULL, 0, false},
    {'V', "prompt vs", "compare with a second run", NULL, 0, false},
    {'v', "swap", "focus on the other run", "swap", 2, true},
    {'d', "differ", "where the runs first differ", "differ", 3, true},
    {'l', "level", "level by step or by fixed", "level", 4, true},
    {PRESS_TAB, "panel next", "next panel", "panel", 2, false},
    {PRESS_BACK_TAB, "panel previous", "previous panel", NULL, 0, false},
    {'1', "panel 1", "pick a panel", NULL, 0, false},
    {'2', "panel 2", NULL, NULL, 0, false},
    {'3', "panel 3", NULL, NULL, 0, false},
    {'4', "panel 4", NULL, NULL, 0, false},
    {'5', "panel 5", NULL, NULL, 0, false},
    {'z', "zoom", "zoom in or out", "zoom", 2, false},
    {'x', "axis", "panel 1: another x axis", "axis", 4, false},
    {'h', "histogram", "panel 2: another view", "histogram", 4, false},
    {PRESS_LEFT, "walk left", "walk out, then centre there", NULL, 0, false},
    {PRESS_RIGHT, "walk right", NULL, NULL, 0, false},
    {PRESS_UP, "walk up", "next neighbour or variable", NULL, 0, false},
    {PRESS_DOWN, "walk down", NULL, NULL, 0, false},
    {PRESS_ENTER, "walk enter", "centre on the cursor", NULL, 0, false},
    {PRESS_BACKSPACE, "walk back", "retrace the walk", NULL, 0, false},
    {'/', "prompt select", "find a variable", NULL, 0, false},
    {'f', "follow", "follow the moving variable", "follow", 4, false},
    {':', "prompt", "type a command", "command", 3, false},
    {'?', "help", "this help", "help", 0, false},
    {'q', "quit", "quit", "quit", 0, false},
    {0},
};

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
        if (slice_is_any_case(name, special_keys[k].name)) {
            *key = special_keys[k].key;
            return true;
        }
    if (name.length == 0)
        return false;
    *key = take_rune(&name);
    return name.length == 0;
}

static void press_in_help(Lab *lab, Key key)
{
    if (key == ' ' || key == PRESS_RIGHT || key == PRESS_DOWN || key == PRESS_PAGE_DOWN ||
        key == PRESS_TAB)
        lab->help_page++;
    else if (key == 'b' || key == PRESS_LEFT || key == PRESS_UP || key == PRESS_PAGE_UP ||
             key == PRESS_BACK_TAB)
        lab->help_page--;
    else
        lab->shows_help = false;
}

void lab_press(Lab *lab, Key key)
{
    lab->message = (Phrase){0};
    if (lab->shows_help) {
        press_in_help(lab, key);
        return;
    }
    if (lab->prompt.is_open) {
        prompt_press(lab, key);
        return;
    }
    const Binding *binding = bindings;
    while (binding->key != 0 && binding->key != key)
        binding++;
    Error error = {0};
    if (binding->key == 0)
        lab_say(lab, phrase("%s does nothing here; ? lists the keys.", key_title(key).text));
    else if (!lab_command(lab, slice_of(binding->command), &error))
        lab_complain(lab, error);
}
