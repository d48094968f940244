#include "palette.h"

// clang-format off
#define RGB(hex) {((hex) >> 16) / 255.0, ((hex) >> 8 & 0xff) / 255.0, ((hex) & 0xff) / 255.0}
// clang-format on

/* The bars have colours of Paul Tol's "light" scheme, which is made for labelled cells and colour-blind
 * readers, in an order that keeps similar ones apart. The rest follows Adwaita. */
static const TandemTheme light_theme = {
    .background = RGB(0xffffff),
    .band = RGB(0xf6f6f7),
    .grid = RGB(0xe8e8ea),
    .rule = RGB(0xc8c8cc),
    .text = RGB(0x2e2e33),
    .dim_text = RGB(0x68686e),
    .accent = RGB(0x1c71d8),
    .late = RGB(0xc01c28),
    .bar_text = RGB(0x15151a),
    .crowd = RGB(0xa3b8d2),
    .bars = {RGB(0x77aadd), RGB(0xeedd88), RGB(0xee8866), RGB(0x99ddff), RGB(0xffaabb), RGB(0xbbcc33),
             RGB(0x44bb99)},
};

static const TandemTheme dark_theme = {
    .dark = TRUE,
    .background = RGB(0x1e1e1e),
    .band = RGB(0x262627),
    .grid = RGB(0x353537),
    .rule = RGB(0x505054),
    .text = RGB(0xf2f2f2),
    .dim_text = RGB(0xa8a8ad),
    .accent = RGB(0x78aeed),
    .late = RGB(0xff4545),
    .bar_text = RGB(0x0c0c0e),
    .crowd = RGB(0x8399b5),
    .bars = {RGB(0x6fa1d4), RGB(0xe0cf7c), RGB(0xe28060), RGB(0x8fd0f0), RGB(0xf09fb0), RGB(0xafbf30),
             RGB(0x3fb090)},
};

const TandemTheme *tandem_theme_get(gboolean dark)
{
    return dark ? &dark_theme : &light_theme;
}

TandemColor tandem_color_mix(TandemColor from, TandemColor to, double share)
{
    return (TandemColor){from.red + (to.red - from.red) * share, from.green + (to.green - from.green) * share,
                         from.blue + (to.blue - from.blue) * share};
}
