"""An elastic annulus in plane stress, solved by integrating its equilibrium numerically."""

import numpy as np
from scipy.integrate import solve_ivp


class Annulus:
    """The state at each radius is the hoop strain times E, and the radial stress."""

    def __init__(self, inner, outer, nu, inside=0.0, outside=0.0, spin=0.0):
        """`inside` and `outside` are pressures, and `spin` is density times ω². No `inner` means solid."""
        self.nu = nu

        def slopes(r, state):
            strain, radial = state
            hoop = strain + nu * radial
            return [(radial - nu * hoop - strain) / r, (hoop - radial) / r - spin * r]

        def shoot(guess):
            start = [guess, -inside] if inner else [guess * (1 - nu), guess]
            span = inner or outer * 1e-5, outer
            return solve_ivp(slopes, span, start, "DOP853", dense_output=True, rtol=1e-10, atol=1e-3).sol

        # The problem is linear, so two shots find the start that meets the outer edge's condition.
        low, high = shoot(0.0)(outer)[1], shoot(1e8)(outer)[1]
        self.state = shoot(1e8 * (-outside - low) / (high - low))

    def radial(self, r):
        return self.state(r)[1]

    def hoop(self, r):
        return np.dot([1, self.nu], self.state(r))

    def growth(self, r, E):
        return r * self.state(r)[0] / E
