/* A saved plan follows the XSD and reads back the same. */
#include <libxml/xmlschemas.h>

#include "clock.h"
#include "plan-xml.h"
#include "support.h"

#define ROUNDS 150
#define pick(random, choices) ((choices)[g_rand_int_range((random), 0, G_N_ELEMENTS(choices))])

static gboolean follows_schema(const char *path)
{
    xmlSchemaParserCtxt *parser = xmlSchemaNewParserCtxt(TEST_PLAN_SCHEMA);
    xmlSchema *schema = xmlSchemaParse(parser);
    g_assert_nonnull(schema);
    xmlSchemaValidCtxt *validator = xmlSchemaNewValidCtxt(schema);
    gboolean valid = xmlSchemaValidateFile(validator, path, 0) == 0;
    xmlSchemaFreeValidCtxt(validator);
    xmlSchemaFree(schema);
    xmlSchemaFreeParserCtxt(parser);
    return valid;
}

static const char *random_name(GRand *random, TandemScenario *scenario, guint number)
{
    static const char *const texts[] = {"00", " a  b ", "<b>&amp;\"'", "订单 주문 🚚", "\t\r\n", "=1+", "]]>"};
    g_autofree char *name = g_strdup_printf("%s%u", pick(random, texts), number);
    return tandem_scenario_keep_text(scenario, name);
}

static TandemDecimal random_number(GRand *random)
{
    static const TandemDecimal steps[] = {0, 1, 100000, TANDEM_DECIMAL_ONE, WHOLE(1000)};
    return pick(random, steps) * g_rand_int_range(random, 1, 1000);
}

static void add_random_order(GRand *random, TandemScenario *scenario)
{
    TandemOrder order = {.id = random_name(random, scenario, scenario->n_orders)};
    order.note = g_rand_boolean(random) ? random_name(random, scenario, 0) : NULL;
    order.processing = random_number(random);
    order.size = random_number(random);
    order.customer = g_rand_int_range(random, 0, scenario->n_customers);
    order.release = random_number(random) * g_rand_int_range(random, -1, 2);
    order.due = g_rand_boolean(random) ? random_number(random) - WHOLE(100) : TANDEM_NO_DUE;
    order.release_is_date = g_rand_boolean(random);
    order.due_is_date = g_rand_boolean(random);
    tandem_scenario_append_order(scenario, &order);
}

static TandemScenario *random_scenario(GRand *random)
{
    static const char *const starts[] = {NULL, "2027-03-28T00:00", "2027-10-31T02:30+02:00"};
    static const char *const zones[] = {NULL, "Europe/Berlin", "America/Santiago"};
    TandemScenario *scenario = tandem_scenario_new("Random");
    scenario->time_unit = g_rand_int_range(random, 0, TANDEM_TIME_UNIT_DAY + 1);
    scenario->size_unit = random_name(random, scenario, 0);
    scenario->note = random_name(random, scenario, 0);
    const char *start = pick(random, starts);
    g_assert_true(tandem_scenario_set_clock(scenario, start, pick(random, zones), NULL));
    for (int i = g_rand_int_range(random, 1, 4); i > 0; i--) {
        tandem_scenario_add_machine(scenario, random_name(random, scenario, i));
        tandem_scenario_add_vehicle(scenario, random_name(random, scenario, i), TANDEM_MAX_INPUT / i);
        guint customer = tandem_scenario_add_customer(scenario, random_name(random, scenario, i), WHOLE(i));
        if (g_rand_boolean(random))
            tandem_scenario_set_customer_one_way(scenario, customer, g_rand_int_range(random, 0, 3));
    }
    for (int i = g_rand_int_range(random, 0, 6); i > 0; i--)
        add_random_order(random, scenario);
    return scenario;
}

static void assert_same(const TandemSchedule *saved, const TandemSchedule *read)
{
    const TandemScenario *a = saved->scenario;
    const TandemScenario *b = read->scenario;
    g_assert_true(tandem_scenario_has_same_numbers(a, b));
    g_assert_cmpint(a->time_unit, ==, b->time_unit);
    g_assert_cmpstr(a->size_unit, ==, b->size_unit);
    g_assert_cmpstr(a->note, ==, b->note);
    g_assert_cmpstr(a->time_zone, ==, b->time_zone);
    g_assert_true(a->start ? g_date_time_equal(a->start, b->start) : !b->start);
    for (guint i = 0; i < a->n_machines; i++) {
        g_assert_cmpstr(a->machines[i].name, ==, b->machines[i].name);
        g_assert_cmpstr(a->vehicles[i].name, ==, b->vehicles[i].name);
        g_assert_cmpstr(a->customers[i].name, ==, b->customers[i].name);
    }
    for (guint i = 0; i < a->n_orders; i++) {
        g_assert_cmpstr(a->orders[i].id, ==, b->orders[i].id);
        g_assert_cmpstr(a->orders[i].note, ==, b->orders[i].note);
        g_assert_cmpint(a->orders[i].release, ==, b->orders[i].release);
        g_assert_cmpmem(&saved->operations[i], sizeof(TandemOperation), &read->operations[i],
                        sizeof(TandemOperation));
    }
    g_assert_cmpint(saved->makespan, ==, read->makespan);
    g_assert_cmpint(saved->lateness, ==, read->lateness);
}

