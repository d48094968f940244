#include "import-commit.h"

#include <glib/gi18n-lib.h>

#include "clock.h"
#include "common/messages.h"
#include "document/edit.h"
#include "document/plant-edits.h"
#include "mapping-memory.h"

/* A new plan has a customer only because every scenario needs one. */
static gboolean has_placeholder_customer(const TandemScenario *plant)
{
    g_autoptr(TandemScenario) starter = tandem_starter_scenario_new();
    return plant->n_customers == 1 && g_str_equal(plant->customers[0].name, starter->customers[0].name);
}

static gboolean serves_first_customer(const TandemScenario *scenario)
{
    for (guint i = 0; i < scenario->n_orders; i++)
        if (scenario->orders[i].customer == 0)
            return TRUE;
    return FALSE;
}

/* `scenario` has the plant that the session read for. */
static void add_orders(TandemImportSession *session, TandemScenario *scenario)
{
    const TandemImportJob *job = session->done;
    const TandemScenario *imported = job->import->scenario;
    if (!scenario->start && tandem_import_has_dates(job->import))
        tandem_scenario_set_clock(scenario, session->start, job->base->time_zone, NULL);
    if (!scenario->size_unit || !*scenario->size_unit)
        scenario->size_unit = tandem_scenario_keep_text(scenario, imported->size_unit);

    guint dropped = has_placeholder_customer(scenario) && !serves_first_customer(scenario) &&
                    !serves_first_customer(imported);
    scenario->n_customers -= dropped;
    for (guint i = job->plant->n_customers; i < imported->n_customers; i++) {
        TandemDecimal round_trip = 0;
        tandem_import_session_get_round_trip(session, imported->customers[i].name, &round_trip, NULL);
        tandem_scenario_add_customer(scenario, imported->customers[i].name, round_trip);
    }
    for (guint i = 0; i < imported->n_orders; i++) {
        TandemOrder order = imported->orders[i];
        order.customer -= dropped;
        tandem_scenario_append_order(scenario, &order);
    }
}

static gboolean add_scenario(TandemImportSession *session, const char *label, GError **error)
{
    g_autoptr(TandemScenario) scenario = tandem_scenario_copy_plant(session->done->base);
    g_autofree char *name = tandem_import_name_scenario(session->path);
    scenario->name = tandem_scenario_keep_text(scenario, name);
    scenario->note = NULL;
    add_orders(session, scenario);
    TandemScenarioItem *item = tandem_document_add_scenario(tandem_view_state_get_document(session->state),
                                                            scenario, NULL, label, error);
    if (item)
        tandem_view_state_set_scenario(session->state, item);
    return item != NULL;
}

static void select_from(TandemViewState *state, guint first)
{
    TandemScenarioItem *item = tandem_view_state_get_scenario(state);
    guint count = tandem_scenario_item_get_snapshot(item)->n_orders - first;
    g_autofree TandemOrderItem **orders = g_new(TandemOrderItem *, count);
    for (guint i = 0; i < count; i++)
        orders[i] = tandem_scenario_item_get_order(item, first + i);
    tandem_view_state_select(state, orders, count, NULL, NULL);
}

static gboolean change_scenario(TandemImportSession *session, const char *label, GError **error)
{
    TandemViewState *state = session->state;
    g_autoptr(TandemEdit) edit =
        tandem_edit_new(tandem_view_state_get_document(state), tandem_view_state_get_scenario(state));
    if (session->destination == TANDEM_IMPORT_REPLACE)
        tandem_edit_remove_all_orders(edit);
    guint n_kept = edit->scenario->n_orders;
    add_orders(session, edit->scenario);
    if (!tandem_edit_commit(edit, label, error))
        return FALSE;
    /* To select all would set nothing apart. */
    if (n_kept > 0)
        select_from(state, n_kept);
    return TRUE;
}

static char *describe_outcome(const TandemImport *import, gboolean pasted)
{
    guint count = import->scenario->n_orders;
    GString *text = g_string_new(NULL);
    g_string_printf(text,
                    pasted ? g_dngettext(GETTEXT_PACKAGE, "%'u order pasted", "%'u orders pasted", count)
                           : g_dngettext(GETTEXT_PACKAGE, "%'u order imported", "%'u orders imported", count),
                    count);
    if (import->n_renamed > 0)
        g_string_append_printf(g_string_append(text, " · "),
                               g_dngettext(GETTEXT_PACKAGE, "%'u repeated id got a suffix",
                                           "%'u repeated ids got a suffix", import->n_renamed),
                               import->n_renamed);
    if (import->n_problems > 0)
        g_string_append_printf(
            g_string_append(text, " · "),
            g_dngettext(GETTEXT_PACKAGE, "%'u row skipped", "%'u rows skipped", import->n_problems),
            import->n_problems);
    return g_string_free(text, FALSE);
}

gboolean tandem_import_commit(TandemImportSession *session, GtkWidget *widget)
{
    g_return_val_if_fail(tandem_import_session_is_ready(session), FALSE);
    g_autoptr(GError) error = NULL;
    const char *label = session->path ? _("Import Orders") : _("Paste Orders");
    TandemDocument *document = tandem_view_state_get_document(session->state);
    guint64 revision = tandem_document_get_revision(document);
    g_signal_handlers_block_matched(session->state, G_SIGNAL_MATCH_DATA, 0, 0, NULL, NULL, session);
    if (!(session->destination == TANDEM_IMPORT_NEW_SCENARIO ? add_scenario : change_scenario)(session, label,
                                                                                               &error)) {
        g_signal_handlers_unblock_matched(session->state, G_SIGNAL_MATCH_DATA, 0, 0, NULL, NULL, session);
        tandem_show_error(widget, _("Could Not Import"), error);
        return FALSE;
    }
    tandem_mapping_remember(session->done->headers_key, &session->options);
    g_autofree char *outcome = describe_outcome(session->done->import, !session->path);
    if (tandem_document_get_revision(document) == revision)
        tandem_show_toast(widget, _("The scenario has just these orders already"));
    else
        tandem_show_undo_toast(widget, outcome);
    return TRUE;
}
