/* Reporting bad input. Messages are whole sentences without the last full stop, as in GLib. */
#pragma once

#include "tandem.h"

/* Sets `error` and is FALSE, so that a function can `return tandem_fail(…)`. */
#define tandem_fail(error, code, ...) (g_set_error((error), TANDEM_ERROR, (code), __VA_ARGS__), FALSE)
