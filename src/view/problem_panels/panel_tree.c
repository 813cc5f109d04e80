/* The tree of a complete search, one choice a row, with the latest at the bottom. */
#include <inttypes.h>

#include "view/widgets/panel.h"

enum { INDENT = 2, LABEL_WIDTH = 14, MOST_LEVELS = 256 };

static const SearchNode *node_at(const SearchTree *tree, uint64_t k)
{
    return &tree->nodes[k % KEPT_NODES];
}

static void draw_label(const Run *run, const SearchNode *node, bool is_latest, Role role,
                       Canvas row)
{
    const Problem *const problem = run_problem(run);
    const Phrase label = phrase("%s = %s", fitted_title(problem, node->variable, 12).text,
                                value_title(problem, node->variable, node->value).text);
    const int end = put_text(row, 0, 0, label.text, role);
    if (node->is_dead_end || (is_latest && run_is_contradicted(run)))
        put(row, end + 1, 0, U'×', ROLE_BAD);
    else if (is_latest && run_is_solved(run))
        put(row, end + 1, 0, U'✓', ROLE_GOOD);
}

/* Draws from the bottom up, since a vertical line is needed only where a later sibling follows.
 * Levels above `root` are cut off at the left. */
static void draw_nodes(Scene scene, uint64_t first, uint64_t end, uint32_t root, Canvas canvas)
{
    const Run *const run = scene_run(scene, 0);
    bool has_sibling[MOST_LEVELS] = {false};
    uint32_t shallowest = run_outcome(run)->verdict == VERDICT_UNSAT ? 0 : UINT32_MAX;
    for (uint64_t k = end; k-- > first;) {
        const SearchNode *const node = node_at(run_tree(run), k);
        const int level = (int)MIN(node->depth - MIN(node->depth, root), MOST_LEVELS - 1);
        const int y = (int)(k - first);
        for (int above = 0; above < level; above++)
            put(canvas, INDENT * above, y, has_sibling[above] ? U'│' : ' ', ROLE_FAINT);
        put_text(canvas, INDENT * level, y,
                 node->depth < root   ? "◀ "
                 : has_sibling[level] ? "├─"
                                      : "└─",
                 ROLE_FAINT);
        draw_label(run, node, k + 1 == end,
                   node->depth < shallowest ? run_role(scene, 0) : ROLE_FAINT,
                   canvas_part(canvas, (Rect){INDENT * (level + 1), y, canvas.width, 1}));
        shallowest = MIN(shallowest, node->depth);
        for (int deeper = level; deeper < MOST_LEVELS; deeper++)
            has_sibling[deeper] = deeper == level && node->depth >= root;
    }
}

static void draw_tree(Scene scene, Pane pane)
{
    const Run *const run = scene_run(scene, 0);
    const SearchTree *const tree = run_tree(run);
    const bool is_ahead = run_plans(run, MOVE_BRANCH);
    const uint64_t end = tree->count - is_ahead;
    if (end == 0) {
        put_wrapped(pane.inside,
                    run_algorithm(run)->is_complete ? "No choice has been made so far."
                    : tree->nodes ? phrase("This attempt is made by %s, which searches no tree.",
                                           run_algorithm(run)->title)
                                        .text
                                  : "Only a complete search has one: :algorithm dpll",
                    ROLE_FAINT);
        return;
    }
    const uint64_t first = end - MIN(end, (uint64_t)MIN(pane.inside.height, KEPT_NODES - 1));
    const uint32_t levels = (uint32_t)MAX((pane.inside.width - LABEL_WIDTH) / INDENT, 1);
    uint32_t least = UINT32_MAX;
    uint32_t most = 0;
    for (uint64_t k = first; k < end; k++) {
        least = MIN(least, node_at(tree, k)->depth);
        most = MAX(most, node_at(tree, k)->depth);
    }
    draw_nodes(scene, first, end, MAX(least, most - MIN(most, levels - 1)), pane.inside);

    const SearchNode *const latest = node_at(tree, end - 1);
    footer_axis(&pane, phrase("%" PRIu64 " node%s", end, end == 1 ? "" : "s").text);
    footer_note(
        &pane, "×", ROLE_BAD,
        phrase("%" PRIu64, tree->dead_ends + (run_is_contradicted(run) && !latest->is_dead_end))
            .text);
    footer_note(&pane, "", ROLE_TEXT, phrase("depth %u", latest->depth).text);
}

const Panel tree_panel = {
    .name = "Search tree",
    .draw = draw_tree,
    .width = 34,
    .terms = "node ×|fixed",
};
