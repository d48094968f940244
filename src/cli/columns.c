#include "columns.h"

#include <glib.h>

static int character_width(gunichar c)
{
    return g_unichar_iszerowidth(c) ? 0 : g_unichar_iswide(c) ? 2 : 1;
}

int cli_text_width(const char *text)
{
    int width = 0;
    for (; *text; text = g_utf8_next_char(text))
        width += (guchar)*text < 0x80 ? 1 : character_width(g_utf8_get_char(text));
    return width;
}

void cli_put_padded(FILE *stream, const char *text, int width)
{
    for (const char *at = text; *at; at++)
        putc_unlocked((guchar)*at < ' ' ? ' ' : *at, stream);
    for (int i = width > 0 ? cli_text_width(text) : 0; i < width; i++)
        putc_unlocked(' ', stream);
}
