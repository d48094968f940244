#include "figure-table.h"

#include <glib/gi18n-lib.h>
#include <string.h>

#include "common/widgets.h"

#define NAME_CHARS 18

struct _TandemFigureTable {
    AdwBin parent_instance;
    GtkGrid *grid; /* kept for as long as its shape fits, and the focus with it */
    guint n_schedules, n_figures;
    gboolean filling;
};

G_DEFINE_FINAL_TYPE(TandemFigureTable, tandem_figure_table, ADW_TYPE_BIN)

static guint baseline_chosen_signal;

void tandem_show_verdict(GtkWidget *widget, const TandemComparisonCell *cell)
{
    TandemVerdict verdict = cell->uncertain ? TANDEM_VERDICT_NEUTRAL : cell->verdict;
    tandem_set_css_class(widget, "better", verdict == TANDEM_VERDICT_BETTER);
    tandem_set_css_class(widget, "worse", verdict == TANDEM_VERDICT_WORSE);
}

/* Row 0 has the titles, and a rule lies above each schedule's row. */
static int grid_row(guint schedule)
{
    return 2 * (int)schedule + 2;
}

static void on_toggled(GtkCheckButton *radio, TandemFigureTable *self)
{
    int row = 0;
    gtk_grid_query_child(self->grid, GTK_WIDGET(radio), NULL, &row, NULL, NULL);
    if (!self->filling && gtk_check_button_get_active(radio))
        g_signal_emit(self, baseline_chosen_signal, 0, (guint)(row - grid_row(0)) / 2);
}

static GtkWidget *label_new(const char *css_class, float xalign)
{
    GtkWidget *label = g_object_new(GTK_TYPE_LABEL, "xalign", xalign, "justify",
                                    xalign > 0 ? GTK_JUSTIFY_RIGHT : GTK_JUSTIFY_LEFT, NULL);
    gtk_widget_add_css_class(label, css_class);
    return label;
}

static GtkWidget *two_lines_new(GtkWidget *first, GtkWidget *second)
{
    GtkWidget *box = gtk_box_new(GTK_ORIENTATION_VERTICAL, 1);
    gtk_box_append(GTK_BOX(box), first);
    gtk_box_append(GTK_BOX(box), second);
    return box;
}

static GtkWidget *name_new(void)
{
    GtkWidget *title = label_new("heading", 0);
    GtkWidget *changes = label_new("detail", 0);
    g_object_set(title, "ellipsize", PANGO_ELLIPSIZE_MIDDLE, "width-chars", NAME_CHARS - 4, "max-width-chars",
                 2 * NAME_CHARS, NULL);
    g_object_set(changes, "ellipsize", PANGO_ELLIPSIZE_END, "max-width-chars", 2 * NAME_CHARS, NULL);
    return two_lines_new(title, changes);
}

static void add_row(TandemFigureTable *self, guint schedule)
{
    int row = grid_row(schedule);
    GtkWidget *radio = gtk_check_button_new();
    gtk_widget_set_tooltip_text(radio, _("Use as Baseline"));
    gtk_widget_set_valign(radio, GTK_ALIGN_CENTER);
    if (schedule > 0)
        gtk_check_button_set_group(GTK_CHECK_BUTTON(radio),
                                   GTK_CHECK_BUTTON(gtk_grid_get_child_at(self->grid, 0, grid_row(0))));
    g_signal_connect(radio, "toggled", G_CALLBACK(on_toggled), self);
    gtk_grid_attach(self->grid, gtk_separator_new(GTK_ORIENTATION_HORIZONTAL), 0, row - 1,
                    (int)self->n_figures + 2, 1);
    gtk_grid_attach(self->grid, radio, 0, row, 1, 1);
    gtk_grid_attach(self->grid, name_new(), 1, row, 1, 1);
    for (int i = 0; i < (int)self->n_figures; i++)
        gtk_grid_attach(self->grid, two_lines_new(label_new("numeric", 1), label_new("difference", 1)), i + 2,
                        row, 1, 1);
}

/* At the blank nearest to the middle. A label that wrapped by itself would grow higher than a scrolled window
 * expects. */
