/* One flag, declared once. Parsing, --help, the canonical command and the small run all come from
 * this declaration. */
#ifndef TSAW_OPTION_H
#define TSAW_OPTION_H

#include "text/fraction.h"

#include <stddef.h>

enum { MAX_LIST = 64, OPTION_TEXT_SIZE = 2048 };

typedef struct {
    size_t count;
    double values[MAX_LIST];
} RealList;

typedef enum {
    ALWAYS_SHOWN,     /* in the canonical command */
    SHOWN_IF_CHANGED, /* use this for a flag added later, so that cached jobs keep their names */
    NEVER_SHOWN       /* it cannot change the table */
} Showing;

typedef struct {
    const char *name;     /* without the dashes */
    const char *fallback; /* the default, as text; NULL for none */
    const char *help;

    /* Where the value goes. Set exactly one. */
    bool *on; /* a flag that needs no value */
    uint64_t *count;
    double *real;
    Fraction *fraction;
    RealList *list; /* separated by commas */
    int *choice;    /* the index into `choices` */
    const char **text;

    const char *const *choices; /* ends with NULL */
    double min, max;            /* for numbers */
    bool *automatic;            /* if set, the value "auto" is allowed, and reported here */
    double small_run;           /* if positive, --small-run lowers the value to this */
    Showing showing;
    const char *alias; /* another name that is accepted, but never shown; or NULL */
} Option;

/* Stores the value, or exits with a message that names the flag. */
void option_set(const Option *option, const char *text);

/* The value in its one canonical spelling; empty if there is none. */
void option_format(const Option *option, char text[OPTION_TEXT_SIZE]);

/* What may follow the flag, for --help and error messages. */
void option_describe(const Option *option, char text[OPTION_TEXT_SIZE]);

/* Lowers the value to `part` of that in a small run, but not out of its range. */
void option_shrink(const Option *option, double part);

/* snprintf at the end of a string. It exits if the text does not fit. */
__attribute__((format(printf, 3, 4))) void append(char *text, size_t size, const char *format, ...);

#endif
