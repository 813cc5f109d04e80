/* Titles for the files that are built in: the parts of the course, and the instances. */
#ifndef LAB_START_CATALOGUE_H
#define LAB_START_CATALOGUE_H

#include "base/common.h"

typedef struct {
    const char *name; /* of a file in instances/; NULL ends the table */
    const char *title;
} Instance;

/* From small formulas to puzzles and graphs. */
extern const Instance instances[];

uint32_t instance_count(void);
uint32_t lesson_count(void);
/* The title of the part that begins with this lesson, counted from 1; NULL if none does. */
const char *part_beginning_at(uint32_t lesson);

#endif
