#include "header.h"

#include <string.h>

#include "plain-text.h"

#define MOST_WORDS 8

/* As tandem_plain_key() spells them */
#define PER_WORDS "/ per pro je por par"
#define PIECE_WORDS                                                                                          \
    "unit piece pc pcs part item ea each stuck stueck stk st einheit teil unidad ud pieza unite u 件 个"
#define EACH_WORDS "each ea unitaire unitario unitaria"
#define TOTAL_WORDS "total gesamt ges totale"
#define NUMBER_WORDS "no nr n num number nummer numero nombre anzahl anz"
#define LOWER_CASE_UNITS "g kg t lb lbs tonnes m3 m³ pallets parcels pieces pcs palets palettes bultos colis"
#define FILLER_WORDS                                                                                         \
    "planned plan expected estimated est req required requested confirmed optional mandatory decimal "       \
    "dezimal "                                                                                               \
    "name "                                                                                                  \
    "order job in en of de du del the geplant geplante erwartete soll pflichtfeld prevista previsto "        \
    "estimada "                                                                                              \
    "estimado prevue prevu estimee attendue souhaitee 必填"

typedef struct {
    const char *start, *end;
    char *key; /* "/" for a slash */
} Word;

typedef struct {
    Word at[MOST_WORDS];
    guint count;
    gboolean too_many;
} Words;

/* What was taken away from a header to find its alias. */
typedef struct {
    gboolean per_unit, total, numbered;
    const Word *unit;
} Trimmings;

static void words_clear(Words *words)
{
    for (guint i = 0; i < words->count; i++)
        g_free(words->at[i].key);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Words, words_clear)

static gboolean is_in_word(gunichar character)
{
    return g_unichar_isalnum(character) || g_unichar_ismark(character);
}

/* A word also ends where runTime or 重量kg changes its kind of letter. */
static const char *find_word_end(const char *at, const char *end)
{
    gunichar before = 0;
    for (; at < end; at = g_utf8_next_char(at)) {
        gunichar character = g_utf8_get_char(at);
        if (!is_in_word(character) || (g_unichar_islower(before) && g_unichar_isupper(character)) ||
            (g_unichar_iswide(before) && character < 0x80))
            break;
        before = character;
    }
    return at;
}

static void add_words(Words *words, const char *at, const char *end)
{
    while (at < end && !words->too_many) {
        const char *start = at;
        at = *at == '/' ? at + 1 : find_word_end(at, end);
        if (at == start) {
            at = g_utf8_next_char(at);
        } else if (words->count == MOST_WORDS) {
            words->too_many = TRUE;
        } else {
            g_autofree char *text = g_strndup(start, at - start);
            words->at[words->count++] =
                (Word){start, at, *start == '/' ? g_strdup("/") : tandem_plain_key(text)};
        }
    }
}

static gboolean is_among(const Word *word, const char *words)
{
    return tandem_word_is_among(word->key, strlen(word->key), words);
}

static gboolean is_per_piece(const Word *first, const Word *end)
{
    return end - first >= 2 && is_among(first, PER_WORDS) && is_among(first + 1, PIECE_WORDS);
}

static gboolean take_filler(const Word *word, Trimmings *trimmings)
{
    trimmings->total |= is_among(word, TOTAL_WORDS);
    trimmings->numbered |= is_among(word, NUMBER_WORDS);
    trimmings->per_unit |= is_among(word, EACH_WORDS);
    return is_among(word, TOTAL_WORDS " " NUMBER_WORDS " " EACH_WORDS " " FILLER_WORDS);
}

static gboolean is_unit_of(const Word *word, TandemField field)
{
    TandemTimeUnit unit;
    if (tandem_field_is_duration(field) || tandem_field_is_moment(field))
        return tandem_time_unit_from_word(word->key, strlen(word->key), &unit);
    return tandem_field_is_amount(field) && tandem_size_unit_is_known(word->key);
}

static const TandemAlias *look_up(const Word *first, const Word *end)
{
    g_autoptr(GString) key = g_string_new(NULL);
    for (const Word *word = first; word < end; word++)
        g_string_append(key, *word->key == '/' ? "" : word->key);
    return tandem_alias_find(key->str);
}

static gboolean adopt(const TandemAlias *alias, Trimmings trimmings, TandemHeader *header)
{
    TandemAlias meaning = *alias;
    if (trimmings.unit && !is_unit_of(trimmings.unit, meaning.field))
        return FALSE;
    if (trimmings.per_unit) {
        if (meaning.field == TANDEM_FIELD_SETUP ||
            !(tandem_field_is_duration(meaning.field) || tandem_field_is_size(meaning.field)))
            return FALSE;
        meaning.field =
            tandem_field_is_size(meaning.field) ? TANDEM_FIELD_UNIT_SIZE : TANDEM_FIELD_UNIT_PROCESSING;
    }
    meaning.weak |= trimmings.numbered && meaning.field == TANDEM_FIELD_CUSTOMER;
    meaning.whole |= trimmings.total;
    header->meaning = meaning;
    header->names_units = meaning.field == TANDEM_FIELD_NONE;
    if (trimmings.unit && !*header->unit)
        g_strlcpy(header->unit, trimmings.unit->start, trimmings.unit->end - trimmings.unit->start + 1);
    return TRUE;
}

