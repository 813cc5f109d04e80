#include "view/screen/suggestion_box.h"

#include "lab/suggest/suggest.h"
#include "view/draw/probe.h"
#include "view/draw/sketch.h"

enum { USUAL_ROWS = 9, WIDEST_LABEL = 26, WIDEST_BOX = 120, GAP = 2 };

static int label_width(const Suggestions *list)
{
    int widest = 0;
    for (size_t k = 0; k < list->rows.count; k++) {
        const int width = text_width(list->rows.items[k].label.text);
        widest = width <= WIDEST_LABEL ? MAX(widest, width) : widest;
    }
    return widest;
}

/* A row that does not apply is faint, and says why in place of its sentence. Returns false if its
 * text had to be cut. */
static bool draw_row(const Suggestion *row, int label_columns, bool is_chosen, Canvas canvas)
{
    const Key key = key_for(slice_trim(slice_of(row->line.text)));
    const Phrase key_text = key == NO_KEY ? (Phrase){0} : key_title(key);
    const Canvas text = canvas_part(
        canvas,
        (Rect){1, 0, canvas.width - 2 - (key == NO_KEY ? 0 : text_width(key_text.text) + 1), 1});
    const Role plain = is_chosen ? ROLE_CURSOR : row->obstacle ? ROLE_FAINT : ROLE_TEXT;
    const char *const sentence = row->obstacle ? row->obstacle : row->sentence.text;
    put_many(canvas, 0, 0, canvas.width, ' ', is_chosen ? ROLE_CURSOR : ROLE_TEXT);
    put(canvas, 0, 0, is_chosen ? U'▶' : ' ', plain);
    const int end = put_text(text, 0, 0, row->label.text, plain == ROLE_TEXT ? ROLE_ACCENT : plain);
    const int start = MAX(end, label_columns) + GAP;
    put_text(text, start, 0, sentence, plain);
    put_before(canvas, canvas.width - 1, 0, key_text.text,
               plain == ROLE_TEXT ? ROLE_STRONG : plain);
    return start + text_width(sentence) <= text.width;
}

/* Below the box: what the chosen row had no room for, or else what Enter will do. */
static Phrase note_on(const Suggestions *list, const Suggestion *row, bool is_whole)
{
    if (row->obstacle)
        return phrase("%s: %s. Not now: %s.", row->label.text, row->sentence.text, row->obstacle);
    if (!is_whole)
        return phrase("%s: %s.", row->label.text, row->sentence.text);
    if (!suggestion_is_complete(row))
        return phrase("Enter types in \"%.*s\", and you go on from there.",
                      WHOLE(slice_trim(slice_of(row->line.text))));
    return phrase("Enter runs \"%s\".%s", row->line.text,
                  list->takes_file ? " Or type the name of a file." : "");
}

static void draw_frame(const Suggestions *list, size_t first, size_t end, Canvas box)
{
    const Canvas top = canvas_part(box, (Rect){1, 0, box.width - 2, 1});
    Pane pane = {.footer = canvas_part(box, (Rect){1, box.height - 1, box.width - 2, 1})};
    pane.footer.sketch = NULL;
    put_border(box);
    put_text(top, 0, 0, phrase(" %s ", list->title.text).text, ROLE_STRONG);
    if (list->has_more)
        footer_axis(&pane, "type on for more");
    else if (end - first < list->rows.count)
        footer_range(&pane, (int64_t)first, (int64_t)end, (int64_t)list->rows.count);
    footer_note(&pane, "↑↓", ROLE_STRONG, "choose");
    footer_note(&pane, "Tab", ROLE_STRONG, "complete");
    footer_note(&pane, "Enter", ROLE_STRONG, "run");
}

/* The two rows above the prompt stay free for an error, or for a note on the chosen row. */
static void draw_box(const Lab *lab, const Suggestions *list, Canvas canvas)
{
    enum { NOTE_ROWS = 2, BORDERS = 2 };
    const int room = canvas.height - NOTE_ROWS - BORDERS;
    const int wanted = list->is_long ? room : MIN(room, MAX(USUAL_ROWS, room / 2));
    const size_t rows = MIN(list->rows.count, (size_t)MAX(wanted, 1));
    const size_t chosen = chosen_row(&lab->prompt, list);
    const size_t first = chosen == NO_ROW || chosen + 1 < rows
                             ? 0
                             : MIN(chosen + MIN(rows, 2) - rows, list->rows.count - rows);
    const int label_columns = label_width(list);
    const Canvas box = canvas_part(
        canvas, (Rect){0, room - (int)rows, MIN(canvas.width, WIDEST_BOX), (int)rows + BORDERS});
    const Canvas note =
        canvas_part(canvas, (Rect){1, canvas.height - NOTE_ROWS, canvas.width - 1, NOTE_ROWS});
    sketch_uncover(box);
    canvas_clear(box);
    draw_frame(list, first, first + rows, box);
    for (size_t k = first; k < first + rows; k++) {
        const Canvas line = canvas_part(box, (Rect){1, 1 + (int)(k - first), box.width - 2, 1});
        const bool is_whole = draw_row(&list->rows.items[k], label_columns, k == chosen, line);
        mark_clickable(line, (Click){CLICK_SUGGESTION, .row = k});
        if (k == chosen && lab->message.length == 0) {
            canvas_clear(note);
            put_wrapped(note, note_on(list, &list->rows.items[k], is_whole).text, ROLE_TEXT);
        }
    }
}

void draw_suggestions(const Lab *lab, Canvas canvas)
{
    if (!lab->prompt.is_open || lab->question.text.length > 0)
        return;
    Suggestions list = suggest(lab);
    if (list.rows.count > 0)
        draw_box(lab, &list, canvas);
    suggestions_free(&list);
}
