"""The choices for blades, hub and safety system."""

from math import sqrt

from windwright.calc.blade import best_chord_mm
from windwright.calc.head.side_vane import (
    DIAMETER_MM,
    ECCENTRICITY_MM,
    HEIGHT_MM,
    PLYWOOD_FROM_MM,
    RADIUS_MM,
    RATED_WIND_FACTOR,
    WIDTH_MM,
)
from windwright.calc.ledger import round_to, round_up
from windwright.calc.plan import USUAL
from windwright.calc.sizing.ladders import FOR_ENERGY, Choices, Decisions, Ladder, Values, steps
from windwright.calc.sizing.requirements import Concept, Requirements
from windwright.calc.wood.timber import BOLT_FOR_CHORD_MM, END_DISTANCE
from windwright.stock.airfoils import WOOD_AIRFOILS
from windwright.stock.fasteners import THREADS
from windwright.stock.materials import MATERIALS

# About as far as the reports' rotors of each kind go, and a little beyond.
TIP_SPEED_RATIOS = {
    "cambered-sheet": steps(3, 5, 0.25),
    "folded-sheet": steps(2.25, 4.5, 0.25),
    "wood": steps(3, 8, 0.5),
}
RATED_WINDS_M_S = (7.5, 11.2)  # the reports'
LEAST_RATED_FOR_A_CLASS_M_S = 6
RATED_OVER_MEAN, MOST_FIRST_RATED_M_S, HOME_BUILT_RATED_M_S = 1.7, 10, 8
BOLTS = ((3, 0), (4, 0), (5, 0), (4, 1), (5, 1), (6, 1), (6, 2))  # how many, and how many sizes above the usual
BOLT_SPACING = 5  # diameters


def rotor_choices(concept: Concept, wanted: Requirements) -> Choices:
    usual_count, usual_tsr = USUAL[concept.blade, concept.hub]
    given_tsr = wanted.get("rotor.tip_speed_ratio")
    ratios = [given_tsr] if given_tsr else TIP_SPEED_RATIOS[concept.blade]
    ladders = {"tsr": Ladder.near(ratios, usual_tsr * sqrt(usual_count / concept.blades))}
    if concept.hub != "one-piece":
        ladders["reach"] = Ladder((None, *steps(0.24, 0.48, 0.04)))
    if concept.blade == "wood":
        ladders |= {"bolts": Ladder(BOLTS), "overlap": Ladder((1, 1.25, 1.5, 2))}
    if concept.hub == "spokes":
        ladders |= {"width": Ladder(tuple(steps(0.4, 0.9, 0.1))), "clamp": Ladder((None, 1.5, 1.7))}
    if concept.blade == "folded-sheet":
        ladders["bolts"] = Ladder(("M5", "M6", "M8"))

    def decide(values: Values) -> Decisions:
        decisions: Decisions = {
            "rotor.blades": (concept.blades, "the usual for this hub"),
            "rotor.tip_speed_ratio": (values["tsr"], FOR_ENERGY),
        }
        if share := values.get("reach"):
            key = "rotor.hub.ear_length_mm" if concept.hub == "plate" else "rotor.hub.arm_length_mm"
            decisions[key] = (round_up(share * wanted.diameter_mm / 2, 10), "room to twist, clear of the generator")
        if concept.blade == "folded-sheet":
            decisions["rotor.hub.bolt"] = (values["bolts"], "the thinnest that holds")
        return decisions | (_wooden(concept, wanted, values) if concept.blade == "wood" else {})

    return Choices(ladders, decide)


