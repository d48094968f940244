/* Each thing about the reading of a list that the user can choose differently. */
#pragma once

#include "import-session.h"

typedef struct {
    GPtrArray *labels; /* stays empty where the choice does not arise */
    GArray *values;    /* int */
    guint selected;
} TandemChoiceList;

typedef struct {
    const char *label; /* untranslated; NULL for the field's title */
    void (*list)(TandemImportSession *session, TandemField field, TandemChoiceList *choices);
    void (*choose)(TandemImportSession *session, TandemField field, int value);
    TandemField field; /* TANDEM_FIELD_NONE for a choice about the whole file */
} TandemReadingChoice;

/* Up to one without functions. */
extern const TandemReadingChoice tandem_reading_choices[];
