/* libtandem: plans what runs on which machine and what travels together.
 *
 * Build a scenario or read one from a plan file, hand it to a solver, and read the schedule.
 * Machines, vehicles, customers, orders and trips are numbered from 0. Text is UTF-8 and is copied;
 * text that a getter returns belongs to the object. A function that takes a GError reports bad input
 * there and returns NULL or FALSE. An index out of range is the caller's bug. The caller owns what
 * new, copy, read and run return, and borrows what a getter returns. Later releases may add values to
 * every enumeration.
 *
 * SPDX-License-Identifier: MIT */
#pragma once

#include <glib.h>

G_BEGIN_DECLS

#define TANDEM_API __attribute__((visibility("default")))

/* The library's version, such as "1.0.0". */
TANDEM_API const char *tandem_get_version(void);

/* Numbers */

/* An exact time or size, counted in millionths: 12.5 is 12500000. Times are in the scenario's unit. */
typedef gint64 TandemDecimal;

#define TANDEM_DECIMAL_ONE G_GINT64_CONSTANT(1000000)

/* The due time of an order that has none. */
#define TANDEM_NO_DUE G_MAXINT64

/* The shortest exact spelling, with a point in every locale. Free it with g_free(). */
TANDEM_API char *tandem_decimal_to_string(TandemDecimal value);

/* Errors */

#define TANDEM_ERROR (tandem_error_quark())
TANDEM_API GQuark tandem_error_quark(void);

typedef enum {
    TANDEM_ERROR_INVALID,    /* the input is malformed or contradicts itself */
    TANDEM_ERROR_LIMIT,      /* the input is larger than Tandem accepts */
    TANDEM_ERROR_VERSION,    /* the file comes from a newer release */
    TANDEM_ERROR_FILE,       /* a file cannot be read or written */
    TANDEM_ERROR_INFEASIBLE, /* a schedule breaks a rule */
    TANDEM_ERROR_UNSOLVABLE, /* the scenario has no schedule, or none by the chosen method */
    TANDEM_ERROR_CANCELLED,  /* work was stopped without a result; the solver always has one */
} TandemError;

/* Scenarios
 *
 * A scenario can be changed until it is solved or added to a plan. That validates and seals it;
 * a sealed scenario can be shared between threads. To vary one, change a copy. */

typedef struct TandemScenario TandemScenario;

typedef enum {
    TANDEM_TIME_UNIT_SECOND,
    TANDEM_TIME_UNIT_MINUTE,
    TANDEM_TIME_UNIT_HOUR,
    TANDEM_TIME_UNIT_DAY,
} TandemTimeUnit;

/* An empty scenario that counts in minutes. */
TANDEM_API TandemScenario *tandem_scenario_new(const char *name);
TANDEM_API TandemScenario *tandem_scenario_copy(const TandemScenario *scenario);
TANDEM_API TandemScenario *tandem_scenario_ref(TandemScenario *scenario);
TANDEM_API void tandem_scenario_unref(TandemScenario *scenario);

/* Names the unit; numbers stay as they are. */
TANDEM_API void tandem_scenario_set_time_unit(TandemScenario *scenario, TandemTimeUnit unit);

/* Each returns the index of what it added. A new order goes to customer 0. */
TANDEM_API guint tandem_scenario_add_machine(TandemScenario *scenario, const char *name);
TANDEM_API guint tandem_scenario_add_vehicle(TandemScenario *scenario, const char *name,
                                             TandemDecimal capacity);
TANDEM_API guint tandem_scenario_add_customer(TandemScenario *scenario, const char *name,
                                              TandemDecimal round_trip);
TANDEM_API guint tandem_scenario_add_order(TandemScenario *scenario, const char *id, TandemDecimal processing,
                                           TandemDecimal size);

/* Without it, the way out takes half the round trip. */
TANDEM_API void tandem_scenario_set_customer_one_way(TandemScenario *scenario, guint customer,
                                                     TandemDecimal one_way);
/* The customer may be added later: validation finds one that is missing. */
TANDEM_API void tandem_scenario_set_order_customer(TandemScenario *scenario, guint order, guint customer);
/* Either may be negative, for a time before the scenario starts. */
TANDEM_API void tandem_scenario_set_order_release(TandemScenario *scenario, guint order,
                                                  TandemDecimal release);
