#include "what-if-view.h"

#include <glib/gi18n-lib.h>

#include "common/messages.h"
#include "common/widgets.h"
#include "what-if-tile.h"

#define PROGRESS_INTERVAL_MS 100
#define GROWTH_CELLS (TANDEM_WHAT_IF_SIDE * TANDEM_WHAT_IF_SIDE)
/* The grid's rows: the counts of vehicles, a row of tiles for each count of machines, the growths, their
 * tiles. */
#define GROWTH_TITLE_ROW (TANDEM_WHAT_IF_SIDE + 1)

struct _TandemWhatIfView {
    AdwBin parent_instance;
    TandemViewState *state;
    TandemWhatIf *what_if;
    gboolean has_due_times, cancelled;
    guint progress_timer;

    GtkStack *stack;
    AdwStatusPage *refusal;
    GtkLabel *title;
    GtkGrid *grid;
    GtkProgressBar *progress_bar;
    GtkWidget *cancel_button, *resume_button;
    TandemWhatIfTile *tiles[TANDEM_WHAT_IF_CELLS];
};

G_DEFINE_FINAL_TYPE(TandemWhatIfView, tandem_what_if_view, ADW_TYPE_BIN)

static guint scenario_added_signal;

static gboolean show_progress(gpointer data)
{
    TandemWhatIfView *self = data;
    gtk_progress_bar_set_fraction(self->progress_bar, tandem_what_if_get_progress(self->what_if));
    return G_SOURCE_CONTINUE;
}

static void show_results(gpointer what_if, gpointer data)
{
    TandemWhatIfView *self = data;
    TandemSchedule *today =
        tandem_scenario_item_get_current_schedule(tandem_view_state_get_scenario(self->state));
    for (guint i = 0; i < TANDEM_WHAT_IF_CELLS; i++)
        tandem_what_if_tile_show(self->tiles[i], tandem_what_if_get_cell(what_if, i), today,
                                 self->has_due_times);

    gboolean running = tandem_what_if_is_running(what_if);
    gtk_widget_set_visible(GTK_WIDGET(self->progress_bar), running);
    gtk_widget_set_visible(self->cancel_button, running);
    gtk_widget_set_visible(self->resume_button, !running && !tandem_what_if_is_finished(what_if));
    show_progress(self);
    if (!running)
        g_clear_handle_id(&self->progress_timer, g_source_remove);
    else if (!self->progress_timer)
        self->progress_timer = g_timeout_add(PROGRESS_INTERVAL_MS, show_progress, self);
}

static void set_grid_title(TandemWhatIfView *self, int column, int row,
                           char *(*describe)(TandemVariant variant), guint cell)
{
    g_autofree char *text = describe(tandem_what_if_get_cell(self->what_if, cell)->variant);
    gtk_label_set_text(GTK_LABEL(gtk_grid_get_child_at(self->grid, column, row)), text);
}

static void begin(TandemWhatIfView *self, TandemScenario *snapshot)
{
    self->what_if = tandem_what_if_new(snapshot, show_results, self);
    self->has_due_times = tandem_scenario_has_due_times(snapshot);
    self->cancelled = FALSE;
    /* Translators: a scenario's name */
    g_autofree char *title = g_strdup_printf(_("Time saved or lost against “%s”"), snapshot->name);
    gtk_label_set_text(self->title, title);
    for (int i = 0; i < TANDEM_WHAT_IF_SIDE; i++) {
        set_grid_title(self, i + 1, 0, tandem_variant_describe_vehicles, i);
        set_grid_title(self, 0, i + 1, tandem_variant_describe_machines, i * TANDEM_WHAT_IF_SIDE);
        set_grid_title(self, i + 1, GROWTH_TITLE_ROW, tandem_variant_describe_growth, GROWTH_CELLS + i);
    }
}

static void pause_search(TandemWhatIfView *self)
{
    g_clear_handle_id(&self->progress_timer, g_source_remove);
    if (self->what_if)
        tandem_what_if_pause(self->what_if);
}

static void forget(TandemWhatIfView *self)
{
    pause_search(self);
    g_clear_pointer(&self->what_if, tandem_what_if_free);
}

static const char *find_obstacle(TandemScenarioItem *item)
{
    const GError *failure = tandem_scenario_item_get_failure(item);
    if (tandem_scenario_item_get_snapshot(item)->n_orders == 0)
        return _("Add orders to this scenario to see what more machines or vehicles would save.");
    return failure ? failure->message : NULL;
}

static void update(TandemWhatIfView *self)
{
    TandemScenarioItem *item = tandem_view_state_get_scenario(self->state);
    TandemScenario *snapshot = tandem_view_state_get_snapshot(self->state);
    if (self->what_if && tandem_what_if_get_base(self->what_if) != snapshot)
        forget(self);
    if (!item || !gtk_widget_get_mapped(GTK_WIDGET(self)))
        return;
    const char *obstacle = find_obstacle(item);
    gtk_stack_set_visible_child_name(self->stack, obstacle ? "refusal" : "grid");
    if (obstacle) {
        g_autofree char *markup = g_markup_escape_text(obstacle, -1);
        adw_status_page_set_description(self->refusal, markup);
        forget(self);
        return;
    }
    if (!self->what_if)
        begin(self, snapshot);
    tandem_what_if_set_today(self->what_if, tandem_scenario_item_get_current_schedule(item));
    if (!self->cancelled)
        tandem_what_if_resume(self->what_if);
    show_results(self->what_if, self);
}

