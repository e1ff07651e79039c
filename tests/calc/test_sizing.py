"""Given the report's other dimensions, sizing must come out at or near the report's own choice."""

import pytest

from windwright import check


@pytest.mark.parametrize(
    ("design", "key", "reported", "tolerance"),
    [
        ("virya-1.02", "rotor.blade.chord_mm", 123, 1),
        ("virya-1.02", "rotor.blade.tip_angle_deg", 10, 0.5),
        ("virya-1.02", "rotor.blade.root_angle_deg", 19, 1),
        ("virya-1.02", "rotor.blade.thickness_mm", 1, 0),
        ("virya-1.02", "rotor.hub.thickness_mm", 1.5, 0),
        ("virya-1.02", "generator.core.outer_diameter_mm", 45, 0),
        ("virya-1.02", "generator.core.diameter_mm", 27, 1),
        ("virya-1.02", "generator.core.winding_width_mm", 10, 0),
        ("virya-1.02", "generator.matching_rpm", 250, 5),
        ("virya-1.02", "generator.magnet.size_mm", 25, 0),
        ("virya-1.02", "generator.magnet.thickness_mm", 12, 0),
        ("virya-1", "rotor.blade.chord_mm", 123.3, 1),
        ("virya-1", "rotor.blade.tip_angle_deg", 8, 0.5),
        ("virya-1", "rotor.blade.root_angle_deg", 16, 1),
        ("virya-1", "rotor.blade.thickness_mm", 1.5, 0),
        ("virya-1", "generator.pitch_circle_mm", 90, 5),
        ("virya-1", "generator.core.outer_diameter_mm", 58, 2),
        ("virya-1", "generator.winding.turns", 224, 0),
        ("virya-1", "generator.winding.wire_mm", 0.6, 0),
        ("virya-1", "generator.armature.across_flats_mm", 125, 0),
        ("virya-1", "generator.armature.thickness_mm", 3, 0),
        ("virya-1", "generator.stator.across_flats_mm", 125, 0),
        ("virya-1", "generator.hub.axle_offset_mm", 11, 1),
    ],
)
def test_auto_finds_the_reports_dimension(design, key, reported, tolerance):
    dimension = check(design, {key: "auto"}).dimensions[key]
    assert dimension.origin == "sized"
    assert dimension.value == pytest.approx(reported, abs=tolerance)


@pytest.mark.parametrize(
    ("design", "settings", "key", "thinner"),
    [
        ("virya-1.02", {"rotor.diameter_mm": 1200}, "rotor.hub.thickness_mm", 0.5),
        ("virya-1", {"rotor.diameter_mm": 1200}, "rotor.blade.thickness_mm", 0.5),
        ("virya-1", {}, "generator.stator.thickness_mm", 0.5),
        ("virya-1.02-alt-stator", {}, "generator.armature.thickness_mm", 0.5),
    ],
)
def test_a_sized_sheet_passes_and_the_next_thinner_one_fails(design, settings, key, thinner):
    def failures(results):
        return [name for name in results.failed if name != "shaft.stress"]

    sized = check(design, settings | {key: "auto"})
    assert failures(sized) == []
    assert failures(check(design, settings | {key: sized.dimensions[key].value - thinner}))


def test_a_thin_armature_is_widened_until_its_bridge_is_unsaturated():
    results = check("virya-1", {"generator.armature.thickness_mm": 2.5, "generator.armature.across_flats_mm": "auto"})
    # 0.623 T × 645.2 mm² / 2 / (1.6 T × 2.5 mm) = 50.2 mm of bridge on each side of the 36 mm hole: 136.5 mm.
    assert results.dimensions["generator.armature.across_flats_mm"].value == 140
    assert results.failed == ()


def test_a_wide_ring_of_magnets_gets_sheets_that_stand_its_pull(bare_design):
    design, settings = bare_design("cambered-sheet", 1500), {"generator.poles": 24, "generator.magnet.size_mm": 25}
    results = check(design, settings)
    assert (results.dimensions["generator.stator.material"].value, results.failed) == ("S235", ())
    assert "generator.stator_dishing" in check(design, settings | {"generator.stator.thickness_mm": 3}).failed


def test_a_larger_rotor_gets_a_larger_generator(bare_design):
    small, large = (check(bare_design("cambered-sheet", size)).values["power.max_w"] for size in (1000, 1500))
    assert large / small == pytest.approx(1.5**2, rel=0.2)


def test_twice_the_voltage_takes_twice_the_turns_of_thinner_wire():
    auto = {"generator.winding.turns": "auto", "generator.winding.wire_mm": "auto", "load.battery_v": 24}
    dimensions = check("virya-1", auto).dimensions
    assert (dimensions["generator.winding.turns"].value, dimensions["generator.winding.wire_mm"].value) == (
        448,
        0.425,
    )  # 0.6 / √2


@pytest.mark.parametrize("blade", ["folded-sheet", "cambered-sheet"])
@pytest.mark.parametrize("diameter_mm", [800, 1020])
@pytest.mark.parametrize("phases", [2, 3])
def test_a_design_with_everything_left_open_passes(bare_design, blade, diameter_mm, phases):
    results = check(bare_design(blade, diameter_mm), {"generator.phases": phases})
    assert results.failed == ()
    assert 0.28 < results.values["rotor.cp_max"] < 0.4
    assert results.values["power.max_w"] > 8


@pytest.mark.parametrize("shape", ["round", "square"])
@pytest.mark.parametrize(
    ("diameter_mm", "settings"),
    [
        (800, {}),
        (1300, {}),
        (1300, {"generator.phases": 2}),
        (1600, {"generator.hub.axle_diameter_mm": 12}),
        (2000, {"generator.hub.axle_diameter_mm": 14, "generator.poles": 12, "load.battery_v": 24}),
    ],
)
def test_a_sized_generator_passes_without_a_warning(bare_design, diameter_mm, settings, shape):
    results = check(bare_design("cambered-sheet", diameter_mm), settings | {"generator.magnet.shape": shape})
    ours = [item for item in results.checks if item.name.startswith(("generator.", "shaft.", "power.matching"))]
    assert [item.summary for item in ours if item.status != "pass"] == []
