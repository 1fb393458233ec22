/* The seed that a run gets from its flags. Stored tables depend on it, so it must never change. */
#ifndef TSAW_SEED_H
#define TSAW_SEED_H

#include "options/program.h"

typedef struct {
    bool derive; /* --seed auto */
    int source;
    uint64_t salt;
} Seeding;

Option seed_from_option(Seeding *seeding);
Option reseed_option(Seeding *seeding);

/* The checksum of the canonical command. */
uint64_t command_hash(const Program *program);

/* Turns --seed into the number that the command will show. The model's flags are the program's
 * first `model_flags`. */
void settle_seed(Seeding *seeding, const Program *program, size_t model_flags, uint64_t *seed);

#endif
