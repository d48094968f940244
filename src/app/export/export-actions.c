#include "export-actions.h"

#include <glib/gi18n-lib.h>

#include "chart/shown-report.h"
#include "common/messages.h"
#include "common/widgets.h"
#include "export-file.h"
#include "list-text.h"
#include "list-xlsx.h"
#include "order-lists.h"
#include "plan-xml.h"
#include "report-dialog.h"
#include "report-output.h"

#define EXPORTER_KEY "tandem-exporter"

/* Commands. Those for the current scenario: */

static void export_part(GtkWidget *window, TandemScenarioItem *item, const char *part, const char *suffix,
                        TandemExport export)
{
    g_autofree char *name = g_strconcat(tandem_scenario_item_get_snapshot(item)->name, " – ", part, NULL);
    tandem_export_to_file(window, name, suffix, export);
}

static void export_csv(GtkWidget *window, TandemScenarioItem *item, TandemList *list)
{
    export_part(window, item, list->title, "csv",
                (TandemExport){tandem_list_write_csv, list, (GDestroyNotify)tandem_list_free});
}

static void export_workbook(GtkWidget *window, TandemScenarioItem *item)
{
    TandemSchedule *schedule = tandem_schedule_ref(tandem_scenario_item_get_current_schedule(item));
    /* Translators: part of a file's name, for the work and loading lists */
    export_part(window, item, _("Lists"), "xlsx",
                (TandemExport){tandem_schedule_write_xlsx, schedule, (GDestroyNotify)tandem_schedule_unref});
}

static void export_work_lists(GtkWidget *window, TandemScenarioItem *item)
{
    export_csv(window, item, tandem_work_list_new(tandem_scenario_item_get_current_schedule(item)));
}

static void export_loading_lists(GtkWidget *window, TandemScenarioItem *item)
{
    export_csv(window, item, tandem_loading_list_new(tandem_scenario_item_get_current_schedule(item)));
}

static void export_orders_csv(GtkWidget *window, TandemScenarioItem *item)
{
    export_csv(window, item, tandem_order_list_new(tandem_scenario_item_get_snapshot(item)));
}

static void export_orders_xlsx(GtkWidget *window, TandemScenarioItem *item)
{
    TandemList *list = tandem_order_list_new(tandem_scenario_item_get_snapshot(item));
    export_part(window, item, list->title, "xlsx",
                (TandemExport){tandem_list_write_xlsx, list, (GDestroyNotify)tandem_list_free});
}

static void export_scenario(GtkWidget *window, TandemScenarioItem *item)
{
    TandemScenario *scenario = tandem_scenario_item_get_snapshot(item);
    TandemPlan *plan = tandem_plan_new();
    /* A document holds only valid scenarios. */
    tandem_plan_add(plan, scenario, tandem_scenario_item_get_current_schedule(item), NULL);
    tandem_export_to_file(window, scenario->name, "xml",
                          (TandemExport){tandem_plan_write, plan, (GDestroyNotify)tandem_plan_free});
}

typedef enum {
    NEEDS_CHARTS, /* those on screen */
    NEEDS_SCHEDULE,
    NEEDS_ORDERS,
    NEEDS_SCENARIO, /* with its schedule, if it has one */
} Need;

typedef struct {
    const char *action;
    Need need;
    void (*with_report)(GtkWidget *window, TandemReport *report);
    void (*with_scenario)(GtkWidget *window, TandemScenarioItem *item);
} Command;

static const Command commands[] = {
    {"chart", NEEDS_CHARTS, tandem_offer_export},
    {"copy", NEEDS_CHARTS, tandem_copy_report},
    {"print", NEEDS_CHARTS, tandem_offer_print},
    {"workbook", NEEDS_SCHEDULE, .with_scenario = export_workbook},
    {"work-lists", NEEDS_SCHEDULE, .with_scenario = export_work_lists},
    {"loading-lists", NEEDS_SCHEDULE, .with_scenario = export_loading_lists},
    {"orders-xlsx", NEEDS_ORDERS, .with_scenario = export_orders_xlsx},
    {"orders-csv", NEEDS_ORDERS, .with_scenario = export_orders_csv},
    {"scenario", NEEDS_SCENARIO, .with_scenario = export_scenario},
};

/* Running them */

typedef struct {
    GtkWidget *window; /* owns this */
    TandemViewState *state;
    GActionMap *actions;
    const Command *waiting; /* for searches to end; or NULL */
    AdwToast *toast;        /* that says so; or NULL */
    guint retry_source;
} Exporter;

static void forget_toast(Exporter *exporter)
{
    if (exporter->toast)
        g_signal_handlers_disconnect_by_data(exporter->toast, exporter);
    g_clear_object(&exporter->toast);
}

static void give_up(Exporter *exporter)
{
    exporter->waiting = NULL;
    g_clear_handle_id(&exporter->retry_source, g_source_remove);
    forget_toast(exporter);
}

static void stop_waiting(Exporter *exporter)
{
    g_autoptr(AdwToast) toast = exporter->toast ? g_object_ref(exporter->toast) : NULL;
    give_up(exporter);
    if (toast)
        adw_toast_dismiss(toast);
}

static gboolean is_in_report(const TandemReport *report, TandemScenarioItem *item)
{
    for (guint i = 0; i < report->n_schedules; i++)
        if (report->schedules[i]->scenario == tandem_scenario_item_get_snapshot(item))
            return TRUE;
    return FALSE;
}

