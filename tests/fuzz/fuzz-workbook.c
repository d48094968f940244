/* XLSX and ODS. A mutated archive fails its checksums, so an input may also be the parts, still to be zipped.
 */
#include "fuzz.h"
#include "orders.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    g_autoptr(GBytes) bytes =
        size > 0 && *data == '-' ? test_zip_parts((const char *)data, size) : g_bytes_new_static(data, size);
    fuzz_import(bytes);
    return 0;
}
