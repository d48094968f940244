/* Numbers, durations, amounts per unit and dates, as people write them in a list. */
#include <locale.h>

#include "clock.h"
#include "outcome.h"
#include "typed-value.h"

#define HEAD "Order;Duration;Size\n"
#define DATED "Order;p;s;Due\n"

static void test_numbers(void)
{
    static const Case cases[] = {
        {HEAD "A;13,75;1.234,56\n", "A|13.75|1234.56"},
        {HEAD "A;1 234,5;1\u202f234,5\n", "A|1234.5|1234.5"},
        {HEAD "A;1,234.5;1'234.5\n", "A|1234.5|1234.5"},
        {HEAD "A;1e3;1,5E-1\n", "A|1000|0.15"},
        {HEAD "A;.5;+7\n", "A|0.5|7"},
        {HEAD "A;１２．５;0\n", "A|12.5|0"},
        {HEAD "A;1,234;4\nB;2;0,5\n", "A|1.234|4; B|2|0.5"},
        {HEAD "A;1,234;4\nB;2;0.5\n", "A|1234|4; B|2|0.5"},
        {HEAD "A;1.234;1.000.000\n", "A|1234|1000000"},
        {HEAD "A;0,125;4\n", "A|0.125|4"},
        {"Order;Duration;Size;Price\nA;1,234;4;9,99\n", "A|1.234|4", "is read with “,” as the decimal mark"},
        {HEAD "A;1,234;4\n", "? “1,234” in column “Duration”, row 2, can be read in two ways"},
        {HEAD "A;1;1.234\n", "? “1.234” in column “Size”, row 2, can be read in two ways"},
        {"Order,Duration,Size\nA,\"1,234\",4\n", "? “1,234”"},
        {HEAD "A;1,5;2,5\nB;1.5;2\n",
         "! Column “Duration”, row 3: “1.5” does not have the file’s decimal mark"},
        {HEAD "A;1;0.1234565\n", "A|1|0.123457", "rounded to six decimal places"},
    };
    check_cases(cases);
    TandemImportOptions options = tandem_import_options_default();
    options.decimal_mark = '.';
    assert_text(outcome_of(HEAD "A;1,234;4\n", NULL, &options), "A|1234|4");
    options.decimal_mark = ',';
    assert_text(outcome_of(HEAD "A;1,234;4\n", NULL, &options), "A|1.234|4");
}

static void test_durations(void)
{
    static const char *const ninety[] = {"90",
                                         "1:30",
                                         "01:30:00",
                                         "90 min",
                                         "90min",
                                         "1.5 h",
                                         "1,5 Std.",
                                         "1h30m",
                                         "1h30",
                                         "1 h 30 min",
                                         "PT1H30M",
                                         "5400 s",
                                         "1 hour and 30 minutes",
                                         "1小时30分钟",
                                         "1:30:00 AM",
                                         "0.0625 d"};
    for (guint i = 0; i < G_N_ELEMENTS(ninety); i++) {
        g_autofree char *text = g_strdup_printf(HEAD "A;%s;1\n", ninety[i]);
        check_each(&(Case){text, "A|90|1"}, 1);
    }
    static const Case cases[] = {
        {HEAD "A;26:00;1\nB;1 day, 2:00:00;2\nC;P1DT2H;4\n", "A|1560|1; B|1560|2; C|1560|4"},
        {"Order;Duration (h);Size\nA;1.5;1\nB;20 min;2\nC;0:45;4\n", "A|90|1; B|20|2; C|45|4"},
        {"Order;Duration (mm:ss);Size\nA;1:30;1\n", "A|1.5|1"},
        {"Order;Hours;Size\nA;2;1\n", "A|120|1"},
        {"Order;Duration;Unit;Size\nA;2;H;1\nB;5;MIN;2\n", "A|120|1; B|5|2"},
        {"Order;Duration (h);Size\nA;0.33333333333;1\n", "A|20|1"},
        {HEAD "A;1:75;1\n", "! Column “Duration”, row 2"},
        {HEAD "A;2 weeks;1\n", "! Column “Duration”, row 2"},
    };
    check_cases(cases);
    g_autoptr(TandemScenario) plant = test_plant_new(NULL);
    plant->time_unit = TANDEM_TIME_UNIT_HOUR;
    assert_text(outcome_of(HEAD "A;1:30;1\nB;20 min;2\nC;2;4\n", plant, NULL),
                "A|1.5|1; B|0.333333|2; C|2|4");
    assert_text(outcome_of("Order;Qty;Cycle time (s);Size\nA;3600;1;1\n", plant, NULL), "A|1|1");
}

