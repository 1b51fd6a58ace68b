/* The functions of sonine.h, each a few calls of the Java library. */
#include "sonine.h"

#include <stdint.h>
#include <stdlib.h>

#include "jvm.h"

#define DOOR "dev/sonine/Sonine"
#define KERNEL "dev/sonine/gas/CollisionKernel"
#define MIXTURE "dev/sonine/gas/Mixture"
#define TRANSPORT "dev/sonine/transport/Transport"
#define VELOCITIES "dev/sonine/grid/Velocities"
#define SPEC "dev/sonine/grid/GridSpec"
#define OPERATOR "dev/sonine/grid/GridOperator"
#define SEGMENT "java/lang/foreign/MemorySegment"
#define L(class) "L" class ";"

#define REQUIRE(pointer) \
    if (!(pointer)) return jvm_report(SONINE_BAD_ARGUMENT, #pointer " is NULL")
#define ENTER(env) \
    JNIEnv *env = jvm_enter(); \
    if (!env) return SONINE_NO_JVM

enum { MOMENTS = 5, FLUXES = 9 };

struct sonine_gas {
    jobject door;
};

struct sonine_grid {
    jobject operator;
    int cell_size;
};

/* The caller's own memory. */
static jobject segment(JNIEnv *env, const double *values, int cells, int each) {
    static jvm_method of_address = {SEGMENT, "ofAddress", "(J)" L(SEGMENT)};
    static jvm_method reinterpret = {SEGMENT, "reinterpret", "(J)" L(SEGMENT)};
    jobject start = jvm_call(env, NULL, &of_address, (jlong) (uintptr_t) values).l;
    return jvm_call(env, start, &reinterpret, (jlong) cells * each * (jlong) sizeof(double)).l;
}

static jdoubleArray copy(JNIEnv *env, const double *values, int count) {
    jdoubleArray array = (*env)->ExceptionCheck(env) ? NULL : (*env)->NewDoubleArray(env, count);
    if (array) (*env)->SetDoubleArrayRegion(env, array, 0, count, values);
    return array;
}

static jobjectArray copy_axes(JNIEnv *env, const double *values, const int sizes[3]) {
    jclass row = (*env)->ExceptionCheck(env) ? NULL : (*env)->FindClass(env, "[D");
    jobjectArray axes = row ? (*env)->NewObjectArray(env, 3, row, NULL) : NULL;
    for (int axis = 0; axis < 3; values += sizes[axis++]) {
        jdoubleArray array = copy(env, values, sizes[axis]);
        if (array) (*env)->SetObjectArrayElement(env, axes, axis, array);
    }
    return axes;
}

static int leave_with_gas(JNIEnv *env, jobject door, sonine_gas **gas) {
    if (door && (*gas = malloc(sizeof **gas))) (*gas)->door = (*env)->NewGlobalRef(env, door);
    int code = jvm_leave(env);
    return code || *gas ? code : jvm_report(SONINE_OUT_OF_MEMORY, "there is no memory for a gas");
}

int sonine_gas_named(const char *name, sonine_gas **gas) {
    static jvm_method of = {DOOR, "of", "([Ljava/lang/String;)" L(DOOR)};
    REQUIRE(gas);
    *gas = NULL;
    REQUIRE(name);
    ENTER(env);
    jstring text = (*env)->NewStringUTF(env, name);
    jobjectArray names = text ? (*env)->NewObjectArray(env, 1, (*env)->GetObjectClass(env, text), text) : NULL;
    return leave_with_gas(env, jvm_call(env, NULL, &of, names).l, gas);
}

int sonine_gas_power_law(double scale, double beta, sonine_gas **gas) {
    static jvm_method power_law = {KERNEL, "powerLaw", "(DDDD)" L(KERNEL)};
    static jvm_method mixture_of = {MIXTURE, "of", "(" L(KERNEL) ")" L(MIXTURE)};
    static jvm_method of = {DOOR, "of", "(" L(MIXTURE) ")" L(DOOR)};
    REQUIRE(gas);
    *gas = NULL;
    ENTER(env);
    jobject kernel = jvm_call(env, NULL, &power_law, scale, beta, 0.0, 0.0).l;
    jobject mixture = jvm_call(env, NULL, &mixture_of, kernel).l;
    return leave_with_gas(env, jvm_call(env, NULL, &of, mixture).l, gas);
}

void sonine_gas_free(sonine_gas *gas) {
    JNIEnv *env = gas ? jvm_enter() : NULL;
    if (env) {
        (*env)->DeleteGlobalRef(env, gas->door);
        jvm_leave(env);
    }
    free(gas);
}

int sonine_transport(const sonine_gas *gas, double temperature, double coefficients[4]) {
    static jvm_method transport = {DOOR, "transport", "(D)" L(TRANSPORT)};
    static jvm_method accessors[4] = {{TRANSPORT, "viscosity", "()D"},
                                      {TRANSPORT, "bulkViscosity", "()D"},
                                      {TRANSPORT, "conductivity", "()D"},
                                      {TRANSPORT, "errorEstimate", "()D"}};
    static jvm_method warnings = {TRANSPORT, "warnings", "()Ljava/util/List;"};
    static jvm_method size = {"java/util/List", "size", "()I"};
    static jvm_method join = {"java/lang/String", "join",
                              "(Ljava/lang/CharSequence;Ljava/lang/Iterable;)Ljava/lang/String;"};
    REQUIRE(gas);
    REQUIRE(coefficients);
    ENTER(env);
    jstring newline = (*env)->NewStringUTF(env, "\n");
    jobject found = jvm_call(env, gas->door, &transport, temperature).l;
    for (int i = 0; found && i < 4; i++) coefficients[i] = jvm_call(env, found, &accessors[i]).d;
    jobject doubts = jvm_call(env, found, &warnings).l;
    jobject text = jvm_call(env, doubts, &size).i > 0 ? jvm_call(env, NULL, &join, newline, doubts).l : NULL;
    int doubt = text ? jvm_report_object(env, SONINE_DOUBTFUL, text) : SONINE_OK;
    int code = jvm_leave(env);
    return code ? code : doubt;
}

int sonine_grid_create(const sonine_gas *gas, const int sizes[3], const double *nodes, const double *weights,
                       const int mirrored[3], int order, int non_negative, sonine_grid **grid) {
    static jvm_method velocities_of = {VELOCITIES, "of", "([[D[[D)" L(VELOCITIES)};
    static jvm_method mirror = {VELOCITIES, "mirrored", "(I)" L(VELOCITIES)};
    static jvm_method mixture = {DOOR, "mixture", "()" L(MIXTURE)};
    static jvm_method spec_of = {SPEC, "of", "(" L(MIXTURE) L(VELOCITIES) "I)" L(SPEC)};
    static jvm_method cut_off = {SPEC, "nonNegative", "()" L(SPEC)};
    static jvm_method operator_of = {OPERATOR, "of", "(" L(SPEC) ")" L(OPERATOR)};
    static jvm_method size = {OPERATOR, "size", "()I"};
    REQUIRE(grid);
    *grid = NULL;
    REQUIRE(gas);
    REQUIRE(sizes);
    REQUIRE(nodes);
    REQUIRE(weights);
    REQUIRE(mirrored);
    for (int axis = 0; axis < 3; axis++) {
        if (sizes[axis] < 0) return jvm_report(SONINE_BAD_ARGUMENT, "axis %d cannot have %d nodes", axis, sizes[axis]);
    }
    ENTER(env);
    jobject velocities =
        jvm_call(env, NULL, &velocities_of, copy_axes(env, nodes, sizes), copy_axes(env, weights, sizes)).l;
    for (int axis = 0; axis < 3; axis++) {
        if (mirrored[axis]) velocities = jvm_call(env, velocities, &mirror, axis).l;
    }
    jobject spec = jvm_call(env, NULL, &spec_of, jvm_call(env, gas->door, &mixture).l, velocities, order).l;
    if (non_negative) spec = jvm_call(env, spec, &cut_off).l;
    jobject operator = jvm_call(env, NULL, &operator_of, spec).l;
    int cell_size = jvm_call(env, operator, &size).i;
    if (cell_size > 0 && (*grid = malloc(sizeof **grid))) {
        **grid = (sonine_grid) {(*env)->NewGlobalRef(env, operator), cell_size};
    }
    int code = jvm_leave(env);
    return code || *grid ? code : jvm_report(SONINE_OUT_OF_MEMORY, "there is no memory for a grid");
}

void sonine_grid_free(sonine_grid *grid) {
    static jvm_method close = {OPERATOR, "close", "()V"};
    JNIEnv *env = grid ? jvm_enter() : NULL;
    if (env) {
        jvm_call(env, grid->operator, &close);
        (*env)->DeleteGlobalRef(env, grid->operator);
        jvm_leave(env);
    }
    free(grid);
}

int sonine_cell_size(const sonine_grid *grid) {
    return grid ? grid->cell_size : 0;
}

static int check_cells(const sonine_grid *grid, int cells, const double *f) {
    REQUIRE(grid);
    REQUIRE(f);
    return cells < 0 ? jvm_report(SONINE_BAD_ARGUMENT, "there cannot be %d cells", cells) : SONINE_OK;
}

int sonine_collide(const sonine_grid *grid, int cells, const double *f, double *q, double *nu) {
    static jvm_method rates = {OPERATOR, "collide", "(" L(SEGMENT) L(SEGMENT) ")V"};
    static jvm_method with_frequencies = {OPERATOR, "collide", "(" L(SEGMENT) L(SEGMENT) L(SEGMENT) ")V"};
    if (check_cells(grid, cells, f)) return SONINE_BAD_ARGUMENT;
    REQUIRE(q);
    ENTER(env);
    jobject input = segment(env, f, cells, grid->cell_size), output = segment(env, q, cells, grid->cell_size);
    if (nu) {
        jvm_call(env, grid->operator, &with_frequencies, input, output, segment(env, nu, cells, grid->cell_size));
    } else {
        jvm_call(env, grid->operator, &rates, input, output);
    }
    return jvm_leave(env);
}

/* The methods take one step for all cells, and a step for each. */
static int step(jvm_method methods[2], const sonine_grid *grid, int cells, int steps, const double *dt, double *f) {
    if (check_cells(grid, cells, f)) return SONINE_BAD_ARGUMENT;
    REQUIRE(dt);
    if (steps != 1 && steps != cells) {
        return jvm_report(SONINE_BAD_ARGUMENT, "dt must hold 1 step or one for each of %d cells, not %d", cells, steps);
    }
    ENTER(env);
    jobject values = segment(env, f, cells, grid->cell_size);
    int unsolved = steps == 1 ? jvm_call(env, grid->operator, &methods[0], *dt, values).i
                              : jvm_call(env, grid->operator, &methods[1], copy(env, dt, steps), values).i;
    int code = jvm_leave(env);
    if (code || unsolved == 0) return code;
    return jvm_report(SONINE_DOUBTFUL, "the step was not solved in %d of %d cells; sonine_error_estimates shows them",
                      unsolved, cells);
}

int sonine_advance(const sonine_grid *grid, int cells, int steps, const double *dt, double *f) {
    static jvm_method methods[2] = {{OPERATOR, "advance", "(D" L(SEGMENT) ")I"},
                                    {OPERATOR, "advance", "([D" L(SEGMENT) ")I"}};
    return step(methods, grid, cells, steps, dt, f);
}

int sonine_implicit_step(const sonine_grid *grid, int cells, int steps, const double *dt, double *f) {
    static jvm_method methods[2] = {{OPERATOR, "implicitStep", "(D" L(SEGMENT) ")I"},
                                    {OPERATOR, "implicitStep", "([D" L(SEGMENT) ")I"}};
    return step(methods, grid, cells, steps, dt, f);
}

int sonine_maxwellian(const sonine_grid *grid, int cells, const double *moments, double *f) {
    static jvm_method method = {OPERATOR, "maxwellian", "(" L(SEGMENT) L(SEGMENT) ")V"};
    if (check_cells(grid, cells, f)) return SONINE_BAD_ARGUMENT;
    REQUIRE(moments);
    ENTER(env);
    jobject input = segment(env, moments, cells, MOMENTS);
    jvm_call(env, grid->operator, &method, input, segment(env, f, cells, grid->cell_size));
    return jvm_leave(env);
}

static int summarise(jvm_method *method, const sonine_grid *grid, int cells, const double *f, double *output,
                     int each) {
    if (check_cells(grid, cells, f)) return SONINE_BAD_ARGUMENT;
    REQUIRE(output);
    ENTER(env);
    jobject input = segment(env, f, cells, grid->cell_size);
    jvm_call(env, grid->operator, method, input, segment(env, output, cells, each));
    return jvm_leave(env);
}

int sonine_moments(const sonine_grid *grid, int cells, const double *f, double *moments) {
    static jvm_method method = {OPERATOR, "moments", "(" L(SEGMENT) L(SEGMENT) ")V"};
    return summarise(&method, grid, cells, f, moments, MOMENTS);
}

int sonine_fluxes(const sonine_grid *grid, int cells, const double *f, double *fluxes) {
    static jvm_method method = {OPERATOR, "fluxes", "(" L(SEGMENT) L(SEGMENT) ")V"};
    return summarise(&method, grid, cells, f, fluxes, FLUXES);
}

int sonine_error_estimates(const sonine_grid *grid, int cells, const double *f, double *estimates) {
    static jvm_method method = {OPERATOR, "errorEstimates", "(" L(SEGMENT) L(SEGMENT) ")V"};
    return summarise(&method, grid, cells, f, estimates, 1);
}
