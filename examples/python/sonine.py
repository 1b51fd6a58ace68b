"""Sonine from Python: collisions on NumPy arrays, transport coefficients and shocks.

It needs NumPy and JPype. A copy of this file works anywhere if SONINE_JAR names sonine.jar.
"""

import contextlib
import dataclasses
import functools
import glob
import math
import os
import re
import shlex
import shutil
import subprocess
import threading
import warnings
import weakref
from pathlib import Path

import jpype
import numpy as np

__all__ = ["Gas", "GridOperator", "Shock", "SonineWarning", "Transport", "Velocities", "of", "power_law"]

_JVM_FLAGS = [
    "--add-modules=jdk.incubator.vector",
    "--enable-native-access=ALL-UNNAMED",
    # Ctrl-C and the other signals that end a program stay Python's.
    "-Xrs",
    # The vector kernels crawl until they are compiled, so compile them early.
    "-XX:CompileCommand=quiet",
    "-XX:CompileCommand=CompileThresholdScaling,dev.sonine.simd.*::*,0.002",
]
_JDK_FOLDERS = [
    "/usr/lib/jvm/*",
    "/usr/java/*",
    "/opt/java/*",
    "/opt/*jdk*",
    "/Library/Java/JavaVirtualMachines/*/Contents/Home",
    "/opt/homebrew/opt/openjdk*/libexec/openjdk.jdk/Contents/Home",
    "~/.sdkman/candidates/java/*",
    "~/.jdks/*",
]
_ERRORS = {
    "java.lang.IllegalArgumentException": ValueError,
    "java.lang.IndexOutOfBoundsException": IndexError,
    "java.lang.ArithmeticException": ArithmeticError,
    "java.lang.OutOfMemoryError": MemoryError,
}

_starting = threading.Lock()
_process = None


class SonineWarning(UserWarning):
    """A result may be wrong."""


def _find_jvm():
    homes = [os.environ.get("JAVA_HOME")]
    if java := shutil.which("java"):
        homes.append(Path(java).resolve().parent.parent)
    for pattern in _JDK_FOLDERS:
        homes += sorted(glob.glob(os.path.expanduser(pattern)))
    for home in map(Path, filter(None, homes)):
        release = home / "release"
        version = release.is_file() and re.search(r'JAVA_VERSION="(\d+)', release.read_text())
        if version and int(version[1]) >= 25:
            for name in ("lib/server/libjvm.so", "lib/server/libjvm.dylib", "bin/server/jvm.dll"):
                if (home / name).is_file():
                    return str(home / name)
    raise RuntimeError("Sonine needs a JDK 25 or newer, and none was found; install one, or point JAVA_HOME at it")


def _find_jar():
    if jar := os.environ.get("SONINE_JAR"):
        if not os.path.isfile(jar):
            raise RuntimeError(f"SONINE_JAR names {jar}, which is not a file")
        return jar
    checkout = Path(__file__).resolve().parent.parent.parent
    if not (checkout / "scripts/jdk.sh").is_file() or not (checkout / "sonine").is_file():
        raise RuntimeError("outside Sonine's checkout, set SONINE_JAR to the path of sonine.jar")
    # The launcher builds its jar if that is missing or older than the sources.
    launcher = [checkout / "sonine", "--version"]
    if subprocess.run(launcher, stdout=subprocess.DEVNULL, env=os.environ | {"SONINE_OPTS": ""}).returncode != 0:
        raise RuntimeError(f"{checkout / 'sonine'} could not build the jar")
    return str(checkout / "target/launcher/sonine.jar")


def _start():
    global _process
    with _starting:
        if _process is None:
            if not jpype.isJVMStarted():
                flags = _JVM_FLAGS + shlex.split(os.environ.get("SONINE_OPTS", ""))
                jpype.startJVM(*flags, jvmpath=_find_jvm(), classpath=[_find_jar()], interrupt=False)
                # At the exit the JVM would wait for this thread, even if it has ended. It rejoins as a daemon.
                _class("java.lang.Thread").detach()
            try:
                _class("dev.sonine.Sonine")
            except TypeError:
                raise RuntimeError(
                    "the JVM does not have Sonine: SONINE_JAR names another jar or an old one,"
                    " or the JVM was started before without sonine.jar"
                ) from None
            _process = os.getpid()


