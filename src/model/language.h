/* Setting a program up for the user's language. */
#pragma once

/* Takes the locale from the environment and finds the translations, installed or in the build folder. */
void tandem_language_init(void);
