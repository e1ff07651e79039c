"""Jigs for welding the spokes, and a lattice's sections."""

from windwright.assemblies.jigs.shared import group_named, part_named, parts_named, screw_and_nut, screw_text, standing
from windwright.cad.assembly import Assembly, Placed, shift, turn
from windwright.cad.jig import Bought, Jig, Scene
from windwright.cad.part import Part
from windwright.cad.views import X, Y, Z
from windwright.calc.joints import ring_angles_deg
from windwright.calc.tower.lattice import Lattice
from windwright.calc.wood.spokes import Spokes
from windwright.parts.callouts import sense
from windwright.parts.jigs.welding import BASE_MM, SpokeBed, leg_spacers, spoke_base, spoke_bush, spoke_cradle

STAGGER_MM = 40  # between the spacers on a section's three faces, so that their ends pass each other


def spoke_jig(spokes: Spokes, whole: Assembly) -> Jig:
    bed, joint, plan = SpokeBed(spokes), spokes.clamp_joint, spokes.plan
    base, cradle, bush = spoke_base("781", bed), spoke_cradle("782", bed), spoke_bush("783", bed)
    count, top_mm = plan.blade.count, bed.bush_mm + spokes.arm.thickness_mm

    def scenes() -> tuple[Scene, ...]:
        first = standing(cradle, (bed.cradle_radius_mm, 0, 0), (0, plan.hand, 0), Z).location
        pieces = (
            Placed(base, shift(z=-BASE_MM)),
            *(Placed(cradle, turn(Z, angle) * first) for angle in ring_angles_deg(count, 0)),
            *(Placed(bush, shift(*centre)) for centre in joint.centres),
        )
        star = tuple(piece.lifted(bed.bush_mm) for piece in group_named(whole, "welded-spokes").pieces())
        screw = screw_and_nut(joint.thread, -BASE_MM, top_mm)
        props = tuple(Placed(screw, shift(*centre)) for centre in joint.centres)
        return (Scene("The spokes in the jig", pieces, star, props, (0.5, -0.8, 0.5), Z, 0.85 * bed.cradle_radius_mm),)

    return Jig(
        "780",
        "spoke-welding-jig",
        f"It holds the spokes {360 / count:g}° apart and in one plane while they are welded.",
        {base: 1, cradle: count, bush: 2 * count},
        (part_named(whole, "spoke"),),
        (
            "Set the base on equal blocks, one under each cradle. Lay each spoke, upwind face up, on two bushes and in "
            "its cradle. It must lie on the cradle's whole floor; if it does not, correct its twist first.",
            "Push the points together, and tighten the screws. Clamp each spoke down in its cradle. Check that the "
            "outer holes are equally far apart.",
            "Cover the screws against spatter. Tack the seams on top, and from below through the base's window. Weld "
            "the top in short runs by turns, and let it cool in the jig.",
            "Take the screws out, and lift the spokes straight up. Weld the other face, and put them back to see that "
            "they have stayed true.",
        ),
        scenes,
        step="Weld the spokes together",
        bought=(Bought(2 * count, screw_text(joint.thread, top_mm + BASE_MM)), Bought(count, "Screw clamp")),
        making=(
            "Stand the cradles in the base's slots. Seen from above, the high side of each floor is on the "
            f"{sense(-plan.hand)} side of its arm. Press them down on their shoulders, set them upright, and tack "
            "them lightly, so that the base stays flat.",
        ),
    )


def lattice_jig(lattice: Lattice, whole: Assembly) -> Jig:
    """For all sections but the crown, which is short. Each spacer lies on the outside of a face."""
    legs = list(dict.fromkeys(section.leg.outer_mm for section in lattice.sections[1:]))
    groups = [[section for section in lattice.sections[1:] if section.leg.outer_mm == leg] for leg in legs]
    spacers = leg_spacers(791, groups)

    def weldment(index: int) -> Assembly:
        return group_named(whole, f"lattice-section-{index + 1}")

    def scene(spacer: Part, index: int) -> Scene:
        section = lattice.sections[index]
        middle_mm = section.bottom_mm + section.length_mm / 2
        on_face = standing(spacer, (-lattice.radius_mm / 2, 0, middle_mm), Y, X).location
        pieces = tuple(Placed(spacer, turn(Z, 120 * n) * shift(z=STAGGER_MM * (n - 1)) * on_face) for n in range(3))
        caption = f"Spacers {spacer.number} half way along section {weldment(index).number}"
        view = Scene(caption, pieces, tuple(weldment(index).pieces()), (), (-0.45, -0.45, 0.8), X, section.width_mm)
        return view.about(z=middle_mm)

    sections = range(1, len(lattice.sections))
    which = "; ".join(
        f"{spacer.number} for {' and '.join(weldment(n).number for n in sections if lattice.sections[n] in group)}"
        for spacer, group in zip(spacers, groups, strict=True)
    )
    return Jig(
        "790",
        "lattice-welding-spacers",
        "They keep a section's legs from bowing while the braces are welded.",
        dict.fromkeys(spacers, 3),
        (*(leg for index in sections for leg in parts_named(weldment(index), "leg")), part_named(whole, "star-plate")),
        (
            "The two star plates, before they go into the crown, set the legs' ends: bolt the flanges to them, and "
            "tack the legs on.",
            f"Half way along, lay a spacer on the outside of each face, with two legs in its seats: {which}. Set them "
            f"{STAGGER_MM} mm apart along the section, and clamp each leg into its seats.",
            "Tack all braces, and weld those that you can reach. Let it cool, take the spacers off outwards, and weld "
            "the rest.",
        ),
        lambda: tuple(
            scene(spacer, lattice.sections.index(group[0])) for spacer, group in zip(spacers, groups, strict=True)
        ),
        step="Weld the lattice's sections",
        bought=(Bought(6, "Screw clamp"),),
    )
