#include "view/screen/help.h"

#include "algorithms/table.h"
#include "lab/commands/commands.h"
#include "lab/state/keys.h"
#include "view/screen/term_order.h"

typedef struct {
    Phrase term;
    const char *meaning; /* NULL past the last entry */
} Entry;

typedef struct {
    const char *title;
    enum { FIRST_KEYS, FURTHER_KEYS, COMMANDS, ALGORITHMS, OPTIONS, TERMS } kind;
    int term_width, width;
} Section;

/* The entry for the k-th binding that has help, counting from `row` and ending before the key
 * `stop`. It also lists the keys of the following bindings that share this help. */
static Entry key_entry(const Binding *row, Key stop, int k)
{
    while (row->key != stop && (!row->help || row->key == NO_KEY || k-- > 0))
        row++;
    Entry entry = {{0}, row->key == stop ? NULL : row->help};
    for (const Binding *same = row; same->key != stop && (same == row || !same->help); same++)
        if (same->key != NO_KEY)
            phrase_join(&entry.term, " ", key_title(same->key).text);
    return entry;
}

/* The k-th entry of a section. `k` may be one past the last. */
static Entry entry_of(const TermOrder *order, const Section *section, int k)
{
    switch (section->kind) {
    case FIRST_KEYS: return key_entry(bindings, FIRST_FURTHER_KEY, k);
    case FURTHER_KEYS: return key_entry(binding_of(FIRST_FURTHER_KEY), 0, k);
    case COMMANDS:
        return commands[k].name ? (Entry){phrase("%s %s", commands[k].name, commands[k].argument),
                                          commands[k].help}
                                : (Entry){0};
    case ALGORITHMS:
        return algorithms[k] ? (Entry){phrase("%s", algorithms[k]->name), algorithms[k]->summary}
                             : (Entry){0};
    case OPTIONS:
        return algorithm_options[k].name
                   ? (Entry){phrase("%s", algorithm_options[k].name), algorithm_options[k].help}
                   : (Entry){0};
    case TERMS: break;
    }
    return k < order->count ? (Entry){phrase("%s", order->terms[k]->term), order->terms[k]->meaning}
                            : (Entry){0};
}

static const Section sections[] = {
    {"Keys", FIRST_KEYS, 9, 39},
    {"More keys", FURTHER_KEYS, 9, 39},
    {"Commands, after :", COMMANDS, 24, 76},
    {"Algorithms", ALGORITHMS, 8, 78},
    {"Options, as in :set r=0.5", OPTIONS, 9, 64},
    {"Symbols, starting with those on the screen", TERMS, 9, 76},
};

static int entry_count(const TermOrder *order, const Section *section)
{
    int count = 0;
    while (entry_of(order, section, count).meaning)
        count++;
    return count;
}

static int columns_for(const Section *section, Canvas body)
{
    return CLAMP(body.width / section->width, 1, 2);
}

static int pages_for(const TermOrder *order, const Section *section, Canvas body)
{
    const int per_page = MAX(1, columns_for(section, body) * body.height);
    return (entry_count(order, section) + per_page - 1) / per_page;
}

static void draw_section(const TermOrder *order, const Section *section, Canvas body, int page)
{
    const int columns = columns_for(section, body);
    const int count = entry_count(order, section);
    const int stretches = MAX(1, columns * pages_for(order, section, body));
    const int rows = (count + stretches - 1) / stretches;
    const int width = MIN(body.width / columns, section->width + 12);
    for (int k = 0; k < columns * rows && page * columns * rows + k < count; k++) {
        const Entry entry = entry_of(order, section, page * columns * rows + k);
        const Canvas row = canvas_part(
            body, (Rect){k / rows * width, k % rows, width - (columns > 1 && k < rows), 1});
        const int end = put_text(row, 0, 0, entry.term.text, ROLE_ACCENT);
        put_text(row, MAX(end, section->term_width) + 1, 0, entry.meaning, ROLE_TEXT);
    }
}

/* The glossary is the help's last section, by itself. */
void draw_overlay(const Lab *lab, Canvas canvas)
{
    const Canvas body = canvas_part(canvas, (Rect){1, 2, canvas.width - 1, canvas.height - 4});
    const Section *const end = sections + LENGTH(sections);
    const Section *section = lab->display.overlay == OVERLAY_GLOSSARY ? end - 1 : sections;
    const TermOrder order = order_terms(lab, canvas.width, canvas.height);
    int total = 0;
    for (const Section *counted = section; counted < end; counted++)
        total += pages_for(&order, counted, body);
    const int page = (lab->display.overlay_page % MAX(total, 1) + total) % MAX(total, 1);

    int within = page;
    for (; section + 1 < end && within >= pages_for(&order, section, body); section++)
        within -= pages_for(&order, section, body);
    put_before(canvas, canvas.width - 1, 0, phrase("page %d of %d", page + 1, total).text,
               ROLE_FAINT);
    put_text(canvas, 1, 0, section->title, ROLE_STRONG);
    draw_section(&order, section, body, within);
    put_text(canvas, 1, canvas.height - 1,
             "Space or → next page   ← page before   any other key closes", ROLE_FAINT);
}
