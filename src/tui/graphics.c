#include "tui/graphics.h"

#include <errno.h>
#include <stdlib.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "base/clock.h"
#include "tui/keyboard.h"
#include "tui/signals.h"
#include "view/graphics/kitty.h"
#include "view/graphics/pictures.h"

/* Last, since term.h defines macros with common names, such as `lines`. */
#include <curses.h>
#include <term.h>

/* Between these two, a terminal that knows them keeps showing the frame before. */
#define BEGIN_FRAME "\033[?2026h"
#define END_FRAME "\033[?2026l"
/* The first part ends an image that may be half sent. */
#define WIPE_SCREEN "\033\\" END_FRAME "\033[2J"

#define RECEIPT_SECONDS 5.0 /* a receipt that takes longer is given up for lost */

enum { FRAMES_UNDER_WAY = 2, USUAL_COLOURS = 256, GUESSED_WIDTH = 8, GUESSED_HEIGHT = 16 };

static struct {
    TextColours colours;
    Abilities abilities;
    Pictures pictures;
    Bytes output;
    uint64_t receipts_asked;
    double asked_at;
    bool is_asking; /* the answers have not been passed on yet */
    bool is_in_frame;
} graphics;

/* ncurses has sent all its own output by now, so this comes in the right order. */
static void send_text(Slice text)
{
    while (text.length > 0) {
        const ssize_t written = write(STDOUT_FILENO, text.start, text.length);
        if (written < 0 && (errno != EINTR || signals_want_stop()))
            return;
        text = slice_skip(text, (size_t)MAX(written, 0));
    }
}

void graphics_open(TextColours colours)
{
    graphics.colours = colours;
}

void graphics_close(void)
{
    pictures_free(&graphics.pictures);
    free(graphics.output.items);
}

static void expect_receipt(void)
{
    graphics.receipts_asked = MAX(graphics.receipts_asked, graphics.abilities.receipts) + 1;
    graphics.asked_at = clock_seconds();
    keyboard_expect_reply(&graphics.abilities);
}

void graphics_ask(void)
{
    graphics.output.count = 0;
    if (!add_questions(&graphics.colours, &graphics.output))
        return;
    graphics_wipe();
    send_text(bytes_text(&graphics.output));
    expect_receipt();
    graphics.abilities.has_answered = false;
    graphics.is_asking = true;
    clearok(curscr, TRUE);
}

bool graphics_has_asked(void)
{
    return graphics.receipts_asked > 0;
}

/* 0 for a terminal that gives no receipts. */
static uint64_t receipts_due(void)
{
    const uint64_t received = graphics.abilities.receipts;
    if (received > 0 && clock_seconds() > graphics.asked_at + RECEIPT_SECONDS)
        graphics.receipts_asked = received;
    return received > 0 && received < graphics.receipts_asked ? graphics.receipts_asked - received
                                                              : 0;
}

/* A terminal that has given receipts will give the rest, however slow the line. Any other may never
 * answer, so it only gets `seconds` from the time of asking. */
void graphics_await_replies(double seconds)
{
    while ((receipts_due() > 0 || (graphics.is_asking && !graphics.abilities.has_answered &&
                                   clock_seconds() < graphics.asked_at + seconds)) &&
           keyboard_listen(5)) {
    }
}

bool graphics_take_news(void)
{
    const bool is_new = graphics.is_asking && graphics.abilities.has_answered;
    graphics.is_asking &= !is_new;
    return is_new;
}

/* Only the size is set, and it is 0 if it is not known. */
static Rect cell_size(void)
{
    struct winsize window;
    if (graphics.abilities.cell_width > 0)
        return (Rect){0, 0, graphics.abilities.cell_width, graphics.abilities.cell_height};
    if (ioctl(STDOUT_FILENO, TIOCGWINSZ, &window) != 0 || window.ws_col == 0 || window.ws_row == 0)
        return (Rect){0};
    const Rect cell = {0, 0, window.ws_xpixel / window.ws_col, window.ws_ypixel / window.ws_row};
    return MIN(cell.width, cell.height) > 0 && MAX(cell.width, cell.height) <= LARGEST_CELL
               ? cell
               : (Rect){0};
}

/* Terminals that have both protocols began with sixel, and are more reliable in it. */
Glyphs graphics_offer(void)
{
    const Abilities *const abilities = &graphics.abilities;
    if (!(abilities->has_sixel || abilities->has_kitty) || cell_size().width == 0)
        return GLYPHS_BRAILLE;
    return abilities->has_sixel ? GLYPHS_SIXEL : GLYPHS_KITTY;
}

bool graphics_is_ready(void)
{
    return receipts_due() < FRAMES_UNDER_WAY;
}

bool graphics_is_moving(void)
{
    return pictures_are_moving(&graphics.pictures);
}

static PictureSettings settings_for(const Display *display)
{
    const Rect cell = cell_size();
    const int told = display->glyphs == GLYPHS_SIXEL ? graphics.abilities.sixel_colours : 0;
    return (PictureSettings){.protocol = display->glyphs,
                             .theme = terminal_theme(&graphics.abilities, &graphics.colours),
                             .cell_width = cell.width > 0 ? cell.width : GUESSED_WIDTH,
                             .cell_height = cell.height > 0 ? cell.height : GUESSED_HEIGHT,
                             .most_colours = told >= 2 ? told : USUAL_COLOURS,
                             .is_large = display->is_presenting};
}

bool graphics_wipe(void)
{
    if (graphics.pictures.count == 0)
        return false;
    if (graphics.pictures.settings.protocol == GLYPHS_KITTY)
        send_text(slice_of(KITTY_DELETE_ALL));
    graphics.pictures.count = 0;
    signals_wipe_on_crash("");
    clearok(curscr, TRUE);
    return true;
}

/* To save bytes, ncurses scrolls rows and shifts characters. That would move the pictures too, so
 * it is told that the terminal cannot. */
static void forbid_scrolling(void)
{
    change_scroll_region = scroll_forward = scroll_reverse = parm_index = parm_rindex = NULL;
    insert_line = delete_line = parm_insert_line = parm_delete_line = NULL;
    idcok(stdscr, FALSE);
}

void graphics_prepare(const Sketch *sketch, const Display *display)
{
    const PictureSettings settings = settings_for(display);
    /* A frame in which only pictures change needs no bracket, since each replaces its forerunner.
     */
    graphics.is_in_frame = pictures_are_misplaced(&graphics.pictures, sketch, &settings);
    if (graphics.is_in_frame) {
        send_text(slice_of(BEGIN_FRAME));
        graphics_wipe();
    }
    if (sketch->plots.count > 0)
        forbid_scrolling();
}

void graphics_show(const Sketch *sketch, const Display *display)
{
    const PictureSettings settings = settings_for(display);
    Bytes *const output = &graphics.output;
    output->count = 0;
    /* The cursor is saved and restored, since ncurses relies on knowing where it is. */
    const bool is_painted =
        bytes_add_string(output, "\0337") &&
        pictures_update(&graphics.pictures, sketch, &settings, clock_seconds(), output);
    if (is_painted && output->count > 2) {
        signals_wipe_on_crash(settings.protocol == GLYPHS_KITTY ? WIPE_SCREEN KITTY_DELETE_ALL
                                                                : WIPE_SCREEN);
        send_text(bytes_text(output));
        send_text(slice_of("\0338" ASK_FOR_RECEIPT));
        expect_receipt();
    }
    if (graphics.is_in_frame)
        send_text(slice_of(END_FRAME));
}
