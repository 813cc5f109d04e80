#include "mock_terminal.h"

#include <fcntl.h>
#include <poll.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/wait.h>
#include <unistd.h>

#include "base/clock.h"

static _Noreturn void give_up(const char *what)
{
    fprintf(stderr, "mock terminal: %s\n", what);
    exit(1);
}

static _Noreturn void become_cavity(const MockTerminal *mock, const char *program,
                                    const char *const *arguments)
{
    char *words[16] = {strdup(program)};
    for (size_t k = 0; arguments[k] && k + 2 < LENGTH(words); k++)
        words[k + 1] = strdup(arguments[k]);
    setsid();
    const int side = open(ptsname(mock->descriptor), O_RDWR);
    ioctl(side, TIOCSCTTY, 0);
    ioctl(side, TIOCSWINSZ, &(struct winsize){.ws_row = mock->rows, .ws_col = mock->columns});
    dup2(side, STDIN_FILENO);
    dup2(side, STDOUT_FILENO);
    close(mock->descriptor);
    setenv("TERM", mock->type ? mock->type : "xterm-256color", 1);
    setenv("LC_ALL", "C.UTF-8", 1);
    setenv("XDG_STATE_HOME", "/dev/null/nowhere", 1);
    unsetenv("TMUX");
    unsetenv("STY");
    unsetenv("NO_COLOR");
    /* A shell starts background jobs with these ignored, and the program would leave them so. */
    signal(SIGINT, SIG_DFL);
    signal(SIGQUIT, SIG_DFL);
    execv(program, words);
    _exit(127);
}

void mock_open(MockTerminal *mock, const char *const *arguments)
{
    const char *const program = getenv("CAVITY");
    mock->descriptor = posix_openpt(O_RDWR | O_NOCTTY);
    if (!program || mock->descriptor < 0 || grantpt(mock->descriptor) != 0 ||
        unlockpt(mock->descriptor) != 0)
        give_up("needs CAVITY and a pseudo-terminal");
    mock->child = fork();
    if (mock->child == 0)
        become_cavity(mock, program, arguments);
}

void mock_close(MockTerminal *mock)
{
    kill(mock->child, SIGKILL);
    waitpid(mock->child, NULL, 0);
    close(mock->descriptor);
    free(mock->seen.items);
}

void mock_resize(MockTerminal *mock, int columns, int rows)
{
    ioctl(mock->descriptor, TIOCSWINSZ, &(struct winsize){.ws_row = rows, .ws_col = columns});
}

static void reply(const MockTerminal *mock, const char *text)
{
    if (write(mock->descriptor, text, strlen(text)) < 0)
        perror("mock terminal");
}

static void answer_questions(MockTerminal *mock)
{
    for (; mock->scanned < mock->seen.count; mock->scanned++) {
        const char *const end = mock->seen.items + mock->scanned + 1;
        if (mock->scanned >= 2 && memcmp(end - 3, "\033[c", 3) == 0 && mock->answers)
            reply(mock, mock->answers);
        if (mock->scanned < 5 || memcmp(end - 6, "\0338\033[5n", 6) != 0)
            continue;
        mock->frames++;
        mock->receipts_held += mock->holds_receipts;
        if (!mock->holds_receipts && mock->answers)
            reply(mock, "\033[0n");
    }
}

/* False when the program has ended. */
static bool take_output(MockTerminal *mock, int milliseconds)
{
    char bytes[1 << 16];
    if (poll(&(struct pollfd){mock->descriptor, POLLIN, 0}, 1, milliseconds) <= 0)
        return true;
    const ssize_t got = read(mock->descriptor, bytes, sizeof bytes);
    if (got <= 0 || !bytes_append(&mock->seen, bytes, (size_t)got))
        return false;
    answer_questions(mock);
    return true;
}

/* A sequence that has just begun is kept, since it may be a question. */
void mock_send(MockTerminal *mock, const char *keys)
{
    for (size_t before = SIZE_MAX; before != mock->seen.count;) {
        before = mock->seen.count;
        take_output(mock, 0);
    }
    const char *const tail = mock->seen.count >= 5 ? mock->seen.items + mock->seen.count - 5 : NULL;
    const char *const escape = tail ? memchr(tail, '\033', 5) : NULL;
    const size_t kept = escape ? (size_t)(tail + 5 - escape) : 0;
    if (escape)
        memmove(mock->seen.items, escape, kept);
    mock->seen.count = mock->scanned = kept;
    bytes_add_string(&mock->seen, "");
    reply(mock, keys);
}

void mock_watch(MockTerminal *mock, double seconds)
{
    for (const double end = clock_seconds() + seconds;
         clock_seconds() < end && take_output(mock, 5);) {
    }
}

bool mock_await(MockTerminal *mock, const char *text)
{
    const double end = clock_seconds() + 60;
    for (size_t from = 0; mock->seen.count == 0 || !strstr(mock->seen.items + from, text);) {
        from = mock->seen.count - MIN(mock->seen.count, strlen(text));
        if (clock_seconds() > end || !take_output(mock, 50))
            return false;
    }
    return true;
}

double mock_press(MockTerminal *mock, const char *keys, const char *text)
{
    mock_send(mock, "");
    const double start = clock_seconds();
    reply(mock, keys);
    if (!mock_await(mock, text))
        give_up(phrase("'%s' never appeared", text).text);
    return clock_seconds() - start;
}

int mock_count(const MockTerminal *mock, const char *text)
{
    int count = 0;
    for (const char *at = mock->seen.items; at && (at = strstr(at, text)); at++)
        count++;
    return count;
}

void mock_catch_up(MockTerminal *mock)
{
    mock->holds_receipts = false;
    for (; mock->receipts_held > 0; mock->receipts_held--)
        reply(mock, "\033[0n");
}
