/* Each target aborts on a fault. build-aux/fuzz runs it under libFuzzer; the tests replay its corpus. */
#pragma once

#include <stdint.h>

#include "workbook.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

/* A refusal must say something, in UTF-8. */
void fuzz_check_message(const char *message);

/* Imports the bytes as a user would who takes the first choice of each question, and checks that the orders
 * make a valid scenario and survive an export. */
void fuzz_import(GBytes *bytes);
