/* All that a Boolean variable hears from its clauses comes down to two numbers: π+ and π−, the
 * products of 1 − η over the clauses that hold it plain and negated. Everything it believes and
 * says follows from them. */
#ifndef INFERENCE_MESSAGES_FIELD_H
#define INFERENCE_MESSAGES_FIELD_H

#include "inference/messages/messages.h"
#include "inference/messages/product.h"

/* Index 1 is for the clauses that hold the variable plain, and index 0 for those that hold it
 * negated. */
typedef struct {
    double pi[2];   /* over PRODUCT_UNIT^depth, since only their ratio matters */
    double push[2]; /* 1 − ρπ: under SP, the probability of some warning towards this value */
    int64_t depth;
} Field;

static inline Field field_of(Product negated, Product plain, double rho)
{
    const int64_t depth = MIN(negated.depth, plain.depth);
    return (Field){
        .pi = {product_scaled(negated, depth), product_scaled(plain, depth)},
        .push = {1 - rho * product_scaled(negated, 0), 1 - rho * product_scaled(plain, 0)},
        .depth = depth,
    };
}

/* Z = π+ + π− − ρ π+ π−, the probability that the warnings do not contradict each other. */
static inline double field_z(const Field *field)
{
    return field->pi[0] * field->push[1] + field->pi[1];
}

/* w+ = (1 − ρπ+) π− / Z: the chance that some clause warns the variable towards x, and none towards
 * the other value. */
static inline double field_w(const Field *field, Value x)
{
    return field->push[x] * field->pi[!x] / field_z(field);
}

/* m for a clause that x satisfies. Its own factor in π is 1 − η, so πS = π / (1 − η). The fraction
 * is multiplied through by 1 − η, to divide only once. */
static inline double field_m(const Field *field, Value x, double one_minus_eta)
{
    const double against = field->pi[x] * field->push[!x];
    return against / (against + field->pi[!x] * one_minus_eta);
}

/* P(true) = π− / (π+ + π−), under BP and SP alike. */
static inline void field_publish(const Field *field, Beliefs beliefs, Variable v)
{
    for (Value x = 0; x < 2; x++) {
        beliefs.frozen[literal_of(v, x)] = field_w(field, x);
        beliefs.marginal[literal_of(v, x)] = field->pi[!x] / (field->pi[0] + field->pi[1]);
    }
}

#endif
