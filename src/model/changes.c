#include "changes.h"

#include <glib/gi18n-lib.h>

#include "format.h"
#include "name-index.h"
#include "sort.h"

typedef struct {
    const TandemScenario *before, *after;
    GPtrArray *phrases;
} Changes;

G_GNUC_PRINTF(3, 4)
static void add_phrase(Changes *changes, gboolean applies, const char *format, ...)
{
    if (!applies)
        return;
    va_list arguments;
    va_start(arguments, format);
    g_ptr_array_add(changes->phrases, g_strdup_vprintf(format, arguments));
    va_end(arguments);
}

/* Within the rounding of the coarser unit: 20 min is 0.333333 h. */
static gboolean same_time(const Changes *changes, TandemDecimal before, TandemDecimal after)
{
    if (before == TANDEM_NO_DUE || after == TANDEM_NO_DUE)
        return before == after;
    gint64 unit_before = tandem_time_unit_seconds(changes->before->time_unit);
    gint64 unit_after = tandem_time_unit_seconds(changes->after->time_unit);
    TandemWide difference = (TandemWide)before * unit_before - (TandemWide)after * unit_after;
    return ABS(difference) < MAX(unit_before, unit_after);
}

static gint64 *sorted_capacities(const TandemScenario *scenario)
{
    g_autofree gint64 *capacities = g_new(gint64, scenario->n_vehicles + 1);
    for (guint i = 0; i < scenario->n_vehicles; i++)
        capacities[i] = scenario->vehicles[i].capacity;
    g_autofree guint *by_capacity = tandem_indices_new_sorted(scenario->n_vehicles, capacities);
    gint64 *sorted = g_new(gint64, scenario->n_vehicles + 1);
    for (guint i = 0; i < scenario->n_vehicles; i++)
        sorted[i] = capacities[by_capacity[i]];
    return sorted;
}

/* Drops the capacities that both fleets have, and pairs the rest from the largest down. */
static void compare_capacities(Changes *changes)
{
    g_autofree gint64 *before = sorted_capacities(changes->before);
    g_autofree gint64 *after = sorted_capacities(changes->after);
    guint n_before = 0;
    guint n_after = 0;
    for (guint i = 0, j = 0; i < changes->before->n_vehicles || j < changes->after->n_vehicles;) {
        if (j == changes->after->n_vehicles || (i < changes->before->n_vehicles && before[i] < after[j])) {
            before[n_before++] = before[i++];
        } else if (i == changes->before->n_vehicles || after[j] < before[i]) {
            after[n_after++] = after[j++];
        } else {
            i++;
            j++;
        }
    }
    guint larger = 0;
    guint smaller = 0;
    while (n_before > 0 && n_after > 0)
        ++*(after[--n_after] > before[--n_before] ? &larger : &smaller);
    add_phrase(changes, larger > 0,
               g_dngettext(GETTEXT_PACKAGE, "%'u larger vehicle", "%'u larger vehicles", larger), larger);
    add_phrase(changes, smaller > 0,
               g_dngettext(GETTEXT_PACKAGE, "%'u smaller vehicle", "%'u smaller vehicles", smaller), smaller);
}

static void compare_plant(Changes *changes)
{
    int machines = (int)changes->after->n_machines - (int)changes->before->n_machines;
    int vehicles = (int)changes->after->n_vehicles - (int)changes->before->n_vehicles;
    add_phrase(changes, machines > 0,
               g_dngettext(GETTEXT_PACKAGE, "%'u more machine", "%'u more machines", machines), machines);
    add_phrase(changes, -machines > 0,
               g_dngettext(GETTEXT_PACKAGE, "%'u machine fewer", "%'u machines fewer", -machines), -machines);
    add_phrase(changes, vehicles > 0,
               g_dngettext(GETTEXT_PACKAGE, "%'u more vehicle", "%'u more vehicles", vehicles), vehicles);
    add_phrase(changes, -vehicles > 0,
               g_dngettext(GETTEXT_PACKAGE, "%'u vehicle fewer", "%'u vehicles fewer", -vehicles), -vehicles);
    compare_capacities(changes);
}

/* For each customer after the change, the one before it or TANDEM_NO_INDEX. The only customer may be renamed.
 */
