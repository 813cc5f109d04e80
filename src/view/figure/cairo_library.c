#include "view/figure/cairo_surface.h"

#ifdef HAVE_CAIRO

#include <dlfcn.h>
#include <string.h>

#include "view/figure/cairo_library.h"

#ifdef __APPLE__
#define CAIRO_FILE "libcairo.2.dylib"
#else
#define CAIRO_FILE "libcairo.so.2"
#endif

CairoFunctions cairo;
FontconfigFunctions fontconfig;

#define AS_CAIRO_SYMBOL(name) {"cairo_" #name, (char *)&cairo.name},
#define AS_FONTCONFIG_SYMBOL(name) {"Fc" #name, (char *)&fontconfig.name},

static bool load(void)
{
    static const struct {
        const char *name;
        char *field;
    } symbols[] = {CAIRO_FUNCTIONS(AS_CAIRO_SYMBOL) FONTCONFIG_FUNCTIONS(AS_FONTCONFIG_SYMBOL)};
    /* Homebrew's folder, for one, is not searched unless it is named. */
    void *library = dlopen(CAIRO_FILE, RTLD_LAZY);
    if (!library)
        library = dlopen(CAIRO_FOLDER "/" CAIRO_FILE, RTLD_LAZY);
    for (size_t k = 0; library && k < LENGTH(symbols); k++) {
        /* This also finds the functions of Fontconfig, which Cairo depends on. */
        const void *const address = dlsym(library, symbols[k].name);
        if (!address)
            return false;
        memcpy(symbols[k].field, &address, sizeof address);
    }
    return library != NULL;
}

bool has_cairo(void)
{
    static enum { UNTRIED, LOADED, MISSING } state;
    if (state == UNTRIED)
        state = load() ? LOADED : MISSING;
    return state == LOADED;
}

#else

bool has_cairo(void)
{
    return false;
}

#endif
