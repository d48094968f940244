/* Reading plan files: good ones in every spelling, and what is said about bad ones. */
#include <string.h>

#include "plan-xml.h"
#include "support.h"

#define PLANT "<machine name='M'/><vehicle name='V' capacity='10'/><customer name='C' round-trip='5'/>"
/* The body is on line 3. */
#define PLAN_WITH(attributes, body)                                                                          \
    "<tandem version='1'>\n<scenario name='S' " attributes ">" PLANT "\n" body "\n</scenario></tandem>"
#define PLAN(body) PLAN_WITH("", body)
#define ORDER "<order id='A' processing='2' size='3'/>"
#define MADE "<operation order='A' machine='M' start='0'/>"

static TandemPlan *read_text(const char *text, gsize size, GError **error)
{
    g_autoptr(GBytes) bytes = g_bytes_new(text, size);
    return tandem_plan_read_bytes(bytes, "plan.xml", error);
}

static TandemPlan *read_good(const char *text, gsize size)
{
    g_autoptr(GError) error = NULL;
    TandemPlan *plan = read_text(text, size, &error);
    g_assert_no_error(error);
    return plan;
}

static char *read_sample(void)
{
    return test_read_file("version-1.xml");
}

static char *write_text(const TandemPlan *plan)
{
    g_autoptr(GBytes) bytes = tandem_file_write_memory(tandem_plan_write, plan, NULL);
    return g_strndup(g_bytes_get_data(bytes, NULL), g_bytes_get_size(bytes));
}

static void test_version_1(void)
{
    g_autofree char *text = read_sample();
    g_autoptr(TandemPlan) plan = read_good(text, strlen(text));
    const TandemScenario *week = tandem_plan_get_scenario(plan, 0);
    const TandemSchedule *schedule = tandem_plan_get_schedule(plan, 0);
    g_assert_cmpuint(tandem_plan_get_n_notices(plan), ==, 0);
    g_assert_cmpstr(week->orders[0].id, ==, "00123");
    g_assert_cmpint(week->orders[0].due, ==, WHOLE(60));
    g_assert_cmpint(week->orders[1].processing, ==, 12500000);
    g_assert_cmpint(week->orders[2].release, ==, WHOLE(30));
    g_assert_cmpstr(week->customers[week->orders[2].customer].name, ==, "Mills & Sons");
    g_assert_cmpint(week->time_limit, ==, 500000);
    g_assert_cmpint(schedule->trips[0].arrival, ==, WHOLE(55));
    g_assert_cmpint(schedule->makespan, ==, WHOLE(125));
    g_assert_cmpint(schedule->lateness, ==, WHOLE(20));
    g_assert_cmpint(tandem_plan_get_scenario(plan, 1)->method, ==, TANDEM_METHOD_HA);
    g_assert_cmpint(tandem_plan_get_scenario(plan, 1)->time_unit, ==, TANDEM_TIME_UNIT_HOUR);
    g_assert_null(tandem_plan_get_schedule(plan, 1));
    assert_text(write_text(plan), text);
}

static void test_spellings(void)
{
    static const struct {
        const char *before, *declared, *actual, *line_end;
    } cases[] = {
        {"\uFEFF", "UTF-8", "UTF-8", "\r\n"},
        {"\n \n", "utf-8", "UTF-8", "\r"},
        {"", "UTF-8", "UTF-8", "<!-- <order/> -->\n"},
        {"\uFEFF", "UTF-16", "UTF-16LE", "\r\n"},
        {"\uFEFF", "UTF-16", "UTF-16BE", "\n"},
        {"", "UTF-16", "UTF-16LE", "\n"},
        {"", "UTF-16", "UTF-16BE", "\n"},
        {"\uFEFF", "UTF-8", "UTF-16LE", "\n"},
        {"", "UTF-16", "UTF-8", "\n"},
        {"\uFEFF", "ISO-8859-1", "UTF-8", "\n"},
        {"", "ISO-8859-1", "ISO-8859-1", "\r\n"},
        {"", "windows-1252", "CP1252", "\r\n"},
        {"", "GB18030", "GB18030", "\n"},
    };
    g_autofree char *clean = read_sample();
    for (guint i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(GString) text = g_string_new(clean);
        g_string_replace(text, "UTF-8", cases[i].declared, 1);
        g_string_replace(text, "订单", "&#x8BA2;&#21333;", 0);
        g_string_replace(text, "\n", cases[i].line_end, 0);
        g_string_prepend(text, cases[i].before);
        gsize size = 0;
        g_autofree char *encoded = g_convert(text->str, -1, cases[i].actual, "UTF-8", NULL, &size, NULL);
        g_autoptr(TandemPlan) plan = read_good(encoded, size);
        g_assert_cmpuint(plan->notices->len, ==, 0);
        assert_text(write_text(plan), clean);
    }
}

