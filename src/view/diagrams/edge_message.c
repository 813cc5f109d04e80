#include "view/diagrams/edge_message.h"

#include <math.h>

bool shows_messages(const Run *run)
{
    return run_has_messages(run) && !run_is_solved(run) &&
           (run_totals(run)->sweeps > 0 || run_event(run)->kind == STEP_MESSAGE);
}

/* Might the messages' values give away an answer? They might if this page asks a question, or if
 * the next page asks one without running a command first. */
static bool may_be_asked(const Player *player)
{
    if (!player_is_showing(player) || player->state != PAGE_SHOWN)
        return false;
    const Page *const next = player_page(player) + 1;
    return player_is_asking(player) || (player->page + 1 < player->lesson.pages.count &&
                                        page_item(&player->lesson, next, ITEM_ASK) &&
                                        !page_item(&player->lesson, next, ITEM_COMMAND));
}

EdgeMessage message_on(Scene scene, Incidence at)
{
    const Run *const run = scene_run(scene, 0);
    const Event *const event = run_event(run);
    EdgeMessage message = {.is_passing =
                               event->kind == STEP_MESSAGE && event->passage.edge == at.edge};
    if (!shows_messages(run) || !is_live(run_assignment(run), at.constraint))
        return message;
    message.way = message.is_passing ? event->passage.way : WAY_IN;
    const double strength = message.way == WAY_IN
                                ? run_incoming(run, incidence_of(run_problem(run), at.edge),
                                               scene.lab->workspace.objections)
                                      .strength
                                : run_outgoing(run, at).strength;
    message.strength = strength;
    message.level = strength >= 0.495                         ? MESSAGE_STRONG
                    : strength >= 0.005 || message.is_passing ? MESSAGE_WEAK
                                                              : MESSAGE_NONE;
    if (!is_hidden(scene, TOPIC_MESSAGES) && !may_be_asked(&scene.lab->player) &&
        isfinite(strength))
        message.value =
            strength == round(strength) ? phrase("%.0f", strength) : probability_text(strength);
    return message;
}