def _wooden(concept: Concept, wanted: Requirements, values: Values) -> Decisions:
    """Gö 711 is the thicker and stronger, and the one whose moment is known; Gö 623 was measured on small chords."""
    name, radius_mm = "goe623" if concept.hub == "plate" else "goe711", wanted.diameter_mm / 2
    airfoil = WOOD_AIRFOILS.get(wanted.get("rotor.blade.airfoil"), WOOD_AIRFOILS[name])
    chord_mm = wanted.get("rotor.blade.chord_mm", best_chord_mm(airfoil, radius_mm, values["tsr"], concept.blades))
    sizes, (count, larger) = list(BOLT_FOR_CHORD_MM.values()), values["bolts"]
    usual = sum(chord_mm > most_mm for most_mm in BOLT_FOR_CHORD_MM)
    thread = THREADS[sizes[min(usual + larger, len(sizes) - 1)]]
    row_mm = (2 * END_DISTANCE + BOLT_SPACING * (count - 1)) * thread.diameter_mm
    usual_mm = {"plate": chord_mm, "spokes": max(0.126 * radius_mm, 100), "pitch": max(0.14 * radius_mm, 300)}
    holds = "the least that holds"
    decisions: Decisions = {
        "rotor.blade.airfoil": (name, "as the report's rotor with this hub"),
        "rotor.blade.bolt": (thread.name, holds),
        "rotor.hub.overlap_mm": (round_up(values["overlap"] * max(usual_mm[concept.hub], row_mm), 10), holds),
    }
    if concept.hub != "pitch":
        decisions["rotor.blade.bolts"] = (count, holds)
    if concept.hub == "spokes":
        width_mm = max(round_to(values["width"] * chord_mm, 10), 50)
        decisions["rotor.hub.width_mm"] = (width_mm, holds)
        if values["clamp"]:
            decisions["rotor.hub.diameter_mm"] = (round_up(values["clamp"] * width_mm, 10), holds)
    return decisions


def safety_choices(concept: Concept, wanted: Requirements) -> Choices:
    return _pitch() if concept.safety == "pitch" else _side_vane(concept, wanted)


def _pitch() -> Choices:
    ladders = {
        "rated": Ladder.near(steps(6.5, 11, 0.75), 9.5),
        "travel": Ladder(tuple(steps(20, 30, 2)), 4),
        "spring": Ladder((40, 45, 50, 55, 60), 2),
        "lever": Ladder((85, 100, 120, 150)),
    }

    def decide(values: Values) -> Decisions:
        return {
            "safety.rated_wind_m_s": (values["rated"], "a gust, 1.4 times the wind at which pitching starts"),
            "safety.start_wind_m_s": (round(values["rated"] / 1.4, 1), "for the site's wind, within the loads"),
            "safety.travel_deg": (values["travel"], "enough to hold the speed in a storm"),
            "safety.spring.outer_diameter_mm": (values["spring"], "room for the rod to sway"),
            "safety.lever_mm": (values["lever"], "the shortest that the spring allows"),
        }

    return Choices(ladders, decide)


def _side_vane(concept: Concept, wanted: Requirements) -> Choices:
    """The rated wind speeds are those that a vane of stock thickness gives."""
    usual = "okoume" if wanted.diameter_mm >= PLYWOOD_FROM_MM else "AW-5754-H22"
    material = MATERIALS.get(wanted.get("safety.vane.material"), MATERIALS[usual])
    winds = [
        round(RATED_WIND_FACTOR * sqrt(mm * material.density_kg_m3 / 1000), 1)
        for mm in wanted.supply.thicknesses_mm(material)
    ]
    least_m_s = LEAST_RATED_FOR_A_CLASS_M_S if wanted.get("site.wind_class") else RATED_WINDS_M_S[0]
    winds = [wind for wind in winds if least_m_s <= wind <= RATED_WINDS_M_S[1]] or [HOME_BUILT_RATED_M_S]
    most_m_s = HOME_BUILT_RATED_M_S if concept.generator == "axial-flux" else MOST_FIRST_RATED_M_S
    given = wanted.get("safety.rated_wind_m_s")
    ladders = {
        "rated": Ladder.near(
            [given] if given else winds, min(max(RATED_OVER_MEAN * wanted.mean_wind_m_s, 7.5), most_m_s)
        ),
        "eccentricity": Ladder((1, 1.15, 1.3, 1.5, 1.75, 2)),
    }

    def decide(values: Values) -> Decisions:
        decisions: Decisions = {"safety.rated_wind_m_s": (values["rated"], "for the site's wind, within the loads")}
        if (wider := values["eccentricity"]) > 1:
            # A longer lever and a larger vane keep the moments in balance.
            scale, rule = wanted.diameter_mm / DIAMETER_MM, "room for the generator beside the tower's axis"
            sizes = {"width_mm": WIDTH_MM, "height_mm": HEIGHT_MM, "radius_mm": RADIUS_MM}
            decisions |= {
                f"safety.vane.{name}": (round_to(scale * mm * wider ** (1 / 3)), rule) for name, mm in sizes.items()
            }
            decisions["safety.vane.eccentricity_mm"] = (round_to(scale * ECCENTRICITY_MM * wider), rule)
        return decisions

    return Choices(ladders, decide)
