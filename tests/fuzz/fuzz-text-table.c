/* CSV and its kin, from the bytes to the orders. */
#include "fuzz.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    g_autoptr(GBytes) bytes = g_bytes_new_static(data, size);
    fuzz_import(bytes);
    return 0;
}
