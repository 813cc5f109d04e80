#include "tui/keyboard.h"

#include <poll.h>

#include "base/clock.h"
#include "tui/wide_curses.h"

#define CONTROL(letter) ((letter)&0x1F)

/* Every reply starts with the Esc character, and a network may deliver it in pieces. So what looks
 * like the start of a reply is held back for a while, to see whether the rest follows. */
#define REPLY_SECONDS 1.0
#define SILENT_SECONDS 0.2 /* for a lone Esc, if the terminal has never answered */
#define DUE_SECONDS 5.0    /* a question older than this is not expected to get a reply */

enum { MOST_WAITING = 1024, MOST_MOUSE_EVENTS = 8 };

static struct {
    int descriptor;
    Abilities *abilities; /* NULL until a question has been asked */
    double asked_at;

    char held[LONGEST_REPLY]; /* what may be the start of a reply */
    size_t held_count;
    double held_until;

    Input waiting[MOST_WAITING]; /* a ring */
    size_t first, count;
} keyboard;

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

    if (code == (is_function_key ? KEY_RESIZE : CONTROL('L')))
        return (Input){.kind = INPUT_RESET};
    if (is_function_key || rune_is_control((Rune)code))
        return (Input){.kind = INPUT_REDRAW};
    return (Input){.kind = INPUT_KEY, .key = (Key)code};
}

void keyboard_open(int descriptor)
{
    keyboard.descriptor = descriptor;
    timeout(0);
}

void keyboard_expect_reply(Abilities *abilities)
{
    keyboard.abilities = abilities;
    keyboard.asked_at = clock_seconds();
}

static void add_input(Input input)
{
    keyboard.waiting[(keyboard.first + keyboard.count++) % MOST_WAITING] = input;
}

/* What was held is no reply, so it was typed. */
static void release_held(void)
{
    for (size_t k = 0; k < keyboard.held_count; k++)
        add_input(translate((wint_t)keyboard.held[k], false));
    keyboard.held_count = 0;
}

/* How long to wait for the rest of what is held. */
static double holding_seconds(void)
{
    const bool is_due = receipts_owed(keyboard.abilities) > 0 || !keyboard.abilities->has_answered;
    if (keyboard.held_count <= 2 && !(is_due && clock_seconds() < keyboard.asked_at + DUE_SECONDS))
        return 0;
    return keyboard.held_count == 1 && keyboard.abilities->receipts == 0 ? SILENT_SECONDS
                                                                         : REPLY_SECONDS;
}

/* True if the character goes on with a reply, or starts one. */
static bool hold(wint_t code)
{
    if (!keyboard.abilities || code >= 0x80)
        return false;
    keyboard.held[keyboard.held_count] = (char)code;
    const ReplyMatch match =
        read_reply(keyboard.abilities, (Slice){keyboard.held, keyboard.held_count + 1});
    if (match == NO_REPLY)
        return false;
    keyboard.held_count = match == WHOLE_REPLY ? 0 : keyboard.held_count + 1;
    keyboard.held_until = clock_seconds() + holding_seconds();
    return true;
}

/* One KEY_MOUSE can stand for several events, which ncurses hands out from the latest back. */
static void add_mouse_events(void)
{
    MEVENT events[MOST_MOUSE_EVENTS];
    size_t count = 0;
    while (count < MOST_MOUSE_EVENTS && getmouse(&events[count]) == OK)
        count++;
    while (count-- > 0) {
        const MEVENT *const event = &events[count];
        if (event->bstate & (BUTTON4_PRESSED | WHEEL_DOWN))
            add_input((Input){.kind = INPUT_WHEEL, .y = event->bstate & BUTTON4_PRESSED ? -1 : 1});
        else if (event->bstate & (BUTTON1_PRESSED | REPORT_MOUSE_POSITION))
            add_input((Input){.kind = event->bstate & BUTTON1_PRESSED ? INPUT_CLICK : INPUT_DRAG,
                              .x = event->x,
                              .y = event->y});
    }
}

static void take_code(wint_t code, bool is_function_key)
{
    if (!is_function_key && hold(code))
        return;
    /* A resize is not sent by the terminal, so it can fall in the middle of a reply. */
    if (!is_function_key || code != KEY_RESIZE)
        release_held();
    if (is_function_key && code == KEY_MOUSE)
        add_mouse_events();
    else if (is_function_key || !hold(code))
        add_input(translate(code, is_function_key));
}

/* Takes in what has arrived, until `wanted` inputs are waiting. False if nothing had. */
static bool take_arrivals(size_t wanted)
{
    bool has_any = false;
    wint_t code = 0;
    for (int status; keyboard.count < wanted && (status = get_wch(&code)) != ERR;) {
        take_code(code, status == KEY_CODE_YES);
        has_any = true;
    }
    if (keyboard.count < wanted && clock_seconds() >= keyboard.held_until)
        release_held();
    return has_any;
}

/* False if the terminal has gone. */
static bool wait_for_input(int milliseconds)
{
    struct pollfd source = {.fd = keyboard.descriptor, .events = POLLIN};
    if (keyboard.held_count > 0) {
        const int left = 1 + (int)(1000 * larger(keyboard.held_until - clock_seconds(), 0));
        milliseconds = milliseconds == WAIT_FOREVER ? left : MIN(milliseconds, left);
    }
    return poll(&source, 1, milliseconds) <= 0 || (source.revents & (POLLHUP | POLLERR)) == 0;
}

bool keyboard_listen(int wait_milliseconds)
{
    const size_t most = MOST_WAITING - LONGEST_REPLY - MOST_MOUSE_EVENTS;
    const bool is_there = wait_for_input(wait_milliseconds);
    take_arrivals(most);
    return is_there && keyboard.count < most;
}

Input keyboard_read(int wait_milliseconds)
{
    const bool has_news = take_arrivals(1) || keyboard.count > 0;
    const bool is_there = has_news || wait_for_input(wait_milliseconds);
    if (wait_milliseconds != 0)
        take_arrivals(1);
    if (keyboard.count == 0)
        return (Input){.kind = is_there ? INPUT_NONE : INPUT_CLOSED};
    const Input input = keyboard.waiting[keyboard.first];
    keyboard.first = (keyboard.first + 1) % MOST_WAITING;
    keyboard.count--;
    return input;
}
