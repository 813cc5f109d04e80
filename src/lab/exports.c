#include "lab/exports.h"

#include <math.h>

#include "formats/csv.h"

void write_series(const Lab *lab, FILE *out)
{
    CsvRow row = {.out = out};
    fputs("run,algorithm,step,attempt,progress,measure,value,provisional,fixed,frozen,after_"
          "release\n",
          out);
    for (uint32_t k = 0; k < lab->timeline.setup.count; k++) {
        const Track *const track = &lab->timeline.tracks[k];
        const Phrase algorithm = method_spec(final_method(&lab->timeline.setup, k));
        const Sample *const end =
            track->history.samples + history_visible(&track->history, track->run);
        for (const Sample *sample = track->history.samples; sample < end; sample++) {
            csv_number(&row, k + 1);
            csv_text(&row, algorithm.text);
            csv_number(&row, (double)sample->step);
            csv_number(&row, sample->attempt + 1);
            csv_number(&row, round(1e6 * (double)sample->progress) / 1e6);
            csv_text(&row, measure_names(sample->measure)->key);
            csv_number(&row, sample->value);
            csv_number(&row, sample->provisional);
            csv_number(&row, round(1e6 * (double)sample->fixed) / 1e6);
            csv_number(&row, round(1e6 * (double)sample->frozen) / 1e6);
            csv_number(&row, sample->after_release);
            csv_end(&row);
        }
    }
}

/* In a label a backslash starts an escape, and an ampersand an entity. */
static void write_variable(const Run *run, Variable v, const char *attributes, FILE *out)
{
    const Phrase title = variable_title(run->problem, v);
    fprintf(out, "  v%u [%slabel=\"", v + 1, attributes);
    for (const char *letter = title.text; *letter; letter++) {
        fputs(*letter == '"' || *letter == '\\' ? "\\" : "", out);
        fputc(*letter, out);
        fputs(*letter == '&' ? "amp;" : "", out);
    }
    if (run_value(run, v) != NO_VALUE)
        fprintf(out, " = %s", value_title(run->problem, v, run_value(run, v)).text);
    fputs("\"];\n", out);
}

static void write_signal(const Problem *problem, Signal signal, Way way, FILE *out)
{
    const uint32_t v = variable_at(problem, signal.at.edge) + 1;
    const uint32_t c = signal.at.constraint + 1;
    fprintf(out, way == WAY_IN ? "  c%u -> v%u [style=%s" : "  v%u -> c%u [style=%s",
            way == WAY_IN ? c : v, way == WAY_IN ? v : c,
            satisfying(problem, signal.at.edge) ? "solid" : "dashed");
    if (isfinite(signal.strength))
        fprintf(out, ", label=\"%.3f\"", signal.strength);
    fputs("];\n", out);
}

void write_neighbourhood(const Lab *lab, FILE *out)
{
    const Run *const run = focused_run(lab);
    const Problem *const problem = run->problem;
    const Neighbourhood around =
        neighbourhood_of(run, selection_centre(&lab->selection, run), &lab->workspace);
    fputs("digraph neighbourhood {\n  rankdir=LR;\n", out);
    write_variable(run, around.centre, "penwidth=3, ", out);
    for (const Arm *arm = around.arms[0]; arm < around.arms[0] + around.count[0] + around.count[1];
         arm++) {
        const Constraint c = arm->signal.at.constraint;
        fprintf(out, "  c%u [shape=box%s];\n", c + 1,
                arm->standing == STANDING_SATISFIED  ? ", style=dotted"
                : arm->standing == STANDING_VIOLATED ? ", penwidth=3, color=red"
                                                     : "");
        write_signal(problem, arm->signal, WAY_IN, out);
        for (uint32_t leaf = 0; leaf < leaf_count(problem, arm); leaf++) {
            const Edge e = leaf_edge(problem, arm, leaf);
            write_variable(run, variable_at(problem, e), "", out);
            write_signal(problem, run_outgoing(run, (Incidence){e, c}), WAY_OUT, out);
        }
    }
    fputs("}\n", out);
}
