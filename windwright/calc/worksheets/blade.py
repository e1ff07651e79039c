"""The blade table."""

from collections.abc import Iterator
from math import pi
from string import ascii_uppercase

from windwright.calc import aero
from windwright.calc.blade import Blade
from windwright.calc.polar import max_lift
from windwright.calc.results import Column, Entry, Figure, Formula, Table, Worksheet, at_most

ANGLE_ERROR_DEG = 3  # about twice the worst in the reports' outer blades
COLUMNS = (
    Column("station", ""),
    Column("r_m", "r (m)", 3),
    Column("local_tsr", "λr", 3),
    Column("phi_deg", "φ (°)", 1),
    Column("cl_required", "Cl th", 2),
    Column("cl_actual", "Cl lin", 2),
    Column("reynolds", "Re"),
    Column("polar_reynolds", "Re of polar"),
    Column("alpha_theory_deg", "α th (°)", 1),
    Column("alpha_deg", "α lin (°)", 1),
    Column("beta_theory_deg", "β th (°)", 1),
    Column("beta_deg", "β lin (°)", 1),
    Column("drag_lift_ratio", "Cd/Cl", 3),
    Column("polar", "Polar data"),
)


def blade_worksheet(blade: Blade, stations: int) -> Worksheet:
    return Worksheet("Blade geometry", (*_formulas(blade), _table(blade, stations), *_checks(blade)))


def _formulas(blade: Blade) -> Iterator[Entry]:
    yield (
        f"The rotor has {blade.count} blades of constant chord, with the polars of a {blade.airfoil.title}. Each "
        "station needs a lift coefficient, and so an angle of attack α and a blade angle β = φ − α: the theoretical "
        "(th) values. The blade is made with a linear twist, or none, instead (lin). The formulas are worked for the "
        "tip."
    )
    yield Figure("Rotor diameter", 2 * blade.radius_mm, "mm", "along the blade axis", "rotor.diameter_mm")
    yield Figure("Chord", blade.chord_mm, "mm", "see the list of dimensions", "rotor.chord_mm")
    tip, chord_m = blade.station(blade.radius_mm), blade.chord_mm / 1000
    radii = {"λ": blade.tsr, "r": tip.r_m, "R": blade.radius_m}
    yield Formula("Local speed ratio", "λr", "{λ} · {r} / {R}", radii, tip.local_tsr, source="KD 35 (5.1)")
    yield Formula("Inflow angle", "φ", "2/3 · atan(1 / {λr})", {"λr": tip.local_tsr}, tip.phi_deg, "°", "KD 35 (5.3)")
    yield Formula(
        "Lift required",
        "Cl",
        "8 · π · {r} · (1 − cos({φ})) / ({B} · {c})",
        {"r": tip.r_m, "φ": tip.phi_deg, "B": blade.count, "c": chord_m},
        tip.cl_required,
        source="KD 35 (5.4)",
    )
    yield Formula(
        "Reynolds number",
        "Re",
        "{V} · {c} / {ν} · √({λr}² + 4/9)",
        {"V": blade.reynolds_wind_m_s, "c": chord_m, "ν": aero.AIR_VISCOSITY_M2_S, "λr": tip.local_tsr},
        tip.reynolds,
        source="KD 35 (5.5)",
    )
    area_m2 = pi * blade.radius_m**2
    yield Formula("Swept area", "A", "π · {R}²", {"R": blade.radius_m}, area_m2, "m²", "geometry", "rotor.area_m2")


def _table(blade: Blade, count: int) -> Table:
    rows = [
        (
            letter,
            station.r_m,
            station.local_tsr,
            station.phi_deg,
            station.cl_required,
            station.actual.cl,
            station.reynolds,
            station.actual.reynolds,
            station.alpha_theory_deg,
            station.alpha_deg,
            station.beta_theory_deg,
            station.beta_deg,
            station.drag_lift_ratio,
            "read" if station.actual.measured else "estimate",
        )
        for letter, station in zip(ascii_uppercase, blade.stations(count), strict=False)
    ]
    return Table(
        "rotor.stations", "Stations, from tip to root; a dash means that the lift cannot be had", COLUMNS, rows
    )


def _checks(blade: Blade) -> Iterator[Entry]:
    outer = blade.outer_stations()
    errors = [abs(s.beta_deg - s.beta_theory_deg) for s in outer if s.beta_theory_deg is not None]
    yield at_most(
        "rotor.lift_required",
        max(station.cl_required for station in outer),
        max_lift(blade.airfoil),
        "",
        "The outer blade cannot give the lift needed: raise rotor.blade.chord_mm or rotor.tip_speed_ratio.",
        "warn",
    )
    yield at_most(
        "rotor.blade_angle_error",
        max(errors, default=0),
        ANGLE_ERROR_DEG,
        "°",
        'Cp max assumes angles near the theoretical ones: set rotor.blade.root_angle_deg and tip_angle_deg to "auto".',
        "warn",
    )
    yield at_most(
        "rotor.stations_off_polar",
        sum(not station.actual.measured for station in outer),
        0,
        "",
        "Part of the outer blade works outside the measured polars, where lift and drag are estimates: change the "
        "blade angles or rotor.blade.chord_mm.",
        "warn",
    )
