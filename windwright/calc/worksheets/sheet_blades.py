"""The blanks of sheet blades, the folded blade's strength, and the screws."""

from collections.abc import Iterator
from math import degrees

from windwright.calc import aero
from windwright.calc.blade import Blade
from windwright.calc.checks import Check, at_most, graded
from windwright.calc.results import Entry, Figure, Formula, Worksheet
from windwright.calc.sheet_rotor.folded import FoldedRotor
from windwright.calc.sheet_rotor.sections import K_FACTOR, MOST_SLENDER, PROVEN_UP_TO_MM
from windwright.calc.sheet_rotor.strip import StripRotor
from windwright.calc.strength import allowable_mpa

CAMBER_DIFFERENCE_PERCENT = 2.5  # KD 678's own section is 1.4 off
FAR_TOO_SLENDER = 160  # our judgement: half the stiffness


def folded_worksheet(rotor: FoldedRotor) -> Worksheet:
    return Worksheet("Folded blade", (*_folded_blank(rotor), *_folded_strength(rotor)))


def _folded_blank(rotor: FoldedRotor) -> Iterator[Entry]:
    section, airfoil = rotor.section, rotor.plan.blade.airfoil
    inputs = {
        "θ": section.angle_deg,
        "r": section.bend_radius_mm,
        "K": K_FACTOR,
        "t": section.thickness_mm,
        "web": section.web_mm,
        "side": section.side_mm,
        "BA": section.allowance_mm,
    }
    yield Formula("Bend allowance", "BA", "{θ} · π / 180 · ({r} + {K} · {t})", inputs, section.allowance_mm, "mm")
    expression = "{web} + 2 · ({BA} + {side})"
    yield Formula("Width of the blank", "w", expression, inputs, section.width_mm, "mm", key="rotor.blank_width_mm")
    expression = "{web} + 2 · (({r} + {t}/2) · sin({θ}) + {side} · cos({θ}))"
    yield Formula("Chord as formed", "c", expression, inputs, section.chord_mm, "mm")
    yield at_most(
        "blade.camber_difference",
        100 * abs(section.depth_mm / section.chord_mm - airfoil.camber_ratio),
        CAMBER_DIFFERENCE_PERCENT,
        "% of chord",
        f"The section is too unlike a {airfoil.title} to use its polars: change rotor.blade.fold_width_mm or "
        "fold_angle_deg.",
        "warn",
    )


def _folded_strength(rotor: FoldedRotor) -> Iterator[Entry]:
    loads, joint = rotor.arm.loads, rotor.blade_joint
    inputs = {
        "F": loads.thrust_n,
        "r1": loads.thrust_radius_m,
        "r3": (rotor.plan.blade.start_radius_mm + rotor.ears.overlap_mm / 2) / 1000,
        "J": rotor.blade_mass.inertia_kg_m2,
        "Ω": aero.rad_s(loads.rpm),
        "Ω_head": loads.yaw_rate.value,
        "M": rotor.joint_moment_nm,
        "W": rotor.section.modulus_mm3,
        "side": rotor.section.fold_width_mm,
        "f": rotor.section.depth_mm,
        "w": rotor.section.width_mm,
        "e": rotor.section.centroid_mm,
        "I": rotor.section.inertia_mm4,
        "overlap": rotor.ears.overlap_mm,
        "F_c": rotor.blade_mass.centrifugal_n(loads.runaway_rpm),
        "d": joint.thread.diameter_mm,
        "t": rotor.section.thickness_mm,
    }
    expression = "{F} · ({r1} − {r3}) + 1.2 · {J} · {Ω} · {Ω_head}"
    yield Formula("Moment at the bolts, with no centrifugal relief", "M", expression, inputs, inputs["M"], "Nm")
    expression = "{t} · (2 · {side} · {f}² / 3 + {w} · ({t}² / 12 − {e}²))"
    yield Formula("Centroid of the section, of depth f", "e", "{side} · {f} / {w}", inputs, inputs["e"], "mm")
    yield Formula("Its second moment of area", "I", expression, inputs, inputs["I"], "mm⁴")
    yield Formula("Its section modulus", "W", "{I} / ({f} − {e} + {t}/2)", inputs, inputs["W"], "mm³")
    stress_mpa, limit_mpa = rotor.blade_stress_mpa, allowable_mpa(rotor.blade_material)
    yield Formula("Blade stress", "σ", "1000 · {M} / {W}", inputs, stress_mpa, "MPa", key="blade.stress_mpa")
    yield Formula(
        "Pull on each of two bolts", "F_b", "1000 · {M} / ({overlap} / 2) / 2", inputs, rotor.bolt_pull_n, "N"
    )
    yield Formula(
        "Pressure in the holes, unloaded", "p", "{F_c} / (2 · {d} · {t})", inputs, rotor.hole_pressure_mpa, "MPa"
    )
    yield at_most("blade.stress", stress_mpa, limit_mpa, "MPa", "The blade would bend: raise rotor.blade.thickness_mm.")
    yield "The web also bends locally around the bolts, which is not calculated: look there for cracks in service."
    yield from _flutter(rotor.plan.blade, rotor.section.thickness_mm)
    advice = "The joint would gape: raise rotor.hub.overlap_mm or rotor.hub.bolt."
    yield at_most("blade.bolt_pull", rotor.bolt_pull_n, joint.preload_n, "N", advice)
    advice = "The holes would stretch: raise rotor.hub.bolt."
    yield at_most("blade.hole_pressure", rotor.hole_pressure_mpa, limit_mpa, "MPa", advice)


