/* Comparing names as people do, fast enough for every order at each keystroke: case and accents do not count,
 * and A-9 comes before A-10. */
#pragma once

#include <glib.h>

/* Appends the text in lower case and without accents. */
void tandem_text_fold(GString *folded, const char *text);

/* For each text, how many different ones come before it. Free the result with g_free(). */
gint64 *tandem_text_ranks(const char *const *texts, guint count);
