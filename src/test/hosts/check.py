"""Holds the Python host to the bits that Reference.java has left in the working folder, and to its refusals."""

import os
import subprocess
import sys
import unittest
import warnings
import weakref
from concurrent.futures import ThreadPoolExecutor

import numpy as np

import sonine

GASES = ["argon", "N2", "power"]


def gas(name):
    return sonine.power_law(0.5, scale=0.1) if name == "power" else sonine.of(name)


def operator_and_f(name, threads=1):
    settings = np.fromfile(f"{name}.settings").astype(int)
    nodes, weights = (np.split(np.fromfile(f"{name}.{part}"), np.cumsum(settings[:2])) for part in ("nodes", "weights"))
    grid = sonine.Velocities(nodes, weights, mirrored=np.flatnonzero(settings[3:6]))
    operator = gas(name).order(settings[6]).threads(threads).grid(grid, non_negative=settings[7])
    return operator, np.fromfile(f"{name}.f").reshape(-1, *operator.cell_shape)


def same(file, found):
    np.testing.assert_array_equal(np.ravel(found), np.fromfile(file), err_msg=file)


class Results(unittest.TestCase):
    def test_every_call_on_a_grid_gives_what_java_does(self):
        for name in GASES:
            operator, f = operator_and_f(name)
            same(f"{name}.maxwellian", operator.maxwellian(np.fromfile(f"{name}.given").reshape(-1, 5)))
            q, nu = np.zeros_like(f), np.zeros_like(f)
            self.assertIs(operator.collide(f, q, nu), q)
            same(f"{name}.q", q)
            same(f"{name}.nu", nu)
            same(f"{name}.moments", operator.moments(f))
            same(f"{name}.fluxes", operator.fluxes(f))
            same(f"{name}.estimates", operator.error_estimates(f))
            dt = np.fromfile(f"{name}.dt")
            for kind, step in ("advance", operator.advance), ("implicit", operator.implicit_step):
                for each, own in ("", dt[0]), ("-each", dt):
                    g = f.copy()
                    self.assertEqual(step(own, g), 0)
                    same(f"{name}.{kind}{each}", g)

    def test_the_front_door_gives_what_java_does(self):
        for name in GASES:
            found = gas(name).transport(np.fromfile(f"{name}.temperature")[0])
            same(f"{name}.transport", [found.viscosity, found.bulk_viscosity, found.conductivity, found.error_estimate])
        with warnings.catch_warnings(record=True) as warned:
            warnings.simplefilter("always")
            shock = gas("argon").order(8).shock(1.5, 1e22, 300)
        self.assertEqual([str(warning.message) for warning in warned], shock.warnings)
        same("argon.shock", [shock.thickness, shock.mean_free_path, shock.error_estimate])
        profiles = shock.density, shock.velocity, shock.temperature, shock.heat_flux
        same("argon.middle", [profile[shock.x == 0] for profile in profiles])

    def test_a_mixture_is_taken_apart_as_java_lays_it_out(self):
        mixture = sonine.of("He", "N2").order(4)
        speeds = [mixture.thermal_speed(300, a) for a in range(2)]
        grids = [sonine.Velocities.uniform(-6 * s, 6 * s, [12 + a, 8, 7], mirrored=[2]) for a, s in enumerate(speeds)]
        operator = mixture.grid(*grids)
        f = operator.maxwellian([[1e21, 3e21, 0, 0, 0, 300]] * 2)
        helium, nitrogen = operator.species(f)
        self.assertEqual(nitrogen.shape, (2, 3, 13, 8, 7))
        helium *= 2
        sums = [2 * np.einsum("ijk,i,j,k", g, *grid.weights) for g, grid in zip((helium[1], nitrogen[1, 0]), grids)]
        np.testing.assert_allclose([sums, operator.moments(f)[1, :2]], [[2e21, 3e21]] * 2, rtol=1e-12)
        found = sonine.of("He", "Ar").fractions(1, 4).model("vhs").within(1e-3).transport(400)
        same("mixture.transport", [found.viscosity, found.order])

    def test_a_doubtful_result_warns(self):
        with self.assertWarns(sonine.SonineWarning):
            sonine.power_law(1).order(3).transport(1)

    def test_threads_share_an_operator_and_write_into_slices(self):
        operator, f = operator_and_f("argon", threads=2)
        same("argon.q", operator.collide(f))
        q = np.zeros_like(f)
        with ThreadPoolExecutor(len(f)) as pool:
            list(pool.map(operator.collide, f, q))
        same("argon.q", q)

    def test_python_ends_although_a_thread_has_started_the_jvm(self):
        script = "import sonine, threading; threading.Thread(target=sonine.of, args=['argon']).start()"
        subprocess.run([sys.executable, "-c", script], check=True, timeout=120)

    def test_java_does_not_hold_on_to_an_array(self):
        operator, f = operator_and_f("argon")
        self.assertIsNone(weakref.ref(operator.collide(f))())


class Refusals(unittest.TestCase):
    def refused(self, kind, words, call, *arguments):
        with self.assertRaisesRegex(kind, words) as caught:
            call(*arguments)
        self.assertIs(type(caught.exception), kind)

    def test_no_output_is_written_to_a_copy(self):
        operator, f = operator_and_f("argon")
        read_only = f.copy()
        read_only.flags.writeable = False
        for kind, words, bad in [
            (TypeError, "must be a NumPy array", f.tolist()),
            (TypeError, "must hold float64", f.astype(np.float32)),
            (TypeError, "must hold float64", f.astype(f.dtype.newbyteorder())),
            (ValueError, "must be C-contiguous", np.asfortranarray(f)),
            (ValueError, "must be C-contiguous", np.repeat(f, 2, axis=0)[::2]),
            (ValueError, "must be writable", read_only),
            (ValueError, "must .*", f.swapaxes(-1, -2).copy()),
        ]:
            self.refused(kind, f"q {words}", operator.collide, f, bad)
            self.refused(kind, f"nu {words}", operator.collide, f, None, bad)
            self.refused(kind, f"f {words}", operator.advance, 1e-9, bad)
            self.refused(kind, f"f {words}", operator.implicit_step, 1e-9, bad)
        same("argon.q", operator.collide(read_only))

    def test_the_errors_of_java_are_plain(self):
        operator, f = operator_and_f("argon")
        self.refused(ValueError, "argonne", sonine.of, "argonne")
        self.refused(ValueError, "overlaps", operator.collide, f[:2], f[1:])
        self.refused(ValueError, "dt", operator.advance, -1, f)
        self.refused(ValueError, "dt", operator.advance, [1e-9] * 2, f)
        f[1, 0, 0, 0] = np.nan
        self.refused(ValueError, "cell 1", operator.collide, f)
        operator.close()
        self.refused(RuntimeError, "closed", operator.collide, f)

    def test_flags_are_not_taken_for_axes(self):
        for flags in [0, 1, 1], [False, True]:
            self.refused(ValueError, "mirrored", sonine.Velocities.uniform, -1, 1, 8, flags)

    def test_a_forked_process_is_refused(self):
        argon = gas("argon")
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")
            child = os.fork()
        if child == 0:
            try:
                argon.thermal_speed(300)
            except RuntimeError as error:
                os._exit(0 if "fork" in str(error) else 1)
            finally:
                os._exit(1)
        self.assertEqual(os.waitpid(child, 0)[1], 0)


unittest.main()
