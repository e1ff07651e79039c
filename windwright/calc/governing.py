"""Which check governs a sized dimension: of those that the dimension bears on, the one nearest to its limit."""

from collections.abc import Mapping, Sequence
from fnmatch import fnmatchcase

HUB_STRESS = tuple(f"hub.{case}_stress" for case in ("running", "stopped", "runaway", "rigid", "alternating"))
ARM = (*HUB_STRESS, "pitch.strip_stress", "loads.hub")
ROOT_JOINT = ("blade.bolt_*", "blade.hole_pressure", "blade.wood_shear", "blade.wood_crushing")
GENERATOR = ("power.matching", "generator.*_temperature", "generator.current_density", "generator.coil_rise")
RATING = ("generator.overload", "generator.gap_shear", "generator.short_circuit_brake")
SHAFT = ("shaft.stress", "hub.key_pressure", "loads.shaft")
TOWER = ("tower.stress", "tower.member_stress", "erection.stress", "loads.tower")
# What the rated wind strains or heats. Other loads can set the key, the thrust bearing and the simplified load cases.
FULL_POWER = (
    *HUB_STRESS,
    "shaft.stress",
    "blade.*stress",
    "pitch.plain_bearing",
    "generator.overload",
    "generator.*_temperature",
)
# The first pattern that fits a key counts. A key that none fits is set by the parts that it must fit, not by a check.
BEARS_ON: dict[str, Sequence[str]] = {
    "rotor.tip_speed_ratio": ("power.matching", "loads.blade_root"),
    "rotor.blade.chord_mm": ("rotor.lift_required",),
    "rotor.blade.*_angle_deg": ("rotor.blade_angle_error",),
    "rotor.blade.thickness_mm": ("blade.stress", "blade.slenderness", "loads.blade_root"),
    "rotor.blade.bolt*": ROOT_JOINT,
    "rotor.blade.strip_*": ("blade.wood_crushing",),
    "rotor.hub.bolt": ROOT_JOINT,
    "rotor.hub.overlap_mm": ROOT_JOINT,
    "rotor.hub.thickness_mm": ARM,
    "rotor.hub.width_mm": ARM,
    "rotor.hub.ear_width_mm": ARM,
    "rotor.hub.diameter_mm": ("hub.disc_stress", "hub.clamp_bolts"),
    "generator.poles": GENERATOR,
    "generator.coils": GENERATOR,
    "generator.magnet.*_mm": GENERATOR,
    "generator.core.*_mm": GENERATOR,
    "generator.pitch_circle_mm": GENERATOR,
    "generator.matching_rpm": ("power.matching",),
    "generator.rpm": ("power.matching",),
    "generator.gear_ratio": ("power.matching",),
    "generator.winding.turns": ("generator.turns_off",),
    "generator.turns": ("generator.turns_off",),
    "generator.*wire_mm": ("generator.wire_fits",),
    "generator.armature.thickness_mm": ("generator.armature_*",),
    "generator.armature.across_flats_mm": ("generator.armature_bridge_flux",),
    "generator.stator.thickness_mm": ("generator.stator_*",),
    "generator.stator.across_flats_mm": ("generator.stator_bridge_flux",),
    "generator.stator.length_mm": RATING,
    "generator.electric_w": RATING,
    "generator.rated_power_w": RATING,
    "generator.brake_torque_nm": ("brake.torque",),
    "generator.bearing_load_n": ("shaft.bearing_life",),
    "generator.hub.axle_diameter_mm": SHAFT,
    "generator.*shaft?diameter_mm": SHAFT,
    "generator.shaft.length_mm": ("hub.key_pressure",),
    "generator.flange.bolt": ("hub.flange_screws",),
    "generator.flange.bolts": ("hub.flange_screws",),
    "generator.hub.bracket_mm": ("head.bracket_stress",),
    "load.motor_w": ("power.matching", *RATING),
    "safety.*_wind_m_s": FULL_POWER,
    "safety.lever_mm": ("spring.stress",),
    "safety.vane.thickness_mm": ("head.vane_weight",),
    "safety.vane.eccentricity_mm": ("head.eccentricity",),
    "safety.vane.*_mm": ("head.balance",),
    "safety.spring.wire_mm": ("spring.stress",),
    "safety.travel_deg": ("pitch.thrust_bearing", "pitch.strip_stress", "pitch.housing_bolt"),
    "tower.height_mm": ("tower.ground_clearance",),
    "tower.outer_mm": TOWER,
    "tower.wall_mm": TOWER,
    "tower.width_mm": ("tower.member_stress",),
}


def governing_check(key: str, uses: Mapping[str, float], values: Mapping[str, object]) -> str | None:
    """`uses` is each check's share of its limit, and `values` are the design's, by key."""
    patterns = [*next((names for pattern, names in BEARS_ON.items() if fnmatchcase(key, pattern)), ())]
    if key == "rotor.blade.thickness_mm" and values["rotor.hub.kind"] == "one-piece":
        patterns += ARM
    if "site.wind_class" not in values:
        patterns = [pattern for pattern in patterns if not pattern.startswith("loads.")]
    named = (name for name in uses if any(fnmatchcase(name, pattern) for pattern in patterns))
    return max(named, key=lambda name: uses[name], default=None)
