#include "view/screen/help.h"

#include "lab/state/situation.h"
#include "view/draw/probe.h"

/* Sets of situations. */
enum {
    START = 1 << AT_START,
    LESSON = 1 << IN_LESSON,
    RACE = 1 << IN_RACE,
    PROBLEM = 1 << IN_PROBLEM,
    CHART = 1 << IN_CHART,
    LARGE_RUNS = 1 << IN_RUN | RACE,
    RUNS = LARGE_RUNS | PROBLEM,
    EVERYWHERE = START | LESSON | RUNS | CHART
};

enum { KEY_COLUMNS = 11, COLUMN_WIDTH = 39, WIDEST_COLUMN = 48 };

typedef struct {
    const char *keys; /* NULL for a heading */
    const char *text;
    const char *command; /* for a click; may be empty */
    unsigned situations;
    Prerequisite prerequisite;
} Row;

#define HEADING(text)                                                                              \
    {                                                                                              \
        NULL, text, "", EVERYWHERE, ALWAYS                                                         \
    }

static const Row rows[] = {
    HEADING("Begin"),
    {"Enter", "open what the cursor is on", "", START, ALWAYS},
    {"← ↑ ↓ →", "move the cursor", "", START, ALWAYS},
    {"Tab", "lessons, demos or instances", "", START, ALWAYS},
    {"1 2 3 …", "open a lesson by its number", "", START, ALWAYS},
    {"t", "type a formula", "prompt formula", START, ALWAYS},
    {"o", "open a file, or saved work", "prompt open", START, ALWAYS},

    HEADING("Follow the lesson"),
    {"Space", "step, or else turn the page", "", LESSON, ALWAYS},
    {".", "next page", "page next", LESSON, ALWAYS},
    {",", "previous page", "page previous", LESSON, ALWAYS},
    {"H", "a hint for the task", "hint", LESSON, ALWAYS},
    {"A", "show the answer", "answer", LESSON, ALWAYS},
    {"L", "set the lesson aside", "lesson", LESSON, ALWAYS},
    {"L", "return to the lesson", "lesson", RUNS | CHART, IF_LESSON},

    HEADING("Run the algorithm"),
    {"Space", "make one step", "step", RUNS, ALWAYS},
    {"b", "go back one step", "back", RUNS | LESSON, ALWAYS},
    {"e", "finish: run to the end", "finish", RUNS | LESSON, ALWAYS},
    {"p", "play or pause", "play toggle", RUNS, ALWAYS},
    {"n", "go on to the next move", "move", RUNS, IF_MOVES},
    {"m", "pass a single message", "message", PROBLEM, ALWAYS},
    {":break", "stop when something happens", "prompt break", LARGE_RUNS, ALWAYS},

    HEADING("Look closer"),
    {"w", "why is this number so?", "why", RUNS | LESSON, ALWAYS},
    {"← ↑ ↓ →", "move in the picked panel", "", RUNS | LESSON, ALWAYS},
    {"← ↑ ↓ →", "choose one of the runs", "", CHART, IF_SCAN},
    {"Enter", "open that run", "pick", CHART, IF_SCAN},
    {":summary", "another chart of the scan", "prompt summary", CHART, IF_SCAN},
    {"Tab", "pick the next panel", "panel next", RUNS, ALWAYS},
    {":panel", "list all the panels", "prompt panel", RUNS | LESSON | CHART, ALWAYS},
    {":worst", "the choice regretted most", "worst", LARGE_RUNS, IF_BIASES},
    {"y", "glossary of the symbols", "glossary", RUNS | LESSON | CHART, ALWAYS},

    HEADING("Change something"),
    {"t", "type a new formula", "prompt formula", RUNS | LESSON | CHART, ALWAYS},
    {":add", "add a clause", "prompt add", PROBLEM, ALWAYS},
    {":fix", "fix a variable by hand", "prompt fix", PROBLEM, ALWAYS},
    {":algorithm", "run another algorithm", "prompt algorithm", RUNS, ALWAYS},
    {":vs", "race a second algorithm", "prompt vs", LARGE_RUNS, ALWAYS},
    {":set", "change one of its options", "prompt set", RUNS, ALWAYS},
    {"u", "undo a change", "undo", RUNS | LESSON, IF_UNDO},

    HEADING("Keep your work"),
    {"S", "save it", "prompt save", RUNS, ALWAYS},
    {":open", "open saved work, or a file", "prompt open", RUNS | CHART, ALWAYS},
    {":export", "a PDF, image or web page", "prompt export", RUNS | CHART, ALWAYS},

    HEADING("Find everything else"),
    {":", "find a command by any word", "prompt", EVERYWHERE, ALWAYS},
    {":help WORD", "search the lessons too", "prompt help", EVERYWHERE, ALWAYS},
    {"O", "the start screen", "start", EVERYWHERE & ~START, ALWAYS},
    {"q", "quit", "quit", EVERYWHERE, ALWAYS},
};

