/* Guesses a code page. An order list has few letters beyond ASCII, too few for uchardet's statistics alone,
 * so the words that have any are read in each code page and priced by how odd they look. uchardet settles
 * close calls. */
#include <string.h>
#include <uchardet.h>

#include "encoding.h"

#define SAMPLE_SIZE 16384

/* Prices, for each byte */
#define USUAL 10
#define RARE 25
#define ODD 60

typedef struct {
    const char *name;
    const char *uchardet_names;
    /* With two bytes a character: the first bytes of the characters in daily use, as pairs of least and
     * greatest, and their least second byte. */
    const char *usual_leads;
    guchar least_trail;
} CodePage;

/* The first wins a tie. */
static const CodePage code_pages[] = {
    {"windows-1252", ""},
    {"GB18030", "GB18030", "\xa1\xa1\xa3\xa3\xb0\xd7", 0xa1},
    {"CP932", "SHIFT_JIS", "\x81\x83\x88\x98", 0x40},
    {"windows-1250", ""},
    {"windows-1251", "WINDOWS-1251 MAC-CYRILLIC"},
    {"windows-1254", ""},
    {"windows-1257", ""},
    {"windows-1253", "WINDOWS-1253 ISO-8859-7"},
    {"windows-1255", "WINDOWS-1255 ISO-8859-8"},
    {"windows-1256", "WINDOWS-1256"},
    {"windows-874", "TIS-620 ISO-8859-11"},
    {"CP949", "EUC-KR UHC", "\xb0\xc8", 0xa1},
    {"BIG5", "BIG5", "\xa1\xa1\xa4\xc6", 0x40},
    {"IBM850", ""},
    {"macintosh", ""},
};

/* The letters beyond ASCII of each language in Latin script. A word keeps to one of them. */
static const char *const alphabets[] = {
    "äöüßé", "àâæçéèêëîïôœùûü", "áéíóúñü",         "àèéìòù",          "áàâãçéêíóôõú", "åäöé",
    "æøåé",  "ąćęłńóśźż",       "áčďéěíňóřšťúůýž", "áäčďéíľňóôšťúýž", "áéíóöőúüű",    "čćđšž",
    "ăâîşţ", "çğıöşüâi",        "ąčęėįšųūž",       "āčēģīķļņšūž",     "äöõüšž",       "áðéíóúýþæö",
};

static gboolean has_character(const char *characters, gunichar character)
{
    return g_utf8_strchr(characters, -1, character) != NULL;
}

/* A bit for each alphabet that has the letter. */
static guint alphabets_with(gunichar letter)
{
    guint found = 0;
    for (guint i = 0; i < G_N_ELEMENTS(alphabets); i++)
        if (has_character(alphabets[i], g_unichar_tolower(letter)))
            found |= 1U << i;
    return found;
}

static gboolean is_ascii_letter(gunichar character)
{
    return character < 0x80 && g_ascii_isalpha(character);
}

static guint price_wide(const CodePage *page, const guchar *bytes, gunichar before, gunichar after)
{
    guint price = RARE;
    for (const guchar *lead = (const guchar *)page->usual_leads; *lead; lead += 2)
        if (bytes[0] >= lead[0] && bytes[0] <= lead[1] && bytes[1] >= page->least_trail)
            price = USUAL;
    /* An accented letter and the one after it can pass for one character. */
    gboolean in_latin_word = (before < 0x80 && g_ascii_islower(before)) ||
                             (after < 0x80 && g_ascii_islower(after)) ||
                             (is_ascii_letter(before) && g_ascii_isalpha(bytes[1]));
    return 2 * (in_latin_word ? price + RARE : price);
}

static guint price_sign(gunichar sign, gunichar before, gunichar after)
{
    if (has_character("\u00a0’–—", sign))
        return USUAL + (g_unichar_isalpha(before) && g_unichar_isalpha(after));
    if (g_unichar_isalpha(before) && g_unichar_isalpha(after))
        return ODD;
    if (has_character("°²³®™”“»…", sign) ||
        (has_character("€£§„«×±½¼¾¿¡·•©", sign) && !g_unichar_isalpha(before)))
        return g_unichar_isalpha(after) ? USUAL + 2 : USUAL;
    return ODD;
}

