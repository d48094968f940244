#pragma once
#include <stdio.h>
#include <stdlib.h>
#define P(name, d)                                                                                           \
    ({                                                                                                       \
        static double v_;                                                                                    \
        static int s_;                                                                                       \
        if (!s_) {                                                                                           \
            const char *e_ = getenv(#name);                                                                  \
            v_ = e_ ? atof(e_) : (d);                                                                        \
            s_ = 1;                                                                                          \
        }                                                                                                    \
        v_;                                                                                                  \
    })
#define TRACE(w, ...)                                                                                        \
    do {                                                                                                     \
        if (P(TRACE, 0)) {                                                                                   \
            fprintf(stderr, "%7.1f/%6.1f [%ld,%ld] %s: ", (w)->effort.ticks / 1e6,                           \
                    (g_get_monotonic_time() % 100000000) / 1e3, (w)->known.lower, tandem_worker_upper(w),    \
                    __func__);                                                                               \
            fprintf(stderr, __VA_ARGS__);                                                                    \
            fputc('\n', stderr);                                                                             \
        }                                                                                                    \
    } while (0)
