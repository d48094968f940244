#include "printing.h"

#include <glib/gi18n-lib.h>

#include "common/messages.h"
#include "pages.h"

/* GTK asks for the pages without a pause. */
#define PATIENCE (5 * G_TIME_SPAN_MILLISECOND)

typedef struct {
    TandemReport *report;
    GtkWidget *window;     /* weak */
    GThread *thread;       /* lays the pages out; or NULL */
    GAsyncQueue *laid_out; /* through which it hands them over */
    TandemPages *pages;    /* or NULL */
} Printing;

/* The printer and its options stay chosen for as long as the app runs. */
static GtkPrintSettings *last_settings;

static void drop_pages(Printing *printing)
{
    if (printing->thread)
        printing->pages = g_thread_join(g_steal_pointer(&printing->thread));
    g_async_queue_try_pop(printing->laid_out);
    g_clear_pointer(&printing->pages, tandem_pages_free);
}

static void printing_free(gpointer data)
{
    Printing *printing = data;
    tandem_report_cancel(printing->report);
    drop_pages(printing);
    g_async_queue_unref(printing->laid_out);
    tandem_report_free(printing->report);
    g_clear_weak_pointer(&printing->window);
    g_free(printing);
}

static gpointer lay_out(gpointer data)
{
    const Printing *printing = data;
    TandemPages *pages = tandem_pages_new_paper(printing->report);
    g_async_queue_push(printing->laid_out, pages);
    return pages;
}

static void on_begin(GtkPrintOperation *operation, GtkPrintContext *context, Printing *printing)
{
    GtkPageSetup *setup = gtk_print_context_get_page_setup(context);
    drop_pages(printing);
    printing->report->paper = tandem_paper_at_least_usable((TandemPaper){
        gtk_page_setup_get_paper_width(setup, GTK_UNIT_POINTS),
        gtk_page_setup_get_paper_height(setup, GTK_UNIT_POINTS),
    });
    printing->thread = g_thread_new("pages", lay_out, printing);
    /* Closing the last window does not cut the job short. */
    g_application_hold(g_application_get_default());
}

static void on_end(GtkPrintOperation *operation, GtkPrintContext *context, gpointer data)
{
    g_application_release(g_application_get_default());
}

static gboolean on_paginate(GtkPrintOperation *operation, GtkPrintContext *context, Printing *printing)
{
    if (!g_async_queue_timeout_pop(printing->laid_out, PATIENCE))
        return FALSE;
    printing->pages = g_thread_join(g_steal_pointer(&printing->thread));
    gtk_print_operation_set_n_pages(operation, (int)tandem_pages_count(printing->pages));
    return TRUE;
}

static void on_page_setup(GtkPrintOperation *operation, GtkPrintContext *context, int page,
                          GtkPageSetup *setup, Printing *printing)
{
    TandemPaper size = tandem_pages_get_size(printing->pages, page);
    if (size.width < size.height && printing->report->paper.width > printing->report->paper.height)
        gtk_page_setup_set_orientation(setup, GTK_PAGE_ORIENTATION_PORTRAIT);
}

static void on_draw(GtkPrintOperation *operation, GtkPrintContext *context, int page, Printing *printing)
{
    cairo_t *cr = gtk_print_context_get_cairo_context(context);
    double scale =
        gtk_page_setup_get_paper_width(gtk_print_context_get_page_setup(context), GTK_UNIT_POINTS) /
        tandem_pages_get_size(printing->pages, page).width;
    cairo_scale(cr, scale, scale);
    tandem_pages_draw(printing->pages, page, cr);
}

static void on_done(GtkPrintOperation *operation, GtkPrintOperationResult result, Printing *printing)
{
    if (result == GTK_PRINT_OPERATION_RESULT_APPLY)
        g_set_object(&last_settings, gtk_print_operation_get_print_settings(operation));
    if (result != GTK_PRINT_OPERATION_RESULT_ERROR || !printing->window)
        return;
    g_autoptr(GError) error = NULL;
    gtk_print_operation_get_error(operation, &error);
    if (error)
        tandem_show_error(printing->window, _("Could Not Print"), error);
}

static void propose_setup(GtkPrintOperation *operation, const TandemReport *report)
{
    g_autofree char *title = g_strdelimit(tandem_report_title(report), "/", '-');
    g_autoptr(GtkPrintSettings) settings =
        last_settings ? gtk_print_settings_copy(last_settings) : gtk_print_settings_new();
    g_autoptr(GtkPageSetup) setup = gtk_page_setup_new();
    GtkPaperSize *size = gtk_paper_size_new_from_ipp("", report->paper.height, report->paper.width);
    gtk_page_setup_set_paper_size(setup, size);
    gtk_page_setup_set_orientation(setup, GTK_PAGE_ORIENTATION_LANDSCAPE);
    gtk_print_settings_set_paper_size(settings, size);
    gtk_print_settings_set_orientation(settings, GTK_PAGE_ORIENTATION_LANDSCAPE);
    gtk_print_settings_set_print_pages(settings, GTK_PRINT_PAGES_ALL);
    gtk_print_settings_set(settings, GTK_PRINT_SETTINGS_OUTPUT_BASENAME, title);
    gtk_paper_size_free(size);
    g_object_set(operation, "job-name", title, "default-page-setup", setup, "print-settings", settings, NULL);
}

void tandem_print_report(GtkWidget *window, TandemReport *report)
{
    Printing *printing = g_new0(Printing, 1);
    printing->report = report;
    printing->laid_out = g_async_queue_new();
    g_set_weak_pointer(&printing->window, window);

    g_autoptr(GtkPrintOperation) operation =
        g_object_new(GTK_TYPE_PRINT_OPERATION, "unit", GTK_UNIT_POINTS, "use-full-page", TRUE,
                     "embed-page-setup", TRUE, "allow-async", TRUE, "show-progress", TRUE, NULL);
    g_object_set_data_full(G_OBJECT(operation), "tandem-printing", printing, printing_free);
    propose_setup(operation, report);
    g_signal_connect(operation, "begin-print", G_CALLBACK(on_begin), printing);
    g_signal_connect(operation, "paginate", G_CALLBACK(on_paginate), printing);
    g_signal_connect(operation, "request-page-setup", G_CALLBACK(on_page_setup), printing);
    g_signal_connect(operation, "draw-page", G_CALLBACK(on_draw), printing);
    g_signal_connect(operation, "end-print", G_CALLBACK(on_end), NULL);
    g_signal_connect(operation, "done", G_CALLBACK(on_done), printing);
    gtk_print_operation_run(operation, GTK_PRINT_OPERATION_ACTION_PRINT_DIALOG, GTK_WINDOW(window), NULL);
}
