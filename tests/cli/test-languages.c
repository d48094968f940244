/* tandem-cli in German and Chinese: people get their language, and files stay readable in every other. */
#include "support.h"

static char *output_in(const char *language, const char *command)
{
    g_setenv("LANGUAGE", language, TRUE);
    g_autoptr(TestRun) run = test_run_shell(command);
    if (run->status != 0)
        g_error("%s, in %s: %s", command, language, run->err);
    return g_steal_pointer(&run->out);
}

static void test_words_numbers_and_dates(void)
{
    assert_text(output_in("de", "tandem-cli solve plan.xml | sed -n '2p;6p'"),
                "Fertig Di 07:42:30 (1 h 42 min 30 s) · Optimal · 1 Fahrt, 22 % voll · Alle pünktlich\n"
                "M fertigt 2 Aufträge\n");
    assert_text(output_in("de", "tandem-cli solve plan.xml | grep -o 'mit .*'"), "mit 7,25 von 33 t\n");
    assert_text(output_in("zh_CN", "tandem-cli check plan.xml"), "S：2 个订单。未保存排程。\n");
}

static void test_exported_orders_import_again(void)
{
    static const char *const languages[] = {"en", "de", "zh_CN"};
    static const char *const exports[] = {"tandem-cli solve plan.xml --list orders --format csv -o orders",
                                          "tandem-cli solve plan.xml --list orders --format xlsx -o orders"};
    g_autofree char *orders = output_in("en", "grep '<order' plan.xml");
    for (guint i = 0; i < G_N_ELEMENTS(languages) * G_N_ELEMENTS(exports); i++) {
        g_free(output_in(languages[i / G_N_ELEMENTS(exports)], exports[i % G_N_ELEMENTS(exports)]));
        for (guint k = 0; k < G_N_ELEMENTS(languages); k++)
            assert_text(output_in(languages[k], "tandem-cli import orders --capacity 33 --round-trip 90 "
                                                "--start 2027-03-23T06:00 >new.xml && grep '<order' new.xml"),
                        orders);
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    test_use_german_locale(TRUE);
    g_free(test_scratch_file(
        "plan.xml",
        "<tandem version='1'><scenario name='S' size-unit='t' start='2027-03-23T06:00'><machine name='M'/>"
        "<vehicle name='V' capacity='33'/><customer name='C' round-trip='90'/>\n"
        "    <order id=\"007\" processing=\"10\" size=\"6.25\" due=\"2027-03-24T12:00\" note=\"Größe\"/>\n"
        "    <order id=\"008\" processing=\"2.5\" size=\"1\" release=\"2027-03-23T06:05\"/>\n"
        "</scenario></tandem>"));
    g_test_add_func("/languages/words-numbers-and-dates", test_words_numbers_and_dates);
    g_test_add_func("/languages/exported-orders-import-again", test_exported_orders_import_again);
    return g_test_run();
}
