/* The algorithms and their options, each listed once. Help and completion are read from here. */
#include "algorithms/algorithm.h"

extern const Algorithm algorithm_wp, algorithm_bp, algorithm_sp, algorithm_sid, algorithm_bsp,
    algorithm_bpd, algorithm_bp_dec, algorithm_sp_dec_s, algorithm_sp_dec_c, algorithm_gibbs,
    algorithm_pbp, algorithm_psp, algorithm_walksat, algorithm_fms, algorithm_asat, algorithm_guc;

const Algorithm *const algorithms[] = {
    &algorithm_wp,
    &algorithm_bp,
    &algorithm_sp,
    &algorithm_sid,
    &algorithm_bsp,
    &algorithm_bpd,
    &algorithm_bp_dec,
    &algorithm_sp_dec_s,
    &algorithm_sp_dec_c,
    &algorithm_gibbs,
    &algorithm_pbp,
    &algorithm_psp,
    &algorithm_walksat,
    &algorithm_fms,
    &algorithm_asat,
    &algorithm_guc,
    NULL,
};

#define FIELD(name) offsetof(Settings, name)

const Option algorithm_options[] = {
    {"r", OPTION_REAL, FIELD(r), 0, 0.9999, "releasing moves per fixing move", NULL},
    {"f", OPTION_REAL, FIELD(f), 0, 1, "share of the variables in one move", NULL},
    {"eps", OPTION_REAL, FIELD(messages.eps), 1e-14, 1, "converged once no message moves by more",
     NULL},
    {"limit", OPTION_COUNT, FIELD(limit), 1, 1e9, "sweeps allowed for one fixed point", NULL},
    {"damping", OPTION_REAL, FIELD(messages.damping), 0, 0.999,
     "share of the old message that stays", NULL},
    {"update", OPTION_CHOICE, FIELD(messages.update), 0, 0, "one after another, or all at once",
     "sequential|parallel"},
    {"kernel", OPTION_CHOICE, FIELD(messages.kernel), 0, 0,
     "plain runs the equations as written, untuned", "auto|plain"},
    {"marginals", OPTION_CHOICE, FIELD(marginals), 0, 0,
     "exact counts all solutions; for small problems", "bp|exact"},
    {"rho", OPTION_REAL, FIELD(messages.rho), 0, 1, "on clauses: 0 is BP, 1 is SP", NULL},
    {"m", OPTION_REAL, FIELD(messages.parisi), 0, 1, "Parisi parameter: a set y weighs |y|^m",
     NULL},
    {"t", OPTION_COUNT, FIELD(t), 1, 1e9, "sweeps in the first attempt", NULL},
    {"retries", OPTION_COUNT, FIELD(retries), 0, 1000, "further attempts after a failure", NULL},
    {"grow", OPTION_REAL, FIELD(grow), 1, 100,
     "each retry multiplies t, or the first limit, by this", NULL},
    {"shrink", OPTION_REAL, FIELD(shrink), 0.01, 1, "each retry multiplies f by this", NULL},
    {"walk", OPTION_COUNT, FIELD(walk), 1, 1e9, "flips allowed per variable", NULL},
    {"p", OPTION_TUNED, FIELD(p), 0, 1, "noise: the chance of a flip that does harm", NULL},
    {"eta", OPTION_TUNED, FIELD(eta), 0, 1, "a flip that costs d clauses passes with chance eta^d",
     NULL},
    {0},
};

const char *default_algorithm(Family family)
{
    return family == FAMILY_SAT ? "bsp" : "pbp";
}
