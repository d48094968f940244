#include "mentions.h"

#include <string.h>

void tandem_mentions_add(TandemMentions *mentions, const char *format, ...)
{
    if (mentions->count++ > TANDEM_MOST_MENTIONS || g_str_has_suffix(mentions->text, ", …"))
        return;
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *item = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    gboolean fits = strlen(mentions->text) + strlen(item) + sizeof ", , …" <= sizeof mentions->text;
    g_strlcat(mentions->text, mentions->count > 1 ? ", " : "", sizeof mentions->text);
    g_strlcat(mentions->text, fits && mentions->count <= TANDEM_MOST_MENTIONS ? item : "…",
              sizeof mentions->text);
}
