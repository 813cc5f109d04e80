/* The curves of one run, in fixed memory. When that is full, every second sample is dropped. */
#ifndef LAB_TIMELINE_HISTORY_H
#define LAB_TIMELINE_HISTORY_H

#include "run/report.h"

typedef struct {
    uint64_t step;
    double value;
    float progress;
    float fixed;  /* share of all variables, implied ones included */
    float frozen; /* share of the free ones; NAN without surveys */
    float overlap;
    uint16_t attempt;
    Measure measure : 8;
    bool provisional : 1;
    bool is_unconverged : 1; /* a decimation went on, or gave up, without a fixed point */
    bool after_release : 1;
} Sample;

typedef struct {
    Sample *samples;
    uint32_t count;
    uint64_t offers, stride; /* of the samples offered so far, one in `stride` is kept */
    uint64_t frontier;       /* steps up to here have been seen; a replay adds nothing */
    bool after_release;
} History;

bool history_create(History *history);
void history_free(History *history);

/* Call after every step. */
void history_observe(History *history, const Run *run);
/* Drops the samples after the run's present step, since the run will take another course. */
void history_cut(History *history, const Run *run);
/* How many samples lie at or before the run's present step. */
uint32_t history_visible(const History *history, const Run *run);

#endif
