/* A list for a message, which names only the first few of its items. It starts zeroed. */
#pragma once

#include <glib.h>

#define TANDEM_MOST_MENTIONS 8

typedef struct {
    guint count;
    char text[1024];
} TandemMentions;

void tandem_mentions_add(TandemMentions *mentions, const char *format, ...) G_GNUC_PRINTF(2, 3);
