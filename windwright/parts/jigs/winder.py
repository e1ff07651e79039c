"""The coil winders. Their spindle is the z axis."""

from dataclasses import dataclass
from math import asin, pi, sqrt, tan

from windwright.cad.part import Part
from windwright.cad.profile import Circle, Point, Profile, Vertex, holes, polygon
from windwright.cad.views import Annotation, Callout, CentreLine, Linear, Note, cross, mm
from windwright.calc.axial.coils import CoilCore
from windwright.calc.drives.radial_machine import RadialMachine
from windwright.calc.ledger import round_to, round_up
from windwright.parts.callouts import ORIGIN, drilled, hole, overall
from windwright.parts.jigs.plates import ALUMINIUM, PLYWOOD, POM, bush, outline, plate
from windwright.parts.radial_generator import BEND_MM
from windwright.stock.fasteners import THREADS, Thread

HANDLE = THREADS["M5"]
POST_MM, POST_WIDTH_MM, VICE_MM = 18, 60, 60
ARM_MM = 20
TIE_SLOT_MM = 6
SMOOTH = "Round and polish every edge that the wire passes: a burr cuts its enamel."
SUNK = "Countersink the handle's hole on the face towards the coil: a head that stood out would catch the wire."


def cheek_diameter_mm(core: CoilCore) -> float:
    """Just inside the flanges, as KD 574 §4 has it; or just outside a winding that has none."""
    return core.outer_diameter_mm + (2 if core.flangeless else -2)


def cheek_mm(core: CoilCore) -> float:
    return 4 if core.outer_diameter_mm <= 70 else 6


def crank_mm(core: CoilCore) -> float:
    return round_up(max(core.outer_diameter_mm / 2 + 20, 50), 5)


def _handle_hole(centre: Point) -> Callout:
    return hole(centre, HANDLE.clearance_mm, purpose=f"countersunk for {HANDLE.name}")


def cheek(number: str, core: CoilCore) -> Part:
    radius_mm, hole_mm = cheek_diameter_mm(core) / 2, core.thread.clearance_mm
    profile = Profile(Circle(ORIGIN, 2 * radius_mm), (Circle(ORIGIN, hole_mm),))
    annotations = (
        *cross(radius_mm),
        Linear((-radius_mm, 0), (radius_mm, 0), "bottom", text="Ø{}"),
        hole(ORIGIN, hole_mm),
    )
    note = f"The face on the core must be flat within 0.05. {SMOOTH}"
    return plate(number, "winder-cheek", ALUMINIUM, cheek_mm(core), profile, None, annotations, note)


def crank(number: str, core: CoilCore) -> Part:
    """The other cheek, with an arm along x."""
    radius_mm, reach_mm, hole_mm = cheek_diameter_mm(core) / 2, crank_mm(core), core.thread.clearance_mm
    half = min(ARM_MM / 2, round(0.7 * radius_mm))
    neck_mm, bulge = sqrt(radius_mm**2 - half**2), tan((pi - asin(half / radius_mm)) / 2)
    profile = Profile(
        outline(Vertex(neck_mm, half, bulge), (neck_mm, -half), Vertex(reach_mm, -half, 1), (reach_mm, half)),
        (Circle(ORIGIN, hole_mm), Circle((reach_mm, 0), HANDLE.clearance_mm)),
    )
    annotations = (
        CentreLine((-radius_mm, 0), (reach_mm + half, 0)),
        CentreLine((0, -radius_mm), (0, radius_mm)),
        Linear((0, -radius_mm), (0, radius_mm), "left", text="Ø{}"),
        Linear((0, -radius_mm), (reach_mm, 0), "bottom"),
        Linear((reach_mm, -half), (reach_mm, half), "right", text="{}, round end"),
        hole(ORIGIN, hole_mm),
        _handle_hole((reach_mm, 0)),
    )
    note = f"The face on the core must be flat within 0.05. {SMOOTH}"
    return plate(number, "winder-crank", ALUMINIUM, cheek_mm(core), profile, None, annotations, note, SUNK)


