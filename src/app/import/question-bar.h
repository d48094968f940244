/* Asks the reader's questions, one at a time, and is hidden when there is none. */
#pragma once

#include <adwaita.h>

#include "import-session.h"

#define TANDEM_TYPE_QUESTION_BAR (tandem_question_bar_get_type())
G_DECLARE_FINAL_TYPE(TandemQuestionBar, tandem_question_bar, TANDEM, QUESTION_BAR, AdwBin)

/* Shows the first question of the session's last reading. */
void tandem_question_bar_show(TandemQuestionBar *self, TandemImportSession *session);
