"""All that carries rotor and generator: the head, the tower under it, and the block under that."""

from dataclasses import dataclass

from windwright.calc.aero import AIR_DENSITY_KG_M3
from windwright.calc.blade import Blade
from windwright.calc.head.double_vane import PLATE_COEFFICIENT, DoubleVaneHead, double_vane_head
from windwright.calc.head.side_vane import SideVaneHead
from windwright.calc.ledger import Ledger, round_up
from windwright.calc.tower.ground import Block, Erection, best_erection, concrete_block
from windwright.calc.tower.tubular import Tower, tubular_tower
from windwright.design.tower import TubularTower

GUST_ALLOWANCE = 1.42  # KD 579 §6.2 takes 1800 N for a thrust of 1265 N, to cover gusts and the vane
TURNED_AWAY = 0.5  # our estimate: a turbine that has turned out of a storm has this share of its blades' full drag


@dataclass(frozen=True)
class Support:
    """`wind_force_n` is our estimate of the force on the top, whatever the design states."""

    head: SideVaneHead | DoubleVaneHead
    tower: Tower
    block: Block
    erection: Erection
    wind_force_n: float


def support(
    spec: TubularTower, side_vane: SideVaneHead | None, blade: Blade, carried_kg: float, thrust_n: float, ledger: Ledger
) -> Support:
    """`carried_kg` is rotor and generator. Without a side vane, the rotor faces the storm on a double vane."""
    diameter_mm, force_n = 2 * blade.radius_mm, GUST_ALLOWANCE * thrust_n
    head = side_vane or double_vane_head(diameter_mm, carried_kg, spec.storm_wind_m_s)
    blades_m2 = blade.count * blade.length_mm * blade.chord_mm / 1e6
    blades_n = PLATE_COEFFICIENT * AIR_DENSITY_KG_M3 / 2 * spec.storm_wind_m_s**2 * blades_m2
    force_n = max(force_n, blades_n + head.storm_drag_n if isinstance(head, DoubleVaneHead) else TURNED_AWAY * blades_n)
    rule = "rotor, generator and head, estimated"
    top_kg = ledger.size("tower.top_mass_kg", spec.top_mass_kg, rule, lambda: round_up(carried_kg + head.mass_kg))
    rule = f"{GUST_ALLOWANCE:g} times the thrust, or a storm's drag"
    top_force_n = ledger.size("tower.top_force_n", spec.top_force_n, rule, lambda: round_up(force_n, 10))
    tower = tubular_tower(spec, diameter_mm, top_kg, top_force_n, ledger)
    return Support(head, tower, concrete_block(tower, spec.soil_pressure_kpa), best_erection(tower), force_n)
