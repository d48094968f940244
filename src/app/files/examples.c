#include "examples.h"

#include <glib/gi18n-lib.h>

const TandemExample tandem_examples[] = {
    {"press-shop.xml", N_("Press Shop"), N_("A day’s pallets, and what a third truck would save")},
    {"steel-week.xml", N_("Steel Week"), N_("A week of heavy parts for a mixed fleet")},
    {"four-customers.xml", N_("Four Customers"), N_("Due times, a van and a truck, and one late order")},
    {"partition.xml", N_("Partition"), N_("Six loads that fit two trucks in only one way")},
    {NULL},
};

const TandemExample *tandem_example_find(const char *file)
{
    for (const TandemExample *example = tandem_examples; example->file; example++)
        if (g_str_equal(example->file, file))
            return example;
    return NULL;
}

GFile *tandem_example_get_file(const TandemExample *example)
{
    g_autofree char *uri =
        g_strconcat("resource://" TANDEM_RESOURCE_PATH "/data/examples/", example->file, NULL);
    return g_file_new_for_uri(uri);
}
