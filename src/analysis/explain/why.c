/* What all messages share: names, meanings, the cases with nothing to work out, and Σ. */
#include <math.h>

#include "analysis/explain/derivation.h"
#include "inference/messages/kernel.h"
#include "run/bias.h"

enum { MOST_SUMMED_EDGES = 250000 };

static bool has_plain_numbers(const Run *run)
{
    return has_only(run->problem, KIND_CLAUSE) && run->method.settings.messages.parisi == 0;
}

static Explainer explainer_for(const Run *run)
{
    if (has_plain_numbers(run))
        return explain_on_clauses;
    if (run_rule(run) == RULE_BELIEF)
        return explain_beliefs;
    const bool is_plain_sp =
        run_rule(run) == RULE_SURVEY && run->method.settings.messages.parisi == 0;
    return is_plain_sp && (colours_of(run->problem) > 0 || has_only(run->problem, KIND_NAE))
               ? explain_colour_surveys
               : NULL;
}

Phrase subject_name(const Run *run, Subject subject)
{
    const Problem *const problem = run->problem;
    const bool is_edge = subject.about == ABOUT_HEARD || subject.about == ABOUT_SAID ||
                         subject.about == ABOUT_EDGE_Z;
    const bool is_variable = subject.about == ABOUT_BELIEF || subject.about == ABOUT_VARIABLE_Z;
    const Variable v = is_edge       ? variable_at(problem, subject.index)
                       : is_variable ? subject.index
                                     : 0;
    const uint32_t c =
        1 + (is_edge ? incidence_of(problem, subject.index)->constraint : subject.index);
    const Phrase name = variable_title(problem, v);
    const Phrase value = value_title(problem, v, subject.value);
    const Phrase at = has_only(problem, KIND_CLAUSE) ? (Phrase){0} : phrase("(%s)", value.text);
    switch (subject.about) {
    case ABOUT_BELIEF:
        if (is_judged(run, v))
            return phrase("b[%s]", name.text);
        if (works_out_w(run) && has_only(problem, KIND_CLAUSE))
            return phrase("w%s[%s]", subject.value ? "+" : "−", name.text);
        return phrase("%s(%s = %s)", run_can_freeze(run) ? "w" : "P", name.text, value.text);
    case ABOUT_HEARD: return phrase("η[c%u→%s]%s", c, name.text, at.text);
    case ABOUT_SAID: return phrase("m[%s→c%u]%s", name.text, c, at.text);
    case ABOUT_COUNT:
        return phrase("%s", run_rule(run) == RULE_SURVEY  ? "Σ"
                            : run_rule(run) == RULE_MIXED ? "Σρ"
                                                          : "entropy");
    case ABOUT_VARIABLE_SUM: return phrase("variables");
    case ABOUT_CONSTRAINT_SUM:
        return phrase("%s", has_only(problem, KIND_CLAUSE) ? "clauses" : "constraints");
    case ABOUT_EDGE_SUM: return phrase("edges");
    case ABOUT_VARIABLE_Z: return phrase("Z[%s]", name.text);
    case ABOUT_CONSTRAINT_Z: return phrase("Z[c%u]", c);
    case ABOUT_EDGE_Z: break;
    }
    return phrase("Z[%s,c%u]", name.text, c);
}

static bool is_just_released(const Run *run, Variable v)
{
    return run->event.kind == STEP_MOVE && run->event.move == MOVE_RELEASE && run->plan.last_fix &&
           run->partial.is_changed[v] && is_free(&run->partial, v);
}

Subject subject_of_variable(const Run *run, Variable v)
{
    if (is_just_released(run, v))
        return (Subject){ABOUT_BELIEF, v, !run->plan.last_fix[v].value};
    Value best = is_boolean(run->problem);
    for (Value x = 1; !is_boolean(run->problem) && x < domain_size(run->problem, v); x++)
        if (run_belief(run, v, x).marginal > run_belief(run, v, best).marginal + 1e-9)
            best = x;
    return (Subject){ABOUT_BELIEF, v, best};
}

