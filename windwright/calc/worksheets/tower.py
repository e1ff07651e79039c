"""The tower: stress, stiffness and resonance."""

from collections.abc import Iterator

from windwright.calc import aero
from windwright.calc.checks import at_least, at_most, graded
from windwright.calc.results import Chart, Column, Entry, Figure, Series, Table, Worksheet
from windwright.calc.strength import allowable_mpa
from windwright.calc.tower.beam import leaning_factor
from windwright.calc.tower.joints import SHEAR_LIMIT_MPA
from windwright.calc.tower.lattice_forces import LatticeTower
from windwright.calc.tower.support import Support
from windwright.calc.tower.tubular import Tower
from windwright.calc.turbine import Turbine
from windwright.calc.worksheets.common import Working
from windwright.calc.worksheets.foundation import block_entries, erection_entries
from windwright.calc.worksheets.lattice import lattice_entries
from windwright.stock.pipes import PIPE_STEEL

LEAST_BUCKLING_FACTOR = 3
MOST_SLENDER = 90  # diameter over wall, up to which a pipe yields before it dents (EN 1993-1-1, class 3)
MOST_DEFLECTION = 0.03  # of the height; ours
LEAST_GROUND_CLEARANCE_M = 2.5
RESONANCE_MARGIN = 0.1
COLUMNS = (
    Column("outer_mm", "Ø (mm)", 1),
    Column("wall_mm", "Wall (mm)", 2),
    Column("length_mm", "Length (mm)"),
    Column("exposed_mm", "Exposed (mm)"),
    Column("wind_m_s", "V (m/s)", 1),
    Column("reynolds", "Re"),
    Column("drag_coefficient", "Cd", 2),
    Column("drag_n", "Drag (N)"),
    Column("moment_nm", "M (Nm)"),
    Column("stress_mpa", "σ (MPa)"),
    Column("mass_kg", "Mass (kg)"),
)


def tower_worksheets(turbine: Turbine) -> tuple[Worksheet, Worksheet]:
    support, soil_kpa = turbine.support, turbine.design.spec.tower.soil_pressure_kpa
    return (
        Worksheet("Tower", (*_strength(support), *_stiffness(support), *_resonance(turbine))),
        Worksheet(
            "Foundation and erection",
            (*block_entries(support.block, soil_kpa), *erection_entries(support.erection, support.foot.hinge_mm2)),
        ),
    )


def _strength(support: Support) -> Iterator[Entry]:
    tower, foot, exposure = support.tower, support.foot, support.tower.exposure
    yield (
        "A free-standing tower, loaded as in KD 579 §6.2; any but the VIRYA-6.5's is ours. The force F acts on its top "
        "while a storm blows on the tower itself. Each pipe is checked where it is clamped, and the formulas are "
        "worked for the top one. Fatigue, vortex shedding, welds and the head's own moment are not checked; sizing "
        "stops at a lower stress than the limit, to leave room for them."
    )
    yield Figure("Height of the tower", exposure.height_mm, "mm", "see the list of dimensions", "tower.height_mm")
    yield Figure("Mass on its top", exposure.top_kg, "kg", "see the list of dimensions", "tower.top_mass_kg")
    yield Figure("Force on its top", exposure.top_force_n, "N", "see the list of dimensions", "tower.top_force_n")
    pipes, leaning = Tower(exposure, tower.sections), leaning_factor(tower.buckling_factor)
    yield from _pipes(pipes, leaning)
    if isinstance(tower, LatticeTower):
        yield from lattice_entries(tower, leaning)
        bending_mpa, moment_nm = max(pipes.stress_mpa(0), tower.stress_mpa()), tower.foot_moment_nm
    else:
        bending_mpa, moment_nm = tower.highest_mpa, tower.moment_nm(len(tower.sections) - 1)
    yield Figure("Highest stress", bending_mpa, "MPa", "of those above", "tower.max_stress_mpa")
    yield Figure("Moment at the foot", moment_nm, "Nm", "of F and the drag", "tower.base_moment_nm")
    yield Figure("Mass of the tower", tower.mass_kg, "kg", "without its rings, bolts and feet", "tower.mass_kg")
    yield Figure("Shear in the foot's bolts", foot.bolt_shear_mpa, "MPa", "without friction")
    yield Figure("Stress in the foundation strips", foot.strip_stress_mpa, "MPa", "where they leave the concrete")
    advice = "The foot's bolts would shear: raise tower.overlap_mm, or a lattice's tower.width_mm."
    yield at_most("tower.foot_bolts", foot.bolt_shear_mpa, SHEAR_LIMIT_MPA, "MPa", advice)
    advice = "The tower could buckle under its own and its top's weight: lower it, or use wider pipes."
    yield at_least("tower.buckling", tower.buckling_factor, LEAST_BUCKLING_FACTOR, "times its weight", advice)
    advice = 'The stated force is less than our estimate of the wind\'s: set tower.top_force_n to "auto".'
    yield graded("tower.top_force", support.wind_force_n / exposure.top_force_n, 1, 1.42, "of the stated force", advice)


