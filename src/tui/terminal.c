#include "tui/terminal.h"

#include <langinfo.h>
#include <locale.h>
#include <poll.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

/* These ask for the wide-character functions: of ncurses 6, and of the older one in macOS. */
#define NCURSES_WIDECHAR 1
#ifdef __APPLE__
#define _XOPEN_SOURCE_EXTENDED 1
#endif
#include <curses.h>

#include "tui/signals.h"
#include "view/draw/glyphs.h"
#include "view/draw/palette.h"

#define CONTROL(letter) ((letter)&0x1F)

#ifdef BUTTON5_PRESSED
#define WHEEL_DOWN BUTTON5_PRESSED
#else
#define WHEEL_DOWN 0 /* older curses knows only four buttons */
#endif

static struct {
    SCREEN *screen;
    FILE *keyboard;
    bool has_unicode, has_colour;
    bool has_backgrounds; /* so that one cell can hold two colours */
    attr_t attributes[ROLE_COUNT];
} terminal;

/* For terminals with only 8 colours. Cyan and yellow are left out: they vanish on white. */
static const short of_8[ROLE_COUNT] = {
    [ROLE_ACCENT] = COLOR_BLUE,
    [ROLE_NOTICE] = COLOR_RED,
    [ROLE_GOOD] = COLOR_GREEN,
    [ROLE_BAD] = COLOR_RED,
    [ROLE_RELEASE] = COLOR_MAGENTA,
    [ROLE_VALUE] = COLOR_RED,
    COLOR_BLUE,
    COLOR_GREEN,
    COLOR_MAGENTA,
};

/* The number of ncurses's colour pair with `role` in front and `lower` as the background. */
static short pair_of(Role role, Role lower)
{
    return (short)(1 + role + ROLE_COUNT * (lower < ROLE_VALUE ? 0 : 1 + lower - ROLE_VALUE));
}

static void set_up_colours(void)
{
    const char *const refusal = getenv("NO_COLOR");
    terminal.has_colour =
        !(refusal && *refusal) && has_colors() && start_color() == OK && use_default_colors() == OK;
    terminal.has_backgrounds =
        terminal.has_colour && COLORS >= 256 && COLOR_PAIRS > pair_of(ROLE_COUNT, ROLE_COUNT);
    for (Role role = ROLE_TEXT; role != ROLE_COUNT; role++) {
        const short colour = (short)(!terminal.has_colour ? OWN_COLOUR
                                     : COLORS >= 256      ? palette[role].of_256
                                     : of_8[role] != 0    ? of_8[role]
                                                          : OWN_COLOUR);
        /* Bold also brightens, and bright green vanishes on white. */
        terminal.attributes[role] =
            (palette[role].is_bold && colour != COLOR_GREEN ? A_BOLD : A_NORMAL) |
            (role == ROLE_CURSOR ? A_REVERSE : A_NORMAL) |
            (role == ROLE_FAINT && colour == OWN_COLOUR ? A_DIM : A_NORMAL);
        if (terminal.has_colour)
            init_pair(pair_of(role, ROLE_TEXT), colour, OWN_COLOUR);
        for (Role lower = ROLE_VALUE; terminal.has_backgrounds && lower != ROLE_COUNT; lower++)
            init_pair(pair_of(role, lower), colour, palette[lower].of_256);
    }
}

bool terminal_is_there(Error *error)
{
    return isatty(STDOUT_FILENO) ||
           FAIL(error, "the screen needs a terminal; use --screen 80x24 to print it as text, or "
                       "'cavity solve' for the answer");
}

static void close_keyboard(void)
{
    if (terminal.keyboard != stdin)
        fclose(terminal.keyboard);
}

