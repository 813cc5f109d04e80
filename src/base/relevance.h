/* How well some typed words match an entry of a list, for searches that forgive. */
#ifndef BASE_RELEVANCE_H
#define BASE_RELEVANCE_H

#include "base/text.h"

/* The texts that an entry is found by. A match counts for most in the first, and least in the last.
 * Any of them may be empty. */
typedef struct {
    Slice name, synonyms, sentence, body;
} Searched;

/* 0 if it does not match. A word matches a word that it begins ("rel" and "release"), another form
 * of itself ("releasing"), and a name that it misspells. Case, and words such as "the", are
 * ignored. Of three words or more, the smaller half may match nothing. */
int relevance(Slice query, Searched entry);

/* What one word scores if it is exactly a word of the entry's name. */
enum { RELEVANCE_OF_NAME = 140 };

#endif
