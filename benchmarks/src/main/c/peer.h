/* A solver from SUNDIALS, at one of the settings that main.c tries. */
#ifndef PEER_H
#define PEER_H

#include <stdbool.h>
#include <sundials/sundials_context.h>

#include "model.h"

#define MOST_SYSTEMS 8
#define MOST_PERIODS 64

typedef struct {
    const Form *form;
    double tolerance;
    double days;        /* CVODE: how far to integrate */
    double repeats;     /* CVODE in meals: the drift of a day that counts as repeating */
    int order;          /* CVODE: the highest order of BDF */
    int jacobian_every; /* steps between Jacobians */
    bool line_search;   /* KINSOL */
    bool constrained;   /* KINSOL: keep the pools positive */
} Setting;

/* Solvers are made once for a setting and used again for every diet. Solving starts from the diet in v. */
typedef struct {
    void *(*open)(const Setting *setting);
    bool (*solve)(void *solver, double *v, double *results);
    void (*close)(void *solver);
} Peer;

/* A stretch of the day, in days, with one rate of eating relative to the daily mean. */
typedef struct {
    double from, to, eating;
} Period;

extern SUNContext context;
extern Period periods[MOST_PERIODS];
extern int period_count;
extern const Peer CVODE_STEADY, KINSOL_STEADY, CVODE_DAY;

#endif
