#include "knapsack.h"

#include <string.h>

#define MAX_CELLS 800000
#define MAX_WIDTH 32768
#define MAX_VALUE 0x3fffffff
#define MAX_STEPS 4000

struct TandemKnapsack {
    guint n_classes;
    const gint64 *size;
    guint shift; /* the grid has steps of 2^shift */
    gsize width;
    gint64 largest_capacity;
    guint *most; /* items of each class in one bin */
    gint32 *value;
    gint32 *table; /* for each class and cell, the most value of that class and the smaller ones */

    TandemShare *path, *best_path;
    guint best_length;
    gint64 best_value;
    gint64 steps;
};

TandemKnapsack *tandem_knapsack_new(guint n_classes, const gint64 *size, gint64 largest_capacity)
{
    TandemKnapsack *knapsack = g_new0(TandemKnapsack, 1);
    knapsack->n_classes = n_classes;
    knapsack->size = size;
    knapsack->largest_capacity = largest_capacity;
    while (largest_capacity >> knapsack->shift >= MIN(MAX_CELLS / (n_classes + 1), MAX_WIDTH))
        knapsack->shift++;
    knapsack->width = (largest_capacity >> knapsack->shift) + 1;
    knapsack->most = g_new(guint, n_classes);
    knapsack->value = g_new(gint32, n_classes);
    knapsack->table = g_new0(gint32, (n_classes + 1) * knapsack->width);
    knapsack->path = g_new(TandemShare, n_classes);
    knapsack->best_path = g_new(TandemShare, n_classes);
    return knapsack;
}

void tandem_knapsack_free(TandemKnapsack *knapsack)
{
    g_free(knapsack->most);
    g_free(knapsack->value);
    g_free(knapsack->table);
    g_free(knapsack->path);
    g_free(knapsack->best_path);
    g_free(knapsack);
}

/* As finely as the table can hold without overflow. */
static void scale_prices(TandemKnapsack *knapsack, const double *prices)
{
    double per_cell = 0;
    double weightless = 0;
    for (guint klass = 0; klass < knapsack->n_classes; klass++) {
        gint64 cells = knapsack->size[klass] >> knapsack->shift;
        if (knapsack->most[klass] > 0 && cells > 0)
            per_cell = MAX(per_cell, prices[klass] / cells);
        else
            weightless += MAX(prices[klass], 0) * knapsack->most[klass];
    }
    double most = per_cell * knapsack->width + weightless;
    for (guint klass = 0; klass < knapsack->n_classes; klass++)
        knapsack->value[klass] = knapsack->most[klass] > 0 && prices[klass] > 0 && most > 0
                                     ? (gint32)(prices[klass] / most * MAX_VALUE)
                                     : 0;
}

static void add_item(gint32 *restrict row, const gint32 *restrict from, gsize count, gint32 value)
{
    for (gsize cell = 0; cell < count; cell++)
        row[cell] = MAX(row[cell], from[cell] + value);
}

/* A few copies are added one by one, from the row below; many by halves, in place. Returns the passes made.
 */
static guint fill_row(TandemKnapsack *knapsack, guint klass)
{
    gsize width = knapsack->width;
    gint32 *row = knapsack->table + klass * width;
    gsize cells = knapsack->size[klass] >> knapsack->shift;
    gint32 value = knapsack->value[klass];
    guint most = value ? knapsack->most[klass] : 0;
    memcpy(row, row + width, width * sizeof *row);
    if (most <= 16) {
        for (guint count = 1; count <= most; count++)
            add_item(row + count * cells, row + width, width - count * cells, (gint32)count * value);
        return most;
    }
    for (guint count = 1; most > 0; most -= count, count = MIN(2 * count, most))
        for (gsize cell = width; cell-- > count * cells;)
            row[cell] = MAX(row[cell], row[cell - count * cells] + (gint32)count * value);
    return 4 * g_bit_storage(knapsack->most[klass]);
}

const gint32 *tandem_knapsack_prepare(TandemKnapsack *knapsack, const double *prices, const guint *available,
                                      TandemEffort *effort)
{
    for (guint klass = 0; klass < knapsack->n_classes; klass++)
        knapsack->most[klass] =
            (guint)MIN(available[klass], knapsack->largest_capacity / knapsack->size[klass]);
    scale_prices(knapsack, prices);
    for (guint klass = knapsack->n_classes; klass-- > 0;)
        effort->ticks += 20 + (gint64)((1 + fill_row(knapsack, klass)) * knapsack->width / 8);
    return knapsack->value;
}

