#include "model_options/edge_list_flags.h"

Option header_option(EdgeListFlags *flags) {
    static const char *const CHOICES[] = {"auto", "yes", "no", NULL};
    return (Option){"graph-header",
                    "auto",
                    "whether an edge list's first row is a header or counts, and so no edge",
                    .choice = &flags->header,
                    .choices = CHOICES,
                    .showing = SHOWN_IF_CHANGED};
}

Option columns_option(EdgeListFlags *flags) {
    return (Option){"graph-columns", NULL,
                    "the columns of the two ends, such as 1:3; the file is then an edge list",
                    .text = &flags->columns, .showing = SHOWN_IF_CHANGED};
}

Option names_option(EdgeListFlags *flags) {
    static const char *const CHOICES[] = {"auto", "exact", "loose", NULL};
    return (Option){"graph-names",
                    "auto",
                    "exact: NA, #a and 1.0 are sites as spelt; loose: not so, and Oslo is oslo",
                    .choice = &flags->names,
                    .choices = CHOICES,
                    .showing = SHOWN_IF_CHANGED};
}
