#include "cli/arguments.h"

#include <getopt.h>
#include <inttypes.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include "problem/limits.h"

static bool read_count(const char *text, int64_t min, int64_t max, uint32_t *count, Error *error)
{
    int64_t value = 0;
    if (!parse_integer(slice_of(text), &value) || value < min || value > max)
        return FAIL(error, "a whole number from %" PRId64 " to %" PRId64, min, max);
    *count = (uint32_t)value;
    return true;
}

/* When a `store` function fails, its error says what the flag wants. */

static bool store_seed(Arguments *arguments, const char *value, Error *error)
{
    return read_count(value, 0, UINT32_MAX, &arguments->seed, error);
}

static bool store_threads(Arguments *arguments, const char *value, Error *error)
{
    return read_count(value, 1, MAX_THREADS, &arguments->threads, error);
}

static bool store_colours(Arguments *arguments, const char *value, Error *error)
{
    return read_count(value, 1, MAX_DOMAIN, &arguments->load.colours, error);
}

static bool store_format(Arguments *arguments, const char *value, Error *error)
{
    unsigned index = 0;
    if (!choice_find(FORMAT_NAMES, slice_of(value), &index))
        return FAIL(error, "one of " FORMAT_NAMES);
    arguments->load.format = (Format)index;
    return true;
}

static bool store_time_limit(Arguments *arguments, const char *value, Error *error)
{
    return (parse_real(slice_of(value), &arguments->time_limit) && arguments->time_limit > 0) ||
           FAIL(error, "a positive number of seconds");
}

static bool store_screen(Arguments *arguments, const char *value, Error *error)
{
    enum { LARGEST = 1000 };
    Slice rest = slice_of(value);
    int64_t columns = 0;
    int64_t rows = 0;
    if (!parse_integer(take_until(&rest, 'x'), &columns) || !parse_integer(rest, &rows) ||
        MIN(columns, rows) < 1 || MAX(columns, rows) > LARGEST)
        return FAIL(error, "a size such as 120x40, up to %dx%d", LARGEST, LARGEST);
    arguments->columns = (int)columns;
    arguments->rows = (int)rows;
    return true;
}

#define FIELD(name) offsetof(Arguments, name)
#define FOR_PROBLEMS (FOR_VIEW | FOR_SOLVE | FOR_WHITEN)
#define FOR_ALL (FOR_PROBLEMS | FOR_GEN)

const Flag flags[] = {
    {"formula", 'e', "TEXT", FOR_PROBLEMS, "the problem, typed: '(a | ~b) & (b | c)'",
     FIELD(formula), NULL},
    {"colors", 0, "Q", FOR_PROBLEMS, "colours for a graph", 0, store_colours},
    {"format", 0, "NAME", FOR_PROBLEMS, FORMAT_NAMES, 0, store_format},
    {"algorithm", 'a', "ALG", FOR_VIEW | FOR_SOLVE,
     "bsp on clauses and pbp on the rest, if not given", FIELD(algorithm), NULL},
    {"seed", 0, "N", FOR_VIEW | FOR_SOLVE, "of the algorithm's random choices (1)", 0, store_seed},
    {"threads", 0, "N", FOR_VIEW | FOR_SOLVE, "for large formulas; the result is the same", 0,
     store_threads},
    {"vs", 0, "ALG", FOR_VIEW, "a second algorithm, side by side", FIELD(rival), NULL},
    {"script", 0, "FILE", FOR_VIEW, "commands to run first, one a line", FIELD(script), NULL},
    {"screen", 0, "WxH", FOR_VIEW, "print the screen as text and exit", 0, store_screen},
    {"json", 0, NULL, FOR_SOLVE | FOR_WHITEN, "print one JSON object", FIELD(json), NULL},
    {"trace", 0, "FILE", FOR_SOLVE | FOR_WHITEN, "write a CSV row for each step", FIELD(trace),
     NULL},
    {"time-limit", 0, "S", FOR_SOLVE, "give up after this many seconds", 0, store_time_limit},
    {"help", 'h', NULL, FOR_ALL, "show this", FIELD(help), NULL},
    {"version", 0, NULL, FOR_ALL, "show the version", FIELD(version), NULL},
    {0},
};

