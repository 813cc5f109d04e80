/* The clusters of a small problem's solutions, as islands. */
#include "view/diagrams/islands.h"
#include "view/draw/sketch.h"

static void draw_islands_panel(Scene scene, Pane pane)
{
    const Exact *const exact = lab_exact(scene.lab, scene.first);
    if (!exact || exact->stage != EXACT_DONE) {
        put_wrapped(pane.inside,
                    phrase("The solutions are not known: %s",
                           why_no_exact_answer(scene_run(scene, 0), exact))
                        .text,
                    ROLE_FAINT);
    } else if (!exact->is_listed) {
        put_wrapped(pane.inside,
                    phrase("%.0f solutions are too many to sort into clusters.", exact->count).text,
                    ROLE_FAINT);
    } else {
        const Phrase count = phrase(
            "%.0f solution%s in %u cluster%s%s", exact->count, plural((uint64_t)exact->count),
            exact->cluster_count, plural(exact->cluster_count),
            run_assignment(scene_run(scene, 0))->has_guessed ? ", given the choices" : "");
        take_rows(&pane.inside, put_wrapped(pane.inside, count.text, ROLE_STRONG));
        sketch_caption(pane.inside.sketch, count.text);
        draw_islands(scene, exact, pane.inside, &pane);
    }
}

const Panel islands_panel = {
    .name = "Islands of solutions",
    .draw = draw_islands_panel,
    .key_numbers = count_of_solutions,
    .width = 44,
    .terms = "cluster|frozen|◎|core",
};
