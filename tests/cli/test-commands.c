/* solve and check as people and scripts call them: what they print, and how they exit. */
#include <string.h>

#include "support.h"

#define WEEK(orders)                                                                                         \
    "<scenario name='Week 12' size-unit='pallets' start='2027-03-22T06:00'>\n"                               \
    "<machine name='Press 1'/><vehicle name='Truck \"1\"' capacity='33'/>\n"                                 \
    "<customer name='Northgate' round-trip='90'/><order id='A-1' processing='12.5' size='6.25'/>\n" orders   \
    "</scenario>"
#define PLAN(scenarios) "<tandem version='1'>" scenarios "</tandem>"
#define SECOND                                                                                               \
    "<scenario name='Größer'><machine name='M'/><vehicle name='V' capacity='1'/>"                          \
    "<customer name='C' round-trip='1'/></scenario>"

static char *output_of(const char *command)
{
    g_autoptr(TestRun) run = test_run_shell(command);
    g_assert_cmpstr(run->err, ==, "");
    g_assert_cmpint(run->status, ==, 0);
    return g_steal_pointer(&run->out);
}

static void assert_prints(const char *command, const char *part)
{
    g_autofree char *output = output_of(command);
    assert_contains(output, part);
}

static void test_text(void)
{
    assert_text(output_of("tandem-cli solve plan.xml"),
                "Week 12\n"
                "Done Mon 07:42:30 (1 h 42 min 30 s) · Optimal · 1 trip, 19% full\n"
                "One long order sets the pace: “A-1” takes 12 min 30 s to make.\n"
                "Makespan 102.5 min, lower bound 102.5 min, method best.\n"
                "\n"
                "Press 1 makes 1 order\n"
                "  Mon 06:00    – Mon 06:12:30  A-1  trip 1\n"
                "\n"
                "Trip 1: Truck \"1\" to Northgate, leaves Mon 06:12:30, back Mon 07:42:30, with 6.25 of 33 "
                "pallets\n"
                "  A-1\n");
}

static void test_json_in_any_locale(void)
{
    test_use_german_locale(TRUE);
    assert_text(output_of("tandem-cli solve - --format json <plan.xml | sed 's/\"seconds\": [0-9.]*/S/'"),
                "{\"scenario\": \"Week 12\", \"method\": \"best\", \"status\": \"optimal\", \"makespan\": "
                "102.5, \"lower_bound\": 102.5, \"lateness\": 0, S,\n"
                " \"operations\": [\n"
                "  {\"order\": \"A-1\", \"machine\": \"Press 1\", \"start\": 0, \"end\": 12.5}],\n"
                " \"trips\": [\n"
                "  {\"vehicle\": \"Truck \\\"1\\\"\", \"customer\": \"Northgate\", \"departure\": 12.5, "
                "\"return\": 102.5, \"orders\": [\"A-1\"]}]}\n");
    assert_prints("tandem-cli solve plan.xml --time-limit 0.5", "with 6,25 of 33");
    test_use_german_locale(FALSE);
}

static void test_choices(void)
{
    assert_prints("LC_ALL=C tandem-cli solve plan.xml --scenario Größer", "Größer\nDone after 0 min");
    assert_prints("tandem-cli solve plan.xml --method ha -o out.JSON && cat out.JSON", "\"method\": \"ha\"");
    assert_prints("tandem-cli solve plan.xml --format text -o out.json && cat out.json", "Press 1 makes");
    assert_prints("cp plan.xml ./-p && tandem-cli solve --threads 1 --seed 7 -- -p", "Press 1 makes");
    assert_prints("tandem-cli --version", "tandem-cli " TANDEM_VERSION "\n");
    assert_prints("tandem-cli --help", "solve");
    assert_prints("tandem-cli solve --help", "--time-limit=SECONDS");
}

static void test_solve_in_place_then_check(void)
{
    assert_text(output_of("cp plan.xml own.xml && tandem-cli solve own.xml -o own.xml && "
                          "tandem-cli check own.xml"),
                "Week 12: 1 order. The stored schedule is feasible. Done Mon 07:42:30 (1 h 42 min 30 s).\n"
                "Größer: 0 orders. No schedule is stored.\n");
    g_autoptr(TestRun) run = test_run_shell("sed -i 's/departure=\"12.5/departure=\"12/' own.xml && "
                                            "tandem-cli check own.xml");
    g_assert_cmpint(run->status, ==, 1);
    assert_contains(run->err, "own.xml, line 11");
    assert_contains(run->err, "“A-1” leaves before it is made");
    g_autoptr(TestRun) replanned = test_run_shell("tandem-cli solve own.xml");
    g_assert_cmpint(replanned->status, ==, 0);
    assert_contains(replanned->err, "fails the check");
    assert_contains(replanned->out, "Optimal");
}

