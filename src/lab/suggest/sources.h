/* Where the palette's rows come from. Each function offers what could follow lookup->head, and
 * those that return a bool say whether lookup->query is an argument that can run as it is. */
#ifndef LAB_SUGGEST_SOURCES_H
#define LAB_SUGGEST_SOURCES_H

#include "lab/state/command.h"
#include "lab/suggest/suggestions.h"

/* Has it only letters and spaces? If not, it may be a number, a clause, a spec or a file, which
 * only its command can judge. */
bool is_plain_words(Slice text);

/* usages.c: the fixed arguments of a command, such as "speed faster". */
bool suggest_usages(const Lookup *lookup, const Command *command);

/* arguments.c: from the lab, and from the tables of algorithms and panels. */
bool suggest_algorithms(const Lookup *lookup);
bool suggest_options(const Lookup *lookup);
bool suggest_runs(const Lookup *lookup);
bool suggest_panels(const Lookup *lookup);
bool suggest_variables(const Lookup *lookup, const char *ending);
bool suggest_assignments(const Lookup *lookup);
bool suggest_breakpoints(const Lookup *lookup);

/* contents.c: from what is built in. */
bool suggest_instances(const Lookup *lookup);
bool suggest_specs(const Lookup *lookup);
bool suggest_demos(const Lookup *lookup);
bool suggest_lessons(const Lookup *lookup);
void suggest_lesson_pages(const Lookup *lookup);
void suggest_terms(const Lookup *lookup);

/* files.c */
bool suggest_files(const Lookup *lookup);
bool suggest_saves(const Lookup *lookup);
bool suggest_exports(const Lookup *lookup);

#endif