@contextlib.contextmanager
def _java():
    """Surrounds every use of Java: starts the JVM, and turns its exceptions into Python's."""
    if _process is None:
        _start()
    if _process != os.getpid():
        raise RuntimeError("the JVM does not survive a fork; give multiprocessing the start method 'spawn'")
    try:
        yield
    except jpype.JException as error:
        kind = next((own for name, own in _ERRORS.items() if isinstance(error, _class(name))), RuntimeError)
        raise kind(str(error.getMessage() or error.toString())) from None


@functools.cache
def _class(name):
    return jpype.JClass(name)


def _doubles(values):
    return jpype.JArray(jpype.JDouble)(np.ascontiguousarray(values, dtype=np.float64))


def _segment(array):
    """The array's own memory. The caller must hold the array for as long as Java uses the segment."""
    # Not by a direct buffer, which ends at 2 GiB and keeps its array alive until Java next collects garbage.
    segments = _class("java.lang.foreign.MemorySegment")
    return segments.reinterpret(segments.ofAddress(array.ctypes.data), array.nbytes)


def _check(name, array, written):
    """Refuses what could only be passed as a copy, in which Java's results would be lost."""
    if not isinstance(array, np.ndarray):
        raise TypeError(f"{name} must be a NumPy array, not a {type(array).__name__}")
    if array.dtype != np.float64:
        raise TypeError(f"{name} must hold float64, not {array.dtype}")
    if not array.flags.c_contiguous:
        raise ValueError(f"{name} must be C-contiguous, unlike a transposed array or a slice with gaps")
    if written and not array.flags.writeable:
        raise ValueError(f"{name} must be writable")


def _output(name, array, shape):
    if array is None:
        return np.zeros(shape)
    _check(name, array, written=True)
    if array.shape != shape:
        raise ValueError(f"{name} must have the shape {shape}, not {array.shape}")
    return array


def _axes(mirrored):
    """Refuses a flag for each axis, which would otherwise pass for the axes 0 and 1."""
    axes = np.ravel(mirrored).tolist()
    if len(set(axes)) < len(axes) or not all(type(axis) is int and 0 <= axis < 3 for axis in axes):
        raise ValueError(f"mirrored must list axes by their numbers 0 to 2, each once, as (1, 2) does; not {mirrored}")
    return axes


def _quality(result):
    """What every result says about its own accuracy."""
    doubts = [str(doubt) for doubt in result.warnings()]
    for doubt in doubts:
        warnings.warn(doubt, SonineWarning, stacklevel=3)
    return {"order": int(result.order()), "error_estimate": float(result.errorEstimate()), "warnings": doubts}


@dataclasses.dataclass(frozen=True)
class Transport:
    """The coefficients of a gas near rest. In SI units they are in Pa s and W/(m K)."""

    viscosity: float
    bulk_viscosity: float
    conductivity: float
    prandtl: float
    order: int
    error_estimate: float
    warnings: list


@dataclasses.dataclass(frozen=True, eq=False)
class Shock:
    """A steady normal shock in its own frame. The arrays hold the whole gas at the positions x."""

    x: np.ndarray
    density: np.ndarray
    velocity: np.ndarray
    temperature: np.ndarray
    heat_flux: np.ndarray
    thickness: float
    mean_free_path: float
    order: int
    error_estimate: float
    warnings: list


def of(*names):
    """One or more built-in gases, such as "argon" or "N2", in SI units."""
    with _java():
        return Gas(_class("dev.sonine.Sonine").of(*names))


def power_law(beta, scale=1 / (4 * math.pi)):
    """The gas with the kernel B = scale |v - w|^beta, whose mass and Boltzmann's constant are 1."""
    with _java():
        kernel = _class("dev.sonine.gas.CollisionKernel").powerLaw(float(scale), float(beta), 0.0, 0.0)
        return Gas(_class("dev.sonine.Sonine").of(_class("dev.sonine.gas.Mixture").of(kernel)))