static guint *match_customers(const Changes *changes)
{
    g_autoptr(TandemNameIndex) names = tandem_name_index_new(
        changes->before->customers, changes->before->n_customers, sizeof(TandemCustomer));
    guint *matches = g_new0(guint, changes->after->n_customers + 1);
    if (changes->before->n_customers != 1 || changes->after->n_customers != 1)
        for (guint i = 0; i < changes->after->n_customers; i++)
            matches[i] = tandem_name_index_find(names, changes->after->customers[i].name);
    return matches;
}

static void compare_customers(Changes *changes, const guint *matches)
{
    guint kept = 0;
    guint changed = 0;
    for (guint i = 0; i < changes->after->n_customers; i++) {
        if (matches[i] == TANDEM_NO_INDEX)
            continue;
        const TandemCustomer *before = &changes->before->customers[matches[i]];
        const TandemCustomer *after = &changes->after->customers[i];
        kept++;
        changed += !same_time(changes, before->round_trip, after->round_trip) ||
                   !same_time(changes, tandem_customer_one_way(before), tandem_customer_one_way(after));
    }
    guint added = changes->after->n_customers - kept;
    guint removed = changes->before->n_customers - kept;
    add_phrase(changes, added > 0,
               g_dngettext(GETTEXT_PACKAGE, "%'u customer added", "%'u customers added", added), added);
    add_phrase(changes, removed > 0,
               g_dngettext(GETTEXT_PACKAGE, "%'u customer removed", "%'u customers removed", removed),
               removed);
    add_phrase(changes, changed > 0,
               g_dngettext(GETTEXT_PACKAGE, "%'u travel time changed", "%'u travel times changed", changed),
               changed);
}

static gboolean same_order(const Changes *changes, const TandemOrder *before, const TandemOrder *after,
                           const guint *customer_matches)
{
    return before->size == after->size && before->customer == customer_matches[after->customer] &&
           same_time(changes, before->processing, after->processing) &&
           same_time(changes, before->due, after->due) &&
           same_time(changes, tandem_order_release(before), tandem_order_release(after));
}

static void compare_orders(Changes *changes, const guint *customer_matches)
{
    g_autoptr(TandemNameIndex) ids =
        tandem_name_index_new(changes->before->orders, changes->before->n_orders, sizeof(TandemOrder));
    guint kept = 0;
    guint changed = 0;
    for (guint i = 0; i < changes->after->n_orders; i++) {
        guint match = tandem_name_index_find(ids, changes->after->orders[i].id);
        if (match == TANDEM_NO_INDEX)
            continue;
        kept++;
        changed += !same_order(changes, &changes->before->orders[match], &changes->after->orders[i],
                               customer_matches);
    }
    guint added = changes->after->n_orders - kept;
    guint removed = changes->before->n_orders - kept;
    add_phrase(changes, added > 0, g_dngettext(GETTEXT_PACKAGE, "%'u order added", "%'u orders added", added),
               added);
    add_phrase(changes, removed > 0,
               g_dngettext(GETTEXT_PACKAGE, "%'u order removed", "%'u orders removed", removed), removed);
    add_phrase(changes, changed > 0,
               g_dngettext(GETTEXT_PACKAGE, "%'u order changed", "%'u orders changed", changed), changed);
}

static void compare_starts(Changes *changes)
{
    if (!changes->before->start || !changes->after->start)
        return;
    GTimeSpan shift = g_date_time_difference(changes->after->start, changes->before->start);
    g_autofree char *duration = tandem_format_duration(
        changes->after, (TandemDecimal)tandem_divide_rounded(
                            ABS(shift), tandem_time_unit_seconds(changes->after->time_unit)));
    /* Translators: a duration */
    add_phrase(changes, shift > 0, _("starts %s later"), duration);
    /* Translators: a duration */
    add_phrase(changes, shift < 0, _("starts %s earlier"), duration);
}

char *tandem_describe_changes(const TandemScenario *before, const TandemScenario *after)
{
    if (before == after)
        return NULL;
    g_autoptr(GPtrArray) phrases = g_ptr_array_new_null_terminated(0, g_free, TRUE);
    Changes changes = {before, after, phrases};
    g_autofree guint *customer_matches = match_customers(&changes);
    compare_plant(&changes);
    compare_customers(&changes, customer_matches);
    compare_orders(&changes, customer_matches);
    compare_starts(&changes);
    return phrases->len > 0 ? g_strjoinv("; ", (char **)phrases->pdata) : NULL;
}
