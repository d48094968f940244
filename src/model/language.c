#include "language.h"

#include <glib.h>
#include <libintl.h>
#include <locale.h>

/* A program in the build folder is src/KIND/PROGRAM, and the translations are in po. */
static char *find_built_translations(void)
{
    g_autofree char *program = g_file_read_link("/proc/self/exe", NULL);
    g_autofree char *built = program ? g_canonicalize_filename("../../../po", program) : NULL;
    g_autofree char *marker = program ? g_canonicalize_filename("../../../meson-info", program) : NULL;
    return marker && g_file_test(marker, G_FILE_TEST_IS_DIR) ? g_steal_pointer(&built) : NULL;
}

/* A program that links the library knows nothing of its translations, and expects UTF-8 in every locale. */
__attribute__((constructor)) static void bind_installed_translations(void)
{
    bindtextdomain(GETTEXT_PACKAGE, TANDEM_LOCALE_DIR);
    bind_textdomain_codeset(GETTEXT_PACKAGE, "UTF-8");
}

void tandem_language_init(void)
{
    g_autofree char *folder = find_built_translations();
    setlocale(LC_ALL, "");
    if (folder)
        bindtextdomain(GETTEXT_PACKAGE, folder);
    textdomain(GETTEXT_PACKAGE);
}
