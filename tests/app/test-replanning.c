/* Which schedule a scenario shows while it is edited and searched, without a window. */
#include "document/edit.h"
#include "document/search.h"
#include "plan-xml.h"
#include "random-edits.h"
#include "support.h"

#define N_RAPID_EDITS 1000

/* One machine makes a long and a short order; the stored schedule ships them in two trips for no reason. */
static const char wasteful_plan[] =
    "<tandem version='1'><scenario name='S'><machine name='M'/><vehicle name='V' capacity='10'/>"
    "<customer name='C' round-trip='100'/>"
    "<order id='A' processing='10' size='5'/><order id='B' processing='20' size='5'/>"
    "<schedule method='best'><operation order='A' machine='M' start='0'/>"
    "<operation order='B' machine='M' start='10'/><trip vehicle='V' departure='10'><load order='A'/></trip>"
    "<trip vehicle='V' departure='110'><load order='B'/></trip></schedule></scenario></tandem>";

static TandemDocument *open_wasteful_plan(void)
{
    g_autoptr(GBytes) bytes = g_bytes_new_static(wasteful_plan, sizeof wasteful_plan - 1);
    g_autoptr(TandemPlan) plan = tandem_plan_read_bytes(bytes, "plan", NULL);
    g_autoptr(GPtrArray) items = tandem_document_prepare(plan);
    TandemDocument *document = tandem_document_new();
    tandem_document_load(document, items);
    test_document_wait_planned(document);
    return document;
}

static TandemDecimal makespan_of(TandemScenarioItem *item)
{
    return tandem_scenario_item_get_current_schedule(item)->makespan;
}

static void test_stored_schedule_stays(void)
{
    g_autoptr(TandemDocument) document = open_wasteful_plan();
    TandemScenarioItem *item = tandem_document_get_scenario(document, 0);
    g_assert_cmpint(makespan_of(item), ==, WHOLE(210));
    g_assert_cmpint(tandem_scenario_item_get_improvement(item)->makespan, ==, WHOLE(130));
    g_assert_false(tandem_document_is_modified(document));

    g_autoptr(TandemEdit) edit = tandem_edit_new(document, item);
    edit->scenario->orders[0].note = tandem_scenario_keep_text(edit->scenario, "Fragile");
    edit->scenario->machines[0].name = tandem_scenario_keep_text(edit->scenario, "Press");
    g_assert_true(tandem_edit_commit(edit, "Rename", NULL));
    g_assert_cmpint(makespan_of(item), ==, WHOLE(210));
    test_document_wait_planned(document);
    g_assert_cmpint(makespan_of(item), ==, WHOLE(210));
}

static void test_better_schedule_is_a_step(void)
{
    g_autoptr(TandemDocument) document = open_wasteful_plan();
    TandemScenarioItem *item = tandem_document_get_scenario(document, 0);
    tandem_scenario_item_accept_improvement(item);
    g_assert_cmpint(makespan_of(item), ==, WHOLE(130));
    g_assert_true(tandem_document_is_modified(document));

    tandem_document_undo(document);
    g_assert_cmpint(makespan_of(item), ==, WHOLE(210));
    g_assert_false(tandem_document_is_modified(document));

    /* Before appraising has found it again. */
    g_assert_null(tandem_scenario_item_get_improvement(item));
    tandem_scenario_item_search_longer(item);
    test_document_wait_planned(document);
    g_assert_cmpint(makespan_of(item), ==, WHOLE(130));
    g_assert_true(tandem_document_is_modified(document));
    tandem_document_undo(document);
    g_assert_false(tandem_document_is_modified(document));
}

static void test_saved_schedule_is_held(void)
{
    g_autoptr(TandemDocument) document = open_wasteful_plan();
    TandemScenarioItem *item = tandem_document_get_scenario(document, 0);
    g_autoptr(TandemEdit) edit = tandem_edit_new(document, item);
    edit->scenario->time_limit *= 2;
    g_assert_true(tandem_edit_commit(edit, "Search Time", NULL));
    tandem_document_hold_schedules(document);
    test_document_wait_planned(document);
    g_assert_cmpint(makespan_of(item), ==, WHOLE(210));
    g_assert_nonnull(tandem_scenario_item_get_improvement(item));
}

static guint count_threads(void)
{
    g_autoptr(GDir) dir = g_dir_open("/proc/self/task", 0, NULL);
    guint count = 0;
    while (g_dir_read_name(dir))
        count++;
    return count;
}

