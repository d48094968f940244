/* An entry for one value of the current scenario. It takes what was typed on Enter and when the focus leaves,
 * and gives it up on Escape. A bad value is explained below the entry and never replaces the good one. */
#pragma once

#include <gtk/gtk.h>

#include "document/edit.h"
#include "document/view-state.h"

/* One kind of value. `index` tells machines, vehicles and customers apart. */
typedef struct {
    const char *label;  /* untranslated, for screen readers */
    const char *action; /* untranslated, for the undo step */
    /* The text to show, which `write` would take back. */
    char *(*read)(const TandemScenario *scenario, guint index);
    /* Changes the edit's scenario, or says what is wrong with the text, which has no blanks around it. */
    gboolean (*write)(TandemEdit *edit, guint index, const char *text, GError **error);
    /* What an empty entry stands for; or NULL. */
    char *(*placeholder)(const TandemScenario *scenario, guint index);
    gboolean is_number;
} TandemValueKind;

#define TANDEM_TYPE_VALUE_ENTRY (tandem_value_entry_get_type())
G_DECLARE_FINAL_TYPE(TandemValueEntry, tandem_value_entry, TANDEM, VALUE_ENTRY, GtkEntry)

/* The signal "finished" follows Escape, the focus leaving, and Enter with a good value. */
GtkWidget *tandem_value_entry_new(const TandemValueKind *kind, TandemViewState *state, GtkLabel *complaint);

/* Shows the value from the current snapshot. What the user is typing stays unless that value has changed. */
void tandem_value_entry_show(TandemValueEntry *self, guint index);

/* Gives up what is being typed, for an entry whose value is gone. */
void tandem_value_entry_clear(TandemValueEntry *self);

/* A label to put below entries, hidden until one has something to explain. */
GtkLabel *tandem_complaint_new(void);
