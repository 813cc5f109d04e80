/* A panel is a constant descriptor. docs/architecture.md says how to add one. */
#ifndef VIEW_WIDGETS_PANEL_H
#define VIEW_WIDGETS_PANEL_H

#include "lab/state/lab.h"
#include "run/narration.h"
#include "view/draw/canvas.h"

/* The runs that one frame shows. */
typedef struct {
    const Lab *lab;
    uint32_t first, count; /* among the lab's tracks */
} Scene;

/* Where a panel draws: inside its frame, and on the frame's lower edge. */
typedef struct {
    Canvas inside;
    Canvas footer;
} Pane;

/* What a presenter shows in large digits. */
enum { MOST_KEY_NUMBERS = 6 };

typedef struct {
    struct {
        Phrase owner, name, value;
        Role role;
    } all[MOST_KEY_NUMBERS];
    uint32_t count;
} KeyNumbers;

/* `owner` is a run or a variable, or empty. */
void add_key_number(KeyNumbers *numbers, const char *owner, const char *name, Phrase value,
                    Role role);

/* The `key_numbers` of the panels that show solutions. */
void count_of_solutions(Scene scene, KeyNumbers *numbers);

/* `draw` is required, and so is either `name` or `title`. The rest is optional. */
typedef struct {
    const char *name; /* the title, if that never changes */
    Phrase (*title)(Scene scene);
    void (*draw)(Scene scene, Pane pane);
    void (*key_numbers)(Scene scene, KeyNumbers *numbers); /* the most telling first */
    /* Can it show both runs in one frame? If not, each gets a frame where there is room. */
    bool (*overlays)(const Lab *lab, Rect rect);
    /* Has it nothing to show, although its prerequisite in PANELS is met? In either case it gives
     * its room to its neighbours, unless the user or a lesson has asked for it. */
    bool (*is_empty)(const Lab *lab);
    int width;                           /* the least that a frame needs; 30 if not given */
    int (*wanted_width)(const Lab *lab); /* where its content could use more */
    int padded_width;                    /* frames this wide get a margin; 30 if not given */
    const char *terms;                   /* its entries in the glossary: "Σ|entropy" */
} Panel;

static inline Phrase panel_title(const Panel *panel, Scene scene)
{
    return panel->title ? panel->title(scene) : phrase("%s", panel->name);
}

#define AS_DECLARATION(id, name, ...) extern const Panel name##_panel;
PANELS(AS_DECLARATION)

/* For a panel that is about no run in particular. */
bool overlays_always(const Lab *lab, Rect rect);

static inline const Track *scene_track(Scene scene, uint32_t k)
{
    return &scene.lab->timeline.tracks[scene.first + k];
}

static inline const Run *scene_run(Scene scene, uint32_t k)
{
    return scene_track(scene, k)->run;
}

/* Does the lesson hide this topic on the present page? */
static inline bool is_hidden(Scene scene, Topic topic)
{
    return has_topic(player_hidden(&scene.lab->player), topic);
}

Role run_role(Scene scene, uint32_t k);

static inline Phrase run_title(Scene scene, uint32_t k)
{
    return track_title(&scene.lab->timeline.setup, scene.first + k);
}

/* Notes go on the lower edge from the left, and the x axis's name at its right end. What does not
 * fit whole is left out. Call footer_axis before footer_note. */
void footer_axis(Pane *pane, const char *name);
/* In place of an axis: "21–40 of 95", for the items from `first` up to `end`. */
void footer_range(Pane *pane, int64_t first, int64_t end, int64_t count);
void footer_note(Pane *pane, const char *symbol, Role role, const char *meaning);
/* A note on what a key does. It is left out in presenter mode and in exports. */
void footer_keys(Pane *pane, const Lab *lab, const char *keys, const char *meaning);

/* Only the picked panel shows its cursor. In a lesson, the page must also have a task, or the
 * student must have given a command. */
bool shows_cursor(const Lab *lab, PanelId panel);
/* Why there is no exact answer to show. */
const char *why_no_exact_answer(const Run *run, const Exact *exact);
/* "120 of 400 runs, 2 min left" */
Phrase experiment_progress(const Experiment *experiment);

/* 0.82 */
Phrase probability_text(double p);
/* "40 s", "12 min" or "2.5 h" */
Phrase duration_text(double seconds);
/* Σ, an entropy or a count. */
Phrase measure_text(Measure measure, double value);

#endif
