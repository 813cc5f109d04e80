/* From Marino, Parisi and Ricci-Tersenghi (2016), and Table 1 of Ravanbakhsh and Greiner (2015).
 * That table's row for 9 colours is left out: it lies above the first-moment bound, c = 37.3. */
#include "analysis/theory/thresholds.h"

static const Thresholds published[] = {
    {3, 0, {3.86, 3.86, 4.2635, 4.2667}, {{"SID", 4.2525}, {"BSP", 4.268}}},
    {4,
     0,
     {9.38, 9.547, 9.883, 9.931},
     {{"GUC", 5.54}, {"BPD", 9.05}, {"SID", 9.83}, {"BSP", 9.9}}},
    {0, 3, {4, 4, 4.66, 4.687}, {{0}}},
    {0, 4, {8.353, 8.46, 8.83, 8.901}, {{0}}},
};

const Thresholds *thresholds_of(const Ensemble *ensemble)
{
    for (size_t k = 0; k < LENGTH(published); k++)
        if (published[k].k == ensemble->k && published[k].q == ensemble->q)
            return &published[k];
    return NULL;
}

const char *transition_name(Transition transition)
{
    static const char *const names[] = {"clustering", "condensation", "rigidity", "satisfiability"};
    return names[transition];
}

const char *phase_at(const Thresholds *thresholds, double density)
{
    const double *const at = thresholds->at;
    if (density >= at[PHASE_SATISFIABILITY])
        return "no solution";
    if (density >= at[PHASE_RIGIDITY])
        return "most solutions lie in frozen clusters";
    if (density >= at[PHASE_CONDENSATION])
        return "many clusters, a few of which hold most solutions";
    return density >= at[PHASE_CLUSTERING] ? "very many clusters, all small"
                                           : "nearly all solutions in one cluster";
}
