/* A few threads that do one job together, in lock step. */
#ifndef BASE_TEAM_H
#define BASE_TEAM_H

#include "base/machine.h"

typedef struct Team Team;
typedef struct TeamJob TeamJob; /* the caller defines it */

typedef struct {
    Team *team;
    uint32_t rank, size;
} Member;

/* Runs `work` on up to `size` threads, the caller's among them, and returns when all are done. */
void team_run(uint32_t size, void (*work)(TeamJob *job, Member member), TeamJob *job);
/* A barrier: waits until every member has come this far. */
void team_meet(Member member);

/* The number of cores that this process may use. */
uint32_t core_count(void);

/* Splits `count` items evenly among the team, and returns the first item of thread `rank`. Its
 * share ends where that of `rank` + 1 starts. */
static inline size_t share_start(Member member, uint32_t rank, size_t count)
{
    return count * rank / member.size;
}

#endif