static void test_round_trip(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(1);
    g_autofree char *path = test_scratch_path("random.xml");
    for (int round = 0; round < ROUNDS; round++) {
        test_use_german_locale(round % 2 == 0);
        g_autoptr(TandemScenario) scenario = random_scenario(random);
        g_autoptr(TandemSchedule) schedule = test_solve(scenario, TANDEM_METHOD_BEST);
        g_autoptr(TandemPlan) plan = tandem_plan_new();
        g_assert_true(tandem_plan_add(plan, scenario, schedule, NULL));
        g_autoptr(GBytes) bytes = tandem_file_write_memory(tandem_plan_write, plan, NULL);
        g_free(test_scratch_file("random.xml", g_bytes_get_data(bytes, NULL)));
        g_assert_true(follows_schema(path));

        g_autoptr(GError) error = NULL;
        g_autoptr(TandemPlan) read = tandem_plan_read_file(path, &error);
        g_assert_no_error(error);
        g_assert_cmpuint(read->notices->len, ==, 0);
        assert_same(schedule, tandem_plan_get_schedule(read, 0));
        g_autoptr(GBytes) again = tandem_file_write_memory(tandem_plan_write, read, NULL);
        g_assert_true(g_bytes_equal(bytes, again));
    }
}

static void test_examples(void)
{
    g_autofree char *folder = test_example_path("");
    g_autoptr(GDir) examples = g_dir_open(folder, 0, NULL);
    guint count = 0;
    for (const char *name; (name = g_dir_read_name(examples)); count++) {
        g_autofree char *path = test_example_path(name);
        g_autoptr(TandemPlan) plan = tandem_plan_read_file(path, NULL);
        g_assert_true(follows_schema(path));
        g_assert_cmpuint(plan->notices->len, ==, 0);
        for (guint i = 0; i < plan->n_entries; i++)
            tandem_schedule_unref(test_solve(plan->entries[i].scenario, TANDEM_METHOD_BEST));
    }
    g_assert_cmpuint(count, >=, 3);
}

static void test_schema_refuses(void)
{
    static const char *const changes[][2] = {
        {"12.5", "12,5"},
        {"12.5", "-1"},
        {"\"minute\"", "\"week\""},
        {"id=\"A-2\"", "id=\"00123\""},
        {"vehicle=\"Van\"", "vehicle=\"Bus\""},
        {"customer=\"Northgate\"", "customer=\"Nobody\""},
        {"<load order=\"00123\"/>", ""},
        {"2027-03-22T07:00", "22.03.2027"},
    };
    const char *sample = "version-1.xml";
    g_assert_true(follows_schema(sample));
    for (guint i = 0; i < G_N_ELEMENTS(changes); i++) {
        g_autofree char *good = test_read_file(sample);
        g_autoptr(GString) text = g_string_new(good);
        g_string_replace(text, changes[i][0], changes[i][1], 1);
        g_autofree char *path = test_scratch_file("changed.xml", text->str);
        g_assert_false(follows_schema(path));
    }
}

static void test_plan_without_scenarios(void)
{
    g_autoptr(TandemPlan) plan = tandem_plan_new();
    g_autoptr(GError) error = NULL;
    g_autofree char *path = test_scratch_file("kept.xml", "old");
    g_assert_false(tandem_plan_write_file(plan, path, &error));
    assert_contains(error->message, "kept.xml: The plan has no scenario");
    assert_text(test_read_file(path), "old");
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/plan-writer/round-trip", test_round_trip);
    g_test_add_func("/plan-writer/examples", test_examples);
    g_test_add_func("/plan-writer/schema-refuses", test_schema_refuses);
    g_test_add_func("/plan-writer/plan-without-scenarios", test_plan_without_scenarios);
    return g_test_run();
}
