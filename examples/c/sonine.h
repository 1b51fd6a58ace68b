/*
 * Sonine from C, and from any language that can call C. The first call starts a JVM in this process.
 * Any number of threads may call at once, also on one gas or grid.
 */
#ifndef SONINE_H
#define SONINE_H

#ifdef __cplusplus
extern "C" {
#endif

/* What the functions return. After any code but SONINE_OK, sonine_message() says why. */
enum {
    SONINE_OK = 0,
    SONINE_DOUBTFUL = 1,      /* The results are written, but may be wrong. */
    SONINE_BAD_ARGUMENT = -1, /* If the fault lies in one cell, that is left as it was and the others are done. */
    SONINE_OUT_OF_MEMORY = -2,
    SONINE_NO_JVM = -3,       /* The JVM did not start, or did not find Sonine. */
    SONINE_FAILED = -4        /* Anything else, such as a result that overflows. */
};

/* The reason for the last code that this thread was given, which is empty after SONINE_OK. */
const char *sonine_message(void);

typedef struct sonine_gas sonine_gas;

/* A built-in gas, such as "argon" or "N2". All that follows is then in SI units. */
int sonine_gas_named(const char *name, sonine_gas **gas);

/* The kernel B = scale |v - w|^beta, with the mass and Boltzmann's constant equal to 1. */
int sonine_gas_power_law(double scale, double beta, sonine_gas **gas);

/* Grids that were made from the gas stay valid. NULL is ignored. */
void sonine_gas_free(sonine_gas *gas);

/* Writes the viscosity, the bulk viscosity, the thermal conductivity and an estimate of their relative error. */
int sonine_transport(const sonine_gas *gas, double temperature, double coefficients[4]);

typedef struct sonine_grid sonine_grid;

/*
 * The collision operator on a grid of sizes[0] by sizes[1] by sizes[2] velocities. `nodes` and `weights` list axis 0,
 * then 1, then 2. Where mirrored[axis] is not 0, f is even along that axis, which lists only its positive half.
 * If non_negative is not 0, steps leave no negative value.
 */
int sonine_grid_create(const sonine_gas *gas, const int sizes[3], const double *nodes, const double *weights,
                       const int mirrored[3], int order, int non_negative, sonine_grid **grid);

/* No call on the grid may be under way. NULL is ignored. */
void sonine_grid_free(sonine_grid *grid);

/*
 * The number of doubles in a cell, or 0 for NULL. An atom has one array of f, with axis 2 fastest. A molecule has
 * three: the integrals of f, I f and I^2 f over its rotational energy I. Below, f, q and nu hold `cells` cells each.
 */
int sonine_cell_size(const sonine_grid *grid);

/* Writes Q(f) to q and, unless nu is NULL, the loss frequency at each node to nu. */
int sonine_collide(const sonine_grid *grid, int cells, const double *f, double *q, double *nu);

/* Solves df/dt = Q(f) in place. `steps` is the length of dt: 1, or `cells` for a step of each cell's own. */
int sonine_advance(const sonine_grid *grid, int cells, int steps, const double *dt, double *f);

/* Replaces f with the g that solves g = f + dt Q(g). Otherwise as sonine_advance. */
int sonine_implicit_step(const sonine_grid *grid, int cells, int steps, const double *dt, double *f);

/* Writes 5 numbers for each cell: the density, the three components of the velocity, and the temperature. */
int sonine_moments(const sonine_grid *grid, int cells, const double *f, double *moments);

/* Writes for each cell the Maxwellian that has those 5 moments on this grid. */
int sonine_maxwellian(const sonine_grid *grid, int cells, const double *moments, double *f);

/* Writes 9 numbers for each cell: the pressure tensor as 00, 11, 22, 01, 02, 12, and the heat flux. */
int sonine_fluxes(const sonine_grid *grid, int cells, const double *f, double *fluxes);

/* Writes for each cell an estimate of the relative error of its collisions. */
int sonine_error_estimates(const sonine_grid *grid, int cells, const double *f, double *estimates);

#ifdef __cplusplus
}
#endif

#endif
