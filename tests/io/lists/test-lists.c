#include <signal.h>
#include <string.h>
#include <sys/resource.h>

#include "checker.h"
#include "clock.h"
#include "list-text.h"
#include "list-xlsx.h"
#include "order-lists.h"
#include "support.h"
#include "workbook-cells.h"

#define BOM "\xEF\xBB\xBF"

/* Two trips to two customers, of which the second is late. The second machine has no work. */
static TandemSchedule *schedule_new(const char *start)
{
    g_autoptr(TandemScenario) scenario = test_scenario_new(3, 1, 10, 60);
    g_assert_true(tandem_scenario_set_clock(scenario, start, NULL, NULL));
    scenario->size_unit = "m³";
    tandem_scenario_add_customer(scenario, "Müller, Söhne", WHOLE(120));
    tandem_scenario_add_order(scenario, "=1+1", WHOLE(90), WHOLE(25) / 10);
    tandem_scenario_add_order(scenario, "订单 注文 주문", WHOLE(180), WHOLE(4));
    tandem_scenario_add_order(scenario, "00123", WHOLE(90), WHOLE(1234) / 1000);
    scenario->orders[0].note = "<b>&x";
    scenario->orders[1].customer = 1;
    scenario->orders[1].due = WHOLE(360);

    g_autoptr(TandemDraft) draft = tandem_draft_new(3);
    tandem_draft_add_operation(draft, 2, 0, 0);
    tandem_draft_add_operation(draft, 0, 0, WHOLE(90));
    tandem_draft_add_operation(draft, 1, 2, 0);
    guint first = tandem_draft_add_trip(draft, 0, WHOLE(180));
    tandem_draft_add_load(draft, first, 0);
    tandem_draft_add_load(draft, first, 2);
    tandem_draft_add_load(draft, tandem_draft_add_trip(draft, 0, WHOLE(360)), 1);
    g_assert_true(tandem_scenario_seal(scenario, NULL, NULL));
    TandemSchedule *schedule = tandem_check(scenario, draft, TANDEM_METHOD_BEST, NULL, NULL);
    g_assert_nonnull(schedule);
    return schedule;
}

static GBytes *write_bytes(TandemWriteFunc write, gconstpointer data)
{
    g_autoptr(GError) error = NULL;
    GBytes *bytes = tandem_file_write_memory(write, data, &error);
    g_assert_no_error(error);
    return bytes;
}

static void assert_writes(TandemWriteFunc write, const TandemList *list, const char *expected)
{
    g_autoptr(GBytes) bytes = write_bytes(write, list);
    g_autofree char *text = g_strndup(g_bytes_get_data(bytes, NULL), g_bytes_get_size(bytes));
    g_assert_cmpstr(text, ==, expected);
}

static void assert_sheet(GBytes *workbook, guint sheet, const char *expected)
{
    g_autofree char *cells = test_workbook_cells(workbook, sheet);
    g_assert_cmpstr(cells, ==, expected);
}

static void test_csv(gconstpointer german)
{
    test_use_german_locale(GPOINTER_TO_INT(german));
    g_autoptr(TandemSchedule) schedule = schedule_new("2027-03-22T06:00");
    g_autoptr(TandemList) work = tandem_work_list_new(schedule);
    assert_writes(tandem_list_write_csv, work,
                  BOM "Machine,Order,Start,End,Processing (min),Size "
                      "(m³),Trip,Vehicle,Departs,Customer,Due,Late By (min),Note\r\n"
                      "M1,00123,2027-03-22 06:00,2027-03-22 07:30,90,1.2340,1,V1,2027-03-22 09:00,C1,,,\r\n"
                      "M1,'=1+1,2027-03-22 07:30,2027-03-22 09:00,90,2.5,1,V1,2027-03-22 09:00,C1,,,<b>&x\r\n"
                      "M3,订单 注文 주문,2027-03-22 06:00,2027-03-22 09:00,180,4,2,V1,2027-03-22 12:00,"
                      "\"Müller, Söhne\",2027-03-22 12:00,60,\r\n");
    test_use_german_locale(FALSE);
}