static gint64 bound(const TandemKnapsack *knapsack, guint klass, gint64 room)
{
    return knapsack->table[klass * knapsack->width + (room >> knapsack->shift)];
}

/* The first class from `class` on that fits the room. */
static guint first_fitting(const TandemKnapsack *knapsack, guint klass, gint64 room)
{
    for (guint end = knapsack->n_classes; klass < end;) {
        guint middle = (klass + end) / 2;
        if (knapsack->size[middle] > room)
            klass = middle + 1;
        else
            end = middle;
    }
    return klass;
}

static gint64 bound_with(const TandemKnapsack *knapsack, guint klass, gint64 count, gint64 room)
{
    return count * knapsack->value[klass] + bound(knapsack, klass + 1, room - count * knapsack->size[klass]);
}

static gint64 most_fitting(const TandemKnapsack *knapsack, guint klass, gint64 room)
{
    if (knapsack->most[klass] <= 1 || room < 2 * knapsack->size[klass])
        return room >= knapsack->size[klass] ? MIN(knapsack->most[klass], 1) : 0;
    return MIN(knapsack->most[klass], room / knapsack->size[klass]);
}

/* Extends the path by choices that can reach `wanted`, and after that by all that can beat the best. */
static void extend(TandemKnapsack *knapsack, guint length, guint klass, gint64 room, gint64 value,
                   gint64 wanted)
{
    if (value > knapsack->best_value) {
        knapsack->best_value = value;
        knapsack->best_length = length;
        memcpy(knapsack->best_path, knapsack->path, length * sizeof *knapsack->path);
    }
    for (klass = first_fitting(knapsack, klass, room);
         klass < knapsack->n_classes && knapsack->steps < MAX_STEPS; klass++) {
        if (value + bound(knapsack, klass, room) < MAX(wanted, knapsack->best_value + 1))
            return;
        knapsack->steps++;
        for (gint64 count = knapsack->value[klass] ? most_fitting(knapsack, klass, room) : 0;
             count > 0 && knapsack->steps < MAX_STEPS; count--) {
            knapsack->steps += count > 1;
            if (value + bound_with(knapsack, klass, count, room) < MAX(wanted, knapsack->best_value + 1))
                continue;
            knapsack->path[length] = (TandemShare){klass, (guint)count};
            extend(knapsack, length + 1, klass + 1, room - count * knapsack->size[klass],
                   value + count * knapsack->value[klass], wanted);
        }
    }
}

static void search(TandemKnapsack *knapsack, guint first, gint64 capacity, gint64 wanted)
{
    knapsack->steps = 0;
    for (gint64 count = most_fitting(knapsack, first, capacity); count > 0; count--) {
        knapsack->path[0] = (TandemShare){first, (guint)count};
        extend(knapsack, 1, first + 1, capacity - count * knapsack->size[first],
               count * knapsack->value[first], wanted);
    }
}

gint64 tandem_knapsack_fill(TandemKnapsack *knapsack, guint first, gint64 capacity, GArray *shares,
                            TandemEffort *effort)
{
    gint64 proved = 0;
    for (gint64 count = knapsack->value[first] ? most_fitting(knapsack, first, capacity) : 0; count > 0;
         count--)
        proved = MAX(proved, bound_with(knapsack, first, count, capacity));
    knapsack->best_value = 0;
    knapsack->best_length = 0;
    /* Aim at the table's bound, then ever lower. A search that ends shows that nothing else reaches its aim.
     */
    for (gint64 drop = 0; knapsack->best_value < proved; drop = MAX(4 * drop, proved >> 12) + 1) {
        gint64 wanted = proved - drop;
        search(knapsack, first, capacity, wanted);
        effort->ticks += 40 + 4 * knapsack->steps;
        if (knapsack->steps >= MAX_STEPS)
            break;
        proved = MAX(knapsack->best_value, wanted - 1);
    }
    g_array_append_vals(shares, knapsack->best_path, knapsack->best_length);
    return proved;
}
