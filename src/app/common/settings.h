/* What the app remembers between runs. data/ has the schema. */
#pragma once

#include <gio/gio.h>

/* The one instance, without a reference. Works installed and from the build folder. */
GSettings *tandem_settings(void);
