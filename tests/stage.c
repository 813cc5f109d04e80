#include "stage.h"

#include <ftw.h>
#include <locale.h>

#include "lab/input/press.h"
#include "lab/work.h"
#include "platform/posix.h"
#include "view/export/paint.h"
#include "view/screen/screen.h"

Lab lab;
char shown[250 * 70 * 8];

static char folder[] = "/tmp/cavity-test-XXXXXX";

int stage_set_up(void **state __attribute__((unused)))
{
    if (!setlocale(LC_CTYPE, "C.UTF-8"))
        setlocale(LC_CTYPE, "en_US.UTF-8");
    return mkdtemp(folder) ? setenv("XDG_STATE_HOME", folder, 1) : -1;
}

static int remove_entry(const char *path, const struct stat *status __attribute__((unused)),
                        int kind __attribute__((unused)), struct FTW *place __attribute__((unused)))
{
    return remove(path);
}

int stage_tear_down(void **state __attribute__((unused)))
{
    lab_free(&lab);
    return nftw(folder, remove_entry, 8, FTW_DEPTH | FTW_PHYS);
}

void open_lab(Problem *problem, const char *algorithm, const char *rival)
{
    Error error = {0};
    lab_free(&lab);
    if (!lab_create(&lab, &posix_platform, problem, algorithm, rival, 1, &error))
        fail_msg("%s", error.text);
}

const char *screen(int width, int height)
{
    Canvas canvas;
    FILE *out = fmemopen(shown, sizeof shown, "w");
    assert_true(canvas_create(&canvas, width, height));
    draw_screen(&lab, canvas);
    canvas_print(canvas, out);
    fclose(out);
    free(canvas.cells);
    return shown;
}

const char *after(const char *script)
{
    Error error = {0};
    if (!lab_script(&lab, "script", slice_of(script), &error))
        fail_msg("%s", error.text);
    return screen(80, 24);
}

static Key key_typed_as(Rune rune)
{
    static const Key keys[][2] = {{'\n', PRESS_ENTER}, {'\t', PRESS_TAB},   {U'⎋', PRESS_ESCAPE},
                                  {U'←', PRESS_LEFT},  {U'→', PRESS_RIGHT}, {U'↑', PRESS_UP},
                                  {U'↓', PRESS_DOWN}};
    for (size_t k = 0; k < LENGTH(keys); k++)
        if (keys[k][0] == rune)
            return keys[k][1];
    return rune;
}

const char *type(const char *keys)
{
    for (Slice rest = slice_of(keys); rest.length > 0; lab_run_until_idle(&lab)) {
        const Key key = take_rune(&rest);
        lab_press(&lab, key_typed_as(key));
    }
    return screen(80, 24);
}

void assert_screen_is_sound(int width, int height)
{
    int rows = 0;
    screen(width, height);
    if (strstr(shown, "nan"))
        fail_msg("%s", shown);
    for (char *line = shown, *end; (end = strchr(line, '\n')); line = end + 1, rows++) {
        *end = '\0';
        assert_true(text_width(line) <= width);
    }
    assert_int_equal(rows, height);
}

const char *refusal_of(const char *script)
{
    static Error error;
    if (lab_script(&lab, "script", slice_of(script), &error))
        fail_msg("this should have failed: %s", script);
    return error.text;
}

const char *scratch(const char *name)
{
    static Phrase paths[8];
    static size_t next;
    Phrase *path = &paths[next++ % LENGTH(paths)];
    *path = phrase("%s/%s", folder, name);
    return path->text;
}

void write_file(const char *path, const char *text)
{
    FILE *file = fopen(path, "w");
    assert_non_null(file);
    fputs(text, file);
    assert_int_equal(fclose(file), 0);
}

const char *read_file(const char *path)
{
    static char text[1 << 20];
    FILE *file = fopen(path, "r");
    if (!file)
        return NULL;
    text[fread(text, 1, sizeof text - 1, file)] = '\0';
    fclose(file);
    return text;
}
