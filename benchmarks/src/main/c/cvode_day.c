/* The repeating day, sought as MealDays.java does: from the steady state, with Anderson acceleration between days. */
#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "bdf.h"

#define MOST_DAYS 30

static const double TRACE = 1e-5; /* mol */

typedef struct {
    Bdf bdf;
    void *steady;
    double repeats;
} Solver;

/* Changes of the day's drift, kept orthonormal, and the changes of its end that go with them. */
typedef struct {
    int size, count;
    double drift[MOST_DAYS][MOST_STATES], end[MOST_DAYS][MOST_STATES];
} History;

static double dot(int size, const double *a, const double *b) {
    double sum = 0;
    for (int i = 0; i < size; i++)
        sum += a[i] * b[i];
    return sum;
}

static void subtract(int size, double *from, double times, const double *other) {
    for (int i = 0; i < size; i++)
        from[i] -= times * other[i];
}

static void remember(History *history, double *drift, double *end) {
    int size = history->size;
    double before = sqrt(dot(size, drift, drift));
    for (int k = 0; k < history->count; k++) {
        double overlap = dot(size, history->drift[k], drift);
        subtract(size, drift, overlap, history->drift[k]);
        subtract(size, end, overlap, history->end[k]);
    }
    double length = sqrt(dot(size, drift, drift));
    for (int i = 0; i < size; i++) {
        history->drift[history->count][i] = drift[i] / length;
        history->end[history->count][i] = end[i] / length;
    }
    history->count = length > 1e-3 * before ? history->count + 1 : 0;
}

static bool steady_state(Solver *solver, double *v, double *state) {
    double results[MOST_STATES];
    if (!KINSOL_STEADY.solve(solver->steady, v, results))
        return false;
    for (int s = 0; s < DIVIDED.count; state += DIVIDED.systems[s++].size) {
        memcpy(state, v + DIVIDED.systems[s].first, DIVIDED.systems[s].size * sizeof(double));
    }
    return true;
}

static bool solve(void *data, double *v, double *methane) {
    Solver *solver = data;
    double *y = solver->bdf.y;
    int size = MEALS.systems[0].size - 1;
    double typical[MOST_STATES], start[MOST_STATES], drift[MOST_STATES];
    double last_drift[MOST_STATES] = {0}, last_end[MOST_STATES] = {0};
    History history = {.size = size};
    if (!steady_state(solver, v, typical))
        return false;
    MEALS.systems[0].start(v, y);
    memcpy(start, typical, sizeof start);
    for (int day = 0; day < MOST_DAYS; day++) {
        memcpy(y, start, size * sizeof(double));
        y[size] = 1; /* From zero, the tolerance on the methane so far would be needlessly tight. */
        for (int p = 0; p < period_count; p++) {
            v[INPUTS] = periods[p].eating;
            if (!bdf_integrate(&solver->bdf, v, periods[p].from, periods[p].to))
                return false;
        }
        *methane = y[size] - 1;
        bool repeats = true;
        for (int i = 0; i < size; i++) {
            repeats &= fabs(y[i] - start[i]) < solver->repeats * (fabs(y[i]) + TRACE);
            drift[i] = (y[i] - start[i]) / (typical[i] + TRACE);
            last_drift[i] = drift[i] - last_drift[i];
            last_end[i] = y[i] - last_end[i];
        }
        if (repeats)
            return true;
        if (day > 1)
            remember(&history, last_drift, last_end);
        memcpy(last_drift, drift, size * sizeof(double));
        memcpy(last_end, y, size * sizeof(double));
        memcpy(start, y, size * sizeof(double));
        for (int k = 0; k < history.count; k++)
            subtract(size, start, dot(size, history.drift[k], drift), history.end[k]);
        for (int i = 0; i < size; i++)
            start[i] = fmax(start[i], y[i] / 2);
    }
    return false;
}

static void *open_solver(const Setting *setting) {
    Solver *solver = calloc(1, sizeof(Solver));
    Setting newton = {.form = &DIVIDED, .tolerance = 1e-6, .jacobian_every = 1, .constrained = true};
    solver->repeats = setting->repeats;
    solver->steady = KINSOL_STEADY.open(&newton);
    bdf_open(&solver->bdf, &MEALS.systems[0], setting, setting->tolerance * TRACE);
    return solver;
}

static void close_solver(void *data) {
    Solver *solver = data;
    KINSOL_STEADY.close(solver->steady);
    bdf_close(&solver->bdf);
    free(solver);
}

const Peer CVODE_DAY = {open_solver, solve, close_solver};
