#include "inference/fast/ksat_waves.h"

#include "base/team.h"

/* The least number in a sweep. With fewer, a sweep would behave like a parallel update. */
#define WAVES 20
#define THREADED_VARIABLES 200000

void waves_create(Waves *waves, const KsatArrays *arrays, const Machine *machine, Pool *pool)
{
    const size_t words = CLAMP(arrays->clause_words / WAVES, 1, MAX_WAVE_WORDS);
    *waves =
        (Waves){arrays, machine, words, POOL_SCRATCH(pool, Update, words * (WORD_BITS / LANES))};
}

/* Some waves, for a team to work through. */
struct TeamJob {
    const Waves *self;
    Word *due;
    size_t first_word, end_word;
    struct {
        _Alignas(64) uint32_t count;
        double largest;
    } by_rank[MAX_THREADS];
};

static ALWAYS_INLINE void apply_all(double *pi, const Literal *literal_at, const Update *update,
                                    const Update *end, size_t k)
{
    for (; update < end; update++)
        for (size_t lane = 0, count = update->count; lane < count; lane++) {
            const Literal *const literals = literal_at + update->clause[lane] * k;
            UNROLLED
            for (size_t j = 0; j < k; j++)
                pi[literals[j]] *= update->factor[j][lane];
        }
}

/* Each thread applies the factors for its own range of literals. It picks them out first, without a
 * branch, since the processor could not predict which thread a literal belongs to. */
static ALWAYS_INLINE void apply_share(double *pi, const Literal *literal_at, const Update *update,
                                      const Update *end, size_t k, Span mine)
{
    enum { BATCH = 32 * LANES * KSAT_MAX_K };
    while (update < end) {
        Literal literals[BATCH];
        double factors[BATCH];
        size_t count = 0;
        for (const Update *const stop = update + MIN(end - update, 32); update < stop; update++)
            for (size_t lane = 0; lane < update->count; lane++) {
                UNROLLED
                for (size_t j = 0; j < k; j++) {
                    literals[count] = literal_at[update->clause[lane] * k + j];
                    factors[count] = update->factor[j][lane];
                    count += literals[count] - mine.first < mine.end - mine.first;
                }
            }
        for (size_t n = 0; n < count; n++)
            pi[literals[n]] *= factors[n];
    }
}

static void apply_updates(const Waves *self, Member member, const Update *updates, uint32_t count)
{
    const uint32_t k = self->arrays->problem->common_arity;
    const size_t literals = slot_count(self->arrays->problem);
    double *const pi = self->arrays->pi;
    const Literal *const literal_at = self->arrays->problem->literal_at;
    if (member.size > 1)
        apply_share(pi, literal_at, updates, updates + count, k,
                    (Span){(Literal)share_start(member, member.rank, literals),
                           (Literal)share_start(member, member.rank + 1, literals)});
    else if (k == 3)
        apply_all(pi, literal_at, updates, updates + count, 3);
    else if (k == 4)
        apply_all(pi, literal_at, updates, updates + count, 4);
    else
        apply_all(pi, literal_at, updates, updates + count, 5);
}

static void work_through_waves(TeamJob *job, Member member)
{
    const Waves *const self = job->self;
    const KsatLoops *const loops = ksat_loops(self->machine);
    double largest = 0;
    for (size_t wave = job->first_word; wave < job->end_word; wave += self->wave_words) {
        const size_t words = MIN(self->wave_words, job->end_word - wave);
        const size_t first = share_start(member, member.rank, words);
        const size_t end = share_start(member, member.rank + 1, words);
        largest =
            larger(largest, loops->update_clauses(self->arrays, job->due, wave + first, wave + end,
                                                  self->updates + first * (WORD_BITS / LANES),
                                                  &job->by_rank[member.rank].count));

        team_meet(member);
        for (uint32_t rank = 0; rank < member.size; rank++)
            apply_updates(self, member,
                          self->updates + share_start(member, rank, words) * (WORD_BITS / LANES),
                          job->by_rank[rank].count);
        team_meet(member);
    }
    job->by_rank[member.rank].largest = largest;
}

/* Threads pay only on a large formula with most of its clauses due. Otherwise they spend their time
 * waiting at barriers, and passing products from one core's cache to the other's. */
static uint32_t team_size(const Waves *self, const Word *due)
{
    enum { STRIDE = 64 };
    if (self->machine->threads > 0)
        return self->machine->threads;
    if (self->arrays->problem->variable_count < THREADED_VARIABLES)
        return 1;
    size_t sampled = 0;
    for (size_t w = 0; w < self->arrays->clause_words; w += STRIDE)
        sampled += (size_t)__builtin_popcountll(due[w]);
    return 2 * sampled * STRIDE > self->arrays->problem->constraint_count ? MIN(core_count(), 8)
                                                                          : 1;
}

double waves_update(const Waves *self, Word *due)
{
    const size_t stretch = 32 * self->wave_words; /* words between two polls */
    const uint32_t threads = team_size(self, due);
    double largest = 0;
    for (size_t first = 0; first < self->arrays->clause_words; first += stretch) {
        TeamJob job = {.self = self,
                       .due = due,
                       .first_word = first,
                       .end_word = MIN(first + stretch, self->arrays->clause_words)};
        team_run(threads, work_through_waves, &job);
        for (uint32_t rank = 0; rank < MIN(threads, MAX_THREADS); rank++)
            largest = larger(largest, job.by_rank[rank].largest);
        if (first > 0)
            machine_poll(self->machine);
    }
    return largest;
}
