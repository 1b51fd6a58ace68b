"""A shock in argon at Mach 2. NumPy moves the molecules, Sonine collides them, and a jump relaxes to a steady profile.

The figure, shock_wave.png, compares it with Sonine's own solver for steady shocks.
"""

import matplotlib.pyplot as plt
import numpy as np

import sonine

MACH, DENSITY, KELVIN = 2, 1e22, 300
CELLS = 60

argon = sonine.of("argon")
steady = argon.shock(MACH, DENSITY, KELVIN)
free_path = steady.mean_free_path
dx = 24 * free_path / CELLS
x = (np.arange(CELLS) - (CELLS - 1) / 2) * dx

# The gas is even across the flow, so axes 1 and 2 hold only their positive halves.
speed = argon.thermal_speed(KELVIN)
grid = sonine.Velocities.uniform(-6 * speed, [9 * speed, 7 * speed, 7 * speed], [20, 8, 8], mirrored=(1, 2))
v = grid.nodes[0][:, None, None]
dt = 0.9 * dx / np.abs(v).max()


def stream(f, ahead, behind):
    """Moves f along x for dt, by Fromm's upwind scheme of second order."""
    padded = np.concatenate([[ahead] * 2, f, [behind] * 2])
    courant = v * dt / dx
    to_face = (padded[2:] - padded[:-2]) / 4 * (1 - np.abs(courant))
    at_faces = np.where(v > 0, padded[1:-2] + to_face[:-1], padded[2:-1] - to_face[1:])
    f -= courant * np.diff(at_faces, axis=0)


with argon.order(10).grid(grid) as collisions:
    far_away = [[steady.density[i], steady.velocity[i], 0, 0, steady.temperature[i]] for i in (0, -1)]
    ends = collisions.maxwellian(far_away)
    f = ends[(x > 0).astype(int)]
    for _ in range(round(35 * free_path / speed / dt)):
        collisions.advance(dt, f)
        stream(f, *ends)
    collisions.advance(dt / 2, f)
    moments = collisions.moments(f)


def rise(values, profile):
    """From 0 ahead of the shock to 1 behind it."""
    return (values - profile[0]) / (profile[-1] - profile[0])


# A steady shock may stand anywhere, so put both where they hold the same mass.
x += dx * np.sum(rise(moments[:, 0], steady.density) - rise(np.interp(x, steady.x, steady.density), steady.density))

for name, column, profile in ("density", 0, steady.density), ("temperature", 4, steady.temperature):
    found = moments[:, column]
    (line,) = plt.plot(steady.x / free_path, rise(profile, profile), label=f"{name}, steady solver")
    plt.plot(x / free_path, rise(found, profile), ".", color=line.get_color(), label=f"{name}, on the grid")
    gap = np.abs(rise(found, profile) - rise(np.interp(x, steady.x, profile), profile)).max()
    print(f"The {name} differs from the steady solver's by at most {gap:.2%} of its jump.")
plt.xlim(-10, 10)
plt.xlabel("x / mean free path ahead")
plt.ylabel("share of the jump")
plt.title(f"Argon at Mach {MACH}")
plt.legend()
plt.savefig("shock_wave.png", dpi=120)
print("Wrote shock_wave.png")
