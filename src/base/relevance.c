#include "base/relevance.h"

#include "base/nearest.h"

enum { FOR_EACH_MATCH = 100, MISSPELT = 8, LONGEST_ENDING = 3 };

/* Bytes beyond ASCII count as letters, so that "Σ" is a word. */
static bool is_in_word(char c)
{
    const char lower = lower_case(c);
    return (lower >= 'a' && lower <= 'z') || is_digit(c) || (unsigned char)c >= 0x80;
}

static Slice take_letters(Slice *rest)
{
    while (rest->length > 0 && !is_in_word(rest->start[0]))
        *rest = slice_skip(*rest, 1);
    Slice word = {rest->start, 0};
    while (word.length < rest->length && is_in_word(rest->start[word.length]))
        word.length++;
    *rest = slice_skip(*rest, word.length);
    return word;
}

/* 4 for the same word, 3 for its start or another form of it, and otherwise 0. A start must have
 * at least `fewest` letters. */
static int likeness(Slice typed, Slice word, size_t fewest)
{
    size_t shared = 0;
    while (shared < MIN(typed.length, word.length) &&
           lower_case(typed.start[shared]) == lower_case(word.start[shared]))
        shared++;
    if (shared == typed.length)
        return shared == word.length ? 4 : shared >= fewest ? 3 : 0;
    const bool has_ending = slice_is_among(slice_skip(typed, shared), "s|es|d|ed|ing|ting|ping|e");
    return shared >= 3 && has_ending && word.length - shared <= (shared > 3 ? LONGEST_ENDING : 1)
               ? 3
               : 0;
}

static int best_likeness(Slice typed, Slice text, size_t fewest)
{
    int best = 0;
    for (Slice word; best < 4 && (word = take_letters(&text)).length > 0;)
        best = MAX(best, likeness(typed, word, fewest));
    return best;
}

static bool misspells(Slice typed, Slice name)
{
    Nearest nearest = nearest_to(typed);
    nearest_offer(&nearest, take_letters(&name));
    return typed.length > 3 && nearest.best.length > 0 && nearest.distance <= 1 + typed.length / 8;
}

static int word_score(Slice typed, Searched entry)
{
    const int scores[] = {
        10 * best_likeness(typed, entry.name, 1), 7 * best_likeness(typed, entry.synonyms, 2),
        4 * best_likeness(typed, entry.sentence, 3), best_likeness(typed, entry.body, 4),
        misspells(typed, entry.name) ? MISSPELT : 0};
    int best = 0;
    for (size_t k = 0; k < LENGTH(scores); k++)
        best = MAX(best, scores[k]);
    return best;
}

static bool is_filler(Slice word)
{
    return slice_is_among(word,
                          "a|an|and|another|as|at|can|do|does|for|how|i|in|is|it|me|my|of|on|that|"
                          "the|this|to|what|when|with");
}

static bool has_only_filler(Slice query)
{
    for (Slice word; (word = take_letters(&query)).length > 0;)
        if (!is_filler(word))
            return false;
    return true;
}

int relevance(Slice query, Searched entry)
{
    const bool keeps_filler = has_only_filler(query);
    int total = 0;
    int matched = 0;
    int missed = 0;
    for (Slice word; (word = take_letters(&query)).length > 0;) {
        if (is_filler(word) && !keeps_filler)
            continue;
        const int score = word_score(word, entry);
        total += score;
        *(score > 0 ? &matched : &missed) += 1;
    }
    return matched > missed ? total + FOR_EACH_MATCH * matched : 0;
}