Subject subject_of_message(const Run *run, Passage passage)
{
    const Incidence *const at = incidence_of(run->problem, passage.edge);
    Subject subject = {passage.way == WAY_IN ? ABOUT_HEARD : ABOUT_SAID, passage.edge, 0};
    if (run->messages && !has_only(run->problem, KIND_CLAUSE))
        subject.value = passage.way == WAY_IN ? messages_incoming(run->messages, at).value
                                              : messages_outgoing(run->messages, *at).value;
    return subject;
}

static const char *meaning_of(const Run *run, Subject subject)
{
    const About about = subject.about;
    const bool is_formula = has_only(run->problem, KIND_CLAUSE);
    const bool freezes = run_can_freeze(run);
    if (run_rule(run) == RULE_MIXED &&
        (about == ABOUT_BELIEF || about == ABOUT_SAID || about == ABOUT_COUNT))
        return "With ρ between BP's 0 and SP's 1, this is about neither solutions nor clusters.";
    if (about == ABOUT_BELIEF && is_judged(run, subject.index))
        return freezes ? "The share of clusters that would allow its value, were it alone free."
                       : "The share of solutions that would have its value, were it alone free.";
    if (about == ABOUT_BELIEF && is_just_released(run, subject.index) &&
        subject.value != run->plan.last_fix[subject.index].value)
        return "The share of clusters against the value that it had: 1 − b.";
    switch (about) {
    case ABOUT_BELIEF:
        return run_rule(run) == RULE_WARNING ? "1 if warnings force it to this value."
               : freezes ? "SP's share of clusters in which it is frozen to this value."
               : is_formula
                   ? "BP's share of solutions. True is allowed with chance π−, and false with π+."
                   : "BP's share of solutions with this value.";
    case ABOUT_HEARD:
        return is_formula ? "The chance that no other variable satisfies the clause."
               : freezes  ? "The chance that this edge forbids the colour."
                          : "How strongly the constraint warns against this value.";
    case ABOUT_SAID:
        return is_formula && !freezes
                   ? "The chance, without this clause, of the value that fails it."
               : is_formula ? "The chance that other clauses force it against this one."
               : freezes    ? "The chance, without this edge, that it is frozen to the colour."
                            : "The chance of this value, without this constraint.";
    case ABOUT_COUNT:
        return freezes ? "SP's estimate of ln(number of clusters)."
                       : "BP's estimate of ln(number of solutions).";
    case ABOUT_VARIABLE_SUM:
    case ABOUT_VARIABLE_Z:
        return "Z is the factor by which the count grows when a variable is put in.";
    case ABOUT_CONSTRAINT_SUM:
    case ABOUT_CONSTRAINT_Z: return "Z is the share of the count that survives a constraint.";
    default: return "The other two sums both count each edge, so it is taken off once.";
    }
}

/* Beyond clauses, SID and BSP let constraints with fixed variables go on passing messages. */
static bool has_every_term(const Run *run)
{
    return run->messages->settings.judges_fixed && !has_plain_numbers(run);
}

static bool has_term(const Derivation *self, About about, uint32_t index)
{
    const Partial *const partial = &self->run->partial;
    if (about == ABOUT_VARIABLE_Z)
        return is_free(partial, index);
    if (about == ABOUT_CONSTRAINT_Z)
        return (is_live(partial, index) || has_every_term(self->run)) &&
               arity(self->problem, index) > 0;
    /* Under damping, a satisfied clause's message takes a few sweeps to fade. */
    const Incidence *const at = incidence_of(self->problem, index);
    return is_free(partial, variable_at(self->problem, index)) &&
           (is_live(partial, at->constraint) || has_every_term(self->run) ||
            (has_plain_numbers(self->run) && heard_at(self, at, 0, NOW) > 0));
}

