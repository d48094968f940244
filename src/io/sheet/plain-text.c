#include "plain-text.h"

#include <string.h>

#define LONGEST_CHARACTER 6

/* 0 for a character that cannot be seen. */
static gunichar plain_character(gunichar character)
{
    if (character >= 0xff01 && character <= 0xff5e)
        character -= 0xff01 - '!';
    if (character < 0x80)
        return g_ascii_isspace(character) ? ' ' : g_ascii_tolower((char)character);
    if (g_unichar_isspace(character))
        return ' ';
    if (g_unichar_isdigit(character))
        return '0' + g_unichar_digit_value(character);
    switch (character) {
    case 0x2010:
    case 0x2011:
    case 0x2013:
    case 0x2212:
        return '-';
    case 0x2019:
        return '\'';
    case 0x066b:
        return '.';
    default:
        return g_unichar_type(character) == G_UNICODE_FORMAT ? 0 : g_unichar_tolower(character);
    }
}

gboolean tandem_plain_value(const char *text, char plain[TANDEM_PLAIN_SIZE])
{
    gsize length = 0;
    for (; *text; text = g_utf8_next_char(text)) {
        gunichar character = plain_character((guchar)*text < 0x80 ? (gunichar)*text : g_utf8_get_char(text));
        if (character == 0 || (character == ' ' && (length == 0 || plain[length - 1] == ' ')))
            continue;
        if (length + LONGEST_CHARACTER >= TANDEM_PLAIN_SIZE)
            return FALSE;
        if (character < 0x80)
            plain[length++] = (char)character;
        else
            length += g_unichar_to_utf8(character, plain + length);
    }
    plain[length - (length > 0 && plain[length - 1] == ' ')] = '\0';
    return TRUE;
}

char *tandem_plain_key(const char *text)
{
    g_autofree char *decomposed = g_utf8_normalize(text, -1, G_NORMALIZE_ALL);
    g_autofree char *folded = g_utf8_casefold(decomposed ? decomposed : "", -1);
    GString *key = g_string_new(NULL);
    for (const char *at = folded; *at; at = g_utf8_next_char(at))
        if (g_unichar_isalnum(g_utf8_get_char(at)))
            g_string_append_unichar(key, g_utf8_get_char(at));
    return g_string_free(key, FALSE);
}

char *tandem_excerpt(const char *text)
{
    GString *excerpt = g_string_new(NULL);
    for (guint i = 0; *text && i < TANDEM_EXCERPT_LENGTH; i++, text = g_utf8_next_char(text)) {
        gunichar character = g_utf8_get_char(text);
        g_string_append_unichar(excerpt, g_unichar_iscntrl(character) ? ' ' : character);
    }
    if (*text)
        g_string_append(excerpt, "…");
    return g_string_free(excerpt, FALSE);
}

const char *tandem_skip_letters(const char *text)
{
    while (g_ascii_isalpha(*text) || ((guchar)*text >= 0x80 && g_unichar_isalpha(g_utf8_get_char(text))))
        text = g_utf8_next_char(text);
    return text;
}

gboolean tandem_word_is_among(const char *word, gsize length, const char *words)
{
    while (*words) {
        const char *end = strchrnul(words, ' ');
        if ((gsize)(end - words) == length && memcmp(words, word, length) == 0)
            return TRUE;
        words = end + (*end != '\0');
    }
    return FALSE;
}
