#include "customer-card.h"

#include <glib/gi18n-lib.h>

#include "common/widgets.h"
#include "format.h"
#include "setting-card.h"

/* Those beyond get the time for all, and can be changed in the window's sidebar. */
#define MOST_CUSTOMERS 60
#define LEAST_FOR_ALL 4
#define LONGEST_NAME 200

typedef struct {
    TandemImportSession *session;
    GPtrArray *entries; /* each has its "customer", which is "" for all */
    char *names;        /* of the customers that they were made for */
} Card;

static void card_free(gpointer data)
{
    Card *card = data;
    g_ptr_array_unref(card->entries);
    g_free(card->names);
    g_free(card);
}

static Card *get_card(GtkWidget *widget)
{
    return g_object_get_data(G_OBJECT(widget), "card");
}

static const char *get_customer(gpointer entry)
{
    return g_object_get_data(entry, "customer");
}

static void update_entries(const Card *card)
{
    TandemTimeUnit unit = card->session->done->plant->time_unit;
    TandemDecimal time;
    g_autofree char *for_all = tandem_import_session_get_round_trip(card->session, "", &time, NULL)
                                   ? tandem_format_amount(time, unit)
                                   : g_strdup(tandem_time_unit_symbol(unit));
    for (guint i = 0; i < card->entries->len; i++) {
        GtkWidget *entry = card->entries->pdata[i];
        g_autoptr(GError) error = NULL;
        if (*tandem_import_session_get_round_trip_text(card->session, get_customer(entry)))
            tandem_import_session_get_round_trip(card->session, get_customer(entry), &time, &error);
        tandem_setting_entry_complain(entry, error);
        gtk_entry_set_placeholder_text(GTK_ENTRY(entry), for_all);
    }
}

static void on_typed(GtkWidget *widget, GtkEditable *entry)
{
    const Card *card = get_card(widget);
    tandem_import_session_set_round_trip_text(card->session, get_customer(entry),
                                              gtk_editable_get_text(entry));
    update_entries(card);
}

static void add_entry(GtkWidget *widget, const char *customer)
{
    Card *card = get_card(widget);
    GtkWidget *entry = tandem_setting_entry_new();
    const char *label = *customer ? customer : _("All of them");
    g_autofree char *name = g_utf8_substring(label, 0, MIN(g_utf8_strlen(label, -1), LONGEST_NAME));
    /* Translators: a customer, or "All of them" */
    g_autofree char *spoken = g_strdup_printf(_("Round trip: %s"), name);
    g_object_set_data_full(G_OBJECT(entry), "customer", g_strdup(customer), g_free);
    gtk_editable_set_text(GTK_EDITABLE(entry),
                          tandem_import_session_get_round_trip_text(card->session, customer));
    gtk_editable_set_alignment(GTK_EDITABLE(entry), 1);
    g_signal_connect_object(entry, "changed", G_CALLBACK(on_typed), widget, G_CONNECT_SWAPPED);
    g_signal_connect_object(entry, "activate", G_CALLBACK(tandem_customer_card_focus), widget,
                            G_CONNECT_SWAPPED);
    tandem_setting_card_add(widget, name, entry);
    tandem_set_accessible_name(entry, spoken);
    g_ptr_array_add(card->entries, entry);
}

static void update(GtkWidget *widget)
{
    Card *card = get_card(widget);
    const TandemImportJob *job = card->session->done;
    guint first = job->plant->n_customers;
    guint count = job->import && !job->import->sources[TANDEM_FIELD_CUSTOMER].undecided
                      ? MIN(job->import->scenario->n_customers - first, MOST_CUSTOMERS)
                      : 0;
    g_autoptr(GString) names = g_string_new(NULL);
    for (guint i = 0; i < count; i++)
        g_string_append_printf(names, "%s\x1f", job->import->scenario->customers[first + i].name);
    if (g_strcmp0(names->str, card->names) == 0)
        return;
    g_free(card->names);
    card->names = g_strdup(names->str);

    g_ptr_array_set_size(card->entries, 0);
    tandem_setting_card_remove_all(widget);
    if (count >= LEAST_FOR_ALL)
        add_entry(widget, "");
    for (guint i = 0; i < count; i++)
        add_entry(widget, job->import->scenario->customers[first + i].name);
    update_entries(card);
    tandem_setting_card_update(widget);
}

gboolean tandem_customer_card_focus(GtkWidget *widget)
{
    const Card *card = get_card(widget);
    TandemDecimal time;
    if (card->entries->len == 0 || tandem_import_session_count_lacking(card->session) == 0)
        return FALSE;
    for (guint i = 0; i < card->entries->len; i++) {
        const char *customer = get_customer(card->entries->pdata[i]);
        if (*customer && !tandem_import_session_get_round_trip(card->session, customer, &time, NULL))
            return gtk_widget_grab_focus(card->entries->pdata[i]);
    }
    return gtk_widget_grab_focus(card->entries->pdata[0]);
}

GtkWidget *tandem_customer_card_new(TandemImportSession *session)
{
    GtkWidget *widget = tandem_setting_card_new(_("Round Trips to New Customers"));
    Card *card = g_new(Card, 1);
    *card = (Card){session, g_ptr_array_new()};
    g_object_set_data_full(G_OBJECT(widget), "card", card, card_free);
    tandem_follow(session, "read", G_CALLBACK(update), widget);
    if (session->done)
        update(widget);
    return widget;
}
