/* How soon every cell of What If has a schedule for 200 orders, and how far those are from the final ones. */
#include <stdlib.h>

#include "compare/what-if.h"
#include "document/search.h"
#include "shop-scenarios.h"

#define TARGET_SECONDS 1.0

static const struct {
    const char *name;
    TestOrderBook book;
} cases[] = {
    {"basic, two trucks", {200, 1, 2, 2}},
    {"basic, mixed fleet", {200, 1, 4, 3}},
    {"six customers", {200, 6, 3, 3, TRUE}},
};

static void ignore_change(gpointer what_if, gpointer data)
{
}

static void show_today(TandemSchedule *schedule, const GError *error, gboolean finished, gpointer what_if)
{
    tandem_what_if_set_today(what_if, schedule);
}

static gboolean is_filled(const TandemWhatIf *what_if)
{
    for (guint i = 0; i < TANDEM_WHAT_IF_CELLS; i++)
        if (!tandem_what_if_get_cell(what_if, i)->schedule)
            return FALSE;
    return TRUE;
}

static double add_makespans(const TandemWhatIf *what_if, guint *n_optimal)
{
    double sum = 0;
    *n_optimal = 0;
    for (guint i = 0; i < TANDEM_WHAT_IF_CELLS; i++) {
        sum += (double)tandem_what_if_get_cell(what_if, i)->schedule->makespan;
        *n_optimal += tandem_what_if_get_cell(what_if, i)->schedule->proof.optimal;
    }
    return sum;
}

/* Today's plan is searched for at the same time, as after an edit in the window. */
static double measure(const char *name, TandemScenario *scenario)
{
    gint64 began = g_get_monotonic_time();
    g_autoptr(TandemWhatIf) what_if = tandem_what_if_new(scenario, ignore_change, NULL);
    tandem_search_start(scenario, (double)scenario->time_limit / TANDEM_DECIMAL_ONE, 0, show_today, what_if);
    tandem_what_if_resume(what_if);
    while (!is_filled(what_if))
        g_main_context_iteration(NULL, TRUE);
    double usable = (double)(g_get_monotonic_time() - began) / G_USEC_PER_SEC;
    guint proved_at_first, proved_at_last;
    double first = add_makespans(what_if, &proved_at_first);
    while (!tandem_what_if_is_finished(what_if))
        g_main_context_iteration(NULL, TRUE);
    tandem_search_finish_all();
    double last = add_makespans(what_if, &proved_at_last);
    g_print("%-20s %9.0f %11u %13.2f%% %15u\n", name, 1000 * usable, proved_at_first,
            100 * (first / last - 1), proved_at_last);
    return usable;
}

int main(void)
{
    int status = EXIT_SUCCESS;
    g_print("%-20s usable ms proved then  above the last  proved at last\n", "200 orders, 12 cells");
    for (guint i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(TandemScenario) scenario = test_order_book(i, cases[i].book);
        scenario->time_limit = TANDEM_DECIMAL_ONE / 2;
        if (!tandem_scenario_seal(scenario, NULL, NULL) || measure(cases[i].name, scenario) > TARGET_SECONDS)
            status = EXIT_FAILURE;
    }
    return status;
}
