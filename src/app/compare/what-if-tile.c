#include "what-if-tile.h"

#include <glib/gi18n-lib.h>

#include "common/widgets.h"
#include "figure-table.h"

struct _TandemWhatIfTile {
    GtkButton parent_instance;
    GtkLabel *headline, *detail, *remark;
};

G_DEFINE_FINAL_TYPE(TandemWhatIfTile, tandem_what_if_tile, GTK_TYPE_BUTTON)

static void set_lines(TandemWhatIfTile *self, const char *headline, const char *detail, const char *remark)
{
    gtk_label_set_text(self->headline, headline);
    gtk_label_set_text(self->detail, detail);
    gtk_label_set_text(self->remark, remark ? remark : "");
    gtk_widget_set_visible(GTK_WIDGET(self->remark), remark != NULL);
}

static char *describe_lateness(const TandemSchedule *schedule, const TandemComparisonCell *lateness)
{
    if (schedule->lateness == 0)
        return g_strdup(_("All on time"));
    /* Translators: a duration, the sum over all late orders */
    return g_strdup_printf(_("Lateness %s"), lateness->text);
}

/* Lateness counts before the makespan, so it is the headline wherever it differs. */
static char *make_headline(const TandemWhatIfCell *cell, const TandemComparisonCell *makespan,
                           const TandemComparisonCell *lateness)
{
    if (cell->is_today)
        /* Translators: the plant as it is, among variants with more or fewer machines and vehicles */
        return g_strdup(_("Today"));
    if (lateness->difference)
        /* Translators: a difference, such as "−40 min" */
        return g_strdup_printf(_("%s lateness"), lateness->difference);
    return g_strdup(makespan->difference ? makespan->difference : _("No change"));
}

static void show_result(TandemWhatIfTile *self, const TandemWhatIfCell *cell, TandemSchedule *today,
                        gboolean has_due_times)
{
    TandemSchedule *schedule = cell->schedule;
    g_auto(TandemComparisonCell) makespan = tandem_compare_figure(TANDEM_FIGURE_MAKESPAN, schedule, today);
    g_auto(TandemComparisonCell) lateness = tandem_compare_figure(TANDEM_FIGURE_LATENESS, schedule, today);
    const TandemComparisonCell *deciding = lateness.difference ? &lateness : &makespan;
    g_autofree char *headline = make_headline(cell, &makespan, &lateness);
    g_autofree char *done = g_strdup_printf(_("Done after %s"), makespan.text);
    g_autofree char *late = has_due_times ? describe_lateness(schedule, &lateness) : NULL;
    g_autofree char *detail = g_strjoin("\n", done, late, NULL);
    /* Where nothing changes, a longer search of either side might still find a difference. */
    gboolean open = !cell->is_today && !deciding->difference &&
                    schedule->proof.method == TANDEM_METHOD_BEST &&
                    !(schedule->proof.optimal && today->proof.optimal);
    set_lines(self, headline, detail, deciding->uncertain || open ? _("uncertain") : NULL);
    tandem_show_verdict(GTK_WIDGET(self), deciding);
}

static void name_for_screen_readers(TandemWhatIfTile *self, TandemVariant variant)
{
    g_autofree char *machines = tandem_variant_describe_machines(variant);
    g_autofree char *vehicles =
        variant.growth ? tandem_variant_describe_growth(variant) : tandem_variant_describe_vehicles(variant);
    g_autofree char *name =
        g_strdup_printf("%s, %s: %s. %s. %s", machines, vehicles, gtk_label_get_text(self->headline),
                        gtk_label_get_text(self->detail), gtk_label_get_text(self->remark));
    tandem_set_accessible_name(GTK_WIDGET(self), name);
}

void tandem_what_if_tile_show(TandemWhatIfTile *self, const TandemWhatIfCell *cell, TandemSchedule *today,
                              gboolean has_due_times)
{
    GtkWidget *widget = GTK_WIDGET(self);
    gboolean has_result = cell->schedule && today;
    if (has_result) {
        show_result(self, cell, today, has_due_times);
    } else {
        set_lines(self, cell->failure ? _("No schedule") : "…", "", NULL);
        tandem_show_verdict(widget, &(TandemComparisonCell){0});
    }
    const char *offer = has_result && !cell->is_today ? _("Add as a Scenario") : NULL;
    gtk_widget_set_tooltip_text(widget, cell->failure ? cell->failure->message : offer);
    gtk_widget_set_sensitive(widget, offer != NULL);
    tandem_set_css_class(widget, "today", cell->is_today);
    name_for_screen_readers(self, cell->variant);
}

static void tandem_what_if_tile_class_init(TandemWhatIfTileClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
    gtk_widget_class_set_template_from_resource(widget_class, TANDEM_RESOURCE_PATH "/ui/what-if-tile.ui");
    gtk_widget_class_bind_template_child(widget_class, TandemWhatIfTile, headline);
    gtk_widget_class_bind_template_child(widget_class, TandemWhatIfTile, detail);
    gtk_widget_class_bind_template_child(widget_class, TandemWhatIfTile, remark);
}

static void tandem_what_if_tile_init(TandemWhatIfTile *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}
