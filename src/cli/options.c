/* Reading a command's arguments. */
#include <glib/gi18n-lib.h>
#include <string.h>

#include "cli.h"

/* GLib leaves the "--" that ends the options in place if a name after it starts with a dash. */
static void drop_separator(char **argv)
{
    while (*argv && !g_str_equal(*argv, "--"))
        argv++;
    if (*argv) {
        g_free(*argv);
        memmove(argv, argv + 1, (g_strv_length(argv + 1) + 1) * sizeof *argv);
    }
}

gboolean cli_parse(GOptionContext *context, char ***argv, guint max_files, GError **error)
{
    if (!g_option_context_parse_strv(context, argv, error))
        return FALSE;
    drop_separator(*argv);
    guint n_files = g_strv_length(*argv) - 1;
    if (n_files == 0)
        return cli_fail_usage(error, _("Name a file, or - for standard input"));
    return n_files <= max_files ||
           cli_fail_usage(error, _("“%s” is one file too many"), (*argv)[max_files + 1]);
}

int cli_choose_format(const char *const *formats, const char *format, const char *output, GError **error)
{
    const char *dot = output ? strrchr(output, '.') : NULL;
    const char *wanted = format ? format : dot ? dot + 1 : formats[0];
    for (int i = 0; formats[i]; i++)
        if (g_ascii_strcasecmp(formats[i], wanted) == 0)
            return i;
    if (!format)
        return 0;
    g_autofree char *known = g_strjoinv(", ", (char **)formats);
    g_set_error(error, G_OPTION_ERROR, G_OPTION_ERROR_BAD_VALUE, _("--format is one of %s, not “%s”"), known,
                format);
    return -1;
}
