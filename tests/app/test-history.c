/* Undo and redo, without a window. */
#include "document/edit.h"
#include "document/search.h"
#include "random-edits.h"
#include "support.h"

#define N_DOCUMENTS 12
#define N_MOVES 120
#define SEARCH_SECONDS (TANDEM_DECIMAL_ONE / 200)

static void assert_saves_as(TandemDocument *document, const char *expected)
{
    g_autofree char *text = test_document_to_text(document);
    g_assert_cmpstr(text, ==, expected);
}

static void assert_lists_match_snapshots(TandemDocument *document)
{
    for (guint i = 0; i < tandem_document_get_n_scenarios(document); i++) {
        TandemScenarioItem *item = tandem_document_get_scenario(document, i);
        GListModel *orders = tandem_scenario_item_get_orders(item);
        g_assert_cmpuint(g_list_model_get_n_items(orders), ==,
                         tandem_scenario_item_get_snapshot(item)->n_orders);
        for (guint position = 0; position < g_list_model_get_n_items(orders); position++) {
            g_autoptr(TandemOrderItem) order = g_list_model_get_item(orders, position);
            g_assert_cmpuint(order->position, ==, position);
        }
    }
}

/* `states` has the saved text after each step; `present` is the index of the one that the document is in. */
static guint move_at_random(TandemDocument *document, GRand *random, GPtrArray *states, guint present)
{
    guint64 revision = tandem_document_get_revision(document);
    int choice = g_rand_int_range(random, 0, 10);
    if (choice < 3) {
        tandem_document_undo(document);
        return present - (present > 0);
    }
    if (choice < 5) {
        tandem_document_redo(document);
        return present + (present + 1 < states->len);
    }
    test_edit_at_random(document, random);
    if (tandem_document_get_revision(document) == revision)
        return present;
    test_document_wait_planned(document);
    g_ptr_array_set_size(states, (gint)present + 1);
    g_ptr_array_add(states, test_document_to_text(document));
    return present + 1;
}

static void walk_history(guint32 seed)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(seed);
    g_autoptr(TandemScenario) scenario = test_scenario_new(2, 2, 12, 60);
    scenario->time_limit = SEARCH_SECONDS;
    for (int i = 0; i < 5; i++)
        test_add_order(scenario, 10 + 7 * i, 3 + i);
    g_autoptr(TandemDocument) document = test_document_new(scenario);
    test_document_wait_planned(document);
    g_autoptr(GPtrArray) states = g_ptr_array_new_with_free_func(g_free);
    g_ptr_array_add(states, test_document_to_text(document));

    guint present = 0;
    for (int move = 0; move < N_MOVES; move++) {
        present = move_at_random(document, random, states, present);
        test_document_wait_planned(document);
        assert_saves_as(document, states->pdata[present]);
        assert_lists_match_snapshots(document);
        g_assert_cmpint(tandem_document_is_modified(document), ==, present > 0);
    }
    g_assert_cmpuint(states->len, >, 10);
    for (; present > 0; present--) {
        tandem_document_undo(document);
        assert_saves_as(document, states->pdata[present - 1]);
    }
    g_assert_false(tandem_document_is_modified(document));
    for (guint i = 1; i < states->len; i++) {
        tandem_document_redo(document);
        assert_saves_as(document, states->pdata[i]);
    }
    g_assert_null(tandem_document_get_redo_label(document));
}

static void test_random_edits(void)
{
    for (guint32 seed = 1; seed <= N_DOCUMENTS; seed++) {
        g_test_message("seed %u", seed);
        walk_history(seed);
    }
}

static void test_refused_edit_leaves_no_step(void)
{
    g_autoptr(TandemScenario) scenario = test_scenario_new(2, 1, 10, 60);
    g_autoptr(TandemDocument) document = test_document_new(scenario);
    TandemScenarioItem *item = tandem_document_get_scenario(document, 0);
    g_autoptr(GError) error = NULL;
    g_autoptr(TandemEdit) edit = tandem_edit_new(document, item);
    edit->scenario->machines[1].name = edit->scenario->machines[0].name;
    g_assert_false(tandem_edit_commit(edit, "Rename", &error));
    assert_contains(error->message, "M1");
    g_assert_true(tandem_scenario_item_get_snapshot(item) == scenario);
    g_assert_null(tandem_document_get_undo_label(document));
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/history/random-edits", test_random_edits);
    g_test_add_func("/history/refused-edit", test_refused_edit_leaves_no_step);
    int status = g_test_run();
    tandem_search_finish_all();
    return status;
}
