"""The generator's layout and its magnetic circuit."""

from collections.abc import Iterator

from windwright.calc.axial.machine import Machine
from windwright.calc.axial.magnets import SATURATION_T, bridge_flux_t, sheet_flux_t
from windwright.calc.axial.sheets import PolygonSheet
from windwright.calc.results import Column, Entry, Formula, Table, Worksheet, at_most

LAYOUT_COLUMNS = (
    Column("coil", "Coil"),
    Column("angle_deg", "Position (°)"),
    Column("phase_angle_deg", "Phase angle (°)"),
    Column("direction", "Winding direction"),
)


def magnetics_worksheet(machine: Machine) -> Worksheet:
    entries = (
        *_layout(machine),
        *_air_gap(machine),
        *_saturation("armature", machine.armature, machine),
        "The stator sheet is treated as the armature sheet is. That is on the safe side: the flux has spread by then.",
        *_saturation("stator", machine.stator, machine),
    )
    return Worksheet("Generator: layout and flux", entries)


def _layout(machine: Machine) -> Iterator[Entry]:
    layout, magnets = machine.layout, machine.magnets
    yield (
        f"{layout.poles} magnets pass {len(layout.coils)} coils, in {layout.phases} phases. A coil's phase angle is "
        "its position times the number of pole pairs. Coils 180° out of step with their phase are wound the other "
        "way."
    )
    rows = [
        (coil.name, coil.angle_deg, coil.phase_angle_deg, "reversed" if coil.reversed else "normal")
        for coil in layout.coils
    ]
    yield Table("generator.coils", "Coils", LAYOUT_COLUMNS, rows)
    yield Formula(
        f"Pole pitch; best near the mean turn's {machine.core.mean_diameter_mm:g} mm",
        "p",
        "{D} · sin(180 / {poles})",
        {"D": magnets.pitch_circle_mm, "poles": magnets.count},
        magnets.pole_pitch_mm,
        "mm",
        "KD 574 §2",
        "generator.pole_pitch_mm",
    )


def _air_gap(machine: Machine) -> Iterator[Entry]:
    magnets, gap_mm = machine.magnets, machine.magnetic_gap_mm
    yield Formula(
        "From magnet to stator sheet",
        "t2",
        "{clearance} + {coil}",
        {"clearance": machine.air_gap_mm, "coil": machine.core.width_mm + machine.core.film_mm},
        gap_mm,
        "mm",
        "KD 574 §2",
        "generator.magnetic_gap_mm",
    )
    yield Formula(
        "Flux density in the air gap",
        "B",
        "{Br} · {t1} / ({t1} + {t2})",
        {"Br": magnets.grade.remanence_t, "t1": magnets.thickness_mm, "t2": gap_mm},
        machine.gap_flux_t,
        "T",
        "KD 574 (1)",
        "generator.air_gap_flux_t",
    )


def _saturation(name: str, sheet: PolygonSheet, machine: Machine) -> Iterator[Entry]:
    magnets, flux_t, key = machine.magnets, machine.gap_flux_t, f"generator.{name}"
    inputs = {
        "B": flux_t,
        "A_mag": magnets.area_mm2,
        "perimeter": magnets.perimeter_mm,
        "t": sheet.thickness_mm,
        "bridge": sheet.bridge_mm,
    }
    around_t = sheet_flux_t(flux_t, magnets, sheet.thickness_mm)
    bridge_t = bridge_flux_t(flux_t, magnets, sheet.bridge_mm, sheet.thickness_mm)
    yield Formula(
        f"In the {name} sheet, around a magnet",
        "B_sh",
        "{B} · {A_mag} / ({perimeter} · {t})",
        inputs,
        around_t,
        "T",
        "KD 574 (2), (3)",
        f"{key}_flux_t",
    )
    yield Formula(
        f"In the {name} sheet, between hole and edge",
        "B_br",
        "{B} · {A_mag} / 2 / ({bridge} · {t})",
        inputs,
        bridge_t,
        "T",
        "KD 574 §3",
        f"{key}_bridge_flux_t",
    )
    yield at_most(f"{key}_flux", around_t, SATURATION_T, "T", f"The sheet saturates: raise {key}.thickness_mm.")
    advice = f"The sheet saturates: raise {key}.thickness_mm or {key}.across_flats_mm."
    yield at_most(f"{key}_bridge_flux", bridge_t, SATURATION_T, "T", advice)
