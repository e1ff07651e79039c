"""The head."""

from collections.abc import Iterator

from windwright.calc.aero import THRUST_COEFFICIENT
from windwright.calc.checks import at_least, at_most, graded
from windwright.calc.head.double_vane import ANGLE_DEG, THICKNESS_MM, DoubleVaneHead
from windwright.calc.head.frame import TILT_DEG, SideVaneFrame
from windwright.calc.head.seat import Upright
from windwright.calc.head.side_vane import PRESSURE_CENTRE, RATED_WIND_FACTOR
from windwright.calc.results import Entry, Figure, Worksheet
from windwright.calc.strength import allowable_mpa
from windwright.calc.tower.support import Support
from windwright.calc.worksheets.common import Working
from windwright.stock.pipes import PIPE_STEEL

SQUARE_TO_THE_WIND = 1.38  # the normal coefficient at 30°, where the rotor faces the wind (KD 579 §5)
COEFFICIENTS_OFF = (0.15, 0.3)  # about 3° and 6° of yaw
LEAST_ECCENTRICITY = 0.08  # of the diameter; ours, just under the report's 0.089
LEAST_CLEARANCE = 0.05  # of the radius; ours
HEAVY_VANES = (1.05, 1.2)


def head_worksheet(support: Support) -> Worksheet:
    frame = support.frame
    entries = (
        _side_vane(frame, support.tower.exposure.top_force_n)
        if isinstance(frame, SideVaneFrame)
        else _double_vane(frame.head)
    )
    head = frame.head
    mass = Figure(
        "Mass of the head", head.mass_kg, "kg", "with an estimate for bracket, bearing and small parts", "head.mass_kg"
    )
    return Worksheet("Head", (*entries, mass, *_frame(support), *_clearances(support)))


def _frame(support: Support) -> Iterator[Entry]:
    seat, bearing, limit_mpa = support.frame.seat, support.frame.bearing, allowable_mpa(PIPE_STEEL)
    yield (
        "Bracket and bearing are ours. The bracket plate, b wide and t thick, carries the moment M of yawing and of "
        "the rotor's force; n edges of the pipe's weld share it. The pin, of diameter d and bore d_i, carries M_p: "
        "that, and the weight of the arm or of the generator alone. Welds are not checked."
    )
    step = Working(
        {
            "M": support.seat_moment_nm,
            "b": 2 * seat.half_mm,
            "t": seat.plate_mm,
            "n": seat.sharing_edges,
            "M_p": bearing.moment_nm,
            "d": bearing.pin_mm,
            "d_i": bearing.bore_mm,
            "l": bearing.length_mm,
        }
    )
    yield step(
        "Stress in the bracket plate",
        "σ",
        "6000 · {M} / ({n} · {b} · {t}²)",
        seat.plate_stress_mpa(support.seat_moment_nm),
        "MPa",
    )
    stress_mpa = step.inputs["σ"]
    if isinstance(seat.holder, Upright):
        step.inputs |= {
            "M_u": support.carried.moment_nm,
            "b_u": 2 * seat.holder.half_mm,
            "t_u": seat.holder.thickness_mm,
        }
        yield step(
            "In the upright, under yawing and the weight",
            "σ",
            "6000 · {M_u} / ({b_u} · {t_u}²)",
            seat.holder.stress_mpa(support.carried.moment_nm),
            "MPa",
        )
    yield step("Stress in the pin", "σ_p", "32000 · {M_p} · {d} / (π · ({d}⁴ − {d_i}⁴))", bearing.stress_mpa, "MPa")
    yield step(
        "Pressure on a bush, in a housing l long",
        "p",
        "1000 · {M_p} / (({l} − {d}) · {d}²)",
        bearing.bush_pressure_mpa,
        "MPa",
    )
    advice = "The bracket would bend: with a bicycle hub raise generator.hub.bracket_mm; otherwise use a smaller rotor."
    yield at_most("head.bracket_stress", max(stress_mpa, step.inputs["σ"]), limit_mpa, "MPa", advice)


def _clearances(support: Support) -> Iterator[Entry]:
    carried = support.carried
    yield (
        f"The rotor lies a ahead of the tower's axis, tilted by {TILT_DEG}°. Its bent tip reaches f behind its seat, "
        "and passes a pipe of radius r."
    )
    step = Working(
        {
            "a": support.frame.rotor_ahead_mm,
            "R": carried.blade.radius_mm,
            "f": carried.tip_back_mm,
            "r": support.tower_radius_mm,
        }
    )
    yield step(
        "From the bent tip to the tower",
        "s",
        f"{{a}} + {{R}} · sin({TILT_DEG}) − {{f}} − {{r}}",
        support.tip_clearance_mm,
        "mm",
        key="tower.tip_clearance_mm",
    )
    advice = (
        "A gust could bend a blade into the tower: use stiffer blades and arms, or a larger "
        "safety.vane.eccentricity_mm."
    )
    yield Figure(
        "From the roots, or any weights, to the tower",
        support.root_clearance_mm,
        "mm",
        "they do not bend, and are not tilted away",
    )
    yield at_least(
        "tower.tip_clearance", support.tip_clearance_mm, LEAST_CLEARANCE * carried.blade.radius_mm, "mm", advice
    )
    yield at_least(
        "tower.root_clearance",
        support.root_clearance_mm,
        10,
        "mm",
        "The rotor would hit the tower: use a narrower top pipe, or with a side vane raise "
        "safety.vane.eccentricity_mm.",
    )