/* `languages` has the alphabets that fit the word so far. */
static guint price_letter(gunichar letter, gunichar before, gunichar after, guint *languages)
{
    gboolean case_flips =
        (g_unichar_isupper(letter) && g_unichar_islower(before)) ||
        (g_unichar_isupper(letter) && g_unichar_isupper(before) && g_unichar_islower(after)) ||
        (g_unichar_islower(letter) && g_unichar_isupper(after) && letter != 0xdf);
    guint price = case_flips ? RARE : 0;
    if (has_character("ºªµ", letter))
        return before < 0x80 && after < 0x80 ? USUAL : ODD;
    if (g_unichar_get_script(letter) != G_UNICODE_SCRIPT_LATIN)
        return price + (is_ascii_letter(before) || is_ascii_letter(after) ? ODD : USUAL + 1);
    *languages &= alphabets_with(letter);
    if (*languages == 0 || has_character("ðþýÐÞÝ", letter))
        price += *languages ? 2 : RARE;
    return price + (before >= 0x80 && !is_ascii_letter(after) ? RARE : USUAL);
}

static guint64 price_text(const CodePage *page, const char *bytes, const char *text)
{
    guint64 price = 0;
    guint languages = G_MAXUINT;
    gunichar before = ' ';
    for (; *text && *bytes; text = g_utf8_next_char(text), bytes++) {
        gunichar character = g_utf8_get_char(text);
        gunichar after = g_utf8_get_char(g_utf8_next_char(text));
        gboolean half_width = character >= 0xff61 && character <= 0xff9f;
        if (character < 0x80)
            languages = g_ascii_isalpha(character) ? languages : G_MAXUINT;
        else if (half_width)
            price += RARE - 5;
        else if (page->usual_leads && bytes[1])
            price += price_wide(page, (const guchar *)bytes++, before, after);
        else if (g_unichar_isalpha(character) || g_unichar_ismark(character))
            price += price_letter(character, before, after, &languages);
        else
            price += price_sign(character, before, after);
        before = character;
    }
    return price;
}

/* The words with bytes beyond ASCII. No second byte of a character is below '0'. */
static GString *take_sample(const char *data, gsize size)
{
    GString *sample = g_string_new(NULL);
    for (gsize start = 0, end = 0; start < size && sample->len < SAMPLE_SIZE; start = ++end) {
        gboolean ascii = TRUE;
        for (; end < size && (guchar)data[end] >= '0' && data[end] != ';'; end++)
            ascii &= (guchar)data[end] < 0x80;
        if (!ascii && (end - start < SAMPLE_SIZE || sample->len == 0))
            g_string_append_c(
                g_string_append_len(sample, data + start, (gssize)MIN(end - start, SAMPLE_SIZE)), ' ');
    }
    return sample;
}

static char *ask_uchardet(const GString *sample)
{
    uchardet_t detector = uchardet_new();
    uchardet_handle_data(detector, sample->str, sample->len);
    uchardet_data_end(detector);
    char *name = g_strdup(uchardet_get_charset(detector));
    uchardet_delete(detector);
    return name;
}

const char *tandem_guess_code_page(const char *data, gsize size)
{
    g_autoptr(GString) sample = take_sample(data, size);
    g_autofree char *hint = ask_uchardet(sample);
    const char *best = NULL;
    guint64 best_price = G_MAXUINT64;
    for (const CodePage *page = code_pages; page < code_pages + G_N_ELEMENTS(code_pages); page++) {
        g_autofree char *text =
            g_convert(sample->str, (gssize)sample->len, "UTF-8", page->name, NULL, NULL, NULL);
        if (!text)
            continue;
        guint64 price =
            price_text(page, sample->str, text) * (*hint && strstr(page->uchardet_names, hint) ? 19 : 20);
        if (price < best_price) {
            best = page->name;
            best_price = price;
        }
    }
    return best;
}
