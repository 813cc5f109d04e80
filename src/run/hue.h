/* Each algorithm has one colour, on every screen and in every figure. */
#ifndef RUN_HUE_H
#define RUN_HUE_H

typedef enum {
    HUE_BLUE,
    HUE_ORANGE,
    HUE_GREEN,
    HUE_PINK,
    HUE_OCHRE,
    HUE_TEAL,
    HUE_VIOLET,
    HUE_BROWN,
    HUE_COUNT
} Hue;

/* Picks the hue for one of several things shown together: `wanted`, unless its bit is set in
 * `taken`. A substitute is sought from green on, so that a second BSP does not get SID's orange. */
static inline Hue take_hue(unsigned *taken, Hue wanted)
{
    Hue hue = wanted;
    *taken %= (1U << HUE_COUNT) - 1; /* when all are used, all are free again */
    for (unsigned k = HUE_GREEN; *taken >> hue & 1; k++)
        hue = (Hue)(k % HUE_COUNT);
    *taken |= 1U << hue;
    return hue;
}

#endif
