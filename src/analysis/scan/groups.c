#include "analysis/scan/groups.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "algorithms/table.h"
#include "analysis/chart/grid.h"

static const char *const ensemble_options[] = {"alpha", "c", "n", "k", "q"};

const char *option_symbol(const char *option)
{
    static const char *const symbols[][2] = {{"alpha", "α"}, {"n", "N"}, {"k", "K"}};
    for (size_t k = 0; k < LENGTH(symbols); k++)
        if (strcmp(option, symbols[k][0]) == 0)
            return symbols[k][1];
    return option;
}

/* NAN for an option that the trial does not set to a number. */
static double value_of(const Trial *trial, const char *option)
{
    double value = 0;
    return parse_real(spec_value(trial->instance, slice_of(option)), &value) ||
                   parse_real(spec_value(trial->algorithm, slice_of(option)), &value)
               ? value
               : NAN;
}

static bool varies(const Trials *trials, const char *option)
{
    double seen = NAN;
    for (size_t k = 0; k < trials->rows.count; k++) {
        const double value = value_of(&trials->rows.items[k], option);
        if (value < seen || value > seen)
            return true;
        seen = isnan(value) ? seen : value;
    }
    return false;
}

static bool all_have(const Trials *trials, const char *option)
{
    for (size_t k = 0; k < trials->rows.count; k++)
        if (isnan(value_of(&trials->rows.items[k], option)))
            return false;
    return true;
}

static const char *choose_axis(const Trials *trials)
{
    for (size_t k = 0; k < LENGTH(ensemble_options); k++)
        if (varies(trials, ensemble_options[k]) && all_have(trials, ensemble_options[k]))
            return ensemble_options[k];
    for (const Option *option = algorithm_options; option->name; option++)
        if (all_have(trials, option->name) && varies(trials, option->name))
            return option->name;
    return all_have(trials, "alpha") ? "alpha" : all_have(trials, "c") ? "c" : "n";
}

static const char *named_axis(const Trials *trials, const char *by, Error *error)
{
    const Option *option = option_find(generator_options, slice_of(by));
    option = option ? option : option_find(algorithm_options, slice_of(by));
    if (option && strcmp(option->name, "seed") != 0 && all_have(trials, option->name))
        return option->name;
    *error = phrase("cannot plot against '%s': not every run sets it to a number", by);
    return NULL;
}

static bool names_kind(const char *option)
{
    return option[0] == 'k' || option[0] == 'q';
}

static bool mixes_kinds(const Trials *trials)
{
    const Trial *const rows = trials->rows.items;
    for (size_t k = 1; k < trials->rows.count; k++)
        if (rows[k].ensemble.kind != rows[0].ensemble.kind ||
            rows[k].ensemble.planted != rows[0].ensemble.planted)
            return true;
    return false;
}

/* The trial's ensemble in words, from the options that are wanted. */
static void add_ensemble(Phrase *text, const Trial *trial,
                         const bool wanted[LENGTH(ensemble_options)])
{
    for (size_t k = LENGTH(ensemble_options); k-- > 0;) {
        const char *const option = ensemble_options[k];
        const double value = value_of(trial, option);
        if (!wanted[k] || isnan(value))
            continue;

        phrase_join(text, ", ",
                    (names_kind(option) ? ensemble_title(&trial->ensemble)
                                        : phrase("%s %.10g", option_symbol(option), value))
                        .text);
    }
}

static int compare_placed(const void *first, const void *second)
{
    const Placed *const a = first;
    const Placed *const b = second;
    if (a->series != b->series)
        return a->series < b->series ? -1 : 1;
    if (a->x != b->x)
        return a->x < b->x ? -1 : 1;
    return (a->trial > b->trial) - (a->trial < b->trial);
}

/* The options that all trials set alike, such as "f=0.01,limit=200", which go in the title and not
 * in each label. Empty if they are short enough to stay in the labels. */
static Phrase common_options(const Trials *trials)
{
    enum { SHORT = 12 };
    Phrase common = {0};
    for (const Option *option = algorithm_options; option->name && trials->rows.count > 0;
         option++) {
        const Slice name = slice_of(option->name);
        const Slice first = spec_value(trials->rows.items[0].algorithm, name);
        bool is_common = first.length > 0;
        for (size_t k = 1; is_common && k < trials->rows.count; k++)
            is_common = slices_equal(first, spec_value(trials->rows.items[k].algorithm, name));
        if (is_common)
            phrase_join(&common, ",", phrase("%s=%.*s", option->name, QUOTED(first)).text);
    }
    return common.length > SHORT ? common : (Phrase){0};
}