/* Takes words away from either end until an alias is left. */
static gboolean match(const Word *first, const Word *end, Trimmings trimmings, TandemHeader *header)
{
    if (end - first > 2 && is_per_piece(end - 2, end)) {
        trimmings.per_unit = TRUE;
        end -= 2;
    }
    const TandemAlias *alias = look_up(first, end);
    /* "Hours" and "Pallets" are their own units. */
    if (alias && end - first == 1 && !trimmings.unit && strlen(first->key) > 1 &&
        is_unit_of(first, alias->field))
        trimmings.unit = first;
    if (alias && adopt(alias, trimmings, header))
        return TRUE;
    if (end - first < 2)
        return FALSE;

    Trimmings more = trimmings;
    if ((take_filler(end - 1, &more) || *end[-1].key == '/') && match(first, end - 1, more, header))
        return TRUE;
    more = trimmings;
    more.unit = end - 1;
    if (!trimmings.unit && match(first, end - 1, more, header))
        return TRUE;
    more = trimmings;
    more.per_unit |= is_among(first, "unit piece");
    return (is_among(first, "unit piece") || take_filler(first, &more)) &&
           match(first + 1, end, more, header);
}

/* "Auftrag / Order" says the same twice. */
static void match_two_languages(const Words *words, Trimmings trimmings, TandemHeader *header)
{
    const Word *end = words->at + words->count;
    for (const Word *second = words->at + 1; second < end; second++) {
        gboolean slash = *second->key == '/';
        TandemHeader left = *header;
        TandemHeader right = *header;
        if ((slash || g_unichar_iswide(g_utf8_get_char(second->start)) !=
                          g_unichar_iswide(g_utf8_get_char(second[-1].start))) &&
            second + slash < end && match(words->at, second, trimmings, &left) &&
            match(second + slash, end, trimmings, &right) && left.meaning.field == right.meaning.field) {
            *header = *right.unit ? right : left;
            return;
        }
    }
}

/* What is in brackets is the unit, but for words such as "per piece" and "planned". */
static void read_brackets(const char *start, const char *end, Trimmings *trimmings, TandemHeader *header)
{
    g_auto(Words) words = {0};
    g_autoptr(GString) unit = g_string_new(NULL);
    guint n_kept = 0;
    add_words(&words, start, end);
    for (const Word *word = words.at; word < words.at + words.count; word++) {
        if (is_per_piece(word, words.at + words.count)) {
            trimmings->per_unit = TRUE;
            word++;
        } else if (!take_filler(word, trimmings)) {
            g_string_append_len(g_string_append(unit, n_kept++ ? " " : ""), word->start,
                                word->end - word->start);
        }
    }
    if (n_kept == words.count || unit->len >= sizeof header->unit)
        g_string_append_len(g_string_truncate(unit, 0), start, end - start);
    g_strlcpy(header->unit, g_strstrip(unit->str), sizeof header->unit);
}

static const char *find_any(const char *text, const char *characters, gboolean last)
{
    const char *found = NULL;
    for (; *text && (last || !found); text = g_utf8_next_char(text))
        if (g_utf8_strchr(characters, -1, g_utf8_get_char(text)))
            found = text;
    return found;
}

/* A dash stands for no unit. Others will stand in sentences, without the capitals of a header. */
static void tidy_unit(char *unit)
{
    g_autofree char *lower = g_ascii_strdown(unit, -1);
    if (tandem_word_is_among(unit, strlen(unit), "- – —"))
        *unit = '\0';
    else if (tandem_word_is_among(lower, strlen(lower), LOWER_CASE_UNITS))
        memcpy(unit, lower, strlen(lower) + 1);
}

TandemHeader tandem_header_read(const char *text)
{
    TandemHeader header = {{TANDEM_FIELD_NONE}};
    gsize length = strnlen(text, TANDEM_LONGEST_HEADER + 1);
    if (length > TANDEM_LONGEST_HEADER || g_ascii_isdigit(*text))
        return header;
    if (g_str_equal(text, "#"))
        return (TandemHeader){{TANDEM_FIELD_ID, .weak = TRUE}};

    g_auto(Words) words = {0};
    Trimmings trimmings = {0};
    const char *open = find_any(text, "([{（【［", FALSE);
    const char *close = open ? find_any(open, ")]}）】］", TRUE) : NULL;
    add_words(&words, text, close ? open : text + length);
    if (close) {
        add_words(&words, close, text + length);
        /* Some databases put whole names in brackets. */
        if (words.count == 0)
            add_words(&words, open, close);
        read_brackets(g_utf8_next_char(open), close, &trimmings, &header);
        if (words.count > 0 && words.at[0].start > open && words.at[0].start < close &&
            look_up(words.at, words.at + words.count))
            *header.unit = '\0';
    }
    if (words.count > 0 && !words.too_many && !match(words.at, words.at + words.count, trimmings, &header))
        match_two_languages(&words, trimmings, &header);
    tidy_unit(header.unit);
    return header;
}

gboolean tandem_duration_style_from_unit(const char *unit, TandemDurationStyle *style)
{
    char plain[TANDEM_PLAIN_SIZE];
    if (!tandem_plain_value(unit, plain) || strpbrk(plain, "/" G_CSET_DIGITS))
        return FALSE;
    const char *word = plain + (*plain == '[');
    gsize length = tandem_skip_letters(word) - word;
    gboolean clock = strchr(plain, ':') != NULL;
    TandemTimeUnit found;
    if (clock && tandem_word_is_among(word, length, "hh mm"))
        length = 1;
    if (!tandem_time_unit_from_word(word, length, &found))
        return FALSE;
    *style = (TandemDurationStyle){found, clock && found == TANDEM_TIME_UNIT_MINUTE};
    return TRUE;
}
