/* The noise of any smooth function of curves, from leaving out one replica at a time.
 *
 * Different curves count as independent. A curve without replicas has only its errors, whose
 * effects are added up, which is safe whatever their correlation. */
#ifndef TSAW_JACKKNIFE_H
#define TSAW_JACKKNIFE_H

#include "estimators/curve.h"
#include "estimators/line.h"

typedef double (*Statistic)(const void *settings, Curves curves);

/* Few replicas give a rough error, so it is widened by Student's t until twice the noise covers the
 * truth as often as for a normal variable. It is NaN if a curve has no errors. The curves are
 * changed meanwhile, and then restored. */
Estimate jackknife(Statistic statistic, const void *settings, Curves curves);

/* The root of a mean square, after taking out what noise has added to the square. Twice the noise
 * covers the roots of the square's own interval. */
Estimate jackknife_root(Statistic mean_square, const void *settings, Curves curves);

/* Noise has peaks and dips of its own. So half of the replicas choose where to look, and the other
 * half measure there. */
typedef struct {
    Curves choosing, measuring;
} Halves;

/* Fails if a curve has fewer than four replicas. Free the halves even then. */
bool halves_init(Halves *halves, Curves curves, Problem *problem);
void halves_free(Halves *halves);

#endif
