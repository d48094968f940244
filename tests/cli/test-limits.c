/* Each limit of the plan file, under caps on memory and processor time: at the limit it works, and one more
 * is refused. */
#include <stdio.h>

#include "file.h"
#include "support.h"

/* The sanitizers reserve terabytes of addresses, and are slow. */
#ifdef __SANITIZE_ADDRESS__
#define CAPPED "exec tandem-cli "
#else
#define CAPPED "ulimit -v 800000 && ulimit -t 30 && exec tandem-cli "
#endif
#define SOLVE CAPPED "solve plan.xml --time-limit 0 --threads 2 --format json -o /dev/null"

#define PLANT "<machine name='M'/><vehicle name='V' capacity='1e9'/><customer name='C' round-trip='0'/>"

/* A plan in which a numbered part is repeated. */
typedef struct {
    const char *name;
    const char *before, *after; /* the number */
    guint most;
    const char *refusal;
} Limit;

static const Limit limits[] = {
    {"orders", "<order processing='1' size='4e6' id='", "'/>", 1000000, "at most 1,000,000 orders"},
    {"machines", "<machine name='", "'/>", 999, "at most 1,000 machines"},
    {"vehicles", "<vehicle capacity='1' name='", "'/>", 999, "at most 1,000 vehicles"},
    {"customers", "<customer round-trip='1' name='", "'/>", 9999, "at most 10,000 customers"},
    {"scenarios", "</scenario><scenario name='", "'>" PLANT, 999, "at most 1,000 scenarios"},
    {"total-time", "<order processing='1e9' size='1' id='", "'/>", 4000, "total of the processing times"},
    {"total-size", "<order processing='1' size='1e9' id='", "'/>", 4000, "total of the sizes"},
    {"number", "<customer name='D' round-trip='1000000000.00000", "'/>", 0, "limit of 1,000,000,000"},
};

static void write_plan(const Limit *limit, guint first, guint last)
{
    g_autofree char *path = test_scratch_path("plan.xml");
    FILE *stream = fopen(path, "we");
    fputs("<tandem version='1'><scenario name='S'>" PLANT "\n", stream);
    for (guint i = first; i <= last; i++)
        fprintf(stream, "%s%u%s\n", limit->before, i, limit->after);
    fputs("</scenario></tandem>", stream);
    g_assert_no_errno(fclose(stream));
}

static void assert_works(const char *command)
{
    g_autoptr(TestRun) run = test_run_shell(command);
    g_assert_cmpstr(run->err, ==, "");
    g_assert_cmpint(run->status, ==, 0);
}

static void assert_refused(const char *command, const char *refusal)
{
    g_autoptr(TestRun) run = test_run_shell(command);
    assert_contains(run->err, refusal);
    g_assert_cmpint(run->status, ==, 1);
}

static void test_limit(gconstpointer data)
{
    const Limit *limit = data;
    write_plan(limit, MIN(limit->most, 1), limit->most);
    assert_works(SOLVE);
    write_plan(limit, 1, limit->most + 1);
    assert_refused(SOLVE, limit->refusal);
}

static void test_file_size(void)
{
    g_autofree char *path = test_scratch_file("plan.xml", "<tandem version='1'><scenario name='S'>" PLANT);
    const char ending[] = "</scenario></tandem>";
    FILE *stream = fopen(path, "ae");
    for (long rest; (rest = (long)(TANDEM_MAX_FILE_SIZE - sizeof ending + 1) - ftell(stream)) > 0;)
        fprintf(stream, "%*s", (int)MIN(rest, 4096), "\n");
    fputs(ending, stream);
    g_assert_no_errno(fclose(stream));
    assert_works(SOLVE);
    assert_refused("echo >>plan.xml && " SOLVE, "limit of 256 MB");
    assert_refused(CAPPED "check - </dev/zero", "limit of 256 MB");
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    for (guint i = 0; i < G_N_ELEMENTS(limits); i++) {
        g_autofree char *path = g_strconcat("/limits/", limits[i].name, NULL);
        g_test_add_data_func(path, &limits[i], test_limit);
    }
    g_test_add_func("/limits/file-size", test_file_size);
    return g_test_run();
}
