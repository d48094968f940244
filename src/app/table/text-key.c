#include "text-key.h"

#include <string.h>

#include "sort.h"

#define FIRST_COMBINING 0x300
#define LAST_COMBINING 0x36F
/* From here on, what a character decomposes into is more than a letter and its accents. */
#define END_OF_ALPHABETS 0x2000
#define FIRST_FULL_WIDTH 0xFF01
#define LAST_FULL_WIDTH 0xFF5E

/* The bytes of a key that one pass sorts by; seven keep the number positive. */
#define CHUNK 7
/* Comparing beats counting for so few keys, and for keys that agree this far. */
#define FEW_KEYS 256
#define MAX_DEPTH 70

static gunichar fold_character(gunichar character)
{
    gunichar accent = 0;
    if (character >= FIRST_FULL_WIDTH && character <= LAST_FULL_WIDTH)
        character -= FIRST_FULL_WIDTH - '!';
    if (character >= END_OF_ALPHABETS)
        return character;
    while (g_unichar_decompose(character, &character, &accent))
        ;
    return g_unichar_tolower(character);
}

void tandem_text_fold(GString *folded, const char *text)
{
    for (; *text; text = g_utf8_next_char(text)) {
        if ((guchar)*text < 0x80) {
            g_string_append_c(folded, *text >= 'A' && *text <= 'Z' ? *text - 'A' + 'a' : *text);
            continue;
        }
        gunichar character = g_utf8_get_char(text);
        if (character < FIRST_COMBINING || character > LAST_COMBINING)
            g_string_append_unichar(folded, fold_character(character));
    }
}

/* Each run of digits follows its length, so that bytes compare as the numbers do. */
static void append_key(GString *keys, const char *folded)
{
    while (*folded) {
        if (!g_ascii_isdigit(*folded)) {
            g_string_append_c(keys, *folded++);
            continue;
        }
        while (*folded == '0' && g_ascii_isdigit(folded[1]))
            folded++;
        gsize length = 0;
        while (g_ascii_isdigit(folded[length]))
            length++;
        g_string_append_c(keys, '0');
        g_string_append_c(keys, (char)MIN(length, G_MAXINT8));
        for (; length > 0; length--)
            g_string_append_c(keys, *folded++);
    }
    g_string_append_c(keys, '\0');
}

typedef struct {
    const char *bytes;
    const gsize *offsets;
    gint64 *chunks;
} Keys;

static int compare_keys(gconstpointer first, gconstpointer second, gpointer data)
{
    const Keys *keys = data;
    return strcmp(keys->bytes + keys->offsets[*(const guint *)first],
                  keys->bytes + keys->offsets[*(const guint *)second]);
}

static gint64 read_chunk(const char *key)
{
    gint64 chunk = 0;
    for (int i = 0; i < CHUNK; i++)
        chunk = chunk << 8 | (*key ? (guchar)*key++ : 0);
    return chunk;
}

/* The keys agree in their first `depth` bytes, and none is shorter. */
static void sort_keys(Keys *keys, guint *indices, guint count, gsize depth)
{
    if (count <= FEW_KEYS || depth >= MAX_DEPTH) {
        g_qsort_with_data(indices, (int)count, sizeof *indices, compare_keys, keys);
        return;
    }
    for (guint i = 0; i < count; i++)
        keys->chunks[indices[i]] = read_chunk(keys->bytes + keys->offsets[indices[i]] + depth);
    tandem_sort_by_key(indices, count, keys->chunks);
    for (guint first = 0, end = 0; first < count; first = end) {
        gint64 chunk = keys->chunks[indices[first]];
        while (end < count && keys->chunks[indices[end]] == chunk)
            end++;
        if (end - first > 1 && (chunk & 0xFF))
            sort_keys(keys, indices + first, end - first, depth + CHUNK);
    }
}

gint64 *tandem_text_ranks(const char *const *texts, guint count)
{
    g_autoptr(GString) bytes = g_string_new(NULL);
    g_autoptr(GString) folded = g_string_new(NULL);
    g_autofree gsize *offsets = g_new(gsize, count + 1);
    for (guint i = 0; i < count; i++) {
        offsets[i] = bytes->len;
        tandem_text_fold(g_string_truncate(folded, 0), texts[i]);
        append_key(bytes, folded->str);
    }
    gint64 *ranks = g_new(gint64, count + 1);
    Keys keys = {bytes->str, offsets, ranks};
    g_autofree guint *indices = tandem_indices_new(count);
    sort_keys(&keys, indices, count, 0);
    for (guint i = 0, rank = 0; i < count; i++) {
        rank += i > 0 && compare_keys(&indices[i - 1], &indices[i], &keys) != 0;
        ranks[indices[i]] = rank;
    }
    return ranks;
}
