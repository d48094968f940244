/* Loading the libraries for text and drawing takes longer than solving most plans. So tandem-cli links none
 * of them, and passes the commands that can draw to tandem-draw: the same program, with those commands in it.
 */
#include <errno.h>
#include <glib/gi18n-lib.h>
#include <unistd.h>

#include "cli.h"

#define PROGRAM "tandem-draw"

/* Beside this program in the build folder, in an installation that was moved, or where it was installed. */
static char *find_program(void)
{
    const char *const places[] = {"../" PROGRAM, "../../libexec/" PROGRAM};
    g_autofree char *self = g_file_read_link("/proc/self/exe", NULL);
    for (gsize i = 0; self && i < G_N_ELEMENTS(places); i++) {
        g_autofree char *path = g_canonicalize_filename(places[i], self);
        if (g_file_test(path, G_FILE_TEST_IS_EXECUTABLE))
            return g_steal_pointer(&path);
    }
    return g_build_filename(TANDEM_LIBEXEC_DIR, PROGRAM, NULL);
}

/* Returns only if it fails. */
static gboolean hand_over(char **arguments, GError **error)
{
    g_autofree char *program = find_program();
    g_autoptr(GStrvBuilder) builder = g_strv_builder_new();
    g_strv_builder_add(builder, program);
    g_strv_builder_addv(builder, (const char **)arguments);
    g_auto(GStrv) argv = g_strv_builder_end(builder);
    execv(program, argv);
    const char *cause = g_strerror(errno);
    g_set_error(error, TANDEM_ERROR, TANDEM_ERROR_FILE, _("Cannot start %s, which is a part of Tandem: %s"),
                program, cause);
    return FALSE;
}

gboolean cli_compare(char ***argv, GError **error)
{
    return hand_over(*argv, error);
}

gboolean cli_render(char ***argv, GError **error)
{
    return hand_over(*argv, error);
}
