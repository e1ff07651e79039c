"""The choices for a home-built generator, and the rating of one to buy."""

from math import cos, log, radians

from windwright.calc import aero
from windwright.calc.drives.loads import rpm_at
from windwright.calc.ledger import ASSUMED, first_that, round_to, round_up
from windwright.calc.sizing.ladders import FOR_ENERGY, Choices, Decisions, Ladder, Values, steps
from windwright.calc.sizing.requirements import Concept, Requirements
from windwright.design.machines import AsynchronousGenerator, DatasheetGenerator

TO_BUY = "the least rating to buy"
SHAFTS_MM = (25, 30, 35, 40, 45, 50, 55, 60, 70, 80, 90, 100, 110)
RATINGS_W = [size * 10**power for power in range(4) for size in (10, 12.5, 16, 20, 25, 32, 40, 50, 63, 80)]
MOTORS_W = (250, 370, 550, 750, 1100, 1500, 2200, 3000, 4000, 5500, 7500, 11_000)
USUAL_CP = 0.4  # only to start from; the checks use the rotor's own
RATED_YAW_DEG = 30
LOADED_OVER_NOMINAL, POINT_OVER_CUT_IN = 28 / 24, 300 / 180  # as KD 717's generator
HUB_FRICTION_NM = 0.03  # as assumed for the reports' hubs, with 8 magnets of 25 mm
INVERTER_V = 400
# KD 717's and KD 579's bought generators; others are taken to lie on the power law through these two.
TORQUES_NM, DIAMETERS_MM, MASSES_KG, STICKING_NM = (17.3, 449), (265, 625), (11, 140), (0.16, 2)
GEARED_TORQUE_NM = 380  # KD 579's, at its rated power


def generator_choices(concept: Concept, wanted: Requirements) -> Choices:
    match concept.generator:
        case "axial-flux":
            return _axial(wanted)
        case "datasheet":
            return _bought(concept, wanted)
        case "asynchronous":
            return _geared(wanted)
    return _radial(wanted)


def _rpm(wanted: Requirements, values: Values, wind_m_s: float) -> float:
    return aero.rotor_rpm(wanted.diameter_mm / 2000, values["tsr"], wind_m_s)


def _top_wind_m_s(values: Values) -> float:
    """Along the rotor's axis. A side vane has turned it away; blades that pitch do so at about that wind."""
    return float(values["rated"] * cos(radians(RATED_YAW_DEG)))


def _top_torque_nm(wanted: Requirements, values: Values) -> float:
    wind_m_s = _top_wind_m_s(values)
    return float(USUAL_CP / values["tsr"] * aero.unit_torque_nm(wanted.diameter_mm / 2000, wind_m_s))


def _axial(wanted: Requirements) -> Choices:
    """Only the reports' ratios of poles to coils are used, as the voltage is validated on those."""
    phases, given_mm = wanted.get("generator.phases", 3), wanted.get("generator.magnet.size_mm")
    unit = 3 if phases == 2 else 4  # poles, for each 2 or 3 coils
    sizes_mm = [given_mm] if given_mm else wanted.supply.magnet_sizes_mm
    multiples = (2, 4, 6) if phases == 2 else (2, 3, 4, 5, 6)
    machines = [(unit * multiple, size_mm) for multiple in multiples for size_mm in sizes_mm]
    if len(sizes_mm) > 3:  # with a free choice, a ring of many small magnets only makes the sheets heavy
        machines = [
            (poles, size_mm) for poles, size_mm in machines if poles <= 12 and 2 * poles < size_mm <= 4 * poles
        ] or machines

    def strength(machine: tuple[int, float]) -> float:
        """Torque for each rpm, over that of KD 678's generator."""
        return (machine[0] / 8) ** 3 * (machine[1] / 25) ** 5

    machines.sort(key=strength)
    start = first_that(machines, lambda machine: strength(machine) >= 0.7 * (wanted.diameter_mm / 1000) ** 4)
    ladders = {
        "generator": Ladder(tuple(machines), machines.index(start)),
        "matching": Ladder.near(steps(2.5, 5.5, 0.25), 3.75),
        "shaft": Ladder((9.4, 12, 14)),
        "bracket": Ladder((6, 8, 10, 12, 15)),
    }

    def decide(values: Values) -> Decisions:
        (poles, size_mm), rule = values["generator"], "the smallest generator that loads the rotor and stays cool"
        return {
            "generator.poles": (poles, rule),
            "generator.magnet.size_mm": (size_mm, rule),
            "generator.matching_rpm": (max(round_to(_rpm(wanted, values, values["matching"]), 5), 30), FOR_ENERGY),
            "generator.hub.axle_diameter_mm": (values["shaft"], "the thinnest common axle that holds"),
            "generator.sticking_torque_nm": (
                round(HUB_FRICTION_NM * (size_mm * poles / 200) ** 1.5, 3),
                "assumed; it grows with the magnets' pull",
            ),
            "generator.hub.bracket_mm": (values["bracket"], "the thinnest that holds"),
        }

    return Choices(ladders, decide)


