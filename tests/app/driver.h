/* Drives the real window from inside its process: on a display of its own, with real key and pointer events,
 * and with settings and drafts in a scratch folder. Each function aborts the test if it fails. */
#pragma once

#include "support.h"
#include "window/window.h"

/* Instead of g_test_init() and g_test_run(). The screen is 1920 x 1080. */
void driver_init(int *argc, char ***argv);
int driver_run(void);

/* A focused window of 1280 x 800 on the first screen. */
TandemWindow *driver_new_window(void);

/* A window with this plan, planned. */
TandemWindow *driver_open(const char *path);
TandemWindow *driver_open_scenario(TandemScenario *scenario);

/* The program itself, on the same display and with the same folders. It ends with this process. */
GSubprocess *driver_spawn_app(const char *path);

/* Destroys it without a question, and checks that it and its document are freed. */
void driver_close(TandemWindow *window);

TandemDocument *driver_document(TandemWindow *window);
TandemScenario *driver_snapshot(TandemWindow *window);

/* Runs the main loop until the condition holds. */
#define driver_wait_until(condition)                                                                         \
    for (gint64 deadline = driver_deadline(); !(condition);)                                                 \
    driver_iterate(deadline, #condition, G_STRLOC)
gint64 driver_deadline(void);
void driver_iterate(gint64 deadline, const char *condition, const char *place);

/* Runs it until the events so far are handled and what they changed is drawn. */
void driver_settle(void);

/* Waits until no scenario is being planned, and returns the current one's schedule; NULL if it has none. */
TandemSchedule *driver_wait_planned(TandemWindow *window);

/* Input. Each settles. */

/* Presses keys one after another, in xdotool's names: "ctrl+z Tab Return". */
void driver_keys(const char *keys);
void driver_type(const char *text);

/* Any xdotool command, such as "keydown ctrl click 4 keyup ctrl". */
void driver_xdotool(const char *format, ...) G_GNUC_PRINTF(1, 2);

/* At a point of the widget, or at its centre. */
void driver_move_to(GtkWidget *widget, double x, double y);
void driver_click_at(GtkWidget *widget, double x, double y);
void driver_click(GtkWidget *widget);

/* Clicks an entry, types over what it holds and presses Return. */
void driver_fill(GtkWidget *entry, const char *text);

/* Gives a window or a dialog the keyboard, as a window manager would. */
void driver_focus(gpointer window);
void driver_resize(gpointer window, int width, int height);

/* Waits for a dialog over `parent`, and focuses it. */
GtkWindow *driver_wait_dialog(gpointer parent);

/* Clicks the button with this text in that dialog, and focuses `parent` again if it is still there. */
void driver_answer(gpointer parent, const char *button);

/* Types a path into the file chooser over `parent`. */
void driver_choose_file(gpointer parent, const char *path);

/* Finding what is on screen under `root`; the first match, or NULL. */

/* By its id in a template, its name, or its type's name. */
GtkWidget *driver_lookup(gpointer root, const char *id);
/* A label or an entry whose text contains this. */
GtkWidget *driver_lookup_text(gpointer root, const char *text);

/* The same, but they wait for it. */
GtkWidget *driver_find(gpointer root, const char *id);
GtkWidget *driver_find_text(gpointer root, const char *text);
/* By its whole tooltip. */
GtkWidget *driver_find_tooltip(gpointer root, const char *tooltip);
/* A button whose text contains this. */
GtkWidget *driver_find_button(gpointer root, const char *text);

/* An entry by its accessible name, such as "Capacity, Truck 1". */
GtkWidget *driver_find_named(gpointer root, const char *name);

/* Every control on screen under `root` has a name for screen readers. */
void driver_assert_accessible(gpointer root);

/* If TANDEM_SCREENSHOTS names a folder, writes NAME.png there: the window with whatever lies over it. */
void driver_screenshot(gpointer window, const char *name);
void driver_set_dark(gboolean dark);

/* Meanwhile, LeakSanitizer overlooks what GTK allocates. The driver does this around a file chooser. */
void driver_excuse_gtk_leaks(gboolean excuse);
/* Part of driver_init(). */
void driver_leaks_init(void);