def _pipes(tower: Tower, leaning: float) -> Iterator[Entry]:
    top = tower.sections[0]
    step = Working(
        {
            "Cd": top.drag_coefficient,
            "ρ": aero.AIR_DENSITY_KG_M3,
            "V": top.wind_m_s,
            "D": top.pipe.outer_mm / 1000,
            "l": top.exposed_mm / 1000,
            "F": tower.exposure.top_force_n,
            "W": top.pipe.modulus_mm3,
        }
    )
    yield step("Drag", "F_d", "{Cd} · {ρ}/2 · {V}² · {D} · {l}", top.drag_n, "N", "KD 579 (23)")
    yield step("Moment", "M", "{F} · {l} + {F_d} · {l} / 2", tower.moment_nm(0), "Nm", "KD 579 (24)")
    yield step("Bending stress", "σ", "1000 · {M} / {W}", tower.stress_mpa(0), "MPa", "KD 579 (3)")
    indices = range(len(tower.sections))
    rows = [
        (
            s.pipe.outer_mm,
            s.pipe.wall_mm,
            s.length_mm,
            s.exposed_mm,
            s.wind_m_s,
            s.reynolds,
            s.drag_coefficient,
            s.drag_n,
            tower.moment_nm(i),
            tower.stress_mpa(i),
            s.mass_kg,
        )
        for i, s in enumerate(tower.sections)
    ]
    yield Table("tower.sections", "Pipes, from the top down", COLUMNS, rows)
    total_mpa = max(leaning * tower.stress_mpa(index) + tower.weight_mpa(index) for index in indices)
    yield Figure(
        "With the weight of the bent tower",
        total_mpa,
        "MPa",
        f"bending times {leaning:.3f}, and the weight's own stress",
    )
    advice = 'The tower is overloaded: use thicker pipes, or set tower.outer_mm and tower.wall_mm to "auto".'
    yield at_most("tower.stress", total_mpa, allowable_mpa(PIPE_STEEL), "MPa", advice)
    slender = max(section.pipe.outer_mm / section.pipe.wall_mm for section in tower.sections)
    yield at_most(
        "tower.wall",
        slender,
        MOST_SLENDER,
        "diameter over wall",
        "A wall would dent before it yields: raise tower.wall_mm.",
    )


def _stiffness(support: Support) -> Iterator[Entry]:
    deflection_mm, height_mm = support.tower.deflection_mm, support.tower.exposure.height_mm
    yield Figure("Deflection of the top", deflection_mm, "mm", "by beam elements, in the storm", "tower.deflection_mm")
    yield at_most(
        "tower.deflection",
        deflection_mm,
        MOST_DEFLECTION * height_mm,
        "mm",
        "The tower is soft: use wider pipes.",
        "warn",
    )
    advice = "People can reach the blades: raise tower.height_mm."
    yield at_least(
        "tower.ground_clearance",
        height_mm / 1000 - support.carried.blade.radius_m,
        LEAST_GROUND_CLEARANCE_M,
        "m",
        advice,
    )


def _resonance(turbine: Turbine) -> Iterator[Entry]:
    matching, blades, (first_hz, second_hz) = (
        turbine.matching,
        turbine.plan.blade.count,
        turbine.support.tower.frequencies_hz,
    )
    yield (
        "KD 579 could not calculate the natural frequencies. Ours are by beam elements, with the top's mass as a "
        "point, and rigid joints and soil; real ones are lower. Measure the first: pull the top with a rope, let go, "
        "and count."
    )
    yield Figure("First natural frequency", first_hz, "Hz", "by beam elements", "tower.frequency_hz")
    yield Figure("Second natural frequency", second_hz, "Hz", "by beam elements", "tower.second_frequency_hz")
    yield Figure(
        "Speed at which unbalance shakes the tower",
        60 * first_hz,
        "rpm",
        "once a turn, at the first frequency",
        "tower.resonance_rpm",
    )
    from_rpm, to_rpm, last_rpm = turbine.generator.curve.cut_in_rpm, matching.top.rpm, matching.runaway_rpm
    top_hz = 1.2 * max(second_hz, last_rpm / 60)
    series = (
        *(
            Series(label, [0, min(last_rpm, 60 * top_hz / n)], [0, min(n * last_rpm / 60, top_hz)])
            for label, n in (("Once a turn", 1), ("Blades passing", blades))
        ),
        *(Series("The tower's frequencies", [0, last_rpm], [hz, hz], "dashed") for hz in (first_hz, second_hz)),
        *(Series("Working range", [rpm, rpm], [0, top_hz], "faint") for rpm in (min(from_rpm, to_rpm), to_rpm)),
    )
    yield Chart("tower.campbell", "Campbell diagram", "Speed n (rpm)", "Frequency (Hz)", series)
    crossings = sorted(60 * hz / order for hz in (first_hz, second_hz) for order in (1, blades))
    working = [rpm for rpm in crossings if (1 - RESONANCE_MARGIN) * from_rpm <= rpm <= (1 + RESONANCE_MARGIN) * to_rpm]
    advice = (
        f"The tower may shake while the rotor works at {' and '.join(f'{rpm:.0f}' for rpm in working) or 'some'} rpm. "
        "Balance the rotor well, watch it there, and if it shakes change tower.height_mm or the pipes."
    )
    yield at_most("tower.resonances", len(working), 0, "in the working range", advice, "warn")
    advice = (
        f"Each time it starts, the rotor passes through the tower's resonance near {60 * first_hz:.0f} rpm. Balance "
        "it well, and do not let it idle there."
    )
    if 60 * first_hz not in working:
        yield at_least("tower.resonance_on_run_up", 60 * first_hz, last_rpm, "rpm", advice, "warn")
