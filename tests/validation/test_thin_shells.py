"""Membrane formulas against Lamé's exact elastic solutions, as the wall becomes very thin."""

import random
from math import pi

import numpy as np
import pytest
from scipy.optimize import brentq

from mechbank.mechanics import thin_shells as shells
from tests.validation.drawn import slips_of, variant_of

pytestmark = pytest.mark.parametrize("seed", range(10))


def near(value):
    return pytest.approx(value, rel=1e-3)


class Vessel:
    def __init__(self, seed):
        self.chance = chance = random.Random(seed)
        self.d, self.l = chance.uniform(0.3, 2), chance.uniform(1, 5)
        self.t, self.p = self.d * chance.uniform(2e-5, 1e-4), chance.uniform(1e3, 4e3)
        self.E, self.nu = chance.uniform(70e9, 210e9), chance.uniform(0.2, 0.35)

    def cylinder(self, outside=0.0):
        """Stresses and strains at the bore, hoop first. `outside` presses on the wall, not the ends."""
        a, b = self.d / 2, self.d / 2 + self.t
        A, B = np.linalg.solve([[1, -1 / a**2], [1, -1 / b**2]], [-self.p, -outside])
        hoop, along = A + B / a**2, self.p * a**2 / (b**2 - a**2)
        return hoop, along, self.strain(hoop, along), self.strain(along, hoop)

    def sphere(self, t=None):
        a, b = self.d / 2, self.d / 2 + (t or self.t)
        hoop = self.p * a**3 / (b**3 - a**3) * (1 + b**3 / (2 * a**3))
        return hoop, self.strain(hoop, hoop)

    def strain(self, along, across):
        return (along - self.nu * (across - self.p)) / self.E


def test_cylinder(seed):
    v = Vessel(seed)
    hoop, along, hoop_strain, long_strain = v.cylinder()
    assert shells.thin_hoop_stress(v.p, v.d, v.t) == near(hoop)
    assert shells.thin_longitudinal_stress(v.p, v.d, v.t) == near(along)
    assert shells.thin_cylinder_wall(v.p, v.d, hoop) == near(v.t)
    assert shells.thin_hoop_pressure(hoop, v.d, v.t) == near(v.p)
    assert shells.thin_longitudinal_pressure(along, v.d, v.t) == near(v.p)
    assert shells.thin_hoop_diameter(hoop, v.p, v.t) == near(v.d)
    assert shells.thin_longitudinal_diameter(along, v.p, v.t) == near(v.d)
    assert shells.shell_strain(hoop, along, v.E, v.nu) == near(hoop_strain)
    assert shells.shell_strain(along, hoop, v.E, v.nu) == near(long_strain)


def test_sphere(seed):
    v = Vessel(seed)
    stress, strain = v.sphere()
    assert shells.thin_sphere_stress(v.p, v.d, v.t) == near(stress)
    assert shells.thin_sphere_pressure(stress, v.d, v.t) == near(v.p)
    assert shells.thin_sphere_diameter(stress, v.p, v.t) == near(v.d)
    assert shells.sphere_stress_from_strain(strain, v.E, v.nu) == near(stress)
    growth = 4 / 3 * pi * (v.d / 2) ** 3 * ((1 + strain) ** 3 - 1)
    assert shells.sphere_volumetric_strain(strain) * shells.sphere_capacity(v.d) == near(growth)
    assert shells.sphere_strain_from_volume(growth, shells.sphere_capacity(v.d)) == near(strain)


def test_pumped_volume_conserves_the_fluid_s_mass(seed):
    v, K = Vessel(seed), 1e7
    *_, hoop, along = v.cylinder()
    before, after = pi * (v.d / 2) ** 2 * v.l, pi * (v.d / 2 * (1 + hoop)) ** 2 * v.l * (1 + along)
    V = shells.cylinder_capacity(v.d, v.l)
    swelling = shells.cylinder_volumetric_strain(hoop, along) * V
    assert swelling == near(after - before)
    assert shells.pumped_volume(swelling, v.p, V, K) == near(after * np.exp(v.p / K) - before)


def test_matched_ends_have_the_cylinder_s_hoop_strain(seed):
    v = Vessel(seed)
    assert v.sphere(shells.matched_end_thickness(v.t, v.nu))[1] == near(v.cylinder()[2])


def test_a_seam_is_a_plate_thinned_by_its_efficiency(seed):
    v = Vessel(seed)
    eta, plate = v.chance.uniform(0.3, 0.9), v.cylinder()[0]
    v.t *= eta
    assert shells.seam_stress(plate, eta) == near(v.cylinder()[0])
    assert shells.seam_plate_stress(v.cylinder()[0], eta) == near(plate)


def test_wire_acts_as_an_outside_pressure(seed):
    v = Vessel(seed)
    d_wire, m = v.t * v.chance.uniform(0.2, 0.6), v.chance.uniform(1, 3)
    t_wire = shells.wire_layer_thickness(d_wire)

    def squeeze(sigma):
        """One turn's tension, over its radius and its pitch."""
        return sigma * pi * (d_wire / 2) ** 2 / (v.d / 2 * d_wire)

    wire = brentq(lambda sigma: v.cylinder(squeeze(sigma))[2] - sigma / (m * v.E), 0, 1e10)
    tube, along, *_ = v.cylinder(squeeze(wire))
    assert shells.wound_tube_stress(v.p, v.d, v.t, t_wire, m, v.nu, along) == near(tube)
    assert shells.wound_wire_stress(tube, m, v.nu, along) == near(wire)
    v.p = 0
    assert shells.winding_hoop_stress(50e6, t_wire, v.t) == near(v.cylinder(squeeze(50e6))[0])


@pytest.mark.parametrize(
    ("item", "name"), [("6A07", "delta_volume"), ("6A10", "swelling"), ("6A12", "winding_stress")]
)
def test_a_radius_taken_for_the_diameter_halves_both_stresses(seed, item, name):
    slips = slips_of(variant_of(item, seed), name)
    assert slips["radius put in a stress formula that takes the diameter"] == near(0.5)
    assert slips["diameter put in a stress formula that takes the radius"] == near(2)
