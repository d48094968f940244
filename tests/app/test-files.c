/* Opening, saving and closing. */
#include "driver.h"

static void test_open_and_save_as(void)
{
    g_autofree char *example = test_example_path("press-shop.xml");
    g_autofree char *path = test_scratch_path("copy.xml");
    TandemWindow *window = driver_open(example);
    assert_contains(gtk_window_get_title(GTK_WINDOW(window)), "press-shop.xml");
    driver_keys("ctrl+shift+s");
    driver_choose_file(window, path);
    driver_find_text(window, "copy.xml");
    g_autofree char *saved = test_read_file(path);
    assert_contains(saved, "<schedule");
    driver_close(window);
}

int main(int argc, char **argv)
{
    driver_init(&argc, &argv);
    g_test_add_func("/files/open-and-save-as", test_open_and_save_as);
    return driver_run();
}
