#include "analysis/explain/derivation.h"

#include <math.h>
#include <string.h>

enum { MOST_TERMS = 24, ROOM_FOR_TERM = 200 };

Phrase number_text(double value, int digits)
{
    const double size = fabs(value);
    if (value == floor(value) && size < 1e9)
        return phrase("%.0f", value + 0);
    if (size < 0.001)
        return phrase("%.*e", digits - 2, value);
    const double gap = size < 1 ? smaller(size, 1 - size) : 1;
    return phrase("%.*f", (int)smaller(digits + larger(floor(-log10(gap)) - 1, 0), 17), value);
}

Phrase derivation_number(const Derivation *derivation, double value)
{
    return number_text(value, derivation->out->digits);
}

Phrase derivation_cite(Derivation *derivation, Subject subject, double value)
{
    Explanation *const out = derivation->out;
    if (!fold_has_room(derivation))
        return (Phrase){0};
    bool is_new = out->source_count < MOST_SOURCES;
    for (uint32_t k = 0; k < out->source_count; k++) {
        const Subject known = out->sources[k].subject;
        is_new &= known.about != subject.about || known.index != subject.index ||
                  known.value != subject.value;
    }
    if (is_new)
        out->sources[out->source_count++] = (Source){subject, value};
    return derivation_number(derivation, value);
}

double derivation_write(Derivation *derivation, const char *name, const char *equation,
                        Phrase numbers, double value)
{
    Explanation *const out = derivation->out;
    if (!derivation->is_quiet && out->working_count < MOST_WORKINGS)
        out->workings[out->working_count++] =
            (Working){phrase("%s", name), phrase("%s", equation), numbers, value};
    fold_begin(derivation, FOLD_SUM);
    return value;
}

void fold_begin(Derivation *derivation, Fold fold)
{
    derivation->fold = fold;
    derivation->terms.length = 0;
    derivation->terms.text[0] = '\0';
    derivation->spelt = derivation->lumped = 0;
    derivation->total = derivation->rest = fold == FOLD_PRODUCT;
}

bool fold_has_room(const Derivation *derivation)
{
    return !derivation->is_quiet && derivation->spelt < MOST_TERMS && derivation->lumped == 0 &&
           derivation->terms.length + ROOM_FOR_TERM < sizeof derivation->terms.text;
}

/* A term of a sum may bring its own sign. */
static void spell(Derivation *derivation, const char *text)
{
    const bool is_negative = derivation->fold == FOLD_SUM && *text == '-';
    const char *const joint = derivation->fold == FOLD_PRODUCT ? " × "
                              : is_negative                    ? " − "
                                                               : " + ";
    phrase_join(&derivation->terms, joint, text + (is_negative && derivation->spelt > 0));
    derivation->spelt++;
}

void fold_add(Derivation *derivation, const char *text, double value)
{
    const bool is_product = derivation->fold == FOLD_PRODUCT;
    derivation->total = is_product ? derivation->total * value : derivation->total + value;
    if (fold_has_room(derivation)) {
        spell(derivation,
              strlen(text) < ROOM_FOR_TERM - 40 ? text : derivation_number(derivation, value).text);
    } else {
        derivation->rest = is_product ? derivation->rest * value : derivation->rest + value;
        derivation->lumped++;
    }
}

const char *fold_add_pull(Derivation *derivation, double weight)
{
    if (weight == 1)
        return "";
    fold_add(derivation,
             derivation->is_quiet
                 ? ""
                 : phrase("%s [pull]", derivation_number(derivation, weight).text).text,
             weight);
    return ", and the pull";
}

double fold_end(Derivation *derivation, const char *name, const char *equation)
{
    if (derivation->is_quiet)
        return derivation->total;
    if (derivation->lumped > 0 || derivation->spelt == 0)
        spell(derivation, derivation_number(derivation, derivation->rest).text);
    if (derivation->lumped > 0)
        phrase_add(&derivation->terms, " [%u more]", derivation->lumped);
    return derivation_write(derivation, name, equation, derivation->terms, derivation->total);
}

