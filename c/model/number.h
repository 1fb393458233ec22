#include "text/number.h" /* for programs that include it by this released path */