def _flutter(blade: Blade, thickness_mm: float) -> Iterator[Check]:
    """It is not calculated, so a blade is only compared with the reports'."""
    advice = "The blade is thinner for its chord than the reports', and may flutter: raise rotor.blade.thickness_mm."
    yield graded("blade.slenderness", blade.chord_mm / thickness_mm, MOST_SLENDER, FAR_TOO_SLENDER, "", advice)
    advice = (
        "The reports' sheet rotors are 1 m, and flutter is not calculated. Use wooden blades, or try this rotor far "
        "from people, and stop it if it hums or shakes."
    )
    yield at_most("blade.sheet_size", 2 * blade.radius_mm, PROVEN_UP_TO_MM, "mm", advice, "warn")


def strip_worksheet(rotor: StripRotor) -> Worksheet:
    section = rotor.section
    inputs = {
        "camber": section.camber_ratio,
        "θ": degrees(section.half_angle_rad),
        "w": section.width_mm,
        "r": section.radius_mm,
        "f": section.depth_mm,
        "t": rotor.arm.thickness_mm,
        "x": section.stiffening(rotor.arm.thickness_mm),
        "flat": rotor.camber_from_mm - rotor.plan.arms.flat_radius_mm,
        "run": rotor.plan.blade.root_radius_mm - rotor.camber_from_mm,
    }
    entries: tuple[Entry, ...] = (
        "The section is a circular arc, so gentle that the middle of the sheet keeps its length: the blank's width "
        "is the arc's length.",
        Figure("Width of the blank, w", section.width_mm, "mm", "gives the chord, to 0.5 mm", "rotor.blank_width_mm"),
        Formula("Half the arc's angle", "θ", "2 · atan(2 · {camber})", inputs, inputs["θ"], "°", "geometry"),
        Formula("Camber radius", "r", "{w} / (2 · {θ} · π / 180)", inputs, section.radius_mm, "mm", "geometry"),
        Formula("Chord as formed", "c", "2 · {r} · sin({θ})", inputs, section.chord_mm, "mm", "geometry"),
        "An arc of depth f is 1 + 16/15·(f/t)² times as stiff as flat sheet, so only a share of the length over which "
        "the camber grows counts towards the length that bends.",
        Formula("Its stiffening", "x", "√(16/15) · {f} / {t}", inputs, inputs["x"]),
        Formula(
            "Length that bends", "l", "{flat} + {run} · atan({x}) · π / 180 / {x}", inputs, rotor.arm.flexible_mm, "mm"
        ),
        *_flutter(rotor.plan.blade, rotor.arm.thickness_mm),
    )
    return Worksheet("Cambered blade", entries)