def _like_the_reports(sizes: tuple[float, float], torque_nm: float) -> float:
    place = log(torque_nm / TORQUES_NM[0]) / log(TORQUES_NM[1] / TORQUES_NM[0])
    return float(sizes[0] * (sizes[1] / sizes[0]) ** place)


def _bought(concept: Concept, wanted: Requirements) -> Choices:
    on_battery, diameter_m = wanted.load == "battery", wanted.diameter_mm / 1000
    ladders = {"generator": Ladder((0.8, 1, 1.25, 1.6, 2), 1), "shaft": Ladder.near(SHAFTS_MM, 8 + 8 * diameter_m)}
    if on_battery:
        ladders["matching"] = Ladder.near(steps(3, 6.5, 0.25), 4.5)
    if concept.hub in ("plate", "one-piece"):
        ladders["flange"] = Ladder((("M5", 6), ("M6", 6), ("M8", 8), ("M10", 8), ("M12", 8)), int(min(diameter_m, 4)))
    efficiency = DatasheetGenerator.model_fields["efficiency"].default if on_battery else 0.85

    def decide(values: Values) -> Decisions:
        wind_m_s = POINT_OVER_CUT_IN * values["matching"] if on_battery else _top_wind_m_s(values)
        rpm = max(round_to(_rpm(wanted, values, wind_m_s), 5), 30)
        least_w = values["generator"] * efficiency * _top_torque_nm(wanted, values) * aero.rad_s(rpm)
        watts = first_that(RATINGS_W, lambda rating: rating >= least_w)
        volts = round(LOADED_OVER_NOMINAL * wanted.get("load.battery_v", 12), 1) if on_battery else INVERTER_V
        torque_nm = watts / efficiency / aero.rad_s(rpm)
        diameter_mm, shaft_mm = round_to(max(_like_the_reports(DIAMETERS_MM, torque_nm), 120), 5), values["shaft"]
        assumed = {
            "efficiency": efficiency,
            "open_voltage_ratio": 1.5 if on_battery else 1.2,
            "sticking_torque_nm": round(_like_the_reports(STICKING_NM, torque_nm), 3),
            "diameter_mm": diameter_mm,
            "length_mm": 200,
            "mass_kg": round_up(_like_the_reports(MASSES_KG, torque_nm), 0.5),
        }
        if "flange" in values:
            bolt, count = values["flange"]
            circle_mm = round_to(max(0.32 * diameter_mm, 0.9 * count * int(bolt[1:]) + 15), 5)
            assumed |= {"flange.bolt_circle_mm": circle_mm, "flange.diameter_mm": circle_mm + 20}
            least = {
                "flange.bolt": bolt,
                "flange.bolts": count,
                "flange.depth_mm": 3 * int(bolt[1:]),
                "flange.shaft_diameter_mm": shaft_mm,
            }
        else:
            assumed["collar_mm"] = round_up(max(0.32 * diameter_mm, shaft_mm + 50), 10)
            least = {"shaft.diameter_mm": shaft_mm, "shaft.length_mm": round_up(2 * shaft_mm + 10, 10)}
        return {
            "generator.model": (f"To buy: {watts:g} W at {rpm:g} rpm and {volts:g} V DC", TO_BUY),
            "generator.rpm": (rpm, FOR_ENERGY if on_battery else "the rotor's highest working speed"),
            "generator.electric_w": (watts, TO_BUY),
            "generator.volts": (volts, "the load's voltage"),
            **{f"generator.{key}": (value, TO_BUY) for key, value in least.items()},
            **{f"generator.{key}": (value, ASSUMED) for key, value in assumed.items()},
        }

    return Choices(ladders, decide)


