#include "view/help.h"

#include "lab/commands.h"
#include "lab/keys.h"

typedef struct {
    Phrase term;
    const char *meaning; /* NULL past the last entry */
} Entry;

typedef struct {
    const char *title;
    Entry (*entry)(int k);
    int term_width, width;
} Section;

static Entry key_entry(int k)
{
    const Binding *row = bindings;
    while (row->key != 0 && (!row->help || k-- > 0))
        row++;
    Entry entry = {{0}, row->help};
    for (const Binding *same = row; same->key != 0 && (same == row || !same->help); same++)
        phrase_join(&entry.term, " ", key_title(same->key).text);
    return entry;
}

static Entry command_entry(int k)
{
    return (Entry){phrase("%s %s", commands[k].name ? commands[k].name : "",
                          commands[k].name ? commands[k].argument : ""),
                   commands[k].help};
}

static Entry algorithm_entry(int k)
{
    return algorithms[k] ? (Entry){phrase("%s", algorithms[k]->name), algorithms[k]->summary}
                         : (Entry){0};
}

static Entry option_entry(int k)
{
    return algorithm_options[k].name
               ? (Entry){phrase("%s", algorithm_options[k].name), algorithm_options[k].help}
               : (Entry){0};
}

static Entry symbol_entry(int k)
{
    static const char *const symbols[][2] = {
        {"N α c", "variables; clauses per variable; mean degree of a graph"},
        {"cluster", "solutions that can be reached from each other by small changes"},
        {"Σ", "complexity: ln of the number of clusters. Below 0, expect none"},
        {"◆ Σres", "Σ at the last fixed point before the surveys died away"},
        {"≈", "provisional: the messages are not at a fixed point"},
        {"entropy", "ln of the number of solutions, as BP estimates it"},
        {"η", "clause to variable: the chance that it needs this variable"},
        {"m", "variable to clause: the chance that it cannot satisfy it"},
        {"w+ w−", "the share of clusters with the variable frozen true, or false"},
        {"b", "bias, 1 − min(w+, w−): the share of clusters a choice keeps"},
        {"ε", "converged once no message moves by more than this in a sweep"},
        {"fixed", "set by the algorithm; implied ones follow by propagation"},
        {"SP frozen", "the mean of w+ + w− over the free variables"},
        {"∗ joker", "whitened: no constraint pins it to its value in the solution"},
        {"θ φ", "the share picked so far; the share fixed or implied"},
        {"γ", "how far messages lean to the drawn values, from 0 to 1"},
        {"■ [c7] ×", "a constraint; the same with its number; a violated one"},
        {"sat", "a constraint that fixed variables have already satisfied"},
        {"▼ ▲", "to be fixed; to be released, or just released"},
        {"", NULL},
    };
    return (Entry){phrase("%s", symbols[k][0]), symbols[k][1]};
}

static const Section sections[] = {
    {"Keys", key_entry, 9, 38},
    {"Symbols", symbol_entry, 9, 76},
    {"Commands, after :", command_entry, 24, 72},
    {"Algorithms", algorithm_entry, 8, 78},
    {"Options, as in :set r=0.5", option_entry, 8, 64},
};

static int entry_count(const Section *section)
{
    int count = 0;
    while (section->entry(count).meaning)
        count++;
    return count;
}

static int columns_for(const Section *section, Canvas body)
{
    return CLAMP(body.width / section->width, 1, 2);
}

static int pages_for(const Section *section, Canvas body)
{
    const int per_page = MAX(1, columns_for(section, body) * body.height);
    return (entry_count(section) + per_page - 1) / per_page;
}

static void draw_section(const Section *section, Canvas body, int page)
{
    const int columns = columns_for(section, body);
    const int count = entry_count(section);
    const int stretches = MAX(1, columns * pages_for(section, body));
    const int rows = (count + stretches - 1) / stretches;
    const int width = MIN(body.width / columns, section->width + 12);
    for (int k = 0; k < columns * rows && page * columns * rows + k < count; k++) {
        const Entry entry = section->entry(page * columns * rows + k);
        const Canvas row = canvas_part(body, (Rect){k / rows * width, k % rows, width, 1});
        const int end = put_text(row, 0, 0, entry.term.text, ROLE_FIRST_RUN);
        put_text(row, MAX(end, section->term_width) + 1, 0, entry.meaning, ROLE_TEXT);
    }
}

void draw_help(Canvas canvas, int page)
{
    const Canvas body = canvas_part(canvas, (Rect){1, 2, canvas.width - 1, canvas.height - 4});
    int total = 0;
    for (size_t k = 0; k < LENGTH(sections); k++)
        total += pages_for(&sections[k], body);
    page = (page % total + total) % total;

    const Section *section = sections;
    int within = page;
    for (; within >= pages_for(section, body); section++)
        within -= pages_for(section, body);
    put_before(canvas, canvas.width - 1, 0, phrase("help, page %d of %d", page + 1, total).text,
               ROLE_FAINT);
    put_text(canvas, 1, 0, section->title, ROLE_STRONG);
    draw_section(section, body, within);
    put_text(canvas, 1, canvas.height - 1,
             "Space or → next page   ← page before   any other key closes", ROLE_FAINT);
}