static void test_loading_list(void)
{
    g_autoptr(TandemSchedule) schedule = schedule_new(NULL);
    g_autoptr(TandemList) list = tandem_loading_list_new(schedule);
    assert_writes(
        tandem_list_write_csv, list,
        BOM
        "Trip,Vehicle,Customer,Departs (min),Arrives (min),Back (min),Order,Size (m³),Machine,Ready (min),"
        "Due (min),Late By (min),Note\r\n"
        "1,V1,C1,180,210,240,00123,1.2340,M1,90,,,\r\n"
        "1,V1,C1,180,210,240,'=1+1,2.5,M1,180,,,<b>&x\r\n"
        "2,V1,\"Müller, Söhne\",360,420,480,订单 注文 주문,4,M3,180,360,60,\r\n");
}

static void test_groups(void)
{
    g_autoptr(TandemSchedule) schedule = schedule_new("2027-03-22T06:00");
    g_autoptr(TandemList) work = tandem_work_list_new(schedule);
    g_assert_cmpuint(work->groups->len, ==, 2);
    g_assert_cmpuint(g_array_index(work->groups, TandemListGroup, 1).first_row, ==, 2);
    g_autofree char *machine = tandem_list_get_heading(work, 1);
    g_assert_cmpstr(machine, ==, "M3 · 1 order · done at Mon 09:00");

    g_autoptr(TandemList) loading = tandem_loading_list_new(schedule);
    g_autofree char *trip = tandem_list_get_heading(loading, 0);
    g_assert_cmpstr(
        trip, ==,
        "Trip 1 · V1 to C1 · departs Mon 09:00, arrives Mon 09:30, back Mon 10:00 · 3.734 of 10 m³");
}

static void test_unused_columns(void)
{
    g_autoptr(TandemScenario) scenario = test_scenario_new(2, 2, 10, 60);
    g_autoptr(TandemSchedule) schedule = test_solve(scenario, TANDEM_METHOD_HA);
    g_autoptr(TandemList) list = tandem_work_list_new(schedule);
    assert_writes(
        tandem_list_write_tsv, list,
        "Machine\tOrder\tStart (min)\tEnd (min)\tProcessing (min)\tSize\tTrip\tVehicle\tDeparts (min)\n");
    g_autoptr(GBytes) workbook = write_bytes(tandem_schedule_write_xlsx, schedule);
    assert_sheet(workbook, 3, "\"Order\"|\"Processing (min)\"|\"Size\"|\n");
}

static TandemList *list_of_ids(const char *const *ids)
{
    g_autoptr(TandemScenario) scenario = test_scenario_new(1, 1, 10, 60);
    for (; *ids; ids++)
        tandem_scenario_add_order(scenario, *ids, WHOLE(3) / 2, 0);
    return tandem_order_list_new(scenario);
}

static void test_clipboard(void)
{
    test_use_german_locale(TRUE);
    g_autoptr(TandemList) list =
        list_of_ids((const char *[]){"+49", "-x", "@a", "''=b", "'t Hof", "5\" pipe", "a\nb", "a,b", NULL});
    assert_writes(tandem_list_write_tsv, list,
                  "Order\tProcessing (min)\tSize\n'+49\t1,5\t0\n'-x\t1,5\t0\n'@a\t1,5\t0\n'''=b\t1,5\t0\n"
                  "'t Hof\t1,5\t0\n\"5\"\" pipe\"\t1,5\t0\n\"a\nb\"\t1,5\t0\na,b\t1,5\t0\n");
    test_use_german_locale(FALSE);
}

