/* A command's input and output. */
#include <glib/gi18n-lib.h>
#include <sys/stat.h>
#include <unistd.h>

#include "cli.h"
#include "plan-xml.h"
#include "workbook.h"

/* A file that the command has read, and must not lose. */
typedef struct {
    dev_t device;
    ino_t inode;
    gboolean is_plan;
} Input;

static GArray *inputs;

const char *cli_input_name(const char *path)
{
    return g_str_equal(path, "-") ? _("standard input") : path;
}

GBytes *cli_read(const char *path, GError **error)
{
    if (g_str_equal(path, "-"))
        return tandem_file_read_fd(STDIN_FILENO, cli_input_name(path), error);
    GBytes *bytes = tandem_file_read(path, error);
    struct stat status;
    if (bytes && stat(path, &status) == 0 && S_ISREG(status.st_mode)) {
        Input input = {status.st_dev, status.st_ino, tandem_bytes_are_xml(bytes)};
        if (!inputs)
            inputs = g_array_new(FALSE, FALSE, sizeof input);
        g_array_append_val(inputs, input);
    }
    return bytes;
}

TandemPlan *cli_read_plan(const char *path, GError **error)
{
    g_autoptr(GBytes) bytes = cli_read(path, error);
    return bytes ? cli_parse_plan(bytes, path, error) : NULL;
}

TandemPlan *cli_parse_plan(GBytes *bytes, const char *path, GError **error)
{
    TandemPlan *plan = tandem_plan_read_bytes(bytes, cli_input_name(path), error);
    for (guint i = 0; plan && i < plan->notices->len; i++)
        cli_notice(plan->notices->pdata[i]);
    return plan;
}

guint cli_find_scenario(const TandemPlan *plan, const char *name, GError **error)
{
    guint index = name ? tandem_plan_find(plan, name) : 0;
    if (index != TANDEM_NO_INDEX)
        return index;
    g_autoptr(GString) names = g_string_new(NULL);
    for (guint i = 0; i < plan->n_entries; i++)
        g_string_append_printf(names, "%s“%s”", i ? ", " : "", plan->entries[i].scenario->name);
    g_set_error(error, TANDEM_ERROR, TANDEM_ERROR_INVALID, _("The plan has no scenario “%s”, only %s"), name,
                names->str);
    return TANDEM_NO_INDEX;
}

/* Only a plan may take the place of the plan that it was read from. */
static gboolean would_lose_input(const char *path, TandemWriteFunc write)
{
    struct stat status;
    if (!inputs || stat(path, &status) != 0)
        return FALSE;
    for (guint i = 0; i < inputs->len; i++) {
        const Input *input = &g_array_index(inputs, Input, i);
        if (input->device == status.st_dev && input->inode == status.st_ino)
            return !input->is_plan || write != tandem_plan_write;
    }
    return FALSE;
}

gboolean cli_write(const char *path, TandemWriteFunc write, gconstpointer data, GError **error)
{
    if (!path || g_str_equal(path, "-"))
        return tandem_file_write_stream(stdout, _("standard output"), write, data, error);
    if (would_lose_input(path, write))
        return cli_fail_usage(error, _("%s is the input, and would be lost. Name another file with -o"),
                              path);
    return tandem_file_write(path, write, data, error);
}

void cli_notice(const char *message)
{
    fprintf(stderr, "tandem-cli: %s\n", message);
}