class Gas:
    """What `of` and `power_law` return: Java's dev.sonine.Sonine. A call that sets something returns a new gas."""

    def __init__(self, door, pool=None):
        self._door = door
        self._pool = pool

    def fractions(self, *amounts):
        """With a mole fraction for each gas, which transport and shocks need of a mixture."""
        return self._with(self._door.fractions, *map(float, amounts))

    def model(self, model):
        """As "vss", which is the default, "vhs" or "hard-spheres", or with the ab initio "potential"."""
        return self._with(self._door.model, model)

    def temperatures(self, lowest, highest):
        """With the potential tabulated for this range, which a grid needs."""
        return self._with(self._door.temperatures, float(lowest), float(highest))

    def order(self, order):
        """At one order, in place of 16."""
        return self._with(self._door.order, order)

    def within(self, tolerance):
        """At the lowest order whose error estimate is within a tolerance. A grid needs `order` instead."""
        return self._with(self._door.within, float(tolerance))

    def threads(self, count):
        """With the work of each call shared among so many threads."""
        if count < 1:
            raise ValueError(f"there must be at least one thread, not {count}")
        with _java():
            pool = _class("java.util.concurrent.ForkJoinPool")(count)
            return Gas(self._door.pool(pool), pool)

    def thermal_speed(self, temperature, species=0):
        """The square root of kT/m, by which a grid is sized."""
        with _java():
            return math.sqrt(self._door.mixture().variance(species, float(temperature)))

    def grid(self, *velocities, non_negative=False):
        """The collision operator on one grid for all species, or on one for each.

        With non_negative its steps leave no negative value.
        """
        if not all(isinstance(grid, Velocities) for grid in velocities):
            raise TypeError("a grid must be a sonine.Velocities")
        with _java():
            operator = self._door.grid(*(grid._grid for grid in velocities))
            if non_negative:
                operator.close()
                pool = [] if self._pool is None else [self._pool]
                operator = _class("dev.sonine.grid.GridOperator").of(operator.spec().nonNegative(), *pool)
            return GridOperator(operator)

    def transport(self, temperature):
        """The transport coefficients at a temperature."""
        with _java():
            found = self._door.transport(float(temperature))
            values = found.viscosity(), found.bulkViscosity(), found.conductivity(), found.prandtl()
            return Transport(*map(float, values), **_quality(found))

    def shock(self, mach, density, temperature):
        """The shock that runs into gas of a number density and a temperature."""
        with _java():
            found = self._door.shock(float(mach), float(density), float(temperature))
            x = np.array(found.positions())
            rows = [(s.density(), s.velocity(), s.temperature(), s.heatFlux()) for s in map(found.at, x)]
            lengths = float(found.thickness()), float(found.meanFreePath())
            return Shock(x, *np.array(rows).T, *lengths, **_quality(found))

    def _with(self, setter, *arguments):
        with _java():
            return Gas(setter(*arguments), self._pool)


class Velocities:
    """A grid of velocities: for each of three axes, its rising nodes and their positive weights.

    The axes in `mirrored`, along which f is even, list only their positive half, with that half's weights.
    """

    def __init__(self, nodes, weights, mirrored=()):
        mirrored = _axes(mirrored)
        with _java():
            axes = jpype.JArray(jpype.JDouble, 2)
            given = [axes([_doubles(axis) for axis in values]) for values in (nodes, weights)]
            self._grid = _class("dev.sonine.grid.Velocities").of(*given)
            for axis in mirrored:
                self._grid = self._grid.mirrored(axis)
            self.nodes = tuple(np.array(self._grid.nodes(axis)) for axis in range(3))
            self.weights = tuple(np.array(self._grid.weights(axis)) for axis in range(3))
        self.shape = tuple(map(len, self.nodes))

    @classmethod
    def uniform(cls, lowest, highest, intervals, mirrored=()):
        """The centres of equal intervals. Each argument is one number or three. A mirrored axis starts at 0."""
        lowest, highest, intervals = (np.broadcast_to(a, 3).tolist() for a in (lowest, highest, intervals))
        mirrored = _axes(mirrored)
        lowest = [0 if axis in mirrored else lowest[axis] for axis in range(3)]
        with _java():
            counts = jpype.JArray(jpype.JInt)(intervals)
            grid = _class("dev.sonine.grid.Velocities").uniform(_doubles(lowest), _doubles(highest), counts)
            return cls([grid.nodes(axis) for axis in range(3)], [grid.weights(axis) for axis in range(3)], mirrored)


