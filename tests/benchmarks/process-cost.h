/* What a whole process costs. It inherits the peak memory of the one that starts it, so keep that small. */
#pragma once

#define RUNS 5

typedef struct {
    double seconds, megabytes;
} Cost;

/* The fastest of RUNS runs, each of which must end with this exit status. Their output is dropped. */
Cost measure_process(const char *const *argv, int exit_status);
