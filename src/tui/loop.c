#include "tui/loop.h"

#include <math.h>
#include <stdlib.h>

#include "base/clock.h"
#include "tui/terminal.h"
#include "view/screen.h"

#define FRAME_SECONDS (1.0 / 30)
#define POLL_SECONDS 0.002
#define DRAWING_SHARE 0.06 /* of the time, at most, when the solver has work waiting */
#define QUICK_SECONDS 0.02 /* a job shorter than this shows only its result */

struct Watcher {
    Lab *lab;
    Canvas canvas;
    double next_frame, next_poll;
    double next_tick;  /* while playing */
    bool is_stale;     /* the lab has changed since the last frame */
    bool is_answering; /* a key was just pressed; later ones wait a moment for its job to end */
    bool has_failed;
};

static void draw(Watcher *self)
{
    const double start = clock_seconds();
    int width = 0;
    int height = 0;
    terminal_size(&width, &height);
    if (width != self->canvas.width || height != self->canvas.height || !self->canvas.cells) {
        free(self->canvas.cells);
        self->has_failed = !canvas_create(&self->canvas, width, height);
        self->lab->has_quit |= self->has_failed;
    }
    if (self->has_failed)
        return;
    draw_screen(self->lab, self->canvas);
    terminal_show(self->canvas);
    self->is_stale = false;
    self->next_frame = start + larger(FRAME_SECONDS, (clock_seconds() - start) / DRAWING_SHARE);
}

/* Takes the keys that are waiting, up to the first that sets the lab a job.
 * Says if there were any. */
static bool take_keys(Watcher *self, int wait_milliseconds)
{
    Lab *const lab = self->lab;
    bool any = false;
    for (Input input; !lab->has_quit &&
                      (input = terminal_read(any ? 0 : wait_milliseconds)).kind != INPUT_NONE;) {
        const bool was_busy = lab_is_busy(lab);
        any = true;
        if (input.kind == INPUT_KEY)
            lab_press(lab, input.key);
        lab->has_quit |= input.kind == INPUT_CLOSED;
        if (lab_is_busy(lab) && !was_busy)
            break;
    }
    self->is_stale |= any;
    self->next_poll = clock_seconds() + POLL_SECONDS;
    return any;
}

/* Inside a long step. The run is half-way through it, but every number in it is a valid one. */
static void on_pulse(Watcher *self)
{
    const double now = clock_seconds();
    if ((now >= self->next_poll && take_keys(self, 0)) ||
        (self->is_stale && now >= self->next_frame))
        draw(self);
}

static bool tick_is_due(const Watcher *self, double now)
{
    return self->lab->is_playing && (self->lab->speed == FULL_SPEED || now >= self->next_tick);
}

static void work(Watcher *self, double now)
{
    Lab *const lab = self->lab;
    if (lab->must_restart)
        draw(self); /* it cannot be interrupted, so say so first */
    if (lab_is_busy(lab)) {
        lab_work(lab);
    } else {
        /* A slow machine falls behind by no more than a moment. */
        self->next_tick = larger(self->next_tick, now - 0.05) + share(1, lab->speed);
        lab_play(lab);
    }
    self->is_stale = true;
}

static int milliseconds_until(double moment)
{
    return (int)CLAMP(ceil(1000 * (moment - clock_seconds())), 0, 1000);
}

static void run_loop(Watcher *self)
{
    Lab *const lab = self->lab;
    while (!lab->has_quit) {
        const double now = clock_seconds();
        const bool has_work = lab_is_busy(lab) || tick_is_due(self, now);
        if (self->is_stale && (now >= self->next_frame || !(has_work || lab->is_playing)))
            draw(self);
        if (!lab->is_playing)
            self->next_tick = now;

        if (has_work) {
            work(self, now);
            if (clock_seconds() < self->next_poll ||
                (lab_is_busy(lab) && clock_seconds() < self->next_frame && self->is_answering))
                continue;
        }
        const double wake =
            self->is_stale ? smaller(self->next_tick, self->next_frame) : self->next_tick;
        const bool was_playing = lab->is_playing;
        self->is_answering = take_keys(self, has_work          ? 0
                                             : lab->is_playing ? milliseconds_until(wake)
                                                               : WAIT_FOREVER);
        if (self->is_answering)
            self->next_frame = clock_seconds() + (lab_is_busy(lab) ? QUICK_SECONDS : 0);
        if (lab->is_playing && !was_playing)
            self->next_tick = clock_seconds();
    }
}

bool tui_run(Lab *lab, Error *error)
{
    if (!terminal_open(error))
        return false;
    Watcher watcher = {.lab = lab, .is_stale = true};
    lab->machine.pulse = on_pulse;
    lab->machine.watcher = &watcher;
    run_loop(&watcher);
    lab->machine.pulse = NULL;
    lab->machine.watcher = NULL;
    free(watcher.canvas.cells);
    terminal_close();
    return !watcher.has_failed || out_of_memory(error);
}
