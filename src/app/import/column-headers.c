#include "column-headers.h"

#include <glib/gi18n-lib.h>
#include <string.h>

#include "common/widgets.h"
#include "plain-text.h"
#include "preview-rows.h"
#include "preview-table.h"

/* In narrow characters */
#define LONGEST_TEXT 28
#define LONGEST_TITLE 22

struct _TandemColumnHeaders {
    GtkBox parent_instance;
    TandemImportSession *session;
    GtkWidget *gutter;
    GtkBox *worked_out, *choosers;
    GSimpleAction *choice; /* the field of the column whose menu is open */
    int open_column;
};

G_DEFINE_FINAL_TYPE(TandemColumnHeaders, tandem_column_headers, GTK_TYPE_BOX)

static GMenuModel *field_menu_new(void)
{
    static const TandemField sections[][5] = {
        {TANDEM_FIELD_ID, TANDEM_FIELD_PROCESSING, TANDEM_FIELD_SIZE, TANDEM_FIELD_NONE},
        {TANDEM_FIELD_CUSTOMER, TANDEM_FIELD_RELEASE, TANDEM_FIELD_DUE, TANDEM_FIELD_NOTE, TANDEM_FIELD_NONE},
        {TANDEM_FIELD_QUANTITY, TANDEM_FIELD_UNIT_PROCESSING, TANDEM_FIELD_UNIT_SIZE, TANDEM_FIELD_SETUP,
         TANDEM_FIELD_NONE},
        {TANDEM_FIELD_NONE, TANDEM_FIELD_NONE},
    };
    GMenu *menu = g_menu_new();
    for (guint i = 0; i < G_N_ELEMENTS(sections); i++) {
        g_autoptr(GMenu) section = g_menu_new();
        for (guint j = 0; j == 0 || sections[i][j] != TANDEM_FIELD_NONE; j++) {
            g_autofree char *action = g_strdup_printf("column.field(%d)", sections[i][j]);
            g_menu_append(section, tandem_field_get_title(sections[i][j]), action);
        }
        g_menu_append_section(menu, NULL, G_MENU_MODEL(section));
    }
    return G_MENU_MODEL(menu);
}

/* A menu is made when it is first opened, since a sheet may have a hundred columns. */
static void prepare_menu(GtkMenuButton *button, gpointer data)
{
    TandemColumnHeaders *self = data;
    if (!gtk_menu_button_get_popover(button)) {
        g_autoptr(GMenuModel) menu = field_menu_new();
        gtk_menu_button_set_menu_model(button, menu);
    }
    self->open_column = GPOINTER_TO_INT(g_object_get_data(G_OBJECT(button), "column"));
    TandemField field =
        tandem_import_get_field(tandem_import_session_get_import(self->session), self->open_column);
    g_simple_action_set_state(self->choice, g_variant_new_int32(field));
}

static void choose_field(GSimpleAction *action, GVariant *field, gpointer data)
{
    TandemColumnHeaders *self = data;
    if (tandem_import_session_get_import(self->session))
        tandem_import_session_choose_field(self->session, self->open_column, g_variant_get_int32(field));
}

/* The field above, as a button or a label, and the sheet's header below. */
static GtkWidget *header_new(GtkWidget *field)
{
    GtkWidget *header = gtk_box_new(GTK_ORIENTATION_VERTICAL, 0);
    GtkWidget *title = g_object_new(GTK_TYPE_LABEL, "ellipsize", PANGO_ELLIPSIZE_END, "max-width-chars", 1,
                                    "single-line-mode", TRUE, NULL);
    gtk_widget_add_css_class(title, "caption");
    gtk_widget_add_css_class(title, "dim-label");
    gtk_box_append(GTK_BOX(header), field);
    gtk_box_append(GTK_BOX(header), title);
    return header;
}

static int measure_text(TandemColumnHeaders *self, const char *text)
{
    int width;
    g_autoptr(PangoLayout) layout = tandem_preview_layout_new(GTK_WIDGET(self));
    pango_layout_set_text(layout, text, -1);
    pango_layout_get_pixel_size(layout, &width, NULL);
    return width;
}

static void finish_header(TandemColumnHeaders *self, GtkWidget *header, const char *title,
                          TandemPreviewColumn *column)
{
    GtkWidget *label = gtk_widget_get_last_child(header);
    g_autofree char *excerpt = tandem_excerpt(title);
    gtk_label_set_text(GTK_LABEL(label), excerpt);
    gtk_label_set_xalign(GTK_LABEL(label), tandem_field_is_amount(column->field));
    gtk_widget_set_tooltip_text(label, strlen(title) <= TANDEM_LONGEST_HEADER ? title : excerpt);
    int least;
    gtk_widget_measure(gtk_widget_get_first_child(header), GTK_ORIENTATION_HORIZONTAL, -1, &least, NULL, NULL,
                       NULL);
    int digit = measure_text(self, "0");
    int text = MAX(MIN(measure_text(self, column->longest) + digit, LONGEST_TEXT * digit),
                   MIN(measure_text(self, excerpt) * 9 / 10, LONGEST_TITLE * digit));
    column->width = MAX(least, text + 2 * TANDEM_PREVIEW_PADDING);
    gtk_widget_set_size_request(header, column->width, -1);
}

