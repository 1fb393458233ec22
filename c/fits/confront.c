/* The name that tsaw-onset-ratio had in earlier releases. */
#include "fits/onset-ratio.c" // NOLINT(bugprone-suspicious-include)
