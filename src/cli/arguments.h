/* The command line: one table of flags, and one of subcommands. */
#ifndef CLI_ARGUMENTS_H
#define CLI_ARGUMENTS_H

#include "algorithms/algorithm.h"
#include "formats/load.h"

typedef enum {
    EXIT_UNKNOWN = 0,
    EXIT_DONE = 0,
    EXIT_ERROR = 1,
    EXIT_SAT = 10,
    EXIT_UNSAT = 20
} ExitCode;

typedef enum { FOR_VIEW = 1, FOR_SOLVE = 2, FOR_GEN = 4, FOR_WHITEN = 8 } Audience;

typedef struct {
    const char *problem, *solution; /* the operands */
    const char *formula;
    const char *algorithm, *rival;
    const char *script, *trace;
    LoadOptions load;
    uint32_t seed, threads;
    int columns, rows; /* 0 without --screen */
    double time_limit; /* 0 for none */
    bool json, help, version;
} Arguments;

typedef struct {
    const char *name; /* NULL ends the table */
    Audience audience;
    const char *operands;
    const char *summary;
    ExitCode (*run)(const Arguments *arguments, Error *error);
} Subcommand;

typedef struct {
    const char *name; /* NULL ends the table */
    char letter;
    const char *operand; /* NULL for a switch */
    unsigned audiences;
    const char *help;
    size_t offset; /* of the string or switch to set, when there is no `store` */
    bool (*store)(Arguments *arguments, const char *value, Error *error);
} Flag;

extern const Subcommand subcommands[];
extern const Flag flags[];

/* `words[0]` is the subcommand's name, or the program's. */
bool arguments_read(const Subcommand *subcommand, int count, char **words, Arguments *arguments,
                    Error *error);
/* Opens the problem they name, and prints any warnings. */
Problem *arguments_load(const Arguments *arguments, Notes *notes, Error *error);

void print_help(void);

ExitCode view_main(const Arguments *arguments, Error *error);
ExitCode solve_main(const Arguments *arguments, Error *error);
ExitCode gen_main(const Arguments *arguments, Error *error);
ExitCode whiten_main(const Arguments *arguments, Error *error);

#endif
