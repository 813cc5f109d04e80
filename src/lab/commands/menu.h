/* The start screen: lessons, demos and instances, side by side. */
#ifndef LAB_COMMANDS_MENU_H
#define LAB_COMMANDS_MENU_H

#include "lab/state/lab.h"

typedef enum { MENU_LESSONS, MENU_DEMOS, MENU_INSTANCES, MENU_COLUMNS } MenuColumn;

typedef struct {
    const char *title; /* NULL ends the table */
    const char *summary;
    const char *script;
} Demo;

extern const Demo demos[];

/* In the demos' column, the rows after these are for typing, opening and recovering a problem. */
uint32_t demo_count(void);

typedef struct {
    char key; /* 0 if it has none */
    Phrase title, summary;
    Phrase script;
} MenuEntry;

/* False if the column has no such row. */
bool menu_entry(const Menu *menu, MenuColumn column, uint32_t row, MenuEntry *entry);
uint32_t menu_length(const Menu *menu, MenuColumn column);
/* Opens the start screen, and reads from the disk the lessons' progress and any rescued work. */
void menu_open(Lab *lab);

#endif