/* Until an edit's first result the earlier schedule stays. Any other that appears is the snapshot's. */
static void run_main_loop_watching(TandemDocument *document, gint64 microseconds)
{
    g_autoptr(GPtrArray) before = g_ptr_array_new_with_free_func((GDestroyNotify)tandem_schedule_unref);
    for (guint i = 0; i < tandem_document_get_n_scenarios(document); i++) {
        TandemSchedule *schedule =
            tandem_scenario_item_get_schedule(tandem_document_get_scenario(document, i));
        if (schedule)
            g_ptr_array_add(before, tandem_schedule_ref(schedule));
    }
    for (gint64 end = g_get_monotonic_time() + microseconds; g_get_monotonic_time() < end;) {
        if (!g_main_context_iteration(NULL, FALSE))
            g_usleep(100);
        for (guint i = 0; i < tandem_document_get_n_scenarios(document); i++) {
            TandemScenarioItem *item = tandem_document_get_scenario(document, i);
            TandemSchedule *schedule = tandem_scenario_item_get_schedule(item);
            if (schedule && !g_ptr_array_find(before, schedule, NULL))
                g_assert_true(schedule->scenario == tandem_scenario_item_get_snapshot(item));
        }
    }
}

static void interrupt_at_random(TandemDocument *document, GRand *random)
{
    TandemScenarioItem *item = tandem_document_get_scenario(document, 0);
    int choice = g_rand_int_range(random, 0, 12);
    if (choice < 3)
        tandem_scenario_item_stop(item);
    else if (choice == 3)
        tandem_scenario_item_search_longer(item);
    else if (choice == 4)
        tandem_document_undo(document);
    else if (choice == 5)
        tandem_document_redo(document);
}

static void edit_rapidly(TandemDocument *document, GRand *random)
{
    for (int i = 0; i < N_RAPID_EDITS; i++) {
        test_edit_at_random(document, random);
        run_main_loop_watching(document, g_rand_int_range(random, 0, i % 25 ? 2000 : 40000));
        interrupt_at_random(document, random);
        run_main_loop_watching(document, g_rand_int_range(random, 0, 500));
    }
}

static void test_thousand_rapid_edits(void)
{
    tandem_search_finish_all();
    guint n_threads = count_threads();
    g_autoptr(GRand) random = g_rand_new_with_seed(8);
    g_autoptr(TandemScenario) scenario = test_scenario_new(3, 3, 25, 90);
    for (int i = 0; i < 200; i++)
        test_add_order(scenario, g_rand_int_range(random, 5, 90), g_rand_int_range(random, 1, 9));
    TandemDocument *document = test_document_new(scenario);
    edit_rapidly(document, random);

    while (tandem_document_is_planning(document)) {
        run_main_loop_watching(document, 5000);
        for (guint i = 0; i < tandem_document_get_n_scenarios(document); i++)
            tandem_scenario_item_stop(tandem_document_get_scenario(document, i));
    }
    for (guint i = 0; i < tandem_document_get_n_scenarios(document); i++) {
        TandemScenarioItem *item = tandem_document_get_scenario(document, i);
        g_assert_true(tandem_scenario_item_get_schedule(item) ==
                      tandem_scenario_item_get_current_schedule(item));
        g_assert_true(!tandem_scenario_item_get_schedule(item) != !tandem_scenario_item_get_failure(item));
    }

    g_object_add_weak_pointer(G_OBJECT(document), (gpointer *)&document);
    g_object_unref(document);
    g_assert_null(document);
    /* Abandoned searches end by themselves. */
    for (gint64 deadline = g_get_monotonic_time() + 30 * G_TIME_SPAN_SECOND; count_threads() > n_threads;) {
        g_assert_cmpint(g_get_monotonic_time(), <, deadline);
        g_main_context_iteration(NULL, FALSE);
        g_usleep(1000);
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/replanning/stored-schedule-stays", test_stored_schedule_stays);
    g_test_add_func("/replanning/better-schedule-is-a-step", test_better_schedule_is_a_step);
    g_test_add_func("/replanning/saved-schedule-is-held", test_saved_schedule_is_held);
    g_test_add_func("/replanning/thousand-rapid-edits", test_thousand_rapid_edits);
    int status = g_test_run();
    tandem_search_finish_all();
    return status;
}
