/* libcavity: message-passing solvers for constraint problems, one step at a time.
 *
 *     cavity_error error;
 *     cavity_problem *problem = cavity_open("ksat:k=3,n=5000,alpha=4.2", 0, &error);
 *     cavity_run *run = problem ? cavity_start(problem, "bsp:r=0.5", 1, &error) : NULL;
 *     while (run && cavity_step(run))
 *         ;
 *
 * The library never prints or exits, and has no global state. Variables count from 0. */
#ifndef CAVITY_CAVITY_H
#define CAVITY_CAVITY_H

#include <stdbool.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

#define CAVITY_VERSION "0.1.0"
#define CAVITY_NAME_SIZE 256

typedef struct cavity_problem cavity_problem;
typedef struct cavity_run cavity_run;

/* Filled in when a function returns NULL. */
typedef struct {
    char message[1024];
} cavity_error;

/* The exit codes of the SAT competition. */
typedef enum { CAVITY_UNKNOWN = 0, CAVITY_SAT = 10, CAVITY_UNSAT = 20 } cavity_status;

/* A file or a generator's spec. `colours` is for a graph, and otherwise 0. */
cavity_problem *cavity_open(const char *file_or_spec, uint32_t colours, cavity_error *error);
/* What such a file would hold, in any format: "(a | ~b) & c". */
cavity_problem *cavity_parse(const char *text, uint32_t colours, cavity_error *error);
/* The warnings about its input, from index 0 until the result is NULL. They last as long as the
 * problem. Show them: each says how the text may have been misread. */
const char *cavity_warning(const cavity_problem *problem, uint32_t index);
/* What the text was taken for, as in "a list of edges: 3 vertices (a, b, c) and 3 edges". NULL if
 * nothing had to be guessed. */
const char *cavity_read_as(const cavity_problem *problem);
void cavity_close(cavity_problem *problem);
uint32_t cavity_variables(const cavity_problem *problem);
/* As the input spelt it, in UTF-8: "rain", or "17" in DIMACS. False if there is no such variable.
 */
bool cavity_name(const cavity_problem *problem, uint32_t variable, char name[CAVITY_NAME_SIZE]);

/* `algorithm` is written as on the command line; NULL is the default. The problem must outlive the
 * run. */
cavity_run *cavity_start(const cavity_problem *problem, const char *algorithm, uint32_t seed,
                         cavity_error *error);
void cavity_stop(cavity_run *run);

/* Makes one sweep or one move. False once the run has reached its answer, or given up. */
bool cavity_step(cavity_run *run);
/* What that step did, as `solve --trace` calls it: "sweep", "fix", "release"… "start" before any.
 */
const char *cavity_last_step(const cavity_run *run);
/* From 0 to 1: the fraction fixed, θ or γ. It stays 0 for an algorithm that has none of them. */
double cavity_progress(const cavity_run *run);
cavity_status cavity_answer(const cavity_run *run);
/* The complexity Σ at the last fixed point; NaN before the first, and without surveys. */
double cavity_sigma(const cavity_run *run);
/* False if the variable has no value yet. False is 0, true is 1, and colours count from 1. */
bool cavity_value(const cavity_run *run, uint32_t variable, int32_t *value);
/* The run's estimate that the variable has this value. NaN if there is no such variable or value.
 */
double cavity_marginal(const cavity_run *run, uint32_t variable, int32_t value);
/* The share of clusters in which it is frozen to the value. NaN also without surveys or warnings.
 */
double cavity_frozen(const cavity_run *run, uint32_t variable, int32_t value);

#ifdef __cplusplus
}
#endif

#endif
