#include "base/team.h"

#include <pthread.h>
#include <sched.h>
#include <stdatomic.h>
#include <unistd.h>

struct Team {
    void (*work)(TeamJob *job, Member member);
    TeamJob *job;
    atomic_uint size; /* 0 until it is known how many threads could be started */
    atomic_uint next_rank;
    atomic_uint arrived, meetings;
};

/* Spins, since barriers come microseconds apart and sleeping would take longer. After a long wait
 * it yields, in case another thread needs this core. */
static void wait_while(const atomic_uint *counter, unsigned value)
{
    for (unsigned spins = 0; atomic_load(counter) == value; spins++)
        if (spins > 20000)
            sched_yield();
}

void team_meet(Member member)
{
    if (member.size == 1)
        return;
    Team *const team = member.team;
    const unsigned meeting = atomic_load(&team->meetings);
    if (atomic_fetch_add(&team->arrived, 1) + 1 < member.size) {
        wait_while(&team->meetings, meeting);
        return;
    }
    atomic_store(&team->arrived, 0);
    atomic_store(&team->meetings, meeting + 1);
}

static void *join_team(void *argument)
{
    Team *const team = argument;
    wait_while(&team->size, 0);
    team->work(team->job,
               (Member){team, atomic_fetch_add(&team->next_rank, 1), atomic_load(&team->size)});
    return NULL;
}

void team_run(uint32_t size, void (*work)(TeamJob *job, Member member), TeamJob *job)
{
    Team team = {.work = work, .job = job, .next_rank = 1};
    pthread_t helpers[MAX_THREADS];
    uint32_t started = 0;
    while (started + 1 < MIN(size, MAX_THREADS) &&
           pthread_create(&helpers[started], NULL, join_team, &team) == 0)
        started++;
    atomic_store(&team.size, started + 1);
    work(job, (Member){&team, 0, started + 1});
    while (started > 0)
        pthread_join(helpers[--started], NULL);
}

uint32_t core_count(void)
{
    long count = sysconf(_SC_NPROCESSORS_ONLN);
#ifdef __linux__
    cpu_set_t granted; /* on a cluster or in a container, fewer than the machine has */
    if (sched_getaffinity(0, sizeof granted, &granted) == 0)
        count = CPU_COUNT(&granted);
#endif
    return (uint32_t)CLAMP(count, 1, MAX_THREADS);
}
