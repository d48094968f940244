/* The sidebar's section for a scenario's note, which becomes one undo step when the focus leaves it. */
#pragma once

#include <adwaita.h>

#include "document/view-state.h"

#define TANDEM_TYPE_NOTE_VIEW (tandem_note_view_get_type())
G_DECLARE_FINAL_TYPE(TandemNoteView, tandem_note_view, TANDEM, NOTE_VIEW, AdwBin)

GtkWidget *tandem_note_view_new(TandemViewState *state);