def _geared(wanted: Requirements) -> Choices:
    usual = AsynchronousGenerator(kind="asynchronous")
    ladders = {
        "generator": Ladder((0.6, 0.8, 1, 1.25, 1.6), 1),
        "matching": Ladder.near(steps(4.5, 9, 0.5), 7),
        "shaft": Ladder.near(SHAFTS_MM, 8 + 6.5 * wanted.diameter_mm / 1000),
        "brake": Ladder((1.6, 2, 2.5, 3.2)),
        "bearing": Ladder((1, 1.25, 1.6, 2, 2.5, 3.2)),
    }

    def decide(values: Values) -> Decisions:
        rpm, torque_nm, shaft_mm = (
            _rpm(wanted, values, values["matching"]),
            _top_torque_nm(wanted, values),
            values["shaft"],
        )
        motor_rpm = rpm_at(wanted.get("load.frequency_hz", 50), usual.poles)
        ratio = min(max(round_to(motor_rpm / rpm, 0.1), 2), 40)
        least_w = values["generator"] * usual.rated_efficiency * torque_nm * aero.rad_s(rpm)
        watts, share = first_that(MOTORS_W, lambda rating: rating >= least_w), torque_nm / GEARED_TORQUE_NM
        height_mm = round_up(max(usual.height_mm * share ** (1 / 3), 3.5 * shaft_mm, 120), 10)
        least = {
            "model": f"To buy: geared brake motor, {watts:g} W, {ratio:g} to 1",
            "rated_power_w": watts,
            "brake_torque_nm": round_up(values["brake"] * torque_nm / ratio),
            "bearing_load_n": round_up(values["bearing"] * usual.bearing_load_n * share ** (2 / 3), 100),
            "shaft.diameter_mm": shaft_mm,
            "shaft.length_mm": round_up(2.3 * shaft_mm, 10),
        }
        assumed = {
            "height_mm": height_mm,
            "mass_kg": round_up(usual.mass_kg * (height_mm / usual.height_mm) ** 3),
            "sticking_torque_nm": max(round(usual.sticking_torque_nm * share, 1), 0.1),
        }
        return {
            "generator.gear_ratio": (ratio, FOR_ENERGY),
            **{f"generator.{key}": (value, TO_BUY) for key, value in least.items()},
            **{f"generator.{key}": (value, ASSUMED) for key, value in assumed.items()},
        }

    return Choices(ladders, decide)


def _radial(wanted: Requirements) -> Choices:
    """In the frame of KD 622's motor, the only one of which the sizes are known."""
    ladders = {"generator": Ladder((120, 150, 180, 210, 240), 2), "shaft": Ladder((38, 42, 48))}
    if wanted.load == "pump":
        ladders["matching"] = Ladder.near(MOTORS_W[:7], 1100 * (wanted.diameter_mm / 5000) ** 5)

    def decide(values: Values) -> Decisions:
        decisions: Decisions = {
            "generator.stator.length_mm": (values["generator"], "the shortest stator that carries the torque"),
            "generator.shaft.diameter_mm": (values["shaft"], "the thinnest that holds"),
        }
        return decisions | ({"load.motor_w": (values["matching"], FOR_ENERGY)} if "matching" in values else {})

    return Choices(ladders, decide)
