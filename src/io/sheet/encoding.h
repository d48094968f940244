/* From the bytes of a text file to UTF-8. */
#pragma once

#include <glib.h>

/* UTF-8 without NUL and without a byte order mark. `encoding` is a name that iconv knows, or NULL to find it
 * out; a byte order mark overrules it. `used` gets the name, to be freed; `guessed` whether nothing proves
 * it. */
GBytes *tandem_text_decode(GBytes *bytes, const char *encoding, char **used, gboolean *guessed,
                           GError **error);

/* The code page in which text that is not Unicode reads most like words, or NULL if it can be in none. */
const char *tandem_guess_code_page(const char *data, gsize size);