def _side_vane(frame: SideVaneFrame, top_force_n: float) -> tuple[Entry, ...]:
    head, inner, outer = frame.head, frame.pipe, frame.head.pipes[1]
    inner_mm, outer_mm = head.lengths_mm[0], round(frame.outer_mm - frame.ring_mm)
    step = Working(
        {
            "R": head.rotor_radius_mm,
            "Ct": THRUST_COEFFICIENT,
            "e": head.eccentricity_mm,
            "h": head.height_mm,
            "w": head.width_mm,
            "R_v": head.radius_mm,
            "i": PRESSURE_CENTRE,
            "k": RATED_WIND_FACTOR,
            "t": head.thickness_mm,
            "ρ": head.material.density_kg_m3,
            "M_w": head.weight_moment_nm,
            "F": top_force_n,
            "W": inner.modulus_mm3,
        }
    )
    stress_mpa, off = head.arm_stress_mpa(top_force_n, inner), abs(head.normal_coefficient - SQUARE_TO_THE_WIND)
    return (
        "A hinged side vane head. Only KD 579 dimensions one; any other is ours, scaled from it. The "
        "rotor's axis lies e beside the tower's. The vane, w wide and h high, starts at a radius R_v, and the wind "
        "acts a share i along it.",
        step(
            "Normal coefficient that balances the thrust",
            "Cn",
            "π · {R}² · {Ct} · {e} / ({h} · {w} · ({R_v} + {i} · {w}))",
            head.normal_coefficient,
            "",
            "KD 579 (21)",
            "head.vane_normal_coefficient",
        ),
        f"The rotor is square to a light wind at Cn = {SQUARE_TO_THE_WIND:g}. The vane is {head.material.title}, t "
        "thick. Its weight sets the wind in which it lifts; k is fitted to the reports' three kinds of vane.",
        step(
            "Rated wind speed that this vane gives",
            "V",
            "{k} · √({t} · {ρ} / 1000)",
            head.vane_wind_m_s,
            "m/s",
            key="head.vane_wind_m_s",
        ),
        f"The arm is {inner_mm:g} mm of pipe {inner.name} and {outer_mm:g} mm of {outer.name}: at least as stiff for "
        "their length as the report's. It carries the moment of its weight, M_w, and that of the force F on the "
        "rotor.",
        step(
            "Stress in the arm",
            "σ",
            "√((1000 · {M_w})² + ({F} · {e})²) / {W}",
            stress_mpa,
            "MPa",
            key="head.arm_stress_mpa",
        ),
        graded(
            "head.balance",
            off,
            *COEFFICIENTS_OFF,
            "of Cn",
            'The rotor would stand askew in a light wind: set the sizes under safety.vane to "auto".',
        ),
        at_least(
            "head.eccentricity",
            head.eccentricity_mm / (2 * head.rotor_radius_mm),
            LEAST_ECCENTRICITY,
            "of the diameter",
            "The rotor may turn itself back into the wind: raise safety.vane.eccentricity_mm.",
            "warn",
        ),
        graded(
            "head.vane_weight",
            head.vane_wind_m_s / head.rated_wind_m_s,
            *HEAVY_VANES,
            "of the rated wind speed",
            "The rotor would turn away later than every figure assumes: lower safety.vane.thickness_mm, or use a "
            "lighter safety.vane.material.",
        ),
        at_most(
            "head.arm_stress",
            stress_mpa,
            allowable_mpa(PIPE_STEEL),
            "MPa",
            "The arm would bend: use a lighter vane, or a longer safety.vane.radius_mm, which takes thicker pipe.",
        ),
    )


def _double_vane(head: DoubleVaneHead) -> tuple[Entry, ...]:
    step = Working(
        {"m": head.carried_kg, "a": head.overhang_m, "m_s": head.sheet_kg, "q": head.pipe.kg_m, "l": head.arm_m}
    )
    return (
        f"A double vane head, after KD 622 §10: {2 * head.arm_m:g} m of pipe across the wind, with a steel sheet "
        f"{1000 * head.side_m:g} mm square and {THICKNESS_MM} mm thick at each end, at {ANGLE_DEG}°. The pipe, "
        f"{head.pipe.name}, is our choice: the lightest that holds in the storm and sags by under 1 %. "
        "Rotor and generator, of mass m, are taken to lie a distance a ahead of the tower.",
        step("Mass of the pipe and its sheets", "m_v", "2 · ({m_s} + {q} · {l})", head.vane_kg, "kg"),
        step(
            "Distance behind the tower at which it balances them",
            "b",
            "{m} · {a} / {m_v}",
            head.behind_m,
            "m",
            key="head.balance_m",
        ),
        step(
            "Inertia about the tower's axis",
            "J",
            "2 · {l}² · ({m_s} + {q} · {l} / 3) + {m_v} · {b}² + {m} · {a}²",
            head.yaw_inertia_kg_m2,
            "kg·m²",
            key="head.yaw_inertia_kg_m2",
        ),
        Figure("Stress in the pipe", head.stress_mpa, "MPa", "its weight, and the storm", "head.arm_stress_mpa"),
    )
