/* Two beams of argon collide in one cell, until the pressures along and across them agree. */
#include <stdio.h>
#include <stdlib.h>

#include "sonine.h"

enum { ALONG = 32, ACROSS = 12, CELL = ALONG * ACROSS * ACROSS };

static void check(int code) {
    if (code != SONINE_OK) fprintf(stderr, "sonine: %s\n", sonine_message());
    if (code < 0) exit(1);
}

int main(void) {
    sonine_gas *argon;
    double coefficients[4];
    check(sonine_gas_named("argon", &argon));
    check(sonine_transport(argon, 300, coefficients));
    printf("viscosity at 300 K: %.4e Pa s\n", coefficients[0]);

    /* The nodes are 150 m/s apart. The gas is even along axes 1 and 2, so they hold only their positive halves. */
    int sizes[3] = {ALONG, ACROSS, ACROSS}, mirrored[3] = {0, 1, 1};
    double nodes[ALONG + 2 * ACROSS], weights[ALONG + 2 * ACROSS];
    for (int axis = 0, n = 0; axis < 3; axis++) {
        for (int i = 0; i < sizes[axis]; i++, n++) {
            nodes[n] = 150 * (i + 0.5 - (mirrored[axis] ? 0 : sizes[axis] / 2));
            weights[n] = 150;
        }
    }
    sonine_grid *grid;
    check(sonine_grid_create(argon, sizes, nodes, weights, mirrored, 12, 0, &grid));

    static double beams[2 * CELL], f[CELL];
    double moments[2 * 5] = {5e21, 300, 0, 0, 300, 5e21, -300, 0, 0, 300};
    check(sonine_maxwellian(grid, 2, moments, beams));
    for (int i = 0; i < CELL; i++) f[i] = beams[i] + beams[CELL + i];

    double dt = 5e-7, fluxes[9];
    puts("time/us  along/Pa  across/Pa");
    for (int step = 1; step <= 6; step++) {
        check(sonine_advance(grid, 1, 1, &dt, f));
        check(sonine_fluxes(grid, 1, f, fluxes));
        printf("%7.1f%10.4f%11.4f\n", step * dt * 1e6, fluxes[0], fluxes[1]);
    }
    sonine_grid_free(grid);
    sonine_gas_free(argon);
    return 0;
}