static double write_sum(Derivation *self, About sum)
{
    const Problem *const problem = self->problem;
    const About term = sum + (ABOUT_VARIABLE_Z - ABOUT_VARIABLE_SUM);
    const uint32_t count = term == ABOUT_VARIABLE_Z     ? problem->variable_count
                           : term == ABOUT_CONSTRAINT_Z ? problem->constraint_count
                                                        : problem->edge_count;
    Derivation quiet = *self;
    quiet.is_quiet = true;
    fold_begin(self, FOLD_SUM);
    for (Subject subject = {term, 0, 0}; subject.index < count; subject.index++) {
        if (!has_term(self, term, subject.index))
            continue;
        const double z = explainer_for(self->run)(&quiet, subject);
        const double kept = z > 0 ? z : MESSAGE_FLOOR;
        fold_add(self,
                 fold_has_room(self)
                     ? phrase("ln %s", derivation_cite(self, subject, kept).text).text
                     : "",
                 log(kept));
    }
    return fold_end(self, subject_name(self->run, (Subject){sum, 0, 0}).text,
                    "the sum of their ln Z");
}

static void write_count(Derivation *self)
{
    Derivation quiet = *self;
    Phrase equation = {0};
    Phrase numbers = {0};
    double total = 0;
    quiet.is_quiet = true;
    for (Subject sum = {ABOUT_VARIABLE_SUM, 0, 0}; sum.about <= ABOUT_EDGE_SUM; sum.about++) {
        const double value = write_sum(&quiet, sum.about);
        const char *const sign = sum.about == ABOUT_EDGE_SUM ? " − " : " + ";
        phrase_join(&equation, sign, subject_name(self->run, sum).text);
        phrase_join(&numbers, sign,
                    phrase(value < 0 ? "(%s)" : "%s", derivation_cite(self, sum, value).text).text);
        total += sum.about == ABOUT_EDGE_SUM ? -value : value;
    }
    derivation_write(self, subject_name(self->run, self->out->subject).text, equation.text, numbers,
                     total);
}

/* Just after a move no fixed point is known, but its biases say what to expect. */
static bool is_only_predicted(const Run *run, Subject subject)
{
    return subject.about == ABOUT_COUNT && run_has_biases(run) && run->fixed_point.was_found &&
           isfinite(run_predicted_change(run) + run->fixed_point.latest_log_count);
}

static void write_prediction(Derivation *self)
{
    const Run *const run = self->run;
    const bool releases = run->event.move == MOVE_RELEASE;
    const Phrase name = subject_name(run, self->out->subject);
    fold_begin(self, FOLD_PRODUCT);
    for (const Choice *at = run->plan.choices; at < run->plan.choices + run->plan.count; at++)
        if (releases || run->partial.origin[at->variable] == ORIGIN_CHOSEN)
            fold_add(self,
                     (releases
                          ? derivation_number(self, at->bias)
                          : derivation_cite(self, (Subject){ABOUT_BELIEF, at->variable, at->value},
                                            at->bias))
                         .text,
                     at->bias);
    const double kept =
        fold_end(self, "B", releases ? "∏ b of those released" : "∏ b of those fixed");
    const double before = run->fixed_point.latest_log_count;
    const char *const sign = releases ? "−" : "+";
    derivation_write(self, name.text, phrase("%s before %s ln B", name.text, sign).text,
                     phrase("%s %s ln %s", derivation_number(self, before).text, sign,
                            derivation_number(self, kept).text),
                     before + (releases ? -log(kept) : log(kept)));
    self->out->note = phrase("What the move's biases predict. The next fixed point will tell.");
}

static double held_value(const Derivation *self, Subject subject)
{
    const Run *const run = self->run;
    if (subject.about == ABOUT_BELIEF && is_judged(run, subject.index))
        return run_bias(run, subject.index);
    if (subject.about == ABOUT_BELIEF)
        return works_out_w(run) ? run_w(run, subject.index, subject.value)
                                : run_belief(run, subject.index, subject.value).marginal;
    if (!run->messages || !explainer_for(run) || subject.about > ABOUT_COUNT)
        return NAN;
    if (subject.about == ABOUT_COUNT)
        return is_log_count(run->measure) ? run_reading(run).value : NAN;
    return subject.about == ABOUT_SAID
               ? said_at(self, subject.index, subject.value, NO_EDGE)
               : as_warning(self, heard_at(self, incidence_of(self->problem, subject.index),
                                           subject.value, NOW));
}

