/* HA on 100,000 and 1,000,000 orders: the time and memory of the whole process, from plan file to JSON. */
#include <stdio.h>

#include "process-cost.h"
#include "support.h"

/* Written directly: a child process would inherit the peak memory of a large scenario. */
static char *write_plan(guint n_orders)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(1);
    char *path = test_scratch_path("large.xml");
    FILE *stream = fopen(path, "we");
    fputs("<tandem version='1'><scenario name='Large'><machine name='M1'/><machine name='M2'/>\n"
          "<vehicle name='V1' capacity='100'/><vehicle name='V2' capacity='100'/>\n"
          "<customer name='C' round-trip='95'/>\n",
          stream);
    for (guint i = 1; i <= n_orders; i++) {
        int processing = g_rand_int_range(random, 1, 101);
        fprintf(stream, "<order id='J%u' processing='%d' size='%d'/>\n", i, processing,
                g_rand_int_range(random, 1, 101));
    }
    fputs("</scenario></tandem>\n", stream);
    g_assert_no_errno(fclose(stream));
    return path;
}

static Cost measure(guint n_orders)
{
    g_autofree char *path = write_plan(n_orders);
    const char *argv[] = {test_cli_path(), "solve", path, "--method", "ha", "--format", "json", NULL};
    Cost best = measure_process(argv, 0);
    printf("%7u orders: %.3f s, %.0f MB (the fastest of %d runs)\n", n_orders, best.seconds, best.megabytes,
           RUNS);
    return best;
}

int main(void)
{
    Cost small = measure(TANDEM_MAX_ORDERS / 10);
    Cost large = measure(TANDEM_MAX_ORDERS);
    printf("Ten times the orders take %.1f times as long and %.1f times the memory.\n",
           large.seconds / small.seconds, large.megabytes / small.megabytes);
    return 0;
}
