#include "report-dialog.h"

#include <glib/gi18n-lib.h>

#include "common/settings.h"
#include "order-lists.h"
#include "printing.h"
#include "report-output.h"
#include "report-preview.h"

/* In the order of the paper row. */
static const char *const paper_names[] = {"a4", "a3", "letter", "tabloid"};

struct _TandemReportDialog {
    AdwWindow parent_instance;
    TandemReport *shown; /* NULL until the controls are set up */
    gboolean printing;

    TandemReportPreview *preview;
    GtkToggleButton *png_button, *svg_button, *pdf_button;
    AdwComboRow *span_row, *paper_row;
    GtkSpinButton *width_button;
    GtkSwitch *lists_switch;
    GtkLabel *format_hint;
    GtkWidget *formats, *width_row, *lists_row, *accept_button, *copy_button;
};

G_DEFINE_FINAL_TYPE(TandemReportDialog, tandem_report_dialog, ADW_TYPE_WINDOW)

static TandemReportFormat chosen_format(TandemReportDialog *self)
{
    if (gtk_toggle_button_get_active(self->pdf_button))
        return TANDEM_REPORT_PDF;
    return gtk_toggle_button_get_active(self->svg_button) ? TANDEM_REPORT_SVG : TANDEM_REPORT_PNG;
}

static const char *chosen_paper(TandemReportDialog *self)
{
    return paper_names[adw_combo_row_get_selected(self->paper_row)];
}

static TandemReport *chosen_report_new(TandemReportDialog *self)
{
    const TandemReport *shown = self->shown;
    TandemReport *report = tandem_report_new(shown->schedules, shown->n_schedules, shown->baseline);
    report->format = chosen_format(self);
    report->coloring = shown->coloring;
    report->width = gtk_spin_button_get_value_as_int(self->width_button);
    tandem_paper_from_name(chosen_paper(self), &report->paper);
    if (adw_combo_row_get_selected(self->span_row) > 0)
        report->span = shown->span;
    if (gtk_widget_get_visible(self->lists_row) && gtk_switch_get_active(self->lists_switch)) {
        g_ptr_array_add(report->lists, tandem_work_list_new(report->schedules[0]));
        g_ptr_array_add(report->lists, tandem_loading_list_new(report->schedules[0]));
    }
    return report;
}

static void update(TandemReportDialog *self)
{
    static const char *const hints[] = {
        [TANDEM_REPORT_PNG] = N_("An image for e-mails and slides"),
        [TANDEM_REPORT_SVG] = N_("An image that stays sharp at any size"),
        [TANDEM_REPORT_PDF] = N_("Pages to print and hand out"),
    };
    if (!self->shown)
        return;
    gboolean on_paper = chosen_format(self) == TANDEM_REPORT_PDF;
    gtk_label_set_text(self->format_hint, _(hints[chosen_format(self)]));
    gtk_widget_set_visible(self->width_row, !on_paper);
    gtk_widget_set_visible(self->copy_button, !on_paper);
    gtk_widget_set_visible(GTK_WIDGET(self->paper_row), on_paper);
    gtk_widget_set_visible(self->lists_row, on_paper && self->shown->n_schedules == 1);
    tandem_report_preview_show(self->preview, chosen_report_new(self));
}

static void restore_choices(TandemReportDialog *self)
{
    GSettings *settings = tandem_settings();
    GtkToggleButton *const buttons[] = {self->png_button, self->svg_button, self->pdf_button};
    g_autofree char *format = g_settings_get_string(settings, "export-format");
    g_autofree char *paper = g_settings_get_string(settings, "export-paper");
    for (TandemReportFormat i = 0; i < G_N_ELEMENTS(buttons); i++)
        if (self->printing ? i == TANDEM_REPORT_PDF : g_str_equal(format, tandem_report_format_to_string(i)))
            gtk_toggle_button_set_active(buttons[i], TRUE);
    for (guint i = 0; i < G_N_ELEMENTS(paper_names); i++)
        if (g_str_equal(*paper ? paper : tandem_paper_default_name(), paper_names[i]))
            adw_combo_row_set_selected(self->paper_row, i);
    gtk_spin_button_set_value(self->width_button, g_settings_get_int(settings, "export-width"));
    gtk_switch_set_active(self->lists_switch, g_settings_get_boolean(settings, "export-lists"));
}

static void remember_choices(TandemReportDialog *self)
{
    GSettings *settings = tandem_settings();
    if (!self->printing)
        g_settings_set_string(settings, "export-format", tandem_report_format_to_string(chosen_format(self)));
    g_settings_set_string(settings, "export-paper", chosen_paper(self));
    g_settings_set_int(settings, "export-width", gtk_spin_button_get_value_as_int(self->width_button));
    g_settings_set_boolean(settings, "export-lists", gtk_switch_get_active(self->lists_switch));
}

