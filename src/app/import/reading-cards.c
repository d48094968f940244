#include "reading-cards.h"

#include <glib/gi18n-lib.h>

#include "common/widgets.h"
#include "format.h"
#include "reading-choices.h"
#include "setting-card.h"

struct _TandemReadingCards {
    GtkBox parent_instance;
    TandemImportSession *session;
    GtkWidget *file_card, *columns_card, *start, *processing;
    GPtrArray *choosers; /* a GtkDropDown for each of tandem_reading_choices */
    gboolean updating;
};

G_DEFINE_FINAL_TYPE(TandemReadingCards, tandem_reading_cards, GTK_TYPE_BOX)

static gboolean has_labels(GListModel *model, const GPtrArray *labels)
{
    if (!model || g_list_model_get_n_items(model) != labels->len)
        return FALSE;
    for (guint i = 0; i < labels->len; i++)
        if (!g_str_equal(gtk_string_list_get_string(GTK_STRING_LIST(model), i), labels->pdata[i]))
            return FALSE;
    return TRUE;
}

static void update_chooser(TandemReadingCards *self, GtkDropDown *chooser, const TandemReadingChoice *choice)
{
    g_autoptr(GPtrArray) labels = g_ptr_array_new_null_terminated(1, g_free, TRUE);
    TandemChoiceList list = {labels, g_array_new(FALSE, FALSE, sizeof(int))};
    g_object_set_data_full(G_OBJECT(chooser), "values", list.values, (GDestroyNotify)g_array_unref);
    choice->list(self->session, choice->field, &list);
    gtk_widget_set_visible(GTK_WIDGET(chooser), labels->len > 0);
    if (labels->len == 0)
        return;
    if (!has_labels(gtk_drop_down_get_model(chooser), labels)) {
        g_autoptr(GtkStringList) model = gtk_string_list_new((const char *const *)labels->pdata);
        gtk_drop_down_set_model(chooser, G_LIST_MODEL(model));
    }
    gtk_drop_down_set_selected(chooser, list.selected);
}

/* Takes `text`, which is NULL where the value is not used. What the user is typing stays. */
static void update_entry(GtkWidget *entry, char *text)
{
    if (!tandem_holds_focus(entry)) {
        gtk_widget_set_visible(entry, text != NULL);
        gtk_editable_set_text(GTK_EDITABLE(entry), text ? text : "");
        tandem_setting_entry_complain(entry, NULL);
    }
    g_free(text);
}

static void update(TandemReadingCards *self)
{
    TandemImportSession *session = self->session;
    const TandemImport *import = tandem_import_session_get_import(session);
    self->updating = TRUE;
    for (guint i = 0; i < self->choosers->len; i++)
        update_chooser(self, self->choosers->pdata[i], &tandem_reading_choices[i]);
    gboolean uses_start = import && session->start && tandem_import_has_dates(import);
    gboolean uses_processing = import && session->options.processing >= 0 && !tandem_import_has_times(import);
    update_entry(self->start, uses_start ? g_strdelimit(g_strdup(session->start), "T", ' ') : NULL);
    update_entry(self->processing, uses_processing ? tandem_format_amount(session->options.processing,
                                                                          import->scenario->time_unit)
                                                   : NULL);
    self->updating = FALSE;
    tandem_setting_card_update(self->file_card);
    tandem_setting_card_update(self->columns_card);
}

static void on_chosen(TandemReadingCards *self, GParamSpec *spec, GtkDropDown *chooser)
{
    guint index;
    if (self->updating || !g_ptr_array_find(self->choosers, chooser, &index))
        return;
    const TandemReadingChoice *choice = &tandem_reading_choices[index];
    const GArray *values = g_object_get_data(G_OBJECT(chooser), "values");
    guint selected = gtk_drop_down_get_selected(chooser);
    if (!values || selected >= values->len)
        return;
    choice->choose(self->session, choice->field, g_array_index(values, int, selected));
    tandem_import_session_read(self->session);
}