static bool read_method(const Trial *trial, const char *by, Slice common, Method *method)
{
    Phrase spec = spec_without(trial->algorithm, slice_of(by));
    while (common.length > 0) {
        Slice setting = take_until(&common, ',');
        spec = spec_without(spec.text, take_until(&setting, '='));
    }
    return method_read(spec.text, method, &(Error){0});
}

static bool place_trials(Groups *groups, const Trials *trials)
{
    const Phrase common = common_options(trials);
    bool differs[LENGTH(ensemble_options)];
    bool shared[LENGTH(ensemble_options)];
    for (size_t k = 0; k < LENGTH(ensemble_options); k++) {
        const bool is_axis = strcmp(ensemble_options[k], groups->by) == 0;
        shared[k] = !is_axis && all_have(trials, ensemble_options[k]) &&
                    !varies(trials, ensemble_options[k]) &&
                    !(names_kind(ensemble_options[k]) && mixes_kinds(trials));
        differs[k] = !is_axis && !shared[k];
    }
    for (size_t k = 0; k < trials->rows.count; k++) {
        const Trial *const trial = &trials->rows.items[k];
        Method method;
        Placed placed = {trial, 0, value_of(trial, groups->by)};
        if (!read_method(trial, groups->by, slice_of(common.text), &method))
            continue;
        Phrase label = method_title(&method);
        add_ensemble(&label, trial, differs);
        if (k == 0)
            add_ensemble(&groups->title, trial, shared);
        if (!names_intern(&groups->series, slice_of(label.text), &placed.series) ||
            !VECTOR_PUSH(&groups->placed, placed))
            return false;
    }
    if (common.length > 0)
        phrase_join(&groups->title, "; ", common.text);
    return true;
}

static bool gather(Groups *groups)
{
    const Placed *const all = groups->placed.items;
    const size_t count = groups->placed.count;
    if (count > 0)
        qsort(groups->placed.items, count, sizeof *all, compare_placed);
    for (size_t first = 0, end = 0; first < count; first = end) {
        while (end < count && all[end].series == all[first].series && all[end].x == all[first].x)
            end++;
        const Group group = {all[first].series, all[first].x, all + first, all + end};
        if (!VECTOR_PUSH(&groups->groups, group))
            return false;
    }
    return VECTOR_RESERVE(&groups->numbers, 3 * count + 1);
}

bool groups_create(Groups *groups, const Trials *trials, const char *by, Error *error)
{
    *groups = (Groups){.by = by ? named_axis(trials, by, error) : choose_axis(trials)};
    if (groups->by && ((place_trials(groups, trials) && gather(groups)) || out_of_memory(error)))
        return true;
    groups_free(groups);
    return false;
}

void groups_free(Groups *groups)
{
    names_free(&groups->series);
    free(groups->placed.items);
    free(groups->groups.items);
    free(groups->numbers.items);
    *groups = (Groups){0};
}

Phrase group_label(const Groups *groups, const Group *group)
{
    return phrase("%s, %s %.10g", names_get(&groups->series, group->series).start,
                  option_symbol(groups->by), group->x);
}

Hue series_hue(const Groups *groups, uint32_t series)
{
    unsigned taken = 0;
    Hue hue = HUE_BLUE;
    for (size_t k = 0; k < groups->groups.count && groups->groups.items[k].series <= series; k++) {
        const Group *const group = &groups->groups.items[k];
        Method method;
        if (k == 0 || group->series != group[-1].series)
            hue = take_hue(&taken, method_read(group->first->trial->algorithm, &method, &(Error){0})
                                       ? method_hue(&method)
                                       : HUE_BLUE);
    }
    return hue;
}

size_t observe(const Groups *groups, const Group *group, Observable observable)
{
    size_t count = 0;
    FOR_TRIALS (at, group) {
        groups->numbers.items[count] = observable(at->trial);
        count += isfinite(groups->numbers.items[count]) != 0;
    }
    return count;
}
