#include "analysis/explain/chain.h"

#include <stdlib.h>

#include "inference/kernels/kernels.h"
#include "run/report.h"
#include "run/run.h"

static const Warnings *warnings_in(const Run *run)
{
    return run_rule(run) == RULE_WARNING ? warnings_of(run->messages) : NULL;
}

static const Removal *removals_in(const Run *run)
{
    return (warnings_in(run) ? warnings_in(run)->reasons : run->partial.reasons).removals;
}

static bool was_gone_by(const Run *run, size_t place, uint32_t when)
{
    const bool is_gone =
        warnings_in(run) ? warnings_in(run)->vetoes[place] > 0 : !run->partial.allowed[place];
    return is_gone && removals_in(run)[place].when < when;
}

/* Adds the values that v had lost before `when`, with one link for each cause. */
static void add_losses(const Run *run, Variable v, uint32_t when, Chain *chain)
{
    const uint32_t known = chain->count;
    for (Value x = 0; x < domain_size(run->problem, v); x++) {
        const size_t place = slot(run->problem, v) + x;
        if (!was_gone_by(run, place, when))
            continue;
        const Removal removal = removals_in(run)[place];
        uint32_t k = 0;
        while (k < chain->count &&
               (chain->links[k].variable != v || chain->links[k].removal.by != removal.by))
            k++;
        if (k == MOST_LINKS) {
            chain->is_cut = true;
        } else if (k == chain->count) {
            chain->links[chain->count++] = (Link){v, x, removal, false};
        } else if (k >= known) {
            chain->links[k].removal.when = MAX(chain->links[k].removal.when, removal.when);
        }
    }
}

/* Has the reason for this link gone? A clause forces a variable only while all its other literals
 * are false, and one of those may have been released since. */
static bool is_orphan(const Run *run, const Link *link)
{
    const Problem *const problem = run->problem;
    bool has_lapsed = false;
    FOR_EDGES (e, problem, link->removal.by) {
        const Variable v = variable_at(problem, e);
        has_lapsed |=
            v != link->variable && problem->kind[link->removal.by] == KIND_CLAUSE &&
            !was_gone_by(run, slot(problem, v) + satisfying(problem, e), link->removal.when);
    }
    return has_lapsed;
}

static int compare_links(const void *first, const void *second)
{
    return ((const Link *)first)->removal.when < ((const Link *)second)->removal.when ? -1 : 1;
}

bool chain_of(const Run *run, Chain *chain)
{
    const Problem *const problem = run->problem;
    chain->count = 0;
    chain->is_cut = false;
    if (!removals_in(run))
        return false;
    if (run->partial.conflict != NO_CONSTRAINT)
        FOR_EDGES (e, problem, run->partial.conflict)
            add_losses(run, variable_at(problem, e), UINT32_MAX, chain);
    else if (warnings_in(run) && run->outcome.contradicted != NO_VARIABLE)
        add_losses(run, run->outcome.contradicted, UINT32_MAX, chain);
    else
        return false;

    for (Link *link = chain->links; link < chain->links + chain->count; link++) {
        if (link->removal.by == NO_CONSTRAINT)
            continue;
        link->is_orphan = is_orphan(run, link);
        FOR_EDGES (e, problem, link->removal.by)
            if (variable_at(problem, e) != link->variable && !link->is_orphan)
                add_losses(run, variable_at(problem, e), link->removal.when, chain);
    }
    qsort(chain->links, chain->count, sizeof(Link), compare_links);
    return true;
}

Phrase link_text(const Run *run, const Link *link)
{
    const Problem *const problem = run->problem;
    const Variable v = link->variable;
    Phrase values = {0};
    uint32_t left = 0;
    Value last = 0;
    for (Value x = 0; x < domain_size(problem, v); x++) {
        const size_t place = slot(problem, v) + x;
        if (!was_gone_by(run, place, link->removal.when + 1)) {
            left++;
            last = x;
        } else if (removals_in(run)[place].by == link->removal.by) {
            phrase_join(&values, ", ", value_title(problem, v, x).text);
        }
    }
    const bool is_forced = left == 1 || has_only(problem, KIND_CLAUSE);
    const Value kept = has_only(problem, KIND_CLAUSE) ? !link->lost : last;
    const Phrase effect = phrase("%s %s %s", variable_title(problem, v).text, is_forced ? "=" : "≠",
                                 is_forced ? value_title(problem, v, kept).text : values.text);
    if (link->removal.by == NO_CONSTRAINT)
        return phrase("%s was chosen", effect.text);
    return phrase("c%u %s %s", link->removal.by + 1, link->is_orphan ? "once forced" : "forces",
                  effect.text);
}
