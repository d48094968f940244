/* Stands in for libFuzzer: each file in the folder that the argument names is a test. */
#include "fuzz.h"
#include "language.h"

static void replay(gconstpointer path)
{
    g_autofree char *contents = NULL;
    gsize size;
    g_assert_true(g_file_get_contents(path, &contents, &size, NULL));
    LLVMFuzzerTestOneInput((const uint8_t *)contents, size);
}

int main(int argc, char **argv)
{
    tandem_language_init();
    g_test_init(&argc, &argv, NULL);
    g_assert_cmpint(argc, ==, 2);
    g_autoptr(GDir) folder = g_dir_open(argv[1], 0, NULL);
    g_assert_nonnull(folder);
    for (const char *name; (name = g_dir_read_name(folder));) {
        g_autofree char *test = g_strconcat("/corpus/", name, NULL);
        g_test_add_data_func_full(test, g_build_filename(argv[1], name, NULL), replay, g_free);
    }
    return g_test_run();
}
