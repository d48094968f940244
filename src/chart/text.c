#include "text.h"

#include <math.h>
#include <pango/pangocairo.h>
#include <string.h>

#define EXPORT_FAMILY "Cantarell,sans-serif"
#define LINE_SPACING 1.3
/* From the middle of a line of capitals down to the baseline, as a share of the size. */
#define BASELINE_DROP 0.36
/* Without kerning, the words of small text would run together. */
#define NARROWEST_SPACE 0.26
#define ELLIPSIS 0x2026
#define N_ASCII 128
#define MAX_PLAIN_LENGTH 160
#define MAX_UTF8_BYTES 4
/* Text that was measured to fit a box must fit it after rounding. */
#define FIT_TOLERANCE 0.01

typedef struct {
    gunichar character;
    PangoFont *font; /* NULL if the character needs shaping */
    PangoGlyph index;
    double advance;
} Glyph;

typedef struct {
    double size;
    PangoLayout *layout;
    Glyph *ascii[N_ASCII];
    GHashTable *glyphs; /* by character; owns those above too */
} Face;

/* A line that needs no shaping. */
typedef struct {
    const Glyph *glyphs[MAX_PLAIN_LENGTH + 1];
    guint length;
    double width;
} PlainLine;

struct TandemTypesetter {
    Face faces[TANDEM_N_TEXT_STYLES];
    double resolution;
    TandemTextFunc listener;
    gpointer listener_data;
};

static const struct {
    double scale;
    PangoWeight weight;
} styles[TANDEM_N_TEXT_STYLES] = {
    [TANDEM_TEXT_BODY] = {1, PANGO_WEIGHT_NORMAL},
    [TANDEM_TEXT_BOLD] = {1, PANGO_WEIGHT_BOLD},
    [TANDEM_TEXT_SMALL] = {TANDEM_TEXT_SMALL_SCALE, PANGO_WEIGHT_NORMAL},
    [TANDEM_TEXT_HEADING] = {1.2, PANGO_WEIGHT_BOLD},
    [TANDEM_TEXT_TITLE] = {1.8, PANGO_WEIGHT_BOLD},
};

static void glyph_free(gpointer data)
{
    Glyph *glyph = data;
    g_clear_object(&glyph->font);
    g_free(glyph);
}

static PangoContext *context_new(PangoFontMap *fonts, double resolution)
{
    PangoContext *context = pango_font_map_create_context(fonts);
    cairo_font_options_t *options = cairo_font_options_create();
    cairo_font_options_set_antialias(options, CAIRO_ANTIALIAS_GRAY);
    cairo_font_options_set_hint_style(options,
                                      resolution > 0 ? CAIRO_HINT_STYLE_SLIGHT : CAIRO_HINT_STYLE_NONE);
    cairo_font_options_set_hint_metrics(options,
                                        resolution > 0 ? CAIRO_HINT_METRICS_ON : CAIRO_HINT_METRICS_OFF);
    pango_cairo_context_set_font_options(context, options);
    cairo_font_options_destroy(options);
    pango_context_set_round_glyph_positions(context, resolution == 1);
    if (resolution > 0)
        pango_context_set_matrix(context, &(PangoMatrix){.xx = resolution, .yy = resolution});
    return context;
}

TandemTypesetter *tandem_typesetter_new(const char *family, double size, double resolution)
{
    TandemTypesetter *typesetter = g_new0(TandemTypesetter, 1);
    PangoFontMap *fonts =
        family ? g_object_ref(pango_cairo_font_map_get_default()) : pango_cairo_font_map_new();
    PangoContext *context = context_new(fonts, resolution);
    PangoFontDescription *font = pango_font_description_new();
    pango_font_description_set_family(font, family ? family : EXPORT_FAMILY);
    /* A hyphen at a break would become part of an id. */
    PangoAttrList *attributes = pango_attr_list_new();
    pango_attr_list_insert(attributes, pango_attr_insert_hyphens_new(FALSE));
    typesetter->resolution = resolution;
    for (guint style = 0; style < TANDEM_N_TEXT_STYLES; style++) {
        Face *face = &typesetter->faces[style];
        face->size = size * styles[style].scale;
        face->glyphs = g_hash_table_new_full(NULL, NULL, NULL, glyph_free);
        face->layout = pango_layout_new(context);
        pango_font_description_set_absolute_size(font, face->size * PANGO_SCALE);
        pango_font_description_set_weight(font, styles[style].weight);
        pango_layout_set_font_description(face->layout, font);
        pango_layout_set_wrap(face->layout, PANGO_WRAP_WORD_CHAR);
        pango_layout_set_attributes(face->layout, attributes);
    }
    pango_attr_list_unref(attributes);
    pango_font_description_free(font);
    g_object_unref(context);
    g_object_unref(fonts);
    return typesetter;
}

void tandem_typesetter_free(TandemTypesetter *typesetter)
{
    for (guint style = 0; style < TANDEM_N_TEXT_STYLES; style++) {
        g_hash_table_unref(typesetter->faces[style].glyphs);
        g_object_unref(typesetter->faces[style].layout);
    }
    g_free(typesetter);
}

