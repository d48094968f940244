#include "import-dialog.h"

#include <glib/gi18n-lib.h>

#include "column-headers.h"
#include "common/widgets.h"
#include "customer-card.h"
#include "import-commit.h"
#include "import-notes.h"
#include "preview-rows.h"
#include "preview-table.h"
#include "question-bar.h"
#include "reading-cards.h"

#define PROGRESS_INTERVAL 100
#define WIDTH 1240
#define HEIGHT 700
/* Of the window that stays in view around the dialog. */
#define MARGIN 24

struct _TandemImportDialog {
    AdwWindow parent_instance;
    TandemImportSession *session;
    GtkWidget *customer_card;
    guint progress_timer;
    gboolean guides_focus;  /* the focus is to go to whatever is open next */
    gboolean imports_after; /* Import was pressed while a reading was under way */

    AdwWindowTitle *title;
    GtkStack *pages, *views;
    GtkProgressBar *first_progress, *progress;
    AdwStatusPage *failure;
    GtkBox *sections;
    GtkWidget *import_button, *sidebar, *destinations, *problem_controls, *next_button, *notes_area;
    GtkCheckButton *append, *replace, *skip;
    TandemQuestionBar *question_bar;
    TandemColumnHeaders *headers;
    TandemPreviewRows *rows;
    GtkLabel *notes, *status;
};

G_DEFINE_FINAL_TYPE(TandemImportDialog, tandem_import_dialog, ADW_TYPE_WINDOW)

static gboolean show_progress(gpointer data)
{
    TandemImportDialog *self = data;
    double share = tandem_import_job_get_progress(self->session->running);
    gtk_progress_bar_set_fraction(self->first_progress, share);
    gtk_progress_bar_set_fraction(self->progress, share);
    gtk_widget_set_visible(GTK_WIDGET(self->progress), self->session->done != NULL);
    return G_SOURCE_CONTINUE;
}

static void show_failure(TandemImportDialog *self, const char *title, const GError *error)
{
    g_autofree char *valid = g_utf8_make_valid(error->message, -1);
    g_autofree char *markup = g_markup_escape_text(valid, -1);
    adw_status_page_set_title(self->failure, title);
    adw_status_page_set_description(self->failure, markup);
    gtk_stack_set_visible_child_name(self->views, "failure");
}

static void show_table(TandemImportDialog *self)
{
    TandemImportSession *session = self->session;
    g_autoptr(GArray) columns = tandem_preview_columns_new(session->done->import);
    int gutter = tandem_column_headers_show(self->headers, session, columns);
    tandem_preview_rows_show(self->rows, session->done, columns, gutter);
    g_autofree char *notes = tandem_import_notes(session);
    gtk_label_set_text(self->notes, notes);
    gtk_widget_set_tooltip_text(GTK_WIDGET(self->notes), notes);
    gtk_widget_set_visible(self->notes_area, *notes != '\0');
    gtk_stack_set_visible_child_name(self->views, "table");
}

static void on_read(TandemImportDialog *self)
{
    TandemImportSession *session = self->session;
    const TandemImportJob *job = session->done;
    g_autoptr(GError) empty = NULL;
    self->guides_focus |= tandem_holds_focus(GTK_WIDGET(self->question_bar));
    tandem_question_bar_show(self->question_bar, session);
    if (!job->import)
        show_failure(self, _("Could Not Read"), job->error);
    else if (job->import->rows->len == 0 && !tandem_import_check_not_empty(job->import, &empty))
        show_failure(self, _("No Orders"), empty);
    else
        show_table(self);
    gtk_widget_set_visible(self->sidebar,
                           job->workbook || (session->bytes && tandem_bytes_are_text_table(session->bytes)));
    gtk_widget_set_visible(self->destinations,
                           job->import && !empty &&
                               (job->base->n_orders > 0 || session->destination != TANDEM_IMPORT_APPEND));
    gtk_stack_set_visible_child_name(self->pages, "preview");
}

