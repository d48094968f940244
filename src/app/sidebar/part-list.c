#include "part-list.h"

#include <glib/gi18n-lib.h>

#include "common/messages.h"
#include "common/widgets.h"
#include "part-row.h"

/* Entries are slow to make and to lay out, and a scenario can have 10,000 customers. */
#define ROWS_AT_FIRST 8
#define ROWS_AT_A_TIME 12

struct _TandemPartList {
    AdwBin parent_instance;
    const TandemPartKind *kind;
    TandemViewState *state;
    GSimpleAction *add_action;
    GPtrArray *rows; /* never fewer: a row may be in the middle of the edit that makes it spare */
    guint limit;
    guint first_added; /* from here on, parts are shown whatever the limit and the search */

    GtkLabel *title, *count;
    GtkWidget *add_button, *search_entry;
    GtkButton *more_button;
    GtkBox *card;
};

G_DEFINE_FINAL_TYPE(TandemPartList, tandem_part_list, ADW_TYPE_BIN)

static void show_row(TandemPartList *self, guint position, guint index)
{
    if (position == self->rows->len) {
        TandemPartRow *row = tandem_part_row_new(self->kind, self->state);
        g_ptr_array_add(self->rows, row);
        gtk_box_append(self->card, GTK_WIDGET(row));
    }
    tandem_part_row_show(self->rows->pdata[position], index);
}

static gboolean is_found(TandemPartList *self, const TandemScenario *scenario, guint index,
                         const char *folded_query)
{
    if (!*folded_query)
        return TRUE;
    g_autofree char *name = self->kind->values[0]->read(scenario, index);
    g_autofree char *folded = g_utf8_casefold(name, -1);
    return strstr(folded, folded_query) != NULL;
}

static void update(TandemPartList *self)
{
    const TandemScenario *scenario = tandem_view_state_get_snapshot(self->state);
    guint count = scenario ? self->kind->count(scenario) : 0;
    gboolean is_long = count > ROWS_AT_FIRST;
    g_autofree char *query =
        g_utf8_casefold(is_long ? gtk_editable_get_text(GTK_EDITABLE(self->search_entry)) : "", -1);
    guint n_shown = 0;
    guint n_left_out = 0;
    for (guint i = 0; i < count; i++) {
        gboolean is_new = i >= self->first_added && i + ROWS_AT_FIRST >= count;
        if (!is_new && !is_found(self, scenario, i, query))
            continue;
        if (is_new || n_shown < self->limit)
            show_row(self, n_shown++, i);
        else
            n_left_out++;
    }
    for (guint i = n_shown; i < self->rows->len; i++)
        show_row(self, i, TANDEM_NO_INDEX);

    g_autofree char *count_text = g_strdup_printf("%'u", count);
    g_autofree char *more =
        g_strdup_printf(g_dngettext(GETTEXT_PACKAGE, "%'u More…", "%'u More…", n_left_out), n_left_out);
    gtk_label_set_text(self->count, count_text);
    gtk_button_set_label(self->more_button, more);
    gtk_widget_set_visible(GTK_WIDGET(self->more_button), n_left_out > 0);
    gtk_widget_set_visible(GTK_WIDGET(self->card), n_shown > 0);
    gtk_widget_set_visible(self->search_entry, is_long);
    g_simple_action_set_enabled(self->add_action, scenario != NULL);
}

static void start_over(TandemPartList *self)
{
    self->limit = ROWS_AT_FIRST;
    self->first_added = TANDEM_NO_INDEX;
    update(self);
}

static void show_more(TandemPartList *self)
{
    self->limit += ROWS_AT_A_TIME;
    update(self);
}

static void add_part(TandemPartList *self)
{
    tandem_commit_typing(GTK_WIDGET(self));
    g_autoptr(GError) error = NULL;
    g_autoptr(TandemEdit) edit = tandem_edit_new(tandem_view_state_get_document(self->state),
                                                 tandem_view_state_get_scenario(self->state));
    guint index = self->kind->count(edit->base);
    self->first_added = MIN(self->first_added, index);
    self->kind->add(edit->scenario);
    if (!tandem_edit_commit(edit, _(self->kind->add_label), &error)) {
        tandem_show_toast(GTK_WIDGET(self), error->message);
        return;
    }
    for (guint i = 0; gtk_widget_get_mapped(GTK_WIDGET(self)) && i < self->rows->len; i++)
        if (tandem_part_row_focus_part(self->rows->pdata[i], index))
            break;
}

static void tandem_part_list_dispose(GObject *object)
{
    TandemPartList *self = TANDEM_PART_LIST(object);
    g_clear_object(&self->state);
    g_clear_object(&self->add_action);
    g_clear_pointer(&self->rows, g_ptr_array_unref);
    G_OBJECT_CLASS(tandem_part_list_parent_class)->dispose(object);
}

static void tandem_part_list_class_init(TandemPartListClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
    G_OBJECT_CLASS(class)->dispose = tandem_part_list_dispose;
    gtk_widget_class_set_template_from_resource(widget_class, TANDEM_RESOURCE_PATH "/ui/part-list.ui");
    gtk_widget_class_bind_template_child(widget_class, TandemPartList, title);
    gtk_widget_class_bind_template_child(widget_class, TandemPartList, count);
    gtk_widget_class_bind_template_child(widget_class, TandemPartList, add_button);
    gtk_widget_class_bind_template_child(widget_class, TandemPartList, search_entry);
    gtk_widget_class_bind_template_child(widget_class, TandemPartList, more_button);
    gtk_widget_class_bind_template_child(widget_class, TandemPartList, card);
    gtk_widget_class_bind_template_callback(widget_class, start_over);
    gtk_widget_class_bind_template_callback(widget_class, show_more);
}

static void tandem_part_list_init(TandemPartList *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    self->rows = g_ptr_array_new();
}

GtkWidget *tandem_part_list_new(const TandemPartKind *kind, TandemViewState *state, GActionMap *actions)
{
    TandemPartList *self = g_object_new(TANDEM_TYPE_PART_LIST, NULL);
    self->kind = kind;
    self->state = g_object_ref(state);
    self->add_action = g_simple_action_new(kind->add_action, NULL);
    tandem_follow(self->add_action, "activate", G_CALLBACK(add_part), self);
    g_action_map_add_action(actions, G_ACTION(self->add_action));

    g_autofree char *action_name = g_strconcat("plant.", kind->add_action, NULL);
    gtk_label_set_text(self->title, _(kind->title));
    g_object_set(self->add_button, "action-name", action_name, "tooltip-text", _(kind->add_label), NULL);
    g_object_set(self->search_entry, "placeholder-text", _(kind->search_label), NULL);
    tandem_set_accessible_name(self->add_button, _(kind->add_label));
    tandem_set_accessible_name(self->search_entry, _(kind->search_label));

    tandem_follow(state, "scenario-changed", G_CALLBACK(start_over), self);
    tandem_follow(state, "edited", G_CALLBACK(update), self);
    start_over(self);
    return GTK_WIDGET(self);
}
