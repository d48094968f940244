/* Small things that many widgets do. */
#pragma once

#include <gtk/gtk.h>

/* Names a control that shows no text of its own, for screen readers. Of a split button it names the arrow. */
void tandem_set_accessible_name(GtkWidget *widget, const char *name);

/* Enables or disables a GSimpleAction. */
void tandem_enable_action(gpointer action_map, const char *name, gboolean enabled);

/* Adds or removes a style class. */
void tandem_set_css_class(GtkWidget *widget, const char *css_class, gboolean set);

/* Makes the entry that has the focus in the widget's window take what was typed, as when the focus leaves it.
 * Call it before anything that reads the document in answer to a key, which moves no focus. */
void tandem_commit_typing(GtkWidget *widget);

/* Gives the widget a group of actions whose handlers get `user_data`, and returns it without a reference. */
GActionMap *tandem_add_actions(GtkWidget *widget, const char *prefix, const GActionEntry *entries,
                               int n_entries, gpointer user_data);

/* Calls `callback` with `follower`, a GObject, and then the signal's arguments, until the follower is
 * disposed of. `signals` are separated by spaces. */
void tandem_follow(gpointer source, const char *signals, GCallback callback, gpointer follower);

/* The window's focus is in this widget, whether or not the window is active. */
gboolean tandem_holds_focus(GtkWidget *widget);

/* The `focus` function for an AdwBin that has a `grab_focus` of its own. Tab would use that to enter it, and
 * skip the controls that come before its target. */
gboolean tandem_bin_move_focus(GtkWidget *bin, GtkDirectionType direction);
