/* Plans three orders on one press and one truck. */
#include <stdio.h>
#include <tandem.h>

#define WHOLE(number) ((number)*TANDEM_DECIMAL_ONE)

int main(void)
{
    g_autoptr(TandemScenario) scenario = tandem_scenario_new("Monday");
    tandem_scenario_add_machine(scenario, "Press");
    tandem_scenario_add_vehicle(scenario, "Truck", WHOLE(33));
    tandem_scenario_add_customer(scenario, "Northgate", WHOLE(90));
    tandem_scenario_add_order(scenario, "A-1", WHOLE(35), WHOLE(20));
    tandem_scenario_add_order(scenario, "A-2", WHOLE(10), WHOLE(25));
    tandem_scenario_add_order(scenario, "A-3", WHOLE(40), WHOLE(13));

    g_autoptr(GError) error = NULL;
    g_autoptr(TandemSolver) solver = tandem_solver_new();
    g_autoptr(TandemSchedule) schedule = tandem_solver_run(solver, scenario, &error);
    if (!schedule) {
        fprintf(stderr, "%s\n", error->message);
        return 1;
    }

    g_autofree char *makespan = tandem_decimal_to_string(tandem_schedule_get_makespan(schedule));
    printf("Done after %s min, %s\n", makespan,
           tandem_schedule_is_optimal(schedule) ? "optimal" : "feasible");
    for (guint order = 0; order < tandem_scenario_get_n_orders(scenario); order++)
        printf("%s takes trip %u\n", tandem_scenario_get_order_id(scenario, order),
               tandem_schedule_get_order_trip(schedule, order) + 1);
    return 0;
}
