/* A seeded generator (SplitMix64) that gives the same numbers on every system. */
#pragma once

#include <glib.h>

typedef struct {
    guint64 state;
} TandemRandom;

static inline guint64 tandem_random_next(TandemRandom *random)
{
    guint64 bits = random->state += G_GUINT64_CONSTANT(0x9e3779b97f4a7c15);
    bits = (bits ^ (bits >> 30)) * G_GUINT64_CONSTANT(0xbf58476d1ce4e5b9);
    bits = (bits ^ (bits >> 27)) * G_GUINT64_CONSTANT(0x94d049bb133111eb);
    return bits ^ (bits >> 31);
}

/* Generators of one seed and different streams are unrelated. */
static inline TandemRandom tandem_random_new(guint64 seed, guint stream)
{
    TandemRandom random = {seed};
    random.state = tandem_random_next(&random) + stream;
    random.state = tandem_random_next(&random);
    return random;
}

/* 0 … count - 1 */
static inline guint tandem_random_below(TandemRandom *random, guint count)
{
    return (guint)(((tandem_random_next(random) >> 32) * count) >> 32);
}

/* At least 0 and below 1. */
static inline double tandem_random_unit(TandemRandom *random)
{
    return (double)(tandem_random_next(random) >> 11) * 0x1p-53;
}

static inline void tandem_random_shuffle(TandemRandom *random, guint *items, guint count)
{
    for (; count > 1; count--) {
        guint other = tandem_random_below(random, count);
        guint item = items[other];
        items[other] = items[count - 1];
        items[count - 1] = item;
    }
}
