"""From a bought or rebuilt generator to its load: the wiring diagram, the step, and the hazards."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from windwright.assemblies.advice import BATTERY
from windwright.assemblies.electrics import inverter_ratings, line_v
from windwright.cad.assembly import Assembly
from windwright.cad.product import Diagram, Figures, Step
from windwright.cad.sketch import Fill, Label, Sketch, arc, box
from windwright.cad.views import Y
from windwright.calc.drives.asynchronous import GearedGenerator
from windwright.calc.drives.radial import RadialGenerator
from windwright.calc.drives.switchgear import Switchgear
from windwright.calc.turbine import Turbine
from windwright.design.loads import PumpLoad

BOX_MM, PITCH_MM, WIRE_MM = 25, 47, 5
PHASES, POLES = ("U", "V", "W"), ("+", "−")
MAINS = (
    "Electricity. The voltage on the generator's leads can kill, whenever the rotor turns. An electrician must do the "
    "wiring, earth the generator and the tower, and add protection against faults and lightning."
)


@dataclass(frozen=True)
class Link:
    """The conductors from one box to the next. `branch` is a box that is connected across them."""

    wires: tuple[str, ...]
    branch: tuple[str, ...] = ()


@dataclass(frozen=True)
class Circuit:
    boxes: tuple[tuple[str, ...], ...]
    links: tuple[Link, ...]
    instructions: tuple[str, ...]
    figures: Figures
    hazards: tuple[str, ...]


def _box(sketch: Sketch, x: float, y: float, lines: Sequence[str], width: float = BOX_MM) -> None:
    sketch.line(*box(x - width / 2, y - 11, x + width / 2, y + 11), pen="thick")
    for row, line in enumerate(lines):
        sketch.add(Label((x, y + 4.4 * ((len(lines) - 1) / 2 - row)), line, 2.9, bold=not row))


def _diagram(circuit: Circuit) -> Diagram:
    sketch = Sketch()
    for index, lines in enumerate(circuit.boxes):
        _box(sketch, PITCH_MM * index, 0, lines)
    for index, link in enumerate(circuit.links):
        start, middle = PITCH_MM * index + BOX_MM / 2, PITCH_MM * (index + 0.5)
        for row, name in enumerate(link.wires):
            offset = WIRE_MM * ((len(link.wires) - 1) / 2 - row)
            sketch.line((start, offset), (start + PITCH_MM - BOX_MM, offset), pen="thick")
            sketch.add(Label((start + 2.5, offset + 2), name, 2.6))
            if link.branch:
                sketch.line((middle - offset + 1, offset), (middle - offset + 1, -19), pen="thick")
                sketch.add(Fill(arc((middle - offset + 1, offset), 0.8)))
        if link.branch:
            _box(sketch, middle, -30, link.branch, 38)
    return Diagram(
        "Wiring diagram. Lines join only at a dot. The bill of materials lists each item with its rating.", sketch
    )


def _battery(gear: Switchgear) -> Circuit:
    cable, open_v = gear.cable, gear.generator.sheet.open_v_per_rpm * gear.runaway_rpm
    return Circuit(
        (
            ("Generator", "star"),
            ("Rectifier", "3-phase", f"{gear.rectifier_a:g} A, {gear.rectifier_v:g} V"),
            ("Fuse", f"{cable.fuse_a:g} A, in +", "at the battery"),
            ("Battery", f"{gear.load.battery_v:g} V"),
        ),
        (
            Link(PHASES, ("Brake switch", "joins U, V and W", f"{gear.switch_a:g} A")),
            Link(POLES, ("Dump load", f"{gear.dump_w:g} W", f"on at {gear.full_v:.1f} V")),
            Link(POLES),
        ),
        (
            "Lead the three phases down the tower, loose enough to twist, to the brake switch and the rectifier. "
            "Keep them short: their resistance weakens the brake.",
            "The switch must be on the generator's side of the rectifier, where it cannot short the battery. Close "
            "it while you work.",
            "Connect the dump load with its voltage controller, and then the battery through its fuse. No controller "
            "may ever disconnect the turbine.",
            "Try the brake first in light wind. It only slows the rotor to a crawl, so tie the rotor before anyone "
            "goes near.",
        ),
        (
            ("Highest charging current", f"{gear.current_a:.1f} A"),
            (f"Cable, for up to {gear.load.cable_m:g} m", f"{cable.area_mm2:g} mm² copper"),
            (
                "Charging starts at",
                f"{gear.generator.curve.cut_in_rpm:.0f} rpm, {'measured' if gear.generator.measured else 'estimated'}",
            ),
        ),
        (
            f"No load. Without the battery the rotor speeds up to {gear.runaway_rpm:.0f} rpm, and the leads carry "
            f"{open_v:.0f} V, which can give a dangerous shock.",
            BATTERY,
        ),
    )


def _inverter(turbine: Turbine) -> Circuit:
    top, rated = turbine.matching.top, inverter_ratings(turbine)
    open_v, working_v = rated.open_v, rated.working_v
    return Circuit(
        (
            ("Generator", "star"),
            ("Rectifier", "3-phase", f"over {rated.rectifier_v:.0f} V"),
            ("Inverter", f"{top.electric_w / 1000:.1f} kW", f"{open_v:.0f} V in"),
            ("Grid", "isolator", "and fuses"),
        ),
        (
            Link(PHASES, ("Brake switch", "joins U, V and W")),
            Link(POLES, ("Dump load", f"{rated.dump_kw} kW, for when", "the grid fails")),
            Link(("L", "N")),
        ),
        (
            "Choose an inverter for wind turbines that the grid's operator allows. It must stand the highest open "
            "voltage.",
            "The dump load is not optional: when the grid fails, nothing else loads the rotor. Its controller must "
            "switch it in just above the highest working voltage.",
            "Program it with the working points in calculations.pdf: they follow the optimum cubic line.",
            "Close the brake switch only in light wind, until trials show what it can stop.",
        ),
        (
            ("Highest DC voltage, unloaded", f"{open_v:.0f} V, estimated"),
            ("Open voltage at the highest working speed", f"{working_v:.0f} V; on load it is lower"),
            (
                "Highest DC current",
                f"about {rated.current_a:.0f} A; rate the switch for three times that",
            ),
            ("Highest working point", f"{top.electric_w:.0f} W at {top.rpm:.0f} rpm"),
        ),
        (MAINS,),
    )


def _grid(generator: GearedGenerator) -> Circuit:
    return Circuit(
        (
            ("Generator", f"{generator.spec.rated_power_w / 1000:g} kW"),
            ("Soft starter", "closed by a", "speed sensor"),
            ("Contactor", "opened by the", "safety chain"),
            ("Grid", f"{generator.load.frequency_hz:g} Hz"),
        ),
        (
            Link(PHASES),
            Link(PHASES, ("Brake's coil", "lifts the brake while", "the contactor is closed")),
            Link(PHASES),
        ),
        (
            "Before the rotor goes on, check that the grid would drive the motor the way the rotor turns; if not, "
            "exchange two phases.",
            "Connect the generator only once the rotor has reached synchronous speed, and disconnect it when power "
            "flows back from the grid.",
            "Wire one latching safety chain of stop button, motor protection, grid relay, and an overspeed switch at "
            "10 % over the highest working speed. It opens the contactor, which cuts off the motor and applies the "
            "brake together. Try each.",
        ),
        (
            ("Synchronous speed of the rotor", f"{generator.synchronous_rpm:.1f} rpm"),
            ("Brake torque at the rotor", f"{generator.brake_nm:.0f} Nm"),
        ),
        (
            MAINS,
            "Grid failure. The generator then holds nothing back, and only the spring brake stops the rotor. Never "
            "leave that brake lifted by hand.",
        ),
    )


def _pump(generator: RadialGenerator, pump: PumpLoad) -> Circuit:
    return Circuit(
        (
            ("Generator", "star"),
            ("Motor switch", "for the", "pump's current"),
            ("Contactor",),
            ("Pump", f"{pump.motor_w:g} W, star", f"{pump.phase_v:g} V a phase"),
        ),
        (
            Link(PHASES, ("Brake switch", "joins U, V, W and", "the star point")),
            Link(PHASES, ("Frequency relay", "works the contactor")),
            Link(PHASES),
        ),
        (
            "Set the relay to the frequencies below. The pump must be disconnected at rest, or the rotor cannot start.",
            "Relay, contactor and cable must stand the voltage of the unloaded generator in a storm.",
            "If the pump runs backwards, exchange two phases.",
            "The brake switch's torque is not known. Close it only in a calm, to keep the rotor from starting, and "
            "then tie the rotor.",
        ),
        (
            ("Connect at", f"{pump.frequency_hz:g} Hz, {generator.rpm:.0f} rpm"),
            ("Disconnect below", f"{pump.off_hz:g} Hz"),
            ("Disconnect above", f"{pump.max_hz:g} Hz"),
        ),
        (MAINS,),
    )


def connect(turbine: Turbine, assembly: Assembly) -> tuple[Step, tuple[str, ...]]:
    """The step, and the hazards for the chapter on safety."""
    generator, runaway_rpm = turbine.generator, turbine.matching.runaway_rpm
    if turbine.switchgear:
        circuit = _battery(turbine.switchgear)
    elif isinstance(generator, GearedGenerator):
        circuit = _grid(generator)
    elif isinstance(generator, RadialGenerator) and isinstance(generator.load, PumpLoad):
        circuit = _pump(generator, generator.load)
        highest = ("Highest voltage between two phases", f"{line_v(generator, runaway_rpm):.0f} V, estimated")
        circuit = replace(circuit, figures=(*circuit.figures, highest))
    else:
        circuit = _inverter(turbine)
    step = Step(
        "Connect the load",
        circuit.instructions,
        added=(assembly,),
        eye=(-0.85, 0.35, 0.3),
        up=Y,
        tools=("multimeter", "insulation tester"),
        figures=circuit.figures,
        diagrams=(_diagram(circuit),),
    )
    return step, circuit.hazards