TANDEM_API void tandem_scenario_set_order_due(TandemScenario *scenario, guint order, TandemDecimal due);

TANDEM_API const char *tandem_scenario_get_name(const TandemScenario *scenario);
TANDEM_API TandemTimeUnit tandem_scenario_get_time_unit(const TandemScenario *scenario);
TANDEM_API guint tandem_scenario_get_n_machines(const TandemScenario *scenario);
TANDEM_API guint tandem_scenario_get_n_vehicles(const TandemScenario *scenario);
TANDEM_API guint tandem_scenario_get_n_customers(const TandemScenario *scenario);
TANDEM_API guint tandem_scenario_get_n_orders(const TandemScenario *scenario);
TANDEM_API const char *tandem_scenario_get_machine_name(const TandemScenario *scenario, guint machine);
TANDEM_API const char *tandem_scenario_get_vehicle_name(const TandemScenario *scenario, guint vehicle);
TANDEM_API TandemDecimal tandem_scenario_get_vehicle_capacity(const TandemScenario *scenario, guint vehicle);
TANDEM_API const char *tandem_scenario_get_customer_name(const TandemScenario *scenario, guint customer);
TANDEM_API TandemDecimal tandem_scenario_get_customer_round_trip(const TandemScenario *scenario,
                                                                 guint customer);
TANDEM_API TandemDecimal tandem_scenario_get_customer_one_way(const TandemScenario *scenario, guint customer);
TANDEM_API const char *tandem_scenario_get_order_id(const TandemScenario *scenario, guint order);
TANDEM_API TandemDecimal tandem_scenario_get_order_processing(const TandemScenario *scenario, guint order);
TANDEM_API TandemDecimal tandem_scenario_get_order_size(const TandemScenario *scenario, guint order);
TANDEM_API guint tandem_scenario_get_order_customer(const TandemScenario *scenario, guint order);
/* The earliest start: 0 for an order that was released before the scenario starts. */
TANDEM_API TandemDecimal tandem_scenario_get_order_release(const TandemScenario *scenario, guint order);
TANDEM_API TandemDecimal tandem_scenario_get_order_due(const TandemScenario *scenario, guint order);

/* Schedules
 *
 * A schedule never changes, and exists only if it has passed the checker. Trips are numbered by departure. */

typedef struct TandemSchedule TandemSchedule;

TANDEM_API TandemSchedule *tandem_schedule_ref(TandemSchedule *schedule);
TANDEM_API void tandem_schedule_unref(TandemSchedule *schedule);

TANDEM_API TandemScenario *tandem_schedule_get_scenario(const TandemSchedule *schedule);
TANDEM_API TandemDecimal tandem_schedule_get_makespan(const TandemSchedule *schedule);
TANDEM_API TandemDecimal tandem_schedule_get_lateness(const TandemSchedule *schedule);
/* No schedule of the scenario has a smaller makespan, whatever its lateness. */
TANDEM_API TandemDecimal tandem_schedule_get_lower_bound(const TandemSchedule *schedule);
/* It is proved that no schedule has less lateness, or the same lateness and a smaller makespan. */
TANDEM_API gboolean tandem_schedule_is_optimal(const TandemSchedule *schedule);

TANDEM_API guint tandem_schedule_get_order_machine(const TandemSchedule *schedule, guint order);
TANDEM_API TandemDecimal tandem_schedule_get_order_start(const TandemSchedule *schedule, guint order);
TANDEM_API TandemDecimal tandem_schedule_get_order_end(const TandemSchedule *schedule, guint order);
TANDEM_API guint tandem_schedule_get_order_trip(const TandemSchedule *schedule, guint order);
TANDEM_API TandemDecimal tandem_schedule_get_order_lateness(const TandemSchedule *schedule, guint order);

