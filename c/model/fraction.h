#include "text/fraction.h" /* for programs that include it by this released path */
