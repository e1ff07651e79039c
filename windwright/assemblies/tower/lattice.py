"""The lattice tower: its welded sections, the pipe in its crown, and its three feet."""

from collections.abc import Iterator

import cadquery as cq

from windwright.assemblies.store import Bolts, Store, spanners, tightening
from windwright.assemblies.tower.shared import (
    EYE,
    GROUND_MM,
    TowerBuild,
    foundation,
    hinging_step,
    radial_bolts,
    ring_depths_mm,
    ring_step,
    strip_end_mm,
    tower_assembly,
)
from windwright.assemblies.tower.sheets import anchor_weld, collar_sizes, section_views
from windwright.cad.assembly import Assembly, Member, Placed, pieces_of, shift, turn
from windwright.cad.part import Part
from windwright.cad.product import Detail, Figures, Step
from windwright.cad.views import View, X, Y, Z, cross, mm, reference
from windwright.calc.tower.ground import Block
from windwright.calc.tower.joints import ring_thickness_mm
from windwright.calc.tower.lattice import SOCKET_LIP_MM, End, Lattice, LatticeSection
from windwright.calc.tower.lattice_sizing import Clevis
from windwright.calc.tower.support import Support
from windwright.parts.head.bearing import housing_bolt_mm
from windwright.parts.lattice import anchor_strip, brace, flange, foot_plate, leg, lug, star_plate
from windwright.parts.tower import anchor_rod, tower_pipe, tower_ring
from windwright.parts.welds import WELDING

ROD_LENGTH_MM = 200
LYING = (0.45, -0.8, -0.35)  # with x up
WELDS = (
    "Weld every joint all round and tight, as large as the drawing's symbols say. Paint it; "
    "closed pipes burst in a galvanising bath."
)


def _at_legs(lattice: Lattice, z: float) -> list[cq.Location]:
    """With x pointing away from the tower's axis."""
    return [turn(Z, angle) * shift(lattice.radius_mm, 0, z) for angle in (0, 120, 240)]


def _between(lattice: Lattice, part: Part, ends: tuple[End, End]) -> Placed:
    start, end = (cq.Vector(*lattice.legs[index], z) for index, z in ends)
    along = end - start
    return Placed(part, cq.Location(cq.Plane((start + end) / 2, along, along.cross(cq.Vector(Z)))))


def _section(lattice: Lattice, index: int, plates: list[Placed], note: str) -> Assembly:
    section, number = lattice.sections[index], f"4{index + 1}"
    upright, diagonal, rung = (
        leg(f"{number}1", section),
        brace(f"{number}2", section, False),
        brace(f"{number}3", section, True),
    )
    members = (
        *(Placed(upright, at * turn(Y, -90)) for at in _at_legs(lattice, section.bottom_mm + section.plate_mm)),
        *(_between(lattice, diagonal, ends) for ends in section.diagonals()),
        *(_between(lattice, rung, ends) for ends in section.rungs()),
        *plates,
    )
    notes = ("The three faces are alike. The diagonals' axes meet on the legs' axes.", note, WELDS)
    name = f"lattice-section-{index + 1}" if index else "crown"
    return Assembly(f"{number}0", name, members, views=section_views(lattice, section), notes=(*notes, WELDING))


def _lugs(lattice: Lattice, foot: Clevis) -> Iterator[Placed]:
    section = lattice.sections[-1]
    plate, eye = foot_plate("406", section, foot), lug("407", foot)
    for x, y in lattice.legs:
        yield Placed(plate, shift(x, y, section.bottom_mm))
        yield Placed(eye, shift(x, y + foot.lug_mm / 2) * turn(X, 90) * turn(Z, 90))


