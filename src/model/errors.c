#include "errors.h"

GQuark tandem_error_quark(void)
{
    return g_quark_from_static_string("tandem-error-quark");
}
