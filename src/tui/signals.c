#include "tui/signals.h"

#include <signal.h>
#include <stdio.h>
#include <termios.h>
#include <unistd.h>

static const int polite_signals[] = {SIGINT, SIGTERM, SIGHUP};
static const int fatal_signals[] = {SIGSEGV, SIGBUS, SIGFPE, SIGILL, SIGABRT, SIGQUIT};

static volatile sig_atomic_t exit_signal;

/* endwin is not safe in a handler, so what it would do is prepared here. */
static struct {
    int descriptor;
    struct termios modes;
    char text[256];
    size_t length;
} rescue;

void signals_save_terminal(int descriptor)
{
    rescue.descriptor = tcgetattr(descriptor, &rescue.modes) == 0 ? descriptor : -1;
}

static void on_fatal(int number)
{
    const ssize_t ignored = write(STDOUT_FILENO, rescue.text, rescue.length);
    (void)ignored;
    tcsetattr(rescue.descriptor, TCSANOW, &rescue.modes);
    signal(number, SIG_DFL);
    raise(number);
}

/* The second one does not wait for the main loop. */
static void on_polite(int number)
{
    if (exit_signal != 0)
        on_fatal(number);
    exit_signal = number;
}

static void handle(const int *numbers, size_t count, void (*handler)(int))
{
    /* No SA_RESTART: a waiting read must return. */
    struct sigaction action = {.sa_handler = handler};
    sigemptyset(&action.sa_mask);
    for (size_t k = 0; k < count; k++)
        sigaction(numbers[k], &action, NULL);
}

void signals_catch(const char *const *leaving, size_t count)
{
    rescue.length = 0;
    for (size_t k = 0; k < count; k++)
        for (const char *c = leaving[k]; c && *c && rescue.length < sizeof rescue.text; c++)
            rescue.text[rescue.length++] = *c;
    handle(polite_signals, LENGTH(polite_signals), on_polite);
    handle(fatal_signals, LENGTH(fatal_signals), on_fatal);
}

bool signals_want_exit(void)
{
    return exit_signal != 0;
}

void signals_release(void)
{
    handle(polite_signals, LENGTH(polite_signals), SIG_DFL);
    handle(fatal_signals, LENGTH(fatal_signals), SIG_DFL);
    if (exit_signal != 0) {
        fflush(stdout);
        raise(exit_signal);
    }
}