class GridOperator:
    """What `Gas.grid` returns: the Boltzmann operator on a grid. Any number of threads may call it at once.

    An array f has the shape (..., *cell_shape), with any number of cells in front. The cell of an atom has the grid's
    shape. That of a molecule has an axis of 3 before it, for the integrals of f, I f and I² f over the rotational
    energy I. That of a mixture is flat, and `species` takes it apart. Java works on the arrays' own memory, so they
    must be C-contiguous and hold float64.
    """

    def __init__(self, operator):
        self._operator = operator
        self._free = weakref.finalize(self, self._release, operator)
        self._free.atexit = False
        self._moments = int(operator.momentsSize())
        spec = operator.spec()
        self._species = []
        for a in range(spec.mixture().size()):
            arrays = (int(spec.arrays(a)),) if spec.arrays(a) > 1 else ()
            shape = arrays + tuple(int(spec.velocities(a).size(axis)) for axis in range(3))
            self._species.append((int(spec.offset(a)), shape))
        self.cell_shape = self._species[0][1] if len(self._species) == 1 else (int(operator.size()),)

    def species(self, f):
        """Views of f, one for each species, with the shape that it would have alone."""
        cells = self._cells(f)
        flat = f.reshape(*cells, math.prod(self.cell_shape))
        return [flat[..., start : start + math.prod(shape)].reshape(cells + shape) for start, shape in self._species]

    def collide(self, f, q=None, nu=None):
        """Returns Q(f), in q if that is given. An array nu takes the loss frequency at each node."""
        self._cells(f)
        q = _output("q", q, f.shape)
        arrays = [f, q] if nu is None else [f, q, _output("nu", nu, f.shape)]
        with _java():
            self._operator.collide(*map(_segment, arrays))
        return q

    def advance(self, dt, f):
        """Solves df/dt = Q(f) in place, over one dt or one for each cell. Returns how many cells were not solved."""
        return self._step(self._operator.advance, dt, f)

    def implicit_step(self, dt, f):
        """Replaces f with the g that solves g = f + dt Q(g). Otherwise as `advance`."""
        return self._step(self._operator.implicitStep, dt, f)

    def moments(self, f):
        """For each cell: the density of each species, the three components of the velocity, and the temperature."""
        return self._summary(self._operator.moments, f, (self._moments,))

    def fluxes(self, f):
        """Nine numbers for each cell: the pressure tensor as 00, 11, 22, 01, 02, 12, and the heat flux."""
        return self._summary(self._operator.fluxes, f, (9,))

    def error_estimates(self, f):
        """For each cell, an estimate of the relative error of its collisions."""
        return self._summary(self._operator.errorEstimates, f, ())

    def maxwellian(self, moments):
        """For each row of `moments`, the Maxwellian that has them on this grid."""
        moments = np.ascontiguousarray(moments, dtype=np.float64)
        if moments.shape[-1] != self._moments:
            raise ValueError(f"moments must have the shape (..., {self._moments}), not {moments.shape}")
        f = np.zeros(moments.shape[:-1] + self.cell_shape)
        with _java():
            self._operator.maxwellian(_segment(moments), _segment(f))
        return f

    def close(self):
        """Frees the operator's memory now, which otherwise goes with the object. No call may be under way."""
        self._free()

    def __enter__(self):
        return self

    def __exit__(self, *exception):
        self.close()

    @staticmethod
    def _release(operator):
        if _process == os.getpid() and jpype.isJVMStarted():
            with _java():
                operator.close()

    def _cells(self, f, written=False):
        """Checks f, and returns the shape in which its cells stand."""
        _check("f", f, written)
        if f.shape[-len(self.cell_shape) :] != self.cell_shape:
            raise ValueError(f"the shape of f must end in {self.cell_shape}, but it is {f.shape}")
        return f.shape[: -len(self.cell_shape)]

    def _step(self, method, dt, f):
        cells = self._cells(f, written=True)
        dt = np.asarray(dt, dtype=np.float64)
        if dt.shape not in ((), cells):
            raise ValueError(f"dt must be one number or have the cells' shape {cells}, not {dt.shape}")
        with _java():
            return int(method(_doubles(dt.ravel()) if dt.ndim else float(dt), _segment(f)))

    def _summary(self, method, f, each):
        summary = np.zeros(self._cells(f) + each)
        with _java():
            method(_segment(f), _segment(summary))
        return summary
