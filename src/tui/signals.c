#include "tui/signals.h"

#include <signal.h>
#include <stdio.h>
#include <string.h>
#include <termios.h>
#include <unistd.h>

#include "base/clock.h"

/* `timeout` sends its signal twice, and when a terminal closes, both it and its shell send one. So
 * a second signal within this time counts as the same request. */
#define REPEAT_SECONDS 1.0

static const int stop_signals[] = {SIGINT, SIGTERM, SIGHUP};
static const int fatal_signals[] = {SIGSEGV, SIGBUS, SIGFPE, SIGILL, SIGABRT, SIGQUIT};

static volatile sig_atomic_t stop_signal, is_held, wants_pause;
static const char *volatile wipe = "";

/* endwin is not safe in a handler, so what it would do is prepared here. */
static struct {
    int descriptor;
    struct termios modes;
    char text[256];
    size_t length;
} restoration = {.descriptor = -1};

void signals_save_terminal(int descriptor)
{
    restoration.descriptor = tcgetattr(descriptor, &restoration.modes) == 0 ? descriptor : -1;
}

static void on_fatal(int number)
{
    const ssize_t ignored = write(STDOUT_FILENO, wipe, strlen(wipe)) +
                            write(STDOUT_FILENO, restoration.text, restoration.length);
    (void)ignored;
    /* The terminal's replies are not for the shell. */
    tcflush(restoration.descriptor, TCIFLUSH);
    tcsetattr(restoration.descriptor, TCSANOW, &restoration.modes);
    signal(number, SIG_DFL);
    raise(number);
}

static void on_stop(int number)
{
    static double first_asked;
    if (stop_signal == 0) {
        first_asked = clock_seconds();
        stop_signal = number;
    } else if (number != SIGHUP && !is_held && clock_seconds() > first_asked + REPEAT_SECONDS) {
        on_fatal(number);
    }
}

static void handle(const int *numbers, size_t count, void (*handler)(int), int flags)
{
    struct sigaction action = {.sa_handler = handler, .sa_flags = flags};
    sigfillset(&action.sa_mask);
    for (size_t k = 0; k < count; k++) {
        struct sigaction old;
        sigaction(numbers[k], NULL, &old);
        /* An ignored signal stays ignored, as nohup or a shell's background job expects. */
        if (old.sa_handler != SIG_IGN)
            sigaction(numbers[k], &action, NULL);
    }
}

void signals_catch_stop(void)
{
    handle(stop_signals, LENGTH(stop_signals), on_stop, SA_RESTART);
}

bool signals_want_stop(void)
{
    return stop_signal != 0;
}

void signals_catch_all(const char *const *leaving, size_t count)
{
    restoration.length = 0;
    for (size_t k = 0; k < count; k++)
        for (const char *c = leaving[k]; c && *c && restoration.length < sizeof restoration.text;
             c++)
            restoration.text[restoration.length++] = *c;
    /* No SA_RESTART: a read that waits for a key must return. */
    handle(stop_signals, LENGTH(stop_signals), on_stop, 0);
    handle(fatal_signals, LENGTH(fatal_signals), on_fatal, 0);
}

void signals_wipe_on_crash(const char *text)
{
    wipe = text;
}

static void on_pause(int number)
{
    wants_pause = number;
}

void signals_catch_pause(void)
{
    handle((const int[]){SIGTSTP}, 1, on_pause, SA_RESTART);
}

bool signals_want_pause(void)
{
    return wants_pause != 0;
}

void signals_pause(void)
{
    wants_pause = 0;
    handle((const int[]){SIGTSTP}, 1, SIG_DFL, 0);
    raise(SIGTSTP);
    signals_catch_pause();
}

void signals_hold(void)
{
    is_held = 1;
    signals_catch_stop();
}

void signals_release(void)
{
    handle(stop_signals, LENGTH(stop_signals), SIG_DFL, 0);
    handle(fatal_signals, LENGTH(fatal_signals), SIG_DFL, 0);
    handle((const int[]){SIGTSTP}, 1, SIG_DFL, 0);
    is_held = 0;
    if (stop_signal != 0) {
        fflush(stdout);
        raise(stop_signal);
    }
}
