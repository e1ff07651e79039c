"""Jigs for winding coils. Each turns on a threaded rod through a post in a vice."""

from dataclasses import replace

from windwright.assemblies.jigs.shared import nut, part_named, parts_named, printable, prop, screw_and_nut, screw_text
from windwright.cad.assembly import Assembly, Placed, shift, turn
from windwright.cad.jig import Bought, Jig, Printable, Scene
from windwright.cad.profile import Outline, Profile, Vertex
from windwright.cad.solids import rod
from windwright.cad.views import Y, mm
from windwright.calc.axial.cooling import Cooling
from windwright.calc.axial.electrical import Generator
from windwright.calc.drives.radial import RadialGenerator
from windwright.calc.ledger import round_up
from windwright.calc.worksheets.heat import HOT_DAY_C
from windwright.parts import colours
from windwright.parts.fasteners import plain_nut_mm
from windwright.parts.jigs.winder import (
    ARM_MM,
    HANDLE,
    POST_MM,
    Former,
    cheek,
    cheek_mm,
    crank,
    crank_mm,
    former_cheek,
    former_pin,
    post,
)
from windwright.stock.fasteners import Thread

HANDLE_MM = 35
EYE = (-0.85, 0.3, 0.5)
MAKING = (
    "Lock two nuts on the rod. Put it through the post, with a washer on each side, and lock two more nuts behind "
    "it, so that it turns freely with no end play. Stand the post in a vice.",
    "Put the countersunk screw through the handle's hole, and tighten a nut on it. Slip the tube on as a handle, and "
    "keep it there with the lock nut.",
)


def _post_z(thread: Thread, back_mm: float) -> float:
    """Of its far face, behind the cheek that ends at `back_mm`."""
    return back_mm - 2 * plain_nut_mm(thread) - thread.washer_mm - POST_MM


def _spindle(thread: Thread, back_mm: float, front_mm: float, handle_x: float) -> tuple[Placed, ...]:
    """For cheeks whose outer faces are at these heights."""
    behind_mm, nut_mm = _post_z(thread, back_mm) - thread.washer_mm, plain_nut_mm(thread)
    nuts = (nut(thread, front_mm), nut(thread, back_mm, -2), nut(thread, behind_mm, -2))
    spindle = prop("spindle", rod(thread.diameter_mm, behind_mm - 2 * nut_mm - 3, front_mm + nut_mm + 3), *nuts)
    handle = prop("handle", rod(12, front_mm, front_mm + HANDLE_MM, (handle_x, 0)), colour=colours.DARK)
    return Placed(spindle), Placed(handle)


def _bought(thread: Thread, stack_mm: float) -> tuple[Bought, ...]:
    length_mm = round_up(stack_mm + POST_MM + 5 * plain_nut_mm(thread) + 2 * thread.washer_mm + 6, 10)
    return (
        Bought(1, f"Threaded rod {thread.name} × {length_mm:g}, class 8.8, with five nuts and two washers"),
        Bought(1, f"Countersunk screw {HANDLE.name} × 50, with a nut and a lock nut"),
        Bought(1, "Tube of 6 mm bore, 30 long, for the handle"),
    )


def _core_advice(generator: Generator, rpm: float) -> str:
    model, core = generator.model, generator.machine.core
    rises = Cooling(generator.machine).rises(rpm, model.copper_w(rpm), model.iron_w(rpm) + model.diode_w(rpm))
    shape = (
        "Epoxy must hold on it, as nothing else keeps the coil on."
        if core.flangeless
        else f"Its flanges are only {mm(core.back_flange_mm)} and {mm(core.front_flange_mm)} mm thick: support the "
        "upper one while it prints, and smooth their inner faces."
    )
    return (
        f"The kit's checks are for a core turned from {core.material.title}, and no printed core has been tried. A "
        f"printed one must stay stiff at {HOT_DAY_C + float(rises.hottest_k):.0f} °C, the estimate for the wire next "
        f"to it in a long gale on a hot day, and bear {core.material.yield_mpa:g} MPa under its screw's head without "
        "creeping. Take a plastic whose data sheet gives a heat deflection temperature at least 20 °C above that, "
        "with no carbon or metal in it, and never PLA. Print it solid, chamber up, and face it to a width of "
        f"{mm(core.width_mm)} ±0.05 mm, which sets the air gap. {shape}"
    )


