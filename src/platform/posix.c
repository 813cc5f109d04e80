#include "platform/posix.h"

#include <math.h>
#include <stdlib.h>

#include "platform/editor.h"
#include "view/export/paint.h"
#include "view/figure/cairo_surface.h"

static Path posix_folder(Folder which)
{
    const char *const home = getenv("HOME");
    const char *const state = getenv("XDG_STATE_HOME");
    const char *const temporary = getenv("TMPDIR");
    Path path = {0};
    if (which == FOLDER_TEMPORARY)
        path_print(&path, &(Error){0}, "%s", temporary && *temporary ? temporary : "/tmp");
    else if (which == FOLDER_STATE && state && state[0] == '/')
        path_print(&path, &(Error){0}, "%s/cavity", state);
    else if (home && (which == FOLDER_HOME || home[0] == '/'))
        path_print(&path, &(Error){0}, "%s%s", home,
                   which == FOLDER_HOME ? "" : "/.local/state/cavity");
    return path;
}

/* `seconds` must be less than 1. */
static void posix_sleep(double seconds)
{
    nanosleep(&(struct timespec){0, lround(1e9 * seconds)}, NULL);
}

const Platform posix_platform = {posix_folder, output_close, paint_screen,
                                 has_cairo,    run_editor,   posix_sleep};
