#include "lab/state/lesson.h"

#include <stdlib.h>

#include "formats/io/bundle.h"

const Item *page_item(const Lesson *lesson, const Page *page, ItemKind kind)
{
    FOR_ITEMS (item, lesson, page, kind)
        return item;
    return NULL;
}

const Item *page_choice(const Lesson *lesson, const Page *page, uint32_t k)
{
    for (const Item *item = lesson->items.items + page->first;
         item < lesson->items.items + page->end; item++)
        if ((item->kind == ITEM_RIGHT || item->kind == ITEM_WRONG) && k-- == 0)
            return item;
    return NULL;
}

Slice lesson_title_in(Slice text)
{
    Slice line = text;
    while (text.length > 0 && !take_prefix(&line, "@title "))
        line = take_until(&text, '\n');
    return line;
}

void lesson_free(Lesson *lesson)
{
    free(lesson->text.items);
    free(lesson->items.items);
    free(lesson->pages.items);
    *lesson = (Lesson){0};
}

uint32_t course_number(const Lesson *lesson)
{
    for (uint32_t k = 0; lesson->name.length > 0 && bundled_at("lessons", k); k++)
        if (slice_is(slice_of(lesson->name.text), bundled_at("lessons", k)->path))
            return k + 1;
    return 0;
}
