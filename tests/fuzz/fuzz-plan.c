/* Plan files. What can be read can be saved, and then reads back the same. */
#include "fuzz.h"
#include "plan-xml.h"

static GBytes *save(const TandemPlan *plan)
{
    g_autoptr(GError) error = NULL;
    GBytes *bytes = tandem_file_write_memory(tandem_plan_write, plan, &error);
    g_assert_no_error(error);
    return bytes;
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    g_autoptr(GBytes) bytes = g_bytes_new_static(data, size);
    g_autoptr(GError) error = NULL;
    g_autoptr(TandemPlan) plan = tandem_plan_read_bytes(bytes, "plan.xml", &error);
    if (!plan) {
        fuzz_check_message(error->message);
        return 0;
    }
    for (guint i = 0; i < plan->notices->len; i++)
        fuzz_check_message(plan->notices->pdata[i]);
    g_autoptr(GBytes) saved = save(plan);
    g_autoptr(TandemPlan) again = tandem_plan_read_bytes(saved, "saved.xml", &error);
    g_assert_no_error(error);
    g_autoptr(GBytes) saved_again = save(again);
    g_assert_true(g_bytes_equal(saved, saved_again));
    return 0;
}
