"""The cable to the battery."""

from collections.abc import Iterator

from windwright.calc.battery_cable import MOST_DROP, BatteryCable
from windwright.calc.checks import at_most
from windwright.calc.generator_curve import COPPER_OHM_MM2_M
from windwright.calc.results import Entry, Figure
from windwright.calc.worksheets.common import Working


def cable_entries(leads: BatteryCable) -> Iterator[Entry]:
    cable = leads.cable
    step = Working(
        {"I": leads.current_a, "U": leads.full_v, "l": leads.length_m, "A": cable.area_mm2, "ρ": COPPER_OHM_MM2_M}
    )
    yield Figure("Cable", cable.area_mm2, "mm²", "thinnest for the current and the drop", "load.cable_mm2")
    yield step(
        "Voltage lost in load.cable_m of it",
        "ΔU",
        "100 · 2 · {l} · {ρ} / {A} · {I} / {U}",
        100 * leads.drop(cable),
        "%",
    )
    advice = "Shorten load.cable_m, or raise load.battery_v."
    yield at_most("load.cable_drop", step.inputs["ΔU"], 100 * MOST_DROP, "%", advice, "warn")
