/* tandem-cli: picks the command, and turns its error into a message and an exit status. */
#include <glib/gi18n-lib.h>
#include <langinfo.h>
#include <locale.h>
#include <signal.h>
#include <stdlib.h>

#include "cli.h"
#include "language.h"

#define EXIT_USAGE 2

static const struct {
    const char *name;
    gboolean (*run)(char ***argv, GError **error);
    const char *purpose;
} commands[] = {
    {"solve", cli_solve, N_("Plan a scenario and print its schedule")},
    {"render", cli_render, N_("Draw a schedule as an image or a PDF")},
    {"import", cli_import, N_("Make a plan of the orders in a CSV, XLSX or ODS file")},
    {"compare", cli_compare, N_("Compare scenarios side by side")},
    {"check", cli_check, N_("Check a plan file and its stored schedules")},
};

static void print_help(FILE *stream)
{
    fprintf(stream, "%s\n\n%s\n", _("Usage: tandem-cli COMMAND FILE [OPTION…]"), _("Commands:"));
    for (gsize i = 0; i < G_N_ELEMENTS(commands); i++)
        fprintf(stream, "  %-9s %s\n", commands[i].name, _(commands[i].purpose));
    fprintf(stream, "\n%s\n", _("“tandem-cli COMMAND --help” lists the options of a command."));
}

static int run_command(const char *name, char **arguments)
{
    g_auto(GStrv) argv = g_strdupv(arguments);
    g_autoptr(GError) error = NULL;
    g_autofree char *program = g_strconcat("tandem-cli ", name, NULL);
    g_set_prgname(program);
    for (gsize i = 0; i < G_N_ELEMENTS(commands); i++) {
        if (!g_str_equal(name, commands[i].name))
            continue;
        if (commands[i].run(&argv, &error))
            return EXIT_SUCCESS;
        cli_notice(error->message);
        if (error->domain != G_OPTION_ERROR)
            return EXIT_FAILURE;
        fprintf(stderr, _("“%s --help” lists the options.\n"), program);
        return EXIT_USAGE;
    }
    fprintf(stderr, _("tandem-cli: There is no command “%s”\n\n"), name);
    print_help(stderr);
    return EXIT_USAGE;
}

int main(int argc, char **argv)
{
    tandem_language_init();
    /* Everything that Tandem prints is UTF-8; without a locale GLib's messages would be question marks. */
    if (g_str_equal(nl_langinfo(CODESET), "ANSI_X3.4-1968"))
        setlocale(LC_CTYPE, "C.UTF-8");
    /* A limit on file size is a failed write like any other. */
    signal(SIGXFSZ, SIG_IGN);

    if (argc < 2) {
        print_help(stderr);
        return EXIT_USAGE;
    }
    if (g_str_equal(argv[1], "--help") || g_str_equal(argv[1], "-h") || g_str_equal(argv[1], "help"))
        print_help(stdout);
    else if (g_str_equal(argv[1], "--version"))
        printf("tandem-cli %s\n", tandem_get_version());
    else
        return run_command(argv[1], argv + 1);
    return EXIT_SUCCESS;
}
