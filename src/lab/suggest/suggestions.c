#include "lab/suggest/suggestions.h"

#include <stdlib.h>
#include <string.h>

#include "base/relevance.h"

enum {
    MOST_ROWS = 400,
    FOR_OBSTACLE = -20, /* less than the gap between a match in a name and one in a sentence */
    FOR_SAME_START = 400,
    FOR_SAME_NAME = 800
};

static const char *or_empty(const char *text)
{
    return text ? text : "";
}

/* A full list makes room by dropping its worse half. */
static void add_row(Suggestions *list, const Suggestion *row)
{
    if (list->rows.count == MOST_ROWS) {
        suggestions_sort(list);
        list->rows.count = MOST_ROWS / 2;
        list->has_more = true;
    }
    const size_t order =
        list->rows.count > 0 ? list->rows.items[list->rows.count - 1].order + 1 : 0;
    if (VECTOR_PUSH(&list->rows, *row))
        list->rows.items[list->rows.count - 1].order = order;
    else
        list->has_more = true;
}

void offer_scored(const Lookup *lookup, Offer entry, int score)
{
    const char *const obstacle = lookup->obstacle ? lookup->obstacle : entry.obstacle;
    const Phrase label = phrase("%s%s", lookup->is_global ? lookup->head.text : "",
                                entry.label ? entry.label : entry.name);
    const Suggestion row = {.line = phrase("%s%s", lookup->head.text, entry.name),
                            .label = phrase("%.*s", WHOLE(slice_trim(slice_of(label.text)))),
                            .sentence = phrase("%s", or_empty(entry.sentence)),
                            .obstacle = obstacle,
                            .score = score + lookup->bonus + (obstacle ? FOR_OBSTACLE : 0)};
    if (row.line.length <= LONGEST_COMMAND)
        add_row(lookup->list, &row);
}

/* An argument that starts with what is typed comes before any that matches in another way. */
static int start_score(Slice query, Slice name)
{
    name = slice_trim(name);
    if (!slices_equal(query, slice_clip(name, query.length)))
        return 0;
    return query.length == name.length && query.length > 0 ? FOR_SAME_NAME : FOR_SAME_START;
}

void offer(const Lookup *lookup, Offer entry)
{
    const Phrase synonyms =
        phrase("%s %s", or_empty(entry.synonyms), lookup->is_global ? lookup->head.text : "");
    const Searched texts = {slice_of(entry.keyword ? entry.keyword : entry.name),
                            slice_of(synonyms.text), slice_of(or_empty(entry.sentence)),
                            entry.body};
    const int at_start = lookup->is_global ? 0 : start_score(lookup->query, slice_of(entry.name));
    const int score = at_start > 0 ? at_start : relevance(lookup->query, texts);
    if (score > 0)
        offer_scored(lookup, entry, score);
}

void offer_name(const Lookup *lookup, Offer entry)
{
    const int at_start = start_score(lookup->query, slice_of(entry.name));
    if (at_start > 0 || slice_contains_any_case(slice_of(entry.name), lookup->query))
        offer_scored(lookup, entry, at_start > 0 ? at_start : RELEVANCE_OF_NAME);
}

Lookup lookup_after(const Lookup *lookup, size_t length)
{
    Lookup later = *lookup;
    phrase_add(&later.head, "%.*s", (int)length, lookup->query.start);
    later.query = slice_skip(lookup->query, length);
    return later;
}

Lookup lookup_after_last(const Lookup *lookup, const char *separators)
{
    size_t start = lookup->query.length;
    while (start > 0 && !strchr(separators, lookup->query.start[start - 1]))
        start--;
    return lookup_after(lookup, start);
}

bool suggestion_is_complete(const Suggestion *suggestion)
{
    return !strchr(" =:/", suggestion->line.text[suggestion->line.length - 1]);
}

static int by_score(const void *first, const void *second)
{
    const Suggestion *const a = first;
    const Suggestion *const b = second;
    return a->score != b->score ? b->score - a->score
                                : (a->order > b->order) - (a->order < b->order);
}

void suggestions_sort(Suggestions *list)
{
    if (list->rows.count > 0)
        qsort(list->rows.items, list->rows.count, sizeof *list->rows.items, by_score);
    for (size_t k = 0; k < list->rows.count; k++)
        list->rows.items[k].order = k;
}

void suggestions_free(Suggestions *list)
{
    free(list->rows.items);
    *list = (Suggestions){0};
}
