/* The figures by which a planner judges a schedule. */
#pragma once

#include "schedule.h"

/* What holds the makespan up. */
typedef enum {
    TANDEM_PACE_NONE, /* there is nothing to wait for */
    TANDEM_PACE_MACHINES,
    TANDEM_PACE_VEHICLES,
    TANDEM_PACE_ORDER,    /* one order, long or released late, would take as long alone */
    TANDEM_PACE_RELEASES, /* machines and vehicles both wait for orders to be released */
} TandemPace;

/* Shares run from 0 to 1. */
typedef struct {
    double gap;         /* the share of the makespan that lies above the lower bound */
    double fill;        /* of the capacity of all trips */
    double machine_use; /* of the time until the makespan */
    double vehicle_use;
    TandemDecimal dock_wait;    /* from an order's end to its departure, on average */
    TandemDecimal machines_end; /* when the last order is made */
    guint n_late;
    TandemPace pace;
    guint pace_order; /* for TANDEM_PACE_ORDER */
} TandemFigures;

/* Takes linear time. */
TandemFigures tandem_schedule_figures(const TandemSchedule *schedule);
