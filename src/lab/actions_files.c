/* Commands that write files. None of them is open to a recording or a lesson. */
#include <stdlib.h>
#include <sys/stat.h>

#include "formats/dimacs_writer.h"
#include "formats/file.h"
#include "formats/typed.h"
#include "lab/actions.h"
#include "lab/exports.h"
#include "lab/recorder.h"

typedef enum {
    AS_RECORDING,
    AS_FORMULA,
    AS_DIMACS,
    AS_SERIES,
    AS_NEIGHBOURHOOD,
    AS_RESIDUAL,
    AS_PICTURE
} Form;

typedef struct {
    Form form;
    Picture picture;
    Phrase path;
} Delivery;

static bool form_can_hold(const Lab *lab, Form form, Error *error)
{
    if (form == AS_FORMULA)
        return formula_can_hold(lab->problem, error);
    if (form == AS_DIMACS && !dimacs_can_hold(lab->problem))
        return FAIL(error,
                    "DIMACS holds only clauses or a plain graph; a recording holds any problem");
    if (form == AS_RESIDUAL && lab->problem->family != FAMILY_SAT)
        return FAIL(error, "only clauses leave a residual formula");
    return form != AS_PICTURE || lab->painter || FAIL(error, "there is no screen to export");
}

static bool write_form(const Lab *lab, const Delivery *delivery, FILE *out)
{
    switch (delivery->form) {
    case AS_RECORDING: write_recording(lab, out); break;
    case AS_FORMULA: formula_write(out, lab->problem); break;
    case AS_DIMACS: dimacs_write(out, lab->problem); break;
    case AS_NEIGHBOURHOOD: write_neighbourhood(lab, out); break;
    case AS_RESIDUAL:
        dimacs_write_residual(out, lab->problem, focused_run(lab)->partial.value);
        break;
    case AS_PICTURE: return lab->painter(lab, delivery->picture, out);
    case AS_SERIES:
        if (lab->display.panel == PANEL_CHART && lab->experiment.kind == EXPERIMENT_SCAN)
            trials_write(out, &lab->experiment.trials);
        else if (lab->display.panel == PANEL_CHART && lab->experiment.kind == EXPERIMENT_THEORY)
            theory_write(out, &lab->experiment.theory, true);
        else
            write_series(lab, out);
    }
    return true;
}

static bool repeats_last_save(const Lab *lab, const Delivery *delivery)
{
    const Sheets *const sheets = &lab->sheets;
    return sheets->last_save.family == sheet_of(sheets, lab->problem)->family &&
           sheets->last_save.is_recording == (delivery->form == AS_RECORDING) &&
           is_same_file(delivery->path.text, sheets->last_save.path.text);
}

static bool deliver(Call call, const Delivery *delivery, const char *what)
{
    Lab *const lab = call.lab;
    const char *const path = delivery->path.text;
    const bool is_save = delivery->form <= AS_DIMACS;
    struct stat old;
    Output output;
    if (delivery->path.length == 0)
        return FAIL(call.error, "%s needs the name of a file", call.command->name);
    if (!form_can_hold(lab, delivery->form, call.error))
        return false;
    if (call.sender == FROM_KEYBOARD && stat(path, &old) == 0 && S_ISREG(old.st_mode) &&
        !(is_save && repeats_last_save(lab, delivery))) {
        lab->question =
            (Question){phrase("%s exists. Replace it?", path),
                       phrase("%s %s", call.command->name, argument_text(call).text), false};
        return true;
    }
    if (!output_open(&output, path, call.error))
        return false;
    if (!write_form(lab, delivery, output.file)) {
        output_discard(&output);
        return out_of_memory(call.error);
    }
    if (!output_close(&output, call.error))
        return false;
    if (is_save)
        sheets_note_save(&lab->sheets, lab->problem, delivery->path,
                         delivery->form == AS_RECORDING);
    lab_say(lab, phrase("Wrote %s to %s.", what, path));
    return true;
}

static bool is_named_dimacs(const char *path)
{
    return has_extension(path, ".cnf") || has_extension(path, ".dimacs") ||
           has_extension(path, ".col");
}

bool do_save(Call call)
{
    static const char *const names[] = {"a recording", "the formula", "the problem, in DIMACS,"};
    Slice rest = call.argument;
    unsigned form = AS_RECORDING;
    const bool is_stated = choice_find("recording|formula|dimacs|cnf", take_word(&rest), &form);
    Delivery delivery = {.form = (Form)MIN(form, AS_DIMACS),
                         .path = path_for(call, is_stated ? rest : call.argument)};
    if (!is_stated &&
        (is_named_dimacs(delivery.path.text) || has_extension(delivery.path.text, ".formula")))
        delivery.form = is_named_dimacs(delivery.path.text) ? AS_DIMACS : AS_FORMULA;
    if (display_deck(&call.lab->display) == DECK_CHART)
        return FAIL(
            call.error,
            "save is for a run; export FILE.csv keeps a chart's numbers, and FILE.svg its picture");
    if (has_extension(delivery.path.text, ".svg") || has_extension(delivery.path.text, ".csv") ||
        has_extension(delivery.path.text, ".dot"))
        return FAIL(call.error,
                    "save writes a recording or the problem; for that kind of file, use export");
    return deliver(call, &delivery, names[delivery.form]);
}

bool do_export(Call call)
{
    Slice rest = call.argument;
    const bool is_one_panel = slice_is(take_word(&rest), "panel");
    Delivery delivery = {.form = AS_PICTURE,
                         .path = path_for(call, is_one_panel ? rest : call.argument)};
    const char *const path = delivery.path.text;
    const char *what = is_one_panel ? "the panel" : "the screen";
    delivery.picture = (Picture){has_extension(path, ".svg"), is_one_panel};
    if (has_extension(path, ".csv")) {
        delivery.form = AS_SERIES;
        what = "the series";
    } else if (has_extension(path, ".dot") || has_extension(path, ".gv")) {
        delivery.form = AS_NEIGHBOURHOOD;
        what = "the neighbourhood";
    } else if (is_named_dimacs(path)) {
        delivery.form = AS_RESIDUAL;
        what = "the residual formula";
    } else if (has_extension(path, ".png") || has_extension(path, ".pdf") ||
               has_extension(path, ".jpg")) {
        return FAIL(call.error, "export writes .txt, .svg, .csv, .dot and .cnf");
    }
    return deliver(call, &delivery, what);
}
