/* A product of many probabilities that cannot underflow, however high a variable's degree. */
#ifndef INFERENCE_MESSAGES_PRODUCT_H
#define INFERENCE_MESSAGES_PRODUCT_H

#include <math.h>

#include "base/common.h"

/* Every factor is raised to at least this. Dividing a certain warning (1 − η = 0) out of a product
 * then never gives 0/0, and rounding cannot invent a contradiction. */
#define MESSAGE_FLOOR 1e-15

#define PRODUCT_UNIT 0x1p-400 /* a power of two, so rescaling is exact */

/* mantissa × PRODUCT_UNIT^depth */
typedef struct {
    double mantissa;
    int64_t depth;
} Product;

#define PRODUCT_ONE ((Product){1, 0})

static inline double floored(double factor)
{
    return larger(factor, MESSAGE_FLOOR);
}

static inline void product_multiply(Product *product, double factor)
{
    product->mantissa *= factor;
    if (__builtin_expect(product->mantissa < PRODUCT_UNIT, 0)) {
        product->mantissa /= PRODUCT_UNIT;
        product->depth++;
    }
}

/* The product over PRODUCT_UNIT^depth, for a depth no greater than its own. */
static inline double product_scaled(Product product, int64_t depth)
{
    if (product.depth == depth)
        return product.mantissa;
    return product.depth == depth + 1 ? product.mantissa * PRODUCT_UNIT : 0;
}

static inline double product_log(Product product)
{
    return log(product.mantissa) + (double)product.depth * log(PRODUCT_UNIT);
}

#endif
