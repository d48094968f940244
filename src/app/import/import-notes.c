#include "import-notes.h"

#include <glib/gi18n-lib.h>

#include "format.h"

static void add_line(GString *text, const char *sentence)
{
    g_string_append_printf(text, "%s%s", text->len ? "\n" : "", sentence);
}

static void tell_of_large_orders(GString *text, const TandemScenario *scenario)
{
    TandemDecimal largest = tandem_scenario_largest_capacity(scenario);
    guint count = 0;
    for (guint i = 0; i < scenario->n_orders; i++)
        count += scenario->orders[i].size > largest;
    g_autofree char *capacity = tandem_format_size(scenario, largest);
    g_autofree char *sentence = g_strdup_printf(
        g_dngettext(
            GETTEXT_PACKAGE,
            "%'u order is larger than every vehicle (%s): split it or raise a capacity afterwards",
            "%'u orders are larger than every vehicle (%s): split them or raise a capacity afterwards",
            count),
        count, capacity);
    if (count > 0)
        add_line(text, sentence);
}

char *tandem_import_notes(TandemImportSession *session)
{
    const TandemImport *import = session->done->import;
    GString *text = g_string_new(NULL);
    if (import->questions->len == 0)
        tell_of_large_orders(text, import->scenario);
    if (session->done->recalled)
        add_line(text, _("Your choices from the last list with these headers are used"));
    for (guint i = 0; i < import->notices->len; i++)
        add_line(text, import->notices->pdata[i]);
    return g_string_free(text, FALSE);
}

char *tandem_import_status(TandemImportSession *session)
{
    const TandemImport *import = session->done->import;
    g_autoptr(GError) error = NULL;
    guint count = import->questions->len;
    if (count > 0)
        return g_strdup_printf(
            g_dngettext(GETTEXT_PACKAGE, "%u question to answer", "%u questions to answer", count), count);
    if (!tandem_import_check_not_empty(import, &error))
        return g_strdup(error->message);

    count = import->scenario->n_orders;
    GString *text = g_string_new(NULL);
    g_string_printf(text, g_dngettext(GETTEXT_PACKAGE, "%'u order", "%'u orders", count), count);
    count = import->n_problems;
    if (count > 0)
        g_string_append_printf(
            g_string_append(text, " · "),
            g_dngettext(GETTEXT_PACKAGE, "%'u row has a problem", "%'u rows have problems", count), count);
    count = tandem_import_session_count_lacking(session);
    if (count > 0)
        g_string_append_printf(g_string_append(text, " · "),
                               g_dngettext(GETTEXT_PACKAGE, "%'u new customer needs a round trip",
                                           "%'u new customers need a round trip", count),
                               count);
    return g_string_free(text, FALSE);
}