def post(number: str, thread: Thread, sweep_mm: float) -> Part:
    """The spindle's bearing. It reaches down along y, so that the vice is clear of what turns within `sweep_mm`."""
    half, foot = POST_WIDTH_MM / 2, -round_up(sweep_mm + 20 + VICE_MM, 10)
    profile = Profile(
        polygon([(-half, foot), (half, foot), (half, half), (-half, half)]), (Circle(ORIGIN, thread.clearance_mm),)
    )
    annotations = (
        CentreLine((0, foot), (0, half)),
        *overall((-half, half), (foot, half)),
        Linear(ORIGIN, (half, half), "right"),
        *drilled([ORIGIN], thread.clearance_mm),
    )
    note = f"Drill it square to the face, and grease the hole. The lowest {VICE_MM} go in a vice."
    return plate(number, "winder-post", PLYWOOD, POST_MM, profile, (-15, foot + 15), annotations, note)


@dataclass(frozen=True)
class Former:
    """A tooth coil is wound round three pins in a row, between two cheeks. The middle pin is on the spindle."""

    machine: RadialMachine
    cheek_mm = 9

    @property
    def length_mm(self) -> float:
        """Over the outer pins."""
        return self.machine.spec.stator.length_mm + 2 * BEND_MM

    @property
    def pin_mm(self) -> float:
        return self.machine.spec.stator.spoke_mm + 2

    @property
    def thread(self) -> Thread:
        fitting = (THREADS[name] for name in ("M8", "M6", "M5", "M4"))
        return next((thread for thread in fitting if thread.clearance_mm + 2.5 <= self.pin_mm), THREADS["M3"])

    @property
    def width_mm(self) -> float:
        """Between the cheeks: the depth of a slot."""
        inner_mm, outer_mm = self.machine.slot_radii_mm
        return round_to(outer_mm - inner_mm)

    @property
    def build_mm(self) -> float:
        """How thick the wire lies if it fills a slot."""
        return self.machine.slot_mm2 / self.width_mm

    @property
    def pins(self) -> tuple[Point, ...]:
        return tuple((side * (self.length_mm - self.pin_mm) / 2, 0.0) for side in (-1, 0, 1))

    @property
    def handle_mm(self) -> float:
        return round_up(self.length_mm / 2 + self.build_mm + 10, 5)

    @property
    def sweep_mm(self) -> float:
        return self.handle_mm + 15


def former_cheek(number: str, former: Former) -> Part:
    end, half = former.sweep_mm, round_up(former.pin_mm / 2 + former.build_mm + 12, 5)
    floor, slots = former.pin_mm / 2 - 2, (round(-0.32 * former.length_mm), round(0.16 * former.length_mm))
    edge: list[Point] = [(-end, -half)]
    for x in slots:  # the two edges' slots are staggered, so that the cheek stays strong
        left, right = x - TIE_SLOT_MM / 2, x + TIE_SLOT_MM / 2
        edge += [(left, -half), (left, -floor), (right, -floor), (right, -half)]
    edge.append((end, -half))
    hole_mm, handle = former.thread.clearance_mm, (former.handle_mm, 0.0)
    profile = Profile(
        outline(*edge, *((-x, -y) for x, y in edge)),
        (*holes(former.pins, hole_mm), Circle(handle, HANDLE.clearance_mm)),
    )
    annotations: tuple[Annotation, ...] = (
        CentreLine((-end, 0), (end, 0)),
        *overall((-end, end), (-half, half)),
        Linear(former.pins[0], ORIGIN, "top"),
        Linear(ORIGIN, former.pins[2], "top"),
        Linear(ORIGIN, handle, "top"),
        *(Linear((x, -half), ORIGIN, "bottom") for x in slots),
        Callout(
            ((slots[0] - TIE_SLOT_MM / 2, -0.7 * half),),
            (Note(f"4 slots, {TIE_SLOT_MM} wide, {mm(half - floor)} deep"),),
        ),
        Callout(former.pins[:1], (Note(f"3 × Ø{mm(hole_mm)}"),), hole_mm),
        _handle_hole(handle),
    )
    note = f"The outline is the same after half a turn about the middle hole. {SMOOTH}"
    return plate(
        number, "former-cheek", PLYWOOD, former.cheek_mm, profile, (20 - end, half / 2), annotations, note, SUNK
    )


def former_pin(number: str, former: Former) -> Part:
    sizes_mm = (former.thread.clearance_mm, former.pin_mm, former.width_mm)
    return bush(number, "former-pin", POM, sizes_mm, "Make all three equally long, and smooth outside.")
