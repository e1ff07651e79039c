"""What a machinist needs to know of a part, read from its solid or its blank and never from its annotations.

Every round face needs its diameter, and every slanting face its angle. Along each axis, every flat face, hole and
bend line must be tied to the others by a chain of figures on the sheet, or lie in a pair about the middle. No figure
may serve twice, nor stand for its mirror image unless the sheet says so.
"""

import re
from collections import Counter
from dataclasses import dataclass
from itertools import combinations, product
from math import acos, atan2, degrees, hypot

import numpy as np
from OCP.BRepAdaptor import BRepAdaptor_Surface

NUMBER = r"\d+(?:\.\d+)?"
COUNTED = "×|equal|grooves|marks|corners|at |in each"
TOLERANCE = rf"±{NUMBER}°?|(?<!\d)[+−]?{NUMBER}/[+−]?{NUMBER}|\b(?:H|JS|f|g|h)\d+"


@dataclass
class Figures:
    """Sorted by what they can mean. Those in brackets are for reference, and do not count."""

    texts: list

    def _all(self, pattern):
        text = re.sub(rf"\([^)]*\)|{TOLERANCE}|drill Ø{NUMBER}(?:, \d+ deep$)?", "", "\n".join(self.texts), flags=re.M)
        return [float(found) for found in re.findall(pattern, text)]

    def __post_init__(self):
        self.diameters = self._all(rf"[ØM]({NUMBER})") + [2 * radius for radius in self._all(rf"R({NUMBER})")]
        self.diameters += [
            size - 2 * wall
            for size, wall in zip(self._all(rf"Ø({NUMBER}) × "), self._all(rf"Ø{NUMBER} × ({NUMBER})"), strict=True)
        ]
        self.angles = self._all(rf"({NUMBER})°")
        self.lengths = self._all(rf"(?<![ØMR\d.])(?<!\d × )({NUMBER})(?![\d.°]| (?:{COUNTED}))")
        self.pitch_circles = self._all(rf"on Ø({NUMBER})")
        self.repeats = self._all(rf"(\d+) (?:× {NUMBER}°|grooves)")
        self.sides = self._all(r"(\d+) equal sides")
        self.has_full_radius = any("Full radius" in text or "(R" in text for text in self.texts)


def near(value, figures, within=0.051):
    return any(abs(value - figure) <= within for figure in figures)


def _tilt(direction):
    """The axis that it is nearest to, and its angle from that."""
    size = np.abs(direction)
    return int(size.argmax()), degrees(acos(min(size.max(), 1)))


@dataclass
class Flat:
    centre: np.ndarray
    normal: np.ndarray
    corners: np.ndarray
    area: float
    x_range: tuple


@dataclass
class Round:
    diameter: float
    point: np.ndarray
    direction: np.ndarray
    sweep_deg: float


def features(part):
    """A formed part is measured on its blank."""
    found = []
    for face in (part.profile.extruded(part.thickness_mm) if part.profile else part.solid).Faces():
        surface = BRepAdaptor_Surface(face.wrapped)
        if face.geomType() == "PLANE":
            corners, box = np.array([vertex.toTuple() for vertex in face.Vertices()]), face.BoundingBox()
            centre, normal = np.array(face.Center().toTuple()), np.array(face.normalAt().toTuple())
            found.append(Flat(centre, normal, corners, face.Area(), (box.xmin, box.xmax)))
        elif face.geomType() == "CYLINDER":
            axis, sweep = surface.Cylinder().Axis(), degrees(surface.LastUParameter() - surface.FirstUParameter())
            point, direction = np.array(axis.Location().Coord()), np.array(axis.Direction().Coord())
            along = _tilt(direction)[0]
            found.append(
                Round(
                    2 * surface.Cylinder().Radius(),
                    point - point[along] / direction[along] * direction,
                    direction,
                    sweep,
                )
            )
    if part.kind == "wood":  # its nose is a datum, though it is not flat
        box = part.solid.BoundingBox()
        found += [Flat(np.array([0, y, 0]), np.array([0, 1, 0]), np.empty(0), 0, ()) for y in (box.ymin, box.ymax)]
    return found


