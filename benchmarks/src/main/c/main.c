/*
 * Finds each peer's fastest setting among those that agree with RumenKit on every diet, and times it.
 *
 * Standard input has the seconds to time each peer for; the periods of the day; and for the cases steady, day and days
 * in turn the diets, each followed by RumenKit's results. Each line of output is case;solver;microseconds;setting.
 */
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

#include "floor.h"
#include "peer.h"

#define MOST_SETTINGS 1024
#define EACH(type, name, ...) for (const type *name = (const type[]){__VA_ARGS__, 0}; *name; name++)

SUNContext context;
Period periods[MOST_PERIODS];
int period_count;

typedef struct {
    const char *name;
    int results, first_round;
    double agreement;
    int count;
    double *rows;
} Case;

typedef struct {
    Setting setting;
    double seconds;
} Candidate;

static double duration;
static Candidate candidates[MOST_SETTINGS];
static int candidate_count;

static double now(void) {
    struct timespec time;
    clock_gettime(CLOCK_MONOTONIC, &time);
    return time.tv_sec + 1e-9 * time.tv_nsec;
}

static double read_number(void) {
    double number;
    if (scanf("%lf", &number) != 1)
        exit(2);
    return number;
}

static void read_diets(Case *problems) {
    problems->count = read_number();
    int total = problems->count * (INPUTS + problems->results);
    problems->rows = malloc(total * sizeof(double));
    for (int i = 0; i < total; i++)
        problems->rows[i] = read_number();
}

static bool is_close(double result, double expected, const Case *problems) {
    return fabs(result - expected) <= problems->agreement * fabs(expected) + 1e-12;
}

/* Returns the seconds a diet of the fastest round over the first diets, or infinity if any result disagrees. */
static double run(const Peer *peer, const Setting *setting, const Case *problems, int count, double seconds) {
    static double v[MOST_VALUES];
    double results[MOST_STATES], best = INFINITY, end = now() + seconds;
    void *solver = peer->open(setting);
    bool agrees = true;
    do {
        double start = now();
        for (int d = 0; d < count && agrees; d++) {
            const double *diet = problems->rows + d * (INPUTS + problems->results), *expected = diet + INPUTS;
            memcpy(v, diet, INPUTS * sizeof(double));
            agrees = peer->solve(solver, v, results);
            for (int r = 0; r < problems->results && agrees; r++) {
                agrees = is_close(results[r], expected[r], problems);
            }
        }
        best = fmin(best, (now() - start) / count);
    } while (agrees && now() < end);
    peer->close(solver);
    return agrees ? best : INFINITY;
}

static int faster(const void *a, const void *b) {
    double first = ((const Candidate *)a)->seconds, second = ((const Candidate *)b)->seconds;
    return (first > second) - (first < second);
}

static void print(const char *name, const Case *problems, const Candidate *best) {
    const Setting *setting = &best->setting;
    printf("%s;%s;%.9g;%s, tolerance %.0e, Jacobian every %d", problems->name, name, 1e6 * best->seconds,
           setting->form->name, setting->tolerance, setting->jacobian_every);
    if (setting->order)
        printf(", order %d", setting->order);
    if (setting->days)
        printf(", %.0f days", setting->days);
    printf("%s%s, %d diets\n", setting->line_search ? ", line search" : "",
           setting->constrained ? ", kept positive" : "", problems->count);
}

static void add(Setting setting) { candidates[candidate_count++].setting = setting; }

/* Ranks the added settings on a few diets; the best three that agree on all diets are timed in full. */
static void contest(const char *name, const Peer *peer, const Case *problems) {
    for (int c = 0; c < candidate_count; c++) {
        candidates[c].seconds = run(peer, &candidates[c].setting, problems, problems->first_round, 0.002);
    }
    qsort(candidates, candidate_count, sizeof(Candidate), faster);
    Candidate best = {.seconds = INFINITY};
    for (int c = 0, timed = 0; c < candidate_count && timed < 3 && isfinite(candidates[c].seconds); c++) {
        candidates[c].seconds = run(peer, &candidates[c].setting, problems, problems->count, duration / 3);
        timed += isfinite(candidates[c].seconds);
        if (candidates[c].seconds < best.seconds)
            best = candidates[c];
    }
    candidate_count = 0;
    if (!isfinite(best.seconds)) {
        printf("%s;%s;disagrees;\n", problems->name, name);
        return;
    }
    print(name, problems, &best);
}

