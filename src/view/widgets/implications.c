#include "view/widgets/implications.h"

#include "analysis/explain/chain.h"

bool has_implications(const Run *run)
{
    return run_assignment(run)->conflict != NO_CONSTRAINT ||
           (run_rule(run) == RULE_WARNING && run_outcome(run)->contradicted != NO_VARIABLE);
}

/* If the chain does not fit, the steps nearest the contradiction are kept. */
void draw_implications(const Run *run, Canvas canvas)
{
    Chain chain;
    if (!chain_of(run, &chain) || canvas.height == 0)
        return;
    const Phrase ending =
        run_assignment(run)->conflict != NO_CONSTRAINT
            ? phrase("c%u cannot be satisfied", run_assignment(run)->conflict + 1)
            : phrase("%s has no value left",
                     variable_title(run_problem(run), run_outcome(run)->contradicted).text);
    const int count = (int)chain.count;
    int width = text_width(ending.text);
    for (int k = 0; k < count; k++)
        width = MAX(width, text_width(link_text(run, &chain.links[k]).text));
    width += 6;
    const int room = MAX(1, (canvas.width + 2) / width) * canvas.height;
    const bool is_cut = chain.is_cut || count + 1 > room;
    const int first = is_cut ? CLAMP(count + 2 - room, 0, count) : 0;
    int place = 0;
    if (is_cut && room > 1)
        put_text(canvas, 0, place++,
                 chain.is_cut ? "  … many steps before" : phrase("  … %d steps before", first).text,
                 ROLE_FAINT);
    for (int k = first; k <= count; k++, place++) {
        const int x = place / canvas.height * width;
        const int y = place % canvas.height;
        const Link *const link = k < count ? &chain.links[k] : NULL;
        put_before(canvas, x + 3, y, link ? phrase("%d", k + 1).text : "×",
                   link ? ROLE_FAINT : ROLE_BAD);
        put_text(canvas, x + 4, y, link ? link_text(run, link).text : ending.text,
                 !link                               ? ROLE_BAD
                 : link->removal.by == NO_CONSTRAINT ? ROLE_STRONG
                                                     : ROLE_TEXT);
    }
}
