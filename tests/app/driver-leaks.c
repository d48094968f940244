/* Keeps LeakSanitizer from blaming Tandem for what GLib and GTK's own dialogs lose.
 *
 * Suppressions cannot name those leaks: the libraries have no frame pointers, so each stack ends at
 * g_malloc(), and unwinding every allocation in full is too slow. So that is done only while such a dialog is
 * up.
 */
#include "driver.h"

#ifdef __SANITIZE_ADDRESS__

#include <execinfo.h>
#include <link.h>
#include <sanitizer/lsan_interface.h>
#include <string.h>

#define MAX_FRAMES 14

/* GCC ships no header for it. */
int __sanitizer_install_malloc_and_free_hooks(void (*on_malloc)(const volatile void *, size_t),
                                              void (*on_free)(const volatile void *));

typedef struct {
    guintptr start, end;
} Code;

static Code own_code, gtk_code;
static gint excusing;
static GObject *(*construct_chooser)(GType type, guint n_properties, GObjectConstructParam *properties);

/* GLib drops its first table of quarks when that is full. It is made before main(). */
__attribute__((section(".preinit_array"), used)) static void (*const before_libraries)(void) = __lsan_disable;

static int find_code(struct dl_phdr_info *object, size_t size, void *data)
{
    Code *code = !*object->dlpi_name ? &own_code : strstr(object->dlpi_name, "/libgtk-4.") ? &gtk_code : NULL;
    for (int i = 0; code && i < object->dlpi_phnum; i++) {
        guintptr start = object->dlpi_addr + object->dlpi_phdr[i].p_vaddr;
        if (object->dlpi_phdr[i].p_type == PT_LOAD && object->dlpi_phdr[i].p_flags & PF_X)
            *code = (Code){start, start + object->dlpi_phdr[i].p_memsz};
    }
    return 0;
}

static gboolean is_in(Code code, void *address)
{
    return (guintptr)address >= code.start && (guintptr)address < code.end;
}

/* What Tandem asks for, directly or through GLib, is still checked. */
static void on_malloc(const volatile void *block, size_t size)
{
    if (!g_atomic_int_get(&excusing))
        return;
    void *frames[MAX_FRAMES];
    int count = backtrace(frames, MAX_FRAMES);
    /* The first two are the sanitizer's backtrace() and this function. */
    for (int i = 2; i < count && !is_in(gtk_code, frames[i]); i++)
        if (is_in(own_code, frames[i]))
            return;
    __lsan_ignore_object((const void *)block);
}

static void on_free(const volatile void *block)
{
}

static GObject *on_new_chooser(GType type, guint n_properties, GObjectConstructParam *properties)
{
    driver_excuse_gtk_leaks(TRUE);
    return construct_chooser(type, n_properties, properties);
}

void driver_leaks_init(void)
{
    void *frame;
    __lsan_enable();
    /* The first call loads a library, which the hook must not do. */
    backtrace(&frame, 1);
    dl_iterate_phdr(find_code, NULL);
    __sanitizer_install_malloc_and_free_hooks(on_malloc, on_free);
    GObjectClass *class = g_type_class_ref(GTK_TYPE_FILE_CHOOSER_NATIVE);
    construct_chooser = class->constructor;
    class->constructor = on_new_chooser;
    /* Noting a recent file loses memory later, when the chooser has gone. */
    g_object_set(gtk_settings_get_default(), "gtk-recent-files-enabled", FALSE, NULL);
    GTK_RECENT_MANAGER_CLASS(g_type_class_ref(GTK_TYPE_RECENT_MANAGER))->changed = NULL;
}

void driver_excuse_gtk_leaks(gboolean excuse)
{
    g_atomic_int_set(&excusing, excuse);
}

#else

void driver_leaks_init(void)
{
}

void driver_excuse_gtk_leaks(gboolean excuse)
{
}

#endif