/* Only LC_CTYPE is set, since LC_NUMERIC could print 4.2 as 4,2. */
Glyphs terminal_glyphs(void)
{
    const char *const type = getenv("TERM");
    if (!setlocale(LC_CTYPE, ""))
        setlocale(LC_CTYPE, "C");
    if (strcmp(nl_langinfo(CODESET), "UTF-8") != 0)
        return GLYPHS_ASCII;
    return type && strncmp(type, "linux", 5) == 0 ? GLYPHS_BLOCKS : GLYPHS_BRAILLE;
}

bool terminal_open(bool wants_mouse, Error *error)
{
    terminal.has_unicode = terminal_glyphs() != GLYPHS_ASCII;
    /* The problem may be piped in. */
    terminal.keyboard = isatty(STDIN_FILENO) ? stdin : fopen("/dev/tty", "r");
    if (!terminal.keyboard)
        return FAIL(error,
                    "there is no keyboard to read; use --screen 80x24 to print the screen as text");

    signals_save_terminal(fileno(terminal.keyboard));
    terminal.screen = newterm(NULL, stdout, terminal.keyboard);
    if (!terminal.screen || !tigetstr("cup")) {
        if (terminal.screen)
            endwin();
        close_keyboard();
        return FAIL(error, "cannot draw on a terminal of type '%s'; try TERM=xterm-256color",
                    getenv("TERM") ? getenv("TERM") : "");
    }
    const char *const leaving[] = {tigetstr("sgr0"), tigetstr("cnorm"), tigetstr("rmkx"),
                                   tigetstr("rmcup"), wants_mouse ? "\033[?1000l\033[?1006l" : ""};
    signals_catch_all(leaving, LENGTH(leaving));
    cbreak();
    noecho();
    keypad(stdscr, TRUE);
    curs_set(0);
    typeahead(-1);
    if (!getenv("ESCDELAY"))
        set_escdelay(25);
    if (wants_mouse) {
        mousemask(BUTTON1_PRESSED | BUTTON4_PRESSED | WHEEL_DOWN, NULL);
        mouseinterval(0);
    }
    set_up_colours();
    return true;
}

void terminal_close(void)
{
    endwin();
    delscreen(terminal.screen);
    close_keyboard();
}

void terminal_lend(bool is_lent)
{
    if (is_lent)
        endwin();
    else
        doupdate(); /* which also learns of a new size */
}

void terminal_size(int *width, int *height)
{
    getmaxyx(stdscr, *height, *width);
}

/* The cell as the terminal shows it. Many fonts leave a gap between rows of full blocks, so a
 * block's background is painted too. */
static Cell as_shown(Cell cell, bool is_odd)
{
    const bool is_shared = cell.lower != ROLE_TEXT;
    /* If two curves share a cell that has only one colour, odd cells show the lower curve's. */
    if (cell.rune != U'█' || !terminal.has_backgrounds)
        return (Cell){cell.rune, cell.accent, is_shared && is_odd ? cell.lower : cell.role,
                      ROLE_TEXT};
    if (cell.role == ROLE_STRONG)
        return (Cell){.rune = ' ', .role = ROLE_CURSOR};
    return (Cell){is_shared ? U'▀' : U'█', 0, cell.role,
                  is_shared || cell.role < ROLE_VALUE ? cell.lower : cell.role};
}

static void show_cell(int x, int y, Cell cell)
{
    const bool unicode = terminal.has_unicode;
    if (cell.rune == 0 && unicode)
        return;
    const wchar_t text[] = {unicode            ? (wchar_t)cell.rune
                            : cell.rune == 0   ? L' '
                            : cell.rune < 0x80 ? (wchar_t)cell.rune
                                               : L'?',
                            unicode ? (wchar_t)cell.accent : 0, 0};
    cchar_t packed;
    setcchar(&packed, text, terminal.attributes[cell.role],
             (short)(terminal.has_colour ? pair_of(cell.role, cell.lower) : 0), NULL);
    mvadd_wch(y, x, &packed);
}