static void guide_focus(TandemImportDialog *self)
{
    GtkWidget *question_bar = GTK_WIDGET(self->question_bar);
    self->guides_focus = FALSE;
    gtk_window_set_focus(GTK_WINDOW(self), NULL);
    if (gtk_widget_get_visible(question_bar))
        gtk_widget_child_focus(question_bar, GTK_DIR_TAB_FORWARD);
    else if (!tandem_customer_card_focus(self->customer_card) &&
             !gtk_widget_grab_focus(self->import_button) && gtk_widget_is_visible(self->next_button))
        gtk_widget_grab_focus(self->next_button);
}

static void commit(TandemImportDialog *self)
{
    self->imports_after = self->session->running != NULL;
    if (tandem_import_session_is_ready(self->session) &&
        tandem_import_commit(self->session, GTK_WIDGET(self)))
        gtk_window_destroy(GTK_WINDOW(self));
}

/* The button stays as it is during a reading, so that it does not flicker with each key. */
static void on_changed(TandemImportDialog *self)
{
    TandemImportSession *session = self->session;
    if (session->running) {
        if (!self->progress_timer)
            self->progress_timer = g_timeout_add(PROGRESS_INTERVAL, show_progress, self);
        return;
    }
    g_clear_handle_id(&self->progress_timer, g_source_remove);
    gtk_widget_hide(GTK_WIDGET(self->progress));
    const TandemImport *import = tandem_import_session_get_import(session);
    g_autofree char *status = import ? tandem_import_status(session) : NULL;
    gtk_label_set_text(self->status, status);
    gtk_widget_set_visible(self->problem_controls,
                           import && import->n_problems > 0 && import->questions->len == 0);
    gtk_widget_set_sensitive(self->import_button, tandem_import_session_is_ready(session));
    if (self->guides_focus)
        guide_focus(self);
    if (self->imports_after)
        commit(self);
}

static void on_destination_toggled(TandemImportDialog *self, GtkCheckButton *button)
{
    if (!gtk_check_button_get_active(button))
        return;
    self->session->destination = button == self->replace  ? TANDEM_IMPORT_REPLACE
                                 : button == self->append ? TANDEM_IMPORT_APPEND
                                                          : TANDEM_IMPORT_NEW_SCENARIO;
    tandem_import_session_read(self->session);
}

static void on_skip_toggled(TandemImportDialog *self)
{
    tandem_import_session_skip_problems(self->session, gtk_check_button_get_active(self->skip));
}

static void show_next_problem(TandemImportDialog *self)
{
    const TandemImportRow *row = tandem_preview_rows_show_next_problem(self->rows);
    g_autofree char *cause = tandem_import_explain_row(tandem_import_session_get_import(self->session), row);
    gtk_widget_set_tooltip_text(self->next_button, cause);
    gtk_accessible_update_property(GTK_ACCESSIBLE(self->next_button), GTK_ACCESSIBLE_PROPERTY_DESCRIPTION,
                                   cause, -1);
}

/* Its parts use the session, and go with the dialog; a closed dialog must not read on. */
static void tandem_import_dialog_unrealize(GtkWidget *widget)
{
    TandemImportDialog *self = TANDEM_IMPORT_DIALOG(widget);
    g_clear_handle_id(&self->progress_timer, g_source_remove);
    tandem_import_session_close(self->session);
    GTK_WIDGET_CLASS(tandem_import_dialog_parent_class)->unrealize(widget);
}

static void tandem_import_dialog_finalize(GObject *object)
{
    g_clear_object(&TANDEM_IMPORT_DIALOG(object)->session);
    G_OBJECT_CLASS(tandem_import_dialog_parent_class)->finalize(object);
}

