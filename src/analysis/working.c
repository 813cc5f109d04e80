#include "analysis/working.h"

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

Phrase desk_number(const Desk *desk, double value)
{
    return number_text(value, desk->out->digits);
}

Phrase desk_cite(Desk *desk, Subject subject, double value)
{
    Explanation *const out = desk->out;
    if (!fold_has_room(desk))
        return (Phrase){0};
    bool is_new = out->source_count < MOST_SOURCES;
    for (uint32_t k = 0; k < out->source_count; k++) {
        const Subject known = out->sources[k].subject;
        is_new &= known.about != subject.about || known.index != subject.index ||
                  known.value != subject.value;
    }
    if (is_new)
        out->sources[out->source_count++] = (Source){subject, value};
    return desk_number(desk, value);
}

double desk_write(Desk *desk, const char *name, const char *equation, Phrase numbers, double value)
{
    Explanation *const out = desk->out;
    if (!desk->is_quiet && out->working_count < MOST_WORKINGS)
        out->workings[out->working_count++] =
            (Working){phrase("%s", name), phrase("%s", equation), numbers, value};
    fold_begin(desk, FOLD_SUM);
    return value;
}

void fold_begin(Desk *desk, Fold fold)
{
    desk->fold = fold;
    desk->terms.length = 0;
    desk->terms.text[0] = '\0';
    desk->spelt = desk->lumped = 0;
    desk->total = desk->rest = fold == FOLD_PRODUCT;
}

bool fold_has_room(const Desk *desk)
{
    return !desk->is_quiet && desk->spelt < MOST_TERMS && desk->lumped == 0 &&
           desk->terms.length + ROOM_FOR_TERM < sizeof desk->terms.text;
}

/* A term of a sum may bring its own sign. */
static void spell(Desk *desk, const char *text)
{
    const bool is_negative = desk->fold == FOLD_SUM && *text == '-';
    const char *const joint = desk->fold == FOLD_PRODUCT ? " × " : is_negative ? " − " : " + ";
    phrase_join(&desk->terms, joint, text + (is_negative && desk->spelt > 0));
    desk->spelt++;
}

void fold_add(Desk *desk, const char *text, double value)
{
    const bool is_product = desk->fold == FOLD_PRODUCT;
    desk->total = is_product ? desk->total * value : desk->total + value;
    if (fold_has_room(desk)) {
        spell(desk, strlen(text) < ROOM_FOR_TERM - 40 ? text : desk_number(desk, value).text);
    } else {
        desk->rest = is_product ? desk->rest * value : desk->rest + value;
        desk->lumped++;
    }
}

double fold_end(Desk *desk, const char *name, const char *equation)
{
    if (desk->is_quiet)
        return desk->total;
    if (desk->lumped > 0 || desk->spelt == 0)
        spell(desk, desk_number(desk, desk->rest).text);
    if (desk->lumped > 0)
        phrase_add(&desk->terms, " [%u more]", desk->lumped);
    return desk_write(desk, name, equation, desk->terms, desk->total);
}

static uint32_t place_in(Numbers message, Value x)
{
    return message.count > 1 ? x : 0;
}

double said_at(const Desk *desk, Edge e, Value x, Edge listener)
{
    const Messages *const messages = desk->run->messages;
    if (!messages->kernel->said)
        return messages_outgoing(messages, *incidence_of(desk->problem, e)).strength;
    const Numbers now = messages->kernel->said(messages, e);
    if (!desk->ledger || listener == NO_EDGE)
        return now.at[place_in(now, x)];
    const Edge first = desk->problem->first_edge[incidence_of(desk->problem, listener)->constraint];
    const double *const then = desk->ledger->numbers + desk->ledger->entries[listener].offers;
    return then[now.at - messages->kernel->said(messages, first).at + place_in(now, x)];
}

double heard_at(const Desk *desk, const Incidence *at, Value x, Moment moment)
{
    const Messages *const messages = desk->run->messages;
    if (!messages->kernel->heard)
        return messages_incoming(messages, at).strength;
    const Numbers now = messages->kernel->heard(messages, at);
    const double *const numbers =
        desk->ledger && moment == WHEN_USED
            ? desk->ledger->numbers + desk->ledger->entries[at->edge].spoke_from
            : now.at;
    return numbers[place_in(now, x)];
}

bool had_say(const Desk *desk, const Incidence *at, Moment moment)
{
    if (!desk->ledger)
        return is_live(&desk->run->partial, at->constraint);
    const Circumstances *const circumstances = &desk->ledger->circumstances[at->edge];
    return moment == NOW ? circumstances->was_live : circumstances->was_live_when_speaking;
}

void write_damping(Desk *desk, const char *symbol, double fresh)
{
    const Subject subject = desk->out->subject;
    if (!desk->ledger || desk->ledger->circumstances[subject.index].damping == 0)
        return;
    const double damping = desk->ledger->circumstances[subject.index].damping;
    const Numbers now = desk->run->messages->kernel->said(desk->run->messages, subject.index);
    const double old = desk->ledger->numbers[desk->ledger->entries[subject.index].was_heard +
                                             place_in(now, subject.value)];
    desk_write(desk, symbol, "(1 − damping) × new + damping × old",
               phrase("(1 − %.15g) × %s + %.15g × %s", damping, desk_number(desk, fresh).text,
                      damping, desk_number(desk, old).text),
               (1 - damping) * fresh + damping * old);
}

void write_nudge(Desk *desk, const char *symbol, double plain, Value value)
{
    const Nudge nudge =
        desk->ledger ? desk->ledger->circumstances[desk->out->subject.index].nudge : NO_NUDGE;
    if (nudge.gamma == 0)
        return;
    const Phrase gamma = desk_number(desk, nudge.gamma);
    desk_write(desk, symbol, "(1 − γ) × that + γ × (was this value drawn?)",
               phrase("(1 − %s) × %s + %s × %d", gamma.text, desk_number(desk, plain).text,
                      gamma.text, nudge.value == value),
               (1 - nudge.gamma) * plain + nudge.gamma * (nudge.value == value));
}
