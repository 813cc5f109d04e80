/* The rows of the palette, and how they are gathered: each source offers all that it has, and the
 * rows that match what was typed are kept. */
#ifndef LAB_SUGGEST_SUGGESTIONS_H
#define LAB_SUGGEST_SUGGESTIONS_H

#include "lab/state/lab.h"

typedef struct {
    /* The whole command. If it ends in a space or one of "=:/", more has to be typed. */
    Phrase line;
    Phrase label, sentence;
    const char *obstacle; /* why it does not apply now; NULL if it does */
    int score;
    size_t order; /* of being offered, which breaks ties */
} Suggestion;

typedef struct {
    VECTOR(Suggestion) rows; /* the best first */
    bool has_more;           /* some were left out, for lack of room or of memory */
    Phrase title;
    /* Enter takes the first row, since the line cannot run as it is typed. */
    bool takes_first;
    bool takes_file; /* the user may type any name in place of a row */
    bool is_long;    /* a list to read through, which may cover the whole screen */
} Suggestions;

typedef struct {
    const Lab *lab;
    Suggestions *list;
    Phrase head; /* what each line starts with, such as "panel " */
    Slice query; /* empty matches everything */
    /* In a search of all commands, the head is shown and searched too. */
    bool is_global;
    const char *obstacle; /* of the command */
    int bonus;
} Lookup;

/* Only the name is needed. */
typedef struct {
    const char *name;    /* the rest of the line */
    const char *label;   /* shown in place of the name */
    const char *keyword; /* searched in place of the name, where most of that is only an example */
    const char *sentence, *synonyms;
    Slice body; /* a longer text that also finds it */
    const char *obstacle;
} Offer;

/* Adds the row if it matches the query loosely. */
void offer(const Lookup *lookup, Offer entry);
/* Adds the row if its name holds the query. This is for names of variables and files. */
void offer_name(const Lookup *lookup, Offer entry);
/* Adds the row whatever the query is. */
void offer_scored(const Lookup *lookup, Offer entry, int score);
/* A search for what comes after the first `length` bytes of the query. */
Lookup lookup_after(const Lookup *lookup, size_t length);
/* The same for what follows the last of these characters. */
Lookup lookup_after_last(const Lookup *lookup, const char *separators);

bool suggestion_is_complete(const Suggestion *suggestion);
void suggestions_sort(Suggestions *list);
void suggestions_free(Suggestions *list);

#endif
