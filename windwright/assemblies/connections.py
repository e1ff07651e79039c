"""From the generator, down the tower, to each kind of load: the step with its diagrams, and the hazards."""

from dataclasses import dataclass

from windwright.assemblies.advice import BATTERY
from windwright.assemblies.circuit_diagram import Box, Link, circuit_diagram, safety_chain
from windwright.assemblies.electrics import inverter_ratings, line_v
from windwright.cad.assembly import Assembly
from windwright.cad.product import Figures, Step
from windwright.calc.axial.electrical import Generator
from windwright.calc.battery_cable import FULL_BATTERY_RATIO
from windwright.calc.drives.asynchronous import GearedGenerator
from windwright.calc.drives.radial import RadialGenerator
from windwright.calc.drives.switchgear import Switchgear
from windwright.calc.turbine import Turbine
from windwright.design.loads import PumpLoad

PHASES, POLES, EARTH = ("U", "V", "W"), ("+", "−"), ("PE",)
GENERATOR = Box(("200 Generator",), "On the head; connected in star")
TERMINALS = Box(("terminal-box",))
EARTHED = Box(("terminal-box", "surge-protector"))
ELECTRODE, BRAKE = (Box(("earth-electrode",)), EARTH), Box(("brake-switch",))
DUMP = (Box(("dump-controller", "dump-load")), POLES)
TO_BATTERY = (
    Link(POLES, "battery-cable", (DUMP,)),
    Box(("battery-fuse",), "In + only, at the battery"),
    Link(POLES),
    Box(("battery",)),
)
DOWN_THE_TOWER = (
    "Connect the tower cable to the generator, in a box or under sleeves that keep the rain out. Lead it in a loop "
    "to the strain relief on the yaw pin, which must carry its weight, and tie it clear of all that turns.",
    "At the foot, leave a loop that can twist and that lets the tower be raised. Take it into the terminal box from "
    "below. Bond the tower to the earth electrode.",
)
AT_THE_BATTERY = (
    "Connect the dump load through its controller, on the turbine's side of the fuse, and mount it where its heat "
    "can set nothing alight. No controller may ever disconnect the turbine. Check the polarity, and fit the fuse last."
)
INSULATION = ("Insulation of the cables to the tower, at 500 V, with both ends loose", "1 MΩ or more")
BONDING = ("From the generator's housing to the earth electrode's clamp", "1 Ω at most")
Hazard = tuple[str, str]
MAINS = (
    "Electricity",
    "The voltage on the generator's leads can kill, whenever the rotor turns. An electrician must do the wiring, "
    "earth the generator and the tower, and add protection against faults and lightning.",
)
GRID = (
    "Grid",
    "Connect nothing to it without its operator's consent. The turbine must cut itself off when the grid fails, or "
    "it can kill those who mend the line. Lock the isolator open before you work.",
)


@dataclass(frozen=True)
class Circuit:
    """`guards` names the parts of its safety chain."""

    chain: tuple[Box | Link, ...]
    instructions: tuple[str, ...]
    figures: Figures
    readings: Figures
    hazards: tuple[Hazard, ...] = ()
    guards: tuple[str, ...] = ()


def _dumping(battery_v: float) -> tuple[str, str]:
    full_v = FULL_BATTERY_RATIO * battery_v
    return "The dump load switches on, on a bench supply, at", f"{full_v:.1f} ±{0.015 * full_v:.1f} V"


def _rectified_on_top(turbine: Turbine, generator: Generator) -> Circuit:
    return Circuit(
        (
            Box(("200 Generator",), "On the head, with its own rectifier"),
            Link(POLES, "tower-cable"),
            TERMINALS,
            Link(POLES),
            Box(("brake-switch",), "Takes the turbine's + to the battery, or to the turbine's −"),
            *TO_BATTERY,
        ),
        (
            "Mount the brake switch at the tower's foot, with the turbine's + on its common contact. Before the "
            "battery is connected, prove with a meter that no position joins the battery's two leads.",
            AT_THE_BATTERY,
            "Turn the switch to its brake side, and leave it so until the turbine stands.",
        ),
        (("Highest charging current", f"{turbine.matching.top.electric_w / generator.model.charging_v:.1f} A"),),
        (INSULATION, _dumping(generator.battery.nominal_v)),
    )


