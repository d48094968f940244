#include "report-preview.h"

#include <glib/gi18n-lib.h>
#include <math.h>

#include "chart/surface-texture.h"
#include "picture.h"

/* About twice what is shown, so that it stays sharp when the dialog grows. */
#define LONGEST_SIDE 1280

/* A report, and what drawing has made of it so far. A thread has it to itself while it draws. */
typedef struct {
    TandemReport *report;
    TandemPicture *picture; /* of a PNG or SVG */
    TandemPages *paper;     /* of a PDF */
    guint page;
    int longest_side;
} Proof;

struct _TandemReportPreview {
    AdwBin parent_instance;
    Proof *proof;   /* the latest, or NULL */
    Proof *drawing; /* lent to the thread, or NULL. If it is not the latest, it goes when it comes back. */
    guint page, n_pages;

    GtkAspectFrame *sheet;
    GtkPicture *picture;
    GtkSpinner *spinner;
    GtkLabel *caption, *notice;
    GtkWidget *previous_button, *next_button;
};

G_DEFINE_FINAL_TYPE(TandemReportPreview, tandem_report_preview, ADW_TYPE_BIN)

static void proof_free(Proof *proof)
{
    g_clear_pointer(&proof->picture, tandem_picture_free);
    g_clear_pointer(&proof->paper, tandem_pages_free);
    tandem_report_free(proof->report);
    g_free(proof);
}

static void drop_proof(TandemReportPreview *self)
{
    Proof *proof = g_steal_pointer(&self->proof);
    if (proof && proof == self->drawing)
        tandem_report_cancel(proof->report);
    else if (proof)
        proof_free(proof);
}

static void draw(GTask *task, gpointer source, gpointer data, GCancellable *cancellable)
{
    Proof *proof = data;
    if (proof->report->format != TANDEM_REPORT_PDF)
        proof->picture = tandem_picture_new(proof->report);
    else if (!proof->paper)
        proof->paper = tandem_pages_new_paper(proof->report);
    TandemPages *pages = proof->paper ? proof->paper : proof->picture->pages;
    TandemPaper size = tandem_pages_get_size(pages, proof->page);
    g_autoptr(cairo_surface_t) surface =
        tandem_pages_rasterize(pages, proof->page, proof->longest_side / fmax(size.width, size.height));
    g_task_return_pointer(task, tandem_texture_new_for_surface(surface), g_object_unref);
}

static void update_page_buttons(TandemReportPreview *self)
{
    gtk_widget_set_visible(self->previous_button, self->n_pages > 1);
    gtk_widget_set_visible(self->next_button, self->n_pages > 1);
    gtk_widget_action_set_enabled(GTK_WIDGET(self), "preview.previous", self->page > 0);
    gtk_widget_action_set_enabled(GTK_WIDGET(self), "preview.next", self->page + 1 < self->n_pages);
}

static void show_page(TandemReportPreview *self, GdkPaintable *texture)
{
    const TandemPicture *picture = self->proof->picture;
    self->n_pages = picture ? 1 : tandem_pages_count(self->proof->paper);
    g_autofree char *notice = picture ? tandem_picture_notice(picture) : NULL;
    g_autofree char *caption = picture ? g_strdup_printf(_("%d × %d pixels"), picture->width, picture->height)
                                       : g_strdup_printf(_("Page %u of %u"), self->page + 1, self->n_pages);
    gtk_picture_set_paintable(self->picture, texture);
    if (texture)
        gtk_aspect_frame_set_ratio(self->sheet, (float)gdk_paintable_get_intrinsic_aspect_ratio(texture));
    gtk_label_set_text(self->caption, caption);
    gtk_label_set_text(self->notice, notice);
    gtk_widget_set_visible(GTK_WIDGET(self->notice), notice != NULL);
    gtk_spinner_stop(self->spinner);
    update_page_buttons(self);
}

static void start_drawing(TandemReportPreview *self);

static void on_drawn(GObject *source, GAsyncResult *result, gpointer data)
{
    g_autoptr(TandemReportPreview) self = data;
    g_autoptr(GdkPaintable) texture = g_task_propagate_pointer(G_TASK(result), NULL);
    Proof *drawn = g_steal_pointer(&self->drawing);
    if (drawn == self->proof && drawn->page == self->page) {
        show_page(self, texture);
        return;
    }
    if (drawn != self->proof)
        proof_free(drawn);
    start_drawing(self);
}

static void start_drawing(TandemReportPreview *self)
{
    if (self->drawing || !self->proof)
        return;
    self->drawing = self->proof;
    self->proof->page = self->page;
    self->proof->longest_side = LONGEST_SIDE * gtk_widget_get_scale_factor(GTK_WIDGET(self));
    g_autoptr(GTask) task = g_task_new(NULL, NULL, on_drawn, g_object_ref(self));
    g_task_set_task_data(task, self->proof, NULL);
    g_task_run_in_thread(task, draw);
}

void tandem_report_preview_show(TandemReportPreview *self, TandemReport *report)
{
    drop_proof(self);
    self->proof = g_new0(Proof, 1);
    self->proof->report = report;
    self->page = 0;
    self->n_pages = 0;
    gtk_label_set_text(self->caption, "");
    gtk_spinner_start(self->spinner);
    update_page_buttons(self);
    start_drawing(self);
}

static void turn_page(GtkWidget *widget, const char *action, GVariant *parameter)
{
    TandemReportPreview *self = TANDEM_REPORT_PREVIEW(widget);
    self->page = g_str_equal(action, "preview.next") ? self->page + 1 : self->page - 1;
    update_page_buttons(self);
    start_drawing(self);
}

/* A thread that is still at work holds the widget, so it is told to stop here and not on disposal. */
static void tandem_report_preview_unroot(GtkWidget *widget)
{
    drop_proof(TANDEM_REPORT_PREVIEW(widget));
    GTK_WIDGET_CLASS(tandem_report_preview_parent_class)->unroot(widget);
}

static void tandem_report_preview_class_init(TandemReportPreviewClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
    widget_class->unroot = tandem_report_preview_unroot;
    gtk_widget_class_set_template_from_resource(widget_class, TANDEM_RESOURCE_PATH "/ui/report-preview.ui");
    gtk_widget_class_bind_template_child(widget_class, TandemReportPreview, sheet);
    gtk_widget_class_bind_template_child(widget_class, TandemReportPreview, picture);
    gtk_widget_class_bind_template_child(widget_class, TandemReportPreview, spinner);
    gtk_widget_class_bind_template_child(widget_class, TandemReportPreview, caption);
    gtk_widget_class_bind_template_child(widget_class, TandemReportPreview, notice);
    gtk_widget_class_bind_template_child(widget_class, TandemReportPreview, previous_button);
    gtk_widget_class_bind_template_child(widget_class, TandemReportPreview, next_button);
    gtk_widget_class_install_action(widget_class, "preview.previous", NULL, turn_page);
    gtk_widget_class_install_action(widget_class, "preview.next", NULL, turn_page);
}

static void tandem_report_preview_init(TandemReportPreview *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}
