"""Jigs for drilling blade roots, the bicycle hub and the tower's pipes."""

from dataclasses import replace
from math import cos, sin

import cadquery as cq

from windwright.assemblies.jigs.shared import part_named, parts_named, prop
from windwright.assemblies.tower.shared import ring_depths_mm
from windwright.assemblies.tower.tubular import NAMES
from windwright.cad.assembly import Assembly, Placed, shift, turn
from windwright.cad.jig import Bought, Jig, Scene
from windwright.cad.part import Part
from windwright.cad.solids import bore, rod, tube
from windwright.cad.views import X, Y, Z, mm
from windwright.calc.bicycle_hub import SPOKE_HOLE_MM, Hub
from windwright.calc.sheet_rotor.folded import FoldedRotor
from windwright.calc.tower.joints import Foot
from windwright.calc.tower.lattice_forces import LatticeTower
from windwright.calc.tower.support import Support
from windwright.calc.wood.timber import Timber
from windwright.parts.head.bearing import housing_bolt_mm
from windwright.parts.jigs.drilling import (
    PIN_MM,
    PUNCH_MM,
    RING_MM,
    WRAP_MM,
    RootHoles,
    Wrap,
    flange_template,
    index_holes,
    pipe_wraps,
    root_template,
)

PIN_LENGTH_MM = 40
INDEX_PIN_MM = SPOKE_HOLE_MM - 0.1


def _root_jig(root: RootHoles, blade: Part, work: Placed, place: cq.Location, use: tuple[str, ...]) -> Jig:
    """The template's pins stand out on both sides, so it serves either way up."""
    template, beyond_mm = root_template("761", root), (PIN_LENGTH_MM - root.plate_mm) / 2

    def scenes() -> tuple[Scene, ...]:
        pins = prop("pins", *(rod(PIN_MM, -beyond_mm, root.plate_mm + beyond_mm, centre) for centre in root.pins))
        reach_mm, side = root.pins[2][0], -1 if place.toTuple()[0][1] < 0 else 1
        scene = Scene(
            "The template on a blade's root",
            (Placed(template, place),),
            (work,),
            (Placed(pins, place),),
            (-0.55, 0.75 * side, 0.5),
            close_up_mm=0.6 * reach_mm + 30,
        )
        return (scene.about(reach_mm / 2),)

    return Jig(
        "760",
        "root-drilling-template",
        "It guides the drill for the bolt holes in each blade's root.",
        {template: 1},
        (blade,),
        use,
        scenes,
        bought=(Bought(3, f"Dowel pin ISO 8734 {PIN_MM} × {PIN_LENGTH_MM}"),),
        making=(f"Press the pins in until they stand out {mm(beyond_mm)} mm on both sides.",),
    )


def wood_root_jig(timber: Timber, whole: Assembly) -> Jig:
    hand, wood, hole_mm = timber.plan.hand, part_named(whole, "blade"), timber.thread.clearance_mm
    root = RootHoles(tuple((x, timber.bolt_line_mm) for x in timber.bolts_mm), hole_mm, 8)
    place = shift(y=-hand * timber.axis_mm) * (shift() if hand > 0 else shift(z=root.plate_mm) * turn(X, 180))
    use = (
        "Use it while the plank is still rectangular. Lay it on the plank's front face, with two pins against the "
        "nose edge and one against the root's end, and clamp it.",
        f"Drill Ø{mm(hole_mm)} mm in a pillar drill or a drill stand, into a scrap of wood: the template places the "
        "holes, but is too thin to keep a hand-held drill square. Drop a bolt in the first hole before you drill the "
        "rest.",
    )
    return _root_jig(root, wood, Placed(wood), place, use)


def sheet_root_jig(rotor: FoldedRotor, whole: Assembly) -> Jig:
    blade, section, joint = part_named(whole, "blade"), rotor.section, rotor.blade_joint
    assert blade.profile is not None
    root = RootHoles(tuple((x, y + section.width_mm / 2) for x, y in joint.centres), joint.hole_mm, 6)
    blank = Placed(replace(blade, solid=blade.profile.extruded(section.thickness_mm)))
    use = (
        "You need it only if the blanks are sheared or sawn, and come without holes. Use it before you fold them.",
        "Lay a blank on a board, with its root's end and one long edge just over the board's edges. Push the "
        f"template's three pins against those two, clamp it, and drill Ø{mm(joint.hole_mm)} mm.",
    )
    return _root_jig(root, blade, blank, shift(0, -section.width_mm / 2, section.thickness_mm), use)