def _battery(gear: Switchgear) -> Circuit:
    open_v = gear.generator.sheet.open_v_per_rpm * gear.runaway_rpm
    no_load = (
        f"Without the battery the rotor speeds up to {gear.runaway_rpm:.0f} rpm, and the leads carry {open_v:.0f} V, "
        "which can give a dangerous shock."
    )
    return Circuit(
        (
            GENERATOR,
            Link(PHASES, "tower-cable"),
            TERMINALS,
            Link(PHASES, "", ((BRAKE, PHASES),)),
            Box(("rectifier",)),
            *TO_BATTERY,
        ),
        (
            "Mount the brake switch and the rectifier at the tower's foot: the resistance of long leads weakens the "
            "brake. The switch must be on the generator's side of the rectifier, where it cannot short the battery.",
            AT_THE_BATTERY,
            "Close the brake switch, and leave it so until the turbine stands. It only slows the rotor to a crawl, "
            "so tie the rotor as well.",
        ),
        (
            ("Highest charging current", f"{gear.current_a:.1f} A"),
            (
                "Charging starts at",
                f"{gear.generator.curve.cut_in_rpm:.0f} rpm, {'measured' if gear.generator.measured else 'estimated'}",
            ),
        ),
        (INSULATION, _dumping(gear.load.battery_v)),
        (("No load", no_load), ("Battery", BATTERY)),
    )


def _inverter(turbine: Turbine) -> Circuit:
    top, rated = turbine.matching.top, inverter_ratings(turbine)
    return Circuit(
        (
            GENERATOR,
            Link((*PHASES, *EARTH), "tower-cable", (ELECTRODE,)),
            EARTHED,
            Link((*PHASES, *EARTH), "ground-cable", ((BRAKE, PHASES),)),
            Box(("rectifier",)),
            Link((*POLES, *EARTH), "", (DUMP,)),
            Box(("inverter",)),
            Link(("L", "N", *EARTH)),
            Box(("grid-isolator",), "To the grid, on one phase or three as the inverter's maker says"),
        ),
        (
            "Choose an inverter for wind turbines that the grid's operator allows. It must stand the highest open "
            "voltage. Program it with the table of speed and power in the chapter on power.",
            "The dump load is not optional: when the grid fails, nothing else loads the rotor. Its controller must "
            "switch it in just above the highest working voltage.",
            "Mount the brake switch at the tower's foot. Close it, and leave it so until the turbine stands. After "
            "that, close it only in light wind, until trials show what it can stop.",
        ),
        (
            ("Highest DC voltage, unloaded", f"{rated.open_v:.0f} V, estimated"),
            ("Open voltage at the highest working speed", f"{rated.working_v:.0f} V; on load it is lower"),
            ("Highest DC current", f"about {rated.current_a:.0f} A"),
            ("Highest working point", f"{top.electric_w:.0f} W at {top.rpm:.0f} rpm"),
        ),
        (INSULATION, BONDING),
        (MAINS, GRID),
    )