def build_lattice(support: Support, lattice: Lattice, foot: Clevis, store: Store) -> TowerBuild:
    top, crown, (bearing_joint, joint) = lattice.pipe, lattice.sections[0], support.top_joints
    bottom_mm, depths = crown.bottom_mm - SOCKET_LIP_MM, ring_depths_mm(joint, lattice.socket_mm)
    part = tower_pipe("401", "top-pipe", top.pipe, top.length_mm, bearing_joint, (housing_bolt_mm(bearing_joint),))
    pipe, ring = (
        Placed(part, shift(z=top.top_mm) * turn(Y, 90)),
        tower_ring("402", "ring", top.pipe, lattice.socket, joint),
    )
    rings = [Placed(ring, shift(z=z)) for z in (bottom_mm, top.foot_mm - ring_thickness_mm(joint))]
    socket, star = (
        tower_pipe("403", "socket", lattice.socket, lattice.socket_mm, joint, depths),
        star_plate("404", lattice),
    )
    stars = [Placed(star, shift(z=z)) for z in (crown.bottom_mm, crown.top_mm - crown.plate_mm)]
    note = f"The socket stands {SOCKET_LIP_MM} out of each star plate, square to it within 0.2°."
    sections = [_section(lattice, 0, [*stars, Placed(socket, shift(z=top.foot_mm) * turn(Y, 90))], note)]
    plate, bolts = flange("405", lattice.flanges, lattice.sections[1].plate_mm), list[Bolts]()
    for index, (section, above) in enumerate(zip(lattice.sections[1:], lattice.joints, strict=True), 1):
        plates = [Placed(plate, at) for at in _at_legs(lattice, section.top_mm - section.plate_mm)]
        note = "Weld the flanges while they are bolted to a star plate or to the next section's."
        if section is lattice.sections[-1]:
            plates += _lugs(lattice, foot)
            note += " The three lugs are parallel, and square to one face; line up that face's two holes with a bar."
        else:
            plates += [Placed(plate, at) for at in _at_legs(lattice, section.bottom_mm)]
        sections.append(_section(lattice, index, plates, note))
        bolts.append(store.bolt(above, *_at_legs(lattice, section.top_mm + above.grip_mm - section.plate_mm)))
    ground, ground_step = _foundation(support.block, lattice, foot)
    faces = (shift(x, y - foot.joint.grip_mm / 2) * turn(X, 90) for x, y in lattice.legs)
    screws = radial_bolts(store, joint, lattice.socket, *(top.foot_mm - depth for depth in depths))
    feet = store.bolt(foot.joint, *faces)
    members: tuple[Member, ...] = (
        pipe,
        *rings,
        *sections,
        *screws.pieces,
        *(piece for flanged in bolts for piece in flanged.pieces),
        ground,
        *feet.pieces,
    )
    hinging = (
        "Lay it on the face whose lugs are in line, and hinge those two between their strips; leave the nuts half a "
        "turn slack."
    )
    steps = (
        _sections_step(lattice, sections),
        _crown_step(crown, sections[0]),
        ground_step,
        ring_step(pipe, rings, sections[0].pieces(), screws, joint, bottom_mm, lattice.socket_mm, store),
        _joining_step(lattice, sections, bolts),
        hinging_step(hinging, feet, (*sections[-1].pieces(), *ground.pieces()), foot.joint, 0.5 * lattice.width_mm, 60),
    )
    return TowerBuild(
        tower_assembly(members, 1, _tower_views(lattice, ring_thickness_mm(joint)), store),
        steps,
        pipe,
        "Fit the third foot's bolt, and tighten all three before you slacken any rope.",
    )


def _tower_views(lattice: Lattice, ring_mm: float) -> tuple[View, ...]:
    top, reach_mm, joint_mm, radius_mm = (
        lattice.pipe,
        lattice.socket.outer_mm / 2 + 40,
        lattice.sections[1].top_mm,
        lattice.radius_mm,
    )
    heights = tuple(reference((0, 0), (0, z), "left") for z in (top.foot_mm, top.top_mm))
    half = lattice.flanges.length_mm / 2 + 30
    low_mm = top.foot_mm - lattice.socket_mm
    rings = collar_sizes(top.pipe, low_mm, lattice.socket_mm, ring_mm, lattice.socket.outer_mm / 2)
    socket = (-reach_mm, low_mm - 40, reach_mm, top.foot_mm + 40)
    details = (
        ("Under the crown", radius_mm, (-half, joint_mm - 70, half, joint_mm + 70)),
        *(("Between sections", radius_mm, (-half, s.top_mm - 70, half, s.top_mm + 70)) for s in lattice.sections[2:3]),
        ("A foot", radius_mm, (-half, GROUND_MM - 20, half, 130.0)),
    )
    return (
        View("Side", (0, 0), right=X, up=Z, annotations=heights),
        View("The pipe in its socket", (1, 1), "slice", Y, Z, 0, rings, window=socket, zoom=3),
        *(
            View(title, (row + 2, 2 + row), "slice", Y, Z, depth_mm, window=window, zoom=3)
            for row, (title, depth_mm, window) in enumerate(details)
        ),
    )


def _squareness(section: LatticeSection) -> Figures:
    return (
        ("Between the legs' axes", f"{mm(section.width_mm)} ±0.5 mm"),
        ("Across a face's corners", "equal within 2 mm"),
    )