void tandem_typesetter_listen(TandemTypesetter *typesetter, TandemTextFunc func, gpointer data)
{
    typesetter->listener = func;
    typesetter->listener_data = data;
}

double tandem_text_line_height(const TandemTypesetter *typesetter, TandemTextStyle style)
{
    return ceil(typesetter->faces[style].size * LINE_SPACING);
}

/* Lays the text out on up to `lines` lines of `width`; -1 is any width. */
static PangoLayout *lay_out(Face *face, const char *text, double width, guint lines, gboolean cut_middle)
{
    g_autofree char *flat = g_strdelimit(g_strdup(text), "\t\n\r", ' ');
    /* A label is measured several times in a row, and Pango keeps its work only while nothing is set anew. */
    if (!g_str_equal(flat, pango_layout_get_text(face->layout)))
        pango_layout_set_text(face->layout, flat, -1);
    pango_layout_set_single_paragraph_mode(face->layout, lines == 1);
    pango_layout_set_width(face->layout, width < 0 ? -1 : pango_units_from_double(width + FIT_TOLERANCE));
    pango_layout_set_height(face->layout, -(int)lines);
    pango_layout_set_ellipsize(face->layout, cut_middle ? PANGO_ELLIPSIZE_MIDDLE : PANGO_ELLIPSIZE_END);
    return face->layout;
}

static double line_width(PangoLayoutLine *line)
{
    PangoRectangle extents;
    pango_layout_line_get_extents(line, NULL, &extents);
    return pango_units_to_double(extents.width);
}

static gboolean stands_alone(gunichar character)
{
    if (g_unichar_iszerowidth(character) || g_unichar_ismark(character) || character > 0xffff)
        return FALSE;
    switch (g_unichar_get_script(character)) {
    case G_UNICODE_SCRIPT_COMMON:
    case G_UNICODE_SCRIPT_LATIN:
    case G_UNICODE_SCRIPT_GREEK:
    case G_UNICODE_SCRIPT_CYRILLIC:
    case G_UNICODE_SCRIPT_HAN:
    case G_UNICODE_SCRIPT_HIRAGANA:
    case G_UNICODE_SCRIPT_KATAKANA:
        return TRUE;
    case G_UNICODE_SCRIPT_HANGUL:
        return g_unichar_break_type(character) == G_UNICODE_BREAK_HANGUL_LV_SYLLABLE ||
               g_unichar_break_type(character) == G_UNICODE_BREAK_HANGUL_LVT_SYLLABLE;
    default:
        return FALSE;
    }
}

static Glyph *glyph_new(Face *face, gunichar character)
{
    Glyph *glyph = g_new0(Glyph, 1);
    glyph->character = character;
    if (!stands_alone(character))
        return glyph;
    char text[MAX_UTF8_BYTES + 1] = "";
    g_unichar_to_utf8(character, text);
    GSList *runs = pango_layout_get_line_readonly(lay_out(face, text, -1, 1, FALSE), 0)->runs;
    PangoGlyphItem *run = runs ? runs->data : NULL;
    if (!run || !run->item->analysis.font || run->glyphs->num_glyphs != 1)
        return glyph;
    glyph->index = run->glyphs->glyphs[0].glyph;
    glyph->advance = pango_units_to_double(run->glyphs->glyphs[0].geometry.width);
    if (character == ' ')
        glyph->advance = fmax(glyph->advance, ceil(face->size * NARROWEST_SPACE));
    if (glyph->index != PANGO_GLYPH_EMPTY && !(glyph->index & PANGO_GLYPH_UNKNOWN_FLAG))
        glyph->font = g_object_ref(run->item->analysis.font);
    return glyph;
}

static const Glyph *find_glyph(Face *face, gunichar character)
{
    if (character < N_ASCII && face->ascii[character])
        return face->ascii[character];
    Glyph *glyph = g_hash_table_lookup(face->glyphs, GUINT_TO_POINTER(character));
    if (!glyph) {
        glyph = glyph_new(face, character);
        g_hash_table_insert(face->glyphs, GUINT_TO_POINTER(character), glyph);
    }
    if (character < N_ASCII)
        face->ascii[character] = glyph;
    return glyph;
}

/* FALSE if the text is for Pango. */
static gboolean set_plain(Face *face, const char *text, PlainLine *line)
{
    line->length = 0;
    line->width = 0;
    for (; *text; text = g_utf8_next_char(text)) {
        const Glyph *glyph = find_glyph(face, g_utf8_get_char(text));
        if (!glyph->font || line->length == MAX_PLAIN_LENGTH)
            return FALSE;
        line->glyphs[line->length++] = glyph;
        line->width += glyph->advance;
    }
    return TRUE;
}