def _grid(turbine: Turbine, generator: GearedGenerator) -> Circuit:
    wires, coil = (*PHASES, *EARTH), Box(("Brake's coil", "control-cable"), "It lifts the brake while it has current")
    failure = (
        "The generator then holds nothing back, and only the spring brake stops the rotor. Never leave that brake "
        "lifted by hand."
    )
    return Circuit(
        (
            Box(("200 Generator",), "On the head; in star or delta, as its plate says"),
            Link(wires, "tower-cable", (ELECTRODE,)),
            EARTHED,
            Link(wires, "ground-cable"),
            Box(("soft-starter", "speed-sensor")),
            Link(wires, "", ((coil, PHASES[1:]),)),
            Box(("contactor",)),
            Link(wires, "", ((Box(("grid-relay",)), PHASES),)),
            Box(("motor-protection-switch", "grid-isolator")),
        ),
        (
            "Before the rotor goes on, check that the grid would drive the shaft the way the rotor turns; if not, "
            "exchange two phases. Feed the brake's coil at the voltage on its plate.",
            "The speed sensor must start the soft starter only once the rotor has reached synchronous speed. The "
            "generator must be disconnected again when it draws power from the grid. That happens in every lull, so it "
            "only drops the soft starter, and is no part of the safety chain.",
            "Wire the safety chain. It opens the contactor, which cuts off the motor and applies the brake together, "
            "and it must stay open until it is reset by hand.",
        ),
        (("Synchronous speed of the rotor", f"{generator.synchronous_rpm:.1f} rpm"),),
        (
            INSULATION,
            BONDING,
            ("The overspeed switch opens at", f"{1.1 * turbine.matching.top.rpm:.0f} rpm of the rotor, ±2 %"),
            ("Each contact of the safety chain, opened in turn", "applies the brake, which stays on"),
        ),
        (MAINS, GRID, ("Grid failure", failure)),
        ("stop-button", "motor-protection-switch", "grid-relay", "overspeed-switch"),
    )


def _pump(turbine: Turbine, generator: RadialGenerator, pump: PumpLoad) -> Circuit:
    five, four = (*PHASES, "N", *EARTH), (*PHASES, *EARTH)
    return Circuit(
        (
            Box(("200 Generator",), "On the head; N is its star point"),
            Link(five, "tower-cable", (ELECTRODE,)),
            EARTHED,
            Link(five, "ground-cable", ((BRAKE, five[:4]),)),
            Box(("motor-protection-switch",)),
            Link(four, "", ((Box(("frequency-relay",), "It works the contactor"), PHASES),)),
            Box(("contactor",)),
            Link(four),
            Box(("pump",), "Connected in star"),
        ),
        (
            "Set the relay to the frequencies below. The pump must be disconnected at rest, or the rotor cannot start. "
            "If it runs backwards, exchange two phases.",
            "Relay, contactor and cable must stand the voltage of the unloaded generator in a storm. Protect the "
            "pump against running dry.",
            "Mount the brake switch at the tower's foot. Its torque is not known. Close it only in a calm, to keep "
            "the rotor from starting, and then tie the rotor.",
        ),
        (
            (
                "Highest voltage between two phases",
                f"{line_v(generator, turbine.matching.runaway_rpm):.0f} V, estimated",
            ),
        ),
        (
            INSULATION,
            BONDING,
            ("The relay connects at", f"{pump.frequency_hz:g} ±1 Hz, which is {generator.rpm:.0f} rpm"),
            ("It disconnects below", f"{pump.off_hz:g} ±1 Hz"),
            ("It disconnects above", f"{pump.max_hz:g} ±1 Hz"),
        ),
        (MAINS,),
    )


def _circuit(turbine: Turbine) -> Circuit:
    generator = turbine.generator
    if turbine.switchgear:
        return _battery(turbine.switchgear)
    if isinstance(generator, Generator):
        return _rectified_on_top(turbine, generator)
    if isinstance(generator, GearedGenerator):
        return _grid(turbine, generator)
    if isinstance(generator, RadialGenerator) and isinstance(generator.load, PumpLoad):
        return _pump(turbine, generator, generator.load)
    return _inverter(turbine)


def connect(turbine: Turbine, assembly: Assembly) -> tuple[Step, tuple[Hazard, ...]]:
    """The step, and the hazards for the chapter on safety. The generator's `assembly` has the electrical supplies."""
    circuit = _circuit(turbine)
    parts = {part.name: part for part, _ in assembly.supplies if getattr(part.bought_as, "group", "") == "electrical"}
    guards = [safety_chain([parts[name] for name in circuit.guards], parts["contactor"])] if circuit.guards else []
    step = Step(
        "Connect the load",
        (*DOWN_THE_TOWER, *circuit.instructions),
        added=(),
        supplies=tuple(parts.values()),
        tools=("multimeter", "insulation tester", "crimping pliers", *["bench supply"] * ("battery" in parts)),
        figures=circuit.figures,
        readings=circuit.readings,
        diagrams=(circuit_diagram(circuit.chain, parts), *guards),
    )
    return step, circuit.hazards