static bool applies(const Lab *lab, const Row *row)
{
    return row->situations >> lab_situation(lab) & 1 && !obstacle_to(lab, row->prerequisite);
}

/* The lines that the group under this heading takes, with the heading and a blank line. 0 if none
 * of its rows applies. */
static int group_height(const Lab *lab, const Row *heading)
{
    int count = 0;
    for (const Row *row = heading + 1; row < rows + LENGTH(rows) && row->keys; row++)
        count += applies(lab, row);
    return count > 0 ? count + 2 : 0;
}

static void draw_group(const Lab *lab, const Row *heading, Canvas canvas)
{
    put_text(take_rows(&canvas, 1), 0, 0, heading->text, ROLE_STRONG);
    for (const Row *row = heading + 1; row < rows + LENGTH(rows) && row->keys; row++) {
        if (!applies(lab, row))
            continue;
        const Canvas line = take_rows(&canvas, 1);
        put_text(line, 0, 0, row->keys, ROLE_ACCENT);
        put_text(line, KEY_COLUMNS, 0, row->text, ROLE_TEXT);
        mark_clickable(line, (Click){CLICK_HELP, .command = row->command});
    }
}

/* Two columns of about equal length. In a smaller window the groups that do not fit go on to
 * further pages. Draws those of one page, and returns how many pages there are. */
static int draw_groups(const Lab *lab, Canvas canvas, int wanted_page)
{
    const int columns = canvas.width >= 2 * COLUMN_WIDTH ? 2 : 1;
    const int width = MIN(canvas.width / columns, WIDEST_COLUMN);
    int total = 0;
    for (const Row *row = rows; row < rows + LENGTH(rows); row++)
        total += row->keys ? 0 : group_height(lab, row);

    int column = 0; /* counted through all pages */
    int y = 0;
    for (const Row *row = rows; row < rows + LENGTH(rows); row++) {
        const int height = row->keys ? 0 : group_height(lab, row);
        const bool is_past_half = columns == 2 && column == 0 && 2 * y + height > total;
        if (height == 0)
            continue;
        if (y > 0 && (is_past_half || y + height - 1 > canvas.height)) {
            column++;
            y = 0;
        }
        if (column / columns == wanted_page)
            draw_group(
                lab, row,
                canvas_part(canvas, (Rect){column % columns * (width + 1), y, width, height}));
        y += height;
    }
    return column / columns + 1;
}

void draw_help(const Lab *lab, Canvas canvas)
{
    static const char *const titles[SITUATION_COUNT] = {[AT_START] = "the start screen",
                                                        [IN_LESSON] = "a lesson",
                                                        [IN_RUN] = "a run",
                                                        [IN_RACE] = "a race",
                                                        [IN_PROBLEM] = "a small problem",
                                                        [IN_CHART] = "a chart"};
    const Canvas body = canvas_rows(canvas, 2, canvas.height);
    const int pages = draw_groups(lab, body, -1);
    const int end =
        put_text(canvas, 0, 0, phrase("Help for %s", titles[lab_situation(lab)]).text, ROLE_ACCENT);
    put_text(canvas, end + 3, 0,
             pages > 1 ? "Space: more" : "Close it with Esc, and then use these keys.", ROLE_FAINT);
    draw_groups(lab, body, (lab->display.overlay_page % pages + pages) % pages);
}
