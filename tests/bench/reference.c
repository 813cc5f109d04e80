#include "reference.h"

#include <gsl/gsl_rng.h>
#include <gsl/gsl_sort_double.h>
#include <math.h>
#include <stdlib.h>

#include "problem/check.h"

enum { MAX_K = 64, MAX_SWEEPS = 1000, WALK_PER_VARIABLE = 10000 };

struct Reference {
    const Problem *problem;
    gsl_rng *rng;
    double *eta, *pi, *score;
    Value *value;
    uint32_t *true_count, free_count;
    size_t *best;
};

static void *zeroed(size_t count, size_t size)
{
    void *memory = calloc(count + 1, size);
    if (!memory)
        abort();
    return memory;
}

static double one_minus_eta(double eta)
{
    return eta < 1 - 1e-15 ? 1 - eta : 1e-15;
}

static bool is_open(const Reference *self, Edge e)
{
    return self->value[variable_at(self->problem, e)] == NO_VALUE;
}

static void rebuild_products(Reference *self)
{
    const Problem *problem = self->problem;
    for (size_t k = 0; k < slot_count(problem); k++)
        self->pi[k] = 1;
    for (Constraint c = 0; c < problem->constraint_count; c++)
        FOR_EDGES (e, problem, c) {
            if (self->true_count[c] > 0 || !is_open(self, e))
                self->eta[e] = 0;
            self->pi[problem->literal_at[e]] *= one_minus_eta(self->eta[e]);
        }
}

static double cavity_message(const Reference *self, Edge e)
{
    const Literal literal = self->problem->literal_at[e];
    const double same = self->pi[literal] / one_minus_eta(self->eta[e]);
    const double opposite = self->pi[literal ^ 1];
    return opposite < 1 ? same * (1 - opposite) / (same + opposite - same * opposite) : 0;
}

double reference_sweep(Reference *self)
{
    const Problem *problem = self->problem;
    double largest = 0;
    for (Constraint c = 0; c < problem->constraint_count; c++) {
        if (self->true_count[c] > 0)
            continue;
        Edge edges[MAX_K];
        double m[MAX_K];
        int count = 0;
        FOR_EDGES (e, problem, c)
            if (is_open(self, e)) {
                edges[count] = e;
                m[count++] = cavity_message(self, e);
            }
        for (int i = 0; i < count; i++) {
            double eta = 1;
            for (int j = 0; j < count; j++)
                eta *= j == i ? 1 : m[j];
            largest = larger(largest, fabs(eta - self->eta[edges[i]]));
            self->pi[problem->literal_at[edges[i]]] *=
                one_minus_eta(eta) / one_minus_eta(self->eta[edges[i]]);
            self->eta[edges[i]] = eta;
        }
    }
    return largest;
}

double reference_sigma(const Reference *self)
{
    const Problem *problem = self->problem;
    double sigma = 0;
    for (Variable v = 0; v < problem->variable_count; v++) {
        const double *pi = self->pi + literal_of(v, false);
        sigma += log(pi[0] + pi[1] - pi[0] * pi[1]);
    }
    for (Constraint c = 0; c < problem->constraint_count; c++) {
        if (self->true_count[c] > 0)
            continue;
        double violated = 1;
        double edges = 1;
        FOR_EDGES (e, problem, c)
            if (is_open(self, e)) {
                const double m = cavity_message(self, e);
                violated *= m;
                edges *= one_minus_eta(m * self->eta[e]);
            }
        sigma += log(one_minus_eta(violated) / edges);
    }
    return sigma;
}

static void set_value(Reference *self, Variable v, Value x)
{
    FOR_INCIDENCES (at, self->problem, v) {
        const Value wanted = satisfying(self->problem, at->edge);
        self->true_count[at->constraint] += (x == wanted) - (self->value[v] == wanted);
    }
    self->free_count += (x == NO_VALUE) - (self->value[v] == NO_VALUE);
    self->value[v] = x;
}

/* Fixes what v's clauses now imply. False on a contradiction. */
static bool propagate(Reference *self, Variable v)
{
    FOR_INCIDENCES (at, self->problem, v) {
        if (self->true_count[at->constraint] > 0)
            continue;
        int open = 0;
        Edge last = 0;
        FOR_EDGES (e, self->problem, at->constraint)
            if (is_open(self, e)) {
                open++;
                last = e;
            }
        if (open == 1)
            set_value(self, variable_at(self->problem, last), satisfying(self->problem, last));
        if (open == 0 || (open == 1 && !propagate(self, variable_at(self->problem, last))))
            return false;
    }
    return true;
}

static double weight(const double pi[2], Value x)
{
    return (1 - pi[x]) * pi[!x] / (pi[0] + pi[1] - pi[0] * pi[1]);
}

static double doubt(const Reference *self, Variable v)
{
    double pi[2] = {1, 1};
    FOR_INCIDENCES (at, self->problem, v) {
        const Value side = satisfying(self->problem, at->edge);
        if (self->true_count[at->constraint] > (self->value[v] == side ? 1U : 0U))
            continue;
        double eta = 1;
        FOR_EDGES (e, self->problem, at->constraint)
            if (is_open(self, e))
                eta *= cavity_message(self, e);
        pi[side] *= one_minus_eta(eta);
    }
    return weight(pi, !self->value[v]);
}

