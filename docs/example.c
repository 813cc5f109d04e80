/* Steps BSP on a random formula, and prints the complexity as it falls.
 *     cc example.c $(pkg-config --cflags --libs cavity) */
#include <cavity/cavity.h>
#include <stdio.h>

int main(void)
{
    cavity_error error;
    cavity_problem *problem = cavity_open("ksat:k=3,n=2000,alpha=4.1", 0, &error);
    cavity_run *run = problem ? cavity_start(problem, "bsp:r=0.5", 1, &error) : NULL;
    if (!run) {
        fprintf(stderr, "%s\n", error.message);
        cavity_close(problem);
        return 1;
    }

    for (long step = 1; cavity_step(run); step++)
        if (step % 1000 == 0)
            printf("step %5ld  sigma %.2f\n", step, cavity_sigma(run));

    int32_t value = 0;
    if (cavity_answer(run) == CAVITY_SAT && cavity_value(run, 0, &value))
        printf("solved, with x1 %s\n", value ? "true" : "false");
    else
        puts("no solution was found");

    cavity_stop(run);
    cavity_close(problem);
    return 0;
}