void terminal_show(Canvas canvas)
{
    if (!terminal.has_unicode)
        canvas_restrict(canvas, GLYPHS_ASCII);
    erase();
    for (int y = 0; y < canvas.height; y++)
        for (int x = 0; x < canvas.width; x++) {
            const Cell cell = *cell_at(canvas, x, y);
            if (cell.rune != ' ' || cell.role != ROLE_TEXT)
                show_cell(x, y, as_shown(cell, (x + y) % 2));
        }
    wnoutrefresh(stdscr);
    doupdate();
}

static Input read_mouse(void)
{
    MEVENT event;
    if (getmouse(&event) != OK)
        return (Input){.kind = INPUT_REDRAW};
    if (event.bstate & BUTTON1_PRESSED)
        return (Input){.kind = INPUT_CLICK, .x = event.x, .y = event.y};
    if (event.bstate & (BUTTON4_PRESSED | WHEEL_DOWN))
        return (Input){.kind = INPUT_WHEEL, .y = event.bstate & BUTTON4_PRESSED ? -1 : 1};
    return (Input){.kind = INPUT_REDRAW};
}

static Input translate(wint_t code, bool is_function_key)
{
    static const struct {
        bool is_function_key;
        wint_t code;
        Key key;
    } keys[] = {
        {true, KEY_LEFT, PRESS_LEFT},
        {true, KEY_RIGHT, PRESS_RIGHT},
        {true, KEY_UP, PRESS_UP},
        {true, KEY_DOWN, PRESS_DOWN},
        {true, KEY_HOME, PRESS_HOME},
        {true, KEY_END, PRESS_END},
        {true, KEY_PPAGE, PRESS_PAGE_UP},
        {true, KEY_NPAGE, PRESS_PAGE_DOWN},
        {true, KEY_ENTER, PRESS_ENTER},
        {true, KEY_BACKSPACE, PRESS_BACKSPACE},
        {true, KEY_DC, PRESS_DELETE},
        {true, KEY_F(5), PRESS_F5},
        {false, CONTROL('A'), PRESS_HOME},
        {false, CONTROL('E'), PRESS_END},
        {true, KEY_BTAB, PRESS_BACK_TAB},
        {false, '\n', PRESS_ENTER},
        {false, '\r', PRESS_ENTER},
        {false, '\t', PRESS_TAB},
        {false, 0x7F, PRESS_BACKSPACE},
        {false, CONTROL('H'), PRESS_BACKSPACE},
        {false, CONTROL('['), PRESS_ESCAPE},
        {false, CONTROL('U'), PRESS_CLEAR_LINE},
    };
    for (size_t k = 0; k < LENGTH(keys); k++)
        if (keys[k].is_function_key == is_function_key && keys[k].code == code)
            return (Input){.kind = INPUT_KEY, .key = keys[k].key};
    if (is_function_key && code == KEY_MOUSE)
        return read_mouse();
    if (code == (is_function_key ? KEY_RESIZE : CONTROL('L')))
        clearok(curscr, TRUE);
    if (is_function_key || rune_is_control((Rune)code))
        return (Input){.kind = INPUT_REDRAW};
    return (Input){.kind = INPUT_KEY, .key = (Key)code};
}

/* ERR can mean a timeout, a signal, or that the terminal has gone. */
static bool has_hung_up(void)
{
    struct pollfd keyboard = {.fd = fileno(terminal.keyboard), .events = POLLIN};
    return poll(&keyboard, 1, 0) > 0 && (keyboard.revents & (POLLHUP | POLLERR)) != 0;
}

Input terminal_read(int wait_milliseconds)
{
    wint_t code = 0;
    timeout(wait_milliseconds);
    const int status = signals_want_stop() ? ERR : get_wch(&code);
    if (status != ERR)
        return translate(code, status == KEY_CODE_YES);
    return (Input){.kind = signals_want_stop() || has_hung_up() ? INPUT_CLOSED : INPUT_NONE};
}
