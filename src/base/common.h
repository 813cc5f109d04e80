/* Small things that every file may use. */
#ifndef BASE_COMMON_H
#define BASE_COMMON_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#define LENGTH(array) (sizeof(array) / sizeof((array)[0]))
#define MIN(a, b) ((a) < (b) ? (a) : (b))
#define MAX(a, b) ((a) > (b) ? (a) : (b))
#define CLAMP(x, low, high) MAX(low, MIN(x, high))

#define ALWAYS_INLINE inline __attribute__((always_inline))
#define UNROLLED _Pragma("GCC unroll 8") /* before a short loop of known length */
#define PRINTF_LIKE(format_index, first) __attribute__((format(printf, format_index, first)))

/* Unlike fmax and fmin, these are one instruction each. */
static inline double larger(double a, double b)
{
    return a > b ? a : b;
}

static inline double smaller(double a, double b)
{
    return a < b ? a : b;
}

/* Rounds a number far below TINY_MESSAGE to 0: denormal numbers are a hundred times slower. */
#define TINY_MESSAGE 1e-30
static inline double flush_tiny(double message)
{
    return (message + TINY_MESSAGE) - TINY_MESSAGE;
}

/* part / whole, or 0 when the whole is not positive. */
static inline double share(double part, double whole)
{
    return whole > 0 ? part / whole : 0;
}

/* Turns a number that rounds to zero into 0, so that it does not print as "-0.00". */
static inline double tidy_zero(double x, int decimals)
{
    double half_unit = 0.5;
    while (decimals-- > 0)
        half_unit /= 10;
    return x > -half_unit && x < half_unit ? 0 : x;
}

static inline const char *plural(uint64_t count)
{
    return count == 1 ? "" : "s";
}

#endif