static void test_workbook(gconstpointer german)
{
    test_use_german_locale(GPOINTER_TO_INT(german));
    g_autoptr(TandemSchedule) schedule = schedule_new("2027-03-22T06:00");
    g_autoptr(GBytes) workbook = write_bytes(tandem_schedule_write_xlsx, schedule);
    g_autofree char *work = test_workbook_cells(workbook, 1);
    assert_contains(work,
                    "\n\"M1\"|\"=1+1\"|46468.3125|46468.375|90|2.5|1|\"V1\"|46468.375|\"C1\"|||\"<b>&x\"|\n");
    g_autofree char *loading = test_workbook_cells(workbook, 2);
    assert_contains(loading, "\n2|\"V1\"|\"Müller, Söhne\"|46468.5|");
    assert_sheet(workbook, 3,
                 "\"Order\"|\"Processing (min)\"|\"Size (m³)\"|\"Customer\"|\"Due (min)\"|\"Note\"|\n"
                 "\"=1+1\"|90|2.5|\"C1\"||\"<b>&x\"|\n"
                 "\"订单 注文 주문\"|180|4|\"Müller, Söhne\"|360||\n"
                 "\"00123\"|90|1.234|\"C1\"|||\n");

    g_autofree char *names = test_workbook_part(workbook, "xl/workbook.xml");
    assert_contains(names, "name=\"Loading Lists\"");
    g_autofree char *sheet = test_workbook_part(workbook, "xl/worksheets/sheet1.xml");
    assert_contains(sheet, "state=\"frozen\"");
    g_assert_null(strchr(strstr(sheet, "<pageMargins"), ','));
    g_autofree char *styles = test_workbook_part(workbook, "xl/styles.xml");
    assert_contains(styles, "formatCode=\"yyyy-mm-dd hh:mm\"");
    test_use_german_locale(FALSE);
}

static void test_workbook_text(void)
{
    g_autoptr(TandemList) list =
        list_of_ids((const char *[]){"123456789012345678", "_x0041_", "<r>a</r>", NULL});
    g_autoptr(GBytes) workbook = write_bytes(tandem_list_write_xlsx, list);
    assert_sheet(workbook, 1,
                 "\"Order\"|\"Processing (min)\"|\"Size\"|\n\"123456789012345678\"|1.5|0|\n"
                 "\"_x005F_x0041_\"|1.5|0|\n\"<r>a</r>\"|1.5|0|\n");
}

static void test_text_too_long(void)
{
    g_autofree char *id = g_strnfill(40000, 'a');
    g_autoptr(TandemList) list = list_of_ids((const char *[]){"A", id, NULL});
    g_autoptr(GError) error = NULL;
    g_assert_null(tandem_file_write_memory(tandem_list_write_xlsx, list, &error));
    g_assert_error(error, TANDEM_ERROR, TANDEM_ERROR_LIMIT);
    assert_contains(error->message, "“Order” in row 3");
}

static void test_repeated_hour(void)
{
    g_autoptr(TandemScenario) scenario = test_scenario_new(1, 1, 10, 60);
    g_assert_true(tandem_scenario_set_clock(scenario, "2027-10-31T01:30", "Europe/Berlin", NULL));
    for (int hours = 1; hours <= 2; hours++)
        tandem_scenario_append_order(
            scenario,
            &(TandemOrder){.id = hours == 1 ? "A" : "B", .due = WHOLE(60 * hours), .due_is_date = TRUE});
    g_autoptr(TandemList) list = tandem_order_list_new(scenario);
    assert_writes(
        tandem_list_write_tsv, list,
        "Order\tProcessing (min)\tSize\tDue\nA\t0\t0\t2027-10-31 02:30+02:00\nB\t0\t0\t2027-10-31 02:30\n");
    g_autoptr(GBytes) workbook = write_bytes(tandem_list_write_xlsx, list);
    g_autofree char *cells = test_workbook_cells(workbook, 1);
    assert_contains(cells, "|\"2027-10-31 02:30+02:00\"|\n\"B\"|0|0|46691.104");
}

static void assert_write_fails(const char *path, TandemWriteFunc write, const TandemList *list)
{
    g_autoptr(GError) error = NULL;
    g_assert_false(tandem_file_write(path, write, list, &error));
    g_assert_error(error, TANDEM_ERROR, TANDEM_ERROR_FILE);
}