static void add_worked_out(TandemColumnHeaders *self, TandemPreviewColumn *column)
{
    GtkWidget *label = gtk_label_new(tandem_field_get_title(column->field));
    gtk_widget_add_css_class(label, "field");
    gtk_label_set_xalign(GTK_LABEL(label), tandem_field_is_amount(column->field));
    GtkWidget *header = header_new(label);
    gtk_box_append(self->worked_out, header);
    finish_header(self, header, column->field == TANDEM_FIELD_ID ? _("Numbered") : _("Calculated"), column);
}

static GtkWidget *add_chooser(TandemColumnHeaders *self)
{
    GtkWidget *button = gtk_menu_button_new();
    gtk_menu_button_set_create_popup_func(GTK_MENU_BUTTON(button), prepare_menu, self, NULL);
    GtkWidget *header = header_new(button);
    gtk_box_append(self->choosers, header);
    return header;
}

static void update_chooser(TandemColumnHeaders *self, GtkWidget *header, TandemPreviewColumn *column)
{
    const TandemImport *import = tandem_import_session_get_import(self->session);
    GtkWidget *button = gtk_widget_get_first_child(header);
    const char *companion = tandem_preview_name_companion(import, column->column);
    const char *field = companion ? companion : tandem_field_get_title(column->field);
    const char *title = import->columns[column->column].title;
    g_autofree char *letters = tandem_column_letters(column->column);
    g_autofree char *untitled = g_strdup_printf(_("Column %s"), letters);
    g_autofree char *name = tandem_import_name_column(import, column->column);
    /* Translators: a column's header, then a field such as "Processing" */
    g_autofree char *spoken = g_strdup_printf(_("Column %s: %s"), name, field);
    gtk_menu_button_set_label(GTK_MENU_BUTTON(button), field);
    tandem_set_accessible_name(button, spoken);
    tandem_set_css_class(button, "spare", column->field == TANDEM_FIELD_NONE && !companion);
    g_object_set_data(G_OBJECT(button), "column", GINT_TO_POINTER(column->column));
    finish_header(self, header, *title ? title : untitled, column);
}

static void remove_from(GtkBox *box, GtkWidget *child)
{
    while (child) {
        GtkWidget *next = gtk_widget_get_next_sibling(child);
        gtk_box_remove(box, child);
        child = next;
    }
}

/* The choosers stay, so that the one with the focus keeps it. */
int tandem_column_headers_show(TandemColumnHeaders *self, TandemImportSession *session, GArray *columns)
{
    self->session = session;
    remove_from(self->worked_out, gtk_widget_get_first_child(GTK_WIDGET(self->worked_out)));
    GtkWidget *next = gtk_widget_get_first_child(GTK_WIDGET(self->choosers));
    for (guint i = 0; i < columns->len; i++) {
        TandemPreviewColumn *column = &g_array_index(columns, TandemPreviewColumn, i);
        if (column->column == TANDEM_IMPORT_NONE) {
            add_worked_out(self, column);
            continue;
        }
        GtkWidget *header = next ? next : add_chooser(self);
        update_chooser(self, header, column);
        next = gtk_widget_get_next_sibling(header);
    }
    remove_from(self->choosers, next);

    const TandemSheet *sheet = tandem_import_session_get_import(session)->sheet;
    g_autofree char *last = g_strdup_printf(
        "%02u", sheet->rows->len ? tandem_sheet_get_row(sheet, sheet->rows->len - 1)->number : 0);
    int gutter = (measure_text(self, "0") + 1) * (int)strlen(last) + 2 * TANDEM_PREVIEW_PADDING;
    gtk_widget_set_size_request(self->gutter, gutter, -1);
    return gutter;
}

static void tandem_column_headers_class_init(TandemColumnHeadersClass *class)
{
}

static void tandem_column_headers_init(TandemColumnHeaders *self)
{
    static const GActionEntry entries[] = {{"field", NULL, "i", "0", choose_field}};
    GActionMap *actions =
        tandem_add_actions(GTK_WIDGET(self), "column", entries, G_N_ELEMENTS(entries), self);
    self->choice = G_SIMPLE_ACTION(g_action_map_lookup_action(actions, "field"));
    self->gutter = gtk_box_new(GTK_ORIENTATION_HORIZONTAL, 0);
    self->worked_out = GTK_BOX(gtk_box_new(GTK_ORIENTATION_HORIZONTAL, 0));
    self->choosers = GTK_BOX(gtk_box_new(GTK_ORIENTATION_HORIZONTAL, 0));
    gtk_widget_set_hexpand(GTK_WIDGET(self->choosers), FALSE);
    gtk_box_append(GTK_BOX(self), self->gutter);
    gtk_box_append(GTK_BOX(self), GTK_WIDGET(self->worked_out));
    gtk_box_append(GTK_BOX(self), GTK_WIDGET(self->choosers));
    gtk_widget_add_css_class(GTK_WIDGET(self), "column-headers");
}
