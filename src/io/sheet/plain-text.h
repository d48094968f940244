/* One spelling for text that people spell in many ways. */
#pragma once

#include <glib.h>

/* No number, duration or date is longer. */
#define TANDEM_PLAIN_SIZE 128

#define TANDEM_EXCERPT_LENGTH 40
#define TANDEM_EXCERPT_SIZE (4 * TANDEM_EXCERPT_LENGTH + sizeof "…")

/* Writes UTF-8 `text` in lower case, without blanks around it, and with ASCII for every kind of digit, blank,
 * minus and full-width sign. FALSE if it does not fit. */
gboolean tandem_plain_value(const char *text, char plain[TANDEM_PLAIN_SIZE]);

/* The letters and digits alone, in lower case and without accents: "Prod. Order_Nº *" is "prodorderno". */
char *tandem_plain_key(const char *text);

/* The start of a long text, on one line, to quote in a message. */
char *tandem_excerpt(const char *text);

/* The end of the letters that `text` starts with. */
const char *tandem_skip_letters(const char *text);

/* The `length` bytes at `word` are one of the space-separated `words`. */
gboolean tandem_word_is_among(const char *word, gsize length, const char *words);

static inline const char *tandem_skip_spaces(const char *text)
{
    while (*text == ' ')
        text++;
    return text;
}

static inline guint tandem_count_digits(const char *text)
{
    guint count = 0;
    while (g_ascii_isdigit(text[count]))
        count++;
    return count;
}
