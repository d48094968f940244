#include "settings-list.h"

#include <glib/gi18n-lib.h>

#include "common/messages.h"
#include "common/widgets.h"
#include "document/plant-edits.h"
#include "format.h"
#include "value-kinds.h"

/* A longer label wraps, and leaves room for a date and a time beside it. */
#define LABEL_CHARS 12

enum {
    START,
    TIME_ZONE,
    SIZE_UNIT,
    SEARCH_TIME,
    N_ENTRIES
};

struct _TandemSettingsList {
    AdwBin parent_instance;
    TandemViewState *state;
    GtkWidget *entries[N_ENTRIES];
    gboolean showing; /* the choices are being set from the snapshot */

    GtkGrid *clock_grid, *method_grid;
    GtkSizeGroup *labels;
    GtkDropDown *time_unit, *method;
};

G_DEFINE_FINAL_TYPE(TandemSettingsList, tandem_settings_list, ADW_TYPE_BIN)

static void update(TandemSettingsList *self)
{
    const TandemScenario *scenario = tandem_view_state_get_snapshot(self->state);
    if (!scenario)
        return;
    for (guint i = 0; i < N_ENTRIES; i++)
        tandem_value_entry_show(TANDEM_VALUE_ENTRY(self->entries[i]), 0);
    gtk_widget_set_sensitive(self->entries[SEARCH_TIME], scenario->method == TANDEM_METHOD_BEST);
    self->showing = TRUE;
    gtk_drop_down_set_selected(self->time_unit, scenario->time_unit);
    gtk_drop_down_set_selected(self->method, scenario->method);
    self->showing = FALSE;
}

static TandemEdit *begin_edit(TandemSettingsList *self)
{
    return tandem_edit_new(tandem_view_state_get_document(self->state),
                           tandem_view_state_get_scenario(self->state));
}

static gboolean commit(TandemSettingsList *self, TandemEdit *edit, const char *label)
{
    g_autoptr(GError) error = NULL;
    if (tandem_edit_commit(edit, label, &error))
        return TRUE;
    tandem_show_toast(GTK_WIDGET(self), error->message);
    update(self);
    return FALSE;
}

static void set_method(TandemSettingsList *self, TandemMethod method)
{
    g_autoptr(TandemEdit) edit = begin_edit(self);
    edit->scenario->method = method;
    commit(self, edit, _("Change Method"));
}

static void on_method_chosen(TandemSettingsList *self)
{
    if (!self->showing && self->state)
        set_method(self, gtk_drop_down_get_selected(self->method));
}

static void use_best(GSimpleAction *action, GVariant *parameter, gpointer self)
{
    set_method(self, TANDEM_METHOD_BEST);
}

static void on_time_unit_answer(TandemSettingsList *self, const char *answer)
{
    TandemTimeUnit unit = gtk_drop_down_get_selected(self->time_unit);
    g_autoptr(TandemEdit) edit = begin_edit(self);
    gboolean exact = TRUE;
    if (g_str_equal(answer, "convert"))
        exact = tandem_plant_convert_time_unit(edit->scenario, edit->base, unit);
    else if (g_str_equal(answer, "keep"))
        tandem_plant_rename_time_unit(edit->scenario, edit->base, unit);
    if (commit(self, edit, _("Change Time Unit")) && !exact)
        tandem_show_undo_toast(GTK_WIDGET(self), _("Some times were rounded to six decimal places"));
    update(self);
}

static char *describe_time_unit_choice(const TandemScenario *scenario, TandemTimeUnit unit)
{
    TandemDecimal sample =
        scenario->orders[0].processing ? scenario->orders[0].processing : scenario->customers[0].round_trip;
    TandemWide seconds = (TandemWide)sample * tandem_time_unit_seconds(scenario->time_unit);
    TandemWide in_unit = tandem_divide_rounded(seconds, tandem_time_unit_seconds(unit));
    g_autofree char *before = tandem_format_amount(sample, scenario->time_unit);
    g_autofree char *converted = tandem_format_amount((TandemDecimal)MIN(in_unit, TANDEM_MAX_TOTAL), unit);
    g_autofree char *renamed = tandem_format_amount(sample, unit);
    /* Translators: three durations, such as "90 min", "1.5 h" and "90 h" */
    return g_strdup_printf(_("Converting turns %s into %s. Keeping the numbers turns it into %s."), before,
                           converted, renamed);
}