enum { FIRST_LONG = 256 }; /* getopt's code for flags[0] */

static bool store(const Flag *flag, const char *value, Arguments *arguments, Error *error)
{
    Error wanted = {0};
    unsigned char *const field = (unsigned char *)arguments + flag->offset;
    if (flag->store)
        return flag->store(arguments, value, &wanted) ||
               FAIL(error, "--%s needs %s, not '%s'", flag->name, wanted.text, value);
    if (flag->operand)
        memcpy(field, (const void *)&value, sizeof value);
    else
        *(bool *)field = true;
    return true;
}

static const Flag *flag_for(int code)
{
    for (const Flag *flag = flags; flag->name; flag++)
        if (code == FIRST_LONG + (flag - flags) || (code != 0 && code == flag->letter))
            return flag;
    return NULL;
}

static bool take_operand(const Subcommand *subcommand, const char *word, Arguments *arguments,
                         Error *error)
{
    if (!arguments->problem && !arguments->formula)
        arguments->problem = word;
    else if (!arguments->solution && subcommand->audience == FOR_WHITEN)
        arguments->solution = word;
    else if (subcommand == subcommands && arguments->problem && !strchr(arguments->problem, ':') &&
             access(arguments->problem, F_OK) != 0)
        return FAIL(error, "'%s' is neither a file nor a subcommand; cavity --help lists them",
                    arguments->problem);
    else
        return FAIL(error, "unexpected '%s'; usage: cavity %s %s", word, subcommand->name,
                    subcommand->operands);
    return true;
}

bool arguments_read(const Subcommand *subcommand, int count, char **words, Arguments *arguments,
                    Error *error)
{
    struct option options[LENGTH(flags)] = {0};
    Phrase letters = phrase(":");
    for (const Flag *flag = flags; flag->name; flag++) {
        options[flag - flags] =
            (struct option){flag->name, flag->operand ? required_argument : no_argument, NULL,
                            FIRST_LONG + (int)(flag - flags)};
        if (flag->letter)
            phrase_add(&letters, "%c%s", flag->letter, flag->operand ? ":" : "");
    }
    *arguments = (Arguments){.seed = 1};
    for (int code; (code = getopt_long(count, words, letters.text, options, NULL)) != -1;) {
        const Flag *const flag = flag_for(code == ':' ? optopt : code);
        if (!flag && optopt > 0 && optopt < FIRST_LONG)
            return FAIL(error, "unknown flag '-%c'; cavity --help lists them", optopt);
        if (!flag)
            return FAIL(error, "unknown flag '%s'; cavity --help lists them", words[optind - 1]);
        if (code == ':')
            return FAIL(error, "--%s needs its %s", flag->name, flag->operand);
        if (!(flag->audiences & subcommand->audience))
            return FAIL(error, "--%s is not a flag of 'cavity %s'", flag->name, subcommand->name);
        if (!store(flag, optarg, arguments, error))
            return false;
    }
    for (; optind < count; optind++)
        if (!take_operand(subcommand, words[optind], arguments, error))
            return false;
    return true;
}

Problem *arguments_load(const Arguments *arguments, Notes *notes, Error *error)
{
    Problem *problem = NULL;
    LoadOptions options = arguments->load;
    if (arguments->formula) {
        options.format = options.format == FORMAT_AUTO ? FORMAT_FORMULA : options.format;
        problem = load_bytes("-e", slice_of(arguments->formula), options, notes, error);
    } else if (arguments->problem) {
        problem = load_problem(arguments->problem, options, notes, error);
    } else {
        *error = phrase("name a problem: a file, - for standard input, -e FORMULA, or a spec such "
                        "as ksat:n=1000");
    }
    for (uint32_t k = 0; problem && k < notes->count; k++)
        fprintf(stderr, "cavity: warning: %s\n", notes->lines[k].text);
    return problem;
}
