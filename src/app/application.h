/* The process: its windows, its keyboard shortcuts, and the actions that belong to no one plan. */
#pragma once

#include <adwaita.h>

#define TANDEM_TYPE_APPLICATION (tandem_application_get_type())
G_DECLARE_FINAL_TYPE(TandemApplication, tandem_application, TANDEM, APPLICATION, AdwApplication)

/* It opens files whatever the `flags`. */
TandemApplication *tandem_application_new(GApplicationFlags flags);