def coil_winder(generator: Generator, rpm: float, whole: Assembly) -> Jig:
    """`rpm` is the highest working speed, at which the cores are hottest."""
    core, thickness_mm = generator.machine.core, cheek_mm(generator.machine.core)
    back, front = cheek("721", core), crank("722", core)
    bearing = post("723", core.thread, crank_mm(core) + ARM_MM / 2)
    bobbin, coils = part_named(whole, "coil-core"), parts_named(whole, "coil", "coil-reversed")

    def scenes() -> tuple[Scene, ...]:
        pieces = (
            Placed(back, shift(z=-thickness_mm)),
            Placed(front, shift(z=core.width_mm)),
            Placed(bearing, shift(z=_post_z(core.thread, -thickness_mm))),
        )
        props = _spindle(core.thread, -thickness_mm, core.width_mm + thickness_mm, crank_mm(core))
        return (
            Scene(
                "A coil in the winder", pieces, (Placed(bobbin), Placed(coils[0])), props, EYE, Y, 1.1 * crank_mm(core)
            ),
        )

    # The wire goes round the core against the way that the core turns.
    senses = " and ".join(
        f"{'clockwise' if coil.name == 'coil' else 'anticlockwise'} for {coil.number}" for coil in coils
    )
    if core.flangeless:
        before = "Cover both cheeks' inner faces with packing tape, without a wrinkle, and wax the tape and the rod. "
        after = (
            "Brush epoxy on the core and on each layer, and wipe the cheeks' rims. Turn it now and then until the "
            "epoxy gels. When it has set, take the front nut off, twist the crank free, and then the coil."
        )
    else:
        before = ""
        after = "Tie the last turn down with thread. Then take the front nut and the crank off, and slide the coil off."
    return Jig(
        "720",
        "coil-winder",
        "It turns a core, and "
        + ("shapes the coil's sides." if core.flangeless else "keeps its flanges from spreading."),
        {back: 1, front: 1, bearing: 1},
        (bobbin, *coils),
        (
            f"{before}Put the plain cheek on the rod, then a core with its chamber towards you, then the crank. "
            "Tighten the front nut until the core cannot slip.",
            "Lead the wire's start up the back of the winding space, and tape it, coiled up, to the plain cheek's "
            "outer face. Let the spool turn on a bar, and brake the wire with a cloth.",
            f"Seen from the crank, turn it {senses}. Count {generator.coil.turns} turns.",
            after,
        ),
        scenes,
        bought=_bought(core.thread, core.width_mm + 2 * thickness_mm),
        making=MAKING,
        printable=(Printable(bobbin, _core_advice(generator, rpm)),),
        source="KD 574 §4 clamps the cores between metal rings on a mandrel, which it does not draw."
        if not core.flangeless
        else "KD 678 §8 bonds a flangeless coil on a mandrel, which it does not draw.",
    )


def _stadium(length_mm: float, width_mm: float) -> Outline:
    x, y = (length_mm - width_mm) / 2, width_mm / 2
    return Vertex(-x, -y), Vertex(x, -y, 1), Vertex(x, y), Vertex(-x, y, 1)


def coil_former(generator: RadialGenerator, whole: Assembly) -> Jig:
    former, coil = Former(generator.machine), part_named(whole, "coil")
    thread, back_mm, front_mm = former.thread, -former.cheek_mm, former.width_mm + former.cheek_mm
    side, pin, bearing = former_cheek("721", former), former_pin("722", former), post("723", thread, former.sweep_mm)

    def scenes() -> tuple[Scene, ...]:
        pieces = (
            *(Placed(side, shift(z=z)) for z in (back_mm, former.width_mm)),
            *(Placed(pin, shift(*centre)) for centre in former.pins),
            Placed(bearing, shift(z=_post_z(thread, back_mm))),
        )
        inner, outer = (_stadium(former.length_mm + more, former.pin_mm + more) for more in (0, 2 * former.build_mm))
        hank = replace(coil, solid=Profile(outer, (inner,)).extruded(former.width_mm))
        screw = screw_and_nut(thread, -front_mm, -back_mm)
        props = (
            *_spindle(thread, back_mm, front_mm, former.handle_mm),
            *(Placed(screw, shift(*centre) * turn(Y, 180)) for centre in former.pins[::2]),
        )
        return (Scene("A coil on the former", pieces, (Placed(hank),), props, (0.45, 0.8, 0.45), Y),)

    return Jig(
        "720",
        "coil-former",
        "It gives each coil its size, and falls apart inside it.",
        {side: 2, pin: 3, bearing: 1},
        (coil,),
        (
            "Put a cheek, a pin and the cheek with the handle on the rod. Screw the other two pins between the "
            "cheeks, with the slots in line and the heads towards the post, and tighten the front nut.",
            f"Tape the wire's start to a cheek's outer face, and mark it. Wind {generator.turns} turns loosely, "
            "without crossing them, and turn the same way for every coil.",
            "Tie each side of the coil twice, through the slots. Take out the two screws and the front nut, and lift "
            "the cheek off: the pins drop out, and the coil is free.",
            "Cut the ties of one side only when you feed that side into its slot.",
        ),
        scenes,
        bought=(*_bought(thread, front_mm - back_mm), Bought(2, screw_text(thread, front_mm - back_mm))),
        making=MAKING,
        printable=printable([pin], "Print it solid and upright, in any rigid plastic, and sand it smooth."),
    )