/* Only the planner knows whether the unit was wrong or is merely inconvenient. */
static void on_time_unit_chosen(TandemSettingsList *self)
{
    if (self->showing || !self->state)
        return;
    const TandemScenario *scenario = tandem_view_state_get_snapshot(self->state);
    if (scenario->n_orders == 0) {
        on_time_unit_answer(self, "convert");
        return;
    }
    g_autofree char *body = describe_time_unit_choice(scenario, gtk_drop_down_get_selected(self->time_unit));
    AdwMessageDialog *dialog = ADW_MESSAGE_DIALOG(adw_message_dialog_new(
        GTK_WINDOW(gtk_widget_get_root(GTK_WIDGET(self))), _("Convert the Times?"), body));
    adw_message_dialog_add_responses(dialog, "close", _("_Cancel"), "keep", _("_Keep Numbers"), "convert",
                                     _("C_onvert"), NULL);
    adw_message_dialog_set_response_appearance(dialog, "convert", ADW_RESPONSE_SUGGESTED);
    adw_message_dialog_set_default_response(dialog, "convert");
    tandem_follow(dialog, "response", G_CALLBACK(on_time_unit_answer), self);
    gtk_window_present(GTK_WINDOW(dialog));
}

static void tandem_settings_list_dispose(GObject *object)
{
    g_clear_object(&TANDEM_SETTINGS_LIST(object)->state);
    G_OBJECT_CLASS(tandem_settings_list_parent_class)->dispose(object);
}

static void tandem_settings_list_class_init(TandemSettingsListClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
    G_OBJECT_CLASS(class)->dispose = tandem_settings_list_dispose;
    gtk_widget_class_set_template_from_resource(widget_class, TANDEM_RESOURCE_PATH "/ui/settings-list.ui");
    gtk_widget_class_bind_template_child(widget_class, TandemSettingsList, labels);
    gtk_widget_class_bind_template_child(widget_class, TandemSettingsList, clock_grid);
    gtk_widget_class_bind_template_child(widget_class, TandemSettingsList, method_grid);
    gtk_widget_class_bind_template_child(widget_class, TandemSettingsList, time_unit);
    gtk_widget_class_bind_template_child(widget_class, TandemSettingsList, method);
    gtk_widget_class_bind_template_callback(widget_class, on_time_unit_chosen);
    gtk_widget_class_bind_template_callback(widget_class, on_method_chosen);
}

static void tandem_settings_list_init(TandemSettingsList *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    tandem_set_accessible_name(GTK_WIDGET(self->time_unit), _("Time unit"));
    tandem_set_accessible_name(GTK_WIDGET(self->method), _("Method"));
}

/* The grid's row below is for the complaint. */
static GtkWidget *attach_entry(TandemSettingsList *self, GtkGrid *grid, int row, const TandemValueKind *kind)
{
    GtkLabel *complaint = tandem_complaint_new();
    GtkWidget *entry = tandem_value_entry_new(kind, self->state, complaint);
    GtkWidget *label = g_object_new(GTK_TYPE_LABEL, "label", _(kind->label), "xalign", 0.0, "wrap", TRUE,
                                    "max-width-chars", LABEL_CHARS, "mnemonic-widget", entry, NULL);
    gtk_widget_add_css_class(label, "dim-label");
    gtk_size_group_add_widget(self->labels, label);
    gtk_grid_attach(grid, label, 0, row, 1, 1);
    gtk_grid_attach(grid, entry, 1, row, 1, 1);
    gtk_grid_attach(grid, GTK_WIDGET(complaint), 0, row + 1, 2, 1);
    return entry;
}

GtkWidget *tandem_settings_list_new(TandemViewState *state, GActionMap *actions)
{
    static const GActionEntry entries[] = {{"use-best", use_best}};
    TandemSettingsList *self = g_object_new(TANDEM_TYPE_SETTINGS_LIST, NULL);
    self->state = g_object_ref(state);
    self->entries[START] = attach_entry(self, self->clock_grid, 0, &tandem_value_start);
    self->entries[TIME_ZONE] = attach_entry(self, self->clock_grid, 2, &tandem_value_time_zone);
    self->entries[SIZE_UNIT] = attach_entry(self, self->clock_grid, 5, &tandem_value_size_unit);
    self->entries[SEARCH_TIME] = attach_entry(self, self->method_grid, 1, &tandem_value_search_time);
    g_action_map_add_action_entries(actions, entries, G_N_ELEMENTS(entries), self);
    tandem_follow(state, "scenario-changed edited", G_CALLBACK(update), self);
    update(self);
    return GTK_WIDGET(self);
}