static void tandem_import_dialog_class_init(TandemImportDialogClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
    G_OBJECT_CLASS(class)->finalize = tandem_import_dialog_finalize;
    widget_class->unrealize = tandem_import_dialog_unrealize;
    g_type_ensure(TANDEM_TYPE_COLUMN_HEADERS);
    g_type_ensure(TANDEM_TYPE_PREVIEW_ROWS);
    g_type_ensure(TANDEM_TYPE_QUESTION_BAR);
    gtk_widget_class_add_binding_action(widget_class, GDK_KEY_Escape, 0, "window.close", NULL);
    gtk_widget_class_set_template_from_resource(widget_class, TANDEM_RESOURCE_PATH "/ui/import-dialog.ui");
    gtk_widget_class_bind_template_child(widget_class, TandemImportDialog, title);
    gtk_widget_class_bind_template_child(widget_class, TandemImportDialog, pages);
    gtk_widget_class_bind_template_child(widget_class, TandemImportDialog, views);
    gtk_widget_class_bind_template_child(widget_class, TandemImportDialog, first_progress);
    gtk_widget_class_bind_template_child(widget_class, TandemImportDialog, progress);
    gtk_widget_class_bind_template_child(widget_class, TandemImportDialog, failure);
    gtk_widget_class_bind_template_child(widget_class, TandemImportDialog, sections);
    gtk_widget_class_bind_template_child(widget_class, TandemImportDialog, import_button);
    gtk_widget_class_bind_template_child(widget_class, TandemImportDialog, sidebar);
    gtk_widget_class_bind_template_child(widget_class, TandemImportDialog, destinations);
    gtk_widget_class_bind_template_child(widget_class, TandemImportDialog, problem_controls);
    gtk_widget_class_bind_template_child(widget_class, TandemImportDialog, next_button);
    gtk_widget_class_bind_template_child(widget_class, TandemImportDialog, notes_area);
    gtk_widget_class_bind_template_child(widget_class, TandemImportDialog, append);
    gtk_widget_class_bind_template_child(widget_class, TandemImportDialog, replace);
    gtk_widget_class_bind_template_child(widget_class, TandemImportDialog, skip);
    gtk_widget_class_bind_template_child(widget_class, TandemImportDialog, question_bar);
    gtk_widget_class_bind_template_child(widget_class, TandemImportDialog, headers);
    gtk_widget_class_bind_template_child(widget_class, TandemImportDialog, rows);
    gtk_widget_class_bind_template_child(widget_class, TandemImportDialog, notes);
    gtk_widget_class_bind_template_child(widget_class, TandemImportDialog, status);
    gtk_widget_class_bind_template_callback(widget_class, commit);
    gtk_widget_class_bind_template_callback(widget_class, on_destination_toggled);
    gtk_widget_class_bind_template_callback(widget_class, on_skip_toggled);
    gtk_widget_class_bind_template_callback(widget_class, show_next_problem);
}

static void tandem_import_dialog_init(TandemImportDialog *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    self->guides_focus = TRUE;
}

static int fit(int wanted, int available)
{
    return available > 0 ? MIN(wanted, available - 2 * MARGIN) : wanted;
}

void tandem_import_dialog_show(GtkWidget *widget, TandemImportSession *session)
{
    GtkWidget *window = GTK_WIDGET(gtk_widget_get_root(widget));
    const char *title = session->path ? _("Import Orders") : _("Paste Orders");
    g_autofree char *name = session->path ? g_filename_display_basename(session->path) : NULL;
    TandemImportDialog *self =
        g_object_new(TANDEM_TYPE_IMPORT_DIALOG, "transient-for", window, "title", title, NULL);
    gtk_window_set_default_size(GTK_WINDOW(self), fit(WIDTH, gtk_widget_get_width(window)),
                                fit(HEIGHT, gtk_widget_get_height(window)));
    adw_window_title_set_title(self->title, title);
    adw_window_title_set_subtitle(self->title, name);
    self->session = g_object_ref(session);
    self->customer_card = tandem_customer_card_new(session);
    gtk_box_append(self->sections, self->customer_card);
    gtk_box_append(self->sections, tandem_reading_cards_new(session));
    tandem_follow(session, "read", G_CALLBACK(on_read), self);
    tandem_follow(session, "changed", G_CALLBACK(on_changed), self);
    if (session->done)
        on_read(self);
    gtk_window_present(GTK_WINDOW(self));
    on_changed(self);
}