static uint32_t place_in(Numbers message, Value x)
{
    return message.count > 1 ? x : 0;
}

double said_at(const Derivation *derivation, Edge e, Value x, Edge listener)
{
    const Messages *const messages = derivation->run->messages;
    if (!messages->kernel->said)
        return messages_outgoing(messages, *incidence_of(derivation->problem, e)).strength;
    const Numbers now = messages->kernel->said(messages, e);
    if (!derivation->message_log || listener == NO_EDGE ||
        is_judged(derivation->run, variable_at(derivation->problem, listener)))
        return now.at[place_in(now, x)];
    const Edge first =
        derivation->problem->first_edge[incidence_of(derivation->problem, listener)->constraint];
    const double *const then =
        derivation->message_log->numbers + derivation->message_log->entries[listener].offers;
    return then[(size_t)(now.at - messages->kernel->said(messages, first).at) + place_in(now, x)];
}

double heard_at(const Derivation *derivation, const Incidence *at, Value x, Moment moment)
{
    const Messages *const messages = derivation->run->messages;
    const bool is_fresh = is_judged(derivation->run, variable_at(derivation->problem, at->edge));
    if (is_fresh && derivation->problem->family->is_symmetric) {
        double eta = 1;
        FOR_EDGES (e, derivation->problem, at->constraint)
            eta *= e == at->edge ? 1 : said_at(derivation, e, x, NO_EDGE);
        return eta;
    }
    if (!messages->kernel->heard || is_fresh)
        return messages_incoming(messages, at).strength;
    const Numbers now = messages->kernel->heard(messages, at);
    const double *const numbers = derivation->message_log && moment == WHEN_USED
                                      ? derivation->message_log->numbers +
                                            derivation->message_log->entries[at->edge].spoke_from
                                      : now.at;
    return numbers[place_in(now, x)];
}

double as_warning(const Derivation *derivation, double heard)
{
    return has_only(derivation->problem, KIND_CLAUSE) || run_can_freeze(derivation->run)
               ? heard
               : 1 - heard;
}

bool was_counted(const Derivation *derivation, const Incidence *at, Moment moment)
{
    if (derivation->run->messages->settings.judges_fixed)
        return true;
    if (!derivation->message_log)
        return is_live(&derivation->run->partial, at->constraint);
    const EdgeContext *const contexts = &derivation->message_log->contexts[at->edge];
    return moment == NOW ? contexts->was_live : contexts->was_live_when_speaking;
}

void write_damping(Derivation *derivation, const char *symbol, double fresh)
{
    const Subject subject = derivation->out->subject;
    if (!derivation->message_log || derivation->message_log->contexts[subject.index].damping == 0)
        return;
    const double damping = derivation->message_log->contexts[subject.index].damping;
    const Numbers now =
        derivation->run->messages->kernel->said(derivation->run->messages, subject.index);
    const double old = as_warning(
        derivation,
        derivation->message_log->numbers[derivation->message_log->entries[subject.index].was_heard +
                                         place_in(now, subject.value)]);
    derivation_write(derivation, symbol, "(1 − damping) × new + damping × old",
                     phrase("(1 − %.15g) × %s + %.15g × %s", damping,
                            derivation_number(derivation, fresh).text, damping,
                            derivation_number(derivation, old).text),
                     (1 - damping) * fresh + damping * old);
}

void write_perturbation(Derivation *derivation, const char *symbol, double plain, Value value)
{
    const Perturbation perturbation =
        derivation->message_log
            ? derivation->message_log->contexts[derivation->out->subject.index].perturbation
            : UNPERTURBED;
    if (perturbation.gamma == 0)
        return;
    const Phrase gamma = derivation_number(derivation, perturbation.gamma);
    derivation_write(
        derivation, symbol, "(1 − γ) × that + γ × (was this value drawn?)",
        phrase("(1 − %s) × %s + %s × %d", gamma.text, derivation_number(derivation, plain).text,
               gamma.text, perturbation.value == value),
        (1 - perturbation.gamma) * plain + perturbation.gamma * (perturbation.value == value));
}
