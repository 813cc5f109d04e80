/* Which number is being explained, and the way back along the inputs that led to it. */
#ifndef LAB_INQUIRY_H
#define LAB_INQUIRY_H

#include "analysis/why.h"
#include "lab/neighbourhood.h"

typedef struct {
    Source source;   /* its value is NAN for the first, which nobody has used */
    uint32_t cursor; /* among its own inputs */
} Lead;

/* With no leads, it is about the last message passed, or else the selected variable. */
typedef struct {
    Lead leads[TRAIL_LENGTH];
    uint32_t count;
    uint32_t first_cursor;
} Inquiry;

Lead inquiry_lead(const Inquiry *inquiry, const Selection *selection, const Run *run);
void inquiry_begin(Inquiry *inquiry, Subject subject);
void inquiry_walk(Inquiry *inquiry, const Selection *selection, const Run *run,
                  Direction direction);
/* "sigma", "x3", "x3=false", "c2 x3" for η, or "x3 c2" for m. */
bool subject_read(Slice text, const Run *run, Subject *subject, Error *error);

#endif