def flange_jig(hub: Hub, whole: Assembly) -> Jig:
    template, shell, index = flange_template("766", hub), part_named(whole, "hub-shell"), index_holes(hub)
    drill = f"Ø{mm(hub.thread.diameter_mm)} mm"

    def scenes() -> tuple[Scene, ...]:
        pin = prop("pin", rod(INDEX_PIN_MM, -hub.spec.flange_thickness_mm - 2, RING_MM + 12))
        props = tuple(Placed(pin, shift(*centre)) for centre in index)
        return (Scene("The template on the hub's front flange", (Placed(template),), (Placed(shell),), props, up=Z),)

    turning = (
        "turn it until both pins drop through its small holes into spoke holes"
        if index
        else "turn it until the spoke holes are in the middle of its holes"
    )
    return Jig(
        "765",
        "flange-drilling-template",
        "It keeps the drill from wandering as it opens the hub's spoke holes.",
        {template: 1},
        (shell,),
        (
            f"Cover the bearings. Slide the template over the collar on to the flange's outer face, and {turning}. If "
            "they do not line up, your hub is not the design's: measure it, and make a new kit.",
            f"Clamp it, and drill one hole {drill}. Drop a screw in, and drill the rest. Do the same on the other "
            "flange.",
        ),
        scenes,
        bought=(Bought(2, f"Pin or drill shank Ø{mm(INDEX_PIN_MM)}"),) if index else (),
    )


def _wraps(support: Support, whole: Assembly) -> list[Wrap]:
    tower = support.tower
    if isinstance(support.foot, Foot):
        names, overlap_mm = [f"{name}-pipe" for name in NAMES[len(tower.pipes)]], support.foot.overlap_mm
    else:
        assert isinstance(tower, LatticeTower)
        names, overlap_mm = ["top-pipe", "socket"], tower.lattice.socket_mm
    in_tower = next(member for member in whole.assemblies() if member.number == "400")
    return [
        Wrap(
            parts_named(in_tower, name)[0],
            pipe,
            ring_depths_mm(joint, overlap_mm) if index else (housing_bolt_mm(joint),),
            joint.hole_mm,
        )
        for index, (name, pipe, joint) in enumerate(zip(names, tower.pipes, support.top_joints, strict=True))
    ]


def _wrapped(wrap: Wrap, strip: Part) -> Scene:
    """The flat strip's own holes are rolled on to the pipe, which lies along x."""
    assert strip.profile is not None
    radius_mm, width_mm = wrap.pipe.outer_mm / 2, strip.profile.face().BoundingBox().ylen
    first_mm = wrap.centres[0][0]
    angles = [((x - first_mm) / (radius_mm + WRAP_MM / 2), y) for x, y in (h.centre for h in strip.profile.round_holes)]
    cuts = [bore(PUNCH_MM, (0, 0, y), (cos(angle), sin(angle), 0), radius_mm + 1) for angle, y in angles]
    rolled = replace(strip, solid=tube(2 * radius_mm, 2 * (radius_mm + WRAP_MM), 0, width_mm).cut(*cuts))
    pieces = tuple(Placed(rolled, shift(depth - wrap.depths_mm[0]) * turn(Y, 90)) for depth in wrap.depths_mm)
    caption = f"Wrap {strip.number} on pipe {wrap.part.number}"
    return Scene(caption, pieces, (Placed(wrap.part),), (), (-0.5, -0.8, 0.35), Z, 1.8 * radius_mm + 20)


def pipe_jig(support: Support, whole: Assembly) -> Jig:
    wraps = _wraps(support, whole)
    strips = pipe_wraps(771, wraps)
    seconds = [
        f"{mm(wrap.depths_mm[1] - wrap.depths_mm[0])} mm on {wrap.part.number}" for wrap in wraps if wrap.depths_mm[1:]
    ]
    lower = (
        "For the lower ring of holes, rule a line down the pipe from one upper hole, along a length of angle steel. "
        f"Move the wrap down, with one hole on that line, by {' and '.join(seconds)}."
    )
    sizes = ", ".join(f"Ø{mm(wrap.hole_mm)} mm in {wrap.part.number}" for wrap in wraps)
    return Jig(
        "770",
        "pipe-wraps",
        "They mark four holes evenly round a pipe of the tower.",
        dict.fromkeys(strips, 1),
        tuple(wrap.part for wrap in wraps),
        (
            "Pull a wrap tight round its pipe, with the edge that is nearer to the holes flush with the pipe's top, "
            "and tape it. Centre-punch through its holes.",
            "Pipes differ from their nominal size. If the ends gape, move the wrap on by a quarter of the gap after "
            "each hole; if they overlap, move it back by a quarter of that.",
            *([lower] if seconds else []),
            f"Drill each hole from its own side, towards the pipe's axis, with a pilot drill first: {sizes}.",
        ),
        lambda: tuple(_wrapped(wrap, strip) for wrap, strip in zip(wraps, strips, strict=True)),
    )