/* The two buttons take each other's place, and the focus with it. */
static void toggle_search(TandemWhatIfView *self, GtkWidget *button)
{
    gboolean had_focus = gtk_widget_is_focus(button);
    self->cancelled = button == self->cancel_button;
    pause_search(self);
    update(self);
    if (had_focus)
        gtk_widget_grab_focus(self->cancelled ? self->resume_button : self->cancel_button);
}

static void add_as_scenario(TandemWhatIfView *self, TandemWhatIfTile *tile)
{
    guint index = 0;
    while (self->tiles[index] != tile)
        index++;
    g_autoptr(GError) error = NULL;
    g_autoptr(TandemSchedule) schedule =
        tandem_schedule_ref(tandem_what_if_get_cell(self->what_if, index)->schedule);
    TandemScenarioItem *item = tandem_document_add_scenario(
        tandem_view_state_get_document(self->state), schedule->scenario, schedule, _("New Scenario"), &error);
    if (!item) {
        tandem_show_toast(GTK_WIDGET(self), error->message);
        return;
    }
    /* The cell may have had no more than a glance. */
    if (!schedule->proof.optimal && schedule->proof.method == TANDEM_METHOD_BEST &&
        !tandem_what_if_is_finished(self->what_if))
        tandem_scenario_item_search_longer(item);
    g_autofree char *text = g_strdup_printf(_("“%s” added"), tandem_scenario_item_get_snapshot(item)->name);
    tandem_show_undo_toast(GTK_WIDGET(self), text);
    g_signal_emit(self, scenario_added_signal, 0, item);
}

static void add_grid_title(TandemWhatIfView *self, int column, int row)
{
    GtkWidget *label = g_object_new(GTK_TYPE_LABEL, "xalign", column == 0 ? 1.0 : 0.5, NULL);
    gtk_widget_add_css_class(label, "heading");
    tandem_set_css_class(label, "growth", row == GROWTH_TITLE_ROW);
    gtk_grid_attach(self->grid, label, column, row, 1, 1);
}

static void fill_grid(TandemWhatIfView *self)
{
    for (int i = 1; i <= TANDEM_WHAT_IF_SIDE; i++) {
        add_grid_title(self, i, 0);
        add_grid_title(self, 0, i);
        add_grid_title(self, i, GROWTH_TITLE_ROW);
    }
    g_autoptr(GtkSizeGroup) sizes = gtk_size_group_new(GTK_SIZE_GROUP_HORIZONTAL);
    for (int i = 0; i < TANDEM_WHAT_IF_CELLS; i++) {
        self->tiles[i] = g_object_new(TANDEM_TYPE_WHAT_IF_TILE, NULL);
        g_signal_connect_swapped(self->tiles[i], "clicked", G_CALLBACK(add_as_scenario), self);
        gtk_size_group_add_widget(sizes, GTK_WIDGET(self->tiles[i]));
        gtk_grid_attach(self->grid, GTK_WIDGET(self->tiles[i]), i % TANDEM_WHAT_IF_SIDE + 1,
                        i < GROWTH_CELLS ? i / TANDEM_WHAT_IF_SIDE + 1 : GROWTH_TITLE_ROW + 1, 1, 1);
    }
}

static void tandem_what_if_view_dispose(GObject *object)
{
    forget(TANDEM_WHAT_IF_VIEW(object));
    g_clear_object(&TANDEM_WHAT_IF_VIEW(object)->state);
    G_OBJECT_CLASS(tandem_what_if_view_parent_class)->dispose(object);
}

static void tandem_what_if_view_class_init(TandemWhatIfViewClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
    G_OBJECT_CLASS(class)->dispose = tandem_what_if_view_dispose;
    scenario_added_signal = g_signal_new("scenario-added", TANDEM_TYPE_WHAT_IF_VIEW, G_SIGNAL_RUN_LAST, 0,
                                         NULL, NULL, NULL, G_TYPE_NONE, 1, TANDEM_TYPE_SCENARIO_ITEM);
    gtk_widget_class_set_template_from_resource(widget_class, TANDEM_RESOURCE_PATH "/ui/what-if-view.ui");
    gtk_widget_class_bind_template_child(widget_class, TandemWhatIfView, stack);
    gtk_widget_class_bind_template_child(widget_class, TandemWhatIfView, refusal);
    gtk_widget_class_bind_template_child(widget_class, TandemWhatIfView, title);
    gtk_widget_class_bind_template_child(widget_class, TandemWhatIfView, grid);
    gtk_widget_class_bind_template_child(widget_class, TandemWhatIfView, progress_bar);
    gtk_widget_class_bind_template_child(widget_class, TandemWhatIfView, cancel_button);
    gtk_widget_class_bind_template_child(widget_class, TandemWhatIfView, resume_button);
    gtk_widget_class_bind_template_callback(widget_class, update);
    gtk_widget_class_bind_template_callback(widget_class, pause_search);
    gtk_widget_class_bind_template_callback(widget_class, toggle_search);
}

static void tandem_what_if_view_init(TandemWhatIfView *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    fill_grid(self);
}

GtkWidget *tandem_what_if_view_new(TandemViewState *state)
{
    TandemWhatIfView *self = g_object_new(TANDEM_TYPE_WHAT_IF_VIEW, NULL);
    self->state = g_object_ref(state);
    tandem_follow(state, "scenario-changed edited schedule-changed status-changed", G_CALLBACK(update), self);
    return GTK_WIDGET(self);
}