/* Times RumenKit's own operations. The last vector is filled up with the first diets. */
static void time_floor(const Case *problems) {
    int vectors = (problems->count + WIDTH - 1) / WIDTH, row = INPUTS + RESULTS;
    Vector in[MOST_STATES], *out = aligned_alloc(sizeof(Vector), vectors * RESULTS * sizeof(Vector));
    double best = INFINITY, end = now() + duration / 3;
    do {
        double start = now();
        for (int first = 0; first < problems->count; first += WIDTH) {
            for (int lane = 0; lane < WIDTH; lane++)
                for (int i = 0; i < INPUTS; i++)
                    in[i][lane] = problems->rows[(first + lane) % problems->count * row + i];
            solve_vector(in, out + first / WIDTH * RESULTS);
        }
        best = fmin(best, (now() - start) / problems->count);
    } while (now() < end);
    bool agrees = true;
    for (int d = 0; d < problems->count; d++)
        for (int r = 0; r < RESULTS; r++)
            agrees &= is_close(out[d / WIDTH * RESULTS + r][d % WIDTH], problems->rows[d * row + INPUTS + r], problems);
    if (agrees)
        printf("steady;floor;%.9g;RumenKit's operations in C, on %d diets at once\n", 1e6 * best, WIDTH);
    else
        printf("steady;floor;disagrees;\n");
    free(out);
}

static void time_days(const Case *problems) {
    /* The tolerances that have a chance lie round the agreement that is asked for. */
    EACH (double, times, 30, 10, 3, 1, 0.3, 0.1)
        EACH (int, every, 10, 50)
            add((Setting){.form = &MEALS,
                          .tolerance = *times * problems->agreement,
                          .repeats = problems->agreement,
                          .order = 5,
                          .jacobian_every = *every});
    contest("cvode", &CVODE_DAY, problems);
}

static void add_integrations(double tolerance) {
    for (int split = 0; split < 2; split++)
        EACH (double, days, 30, 100, 1e3, 1e6)
            EACH (int, order, 1, 2, 3, 5)
                EACH (int, every, 1, 5, 50)
                    if (*order > 2 || tolerance > 1e-3)
                        add((Setting){.form = split ? &SPLIT : &WHOLE,
                                      .tolerance = tolerance,
                                      .days = *days,
                                      .order = *order,
                                      .jacobian_every = *every});
}

static void add_newtons(const Form *form) {
    EACH (double, tolerance, 1e-5, 1e-6, 1e-7, 1e-8)
        EACH (int, every, 1, 2, 3, 5, 10)
            for (int options = 0; options < 4; options++)
                add((Setting){.form = form,
                              .tolerance = *tolerance,
                              .jacobian_every = *every,
                              .line_search = options & 1,
                              .constrained = options & 2});
}

int main(void) {
    Case steady = {.name = "steady", .results = RESULTS, .first_round = 8, .agreement = 1e-6};
    Case day = {.name = "day", .results = 1, .first_round = 2, .agreement = 1e-6};
    Case days = {.name = "days", .results = 1, .first_round = 2, .agreement = 1e-5};
    SUNContext_Create(0, &context);
    duration = read_number();
    period_count = read_number();
    for (int p = 0; p < period_count; p++) {
        periods[p].from = read_number();
        periods[p].to = read_number();
        periods[p].eating = read_number();
    }
    read_diets(&steady);
    read_diets(&day);
    read_diets(&days);

    /* Only the end counts, so the path to it may be as rough as will still arrive. */
    EACH (double, tolerance, 1, 0.3, 1e-1, 1e-2, 1e-4)
        add_integrations(*tolerance);
    contest("cvode", &CVODE_STEADY, &steady);
    add_integrations(1e-6);
    Case some = steady;
    some.count = fmin(steady.count, 200);
    contest("cvode-tight", &CVODE_STEADY, &some);
    add_newtons(&WHOLE);
    add_newtons(&SPLIT);
    add_newtons(&DIVIDED);
    contest("kinsol", &KINSOL_STEADY, &steady);
    add_newtons(&REDUCED);
    contest("kinsol-reduced", &KINSOL_STEADY, &steady);
    time_floor(&steady);
    time_days(&day);
    time_days(&days);
    return 0;
}
