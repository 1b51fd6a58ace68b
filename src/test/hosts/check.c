/* Holds the C host to the bits that Reference.java has left in the working folder, and to its refusals. */
#define _GNU_SOURCE
#include <fenv.h>
#include <math.h>
#include <pthread.h>
#include <stdatomic.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "sonine.h"

enum { CELLS = 3, THREADS = 4, MOST = 1 << 16 };

static atomic_int passed, failed;

#define EXPECT(condition) expect(condition, #condition, __LINE__)
#define REFUSED(call, words) EXPECT((call) == SONINE_BAD_ARGUMENT && strstr(sonine_message(), words))

static void expect(int holds, const char *what, int line) {
    if (!holds) fprintf(stderr, "line %d fails: %s (%s)\n", line, what, sonine_message());
    atomic_fetch_add(holds ? &passed : &failed, 1);
}

typedef struct {
    size_t count;
    double values[MOST];
} array;

static array *load(const char *gas, const char *part) {
    char name[64];
    snprintf(name, sizeof name, "%s.%s", gas, part);
    FILE *file = fopen(name, "rb");
    array *loaded = malloc(sizeof *loaded);
    if (!file || !loaded || !(loaded->count = fread(loaded->values, sizeof(double), MOST, file)) || !feof(file)) {
        fprintf(stderr, "cannot read %s\n", name);
        exit(1);
    }
    fclose(file);
    return loaded;
}

static int same(const char *gas, const char *part, const double *found) {
    array *java = load(gas, part);
    int equal = memcmp(java->values, found, java->count * sizeof(double)) == 0;
    free(java);
    return equal;
}

typedef struct {
    const char *name;
    sonine_grid *grid;
} problem;

static problem set_up(const char *name) {
    sonine_gas *gas;
    EXPECT((strcmp(name, "power") ? sonine_gas_named(name, &gas) : sonine_gas_power_law(0.1, 0.5, &gas)) == SONINE_OK);
    double coefficients[4];
    EXPECT(sonine_transport(gas, load(name, "temperature")->values[0], coefficients) == SONINE_OK);
    EXPECT(same(name, "transport", coefficients));
    REFUSED(sonine_transport(gas, -1, coefficients), "temperature");

    double *s = load(name, "settings")->values;
    double *nodes = load(name, "nodes")->values, *weights = load(name, "weights")->values;
    int sizes[3] = {s[0], s[1], s[2]}, mirrored[3] = {s[3], s[4], s[5]};
    sonine_grid *grid;
    REFUSED(sonine_grid_create(gas, sizes, nodes, weights, mirrored, 20, 0, &grid), "too few nodes");
    EXPECT(grid == NULL);
    EXPECT(sonine_grid_create(gas, sizes, nodes, weights, mirrored, s[6], s[7], &grid) == SONINE_OK);
    EXPECT((size_t) CELLS * sonine_cell_size(grid) == load(name, "f")->count);
    sonine_gas_free(gas);
    return (problem) {name, grid};
}

static void *compare(void *argument) {
    const char *name = ((problem *) argument)->name;
    sonine_grid *grid = ((problem *) argument)->grid;
    double *f = load(name, "f")->values, *dt = load(name, "dt")->values;
    double *out = calloc(MOST, sizeof *out), *nu = calloc(MOST, sizeof *nu), *g;
    EXPECT(!sonine_collide(grid, CELLS, f, out, NULL) && same(name, "q", out));
    EXPECT(!sonine_maxwellian(grid, CELLS, load(name, "given")->values, out) && same(name, "maxwellian", out));
    EXPECT(!sonine_collide(grid, CELLS, f, out, nu) && same(name, "q", out) && same(name, "nu", nu));
    EXPECT(!sonine_moments(grid, CELLS, f, out) && same(name, "moments", out));
    EXPECT(!sonine_fluxes(grid, CELLS, f, out) && same(name, "fluxes", out));
    EXPECT(!sonine_error_estimates(grid, CELLS, f, out) && same(name, "estimates", out));
    EXPECT(!sonine_advance(grid, CELLS, 1, dt, g = load(name, "f")->values) && same(name, "advance", g));
    EXPECT(!sonine_advance(grid, CELLS, CELLS, dt, g = load(name, "f")->values) && same(name, "advance-each", g));
    EXPECT(!sonine_implicit_step(grid, CELLS, 1, dt, g = load(name, "f")->values) && same(name, "implicit", g));
    g = load(name, "f")->values;
    EXPECT(!sonine_implicit_step(grid, CELLS, CELLS, dt, g) && same(name, "implicit-each", g));

    REFUSED(sonine_collide(grid, CELLS, f, f + 1, NULL), "overlaps");
    REFUSED(sonine_collide(grid, CELLS, f, NULL, NULL), "q is NULL");
    REFUSED(sonine_collide(grid, -1, f, out, NULL), "-1 cells");
    REFUSED(sonine_advance(grid, CELLS, 2, dt, f), "not 2");
    f[sonine_cell_size(grid)] = NAN;
    REFUSED(sonine_collide(grid, CELLS, f, out, NULL), "cell 1");
    EXPECT(!sonine_collide(grid, 1, f, out, NULL) && !*sonine_message());
    return NULL;
}

int main(void) {
#ifdef __GLIBC__
    /* As a Fortran program might. The threads inherit it. */
    feenableexcept(FE_INVALID | FE_DIVBYZERO | FE_OVERFLOW);
    int traps = fegetexcept();
#endif
    sonine_gas *none;
    REFUSED(sonine_gas_named("argonne", &none), "argonne");
    const char *names[] = {"argon", "N2", "power"};
    for (int i = 0; i < 3; i++) {
        problem own = set_up(names[i]);
        compare(&own);
        pthread_t threads[THREADS];
        for (int t = 0; t < THREADS; t++) {
            if (pthread_create(&threads[t], NULL, compare, &own) != 0) return 1;
        }
        for (int t = 0; t < THREADS; t++) pthread_join(threads[t], NULL);
        sonine_grid_free(own.grid);
    }
#ifdef __GLIBC__
    EXPECT(fegetexcept() == traps);
#endif
    printf("C: %d passed, %d failed\n", passed, failed);
    return failed > 0;
}
