#include "lab/state/versions.h"

#include <stdlib.h>
#include <string.h>

#include "formats/io/file.h"
#include "problem/kind.h"
#include "problem/table.h"

enum { MOST_SNAPSHOTS = 200, MOST_KEPT_EDGES = 20000000 };

bool versions_add(Versions *versions, ProblemVersion version, Error *error)
{
    if (version.lineage == 0)
        version.lineage = ++versions->last_lineage;
    if (VECTOR_PUSH(&versions->all, version))
        return true;
    problem_free(version.problem);
    return out_of_memory(error);
}

ProblemVersion *version_of(const Versions *versions, const Problem *problem)
{
    ProblemVersion *version = versions->all.items;
    while (version->problem != problem)
        version++;
    return version;
}

static double kept_edges(const Versions *versions)
{
    const Snapshot *const past = versions->undo.items;
    double edges = 0;
    for (size_t k = 0; k < versions->undo.count; k++)
        if (k == 0 || past[k].setup.problem != past[k - 1].setup.problem)
            edges += past[k].setup.problem->edge_count;
    return edges;
}

bool versions_remember(Versions *versions, const Snapshot *snapshot, Error *error)
{
    Snapshots *const undo = &versions->undo;
    if (!VECTOR_PUSH(undo, *snapshot))
        return out_of_memory(error);
    while (undo->count > MOST_SNAPSHOTS ||
           (undo->count > 1 && kept_edges(versions) > MOST_KEPT_EDGES))
        memmove(undo->items, undo->items + 1, --undo->count * sizeof *undo->items);
    versions->redo.count = 0;
    return true;
}

static bool is_among(const Snapshots *snapshots, const Problem *problem)
{
    for (size_t k = 0; k < snapshots->count; k++)
        if (snapshots->items[k].setup.problem == problem)
            return true;
    return false;
}

static void mark_moves_unsaved(Snapshots *snapshots)
{
    for (size_t k = 0; k < snapshots->count * MAX_TRACKS; k++) {
        Branch *const branch = &snapshots->items[k / MAX_TRACKS].setup.branches[k % MAX_TRACKS];
        branch->is_unsaved = branch->move_count > 0;
    }
}

void versions_note_save(Versions *versions, const Problem *problem, const Path *path,
                        bool is_recording)
{
    const uint32_t lineage = version_of(versions, problem)->lineage;
    for (ProblemVersion *version = versions->all.items;
         version < versions->all.items + versions->all.count; version++)
        if (version->lineage == lineage)
            version->is_unsaved = version->problem != problem;
    mark_moves_unsaved(&versions->undo);
    mark_moves_unsaved(&versions->redo);
    versions->last_save.path = *path;
    versions->last_save.lineage = lineage;
    versions->last_save.is_recording = is_recording;
}

void versions_note_file(Versions *versions, const Problem *problem, const Path *path)
{
    const uint32_t lineage = version_of(versions, problem)->lineage;
    const uint64_t stamp = file_stamp(path->text);
    for (size_t k = 0; k < versions->all.count; k++)
        if (versions->all.items[k].lineage == lineage) {
            versions->all.items[k].path = *path;
            versions->all.items[k].stamp = stamp;
        }
}

/* Has `later` the same variables, and does it start with the same constraints? */
static bool extends(const Problem *later, const Problem *earlier)
{
    bool is_same = later->variable_count == earlier->variable_count &&
                   later->constraint_count >= earlier->constraint_count;
    for (Variable v = 0; is_same && v < earlier->variable_count; v++)
        is_same = domain_size(later, v) == domain_size(earlier, v);
    for (Constraint c = 0; is_same && c < earlier->constraint_count; c++)
        is_same = kind_of(later, c) == kind_of(earlier, c) &&
                  arity(later, c) == arity(earlier, c) &&
                  (!kind_of(later, c)->has_table ||
                   tables_equal(&later->table[c], &earlier->table[c], arity(later, c)));
    for (Edge e = 0; is_same && e < earlier->edge_count; e++)
        is_same = later->literal_at[e] == earlier->literal_at[e];
    return is_same;
}

const Problem *versions_before_additions(const Versions *versions, const Problem *problem)
{
    for (size_t k = versions->undo.count; k-- > 0;) {
        const Problem *const earlier = versions->undo.items[k].setup.problem;
        if (earlier != problem && !extends(problem, earlier))
            break;
        problem = earlier;
    }
    return problem;
}

void versions_tidy(Versions *versions, const Problem *present)
{
    size_t kept = 0;
    for (size_t k = 0; k < versions->all.count; k++) {
        Problem *const problem = versions->all.items[k].problem;
        if (problem == present || is_among(&versions->undo, problem) ||
            is_among(&versions->redo, problem))
            versions->all.items[kept++] = versions->all.items[k];
        else
            problem_free(problem);
    }
    versions->all.count = kept;
}

void versions_free(Versions *versions)
{
    for (size_t k = 0; k < versions->all.count; k++)
        problem_free(versions->all.items[k].problem);
    free(versions->all.items);
    free(versions->undo.items);
    free(versions->redo.items);
    *versions = (Versions){0};
}