static void on_typed(TandemReadingCards *self, GtkWidget *entry)
{
    g_autoptr(GError) error = NULL;
    if (self->updating)
        return;
    (entry == self->start ? tandem_import_session_type_start : tandem_import_session_type_processing)(
        self->session, gtk_editable_get_text(GTK_EDITABLE(entry)), &error);
    tandem_setting_entry_complain(entry, error);
}

/* A long name of a sheet or a customer must not widen the card. */
static void set_up_choice(GtkSignalListItemFactory *factory, GtkListItem *item)
{
    GtkWidget *label = g_object_new(GTK_TYPE_LABEL, "xalign", 0.0, "ellipsize", PANGO_ELLIPSIZE_END, NULL);
    gtk_list_item_set_child(item, label);
}

static void bind_choice(GtkSignalListItemFactory *factory, GtkListItem *item)
{
    gtk_label_set_text(GTK_LABEL(gtk_list_item_get_child(item)),
                       gtk_string_object_get_string(gtk_list_item_get_item(item)));
}

static void add_chooser(TandemReadingCards *self, const TandemReadingChoice *choice)
{
    GtkWidget *chooser = gtk_drop_down_new(NULL, NULL);
    g_autoptr(GtkListItemFactory) factory = gtk_signal_list_item_factory_new();
    g_signal_connect(factory, "setup", G_CALLBACK(set_up_choice), NULL);
    g_signal_connect(factory, "bind", G_CALLBACK(bind_choice), NULL);
    gtk_drop_down_set_list_factory(GTK_DROP_DOWN(chooser), gtk_drop_down_get_factory(GTK_DROP_DOWN(chooser)));
    gtk_drop_down_set_factory(GTK_DROP_DOWN(chooser), factory);
    g_signal_connect_object(chooser, "notify::selected", G_CALLBACK(on_chosen), self, G_CONNECT_SWAPPED);
    g_ptr_array_add(self->choosers, chooser);
    tandem_setting_card_add(choice->field == TANDEM_FIELD_NONE ? self->file_card : self->columns_card,
                            choice->label ? _(choice->label) : tandem_field_get_title(choice->field),
                            chooser);
}

static GtkWidget *add_entry(TandemReadingCards *self, const char *label)
{
    GtkWidget *entry = tandem_setting_entry_new();
    g_signal_connect_object(entry, "changed", G_CALLBACK(on_typed), self, G_CONNECT_SWAPPED);
    tandem_setting_card_add(self->columns_card, label, entry);
    return entry;
}

static void tandem_reading_cards_finalize(GObject *object)
{
    g_ptr_array_unref(TANDEM_READING_CARDS(object)->choosers);
    G_OBJECT_CLASS(tandem_reading_cards_parent_class)->finalize(object);
}

static void tandem_reading_cards_class_init(TandemReadingCardsClass *class)
{
    G_OBJECT_CLASS(class)->finalize = tandem_reading_cards_finalize;
}

static void tandem_reading_cards_init(TandemReadingCards *self)
{
    self->choosers = g_ptr_array_new();
}

GtkWidget *tandem_reading_cards_new(TandemImportSession *session)
{
    TandemReadingCards *self =
        g_object_new(TANDEM_TYPE_READING_CARDS, "orientation", GTK_ORIENTATION_VERTICAL, "spacing", 6, NULL);
    self->session = session;
    self->columns_card = tandem_setting_card_new(_("Values"));
    self->file_card = tandem_setting_card_new(session->path ? _("File") : _("Clipboard"));
    gtk_box_append(GTK_BOX(self), self->columns_card);
    gtk_box_append(GTK_BOX(self), self->file_card);
    self->processing = add_entry(self, _("Each order takes"));
    for (const TandemReadingChoice *choice = tandem_reading_choices; choice->list; choice++)
        add_chooser(self, choice);
    self->start = add_entry(self, _("Plan starts"));
    tandem_follow(session, "read", G_CALLBACK(update), self);
    if (session->done)
        update(self);
    return GTK_WIDGET(self);
}