static void test_size_units(void)
{
    g_autoptr(TandemScenario) plant = test_plant_new(NULL);
    assert_text(outcome_of(HEAD "A;1;500 kg\nB;1;1.2 t\n", plant, NULL), "A|1|500; B|1|1200");
    plant->size_unit = "t";
    assert_text(outcome_of("Order;p;Weight (kg)\nA;1;1250\n", plant, NULL), "A|1|1.25");
    assert_text(outcome_of("Order;p;Weight (kg)\n-;-;kg\nA;1;1250\n", plant, NULL), "A|1|1.25");
    assert_text(outcome_of("Order;p;Weight;Unit\nA;1;1250;KG\nB;1;2;T\n", plant, NULL), "A|1|1.25; B|1|2");
    assert_text(outcome_of("Order;p;Pallets\nA;1;3\n", plant, NULL),
                "? The sizes are in pallets, but the vehicles’ capacities are in t. Are the numbers right as "
                "they are?");
    TandemImportOptions options = tandem_import_options_default();
    options.size_unit = "kg";
    assert_text(outcome_of(HEAD "A;1;500\n", plant, &options), "A|1|0.5");
}

static void test_per_unit(void)
{
    static const Case cases[] = {
        {"Order;Qty;Setup Time;Duration Per Unit;Size\nA;5;10;16;4\nB;2;;1:30;6\n", "A|90|4; B|180|6"},
        {"Auftrag;Menge;Rüstzeit (h);Dauer pro Einheit (s);Gewicht je Stück\nA;120;0,5;30;0,25\n", "A|90|30"},
        {"Order;Quantity;Duration;Unit weight\nA;5;30;2\n", "A|30|10"},
        {"Order;Quantity;Duration;Size\nA;40;30;4\n", "A|30|4", "“Quantity” is not imported"},
        {"Order;Qty;Setup;Duration Per Unit;Expected Duration;Size\nA;5;10;16;95;4\n", "A|95|4"},
        {"Order;Setup Time;Run Time;Size\nA;10;30;4\n", "A|40|4", "setup time is added"},
        {"Order;Duration Per Unit;Size\nA;16;4\n", "? A time or size per unit needs a quantity"},
        {"Order;Qty;Duration Per Unit;Size\nA;;16;4\nB;1;1;1\n",
         "! Column “Qty”, row 2: The value is missing"},
    };
    check_cases(cases);
    TandemImportOptions options = tandem_import_options_default();
    options.processing = WHOLE(15);
    assert_text(outcome_of("Order;Size\nA;4\n", NULL, &options), "A|15|4");
}

static void test_date_spellings(void)
{
    static const char *const days[] = {"2027-03-23",
                                       "2027/3/23",
                                       "23.03.2027",
                                       "23.3.27",
                                       "23/03/2027",
                                       "3/23/2027",
                                       "03-23-27",
                                       "20270323",
                                       "23 March 2027",
                                       "Mar 23, 2027",
                                       "23-Mar-27",
                                       "Tuesday, March 23rd, 2027",
                                       "Di., 23. März 2027",
                                       "23 de marzo de 2027",
                                       "23 mars 2027",
                                       "2027年3月23日",
                                       "23.03.",
                                       "46469"};
    static const char *const moments[] = {
        "2027-03-23 14:30",       "2027-03-23T14:30:00", "2027-03-23T15:30:00+01:00",
        "23.03.2027 14:30 Uhr",   "3/23/2027 2:30 PM",   "23/03/2027 14h30",
        "2027年3月23日 下午2:30", "46469.6041666667",    "Tue 14:30"};
    for (guint i = 0; i < G_N_ELEMENTS(days); i++) {
        g_autofree char *text = g_strdup_printf("Order;p;s;Release;Due\nA;1;1;%s;%s\n", days[i], days[i]);
        check_each(&(Case){text, "A|1|1|from 2027-03-23T00:00|due 2027-03-24T00:00"}, 1);
    }
    for (guint i = 0; i < G_N_ELEMENTS(moments); i++) {
        g_autofree char *text = g_strdup_printf(DATED "A;1;1;%s\n", moments[i]);
        check_each(&(Case){text, "A|1|1|due 2027-03-23T14:30"}, 1);
    }
}

