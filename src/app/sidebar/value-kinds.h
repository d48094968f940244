/* How each value of a scenario's plant and settings is shown and typed. */
#pragma once

#include "value-entry.h"

extern const TandemValueKind tandem_value_scenario_name;
extern const TandemValueKind tandem_value_start;
extern const TandemValueKind tandem_value_time_zone;
extern const TandemValueKind tandem_value_size_unit;
extern const TandemValueKind tandem_value_search_time;

extern const TandemValueKind tandem_value_machine_name;
extern const TandemValueKind tandem_value_vehicle_name;
extern const TandemValueKind tandem_value_capacity;
extern const TandemValueKind tandem_value_customer_name;
extern const TandemValueKind tandem_value_round_trip;
extern const TandemValueKind tandem_value_one_way;
