"""The blade-element solver, against CCBlade, a wind tunnel and hand calculation."""

import subprocess
import sys
from dataclasses import replace

import ntnu_rotor as ntnu
import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from windwright import DesignError
from windwright.calc.bem.analysis import analyse, converged_flow
from windwright.calc.bem.elements import Elements, blade_elements, divide
from windwright.calc.bem.polars import full_polars
from windwright.calc.bem.roots import find_roots
from windwright.calc.bem.solver import solve
from windwright.calc.blade import Blade
from windwright.stock.airfoils import AIRFOILS, Polar

VIRYA_5 = Blade(AIRFOILS["goe711"], 2, 7, 2500, 500, 150, 500, 240, 6, 6)
# Pitch, λ, Cp and Ct from CCBlade (WISDEM 4.2.9) at 200 stations, without hub loss. It was given our unsmoothed,
# extended polar to read along straight lines, so this compares the solvers alone.
CCBLADE_ON_OUR_POLAR = (
    (0, 4, 0.2658, 0.4295),
    (0, 7, 0.3965, 0.7800),
    (0, 9, 0.2780, 0.9323),
    (0, 10, 0.1516, 0.9923),
    (10, 1, 0.0195, 0.0698),
    (10, 3, 0.1691, 0.2225),
    (10, 6, 0.0745, 0.2546),
    (20, 2, 0.0896, 0.1144),
    (20, 4, -0.0264, 0.0753),
)


def ntnu_elements():
    r_m, chord_m, angle_deg = np.array(ntnu.BLADE).T
    r_m += ntnu.HUB_SHIFT_M
    polars = tuple(
        Polar(number, *(tuple((row[0], row[column][index]) for row in ntnu.POLARS) for column in (1, 2)))
        for index, number in enumerate(ntnu.REYNOLDS)
    )
    at_m, width_m = divide(r_m[0], ntnu.RADIUS_M, 40)
    chords, angles = np.interp(at_m, r_m, chord_m), np.interp(at_m, r_m, angle_deg)
    return Elements(3, ntnu.RADIUS_M, at_m, width_m, chords, angles, full_polars(polars, 9))


def read(polars, reynolds, alpha_deg):
    row, alpha = polars.row(np.array([reynolds])), np.array([float(alpha_deg)])
    return [value.item() for value in polars.read(row, alpha, polars.lift, polars.drag, polars.moment)]


def test_on_the_same_polar_it_gives_what_ccblade_gives():
    rotor = replace(blade_elements(VIRYA_5), polars=full_polars(VIRYA_5.airfoil.polars, 2350 / 240, smoothing_deg=0))
    pitch_deg, tsr, cp, ct = np.array(CCBLADE_ON_OUR_POLAR).T
    flow = solve(rotor, tsr, pitch_deg)
    assert flow.cp == pytest.approx(cp, abs=0.002)
    assert flow.ct == pytest.approx(ct, abs=0.003)


@pytest.mark.parametrize(("name", "measured"), [("cp", ntnu.POWER), ("ct", ntnu.THRUST)])
def test_the_ntnu_rotor_near_its_peak(name, measured):
    tsr, value = np.array(measured).T
    flow = solve(ntnu_elements(), tsr * ntnu.TSR_SCALE, wind_m_s=ntnu.WIND_M_S)
    assert getattr(flow, name) == pytest.approx(value * ntnu.COEFFICIENT_SCALE, rel=0.15)


def test_the_starting_torque_of_flat_plates():
    """By hand: a plate's force is square to it, so Cq = B·c·Cd·sin β·cos β·(R² − r²)/(2·π·R³), with Cd = 1.29."""
    thin = replace(VIRYA_5, chord_mm=23.5, start_radius_mm=2265)  # too narrow to slow the wind; aspect ratio 10
    expected = 2 * 0.0235 * 1.29 * 0.10396 * (2.5**2 - 0.5**2) / (2 * np.pi * 2.5**3)
    assert solve(blade_elements(thin), 0).cq == pytest.approx(expected, rel=0.03)


def test_polars_are_interpolated_by_the_logarithm_of_the_reynolds_number():
    polars = tuple(
        Polar(number, tuple((alpha, slope * alpha) for alpha in (-8, 0, 10)), ((-8, cd), (10, cd)))
        for number, slope, cd in ((4e5, 0.1, 0.01), (1e5, 0.08, 0.03))
    )
    full = full_polars(polars, 10, smoothing_deg=0)
    assert read(full, 2e5, 5)[:2] == pytest.approx([0.45, 0.02])
    assert read(full, 1e4, 5)[:2] == pytest.approx([0.4, 0.03])
    assert read(full, 1e7, 365)[:2] == pytest.approx([0.5, 0.01])


