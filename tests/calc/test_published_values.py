"""The figures that the built-in designs must reproduce, with the reports' misprints corrected."""

import pytest
from helpers import BUILT_IN

from windwright import check


@pytest.mark.parametrize(
    ("design", "key", "value", "tolerance"),
    [
        ("virya-1.02", "rotor.cp_max", 0.34, 0.011),  # KD 678 §4
        ("virya-1.02", "rotor.tsr_unloaded", 5.6, 0.05),
        ("virya-1.02", "rotor.start_wind_m_s", 1.5, 0.1),
        ("virya-1.02", "rotor.cq_start", 0.035, 0.0005),
        ("virya-1.02", "rotor.blank_width_mm", 125, 0),  # §2
        ("virya-1.02", "generator.air_gap_flux_t", 0.595, 0.01),  # §8
        ("virya-1.02", "generator.magnetic_gap_mm", 13, 1e-9),
        ("virya-1.02", "generator.coil_resistance_ohm", 1.85, 0.05),  # §7
        ("virya-1.02", "generator.resistance_ohm", 7.4, 0.05),
        ("virya-1.02", "power.max_w", 23, 2),
        ("virya-1.02", "power.max_rpm", 540, 10),
        ("virya-1.02-alt-stator", "generator.magnetic_gap_mm", 11, 1e-9),  # §8
        ("virya-1", "rotor.cp_max", 0.38, 0.011),  # KD 574 §6
        ("virya-1", "rotor.tsr_unloaded", 6.8, 0.05),
        ("virya-1", "rotor.start_wind_m_s", 2.5, 0.1),
        ("virya-1", "rotor.cq_start", 0.021, 0.0005),
        ("virya-1", "rotor.blank_width_mm", 125, 0),  # §5
        ("virya-1", "generator.air_gap_flux_t", 0.623, 0.005),  # §3
        ("virya-1", "generator.armature_flux_t", 1.32, 0.02),
        ("virya-1", "generator.armature_bridge_flux_t", 1.51, 0.01),
        ("virya-1", "generator.turns_required", 224, 3),  # §8
        ("virya-1", "generator.coil_resistance_ohm", 2.10, 0.05),
        ("virya-1", "generator.resistance_ohm", 6.31, 0.02),
        ("virya-1", "power.cut_in_m_s", 2.5, 0.1),  # §7
        ("virya-1", "power.max_w", 35, 8),  # §7, an estimate there
    ],
)
def test_published_value(design, key, value, tolerance):
    assert check(design).values[key] == pytest.approx(value, abs=tolerance)


def test_a_thinner_coil_raises_the_flux_as_kd_678_says():
    results = check("virya-1.02-alt-stator", {"generator.magnet.size_mm": 25, "generator.magnet.thickness_mm": 12})
    assert results.values["generator.air_gap_flux_t"] == pytest.approx(0.647, abs=0.001)


@pytest.mark.parametrize("design", BUILT_IN)
def test_no_built_in_design_fails_a_check(design):
    assert check(design).failed == ()
