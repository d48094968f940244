/* Changes to a scenario's plant and clock that take more than setting a field. `scenario` is unsealed. */
#pragma once

#include "scenario.h"

/* What a new plan begins with: two machines, two vehicles, a customer and no orders. */
TandemScenario *tandem_starter_scenario_new(void);

/* Each appends one like the last, under the next free name: "Press 3" after "Press 2". */
void tandem_plant_add_machine(TandemScenario *scenario);
void tandem_plant_add_vehicle(TandemScenario *scenario);
void tandem_plant_add_customer(TandemScenario *scenario);

/* The three below take `old`, the scenario that `scenario` is a copy of. Release and due times that were
 * given as dates stay on their dates, as the wall clock shows them; the others count from the start. */

/* As tandem_scenario_set_clock(). Without a start, dates become plain times. */
gboolean tandem_plant_set_clock(TandemScenario *scenario, const TandemScenario *old, const char *start,
                                const char *time_zone, GError **error);

/* Times last as long as before: 90 minutes become 1.5 hours. FALSE if some had to be rounded. */
gboolean tandem_plant_convert_time_unit(TandemScenario *scenario, const TandemScenario *old,
                                        TandemTimeUnit unit);

/* The numbers stay: 90 minutes become 90 hours. */
void tandem_plant_rename_time_unit(TandemScenario *scenario, const TandemScenario *old, TandemTimeUnit unit);
