#include "lab/timeline/breakpoints.h"

#include "lab/timeline/naming.h"
#include "run/bias.h"
#include "run/report.h"

bool breakpoint_read(Slice text, const Problem *problem, Breakpoint *breakpoint, Error *error)
{
    static const char *const synonyms[][2] = {{"Σ", "sigma"},
                                              {"entropy", "sigma"},
                                              {"fixed", "fix"},
                                              {"released", "release"},
                                              {"convergence", "converged"}};
    Slice word = first_word(text);
    word = take_until(&word, '<');
    Slice rest = slice_trim(slice_skip(text, word.length));
    unsigned kind = 0;
    for (size_t k = 0; k < LENGTH(synonyms); k++)
        word = slice_is(word, synonyms[k][0]) ? slice_of(synonyms[k][1]) : word;
    if (!choice_find(CHOICES(BREAK_KINDS), word, &kind))
        return FAIL(error,
                    "break takes sigma < VALUE, fix NAME, release NAME, converged, backtrack, "
                    "regret, flip, contradiction, lost or off");
    const bool is_any_release = kind == BREAK_RELEASE && rest.length == 0;
    *breakpoint = (Breakpoint){.kind = is_any_release ? BREAK_BACKTRACK : (BreakKind)kind,
                               .is_called_release = is_any_release};
    if (breakpoint->kind == BREAK_SIGMA) {
        (void)(take_prefix(&rest, "<") || take_prefix(&rest, "below"));
        return parse_real(slice_trim(rest), &breakpoint->below) ||
               FAIL(error, "break sigma needs a number, as in: break sigma < 0");
    }
    if (breakpoint->kind > BREAK_RELEASE)
        return rest.length == 0 || FAIL(error, "break %.*s takes nothing more", QUOTED(word));
    return variable_read(problem, rest, &breakpoint->variable, error);
}

Phrase breakpoint_text(const Breakpoint *breakpoint, const Problem *problem)
{
    const BreakKind named = breakpoint->is_called_release ? BREAK_RELEASE : breakpoint->kind;
    Phrase text = phrase("%.*s", QUOTED(choice_name(CHOICES(BREAK_KINDS), named)));
    if (breakpoint->kind == BREAK_SIGMA)
        phrase_add(&text, " < %.15g", breakpoint->below);
    else if (breakpoint->kind <= BREAK_RELEASE)
        phrase_add(&text, " %s", variable_title(problem, breakpoint->variable).text);
    return text;
}

static Variable variable_of(const Breakpoint *breakpoint, const Run *run)
{
    if (breakpoint->kind == BREAK_FIX || breakpoint->kind == BREAK_RELEASE)
        return breakpoint->variable;
    return breakpoint->kind == BREAK_REGRET ? run_regretted(run)
           : breakpoint->kind == BREAK_FLIP ? run_flipped(run)
                                            : NO_VARIABLE;
}

static bool is_met(const Breakpoint *breakpoint, const Timeline *timeline, uint32_t k)
{
    const Run *const run = timeline->tracks[k].run;
    const bool has_moved = run_event(run)->kind == STEP_MOVE;
    const bool is_counted =
        run_fixed_point(run)->is_reached &&
        (run_event(run)->kind == STEP_SWEEP || run_event(run)->kind == STEP_COUNT);
    const bool has_ended = run_has_verdict(run) || run_plans(run, MOVE_RETRY);
    switch (breakpoint->kind) {
    case BREAK_SIGMA:
        /* Trivial surveys have Σ = 0 without anything having gone wrong. */
        return is_counted && run_fixed_point(run)->latest_log_count < breakpoint->below &&
               !(run_fixed_point(run)->previous_log_count < breakpoint->below) &&
               !(run_plans(run, MOVE_HAND_OVER));
    case BREAK_FIX:
    case BREAK_RELEASE:
        return has_moved && run_assignment(run)->is_changed[breakpoint->variable] &&
               run_is_free(run, breakpoint->variable) == (breakpoint->kind == BREAK_RELEASE) &&
               (breakpoint->kind == BREAK_FIX || run_event(run)->move != MOVE_RESTRICT);
    case BREAK_CONVERGED: return is_counted;
    case BREAK_BACKTRACK:
        return has_moved &&
               (run_event(run)->move == MOVE_RELEASE || run_event(run)->move == MOVE_BACKTRACK);
    case BREAK_CONTRADICTION: return (has_ended || has_moved) && run_is_contradicted(run);
    case BREAK_LOST: return timeline->now.solvability[k].lost_at == run_totals(run)->steps;
    case BREAK_REGRET:
    case BREAK_FLIP: return variable_of(breakpoint, run) != NO_VARIABLE;
    }
    return false;
}

Hit breakpoints_hit(const Breakpoints *breakpoints, const Timeline *timeline)
{
    for (uint32_t k = 0; k < timeline->setup.count; k++)
        for (const Breakpoint *point = breakpoints->all;
             point < breakpoints->all + breakpoints->count; point++)
            if (timeline->now.has_stepped[k] && is_met(point, timeline, k))
                return (Hit){point, k, variable_of(point, timeline->tracks[k].run)};
    return (Hit){.variable = NO_VARIABLE};
}
