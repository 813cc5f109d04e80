#include "lab/exports.h"

#include <inttypes.h>
#include <math.h>
#include <unistd.h>

#include "formats/csv.h"
#include "formats/file.h"
#include "formats/recording.h"
#include "lab/commands.h"
#include "lab/progress.h"

static void write_branch(const Problem *problem, const Branch *branch, FILE *out)
{
    bool owes_fork = branch->has_fork;
    for (uint32_t k = 0; k <= branch->move_count; k++) {
        const HandMove *const move = k < branch->move_count ? &branch->moves[k] : NULL;
        if (owes_fork && (!move || move->step > branch->fork_step)) {
            fprintf(out, "at %" PRIu64 " fork %s\n", branch->fork_step,
                    method_spec(&branch->heir).text);
            owes_fork = false;
        }
        if (move && move->value == NO_VALUE)
            fprintf(out, "at %" PRIu64 " release %u\n", move->step, move->variable + 1);
        else if (move)
            fprintf(out, "at %" PRIu64 " fix %u %d\n", move->step, move->variable + 1,
                    label_of(problem, move->variable, move->value));
    }
}

static void write_choice(const char *command, unsigned choice, FILE *out)
{
    const char *const choices = command_named(slice_of(command), &(Error){0})->argument;
    fprintf(out, "%s %.*s\n", command, QUOTED(choice_name(choices, choice)));
}

static void write_display(const Lab *lab, FILE *out)
{
    const Display *const display = &lab->display;
    fputs(display->is_chosen && display->chosen_count > 0 ? "show" : "show auto", out);
    for (uint32_t k = 0; display->is_chosen && k < display->chosen_count; k++)
        fprintf(out, " %.*s", QUOTED(choice_name(PANEL_NAMES, display->chosen[k])));
    fprintf(out, "\npanel %.*s\n%s",
            QUOTED(choice_name(PANEL_NAMES, display->panel == PANEL_CHART ? 0 : display->panel)),
            display->is_zoomed ? "zoom off\nzoom\n" : "zoom off\n");
    write_choice("axis", display->axis, out);
    write_choice("histogram", display->bias, out);
    write_choice("sort", display->sort, out);
    write_choice("phases", display->has_phase_strip, out);
    const Phrase centre = variable_title(lab->problem, lab->selection.centre);
    if (!lab->selection.follows && !slice_is(slice_of(centre.text), "#"))
        fprintf(out, "select %s\n", centre.text);
    for (uint32_t k = 0; k < lab->breakpoints.count; k++)
        fprintf(out, "break %s\n", breakpoint_text(&lab->breakpoints.all[k], lab->problem).text);
}

void write_recording(const Lab *lab, FILE *out)
{
    const Timeline *const timeline = &lab->timeline;
    const Setup *const setup = &timeline->setup;
    recording_write_problem(out, lab->problem);
    fprintf(out, "vs off\nalgorithm %s\nseed %u\n", method_spec(&setup->methods[0]).text,
            setup->seed);
    write_branch(lab->problem, &setup->branches[0], out);
    if (setup->count > 1) {
        fprintf(out, "vs %s\nswap\n", method_spec(&setup->methods[1]).text);
        write_branch(lab->problem, &setup->branches[1], out);
        write_choice("level", setup->level, out);
        fputs(lab->focus == 0 ? "swap\n" : "", out);
    }
    write_display(lab, out);
    fprintf(out, "goto %" PRIu64 "\n", timeline->now.tick);
    if (timeline->previewed > 0)
        fprintf(out, "message %u\n", timeline->previewed);
    fprintf(out, "check %08" PRIx32 "\n", timeline_digest(timeline));
}

Phrase lab_rescue(const Lab *lab)
{
    if (!lab_has_unsaved_edits(lab))
        return (Phrase){0};
    const Phrase path = state_path(phrase("unsaved-%ld.cavity", (long)getpid()).text, true);
    Error error = {0};
    Output output;
    if (!output_open(&output, path.text, &error))
        return phrase("cavity: the unsaved edits are lost: %s\n", error.text);
    recording_write_problem(output.file, lab->wanted.problem);
    fputs("panel formula\n", output.file);
    return output_close(&output, &error)
               ? phrase("cavity: the unsaved edits are in %s\n", path.text)
               : phrase("cavity: the unsaved edits are lost: %s\n", error.text);
}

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
