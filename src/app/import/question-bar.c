#include "question-bar.h"

#include <glib/gi18n-lib.h>

#include "common/widgets.h"
#include "format.h"
#include "plain-text.h"
#include "setting-card.h"

/* More choices than this are in a menu. */
#define MOST_BUTTONS 4
#define MOST_ITEMS 500

struct _TandemQuestionBar {
    AdwBin parent_instance;
    TandemImportSession *session;
    const TandemQuestion *question; /* of the session's last reading; or NULL */
    GtkLabel *text, *prompt, *complaint;
    GtkBox *buttons;
    GtkMenuButton *menu_button;
    GtkWidget *hint, *typing, *entry;
};

G_DEFINE_FINAL_TYPE(TandemQuestionBar, tandem_question_bar, ADW_TYPE_BIN)

static void answer(GtkWidget *widget, const char *action, GVariant *value)
{
    TandemQuestionBar *self = TANDEM_QUESTION_BAR(widget);
    if (!self->question)
        return;
    tandem_question_answer(self->question, g_variant_get_int32(value), &self->session->options);
    tandem_import_session_read(self->session);
}

static void complain(TandemQuestionBar *self, const GError *error)
{
    tandem_setting_entry_complain(self->entry, error);
    gtk_label_set_text(self->complaint, error ? error->message : "");
    gtk_widget_set_visible(GTK_WIDGET(self->complaint), error != NULL);
}

static void take_typed(TandemQuestionBar *self)
{
    g_autoptr(GError) error = NULL;
    const char *text = gtk_editable_get_text(GTK_EDITABLE(self->entry));
    if (self->question && self->question->kind == TANDEM_ASK_START)
        tandem_import_session_type_start(self->session, text, &error);
    else if (self->question)
        tandem_import_session_type_processing(self->session, text, &error);
    complain(self, error);
}

static GtkWidget *button_new(const TandemChoice *choice)
{
    GtkWidget *button = gtk_button_new_with_label(choice->label);
    gtk_label_set_ellipsize(GTK_LABEL(gtk_button_get_child(GTK_BUTTON(button))), PANGO_ELLIPSIZE_END);
    gtk_label_set_single_line_mode(GTK_LABEL(gtk_button_get_child(GTK_BUTTON(button))), TRUE);
    gtk_actionable_set_action_target(GTK_ACTIONABLE(button), "i", choice->value);
    gtk_actionable_set_action_name(GTK_ACTIONABLE(button), "question.answer");
    return button;
}

static GMenuModel *menu_new(const GArray *choices)
{
    GMenu *menu = g_menu_new();
    for (guint i = 0; i < MIN(choices->len, MOST_ITEMS); i++) {
        const TandemChoice *choice = &g_array_index(choices, TandemChoice, i);
        g_autofree char *excerpt = tandem_excerpt(choice->label);
        g_autoptr(GString) label = g_string_new(excerpt);
        g_autofree char *action = g_strdup_printf("question.answer(%d)", choice->value);
        g_string_replace(label, "_", "__", 0);
        g_menu_append(menu, label->str, action);
    }
    return G_MENU_MODEL(menu);
}

static void show_choices(TandemQuestionBar *self, const GArray *choices)
{
    gboolean as_menu = choices->len > MOST_BUTTONS;
    for (GtkWidget *button; (button = gtk_widget_get_first_child(GTK_WIDGET(self->buttons)));)
        gtk_box_remove(self->buttons, button);
    for (guint i = 0; !as_menu && i < choices->len; i++)
        gtk_box_append(self->buttons, button_new(&g_array_index(choices, TandemChoice, i)));
    g_autoptr(GMenuModel) menu = as_menu ? menu_new(choices) : NULL;
    gtk_menu_button_set_menu_model(self->menu_button, menu);
    gtk_widget_set_visible(GTK_WIDGET(self->menu_button), as_menu);
    gtk_widget_set_visible(self->hint, choices->len == 0 && self->question->kind == TANDEM_ASK_COLUMN &&
                                           !self->question->lacks_times);
    gtk_widget_set_visible(GTK_WIDGET(self->buttons), !as_menu && choices->len > 0);
}

static void show_entry(TandemQuestionBar *self)
{
    gboolean asks_start = self->question->kind == TANDEM_ASK_START;
    g_autoptr(GDateTime) now = g_date_time_new_now_local();
    g_autofree char *this_morning = g_date_time_format(now, "%Y-%m-%d 06:00");
    gtk_widget_set_visible(self->typing, asks_start || self->question->lacks_times);
    gtk_label_set_text(self->prompt, asks_start ? _("Plan starts") : _("Or each order takes"));
    tandem_set_accessible_name(self->entry, gtk_label_get_text(self->prompt));
    gtk_editable_set_width_chars(GTK_EDITABLE(self->entry), asks_start ? 17 : 8);
    gtk_editable_set_text(GTK_EDITABLE(self->entry), asks_start ? this_morning : "");
    gtk_entry_set_placeholder_text(
        GTK_ENTRY(self->entry),
        asks_start ? this_morning : tandem_time_unit_symbol(self->session->done->plant->time_unit));
    complain(self, NULL);
}

void tandem_question_bar_show(TandemQuestionBar *self, TandemImportSession *session)
{
    const TandemImport *import = tandem_import_session_get_import(session);
    self->session = session;
    self->question = import && import->questions->len > 0 ? import->questions->pdata[0] : NULL;
    gtk_widget_set_visible(GTK_WIDGET(self), self->question != NULL);
    gboolean is_same = self->question && g_str_equal(gtk_label_get_text(self->text), self->question->text);
    gtk_label_set_text(self->text, self->question ? self->question->text : "");
    if (!self->question)
        return;
    show_choices(self, self->question->choices);
    if (!is_same)
        show_entry(self);
}

static void tandem_question_bar_class_init(TandemQuestionBarClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
    gtk_widget_class_set_template_from_resource(widget_class, TANDEM_RESOURCE_PATH "/ui/question-bar.ui");
    gtk_widget_class_bind_template_child(widget_class, TandemQuestionBar, text);
    gtk_widget_class_bind_template_child(widget_class, TandemQuestionBar, buttons);
    gtk_widget_class_bind_template_child(widget_class, TandemQuestionBar, menu_button);
    gtk_widget_class_bind_template_child(widget_class, TandemQuestionBar, hint);
    gtk_widget_class_bind_template_child(widget_class, TandemQuestionBar, typing);
    gtk_widget_class_bind_template_child(widget_class, TandemQuestionBar, prompt);
    gtk_widget_class_bind_template_child(widget_class, TandemQuestionBar, entry);
    gtk_widget_class_bind_template_child(widget_class, TandemQuestionBar, complaint);
    gtk_widget_class_bind_template_callback(widget_class, take_typed);
    gtk_widget_class_install_action(widget_class, "question.answer", "i", answer);
    gtk_widget_class_set_accessible_role(widget_class, GTK_ACCESSIBLE_ROLE_ALERT);
}

static void tandem_question_bar_init(TandemQuestionBar *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}