TANDEM_API guint tandem_schedule_get_n_trips(const TandemSchedule *schedule);
TANDEM_API guint tandem_schedule_get_trip_vehicle(const TandemSchedule *schedule, guint trip);
TANDEM_API guint tandem_schedule_get_trip_customer(const TandemSchedule *schedule, guint trip);
TANDEM_API TandemDecimal tandem_schedule_get_trip_departure(const TandemSchedule *schedule, guint trip);
TANDEM_API TandemDecimal tandem_schedule_get_trip_return(const TandemSchedule *schedule, guint trip);

/* Solving */

typedef struct TandemSolver TandemSolver;

typedef enum {
    TANDEM_METHOD_BEST, /* search until the schedule is proved optimal or a limit is reached */
    TANDEM_METHOD_HA,   /* the paper's heuristic: one customer, equal vehicles, no release or due times */
} TandemMethod;

/* Gets each better schedule or bound, on the thread that called tandem_solver_run(). Take a reference to keep
 * it. */
typedef void (*TandemProgressFunc)(TandemSchedule *schedule, gpointer user_data);

/* The best method, for at most 2 seconds, on every core, with seed 0. */
TANDEM_API TandemSolver *tandem_solver_new(void);
TANDEM_API void tandem_solver_free(TandemSolver *solver);

TANDEM_API void tandem_solver_set_method(TandemSolver *solver, TandemMethod method);
/* Counted from the start of each run; G_MAXDOUBLE for no limit. Even 0 gives a schedule. */
TANDEM_API void tandem_solver_set_time_limit(TandemSolver *solver, double seconds);
/* Stops after this much work, counted and not timed, so that a result can be repeated; 0 for no limit.
 * A unit is very roughly a millisecond of one core. Another release may find another schedule. */
TANDEM_API void tandem_solver_set_work_limit(TandemSolver *solver, guint64 units);
/* 0 for every core. */
TANDEM_API void tandem_solver_set_threads(TandemSolver *solver, guint threads);
TANDEM_API void tandem_solver_set_seed(TandemSolver *solver, guint64 seed);
TANDEM_API void tandem_solver_set_progress_func(TandemSolver *solver, TandemProgressFunc func,
                                                gpointer user_data);

/* Seals the scenario and returns the best schedule found. A limit or a cancel is no error. */
TANDEM_API TandemSchedule *tandem_solver_run(TandemSolver *solver, TandemScenario *scenario, GError **error);

/* Makes the present run, and every later run of this solver, return what it has.
 * Safe in any thread and in a signal handler. */
TANDEM_API void tandem_solver_cancel(TandemSolver *solver);

/* Plans: the scenarios of one file, each with or without a schedule */

typedef struct TandemPlan TandemPlan;

TANDEM_API TandemPlan *tandem_plan_new(void);
TANDEM_API void tandem_plan_free(TandemPlan *plan);

/* A stored schedule that fails the check is dropped, with a notice. */
TANDEM_API TandemPlan *tandem_plan_read_file(const char *path, GError **error);
/* Replaces the file in one step: after a failure or a crash it is whole, old or new. */
TANDEM_API gboolean tandem_plan_write_file(const TandemPlan *plan, const char *path, GError **error);

/* Seals the scenario and takes references. The schedule is NULL or one of this scenario. */
TANDEM_API gboolean tandem_plan_add(TandemPlan *plan, TandemScenario *scenario, TandemSchedule *schedule,
                                    GError **error);

TANDEM_API guint tandem_plan_get_n_scenarios(const TandemPlan *plan);
TANDEM_API TandemScenario *tandem_plan_get_scenario(const TandemPlan *plan, guint index);
/* NULL where the scenario has none. */
TANDEM_API TandemSchedule *tandem_plan_get_schedule(const TandemPlan *plan, guint index);

/* What reading found worth a warning, in the user's language. */
TANDEM_API guint tandem_plan_get_n_notices(const TandemPlan *plan);
TANDEM_API const char *tandem_plan_get_notice(const TandemPlan *plan, guint index);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(TandemScenario, tandem_scenario_unref)
G_DEFINE_AUTOPTR_CLEANUP_FUNC(TandemSchedule, tandem_schedule_unref)
G_DEFINE_AUTOPTR_CLEANUP_FUNC(TandemSolver, tandem_solver_free)
G_DEFINE_AUTOPTR_CLEANUP_FUNC(TandemPlan, tandem_plan_free)

G_END_DECLS
