/* A lesson as its file has it. docs/teaching.md has the format. */
#ifndef LAB_LESSON_H
#define LAB_LESSON_H

#include "base/error.h"
#include "base/vector.h"

enum { LESSON_VERSION = 1, MOST_CHOICES = 4 };

typedef enum {
    ITEM_PROSE,
    ITEM_COMMAND,
    /* The rest start with "@", in the order of ITEM_NAMES. */
    ITEM_TITLE,
    ITEM_PAGE,
    ITEM_REVEAL,
    ITEM_CLAIM,
    ITEM_ASK,
    ITEM_RIGHT,
    ITEM_WRONG,
    ITEM_TASK,
    ITEM_HINT,
    ITEM_MISS,
    ITEM_ANSWER,
    ITEM_DONE
} ItemKind;

#define ITEM_NAMES "title|page|reveal|claim|ask|right|wrong|task|hint|miss|answer|done"

typedef struct {
    ItemKind kind;
    size_t line;
    Slice text;
    Slice remark; /* after " -- ", for a choice or a miss */
} Item;

/* What follows @reveal is a page too, with the number and title of its question. */
typedef struct {
    size_t first, end; /* its items */
    uint32_t number;
    Slice title;
    bool is_reveal;
    bool stands_alone; /* its first command opens a problem, so it owes nothing to earlier pages */
} Page;

typedef struct {
    Phrase name; /* of its file */
    Bytes text;
    Slice title;
    VECTOR(Item) items;
    VECTOR(Page) pages;
} Lesson;

#define FOR_ITEMS(item, lesson, page, wanted)                                                      \
    for (const Item *(item) = (lesson)->items.items + (page)->first;                               \
         (item) < (lesson)->items.items + (page)->end; (item)++)                                   \
        if ((item)->kind == (wanted))

/* A bundled lesson by its number, or a file. Free it even after a failure. */
bool lesson_load(Lesson *lesson, const char *which, Error *error);
bool lesson_read(Lesson *lesson, const char *name, Slice text, Error *error);
void lesson_free(Lesson *lesson);

/* The first of its kind on the page, or NULL. */
const Item *page_item(const Lesson *lesson, const Page *page, ItemKind kind);
/* The k-th of its right and wrong answers, or NULL. */
const Item *page_choice(const Lesson *lesson, const Page *page, uint32_t k);
/* Its place in the bundled course, from 1; 0 for any other lesson. */
uint32_t course_number(const Lesson *lesson);
/* The title in a lesson's text, without reading the rest. */
Slice lesson_title_in(Slice text);

#endif
