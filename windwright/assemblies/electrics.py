"""What lies between generator and load, and the load itself. None of it is modelled.

A battery's switchgear is rated in `calc`. The other ratings are our estimates, for an electrician to confirm.
"""

from dataclasses import dataclass
from math import ceil, sqrt

from windwright.cad.part import Part
from windwright.cad.purchase import Article
from windwright.calc.axial.electrical import Generator
from windwright.calc.battery_cable import FULL_BATTERY_RATIO, MARGIN
from windwright.calc.drives.asynchronous import GearedGenerator
from windwright.calc.drives.datasheet import DC_PER_AC, BoughtGenerator
from windwright.calc.drives.radial import RadialGenerator
from windwright.calc.drives.switchgear import Switchgear
from windwright.calc.ledger import round_up
from windwright.calc.turbine import Turbine
from windwright.design.loads import BatteryLoad, PumpLoad
from windwright.stock.electrical import CABLES

FIRST_NUMBER = 851
SLACK_M = 3  # on top of the tower's height: through the head, and a loop at the foot that can twist
GROUND_M = 25  # from the tower to a load that is not a battery
GRID_V, GRID_POWER_FACTOR = 400, 0.7
LEAST_MAINS_MM2 = 2.5  # it hangs by its own strength
BRAKING_RATIO = 3  # of the working current


@dataclass(frozen=True)
class Item:
    name: str
    rating: str
    quantity: float = 1
    unit: str = "piece"


@dataclass(frozen=True)
class InverterRatings:
    """On the DC side. The open voltage is `open_v` at runaway, and `working_v` at the highest working speed."""

    power_w: float
    open_v: float
    working_v: float

    @property
    def current_a(self) -> float:
        return 1.25 * self.power_w / self.working_v

    @property
    def rectifier_v(self) -> float:
        return MARGIN * self.open_v

    @property
    def dump_kw(self) -> int:
        return ceil(1.2 * self.power_w / 1000)


def line_v(generator: RadialGenerator, rpm: float) -> float:
    """Between two phases, unloaded."""
    return sqrt(3) * generator.open_v(rpm)


def inverter_ratings(turbine: Turbine) -> InverterRatings:
    generator, top, runaway_rpm = turbine.generator, turbine.matching.top, turbine.matching.runaway_rpm
    if isinstance(generator, BoughtGenerator):
        open_v = generator.sheet.open_v_per_rpm * runaway_rpm
    else:
        assert isinstance(generator, RadialGenerator)
        open_v = DC_PER_AC * line_v(generator, runaway_rpm)
    return InverterRatings(top.electric_w, open_v, open_v * max(top.rpm, 1) / runaway_rpm)


def least_battery_ah(current_a: float) -> float:
    """It is then charged at no more than a tenth of its capacity an hour."""
    return max(round_up(10 * current_a, 10), 30)


def _amps(current_a: float) -> str:
    return f"{max(round_up(current_a, 5), 5):g} A"


def _copper(cores: int, current_a: float) -> str:
    strong = (cable for cable in CABLES if cable.area_mm2 >= LEAST_MAINS_MM2 and cable.fuse_a >= MARGIN * current_a)
    cable = next(strong, None)
    return f"{cores} × {cable.area_mm2:g} mm² copper" if cable else f"{cores} cores for {_amps(MARGIN * current_a)}"


def _down_the_tower(turbine: Turbine, name: str, rating: str) -> Item:
    length_m = round_up(turbine.support.tower.exposure.height_mm / 1000 + SLACK_M)
    bore = f"the yaw pin's Ø{turbine.support.frame.bearing.bore_mm:g} bore"
    return Item(
        name, f"{rating}; flexible, for outdoors. It must pass {bore}, as single cores if need be", length_m, "m"
    )


def _mains_cables(turbine: Turbine, cores: int, current_a: float, volts: float) -> list[Item]:
    rating = f"{_copper(cores, current_a)}, one as earth, for {round_up(volts, 50):g} V"
    return [
        _down_the_tower(turbine, "tower-cable", rating),
        Item("ground-cable", f"{rating}, for burial; the length is assumed: measure your site", GROUND_M, "m"),
        Item("surge-protector", f"For {round_up(volts, 50):g} V; the electrician chooses it"),
    ]


def _at_battery(load: BatteryLoad, area_mm2: float, fuse_a: float, dump_w: float, current_a: float) -> list[Item]:
    full_v = FULL_BATTERY_RATIO * load.battery_v
    return [
        Item("battery-cable", f"2 × {area_mm2:g} mm² copper, as long as load.cable_m", load.cable_m, "m"),
        Item("battery-fuse", f"{fuse_a:g} A, for {round_up(full_v):g} V DC, with its holder"),
        Item("dump-load", f"{dump_w:g} W at {full_v:.1f} V"),
        Item(
            "dump-controller", f"Switches {_amps(dump_w / full_v)} on at {full_v:.1f} V; never disconnects the turbine"
        ),
        Item("battery", f"Lead-acid, {load.battery_v:g} V, {least_battery_ah(current_a):g} Ah or more"),
    ]


def _rectified_on_top(turbine: Turbine, generator: Generator, load: BatteryLoad) -> list[Item]:
    power_w, area_mm2 = turbine.matching.top.electric_w, generator.leads.cable.area_mm2
    dump_w, current_a = max(round_up(power_w, 50), 50), power_w / generator.model.charging_v
    return [
        _down_the_tower(turbine, "tower-cable", f"2 × {area_mm2:g} mm² copper"),
        Item(
            "brake-switch",
            f"Changeover, break before make, with no open position; {_amps(BRAKING_RATIO * current_a)} DC",
        ),
        *_at_battery(load, area_mm2, generator.leads.cable.fuse_a, dump_w, current_a),
    ]


