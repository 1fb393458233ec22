/* --ties: the choice among equally low neighbours at β = ∞. The paper's is uniform, and the others
 * are variants that change the weights. */
#ifndef TSAW_TIES_H
#define TSAW_TIES_H

#include "model/model.h"
#include "options/option.h"

Option ties_option(int *rule);

/* After parsing, gives the model that rule. It exits if the model cannot have it. */
void ties_apply(int rule, Model *model);

#endif
