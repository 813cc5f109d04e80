/* --help, read from the tables. */
#include <stdio.h>

#include "cli/arguments.h"
#include "problem/generate.h"

static void print_flags(unsigned audiences, const char *heading)
{
    printf("\n%s\n", heading);
    for (const Flag *flag = flags; flag->name; flag++) {
        if (flag->audiences != audiences)
            continue;
        const Phrase letter = flag->letter ? phrase("-%c,", flag->letter) : phrase("%s", "");
        const Phrase usage =
            phrase("%3s --%s %s", letter.text, flag->name, flag->operand ? flag->operand : "");
        printf("  %-22s %s\n", usage.text, flag->help);
    }
}

static void print_all_flags(void)
{
    for (const Flag *flag = flags; flag->name; flag++) {
        if (flag > flags && flag->audiences == flag[-1].audiences)
            continue;
        Phrase names = {0};
        for (const Subcommand *subcommand = subcommands; subcommand->name; subcommand++)
            if (flag->audiences & subcommand->audience)
                phrase_join(&names, ", ", subcommand->name);
        print_flags(flag->audiences, phrase("Flags of %s:", names.text).text);
    }
}

static void print_options(const Option *table)
{
    for (const Option *option = table; option->name; option++)
        printf("  %-9s %s%s\n", option->name, option->help,
               option->choices ? phrase(" (%s)", option->choices).text : "");
}

void print_help(void)
{
    puts("cavity steps message-passing algorithms on SAT and other constraint problems.\n");
    printf("  %-32s %s\n", "cavity", "a demo: BSP against SID");
    for (const Subcommand *subcommand = subcommands; subcommand->name; subcommand++) {
        const Phrase name = subcommand == subcommands ? phrase("[%s]", subcommand->name)
                                                      : phrase("%s", subcommand->name);
        printf("  %-32s %s\n", phrase("cavity %s %s", name.text, subcommand->operands).text,
               subcommand->summary);
    }
    puts("\nPROBLEM is a file (DIMACS CNF or graph, Knuth's, XCSP, or a typed formula),\n"
         "- for standard input, -e TEXT, or a SPEC.");
    print_all_flags();

    puts("\nSPEC, with its defaults:");
    for (const Generator *generator = generators; generator->name; generator++)
        printf("  %-34s %s\n", phrase("%s:%s", generator->name, generator->defaults).text,
               generator->summary);
    print_options(generator_options);

    puts("\nALG, with its options and their defaults; write bsp:r=0.5,f=0.005");
    for (const Algorithm *const *row = algorithms; *row; row++) {
        printf("  %-9s %s\n", (*row)->name, (*row)->summary);
        if ((*row)->defaults[0])
            printf("  %-9s   %s\n", "", (*row)->defaults);
    }
    puts("\nOptions of algorithms:");
    print_options(algorithm_options);
    puts("\nsolve exits with 10 (satisfiable), 20 (proved unsatisfiable), 0 (unknown) or 1 "
         "(error).\n"
         "On the screen, ? lists the keys.");
}
