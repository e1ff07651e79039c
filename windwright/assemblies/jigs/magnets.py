"""Jigs for gluing magnets."""

from windwright.assemblies.jigs.shared import (
    group_named,
    parts_named,
    printable,
    prop,
    screw_and_nut,
    screw_text,
    standing,
)
from windwright.cad.assembly import Assembly, Placed, shift, turn
from windwright.cad.jig import Bought, Jig, Scene
from windwright.cad.solids import bore, tube
from windwright.cad.views import X, Z, mm
from windwright.calc.axial.machine import Machine
from windwright.calc.drives.radial_machine import RadialMachine
from windwright.calc.ledger import round_up
from windwright.parts.jigs.magnets import (
    LEG_MM,
    clamp_screw,
    loading_gap_mm,
    magnet_template,
    pocket_step,
    row_clamp,
    stand_off_washers,
)
from windwright.parts.radial_generator import core_z


def magnet_jig(machine: Machine, whole: Assembly) -> Jig:
    template, joint, washers = magnet_template("711", machine), machine.armature_joint, stand_off_washers(machine)
    thread, sheet_mm, count = joint.thread, machine.armature.thickness_mm, len(joint.centres)
    seat_mm = sheet_mm + washers * thread.washer_mm
    top_mm = seat_mm + (template.thickness_mm or 0)

    def scenes() -> tuple[Scene, ...]:
        spacer = prop("washers", tube(thread.clearance_mm, thread.washer_diameter_mm, sheet_mm, seat_mm))
        fixings = (screw_and_nut(thread, 0, top_mm), spacer)
        props = tuple(Placed(part, shift(x, y)) for part in fixings for x, y in joint.centres)
        armature = tuple(group_named(whole, "armature").pieces())
        if pocket_step(machine.magnets) == 2:
            armature = tuple(piece for piece in armature if not piece.label.startswith("S"))
        lifted = (Placed(template, shift(z=top_mm + 0.5 * machine.armature.across_flats_mm)),)
        return (
            Scene("The template on the armature sheet", (Placed(template, shift(z=seat_mm)),), armature, props),
            Scene("It lifts straight off", lifted, armature, props[count:], (0.5, -0.8, 0.4)),
        )

    if pocket_step(machine.magnets) == 1:
        gluing = "Glue a magnet in each pocket, with the face up that its letter names."
        afterwards: tuple[str, ...] = ()
    else:
        gluing = "Glue a magnet in each pocket, north face up."
        afterwards = (
            f"The magnets lie only {machine.magnets.clearance_mm:.1f} mm apart, too close for a pocket each. When "
            "these have set, glue the others on their marks, south face up, with equal plastic shims on both sides.",
        )
    return Jig(
        "710",
        "magnet-template",
        "It places the magnets while their glue sets.",
        {template: 1},
        parts_named(whole, "armature-sheet", "magnet-north-up", "magnet-south-up"),
        (
            "Wax the pockets. Turn the template, letters up, until the sheet's marks show in all pockets and its "
            "letters agree.",
            f"Screw it on through the sheet's bolt holes, with {('one washer', 'two washers')[washers - 1]} between "
            f"them at each screw. The gap of {mm(seat_mm - sheet_mm)} mm keeps it out of the glue. Set the sheet on "
            "wooden blocks, far from any steel.",
            f"{gluing} Use a thin coat, and keep it off the magnet's sides.",
            "When the glue is firm but not yet hard, take the screws out. Push the template straight up by its rim, a "
            "little at a time all round. Never lever against a magnet: it chips.",
            *afterwards,
        ),
        scenes,
        step="Glue the magnets to the armature sheet",
        bought=(
            Bought(count, f"{screw_text(thread, top_mm)}; brass, or stainless and not magnetic"),
            Bought(count * washers, f"Washer for {thread.name}, {mm(thread.washer_mm)} thick; brass or nylon"),
        ),
        printable=printable(
            [template],
            "Print it flat in any rigid plastic with no iron in it, and try a magnet in each pocket. Epoxy holds on "
            "printed plastics: wax the pockets twice.",
        ),
        source="KD 574 §4 advises a PTFE sheet with a hole for each magnet, screwed to the armature's bolt holes.",
    )


def magnet_clamp(machine: RadialMachine, whole: Assembly) -> Jig:
    clamp, spec, thread = row_clamp("711", machine), machine.spec, clamp_screw(machine)
    length_mm, spare_mm = spec.stator.length_mm, (spec.stator.length_mm - machine.active_mm) / 2
    screw_mm = round_up(loading_gap_mm(machine) + LEG_MM + 20, 10)

    def scenes() -> tuple[Scene, ...]:
        face_mm, end_mm = machine.groove_floor_mm + spec.magnet.thickness_mm, core_z(machine)
        piece = standing(clamp, (face_mm, 0, end_mm - length_mm), Z, X)
        screw = prop(
            "screw", bore(thread.diameter_mm, (face_mm - spec.magnet.thickness_mm / 2, 0, end_mm), Z, screw_mm)
        )
        turns = (turn(Z, 0), turn(Z, 360 / machine.grooves * (machine.grooves // 2)))
        scene = Scene(
            "A clamp on each of two rows of magnets",
            tuple(Placed(clamp, place * piece.location) for place in turns),
            tuple(group_named(whole, "armature").pieces()),
            tuple(Placed(screw, place) for place in turns),
            eye=(0.35, 0.85, 0.4),
            up=X,
        )
        return (scene,)

    packing = f"Wooden packing {mm(spare_mm)} long that fits a groove, for each end of a row; wax it"
    return Jig(
        "710",
        "magnet-clamp",
        "It pushes a row of magnets together, and holds it down while the glue sets.",
        {clamp: 2},
        parts_named(whole, "grooved-armature", "magnet"),
        (
            "Lay the armature on wooden blocks. Cover the clamp's inner edges with packing tape, which epoxy does not "
            "hold on. Coat one groove with glue.",
            "Slide the first two magnets in from one end, north face outwards; the iron holds them. Lay the clamp on "
            "them, with its plain leg hooked behind the far end, and tie it on over them, so loosely that they slide.",
            "Start each next magnet in the groove's mouth, under the clamp's recess, and drive it in with the screw. "
            "It pushes the others along, and they push back: keep your face out of the groove's line."
            + (" A packing goes before the first magnet, and one after the last." if spare_mm > 0.5 else ""),
            "When the row is closed, lock the screw, and pull three ties tight. Do a row on the other side with the "
            "second clamp. When the glue has set, slacken the screws, cut the ties, and lift the clamps off.",
        ),
        scenes,
        step="Glue the magnets into the armature",
        bought=(
            Bought(2, f"Brass threaded rod {thread.name} × {screw_mm:g}, with a wing nut and two plain nuts"),
            Bought(
                3 * machine.grooves, f"Nylon cable tie, at least {round_up(3.2 * machine.armature_mm + 150, 50):g} long"
            ),
            *([Bought(4, packing)] if spare_mm > 0.5 else []),
        ),
        making=("Lock the wing nut on the rod's end with one nut. Run the other on, and screw the rod into the leg.",),
    )