def _rectified_below(turbine: Turbine, gear: Switchgear) -> list[Item]:
    return [
        _down_the_tower(turbine, "tower-cable", f"3 × {gear.cable.area_mm2:g} mm² copper"),
        Item("brake-switch", f"Joins three phases, {gear.switch_a:g} A"),
        Item("rectifier", f"3-phase bridge, {gear.rectifier_a:g} A, {gear.rectifier_v:g} V, on a heat sink"),
        *_at_battery(gear.load, gear.cable.area_mm2, gear.cable.fuse_a, gear.dump_w, gear.current_a),
    ]


def _inverter(turbine: Turbine) -> list[Item]:
    rated = inverter_ratings(turbine)
    power, bridge = (
        f"{rated.power_w / 1000:.1f} kW",
        f"{_amps(MARGIN * rated.current_a)}, over {rated.rectifier_v:.0f} V",
    )
    return [
        *_mains_cables(turbine, 4, rated.current_a, rated.open_v / DC_PER_AC),
        Item("brake-switch", f"Joins three phases, {_amps(BRAKING_RATIO * rated.current_a)}, estimated"),
        Item("rectifier", f"3-phase bridge, {bridge}, estimated; on a heat sink"),
        Item("dump-load", f"{rated.dump_kw} kW at {rated.working_v:.0f} V, estimated"),
        Item("dump-controller", f"Switches it on just above the working voltage; stands {rated.open_v:.0f} V"),
        Item("inverter", f"For wind, with a programmable curve: {power}, up to {rated.open_v:.0f} V in"),
        Item("grid-isolator", f"With fuses, for {power}, as the grid's operator requires"),
    ]


def _grid(turbine: Turbine, generator: GearedGenerator) -> list[Item]:
    power_w = max(generator.spec.rated_power_w, turbine.matching.top.electric_w)
    current_a = power_w / (sqrt(3) * GRID_V * GRID_POWER_FACTOR)
    rating = f"{power_w / 1000:.1f} kW: about {current_a:.0f} A, if the grid has {GRID_V} V"
    return [
        *_mains_cables(turbine, 4, current_a, GRID_V),
        _down_the_tower(turbine, "control-cable", "To the brake's coil and the speed sensor, as their makers require"),
        Item("speed-sensor", f"With a relay that closes at {generator.synchronous_rpm:.1f} rpm of the rotor"),
        Item("overspeed-switch", f"Opens at {1.1 * turbine.matching.top.rpm:.0f} rpm of the rotor"),
        Item("soft-starter", f"For {rating}"),
        Item("contactor", f"3-pole, with a contact for the brake's coil; for {rating}"),
        Item("motor-protection-switch", "Set to the current on the motor's plate"),
        Item(
            "grid-relay",
            f"Watches voltage and {generator.load.frequency_hz:g} Hz; a second contact opens on reverse power",
        ),
        Item("stop-button", "Latching, with the safety chain's relay"),
        Item("grid-isolator", "With fuses, as the grid's operator requires"),
    ]


def _pump(turbine: Turbine, generator: RadialGenerator, pump: PumpLoad) -> list[Item]:
    volts = line_v(generator, turbine.matching.runaway_rpm)
    current_a = pump.motor_w / pump.motor_efficiency / (3 * pump.phase_v * generator.power_factor)
    stands = f"stands {round_up(volts, 50):g} V"
    return [
        *_mains_cables(turbine, 5, current_a, volts),
        Item("brake-switch", f"Joins three phases and the star point, {_amps(BRAKING_RATIO * current_a)}, estimated"),
        Item("motor-protection-switch", f"Set to the current on the pump's plate, about {current_a:.1f} A"),
        Item("contactor", f"3-pole, for {pump.motor_w:g} W; {stands}"),
        Item(
            "frequency-relay",
            f"On at {pump.frequency_hz:g} Hz, off below {pump.off_hz:g} and above {pump.max_hz:g}; {stands}",
        ),
        Item("pump", f"Centrifugal, with a 3-phase motor of {pump.motor_w:g} W, {pump.phase_v:g} V a phase"),
    ]


def _circuit(turbine: Turbine) -> list[Item]:
    generator, load = turbine.generator, turbine.design.spec.load
    if turbine.switchgear:
        return _rectified_below(turbine, turbine.switchgear)
    if isinstance(generator, Generator):
        assert isinstance(load, BatteryLoad)
        return _rectified_on_top(turbine, generator, load)
    if isinstance(generator, GearedGenerator):
        return _grid(turbine, generator)
    if isinstance(generator, RadialGenerator) and isinstance(load, PumpLoad):
        return _pump(turbine, generator, load)
    return _inverter(turbine)


def electrics(turbine: Turbine) -> tuple[tuple[Part, float], ...]:
    """As supplies of the generator's assembly."""
    items = (
        *_circuit(turbine),
        Item("strain-relief", "Grips the tower cable above the yaw pin"),
        Item("terminal-box", "Weatherproof, at the tower's foot, with glands, terminals and lugs for the cables"),
        Item("earth-electrode", "With its clamp, and a lead to the tower, to local rules"),
    )
    return tuple(
        (
            Part(
                str(number),
                item.name,
                "bought" if item.unit == "piece" else "consumable",
                item.rating,
                unit=item.unit,
                bought_as=Article("electrical"),
            ),
            item.quantity,
        )
        for number, item in enumerate(items, FIRST_NUMBER)
    )
