/* RumenKit's own operations on as many diets as fill one vector register. Floor.java writes them. */
#ifndef FLOOR_H
#define FLOOR_H

#include <math.h>
#include <stdbool.h>

#define MOST_STEPS 60
#define WIDTH (int)(__BIGGEST_ALIGNMENT__ / sizeof(double))
#define INLINE static inline __attribute__((always_inline))

typedef double Vector __attribute__((vector_size(__BIGGEST_ALIGNMENT__)));
typedef long long Bits __attribute__((vector_size(__BIGGEST_ALIGNMENT__)));

void solve_vector(const Vector *restrict in, Vector *restrict out);

INLINE Vector all(double value) { return (Vector){0} + value; }

INLINE Vector each_fabs(Vector x) { return (Vector)((Bits)x & 0x7fffffffffffffff); }

INLINE Vector each_sqrt(Vector x) {
    for (int i = 0; i < WIDTH; i++)
        x[i] = sqrt(x[i]);
    return x;
}

INLINE Vector each_log(Vector x) {
    for (int i = 0; i < WIDTH; i++)
        x[i] = log(x[i]);
    return x;
}

/* As Exponential.java. */
INLINE Vector each_exp(Vector x) {
    Vector y = x * (1.0 / 1024);
    y = 1 + y * (1 + y * (1.0 / 2 + y * (1.0 / 6 + y * (1.0 / 24 + y * (1.0 / 120 + y * (1.0 / 720))))));
    for (int i = 0; i < 10; i++)
        y *= y;
    return y;
}

INLINE bool none_over(Vector x, double limit) {
    bool over = false;
    for (int i = 0; i < WIDTH; i++)
        over |= x[i] > limit;
    return !over;
}

#endif