/* Why a message or a belief has no equation behind it just now; empty if it has. */
static Phrase why_no_node_working(const Derivation *self, Subject subject)
{
    const Run *const run = self->run;
    const bool is_edge = subject.about == ABOUT_HEARD || subject.about == ABOUT_SAID;
    const Variable v = is_edge ? variable_at(self->problem, subject.index) : subject.index;
    if (is_judged(run, v) && subject.about != ABOUT_SAID)
        return (Phrase){0};
    if (!is_free(&run->partial, v))
        return phrase("%s is %s %s, so it has nothing to work out.",
                      variable_title(self->problem, v).text,
                      run->partial.origin[v] == ORIGIN_CHOSEN ? "fixed to" : "implied to be",
                      value_title(self->problem, v, run->partial.value[v]).text);
    if (!is_edge)
        return (Phrase){0};
    const Constraint c = incidence_of(self->problem, subject.index)->constraint;
    if (!is_live(&run->partial, c))
        return phrase("c%u is satisfied already, so its messages no longer count.", c + 1);
    const bool is_random =
        self->message_log
            ? subject.about == ABOUT_SAID && !self->message_log->contexts[subject.index].has_spoken
            : run->totals.sweeps == 0 && run_rule(run) != RULE_WARNING;
    return is_random ? phrase("It was drawn at random, to start with.") : (Phrase){0};
}

static Phrase why_no_working(const Derivation *self, Subject subject)
{
    const Run *const run = self->run;
    if (run->outcome.verdict == VERDICT_SAT)
        return phrase("The run has its solution. Go back a few steps to see its messages.");
    if (!run->messages)
        return phrase("No messages are being passed. Try :algorithm bp, or sp.");
    if (!explainer_for(run))
        return phrase("These messages are over sets of values, and are not spelt out. BP's are: "
                      ":algorithm bp.");
    if (subject.about < ABOUT_COUNT)
        return why_no_node_working(self, subject);
    if (!is_log_count(run->measure))
        return phrase("%s counts neither solutions nor clusters; bp and sp do.",
                      run->method.algorithm->title);
    if (isnan(run_reading(run).value))
        return phrase("There is none until a sweep has been finished.");
    return run->problem->edge_count > MOST_SUMMED_EDGES
               ? phrase("It has too many terms to add up here; this is done up to %d edges.",
                        MOST_SUMMED_EDGES)
               : (Phrase){0};
}

void explain(const Run *run, Subject subject, int digits, Explanation *explanation)
{
    Derivation derivation = {.run = run,
                             .problem = run->problem,
                             .message_log = run->messages ? run->messages->message_log : NULL,
                             .out = explanation};
    explanation->subject = subject;
    explanation->working_count = explanation->source_count = 0;
    explanation->digits = digits;
    explanation->held = held_value(&derivation, subject);
    if (is_only_predicted(run, subject)) {
        write_prediction(&derivation);
        return;
    }
    explanation->note = why_no_working(&derivation, subject);
    if (explanation->note.length > 0)
        return;
    explanation->note = phrase("%s", meaning_of(run, subject));
    if (subject.about == ABOUT_COUNT)
        write_count(&derivation);
    else if (subject.about >= ABOUT_VARIABLE_SUM && subject.about <= ABOUT_EDGE_SUM)
        write_sum(&derivation, subject.about);
    else
        explainer_for(run)(&derivation, subject);
}

bool explanation_agrees(const Explanation *explanation)
{
    return explanation->working_count == 0 || isnan(explanation->held) ||
           fabs(explanation->workings[explanation->working_count - 1].value - explanation->held) <=
               1e-7 * larger(1, fabs(explanation->held));
}