static void finish(TandemReportDialog *self, void (*output)(GtkWidget *window, TandemReport *report))
{
    GtkWidget *window = GTK_WIDGET(gtk_window_get_transient_for(GTK_WINDOW(self)));
    gtk_spin_button_update(self->width_button);
    remember_choices(self);
    TandemReport *report = chosen_report_new(self);
    gtk_window_destroy(GTK_WINDOW(self));
    output(window, report);
}

static void on_accept(TandemReportDialog *self)
{
    finish(self, self->printing ? tandem_print_report : tandem_save_report);
}

static void on_copy(TandemReportDialog *self)
{
    finish(self, tandem_copy_report);
}

static void tandem_report_dialog_dispose(GObject *object)
{
    g_clear_pointer(&TANDEM_REPORT_DIALOG(object)->shown, tandem_report_free);
    G_OBJECT_CLASS(tandem_report_dialog_parent_class)->dispose(object);
}

static void tandem_report_dialog_class_init(TandemReportDialogClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
    G_OBJECT_CLASS(class)->dispose = tandem_report_dialog_dispose;
    g_type_ensure(TANDEM_TYPE_REPORT_PREVIEW);
    gtk_widget_class_add_binding_action(widget_class, GDK_KEY_Escape, 0, "window.close", NULL);
    gtk_widget_class_set_template_from_resource(widget_class, TANDEM_RESOURCE_PATH "/ui/report-dialog.ui");
    gtk_widget_class_bind_template_child(widget_class, TandemReportDialog, preview);
    gtk_widget_class_bind_template_child(widget_class, TandemReportDialog, formats);
    gtk_widget_class_bind_template_child(widget_class, TandemReportDialog, png_button);
    gtk_widget_class_bind_template_child(widget_class, TandemReportDialog, svg_button);
    gtk_widget_class_bind_template_child(widget_class, TandemReportDialog, pdf_button);
    gtk_widget_class_bind_template_child(widget_class, TandemReportDialog, format_hint);
    gtk_widget_class_bind_template_callback(widget_class, update);
    gtk_widget_class_bind_template_child(widget_class, TandemReportDialog, span_row);
    gtk_widget_class_bind_template_child(widget_class, TandemReportDialog, paper_row);
    gtk_widget_class_bind_template_child(widget_class, TandemReportDialog, width_row);
    gtk_widget_class_bind_template_child(widget_class, TandemReportDialog, width_button);
    gtk_widget_class_bind_template_child(widget_class, TandemReportDialog, lists_row);
    gtk_widget_class_bind_template_child(widget_class, TandemReportDialog, lists_switch);
    gtk_widget_class_bind_template_child(widget_class, TandemReportDialog, accept_button);
    gtk_widget_class_bind_template_callback(widget_class, on_accept);
    gtk_widget_class_bind_template_child(widget_class, TandemReportDialog, copy_button);
    gtk_widget_class_bind_template_callback(widget_class, on_copy);
}

static void tandem_report_dialog_init(TandemReportDialog *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}

static void present(GtkWidget *window, TandemReport *shown, gboolean printing, const char *title)
{
    TandemReportDialog *self =
        g_object_new(TANDEM_TYPE_REPORT_DIALOG, "transient-for", window, "title", title, NULL);
    gboolean zoomed = tandem_span_length(shown->span) > 0;
    self->printing = printing;
    gtk_button_set_label(GTK_BUTTON(self->accept_button), printing ? _("_Print…") : _("_Export…"));
    gtk_widget_set_visible(self->formats, !printing);
    gtk_widget_set_sensitive(GTK_WIDGET(self->span_row), zoomed);
    adw_action_row_set_subtitle(ADW_ACTION_ROW(self->span_row), zoomed ? "" : _("Zoom in to choose a part"));
    restore_choices(self);
    self->shown = shown;
    update(self);
    gtk_window_set_focus(GTK_WINDOW(self), self->accept_button);
    gtk_window_present(GTK_WINDOW(self));
}

void tandem_offer_export(GtkWidget *window, TandemReport *shown)
{
    present(window, shown, FALSE, shown->n_schedules > 1 ? _("Export Comparison") : _("Export Schedule"));
}

void tandem_offer_print(GtkWidget *window, TandemReport *shown)
{
    present(window, shown, TRUE, shown->n_schedules > 1 ? _("Print Comparison") : _("Print Schedule"));
}
