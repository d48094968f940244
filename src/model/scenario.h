/* A scenario's inside. Read the fields freely. Until it is sealed, numbers and flags may be set directly;
 * text must come from tandem_scenario_keep_text(), and the arrays grow through tandem_scenario_add_*(). */
#pragma once

#include "decimal.h"

#define TANDEM_MAX_ORDERS 1000000
#define TANDEM_MAX_MACHINES 1000
#define TANDEM_MAX_VEHICLES 1000
#define TANDEM_MAX_CUSTOMERS 10000

#define TANDEM_DEFAULT_TIME_LIMIT 2

/* No machine, vehicle, customer, order or trip. */
#define TANDEM_NO_INDEX G_MAXUINT

/* The one-way time of a customer that has none of its own. */
#define TANDEM_HALF_WAY G_MININT64

typedef struct {
    const char *name;
} TandemMachine;

typedef struct {
    const char *name;
    TandemDecimal capacity;
} TandemVehicle;

typedef struct {
    const char *name;
    TandemDecimal round_trip;
    TandemDecimal one_way; /* as given, or TANDEM_HALF_WAY: calculate with tandem_customer_one_way() */
} TandemCustomer;

typedef struct {
    const char *id;
    const char *note; /* or NULL */
    TandemDecimal processing;
    TandemDecimal size;
    TandemDecimal release; /* negative if before the start: calculate with tandem_order_release() */
    TandemDecimal due;     /* negative if overdue at the start; or TANDEM_NO_DUE */
    guint customer;
    /* The time was given as a date. It is saved as one, and stays on that date if the start moves. */
    guint8 release_is_date;
    guint8 due_is_date;
} TandemOrder;

struct TandemScenario {
    const char *name;
    const char *note;      /* or NULL */
    const char *size_unit; /* or NULL */
    TandemTimeUnit time_unit;
    const char *time_zone; /* an IANA name, or NULL; set it through clock.h */
    GDateTime *start;      /* time 0, or NULL; set it through clock.h */

    /* How the window replans this scenario. */
    TandemMethod method;
    TandemDecimal time_limit; /* seconds */

    TandemMachine *machines;
    TandemVehicle *vehicles;
    TandemCustomer *customers;
    TandemOrder *orders;
    guint n_machines, n_vehicles, n_customers, n_orders;

    gboolean sealed;
    GStringChunk *texts;
};

/* A copy that lives as long as the scenario, or NULL for NULL. What XML cannot hold (invalid UTF-8, control
 * characters other than tab and line ends) becomes U+FFFD, so every scenario can be saved. */
const char *tandem_scenario_keep_text(TandemScenario *scenario, const char *text);

/* Adds a copy of every field of `order`, and returns its index. */
guint tandem_scenario_append_order(TandemScenario *scenario, const TandemOrder *order);

/* An unsealed copy of everything but the orders. */
TandemScenario *tandem_scenario_copy_plant(const TandemScenario *scenario);

/* The part of a scenario that an error is about. */
typedef struct {
    enum {
        TANDEM_PART_SCENARIO,
        TANDEM_PART_MACHINE,
        TANDEM_PART_VEHICLE,
        TANDEM_PART_CUSTOMER,
        TANDEM_PART_ORDER,
        TANDEM_N_PARTS,
    } kind;
    guint index;
} TandemPart;

/* Validates names, numbers, counts and totals, and ends all changes. Does nothing the second time.
 * An order that fits no vehicle is valid. `culprit` may be NULL.
 *
 * A sealed scenario has a machine, a vehicle and a customer. Its sizes sum to at most TANDEM_MAX_TOTAL, and
 * so do the latest release, all processing times and a round trip for each order together. */
gboolean tandem_scenario_seal(TandemScenario *scenario, TandemPart *culprit, GError **error);

/* Refuses more of a kind than the limits allow, so that a reader can stop at the first one too many. */
gboolean tandem_scenario_check_counts(const TandemScenario *scenario, GError **error);

/* Refuses the first order that is larger than every vehicle, by name. */
gboolean tandem_scenario_check_orders_fit(const TandemScenario *scenario, GError **error);

/* Every order goes to one customer, and none has a release or due time. */
gboolean tandem_scenario_is_basic(const TandemScenario *scenario);
gboolean tandem_scenario_has_release_times(const TandemScenario *scenario);
gboolean tandem_scenario_has_due_times(const TandemScenario *scenario);
TandemDecimal tandem_scenario_largest_capacity(const TandemScenario *scenario);

static inline TandemDecimal tandem_order_release(const TandemOrder *order)
{
    return MAX(order->release, 0);
}

/* Half of an odd number of millionths is rounded up. */
static inline TandemDecimal tandem_customer_one_way(const TandemCustomer *customer)
{
    return customer->one_way == TANDEM_HALF_WAY ? (customer->round_trip + 1) / 2 : customer->one_way;
}

/* The words of files and of the command line: "best", "ha"; "second", "minute", "hour", "day". */
const char *tandem_method_to_string(TandemMethod method);
gboolean tandem_method_from_string(const char *text, TandemMethod *method);
const char *tandem_time_unit_to_string(TandemTimeUnit unit);
gboolean tandem_time_unit_from_string(const char *text, TandemTimeUnit *unit);
gint64 tandem_time_unit_seconds(TandemTimeUnit unit);
