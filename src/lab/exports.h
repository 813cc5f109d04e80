/* What can be taken away from a lab as text. Pictures are the painter's. */
#ifndef LAB_EXPORTS_H
#define LAB_EXPORTS_H

#include "lab/lab.h"

/* The problem, and the commands that bring a fresh lab to this step. */
void write_recording(const Lab *lab, FILE *out);
/* Saves any unsaved edits in the state folder, and returns a line that says where. */
Phrase lab_rescue(const Lab *lab);
/* The curves of each run up to now, as CSV. */
void write_series(const Lab *lab, FILE *out);
/* The selected variable, its constraints and their variables, for Graphviz. */
void write_neighbourhood(const Lab *lab, FILE *out);

#endif
