/* Lining text up on a terminal. */
#pragma once

#include <stdio.h>

/* In cells of the terminal. */
int cli_text_width(const char *text);

/* Writes the text, then blanks up to `width`. Line ends and tabs become blanks, so that a row stays a row. */
void cli_put_padded(FILE *stream, const char *text, int width);
