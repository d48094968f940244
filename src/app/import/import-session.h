/* One import into the current scenario of a window: what the user has chosen so far, and the reading that
 * this gives. Change the choices freely, then call tandem_import_session_read().
 *
 * Signals, none with arguments:
 *   "read"     a reading has finished
 *   "changed"  that, or a reading has begun, or a choice has changed that needs none */
#pragma once

#include "document/view-state.h"
#include "import-job.h"

typedef enum {
    TANDEM_IMPORT_APPEND,
    TANDEM_IMPORT_REPLACE,
    TANDEM_IMPORT_NEW_SCENARIO,
} TandemImportDestination;

#define TANDEM_TYPE_IMPORT_SESSION (tandem_import_session_get_type())
G_DECLARE_FINAL_TYPE(TandemImportSession, tandem_import_session, TANDEM, IMPORT_SESSION, GObject)

struct _TandemImportSession {
    GObject parent_instance;
    TandemViewState *state;
    char *path;    /* NULL for the clipboard */
    GBytes *bytes; /* NULL until a file has been read */

    TandemTextOptions text;
    TandemImportOptions options;
    TandemImportDestination destination;
    char *start; /* for a scenario that has none; or NULL */
    gboolean skips_problems;

    TandemImportJob *running; /* or NULL */
    TandemImportJob *done;    /* NULL before the first reading has finished */

    GHashTable *round_trips; /* private */
};

/* Takes one of `path` and `bytes`. Nothing is read yet. */
TandemImportSession *tandem_import_session_new(TandemViewState *state, const char *path, GBytes *bytes);

/* Gives up the reading under way, and begins another. */
void tandem_import_session_read(TandemImportSession *self);

/* Gives it up, and no longer follows the scenario. */
void tandem_import_session_close(TandemImportSession *self);

/* That of the last reading; NULL if there is none, or if it failed. */
const TandemImport *tandem_import_session_get_import(TandemImportSession *self);

/* Each of these reads again if it succeeds. */
void tandem_import_session_choose_field(TandemImportSession *self, int column, TandemField field);
gboolean tandem_import_session_type_start(TandemImportSession *self, const char *text, GError **error);
gboolean tandem_import_session_type_processing(TandemImportSession *self, const char *text, GError **error);

void tandem_import_session_skip_problems(TandemImportSession *self, gboolean skip);

/* What the user typed for a new customer, or with "" for each one whose own text is empty. */
const char *tandem_import_session_get_round_trip_text(TandemImportSession *self, const char *customer);
void tandem_import_session_set_round_trip_text(TandemImportSession *self, const char *customer,
                                               const char *text);

/* What that comes to. */
gboolean tandem_import_session_get_round_trip(TandemImportSession *self, const char *customer,
                                              TandemDecimal *round_trip, GError **error);

/* The last reading is current, has orders, and leaves nothing open. */
gboolean tandem_import_session_is_ready(TandemImportSession *self);

/* The number of new customers that have no round trip yet. */
guint tandem_import_session_count_lacking(TandemImportSession *self);
