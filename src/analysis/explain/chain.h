/* The implications that led from a run's choices to its contradiction. */
#ifndef ANALYSIS_EXPLAIN_CHAIN_H
#define ANALYSIS_EXPLAIN_CHAIN_H

#include "run/report.h"

enum { MOST_LINKS = 200 };

/* A constraint, or a choice, took some of a variable's values. */
typedef struct {
    Variable variable;
    Value lost; /* one of them */
    Removal removal;
    bool is_orphan; /* the choices behind it have been released since */
} Link;

typedef struct {
    Link links[MOST_LINKS]; /* in the order they happened */
    uint32_t count;
    bool is_cut; /* there are more, further back */
} Chain;

/* False if the run has no contradiction from propagation or warnings, or has kept no reasons. */
bool chain_of(const Run *run, Chain *chain);
/* "c3 forces b = false" */
Phrase link_text(const Run *run, const Link *link);

#endif
