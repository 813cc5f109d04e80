/* What the commands do. commands.c lists them. */
#ifndef LAB_ACTIONS_H
#define LAB_ACTIONS_H

#include "lab/commands.h"

/* actions.c: what they share. */
bool bad_argument(Call call);
/* Leaves `count` as it is when there is no argument. */
bool optional_count(Call call, int64_t max, uint64_t *count);
/* One of the command's choices. With no argument, the one after the present one. */
bool choose(Call call, unsigned present, unsigned *choice);
Phrase argument_text(Call call);
bool needs_two_runs(Call call);
bool aim(Lab *lab, GoalKind kind, uint64_t target);

/* actions_time.c */
bool do_step(Call call);
bool do_back(Call call);
bool do_goto(Call call);
bool do_move(Call call);
bool do_previous(Call call);
bool do_finish(Call call);
bool do_differ(Call call);
bool do_pause(Call call);
bool do_play(Call call);
bool do_speed(Call call);

/* actions_runs.c */
bool do_seed(Call call);
bool do_algorithm(Call call);
bool do_vs(Call call);
bool do_set(Call call);
bool do_open(Call call);
bool do_level(Call call);

/* actions_view.c */
bool do_swap(Call call);
bool do_select(Call call);
bool do_follow(Call call);
bool do_walk(Call call);
bool do_panel(Call call);
bool do_zoom(Call call);
bool do_axis(Call call);
bool do_histogram(Call call);
bool do_help(Call call);
bool do_prompt(Call call);
bool do_press(Call call);
bool do_quit(Call call);

#endif
