"""Which steps on which ladders may mend a failed check, or a key that was refused. The likeliest comes first."""

from fnmatch import fnmatchcase

Move = tuple[str, int]
SLOWER, CALMER = ("tsr", -1), ("rated", -1)
REMEDIES: dict[str, tuple[Move, ...]] = {
    # Checks
    "rotor.stations_off_polar": (("tsr", 1), SLOWER),
    "power.reaches_cut_in": (("matching", -1),),
    "power.runs_up": (("matching", 1), SLOWER, ("generator", -1)),
    "power.hysteresis": (SLOWER, ("matching", 1)),
    "power.matching": (("generator", 1), ("matching", -1), ("matching", 1), CALMER),
    "generator.overload": (("generator", 1), ("matching", 1), CALMER),
    "generator.short_circuit_brake": (("generator", 1),),
    "generator.*temperature": (("generator", 1), CALMER),
    "generator.coil_rise": (("generator", 1),),
    "generator.current_density": (("generator", 1), ("matching", 1), CALMER),
    "generator.gap_shear": (("generator", 1), ("matching", -1), CALMER),
    "generator.rectifier_current": (CALMER,),
    "generator.rectifier_voltage": (("matching", 1), CALMER),
    "generator.*_dishing": (("generator", -1),),
    "load.fuse": (CALMER,),
    "shaft.stress": (("shaft", 1), CALMER, SLOWER),
    "shaft.bearing_life": (("bearing", 1),),
    "brake.torque": (("brake", 1),),
    "hub.key_pressure": (("shaft", 1),),
    "hub.flange_screws": (("flange", 1), CALMER),
    "hub.disc_stress": (("clamp", 1), ("width", 1), CALMER),
    "hub.clamp_bolts": (("clamp", 1), ("width", 1), CALMER),
    "hub.clamp_shear": (CALMER, ("tsr", 1)),
    "hub.*_stress": (("width", 1), CALMER, ("travel", 1), SLOWER),
    "blade.wood_crushing": (("overlap", 1), ("bolts", 1)),
    "blade.bolt_pull": (("overlap", 1), ("bolts", 1)),
    "blade.wood_*_stress": (SLOWER, CALMER, ("travel", 1)),
    "blade.wood_shear": (("bolts", 1), ("overlap", 1), CALMER),
    "blade.bolt_shear": (("bolts", 1), CALMER, ("travel", 1), SLOWER),
    "blade.hole_pressure": (("bolts", 1), CALMER),
    "blade.stress": (CALMER, SLOWER),
    "pitch.*_bearing": (("travel", 1), CALMER, ("tsr", 1)),
    "pitch.*_stress": (("travel", 1), CALMER, ("tsr", 1)),
    "pitch.housing_bolt": (("travel", 1), CALMER),
    "spring.stress": (("lever", 1), CALMER),
    "head.bracket_stress": (("bracket", 1), CALMER),
    "tower.*_clearance": (("eccentricity", 1), CALMER),
    "loads.blade_root": (SLOWER, CALMER),
    "loads.hub": (("width", 1), SLOWER, ("tsr", 1), CALMER),
    "loads.shaft": (("shaft", 1), SLOWER, CALMER),
    # Keys
    "rotor.blade.chord_mm": (SLOWER, ("tsr", 1), ("flange", -1)),
    "rotor.blade.bolt": (("width", 1), SLOWER, ("bolts", -1)),
    "rotor.blade.*_angle_deg": (("tsr", 1), SLOWER),
    "rotor.blade.*_width_mm": (SLOWER,),
    "rotor.hub.ear_width_mm": (SLOWER, ("flange", -1)),
    "rotor.hub.*_length_mm": (("reach", 1), ("tsr", 1)),
    "rotor.hub.diameter_mm": (("width", 1), ("clamp", 1)),
    "rotor.hub.width_mm": (SLOWER,),
    "safety.vane.*": (("eccentricity", 1),),
    "safety.travel_deg": (("travel", -1),),
    "safety.spring.*": (("spring", 1), ("travel", -1), ("lever", 1)),
    "safety.lever_mm": (("lever", 1),),
    "generator": (("shaft", 1),),
    "generator.shaft": (("shaft", -1), ("shaft", 1)),
    "generator.flange.*": (("flange", -1), ("flange", 1)),
    "generator.winding.turns": (("matching", 1), ("generator", 1)),
    "generator.*": (("generator", 1), ("generator", -1)),
}
# Warnings that sizing tries to be rid of. The others come with the kind of machine, or with the site.
AVOIDABLE = (
    "power.*",
    "generator.overload",
    "generator.short_circuit_brake",
    "generator.coil_rise",
    "generator.*temperature",
    "generator.current_density",
    "rotor.lift_required",
    "rotor.blade_angle_error",
    "rotor.cp_difference",
    "rotor.stations_off_polar",
    "blade.tip_deflection",
    "load.pump_runs_up_to",
)


def remedies(name: str) -> tuple[Move, ...]:
    return next((moves for pattern, moves in REMEDIES.items() if fnmatchcase(name, pattern)), ())


def is_avoidable(name: str) -> bool:
    return any(fnmatchcase(name, pattern) for pattern in AVOIDABLE)
