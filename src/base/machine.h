/* How a run may use the computer. Nothing here can change what the run does, only how soon. */
#ifndef BASE_MACHINE_H
#define BASE_MACHINE_H

#include "base/common.h"

enum { MAX_THREADS = 64 };

typedef struct Watcher Watcher; /* whoever sets `pulse` defines it */

typedef struct {
    uint32_t threads; /* 0 chooses by the cores and the size of the problem */
    bool portable;    /* use no vector instructions beyond the baseline */

    bool explains; /* keep what is needed to say where numbers and conflicts came from */

    /* Optional. Called every few milliseconds inside a long step, so that a screen can answer keys.
     * It may look at the run, but not change it. */
    void (*pulse)(Watcher *watcher);
    Watcher *watcher;
} Machine;

static inline void machine_pulse(const Machine *machine)
{
    if (machine->pulse)
        machine->pulse(machine->watcher);
}

/* For the k-th turn of a loop over variables, constraints or flips. */
static inline void machine_pulse_at(const Machine *machine, size_t k)
{
    if (k % 2048 == 2047)
        machine_pulse(machine);
}

#endif
