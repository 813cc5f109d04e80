/* How quick the screen is: the real program on a pseudo-terminal of 200×50. */
#include <fcntl.h>
#include <poll.h>
#include <signal.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/wait.h>
#include <unistd.h>

#include "bench.h"
#include "run/step.h"

typedef struct {
    int terminal;
    pid_t child;
} Viewer;

/* Types the keys, and returns the seconds until the text is drawn. */
static double press(Viewer viewer, const char *keys, const char *text)
{
    char seen[1 << 16];
    size_t kept = 0;
    while (*keys && poll(&(struct pollfd){viewer.terminal, POLLIN, 0}, 1, 0) > 0 &&
           read(viewer.terminal, seen, sizeof seen) > 0)
        continue;
    alarm(120); /* a text that never comes must not hang the benchmark */
    const double start = clock_seconds();
    ssize_t got = write(viewer.terminal, keys, strlen(keys));
    while (got >= 0 && (got = read(viewer.terminal, seen + kept, sizeof seen - kept - 1)) > 0) {
        seen[kept += (size_t)got] = '\0';
        if (strstr(seen, text))
            return clock_seconds() - start;
        const size_t tail = MIN(kept, 64);
        memmove(seen, seen + kept - tail, tail);
        kept = tail;
    }
    fprintf(stderr, "bench: '%s' never appeared\n", text);
    exit(1);
}

/* Keeps reading, as a terminal would. */
static void watch(Viewer viewer, double seconds)
{
    char ignored[1 << 16];
    for (const double end = clock_seconds() + seconds; clock_seconds() < end;)
        if (poll(&(struct pollfd){viewer.terminal, POLLIN, 0}, 1, 5) > 0 &&
            read(viewer.terminal, ignored, sizeof ignored) <= 0)
            return;
}

static Viewer open_viewer(const char *spec, const char *algorithm, const char *rival)
{
    const char *cavity = getenv("CAVITY");
    Viewer viewer = {posix_openpt(O_RDWR), 0};
    if (!cavity || viewer.terminal < 0 || grantpt(viewer.terminal) != 0 ||
        unlockpt(viewer.terminal) != 0) {
        fputs("bench: needs CAVITY and a pseudo-terminal\n", stderr);
        exit(1);
    }
    viewer.child = fork();
    if (viewer.child == 0) {
        setsid();
        const int side = open(ptsname(viewer.terminal), O_RDWR);
        ioctl(side, TIOCSWINSZ, &(struct winsize){.ws_row = 50, .ws_col = 200});
        dup2(side, STDIN_FILENO);
        dup2(side, STDOUT_FILENO);
        setenv("TERM", "xterm-256color", 1);
        setenv("LC_ALL", "C.UTF-8", 1);
        execl(cavity, cavity, spec, "-a", algorithm, rival ? "--vs" : NULL, rival, (char *)NULL);
        _exit(127);
    }
    press(viewer, "", "quit");
    return viewer;
}

static void close_viewer(Viewer viewer)
{
    alarm(0);
    kill(viewer.child, SIGKILL);
    waitpid(viewer.child, NULL, 0);
    close(viewer.terminal);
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
        const Viewer viewer = open_viewer(runs[k][0], runs[k][1], runs[k][2]);
        double seconds[PRESSES];
        if (runs[k][2]) /* all four panels of the race, with a history being replayed */
            press(viewer, ":level step\n:goto 3000\n", "paused");
        press(viewer, runs[k][2] ? ":select x1\n:speed full\np" : ":speed full\np", "playing");
        for (int n = 0; n < PRESSES; n++) {
            watch(viewer, 0.1);
            seconds[n] = n % 2 ? press(viewer, "x", "quit") : press(viewer, "?", "closes");
        }
        print_times(phrase("key to frame, playing %s%s on %s", runs[k][1],
                           runs[k][2] ? " in a race" : "", runs[k][0])
                        .text,
                    seconds, PRESSES);
        close_viewer(viewer);
    }
}

void bench_play(void)
{
    enum { ROUNDS = 5 };
    const char *const spec = "ksat:k=3,n=5000,alpha=4.2";
    Problem *problem = bench_problem(spec);
    double ratios[ROUNDS];
    for (int round = 0; round < ROUNDS; round++) {
        const Viewer viewer = open_viewer(spec, "bsp", NULL);
        Run *run = bench_run(problem, "bsp", NULL);
        ratios[round] = time_to_verdict(run) / press(viewer, ":speed full\np", "frozen.");
        clockid_t clock;
        struct timespec before;
        struct timespec after;
        watch(viewer, 0.2);
        if (round == 0 && clock_getcpuclockid(viewer.child, &clock) == 0 &&
            clock_gettime(clock, &before) == 0) {
            watch(viewer, 2);
            clock_gettime(clock, &after);
            printf("paused for 2 s: %.3f ms of processor time\n",
                   1e3 * (double)(after.tv_sec - before.tv_sec) +
                       1e-6 * (double)(after.tv_nsec - before.tv_nsec));
        }
        run_free(run);
        close_viewer(viewer);
    }
    printf("playing BSP at full speed: %.0f%% of the speed of solving\n",
           100 * median(ratios, ROUNDS));
    problem_free(problem);
}
