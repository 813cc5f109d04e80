/* Stepping back, late in a long run. */
#include "bench.h"
#include "lab/commands/commands.h"
#include "lab/work.h"
#include "platform/posix.h"
#include "run/run.h"

static double time_command(Lab *lab, const char *command)
{
    const double start = clock_seconds();
    lab_script(lab, "bench", slice_of(command), &(Error){0});
    return clock_seconds() - start;
}

void bench_back(void)
{
    enum { PRESSES = 1000 };
    static const char *const runs[][3] = {
        {"ksat:k=3,n=5000,alpha=4.2", "bsp", "goto 50000"},
        {"ksat:k=4,n=5000,alpha=9.75", "bsp", "goto 30000"},
        {"qcol:q=3,n=5000,c=4.52", "pbp:t=4000", "goto 3900"},
    };
    for (size_t k = 0; k < LENGTH(runs); k++) {
        Lab lab;
        double seconds[PRESSES];
        double slowest = 0;
        if (!lab_create(&lab, &posix_platform, bench_problem(runs[k][0]), runs[k][1], NULL, 1,
                        &(Error){0}))
            exit(1);
        time_command(&lab, runs[k][2]);
        for (int n = 0; n < PRESSES; n++)
            slowest = larger(slowest, seconds[n] = time_command(&lab, "back"));
        printf("%-28s %-11s one step back: median %.0f ms, slowest of %d in a row %.0f ms; "
               "checkpoints %.0f MB\n",
               runs[k][0], runs[k][1], 1e3 * median(seconds, PRESSES), PRESSES, 1e3 * slowest,
               1e-6 * lab.timeline.checkpoints.count * (double)focused_run(&lab)->pool.state_bytes);
        lab_free(&lab);
    }
}