static void test_date_columns(void)
{
    static const Case cases[] = {
        {DATED "A;1;1;04/05/2027 08:00\nB;1;1;13/05/2027 08:00\n",
         "A|1|1|due 2027-05-04T08:00; B|1|1|due 2027-05-13T08:00"},
        {DATED "A;1;1;04/05/2027 08:00\nB;1;1;04/13/2027 08:00\n",
         "A|1|1|due 2027-04-05T08:00; B|1|1|due 2027-04-13T08:00"},
        {DATED "A;1;1;04/05/2027\n", "? “04/05/2027” in column “Due”, row 2, can be read in two ways"},
        {"Order;p;s;Due (mm/dd/yyyy)\nA;1;1;04/05/2027\n", "A|1|1|due 2027-04-06T00:00"},
        {DATED "A;1;1;04.05.2027\n", "A|1|1|due 2027-05-05T00:00", "with the day first"},
        {DATED "A;1;1;13/04/2027\nB;1;1;04/13/2027\n", "! Column “Due”, row 3"},
        {DATED "A;1;1;30.02.2027\n", "! Column “Due”, row 2"},
        {DATED "A;1;1;2027-03-23\nB;1;1;asap\n", "! Column “Due”, row 3"},
        {DATED "A;1;1;\nB;1;1;00.00.0000\nC;1;2;-\nD;1;1;31.12.9999\n", "A|1|1; B|1|1; C|1|2; D|1|1"},
        {DATED "A;1;1;25.03.2027 00:00:00\n", "A|1|1|due 2027-03-25T00:00", "when that day begins"},
        {DATED "A;1;1;480\nB;1;1;2 h\n", "A|1|1|due 480; B|1|1|due 120"},
        {"Order;p;s;Due Date;Due Time\nA;1;1;2027-03-23;14:30\n", "A|1|1|due 2027-03-23T14:30"},
        {DATED "A;1;1;27/03/23\nB;1;1;27/03/24\n",
         "? “27/03/24” in column “Due”, row 3, can be read in two ways. Does the year come first?"},
        {DATED "A;1;1;27-03-23\n", "? “27-03-23”"},
    };
    check_cases(cases);

    g_autoptr(TandemScenario) plant = test_plant_new(NULL);
    assert_text(outcome_of(DATED "A;1;1;2027-03-23\n", plant, NULL),
                "? Column “Due” has dates. When does the plan start?");
    g_assert_true(tandem_scenario_set_clock(plant, "2027-03-27T12:00", "Europe/Berlin", NULL));
    TandemImportOptions options = tandem_import_options_default();
    options.date_orders[TANDEM_FIELD_DUE] = TANDEM_DATE_ORDER_MDY;
    assert_text(outcome_of(DATED "A;1;1;04/05/2027\n", plant, &options), "A|1|1|due 2027-04-06T00:00");
}

static void test_locale_does_not_matter(void)
{
    test_use_german_locale(TRUE);
    test_numbers();
    test_date_spellings();
    test_use_german_locale(FALSE);
}

static void test_typed(void)
{
    TandemDecimal value;
    g_assert_true(tandem_typed_number("1,234", &value, NULL));
    g_assert_cmpint(value, ==, WHOLE(1234));
    g_assert_true(tandem_typed_duration(TANDEM_TIME_UNIT_MINUTE, "1,5 h", &value, NULL));
    g_assert_cmpint(value, ==, WHOLE(90));
    g_assert_false(tandem_typed_number("-1", &value, NULL));
    assert_text(tandem_typed_start("04/05/2027 6:00", NULL), "2027-04-05T06:00");
    test_use_german_locale(TRUE);
    g_assert_true(tandem_typed_number("1.234", &value, NULL));
    g_assert_cmpint(value, ==, WHOLE(1234));
    assert_text(tandem_typed_start("04/05/2027 6:00", NULL), "2027-05-04T06:00");
    test_use_german_locale(FALSE);
}

int main(int argc, char **argv)
{
    setlocale(LC_ALL, "");
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/values/numbers", test_numbers);
    g_test_add_func("/values/durations", test_durations);
    g_test_add_func("/values/size-units", test_size_units);
    g_test_add_func("/values/per-unit", test_per_unit);
    g_test_add_func("/values/date-spellings", test_date_spellings);
    g_test_add_func("/values/date-columns", test_date_columns);
    g_test_add_func("/values/locale-does-not-matter", test_locale_does_not_matter);
    g_test_add_func("/values/typed", test_typed);
    return g_test_run();
}