/* The borrowed items whose schedules may still change what the waiting command exports. */
static GPtrArray *find_searches(const Exporter *exporter)
{
    TandemDocument *document = tandem_view_state_get_document(exporter->state);
    Need need = exporter->waiting->need;
    g_autoptr(TandemReport) report = need == NEEDS_CHARTS ? tandem_get_shown_report(exporter->window) : NULL;
    GPtrArray *items = g_ptr_array_new();
    for (guint i = 0; need != NEEDS_ORDERS && i < tandem_document_get_n_scenarios(document); i++) {
        TandemScenarioItem *item = tandem_document_get_scenario(document, i);
        TandemStatus status = tandem_scenario_item_get_status(item);
        gboolean matters = need == NEEDS_CHARTS ? !report || is_in_report(report, item)
                                                : item == tandem_view_state_get_scenario(exporter->state);
        if (matters && (status == TANDEM_STATUS_WAITING || status == TANDEM_STATUS_SEARCHING))
            g_ptr_array_add(items, item);
    }
    return items;
}

static void stop_searches(Exporter *exporter)
{
    g_autoptr(GPtrArray) items = find_searches(exporter);
    forget_toast(exporter);
    for (guint i = 0; i < items->len; i++)
        tandem_scenario_item_stop(items->pdata[i]);
}

static void run(const Exporter *exporter, const Command *command)
{
    TandemScenarioItem *item = tandem_view_state_get_scenario(exporter->state);
    TandemReport *report = command->with_report ? tandem_get_shown_report(exporter->window) : NULL;
    if (report)
        command->with_report(exporter->window, report);
    else if (command->with_scenario &&
             (command->need != NEEDS_SCHEDULE || tandem_scenario_item_get_current_schedule(item)))
        command->with_scenario(exporter->window, item);
    else
        tandem_show_toast(exporter->window, _("There is no schedule to export"));
}

static void run_if_ready(Exporter *exporter)
{
    const Command *command = exporter->waiting;
    g_autoptr(GPtrArray) searches = find_searches(exporter);
    if (searches->len > 0)
        return;
    stop_waiting(exporter);
    run(exporter, command);
}

static void retry(gpointer data)
{
    Exporter *exporter = data;
    exporter->retry_source = 0;
    run_if_ready(exporter);
}

static void on_activate(GSimpleAction *action, GVariant *parameter, gpointer data)
{
    Exporter *exporter = data;
    tandem_commit_typing(exporter->window);
    stop_waiting(exporter);
    for (gsize i = 0; i < G_N_ELEMENTS(commands); i++)
        if (g_str_equal(commands[i].action, g_action_get_name(G_ACTION(action))))
            exporter->waiting = &commands[i];
    run_if_ready(exporter);
    if (!exporter->waiting)
        return;
    exporter->toast = g_object_ref(tandem_show_button_toast(
        exporter->window, _("Waiting for the search to end…"), _("_Use Best So Far"), TRUE));
    g_signal_connect_swapped(exporter->toast, "button-clicked", G_CALLBACK(stop_searches), exporter);
    g_signal_connect_swapped(exporter->toast, "dismissed", G_CALLBACK(give_up), exporter);
}

static gboolean has_orders(TandemScenarioItem *item)
{
    return item && tandem_scenario_item_get_snapshot(item)->n_orders > 0;
}

static gboolean can_be_planned(TandemScenarioItem *item)
{
    return has_orders(item) && tandem_scenario_item_get_status(item) != TANDEM_STATUS_FAILED;
}

static void update(GObject *window)
{
    Exporter *exporter = g_object_get_data(window, EXPORTER_KEY);
    TandemDocument *document = tandem_view_state_get_document(exporter->state);
    TandemScenarioItem *item = tandem_view_state_get_scenario(exporter->state);
    gboolean met[] = {
        [NEEDS_SCHEDULE] = can_be_planned(item),
        [NEEDS_ORDERS] = has_orders(item),
        [NEEDS_SCENARIO] = item != NULL,
    };
    for (guint i = 0; i < tandem_document_get_n_scenarios(document); i++)
        met[NEEDS_CHARTS] |= can_be_planned(tandem_document_get_scenario(document, i));
    for (gsize i = 0; i < G_N_ELEMENTS(commands); i++)
        tandem_enable_action(exporter->actions, commands[i].action, met[commands[i].need]);
    /* The pages hear of the same change, and must have shown it first. */
    if (exporter->waiting && !exporter->retry_source)
        exporter->retry_source = g_idle_add_once(retry, exporter);
}

/* A command that waits was meant for the scenario as it was, and must not break into further editing. */
static void on_scenario_changed(GObject *window)
{
    stop_waiting(g_object_get_data(window, EXPORTER_KEY));
    update(window);
}

static void exporter_free(gpointer exporter)
{
    give_up(exporter);
    g_free(exporter);
}

void tandem_export_actions_add(GtkWidget *window, TandemViewState *state)
{
    Exporter *exporter = g_new0(Exporter, 1);
    GActionEntry entries[G_N_ELEMENTS(commands)];
    for (gsize i = 0; i < G_N_ELEMENTS(commands); i++)
        entries[i] = (GActionEntry){commands[i].action, on_activate};
    *exporter = (Exporter){window, state,
                           tandem_add_actions(window, "export", entries, G_N_ELEMENTS(entries), exporter)};
    g_object_set_data_full(G_OBJECT(window), EXPORTER_KEY, exporter, exporter_free);
    g_signal_connect_swapped(window, "unrealize", G_CALLBACK(give_up), exporter);
    tandem_follow(state, "scenario-changed edited", G_CALLBACK(on_scenario_changed), window);
    tandem_follow(tandem_view_state_get_document(state), "changed schedule-changed", G_CALLBACK(update),
                  window);
    update(G_OBJECT(window));
}
