"""What is asked of a new turbine, and the kinds that could meet it."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from itertools import product
from pathlib import Path
from typing import Any

from windwright.calc.sheet_rotor.sections import PROVEN_UP_TO_MM
from windwright.calc.site import ASSUMED_WIND_M_S
from windwright.calc.supply import COMMON_SIZES, Supply
from windwright.design.combinations import HUBS_FOR_BLADE, LOADS_FOR_GENERATOR
from windwright.errors import require
from windwright.stock.tables import choose

DIAMETERS_MM = (800, 7000)
HOME_BUILT_UP_TO_MM = 2000  # beyond it no bicycle hub carries the rotor, and the coils' cooling is unknown
SHEET_BLADES_UP_TO_MM = 2000  # twice the reports' largest; flutter is not calculated
TUBULAR_UP_TO_MM = 21_500  # four stock pipes; up to here it is the less work
PLATE_HUB_UP_TO_MM = 3200  # beyond it the plate takes more steel than spokes


@dataclass(frozen=True)
class Requirements:
    """`fixed` holds design keys that every candidate gets: the load, the site, and whatever else is asked for."""

    diameter_mm: float
    fixed: Mapping[str, Any]
    supply: Supply = COMMON_SIZES
    mean_wind_m_s: float = ASSUMED_WIND_M_S
    files: tuple[Path, ...] = ()

    def get(self, key: str, default: Any = None) -> Any:
        value = self.fixed.get(key, "auto")
        return default if value == "auto" else value

    @property
    def load(self) -> str:
        return str(self.get("load.kind", "battery"))

    @property
    def has_magnets(self) -> bool:
        return any(key.startswith("generator.magnet.") for key in self.fixed)


@dataclass(frozen=True)
class Concept:
    blade: str
    hub: str
    blades: int
    generator: str
    tower: str

    @property
    def safety(self) -> str:
        return "pitch" if self.hub == "pitch" else "side-vane"


def _generators(wanted: Requirements) -> list[str]:
    """Home-built ones first."""
    kinds = [kind for kind, (loads, _) in LOADS_FOR_GENERATOR.items() if wanted.load in loads]
    is_axial = any(wanted.get(f"generator.magnet.{key}") for key in ("size_mm", "shape"))
    is_axial |= wanted.has_magnets and "axial-flux" in kinds
    asked = wanted.get("generator.kind", "axial-flux" if is_axial else None)
    require(not is_axial or asked == "axial-flux", "generator.kind", "only an axial-flux generator takes such magnets")
    if asked:
        _, why = choose(LOADS_FOR_GENERATOR, str(asked), "generator.kind")
        require(asked in kinds, "generator.kind", f"the {asked} generator cannot feed this {wanted.load} load: {why}")
        require(
            asked != "axial-flux" or wanted.diameter_mm <= HOME_BUILT_UP_TO_MM,
            "rotor.diameter_mm",
            f"{wanted.diameter_mm:g} mm is too large for a home-built axial-flux generator, which reaches to "
            f"{HOME_BUILT_UP_TO_MM} mm: no bicycle hub carries more, and the cooling of larger coils is unknown",
        )
        return [asked]
    return [kind for kind in kinds if kind != "axial-flux" or wanted.diameter_mm <= HOME_BUILT_UP_TO_MM]


def _rotors(wanted: Requirements) -> Iterator[tuple[str, str, int]]:
    """Blade, hub and count, the cheapest to make first. Sheet that might flutter comes after wood."""
    bars = ("plate", "spokes") if wanted.diameter_mm <= PLATE_HUB_UP_TO_MM else ("spokes", "plate")
    sheets = ("cambered-sheet", "folded-sheet")
    for blade in (*sheets, "wood") if wanted.diameter_mm <= PROVEN_UP_TO_MM else ("wood", *sheets):
        if blade != "wood" and wanted.diameter_mm > SHEET_BLADES_UP_TO_MM:
            continue
        for hub in (*bars, "pitch") if blade == "wood" else HUBS_FOR_BLADE[blade][0]:
            is_strip = hub in ("one-piece", "pitch")
            count = wanted.get("rotor.blades", 2 if is_strip else 3)
            if count == 2 if is_strip else count > 2 or hub != "spokes":
                yield blade, hub, count


def concepts(wanted: Requirements) -> list[Concept]:
    """Every combination of kinds that the requirements allow, in the order in which they are tried."""
    choose({load: load for loads, _ in LOADS_FOR_GENERATOR.values() for load in loads}, wanted.load, "load.kind")
    require(wanted.get("rotor.blades", 2) in range(2, 7), "rotor.blades", "this must be a whole number from 2 to 6")
    require(isinstance(wanted.get("tower.height_mm", 0), int | float), "tower.height_mm", "this must be a number")
    seats = {
        "axial-flux": ("plate", "one-piece"),
        "radial-flux": ("spokes", "pitch"),
        "asynchronous": ("spokes", "pitch"),
    }
    tower = wanted.get("tower.kind", "lattice" if wanted.get("tower.height_mm", 0) > TUBULAR_UP_TO_MM else "tubular")
    found = [
        Concept(blade, hub, count, generator, tower)
        for generator, (blade, hub, count) in product(_generators(wanted), _rotors(wanted))
        if hub in seats.get(generator, (hub,))
    ]
    asked = {"blade": "rotor.blade.kind", "hub": "rotor.hub.kind", "safety": "safety.kind"}
    found = [
        concept
        for concept in found
        if all(wanted.get(key) in (None, getattr(concept, name)) for name, key in asked.items())
    ]
    require(
        bool(found),
        next((key for key in (*asked.values(), "rotor.blades") if wanted.get(key)), "generator.kind"),
        f"no rotor of {wanted.diameter_mm:g} mm combines what is asked. Sheet blades reach to {SHEET_BLADES_UP_TO_MM} "
        "mm and need a generator with a flange; a cambered strip and pitch control have 2 blades; pitch control needs "
        "wooden blades and a generator with a shaft",
    )
    return found
