#include "lab/state/lesson.h"

#include <stdlib.h>
#include <string.h>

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

bool page_has_work(const Lesson *lesson, const Page *page)
{
    return page->asks == ASKS_NUMBER || page_item(lesson, page, ITEM_TASK);
}

uint32_t lesson_last_page(const Lesson *lesson)
{
    const Page *const pages = lesson->pages.items;
    uint32_t last = (uint32_t)lesson->pages.count - 1;
    while (last > 0 && (pages[last].asks == ASKS_EXERCISE || pages[last - 1].asks == ASKS_EXERCISE))
        last--;
    return last;
}

bool lesson_add_mistake(Lesson *lesson, size_t line, Phrase text)
{
    size_t place = lesson->mistakes.count;
    while (place > 0 && lesson->mistakes.items[place - 1].line > line)
        place--;
    if (place > 0 && lesson->mistakes.items[place - 1].line == line)
        return true;
    if (!VECTOR_RESERVE(&lesson->mistakes, 1))
        return false;
    Mistake *const at = lesson->mistakes.items + place;
    memmove(at + 1, at, (lesson->mistakes.count++ - place) * sizeof *at);
    *at = (Mistake){line, text};
    return true;
}

Phrase mistake_text(const Lesson *lesson, size_t line, Phrase text)
{
    return phrase("%s:%zu: %s", short_path(lesson->name.text).text, line, text.text);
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
    free(lesson->mistakes.items);
    *lesson = (Lesson){0};
}

uint32_t course_number(const Lesson *lesson)
{
    for (uint32_t k = 0; lesson->name.length > 0 && bundled_at("lessons", k); k++)
        if (slice_is(slice_of(lesson->name.text), bundled_at("lessons", k)->path))
            return k + 1;
    return 0;
}
