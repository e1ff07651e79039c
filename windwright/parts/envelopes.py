"""Bought generators as envelopes: true where the rotor and the head meet them, and plain elsewhere."""

import cadquery as cq

from windwright.cad.part import Part
from windwright.cad.purchase import Amount, Article
from windwright.cad.solids import block, bore, one_solid, rod, tube
from windwright.calc.drives.asynchronous import BOX_LENGTH, BOX_WIDTH, MOTOR_DIAMETER, MOTOR_LENGTH
from windwright.calc.drives.datasheet import COLLAR_LENGTH_MM
from windwright.calc.head.seat import Feet, Seat, Upright
from windwright.calc.mounts import Flange, Shaft
from windwright.design.machines import AsynchronousGenerator, DatasheetGenerator
from windwright.parts import colours
from windwright.parts.keyed import shaft_end


def fixing_holes(seat: Seat) -> list[cq.Solid]:
    """Where the head's screws enter the generator."""
    holder = seat.holder
    if isinstance(holder, Feet):
        joint = holder.joint(seat.plate_mm)
        size_mm = joint.hole_mm if holder.foot_mm else joint.thread.diameter_mm
        return [
            bore(size_mm, (x, -seat.height_mm, z), (0, 1, 0), joint.tapped_mm or holder.foot_mm)
            for x, z in holder.centres
        ]
    assert isinstance(holder, Upright) and holder.joint and holder.joint.tapped_mm
    return [
        rod(holder.joint.thread.diameter_mm, holder.front_mm, holder.front_mm + holder.joint.tapped_mm, centre)
        for centre in holder.joint.centres
    ]


def _envelope(number: str, spec: DatasheetGenerator | AsynchronousGenerator, solid: cq.Shape) -> Part:
    return Part(
        number,
        "generator",
        "bought",
        spec.model,
        None,
        one_solid(solid),
        colours.PAINTED,
        stated_mass_kg=spec.mass_kg,
        cut_in_sections=False,
        bought_as=Article(each=Amount(piece=1, kg=spec.mass_kg)),
    )


def datasheet_envelope(number: str, spec: DatasheetGenerator, seat: Flange | Shaft, holder: Seat) -> Part:
    if isinstance(seat, Shaft):
        front_mm, back_mm = -seat.to_housing_mm, -seat.to_housing_mm - spec.length_mm
        housing = rod(spec.diameter_mm, back_mm + COLLAR_LENGTH_MM, front_mm - COLLAR_LENGTH_MM)
        return _envelope(
            number,
            spec,
            shaft_end(seat).fuse(rod(spec.collar_mm, back_mm, front_mm), housing).cut(*fixing_holes(holder)),
        )
    face = spec.flange
    assert face is not None
    back_mm = face.shaft_length_mm - spec.length_mm
    solid = rod(face.diameter_mm, -face.height_mm, 0).fuse(
        rod(spec.diameter_mm, back_mm, -face.height_mm),
        tube(face.shaft_diameter_mm / 2, face.shaft_diameter_mm, -spec.length_mm, back_mm),
    )
    tapped = (rod(seat.thread.diameter_mm, -face.depth_mm, 0, centre) for centre in seat.centres)
    return _envelope(number, spec, solid.cut(*tapped))


def geared_envelope(number: str, spec: AsynchronousGenerator, shaft: Shaft, holder: Seat) -> Part:
    high, wide = spec.height_mm / 2, BOX_WIDTH * spec.height_mm / 2
    back_mm = -shaft.to_housing_mm - BOX_LENGTH * spec.height_mm
    gearbox = block((-wide, wide), (-2 * high, high), (back_mm, -shaft.to_housing_mm))
    motor = rod(MOTOR_DIAMETER * spec.height_mm, back_mm - MOTOR_LENGTH * spec.height_mm, back_mm)
    return _envelope(number, spec, shaft_end(shaft).fuse(gearbox, motor).cut(*fixing_holes(holder)))
