/* A replacement for pow that rounds the same way on every machine, which pow need not do. */
#ifndef BASE_POWER_H
#define BASE_POWER_H

#include <string.h>

#include "base/common.h"

/* For a base from 2^−1000 to 1 and an exponent from 0 to 1, to about eight digits. */
static inline double power(double base, double exponent)
{
    const double ln2 = 0.6931471805599453;
    int64_t bits = 0;
    memcpy(&bits, &base, sizeof bits);
    /* base × 2^halvings lies between 1/√2 and √2. */
    const int64_t halvings = (0x3FF6A09E667F3BCD - bits) >> 52;
    bits += halvings << 52;
    memcpy(&base, &bits, sizeof base);

    const double z = (base - 1) / (base + 1); /* ln base = 2 artanh z */
    const double zz = z * z;
    const double ln =
        2 * z * (1 + zz * (1.0 / 3 + zz * (1.0 / 5 + zz * (1.0 / 7 + zz * (1.0 / 9)))));
    const double y = exponent * (ln - (double)halvings * ln2);

    const int64_t whole = (int64_t)(0.5 - y * (1 / ln2)); /* e^y = 2^−whole × e^r */
    const double r = y + (double)whole * ln2;
    const double rr = r * r;
    double result = 1 + r + rr * (1.0 / 2 + r * (1.0 / 6)) +
                    rr * rr * (1.0 / 24 + r * (1.0 / 120) + rr * (1.0 / 720 + r * (1.0 / 5040)));
    memcpy(&bits, &result, sizeof bits);
    bits -= whole << 52;
    memcpy(&result, &bits, sizeof result);
    return result;
}

#endif
