#include "platform/editor.h"

#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

#include "formats/io/path.h"

enum { NOT_FOUND = 127 }; /* the shell's exit code */

/* $VISUAL, $EDITOR or vi. NULL if neither variable is set and there is no terminal for vi. */
static const char *chosen_editor(void)
{
    static const char *const variables[] = {"VISUAL", "EDITOR"};
    for (size_t k = 0; k < LENGTH(variables); k++) {
        const char *const value = getenv(variables[k]);
        if (value && *value)
            return value;
    }
    return isatty(STDOUT_FILENO) ? "vi" : NULL;
}

/* The editor's name may include flags, so a shell parses it. The path is passed as $1, so the shell
 * never parses the path. Ctrl-C reaches the shell as well as the editor, and the trap keeps it from
 * ending the shell. */
static _Noreturn void become_editor(const char *editor, const char *path)
{
    const int keyboard = isatty(STDIN_FILENO) ? -1 : open("/dev/tty", O_RDWR);
    if (keyboard >= 0) /* the problem was piped in */
        dup2(keyboard, STDIN_FILENO);
    execl("/bin/sh", "sh", "-c", "trap : INT QUIT; eval \"$2\" '\"$1\"'", "sh", path, editor,
          (char *)NULL);
    _exit(NOT_FOUND);
}

bool run_editor(const char *path, Error *error)
{
    /* While the editor runs, Ctrl-C must not stop us, and after Ctrl-Z ncurses must not redraw our
     * screen over the editor's. */
    static const int signals[] = {SIGINT, SIGQUIT, SIGTSTP};
    struct sigaction saved[LENGTH(signals)];
    const char *const editor = chosen_editor();
    if (!editor)
        return FAIL(
            error,
            "there is no terminal for an editor; name one that needs none in VISUAL or EDITOR");
    Path argument;
    if (!path_print(&argument, error, "%s%s", strchr("-+", path[0]) ? "./" : "", path))
        return false;
    for (size_t k = 0; k < LENGTH(signals); k++)
        sigaction(signals[k],
                  &(struct sigaction){.sa_handler = signals[k] == SIGTSTP ? SIG_DFL : SIG_IGN},
                  &saved[k]);
    int status = 0;
    const pid_t child = fork();
    const int cause = errno;
    for (size_t k = 0; child == 0 && k < LENGTH(signals); k++)
        signal(signals[k], saved[k].sa_handler == SIG_IGN ? SIG_IGN : SIG_DFL);
    if (child == 0)
        become_editor(editor, argument.text);
    while (child > 0 && waitpid(child, &status, 0) < 0 && errno == EINTR)
        continue;
    for (size_t k = 0; k < LENGTH(signals); k++)
        sigaction(signals[k], &saved[k], NULL);

    if (child < 0)
        return FAIL(error, "cannot start an editor: %s", strerror(cause));
    if (WIFEXITED(status) && WEXITSTATUS(status) == NOT_FOUND)
        return FAIL(error, "there is no editor '%s'; name one in VISUAL or EDITOR", editor);
    return status == 0 || FAIL(error, "%s ended with an error, so nothing was reloaded", editor);
}
