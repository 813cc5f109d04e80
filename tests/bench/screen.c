/* How quick the screen is: the real program on a pseudo-terminal. */
#include "../mock_terminal.h"
#include "bench.h"
#include "run/step.h"

/* At 200×50, in cells. */
static MockTerminal open_viewer(const char *spec, const char *algorithm, const char *rival)
{
    MockTerminal viewer = {200, 50, ANSWERS_PLAIN};
    mock_open(&viewer, (const char *[]){spec, "-a", algorithm, rival ? "--vs" : NULL, rival, NULL});
    mock_await(&viewer, "quit");
    return viewer;
}

static void print_pause(MockTerminal *viewer)
{
    clockid_t clock;
    struct timespec before;
    struct timespec after;
    mock_watch(viewer, 0.5);
    mock_send(viewer, "");
    const size_t bytes = viewer->seen.count;
    if (clock_getcpuclockid(viewer->child, &clock) != 0 || clock_gettime(clock, &before) != 0)
        return;
    mock_watch(viewer, 2);
    clock_gettime(clock, &after);
    printf("paused for 2 s: %.3f ms of processor time, %zu bytes of output\n",
           1e3 * (double)(after.tv_sec - before.tv_sec) +
               1e-6 * (double)(after.tv_nsec - before.tv_nsec),
           viewer->seen.count - bytes);
}

static void print_times(const char *what, double *seconds, size_t count)
{
    double slowest = 0;
    for (size_t k = 0; k < count; k++)
        slowest = larger(slowest, seconds[k]);
    printf("%-52s median %5.1f ms, slowest of %zu %5.1f ms\n", what, 1e3 * median(seconds, count),
           count, 1e3 * slowest);
}

/* Opening the help, and closing it again, which redraws every panel. */
void bench_keys(void)
{
    enum { PRESSES = 100 };
    static const char *const runs[][3] = {{"ksat:n=5000", "bsp:r=0.99"}, {"ksat:n=1e5", "bsp"},
                                          {"ksat:n=1e5", "bsp", "sid"},  {"ksat:n=1e6", "bsp"},
                                          {"ksat:n=1e6", "walksat"},     {"ksat:n=1e6", "pbp"}};
    for (size_t k = 0; k < LENGTH(runs); k++) {
        MockTerminal viewer = open_viewer(runs[k][0], runs[k][1], runs[k][2]);
        double seconds[PRESSES];
        if (runs[k][2]) /* all four panels of the race, with a history being replayed */
            mock_press(&viewer, ":level step\n:goto 3000\n", "paused");
        mock_press(&viewer, runs[k][2] ? ":select x1\n:speed full\np" : ":speed full\np",
                   "playing");
        for (int n = 0; n < PRESSES; n++) {
            mock_watch(&viewer, 0.1);
            seconds[n] =
                n % 2 ? mock_press(&viewer, "x", "quit") : mock_press(&viewer, "?", "search");
        }
        print_times(phrase("key to frame, playing %s%s on %s", runs[k][1],
                           runs[k][2] ? " in a race" : "", runs[k][0])
                        .text,
                    seconds, PRESSES);
        mock_close(&viewer);
    }
}

void bench_play(void)
{
    enum { ROUNDS = 5 };
    const char *const spec = "ksat:k=3,n=5000,alpha=4.2";
    Problem *problem = bench_problem(spec);
    double ratios[ROUNDS];
    for (int round = 0; round < ROUNDS; round++) {
        MockTerminal viewer = open_viewer(spec, "bsp", NULL);
        Run *run = bench_run(problem, "bsp", NULL);
        ratios[round] = time_to_verdict(run) / mock_press(&viewer, ":speed full\np", "frozen.");
        if (round == 0)
            print_pause(&viewer);
        run_free(run);
        mock_close(&viewer);
    }
    printf("playing BSP at full speed: %.0f%% of the speed of solving\n",
           100 * median(ratios, ROUNDS));
    problem_free(problem);
}

enum { DEMO_ROUNDS = 5 };

static MockTerminal start_demo(const char *answers, const char *keys)
{
    MockTerminal viewer = {120, 36, answers};
    mock_open(&viewer, (const char *[]){NULL});
    mock_await(&viewer, "quit");
    mock_press(&viewer, keys, "running");
    return viewer;
}

static void print_demo(const char *what, const char *answers, const char *keys)
{
    double speeds[DEMO_ROUNDS];
    double rates[DEMO_ROUNDS];
    double flows[DEMO_ROUNDS];
    for (int round = 0; round < DEMO_ROUNDS; round++) {
        MockTerminal cells = start_demo(ANSWERS_PLAIN, keys);
        const double in_cells = mock_press(&cells, "", "paused");
        mock_close(&cells);
        MockTerminal viewer = start_demo(answers, keys);
        const double seconds = mock_press(&viewer, "", "paused");
        speeds[round] = in_cells / seconds;
        rates[round] = viewer.frames / seconds;
        flows[round] = (double)viewer.seen.count / seconds;
        mock_close(&viewer);
    }
    printf("the first demo, %s: %.0f frames a second, %.0f%% of its speed in cells, %.0f kB a "
           "second\n",
           what, median(rates, DEMO_ROUNDS), 100 * median(speeds, DEMO_ROUNDS),
           1e-3 * median(flows, DEMO_ROUNDS));
}

/* The terminal here only reads and sends receipts, so these are the program's own limits. */
void bench_pictures(void)
{
    enum { PRESSES = 60 };
    static const char *const protocols[][2] = {{"sixel", ANSWERS_SIXEL}, {"kitty", ANSWERS_KITTY}};
    for (size_t k = 0; k < LENGTH(protocols); k++) {
        print_demo(protocols[k][0], protocols[k][1], "a");
        print_demo(phrase("%s at full speed", protocols[k][0]).text, protocols[k][1], "a++++++++");
        MockTerminal viewer = start_demo(protocols[k][1], "a");
        double seconds[PRESSES];
        for (int n = 0; n < PRESSES; n++) { /* closing the help brings back every picture */
            mock_press(&viewer, "?", "search");
            mock_watch(&viewer, 0.02);
            seconds[n] = mock_press(&viewer, "x", "\0338");
        }
        print_times(phrase("key to frame, playing it in %s", protocols[k][0]).text, seconds,
                    PRESSES);
        mock_press(&viewer, "?x", "paused");
        print_pause(&viewer);
        mock_close(&viewer);
    }
}