static char *break_in_two(const char *title)
{
    char *text = g_strdup(title);
    const char *middle = text + strlen(text) / 2;
    char *nearest = strchr(text, ' ');
    for (char *blank = nearest; blank; blank = strchr(blank + 1, ' '))
        if (ABS(blank - middle) < ABS(nearest - middle))
            nearest = blank;
    if (nearest)
        *nearest = '\n';
    return text;
}

static void build(TandemFigureTable *self, const TandemComparison *comparison)
{
    self->grid = GTK_GRID(gtk_grid_new());
    self->n_schedules = comparison->n_columns;
    self->n_figures = comparison->n_rows;
    for (guint i = 0; i < self->n_figures; i++) {
        GtkWidget *title = label_new("detail", 1);
        g_autofree char *text = break_in_two(comparison->rows[i].title);
        g_object_set(title, "label", text, "hexpand", TRUE, "yalign", 1.0, NULL);
        gtk_grid_attach(self->grid, title, (int)i + 2, 0, 1, 1);
    }
    for (guint i = 0; i < self->n_schedules; i++)
        add_row(self, i);
    adw_bin_set_child(ADW_BIN(self), GTK_WIDGET(self->grid));
}

static void set_two_lines(GtkWidget *box, const char *first, const char *second)
{
    gtk_label_set_text(GTK_LABEL(gtk_widget_get_first_child(box)), first);
    gtk_label_set_text(GTK_LABEL(gtk_widget_get_last_child(box)), second ? second : "");
}

static void fill_figure(GtkWidget *box, const TandemComparisonCell *cell)
{
    g_autofree char *doubtful =
        cell->uncertain ? g_strconcat(cell->difference, "\n", _("uncertain"), NULL) : NULL;
    set_two_lines(box, cell->text, doubtful ? doubtful : cell->difference);
    tandem_show_verdict(box, cell);
    gtk_widget_set_tooltip_text(
        box, doubtful ? _("The difference lies within the proved gap: a longer search might undo it") : NULL);
}

static void fill_row(TandemFigureTable *self, const TandemComparison *comparison, guint schedule)
{
    const TandemComparisonColumn *column = &comparison->columns[schedule];
    const char *changes = column->changes ? column->changes : _("Baseline");
    int row = grid_row(schedule);
    GtkWidget *radio = gtk_grid_get_child_at(self->grid, 0, row);
    g_autofree char *radio_name = g_strdup_printf(_("Use “%s” as Baseline"), column->title);
    tandem_set_accessible_name(radio, radio_name);
    if (schedule == comparison->baseline)
        gtk_check_button_set_active(GTK_CHECK_BUTTON(radio), TRUE);

    GtkWidget *name = gtk_grid_get_child_at(self->grid, 1, row);
    g_autofree char *in_full = g_strconcat(column->title, "\n", changes, NULL);
    set_two_lines(name, column->title, changes);
    gtk_widget_set_tooltip_text(name, in_full);
    for (guint i = 0; i < self->n_figures; i++)
        fill_figure(gtk_grid_get_child_at(self->grid, (int)i + 2, row), &comparison->rows[i].cells[schedule]);
}

void tandem_figure_table_show(TandemFigureTable *self, const TandemComparison *comparison)
{
    if (self->n_schedules != comparison->n_columns || self->n_figures != comparison->n_rows)
        build(self, comparison);
    self->filling = TRUE;
    for (guint i = 0; i < self->n_schedules; i++)
        fill_row(self, comparison, i);
    self->filling = FALSE;
}

static void tandem_figure_table_class_init(TandemFigureTableClass *class)
{
    gtk_widget_class_set_css_name(GTK_WIDGET_CLASS(class), "figures");
    baseline_chosen_signal = g_signal_new("baseline-chosen", TANDEM_TYPE_FIGURE_TABLE, G_SIGNAL_RUN_LAST, 0,
                                          NULL, NULL, NULL, G_TYPE_NONE, 1, G_TYPE_UINT);
}

static void tandem_figure_table_init(TandemFigureTable *self)
{
    gtk_widget_add_css_class(GTK_WIDGET(self), "card");
}