static void test_order_too_large(void)
{
    g_autoptr(TestRun) run = test_run_shell("tandem-cli check large.xml");
    g_assert_cmpint(run->status, ==, 0);
    assert_contains(run->err, "“Big” is larger than every vehicle");
}

static void test_failures(void)
{
    static const struct {
        const char *command;
        int status;
        const char *message;
    } cases[] = {
        {"tandem-cli", 2, "Usage"},
        {"tandem-cli slove plan.xml", 2, "no command “slove”"},
        {"tandem-cli solve", 2, "Name a file"},
        {"tandem-cli solve plan.xml due.xml", 2, "“due.xml” is one file too many"},
        {"tandem-cli solve plan.xml --fast", 2, "--fast"},
        {"tandem-cli solve plan.xml --method quick", 2, "“quick”"},
        {"tandem-cli solve plan.xml --format yaml", 2, "“yaml”"},
        {"tandem-cli solve plan.xml --time-limit=-1", 2, "--time-limit"},
        {"tandem-cli solve plan.xml --time-limit nan", 2, "--time-limit"},
        {"tandem-cli solve plan.xml --threads two", 2, "--threads"},
        {"tandem-cli solve missing.xml", 1, "missing.xml: Cannot read the file"},
        {"tandem-cli solve plan.xml --scenario X", 1, "no scenario “X”, only “Week 12”, “Größer”"},
        {"tandem-cli solve large.xml", 1, "large.xml: Order “Big” is larger than every vehicle"},
        {"tandem-cli solve due.xml --method ha", 1, "HA"},
        {"head -c 150 plan.xml | tandem-cli check -", 1, "standard input, line 2: The file ends too early"},
        {"tandem-cli solve plan.xml >/dev/full", 1, "standard output: Cannot write the file"},
        {"tandem-cli solve plan.xml -o missing/out.xml", 1, "missing/out.xml: Cannot write the file"},
        {"ulimit -f 0 && tandem-cli solve plan.xml -o plan.xml", 1, "plan.xml: Cannot write the file"},
    };
    for (guint i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(TestRun) run = test_run_shell(cases[i].command);
        assert_contains(run->err, cases[i].message);
        g_assert_cmpint(run->status, ==, cases[i].status);
        g_assert_cmpstr(run->out, ==, "");
    }
    assert_text(output_of("cat plan.xml"), PLAN(WEEK("") SECOND));
}

static void test_output_spares_input(void)
{
    const char *const refused[][2] = {
        {"tandem-cli solve kept.xml --format json -o kept.xml", "would be lost"},
        {"tandem-cli compare plan.xml kept.xml -o kept.xml", "would be lost"},
        {"tandem-cli solve kept.csv --capacity 9 --round-trip 5 -o ./kept.csv", "would be lost"},
        {"tandem-cli import kept.csv --capacity 9 --round-trip 5 -o kept.csv", "A plan is XML"},
        {"tandem-cli solve kept.xml -o week.pdf", "tandem-cli render"},
    };
    const char *const orders = "id,processing,size\nA,1,2\n";
    g_autofree char *list = test_scratch_file("kept.csv", orders);
    g_autofree char *plan = test_scratch_file("kept.xml", PLAN(SECOND));
    for (guint i = 0; i < G_N_ELEMENTS(refused); i++) {
        g_autoptr(TestRun) run = test_run_shell(refused[i][0]);
        g_assert_cmpint(run->status, ==, 2);
        assert_contains(run->err, refused[i][1]);
    }
    assert_text(test_read_file(list), orders);
    assert_text(test_read_file(plan), PLAN(SECOND));
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_free(test_scratch_file("plan.xml", PLAN(WEEK("") SECOND)));
    g_free(test_scratch_file("large.xml", PLAN(WEEK("<order id='Big' processing='1' size='34'/>"))));
    g_free(test_scratch_file("due.xml", PLAN(WEEK("<order id='B' processing='1' size='1' due='9'/>"))));
    g_test_add_func("/commands/text", test_text);
    g_test_add_func("/commands/json-in-any-locale", test_json_in_any_locale);
    g_test_add_func("/commands/choices", test_choices);
    g_test_add_func("/commands/solve-in-place-then-check", test_solve_in_place_then_check);
    g_test_add_func("/commands/order-too-large", test_order_too_large);
    g_test_add_func("/commands/failures", test_failures);
    g_test_add_func("/commands/output-spares-input", test_output_spares_input);
    return g_test_run();
}