def test_past_stall_the_polar_is_viternas():
    """By hand from KD 622's last point, 17.8°: Cd max = 1.29, A2 = 0.330 and B2 = 0.0929."""
    full = full_polars(AIRFOILS["goe711"].polars, 10, smoothing_deg=0)
    assert read(full, 4e5, 4.3) == pytest.approx([1.019, 0.0153, -0.107])
    assert read(full, 4e5, 45)[:2] == pytest.approx([0.645 + 0.330 * 0.7071, 0.645 + 0.0929 * 0.7071], abs=0.001)
    assert read(full, 4e5, 90) == pytest.approx([0, 1.29, -1.29 / 4], abs=1e-9)


@pytest.mark.parametrize("airfoil", AIRFOILS)
def test_no_polar_has_a_step(airfoil):
    full = full_polars(AIRFOILS[airfoil].polars, 8, 1.75, smoothing_deg=0)
    assert np.abs(np.diff([full.lift, full.drag])).max() < 0.03
    assert full.drag.min() > 0


@st.composite
def blades(draw):
    radius_mm, tip_deg = draw(st.floats(250, 5000)), draw(st.floats(0, 30))
    root_mm = radius_mm * draw(st.floats(0.03, 0.5))
    start_mm = root_mm * draw(st.floats(0.2, 1))
    return Blade(
        airfoil=AIRFOILS[draw(st.sampled_from(sorted(AIRFOILS)))],
        count=draw(st.integers(2, 6)),
        tsr=draw(st.floats(2, 10)),
        radius_mm=radius_mm,
        root_radius_mm=root_mm,
        start_radius_mm=start_mm,
        lifting_from_mm=start_mm,
        chord_mm=draw(st.floats(40, min(600, radius_mm))),
        root_angle_deg=draw(st.floats(tip_deg, 45)),
        tip_angle_deg=tip_deg,
        reynolds_wind_m_s=draw(st.floats(2, 12)),
    )


@settings(max_examples=200)
@given(blades(), st.sampled_from([1, 1.75]))
def test_every_blade_in_range_converges_below_the_betz_limit(blade, drag_factor):
    tsr, pitch_deg = [0, 0.01, 0.5, *range(1, 21), 40], np.array([-5, 0, 3, 10, 30, 60, 90])[:, None]
    flow = solve(blade_elements(blade, drag_factor), tsr, pitch_deg, blade.reynolds_wind_m_s)
    assert flow.converged.all()
    assert flow.cp.max() < 16 / 27
    analysis = analyse(blade, drag_factor)
    assert solve(analysis.elements, analysis.tsr_unloaded, 0, analysis.wind_m_s).cq == pytest.approx(0, abs=0.002)


def test_a_batch_gives_what_single_points_give():
    rotor, tsr = blade_elements(VIRYA_5), np.linspace(0, 12, 500)
    flow = solve(rotor, tsr, [[0], [10]])
    assert flow.cp.shape == (2, 500)
    assert flow.cp[1, ::99] == pytest.approx([solve(rotor, x, 10).cp for x in tsr[::99]], abs=1e-9)


def test_an_equation_without_a_root_says_so():
    roots = find_roots(lambda x, which: x**3 - np.array([8.0, -1])[which], [np.zeros(2), np.full(2, 5.0)])
    assert roots == pytest.approx([2, np.nan], nan_ok=True)


def test_a_point_that_does_not_converge_is_marked_and_refused():
    rotor = blade_elements(VIRYA_5)
    holed = replace(rotor, polars=replace(rotor.polars, lift=np.where(rotor.polars.drag > 1.28, np.nan, 0.5)))
    flow = solve(holed, [0, 7])
    assert flow.converged.tolist() == [False, True]
    assert np.isnan([flow.cp[0], flow.ct[0]]).all()
    with pytest.raises(DesignError, match="did not converge at 1 of 2"):
        converged_flow(holed, [0, 7], 0, 5)


@pytest.mark.parametrize("point", [(-1, 0, 5), (7, np.nan, 5), (7, 0, 0)])
def test_an_impossible_operating_point_is_an_error(point):
    with pytest.raises(ValueError, match="tsr must be"):
        solve(blade_elements(VIRYA_5), *point)


def test_it_imports_no_scipy():
    code = "import sys, windwright.calc.bem.analysis; sys.exit('scipy' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", code], check=False).returncode == 0