static void shorten(PlainLine *line, const Glyph *ellipsis, TandemTextBox box)
{
    guint head = 0, tail = 0;
    line->width = ellipsis->advance;
    while (head + tail < line->length) {
        gboolean from_end = box.cut_middle && tail <= head;
        double advance = line->glyphs[from_end ? line->length - 1 - tail : head]->advance;
        if (line->width + advance > box.width)
            break;
        line->width += advance;
        *(from_end ? &tail : &head) += 1;
    }
    memmove(&line->glyphs[head + 1], &line->glyphs[line->length - tail], tail * sizeof(Glyph *));
    line->glyphs[head] = ellipsis;
    line->length = head + tail > 0 ? head + 1 + tail : 0;
}

static double snap(const TandemTypesetter *typesetter, double position)
{
    return typesetter->resolution > 0 ? round(position * typesetter->resolution) / typesetter->resolution
                                      : position;
}

/* The clusters tell a PDF which characters the glyphs stand for. */
static void draw_plain(TandemTypesetter *typesetter, cairo_t *cr, const Face *face, const PlainLine *line,
                       TandemTextBox box)
{
    cairo_glyph_t glyphs[MAX_PLAIN_LENGTH + 1];
    cairo_text_cluster_t clusters[MAX_PLAIN_LENGTH + 1];
    char text[(MAX_PLAIN_LENGTH + 1) * MAX_UTF8_BYTES + 1];
    double left = snap(typesetter, box.x + (box.width - line->width) * box.align), x = left;
    double baseline = snap(typesetter, box.y + face->size * BASELINE_DROP);
    int bytes = 0, run_bytes = 0, run = 0;
    for (int i = 0; i < (int)line->length; i++) {
        const Glyph *glyph = line->glyphs[i];
        glyphs[i] = (cairo_glyph_t){glyph->index, x, baseline};
        clusters[i] = (cairo_text_cluster_t){g_unichar_to_utf8(glyph->character, text + bytes), 1};
        bytes += clusters[i].num_bytes;
        x += glyph->advance;
        if (i + 1 < (int)line->length && line->glyphs[i + 1]->font == glyph->font)
            continue;
        cairo_set_scaled_font(cr, pango_cairo_font_get_scaled_font(PANGO_CAIRO_FONT(glyph->font)));
        cairo_show_text_glyphs(cr, text + run_bytes, bytes - run_bytes, glyphs + run, i + 1 - run,
                               clusters + run, i + 1 - run, 0);
        run = i + 1;
        run_bytes = bytes;
    }
    text[bytes] = '\0';
    if (typesetter->listener && bytes > 0)
        typesetter->listener(cr, text, left, baseline, line->width, face->size, typesetter->listener_data);
}

static void draw_shaped(TandemTypesetter *typesetter, cairo_t *cr, const Face *face, PangoLayoutLine *line,
                        TandemTextBox box)
{
    double width = line_width(line);
    double left = snap(typesetter, box.x + (box.width - width) * box.align);
    double baseline = snap(typesetter, box.y + face->size * BASELINE_DROP);
    cairo_move_to(cr, left, baseline);
    pango_cairo_show_layout_line(cr, line);
    cairo_new_path(cr);
    if (typesetter->listener) {
        g_autofree char *text =
            g_strndup(pango_layout_get_text(face->layout) + line->start_index, line->length);
        typesetter->listener(cr, text, left, baseline, width, face->size, typesetter->listener_data);
    }
}

double tandem_text_width(TandemTypesetter *typesetter, TandemTextStyle style, const char *text)
{
    Face *face = &typesetter->faces[style];
    PlainLine line;
    if (set_plain(face, text, &line))
        return line.width;
    return line_width(pango_layout_get_line_readonly(lay_out(face, text, -1, 1, FALSE), 0));
}

double tandem_text_wrap(TandemTypesetter *typesetter, cairo_t *cr, TandemTextStyle style, const char *text,
                        TandemTextBox box, guint max_lines)
{
    Face *face = &typesetter->faces[style];
    double line_height = tandem_text_line_height(typesetter, style);
    if (box.width <= 0)
        return line_height;

    PlainLine line;
    gboolean plain = set_plain(face, text, &line);
    if (plain && line.width > box.width + FIT_TOLERANCE) {
        const Glyph *ellipsis = find_glyph(face, ELLIPSIS);
        plain = max_lines == 1 && ellipsis->font;
        if (plain)
            shorten(&line, ellipsis, box);
    }
    if (plain) {
        if (cr)
            draw_plain(typesetter, cr, face, &line, box);
        return line_height;
    }

    PangoLayout *layout = lay_out(face, text, box.width, max_lines, box.cut_middle);
    int n_lines = MIN(pango_layout_get_line_count(layout), (int)max_lines);
    for (int i = 0; cr && i < n_lines; i++, box.y += line_height)
        draw_shaped(typesetter, cr, face, pango_layout_get_line_readonly(layout, i), box);
    return n_lines * line_height;
}

void tandem_text_draw(TandemTypesetter *typesetter, cairo_t *cr, TandemTextStyle style, const char *text,
                      TandemTextBox box)
{
    tandem_text_wrap(typesetter, cr, style, text, box, 1);
}
