/* Exact averages over all short walks in the open plane. It shares no code with the engine. */
#ifndef TSAW_TEST_ENUMERATE_H
#define TSAW_TEST_ENUMERATE_H

enum { LONGEST_ENUMERATION = 10 };

typedef struct {
    const char *flags; /* the same model, for the programs */
    int neighbours;    /* 4 or 6 */
    int candidates;    /* the first so many of the 8 sites around can get debris */
    int receivers;     /* how many of them do */
    int steps;
    double beta, eps; /* at β = ∞, ε / receivers must be exact in binary */
} ShortWalks;

typedef struct {
    double r2;                           /* at the end */
    double entropy;                      /* per step */
    double heights[LONGEST_ENUMERATION]; /* at the end, of the site where each step began */
} Averages;

Averages enumerate(const ShortWalks *walks);

#endif
