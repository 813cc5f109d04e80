/* Every symbol and term that a panel shows. */
#ifndef VIEW_GLOSSARY_H
#define VIEW_GLOSSARY_H

#include "lab/display.h"

typedef struct {
    const char *term; /* NULL ends the table */
    const char *meaning;
    unsigned panels; /* a bit for each that shows it */
} Term;

extern const Term glossary[];

#endif