static void test_errors(void)
{
    static const struct {
        const char *text;
        gsize line;
        const char *message;
        TandemError code;
    } cases[] = {
        {"", 1, "is empty"},
        {"\uFEFF \n", 1, "is empty"},
        {"id;size\nA;1\n", 1, "not XML"},
        {"<?xml version='1.0'?>\n<html/>", 2, "begins with <html>"},
        {"<tandem/>", 1, "lacks the attribute “version”"},
        {"<tandem version='one'/>", 1, "“one” is not a version"},
        {"<tandem version='2'><broken></tandem>", 1, "has version 2", TANDEM_ERROR_VERSION},
        {"<tandem version='1'/>", 1, "no scenario"},
        {"<tandem version='1'>\n<scenario name='S'/></tandem>", 2, "no machine"},
        {PLAN("") "<more/>", 4, "malformed"},
        {PLAN("<order id='A' processing='2' size=3/>"), 3, "malformed"},
        {PLAN("<order id='A & B' processing='2' size='3'/>"), 3, "malformed"},
        {PLAN("<order id='Gr\366\337e' processing='2' size='3'/>"), 3, "not UTF-8"},
        {"<?xml version='1.0' encoding='GBK'?>" PLAN("<order id='\377\377'/>"), 3, "not in the encoding"},
        {"<?xml version='1.0' encoding='Klingon'?>" PLAN(""), 1, "Klingon"},
        {PLAN("<order id='A' processing='2'/>"), 3, "lacks the attribute “size”"},
        {PLAN("<order id='A' processing='2' sise='3'/>"), 3, "“sise” is unknown"},
        {PLAN("<order id='A' processing='2,5' size='3'/>"), 3, "processing=\"2,5\" has a comma"},
        {PLAN("<order id='A' processing='2' size='1,234.5'/>"), 3, "size=\"1,234.5\" has a comma"},
        {PLAN("<order id='A' processing='2' size='3' due='7,5'/>"), 3, "due=\"7,5\" has a comma"},
        {PLAN("<order id='A' processing='' size='3'/>"), 3, "processing=\"\" is not a number"},
        {PLAN("<order id='A' processing='2 h' size='3'/>"), 3, "\"2 h\" is not a number"},
        {PLAN("<order id='A' processing='-2' size='3'/>"), 3, "\"-2\" is negative"},
        {PLAN("<order id='A' processing='1e30' size='3'/>"), 3, "above the limit", TANDEM_ERROR_LIMIT},
        {PLAN("<order id='' processing='2' size='3'/>"), 3, "cannot be empty"},
        {PLAN(ORDER "\n" ORDER), 4, "Two orders have the id “A”"},
        {PLAN("<machine name='M'/>"), 3, "Two machines are named “M”"},
        {PLAN("<customer name='C' round-trip='1'/>" ORDER), 3, "Two customers are named “C”"},
        {PLAN("<customer name='D' round-trip='1'/>\n" ORDER), 4, "“A” names no customer"},
        {PLAN("<order id='A' processing='2' size='3' customer='X'/>"), 3, "the customer “X”"},
        {PLAN("<order id='A' processing='2' size='3' due='2027-03-22'/>"), 3, "needs a start"},
        {PLAN_WITH("start='2027-03-22'", "<order id='A' processing='2' size='3' due='2027-02-30'/>"), 3,
         "due=\"2027-02-30\" is neither"},
        {PLAN_WITH("time-unit='week'", ""), 2, "time-unit=\"week\""},
        {PLAN_WITH("start='Monday'", ""), 2, "“Monday”"},
        {PLAN_WITH("time-zone='Mars/Olympus'", ""), 2, "“Mars/Olympus”"},
        {PLAN("</scenario><scenario name='S'>" PLANT), 3, "Two scenarios are named “S”"},
        {"<!DOCTYPE tandem [\n<!ENTITY a 'b'>]>" PLAN("&a;"), 2, "does not follow entities"},
    };
    for (guint i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(GError) error = NULL;
        g_autofree char *place = g_strdup_printf("plan.xml, line %zu: ", cases[i].line);
        if (read_text(cases[i].text, strlen(cases[i].text), &error))
            g_error("This is accepted: %s", cases[i].text);
        assert_contains(error->message, cases[i].message);
        assert_contains(error->message, place);
        g_assert_error(error, TANDEM_ERROR, (int)cases[i].code);
    }
}

static void test_cut_off_anywhere(void)
{
    g_autofree char *text = read_sample();
    for (gsize size = 1; size < strlen(text) - 1; size++) {
        g_autoptr(GError) error = NULL;
        g_assert_null(read_text(text, size, &error));
        assert_contains(error->message, "cut off");
    }
}