/* The limit on a file's size is between the packed workbook's and its unpacked sheet's, which only the
 * scratch file reaches. */
static void test_failed_write(gconstpointer is_workbook)
{
    TandemWriteFunc write = is_workbook ? tandem_list_write_xlsx : tandem_list_write_csv;
    g_autoptr(TandemScenario) scenario = test_scenario_new(1, 1, 10, 60);
    for (int i = 0; i < 2000; i++) {
        guint order = test_add_order(scenario, 1, 1);
        scenario->orders[order].note = "The same note packs into very few bytes.";
    }
    g_autoptr(TandemList) list = tandem_order_list_new(scenario);
    g_autofree char *nowhere = test_scratch_path("missing/list");
    assert_write_fails(nowhere, write, list);
    assert_write_fails("/dev/full", write, list);

    g_autofree char *path = test_scratch_file("earlier", "earlier list");
    struct rlimit usual;
    g_assert_no_errno(getrlimit(RLIMIT_FSIZE, &usual));
    (void)signal(SIGXFSZ, SIG_IGN);
    g_assert_no_errno(setrlimit(RLIMIT_FSIZE, &(struct rlimit){80000, usual.rlim_max}));
    assert_write_fails(path, write, list);
    g_assert_no_errno(setrlimit(RLIMIT_FSIZE, &usual));
    g_autofree char *kept = test_read_file(path);
    g_assert_cmpstr(kept, ==, "earlier list");
}

static void test_command_line(void)
{
    g_autofree char *plan = test_example_path("partition.xml");
    g_autoptr(TestRun) work = test_run_cli("solve", plan, "--format", "csv", NULL);
    g_assert_true(g_str_has_prefix(work->out, BOM "Machine,Order,"));
    g_autoptr(TestRun) loading = test_run_cli("solve", plan, "--format", "csv", "--list", "loading", NULL);
    g_assert_true(g_str_has_prefix(loading->out, BOM "Trip,Vehicle,"));

    g_autofree char *path = test_scratch_path("lists.xlsx");
    g_autoptr(TestRun) saved = test_run_cli("solve", plan, "-o", path, NULL);
    g_assert_cmpint(saved->status, ==, 0);
    g_autoptr(GBytes) workbook = tandem_file_read(path, NULL);
    g_autofree char *orders = test_workbook_cells(workbook, 3);
    g_assert_true(g_str_has_prefix(orders, "\"Order\"|"));

    g_autoptr(TestRun) unknown = test_run_cli("solve", plan, "--format", "csv", "--list", "wish", NULL);
    g_assert_cmpint(unknown->status, ==, 2);
    g_autoptr(TestRun) not_a_list = test_run_cli("solve", plan, "--list", "work", NULL);
    g_assert_cmpint(not_a_list->status, ==, 2);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    test_use_german_locale(FALSE);
    g_test_add_data_func("/lists/csv", GINT_TO_POINTER(FALSE), test_csv);
    g_test_add_data_func("/lists/csv-german", GINT_TO_POINTER(TRUE), test_csv);
    g_test_add_func("/lists/loading-list", test_loading_list);
    g_test_add_func("/lists/groups", test_groups);
    g_test_add_func("/lists/unused-columns", test_unused_columns);
    g_test_add_func("/lists/clipboard", test_clipboard);
    g_test_add_data_func("/lists/workbook", GINT_TO_POINTER(FALSE), test_workbook);
    g_test_add_data_func("/lists/workbook-german", GINT_TO_POINTER(TRUE), test_workbook);
    g_test_add_func("/lists/workbook-text", test_workbook_text);
    g_test_add_func("/lists/text-too-long", test_text_too_long);
    g_test_add_func("/lists/repeated-hour", test_repeated_hour);
    g_test_add_data_func("/lists/failed-csv", GINT_TO_POINTER(FALSE), test_failed_write);
    g_test_add_data_func("/lists/failed-workbook", GINT_TO_POINTER(TRUE), test_failed_write);
    g_test_add_func("/lists/command-line", test_command_line);
    return g_test_run();
}
