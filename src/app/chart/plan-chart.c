#include "plan-chart.h"

#include "shown-report.h"

#define STATE_KEY "tandem-view-state"

static TandemViewState *state_of(TandemChartView *view)
{
    return g_object_get_data(G_OBJECT(view), STATE_KEY);
}

static TandemOrderItem *item_of(TandemViewState *state, guint order)
{
    return tandem_scenario_item_get_scheduled_order(tandem_view_state_get_scenario(state), order);
}

static gboolean is_selected(guint order, gpointer state)
{
    TandemOrderItem *item = item_of(state, order);
    return item && tandem_view_state_is_selected(state, item);
}

static gboolean selection_is_load(TandemViewState *state, const TandemTrip *trip)
{
    if (tandem_view_state_get_selection(state)->len != trip->n_orders)
        return FALSE;
    for (guint i = 0; i < trip->n_orders; i++)
        if (!is_selected(trip->orders[i], state))
            return FALSE;
    return TRUE;
}

/* Exactly the load of a trip is shown as that trip. A single order could be either. */
static void show_selection(TandemChartView *view, gboolean prefer_trip, gboolean reveal)
{
    TandemViewState *state = state_of(view);
    TandemSchedule *schedule = tandem_chart_view_get_schedule(view);
    TandemOrderItem *lead = schedule ? tandem_view_state_get_lead(state) : NULL;
    TandemBar bar = TANDEM_NO_BAR;
    gboolean several = lead && tandem_view_state_get_selection(state)->len > 1;
    if (lead && lead->schedule_index != TANDEM_NO_INDEX) {
        guint trip = schedule->operations[lead->schedule_index].trip;
        bar = (several || prefer_trip) && selection_is_load(state, &schedule->trips[trip])
                  ? (TandemBar){TANDEM_BAR_TRIP, trip}
                  : (TandemBar){TANDEM_BAR_OPERATION, lead->schedule_index};
    }
    tandem_chart_view_set_mark_func(view, several && bar.kind != TANDEM_BAR_TRIP ? is_selected : NULL, state);
    tandem_chart_view_select(view, bar, reveal);
}

/* The selection can be announced before the schedule that its indices are about. */
static void show_schedule(TandemChartView *view)
{
    gboolean was_trip = tandem_chart_view_get_selected(view).kind == TANDEM_BAR_TRIP;
    tandem_chart_view_set_schedule(view, tandem_view_state_get_schedule(state_of(view)));
    show_selection(view, was_trip, FALSE);
}

static void on_scenario_changed(TandemChartView *view)
{
    show_schedule(view);
    tandem_viewport_show_all(tandem_chart_view_get_viewport(view));
}

static void on_selection_changed(TandemChartView *view, gpointer origin)
{
    show_schedule(view);
    if (origin != view)
        show_selection(view, FALSE, origin != NULL);
}

static void on_selected(TandemChartView *view)
{
    TandemViewState *state = state_of(view);
    TandemSchedule *schedule = tandem_chart_view_get_schedule(view);
    TandemBar bar = tandem_chart_view_get_selected(view);
    gboolean is_trip = bar.kind == TANDEM_BAR_TRIP;
    guint count = is_trip ? schedule->trips[bar.index].n_orders : bar.kind == TANDEM_BAR_OPERATION;
    g_autoptr(GPtrArray) items = g_ptr_array_sized_new(count);
    for (guint i = 0; i < count; i++) {
        TandemOrderItem *item = item_of(state, is_trip ? schedule->trips[bar.index].orders[i] : bar.index);
        if (item)
            g_ptr_array_add(items, item);
    }
    if (schedule)
        tandem_view_state_select(state, (TandemOrderItem *const *)items->pdata, items->len, NULL, view);
}

static TandemReport *report_new(GtkWidget *view)
{
    TandemScenarioItem *item = tandem_view_state_get_scenario(state_of(TANDEM_CHART_VIEW(view)));
    TandemSchedule *schedule = item ? tandem_scenario_item_get_current_schedule(item) : NULL;
    return schedule ? tandem_report_new(&schedule, 1, 0) : NULL;
}

static void on_destroy(TandemChartView *view)
{
    g_signal_handlers_disconnect_by_data(state_of(view), view);
}

TandemChartView *tandem_plan_chart_new(TandemViewState *state)
{
    TandemChartView *view = TANDEM_CHART_VIEW(tandem_chart_view_new(NULL));
    g_object_set_data_full(G_OBJECT(view), STATE_KEY, g_object_ref(state), g_object_unref);
    g_signal_connect_swapped(state, "scenario-changed", G_CALLBACK(on_scenario_changed), view);
    g_signal_connect_swapped(state, "schedule-changed", G_CALLBACK(show_schedule), view);
    g_signal_connect_swapped(state, "selection-changed", G_CALLBACK(on_selection_changed), view);
    g_signal_connect(view, "selected", G_CALLBACK(on_selected), NULL);
    g_signal_connect(view, "destroy", G_CALLBACK(on_destroy), NULL);
    tandem_offer_report(GTK_WIDGET(view), report_new, tandem_chart_view_get_viewport(view));
    on_scenario_changed(view);
    return view;
}