static bool move(Reference *self, bool release, size_t batch)
{
    const uint32_t n = self->problem->variable_count;
    for (Variable v = 0; v < n; v++) {
        const double *pi = self->pi + literal_of(v, false);
        if ((self->value[v] != NO_VALUE) != release)
            self->score[v] = -1;
        else
            self->score[v] = release ? doubt(self, v) : 1 - smaller(weight(pi, 0), weight(pi, 1));
    }
    batch = MIN(batch, release ? n - self->free_count : self->free_count);
    gsl_sort_largest_index(self->best, batch, self->score, 1, n);
    for (size_t k = 0; k < batch; k++) {
        const Variable v = (Variable)self->best[k];
        const double *pi = self->pi + literal_of(v, false);
        if (release)
            set_value(self, v, NO_VALUE);
        else if (self->value[v] == NO_VALUE)
            set_value(self, v, weight(pi, true) > weight(pi, false));
        if (!propagate(self, v))
            return false;
    }
    return true;
}

static uint32_t break_count(const Reference *self, Variable v)
{
    uint32_t count = 0;
    FOR_INCIDENCES (at, self->problem, v)
        count += self->true_count[at->constraint] == 1 &&
                 self->value[v] == satisfying(self->problem, at->edge);
    return count;
}

/* self->score[v] is 1 for the variables that may flip. */
static Variable walksat_choice(Reference *self, Constraint c)
{
    Variable open[MAX_K] = {0};
    uint32_t count = 0;
    FOR_EDGES (e, self->problem, c)
        if (self->score[variable_at(self->problem, e)] > 0)
            open[count++] = variable_at(self->problem, e);
    const uint32_t first = (uint32_t)gsl_rng_uniform_int(self->rng, count);
    Variable best = open[first];
    uint32_t fewest = UINT32_MAX;
    for (uint32_t k = 0; k < count; k++) {
        const uint32_t breaks = break_count(self, open[(first + k) % count]);
        if (breaks < fewest) {
            fewest = breaks;
            best = open[(first + k) % count];
        }
    }
    return fewest > 0 && gsl_rng_uniform(self->rng) < 0.5 ? open[first] : best;
}

static bool walksat(Reference *self)
{
    const Problem *problem = self->problem;
    uint64_t flips = (uint64_t)WALK_PER_VARIABLE * self->free_count;
    for (Variable v = 0; v < problem->variable_count; v++) {
        self->score[v] = self->value[v] == NO_VALUE;
        if (self->score[v] > 0)
            set_value(self, v, (Value)gsl_rng_uniform_int(self->rng, 2));
    }
    /* Clauses stay listed until they are drawn and found satisfied. */
    Constraint *list = zeroed(problem->constraint_count, sizeof *list);
    bool *is_listed = zeroed(problem->constraint_count, sizeof *is_listed);
    uint32_t listed = 0;
    for (Constraint c = 0; c < problem->constraint_count; c++)
        is_listed[list[listed++] = c] = true;
    while (listed > 0 && flips > 0) {
        const size_t k = gsl_rng_uniform_int(self->rng, listed);
        if (self->true_count[list[k]] > 0) {
            is_listed[list[k]] = false;
            list[k] = list[--listed];
            continue;
        }
        const Variable v = walksat_choice(self, list[k]);
        set_value(self, v, !self->value[v]);
        flips--;
        FOR_INCIDENCES (at, problem, v)
            if (self->true_count[at->constraint] == 0 && !is_listed[at->constraint])
                is_listed[list[listed++] = at->constraint] = true;
    }
    free(list);
    free(is_listed);
    return check_solution(problem, self->value);
}

static bool is_trivial(const Reference *self)
{
    for (Edge e = 0; e < self->problem->edge_count; e++)
        if (self->eta[e] > 0.01)
            return false;
    return true;
}

ReferenceResult reference_solve(Reference *self, double r, double f, double eps)
{
    const uint32_t n = self->problem->variable_count;
    ReferenceResult result = {0};
    for (;; result.moves++) {
        int sweeps = 1;
        while (reference_sweep(self) > eps && sweeps < MAX_SWEEPS)
            sweeps++;
        result.sweeps += sweeps;
        if (sweeps == MAX_SWEEPS)
            return result;
        if (is_trivial(self))
            break;
        result.residual_sigma = reference_sigma(self);
        result.residual_free = self->free_count;
        if (result.moves == 0)
            result.first_sigma = result.residual_sigma;
        const bool release = gsl_rng_uniform(self->rng) >= 1 / (1 + r) && self->free_count < n;
        if (!move(self, release, (size_t)larger(1, f * n)))
            return result;
        rebuild_products(self);
    }
    result.solved = walksat(self);
    return result;
}

Reference *reference_create(const Problem *problem, uint32_t seed)
{
    const uint32_t n = problem->variable_count;
    Reference *self = zeroed(1, sizeof *self);
    *self = (Reference){
        .problem = problem,
        .rng = gsl_rng_alloc(gsl_rng_taus2),
        .eta = zeroed(problem->edge_count, sizeof(double)),
        .pi = zeroed(slot_count(problem), sizeof(double)),
        .score = zeroed(n, sizeof(double)),
        .value = zeroed(n, sizeof(Value)),
        .true_count = zeroed(problem->constraint_count, sizeof(uint32_t)),
        .free_count = n,
        .best = zeroed(n, sizeof(size_t)),
    };
    gsl_rng_set(self->rng, seed);
    for (Variable v = 0; v < n; v++)
        self->value[v] = NO_VALUE;
    for (Edge e = 0; e < problem->edge_count; e++)
        self->eta[e] = gsl_rng_uniform(self->rng);
    rebuild_products(self);
    return self;
}

void reference_free(Reference *self)
{
    gsl_rng_free(self->rng);
    free(self->eta);
    free(self->pi);
    free(self->score);
    free(self->value);
    free(self->true_count);
    free(self->best);
    free(self);
}