def _sections_step(lattice: Lattice, sections: list[Assembly]) -> Step:
    lowest, others = sections[-1], sections[-2:0:-1]
    foot = Detail(
        f"The feet of section {lowest.number}",
        (0, 0, 0.3 * lattice.width_mm),
        0.65 * lattice.width_mm,
        (0.5, -0.7, -0.5),
    )
    return Step(
        "Weld the lattice's sections",
        (
            "Lay the legs on trestles, between the plates at their ends, with both ends square to the legs, and tack "
            "them. Weld the flanges while they are bolted to a star plate or to the next section's.",
            "Tack the rungs, and then the diagonals, in a zigzag on each face; their axes meet on the legs' axes. "
            "Each section's drawing gives the places. Measure across the corners of each face.",
            f"Section {lowest.number}, the lowest, has feet in place of its lower flanges. The three lugs are "
            "parallel, and square to one face; line up that face's two holes with a bar.",
            f"Work round the three faces in turn, so that it stays straight. {WELDS}",
        ),
        added=tuple(lowest.pieces()),
        eye=LYING,
        up=X,
        details=(foot, *(Detail(f"Section {other.number}", added=tuple(other.pieces())) for other in others)),
        tools=("welder", "trestles"),
        readings=_squareness(lattice.sections[-1]),
    )


def _crown_step(section: LatticeSection, crown: Assembly) -> Step:
    return Step(
        "Weld the crown",
        (
            "Stand the legs between the two star plates, pass the socket through both, and tack them. "
            f"{crown.notes[1]}",
            "Tack the rungs, and then the diagonals. Measure across the corners of each face.",
            f"Work round the three faces in turn, so that it stays straight. {WELDS}",
        ),
        added=tuple(crown.pieces()),
        eye=EYE,
        tools=("welder",),
        readings=_squareness(section),
    )


def _joining_step(lattice: Lattice, sections: list[Assembly], bolts: list[Bolts]) -> Step:
    first, *others = (flanged.exploded(110, 90, 40) for flanged in bolts)
    below = [
        Detail(f"The joint under section {above.number}", (0, 0, section.top_mm), 0.5 * lattice.width_mm)
        for above, section in zip(sections[1:2], lattice.sections[2:3], strict=False)
    ]
    return Step(
        "Bolt the sections together",
        (
            "Lay the sections on trestles at the site, in the order of their numbers, with the feet at the "
            "foundation. Bolt each pair of flanges, with the heads towards the top and a washer under each nut.",
            "Sight along each leg. If the tower is bent, or a pair of flanges gapes, shim that joint before you "
            "tighten it.",
        ),
        added=(*first, *(piece for flanged in others for piece in flanged)),
        present=tuple(piece for section in sections for piece in pieces_of(section)),
        eye=EYE,
        close_up_mm=0.5 * lattice.width_mm,
        centre=(0, 0, lattice.sections[1].top_mm),
        details=tuple(below),
        tools=(*dict.fromkeys(tool for joint in lattice.joints for tool in spanners(joint)), "trestles"),
        figures=tuple(dict.fromkeys(map(tightening, lattice.joints))),
    )


def _foundation(block: Block, lattice: Lattice, foot: Clevis) -> tuple[Assembly, Step]:
    length_mm = -strip_end_mm(block)
    rods_mm = (round((length_mm - GROUND_MM) / 2), length_mm - 40)
    note = "It passes through a pair of strips, is welded to both, and anchors them in the concrete."
    strip, rod = (
        anchor_strip("491", foot, length_mm, rods_mm),
        anchor_rod("492", "anchor-rod", ROD_LENGTH_MM, "±2", note),
    )
    steel: list[Placed] = []
    for x, y in lattice.legs:
        sides = (-foot.lug_mm / 2, foot.lug_mm / 2 + foot.strip_mm)
        steel += [Placed(strip, shift(x, y + side) * turn(X, 90) * turn(Z, -90)) for side in sides]
        steel += [Placed(rod, shift(x, y + ROD_LENGTH_MM / 2, -z) * turn(X, 90)) for z in rods_mm]
    first, second, third = lattice.legs
    plan = (
        *cross(500 * block.side_m),
        reference(third, second, "left"),
        reference(second, first, "top"),
        reference((0, 0), first, "bottom"),
    )
    height = reference((second[1], GROUND_MM), (second[1], 0), "right", "{}, to the holes")
    views = (
        View(
            "Section through the hinge",
            (0, 0),
            "slice",
            Y,
            Z,
            second[0],
            annotations=(height, anchor_weld(foot, second[1], -rods_mm[0])),
        ),
        View("From above; the tower tips to the left", (0, 1), annotations=plan),
    )
    jig = (
        "Bolt two strips to each lug of the lowest section, in line with its leg and with a 0.5 mm shim, and weld the "
        "anchor "
        "rods through them. That section is the jig: leave it on, guyed upright, until the concrete has set."
    )
    return foundation(block, steel, views, jig, 0, second[0])