static void test_dtd_is_not_read(void)
{
    g_autofree char *dtd = test_scratch_file("plan.dtd", "<!ENTITY name 'Leaked'>");
    g_autofree char *harmless = g_strdup_printf("<!DOCTYPE tandem SYSTEM '%s'>" PLAN(ORDER), dtd);
    g_autofree char *curious =
        g_strdup_printf("<!DOCTYPE tandem SYSTEM '%s'>" PLAN("<machine name='&name;'/>"), dtd);
    g_autoptr(GError) error = NULL;
    tandem_plan_free(read_good(harmless, strlen(harmless)));
    g_assert_null(read_text(curious, strlen(curious), &error));
    assert_contains(error->message, "'name'");
}

static void test_many_notices(void)
{
    g_autoptr(GString) unknown = g_string_new(NULL);
    for (guint i = 0; i < 80; i++)
        g_string_append_printf(unknown, "<extra%u/>", i);
    g_autofree char *text =
        g_strdup_printf(PLAN("%s<order id='A' processing='2.0000001' size='3'/>"), unknown->str);
    g_autoptr(TandemPlan) plan = read_good(text, strlen(text));
    g_assert_cmpuint(tandem_plan_get_n_notices(plan), ==, 52);
    assert_contains(tandem_plan_get_notice(plan, 50), "Further unknown elements");
    assert_contains(tandem_plan_get_notice(plan, 51), "is rounded");
}

/* Each opens with its order, without a schedule, and with one notice. */
static void test_notices(void)
{
    static const char *const cases[][2] = {
        {PLAN(ORDER "<shift><order/></shift><shift/>"), "line 3: The element <shift> is unknown"},
        {PLAN("<order id='A' processing='2' size='3' color='red'/>"), "line 3: The attribute “color”"},
        {PLAN("<order id='A' processing='2.0000001' size='3.0000001'/>"), "\"2.0000001\" is rounded"},
        {PLAN("stray" ORDER), "Text within <scenario>"},
        {PLAN_WITH("method='magic'", ORDER), "line 2: The method “magic”"},
        {PLAN(ORDER "<schedule/>"), "“A” is never made"},
        {PLAN(ORDER "<schedule>" MADE
                    "<trip vehicle='V' departure='1'>\n<load order='A'/></trip></schedule>"),
         "line 4: The stored schedule of “S” fails the check and is left out. Order “A” leaves before"},
        {PLAN(ORDER "<schedule>" MADE "\n<trip vehicle='W' departure='2'/></schedule>"), "It names “W”"},
        {PLAN("<schedule><trip vehicle='V' departure='2,5'><load/></trip></schedule>" ORDER), "has a comma"},
        {PLAN(ORDER "<schedule/><schedule/>"), "only one schedule"},
    };
    for (guint i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(TandemPlan) plan = read_good(cases[i][0], strlen(cases[i][0]));
        g_assert_cmpuint(tandem_plan_get_n_notices(plan), ==, 1);
        assert_contains(tandem_plan_get_notice(plan, 0), cases[i][1]);
        g_assert_cmpuint(tandem_plan_get_scenario(plan, 0)->n_orders, ==, 1);
        g_assert_cmpint(tandem_plan_get_scenario(plan, 0)->orders[0].processing, ==, WHOLE(2));
        g_assert_null(tandem_plan_get_schedule(plan, 0));
    }
}

static void test_stored_schedule_is_not_trusted(void)
{
    const char *text = PLAN(ORDER "<schedule status='optimal'>" MADE
                                  "<trip vehicle='V' departure='2e9'><load order='A'/></trip></schedule>");
    g_autoptr(TandemPlan) plan = read_good(text, strlen(text));
    const TandemSchedule *schedule = tandem_plan_get_schedule(plan, 0);
    g_assert_cmpint(tandem_schedule_get_makespan(schedule), ==, WHOLE(2000000005));
    g_assert_false(tandem_schedule_is_optimal(schedule));
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/plan-reader/version-1", test_version_1);
    g_test_add_func("/plan-reader/spellings", test_spellings);
    g_test_add_func("/plan-reader/errors", test_errors);
    g_test_add_func("/plan-reader/cut-off-anywhere", test_cut_off_anywhere);
    g_test_add_func("/plan-reader/dtd-is-not-read", test_dtd_is_not_read);
    g_test_add_func("/plan-reader/notices", test_notices);
    g_test_add_func("/plan-reader/many-notices", test_many_notices);
    g_test_add_func("/plan-reader/stored-schedule-is-not-trusted", test_stored_schedule_is_not_trusted);
    return g_test_run();
}
