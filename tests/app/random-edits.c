#include "random-edits.h"

#include "document/edit.h"
#include "document/plant-edits.h"
#include "plan-xml.h"
#include "support.h"

TandemDocument *test_document_new(TandemScenario *scenario)
{
    g_autoptr(GError) error = NULL;
    g_autoptr(TandemPlan) plan = tandem_plan_new();
    tandem_plan_add(plan, scenario, NULL, &error);
    g_assert_no_error(error);
    g_autoptr(GPtrArray) items = tandem_document_prepare(plan);
    TandemDocument *document = tandem_document_new();
    tandem_document_load(document, items);
    return document;
}

void test_document_wait_planned(TandemDocument *document)
{
    while (tandem_document_is_planning(document))
        g_main_context_iteration(NULL, TRUE);
}

char *test_document_to_text(TandemDocument *document)
{
    g_autoptr(GError) error = NULL;
    g_autoptr(TandemPlan) plan = tandem_document_to_plan(document);
    g_autoptr(GBytes) bytes = tandem_file_write_memory(tandem_plan_write, plan, &error);
    g_assert_no_error(error);
    return g_strndup(g_bytes_get_data(bytes, NULL), g_bytes_get_size(bytes));
}

static guint below(GRand *random, guint limit)
{
    return g_rand_int_range(random, 0, (gint32)limit);
}

static TandemDecimal pick_number(GRand *random, guint limit)
{
    return WHOLE(below(random, limit)) + (below(random, 4) ? 0 : below(random, TANDEM_DECIMAL_ONE));
}

/* Few enough that names collide. */
static const char *pick_text(TandemScenario *scenario, GRand *random)
{
    static const char *const stems[] = {"A-", "<b>&", "订单", "00", "=1+", "two\nlines "};
    g_autofree char *text =
        g_strdup_printf("%s%u", stems[below(random, G_N_ELEMENTS(stems))], below(random, 30));
    return tandem_scenario_keep_text(scenario, text);
}

static void insert_orders(TandemEdit *edit, GRand *random)
{
    for (guint count = 1 + below(random, 3); count > 0; count--) {
        TandemOrder order = {.id = pick_text(edit->scenario, random), .due = TANDEM_NO_DUE};
        order.processing = pick_number(random, 60);
        order.size = pick_number(random, 10);
        tandem_edit_insert_orders(edit, below(random, edit->scenario->n_orders + 1), &order, 1);
    }
}

static void remove_orders(TandemEdit *edit, GRand *random)
{
    g_autoptr(GArray) positions = g_array_new(FALSE, FALSE, sizeof(guint));
    for (guint i = 0; i < edit->scenario->n_orders; i++)
        if (below(random, edit->scenario->n_orders) < 2)
            g_array_append_val(positions, i);
    tandem_edit_remove_orders(edit, (guint *)positions->data, positions->len);
}

static void change_order(TandemEdit *edit, GRand *random)
{
    TandemScenario *scenario = edit->scenario;
    if (scenario->n_orders == 0)
        return;
    TandemOrder *order = &scenario->orders[below(random, scenario->n_orders)];
    switch (below(random, 7)) {
    case 0:
        order->id = pick_text(scenario, random);
        break;
    case 1:
        order->note = order->note ? NULL : pick_text(scenario, random);
        break;
    case 2:
        order->size = pick_number(random, 14);
        break;
    case 3:
        order->customer = below(random, scenario->n_customers);
        break;
    case 4:
        order->release = pick_number(random, 100);
        order->release_is_date = FALSE;
        break;
    case 5:
        order->due = WHOLE(below(random, 300));
        order->due_is_date = scenario->start != NULL;
        break;
    default:
        order->processing = pick_number(random, 60);
    }
}

static void add_part(TandemEdit *edit, GRand *random)
{
    static void (*const add[])(TandemScenario *) = {tandem_plant_add_machine, tandem_plant_add_vehicle,
                                                    tandem_plant_add_customer};
    add[below(random, G_N_ELEMENTS(add))](edit->scenario);
}

static void remove_part(TandemEdit *edit, GRand *random)
{
    const TandemScenario *scenario = edit->scenario;
    guint kind = below(random, 3);
    if (kind == 0)
        tandem_edit_remove_machine(edit, below(random, scenario->n_machines));
    else if (kind == 1)
        tandem_edit_remove_vehicle(edit, below(random, scenario->n_vehicles));
    else if (scenario->n_customers > 1)
        tandem_edit_remove_customer(edit, 1 + below(random, scenario->n_customers - 1), 0);
}

static void change_part(TandemEdit *edit, GRand *random)
{
    TandemScenario *scenario = edit->scenario;
    TandemCustomer *customer = &scenario->customers[below(random, scenario->n_customers)];
    switch (below(random, 4)) {
    case 0:
        scenario->machines[0].name = pick_text(scenario, random);
        break;
    case 1:
        scenario->vehicles[0].capacity = WHOLE(8) + pick_number(random, 20);
        break;
    case 2:
        customer->one_way = pick_number(random, 40);
        break;
    default:
        customer->round_trip = pick_number(random, 120);
    }
}

static void change_setting(TandemEdit *edit, GRand *random)
{
    static const char *const starts[] = {NULL, "2027-03-27T22:00", "2027-10-30T06:30"};
    static const char *const zones[] = {NULL, "Europe/Berlin", "Asia/Shanghai"};
    TandemScenario *scenario = edit->scenario;
    guint start = below(random, G_N_ELEMENTS(starts));
    switch (below(random, 6)) {
    case 0:
        scenario->name = pick_text(scenario, random);
        break;
    case 1:
        scenario->note = pick_text(scenario, random);
        break;
    case 2:
        scenario->size_unit = pick_text(scenario, random);
        break;
    case 3:
        scenario->method = below(random, 3) ? TANDEM_METHOD_BEST : TANDEM_METHOD_HA;
        break;
    case 4:
        tandem_plant_convert_time_unit(scenario, edit->base, below(random, TANDEM_TIME_UNIT_DAY));
        break;
    default:
        tandem_plant_set_clock(scenario, edit->base, starts[start], zones[below(random, G_N_ELEMENTS(zones))],
                               NULL);
    }
}

static void edit_scenario(TandemDocument *document, TandemScenarioItem *item, GRand *random)
{
    static void (*const changes[])(TandemEdit *, GRand *) = {
        insert_orders, remove_orders, change_order, change_order,
        add_part,      remove_part,   change_part,  change_setting,
    };
    g_autoptr(TandemEdit) edit = tandem_edit_new(document, item);
    changes[below(random, G_N_ELEMENTS(changes))](edit, random);
    tandem_edit_commit(edit, "Edit", NULL);
}

void test_edit_at_random(TandemDocument *document, GRand *random)
{
    TandemScenarioItem *item =
        tandem_document_get_scenario(document, below(random, tandem_document_get_n_scenarios(document)));
    guint choice = below(random, 20);
    if (choice == 0) {
        tandem_document_duplicate_scenario(document, item, NULL);
    } else if (choice == 1) {
        tandem_document_remove_scenario(document, item, NULL);
    } else if (choice == 2) {
        tandem_document_begin_group(document, "Group");
        edit_scenario(document, item, random);
        edit_scenario(document, item, random);
        tandem_document_end_group(document);
    } else {
        edit_scenario(document, item, random);
    }
}