class Reading:
    """`faults` is what the figures leave open."""

    def __init__(self, part, found, texts):
        self.part, self.figures, self.text, self.faults = part, Figures(texts), " ".join(texts), []
        self.stations, self.rims = (set(), set(), set()), ([], [], [])
        self.within = 0.51 if part.kind == "pipe" else 0.051  # pipes are sawn to whole millimetres
        self.is_mirrored = bool(re.search("both ends|opposite edges", self.text)) or "symmetric" in " ".join(part.notes)
        ends = [feature.normal for feature in found if isinstance(feature, Flat)]
        self.parallel_ends = len(ends) == 2 and np.allclose(ends[0], -ends[1])
        for feature in found:
            (self._flat if isinstance(feature, Flat) else self._round)(feature)
        for a, b in (*part.profile.bends, *part.profile.zones) if part.profile else ():
            if self._in_first_arm(np.add(a, b)):
                self._locate(a, [axis for axis in (0, 1) if abs(a[axis] - b[axis]) < 1e-6])
        self._tie()
        for size, count in Counter(hole.diameter for hole in part.profile.holes).items() if part.profile else ():
            stated = re.findall(rf"(?:(\d+) × )?Ø{re.escape(f'{round(size, 2):g}')}(?![\d.])", self.text)
            if sum(int(number or 1) for number in stated) != count:
                self.faults.append(f"{count} holes of Ø{size:g}")

    def _in_first_arm(self, point):
        """Of a part that repeats about its axis, only the first arm or groove is dimensioned."""
        angle = abs(atan2(point[1], point[0])) if hypot(*point[:2]) > 1e-6 else 0
        return all(angle <= np.pi / count + 1e-6 for count in self.figures.repeats)

    def _locate(self, point, axes):
        for axis in axes:
            self.stations[axis].add(round(float(point[axis]), 3))

    def _flat(self, flat):
        figures, (axis, tilt) = self.figures, _tilt(flat.normal)
        if axis < 2 and "across flats" in self.text:
            sides = figures.sides[0] if figures.sides else 4
            turns, size = atan2(*flat.centre[:2]) / (2 * np.pi) * sides, 2 * flat.centre @ flat.normal
            if abs(turns - round(turns)) > 1e-4:  # a corner that is cut off
                size = flat.area / self.part.thickness_mm / 2 / np.cos(np.pi / sides)
            self.faults += [f"a side, by {size:.2f}"] * (not near(size, figures.lengths))
        elif axis < 2 and not self._in_first_arm(flat.centre):
            return
        elif tilt < 1e-3:
            self._locate(flat.centre, [axis])
        elif any(near(angle, figures.angles) for angle in (tilt, 90 - tilt, 180 - 2 * tilt)):
            if self.part.kind == "pipe":  # a mitre, by its long point or, if the ends are parallel, along one side
                is_long = not self.parallel_ends and flat.normal[0] > 0
                self._locate([flat.x_range[int(is_long)]], [0])
        elif self.part.kind == "pipe":
            self.faults.append(f"an end's angle of {tilt:.1f}°")
        else:
            for corner in flat.corners:
                if not (figures.repeats and near(hypot(*corner[:2]), figures.lengths)):
                    self._locate(corner, np.flatnonzero(abs(flat.normal) > 1e-6))

    def _round(self, round_):
        figures, size, (axis, tilt) = self.figures, round_.diameter, _tilt(round_.direction)
        if not (near(size, figures.diameters, 0.011) or (figures.has_full_radius and near(size, figures.lengths))):
            self.faults.append(f"Ø{size:.2f}")
        if tilt > 1e-3 and not any(near(angle, figures.angles) for angle in (tilt, 90 - tilt)):
            self.faults.append(f"a hole's angle of {tilt:.1f}°")
        is_corner = self.part.profile and round_.sweep_deg < 179 and hypot(*round_.point) > 1e-6
        in_ring = axis == 2 and near(2 * hypot(*round_.point[:2]), figures.pitch_circles)
        if "notched Ø" in self.text and abs(round_.direction[0]) < 0.999:  # by the bottom of the notch
            x = round_.point[0] - round_.point[1] * round_.direction[0] / round_.direction[1]
            self._locate([x - np.sign(x) * size / 2 / abs(round_.direction[1])], [0])
        elif not (is_corner or in_ring) and self._in_first_arm(round_.point):
            across = {0, 1, 2} - {axis}
            self._locate(round_.point, across)
            for other in across:
                self.rims[other].append((round(float(round_.point[other]), 3), size / 2))

    def _links(self, axis):
        """Each distance that a figure could give, with the pairs of places that it would then tie."""
        real = sorted(self.stations[axis])
        middles = {round((real[0] + real[-1]) / 2, 3), 0.0}
        for a, b in combinations(sorted({*real, *middles}), 2):
            pairs = [(a, b)]
            for middle in middles:
                images = [place for end in (a, b) for place in (*real, middle) if abs(place + end - 2 * middle) < 0.003]
                if len(set(images)) == 2:
                    pairs += [(min(images), max(images))] * self.is_mirrored
                    pairs += [(a, middle)] * (abs(a + b - 2 * middle) < 0.003)
            yield b - a, [((axis, first), (axis, second)) for first, second in pairs]
        for (centre, radius), place, side in product(set(self.rims[axis]), real, (1, -1)):  # from a round face
            yield abs(centre + side * radius - place), [((axis, centre), (axis, place))]

    def _tie(self):
        """Each figure may serve once, unless it is for each pair, a square, or a ring of blind holes."""
        axes = [axis for axis in range(3) if self.stations[axis]]
        links = [link for axis in axes for link in self._links(axis)]
        stock = Counter(self.figures.lengths)
        for words, more in (("each pair|no more", 9), ("square", 1)):
            stock.update(Figures([text for text in self.figures.texts if re.search(words, text)] * more).lengths)
        uses = {size: [pairs for distance, pairs in links if abs(distance - size) <= self.within] for size in stock}
        wanted, tried = [{(axis, place) for place in self.stations[axis]} for axis in axes], set()

        def joined(groups, pairs):
            for pair in pairs:
                met = {group for group in groups if not group.isdisjoint(pair)}
                groups = groups - met | {frozenset(pair).union(*met)}
            return groups

        def loose(groups):
            for places in wanted:
                first = next((group for group in groups if min(places) in group), {min(places)})
                if not places <= first:
                    return first, places - first
            return None

        def search(groups, left):
            if not (gap := loose(groups)):
                return True
            if (state := (groups, frozenset(left.items()))) in tried:
                return False
            tried.add(state)
            return any(
                search(joined(groups, pairs), left - Counter([size]))
                for size in left
                for pairs in uses[size]
                if any((a in gap[0]) != (b in gap[0]) for a, b in pairs)
            )

        touching = joined(frozenset(), [pair for distance, pairs in links if distance < 0.003 for pair in pairs])
        if gap := loose(joined(touching, [pair for found in uses.values() for pairs in found for pair in pairs])):
            self.faults.append(f"no figure places (axis, mm) {sorted(gap[1])}")
        elif not search(touching, stock):
            self.faults.append("a figure is missing: another of the same size would have to serve twice")
