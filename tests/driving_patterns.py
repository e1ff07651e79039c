"""What sizes and places leave open: how many, how a ring is turned, core drills, and forming. See driving_sizes."""

import re
from collections import Counter
from math import acos, atan2, degrees, hypot

from driving_sizes import NUMBER, Figures, Round, near

CORE_DRILL_MM = {3: 2.5, 4: 3.3, 5: 4.2, 6: 5, 8: 6.8, 10: 8.5, 12: 10.2, 16: 14, 20: 17.5, 24: 21}  # DIN 336


def _stated(pattern, texts):
    """How many features the notes give, by size."""
    counts = Counter()
    for text in texts:
        if found := re.match(rf"(?:(\d+) × )?{pattern}({NUMBER})", text):
            counts[float(found[2])] += int(found[1] or 1)
    return counts


def counts(part, found, texts):
    """Holes and corners of one size may have several notes, and each is needed."""
    rounds = [feature for feature in found if isinstance(feature, Round)]
    if part.profile:
        corners = Counter(round(arc.diameter / 2, 2) for arc in rounds if arc.sweep_deg < 179)
        yield from (
            f"{corners[size]} × R{size:g}" for size, count in _stated("R", texts).items() if 0 < count < corners[size]
        )
        return
    for size, count in _stated("[ØM]", texts).items():
        axes = {(*hole.point.round(2), *abs(hole.direction).round(3)) for hole in rounds if near(hole.diameter, [size])}
        if count < len(axes):
            yield f"{len(axes)} holes of {size:g}"


def rings(found, texts):
    """A ring of holes needs the angle of its first, and holes round a pipe need the angle between them."""
    figures, holes = Figures(texts), [hole for hole in found if isinstance(hole, Round) and hole.sweep_deg > 179]
    first = [float(angle) for angle in re.findall(rf"first at ({NUMBER})°", " ".join(texts))]
    for circle in figures.pitch_circles:
        on_it = [
            hole.point
            for hole in holes
            if abs(hole.direction[2]) > 0.999 and near(2 * hypot(*hole.point[:2]), [circle])
        ]
        if on_it and not any(near(degrees(atan2(y, x)) % 180, first) for x, y, _ in on_it):
            yield f"the first hole on Ø{circle:g}"
    for size, count in _stated("[ØM]", texts).items():
        ways = {tuple(abs(hole.direction).round(3)) for hole in holes if near(hole.diameter, [size])}
        if count % 4 == 0 and len(ways) == 2 and not near(90, figures.angles):
            yield f"the angle between the holes of {size:g}"


def core_drills(texts):
    drills = Counter(float(size) for size in re.findall(rf"drill Ø({NUMBER})", " ".join(texts)))
    needed = Counter(CORE_DRILL_MM[int(size)] for size in re.findall(r"\bM(\d+)(?:, thread| through)", " ".join(texts)))
    yield from (f"drill Ø{size:g}" for size in needed - drills)


def magnet_marks(turbine, part, texts):
    if part.name == "armature-sheet":
        magnets, figures = turbine.generator.machine.magnets, Figures(texts)
        if not near(magnets.pitch_circle_mm, figures.pitch_circles):
            yield "the magnets' pitch circle"
        if not any(re.match(rf"{magnets.count} marks Ø?{magnets.size_mm:g}\b", text) for text in texts):
            yield "the magnets' number and size"


def forming(turbine, part, texts):
    """The angle of every fold and twist, and the radius of every fold and camber."""
    if not part.profile:
        return
    is_flat = part.solid.BoundingBox().zlen < part.thickness_mm + 0.01
    if is_flat and not (part.profile.bends or part.profile.zones):
        return
    assert not is_flat, f"{part.name} has bend lines or zones, but its solid is flat"
    blade, figures = turbine.plan.blade, Figures(texts)
    flats = (face for face in part.solid.Faces() if face.geomType() == "PLANE" and face.Area() > 300)
    tilts = {degrees(acos(min(abs(face.normalAt().z), 1))) for face in flats}
    angles, radii = {tilt for tilt in tilts if 0.01 < tilt < 45}, []
    if part.name == "blade":
        angles.add(blade.root_angle_deg - blade.tip_angle_deg)
        radii.append(turbine.rotor.section.bend_radius_mm)
    elif part.name == "rotor-strip":
        angles |= {blade.root_angle_deg, blade.tip_angle_deg}
        radii.append(turbine.rotor.section.radius_mm)
    elif part.name == "clamping-strip":
        radii.append(turbine.rotor.timber.strip.radius_mm)
    assert angles or radii, f"{part.name} is formed, but nothing is known of how"
    yield from (f"{angle:.1f}°" for angle in angles if not near(angle, figures.angles))
    yield from (f"R{radius:g}" for radius in radii if not near(2 * radius, figures.diameters, 1))
