/* LGL's heads look like comments, and its weighted neighbours like edges. */
#ifndef TSAW_LGL_H
#define TSAW_LGL_H

#include <stdbool.h>

/* Whether the text has lines "# SITE", each with its neighbours below. */
bool looks_like_lgl(const char *text);

#endif
