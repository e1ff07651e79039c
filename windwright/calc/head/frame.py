"""A head's welded frame. y is up from the tower's top, and z upwind."""

from collections.abc import Sequence
from dataclasses import dataclass
from math import cos, hypot, inf, radians, sin, sqrt
from statistics import fmean

from windwright.calc.generator_curve import GRAVITY_M_S2
from windwright.calc.head.double_vane import DoubleVaneHead
from windwright.calc.head.hinges import Hinges
from windwright.calc.head.seat import Feet, Seat, Upright
from windwright.calc.head.side_vane import RADIUS_MM, SideVaneHead
from windwright.calc.head.yaw_bearing import YawBearing
from windwright.calc.ledger import first_that, round_to
from windwright.calc.strength import allowable_mpa
from windwright.errors import require
from windwright.stock.pipes import PIPE_STEEL, Pipe

TILT_DEG = 5  # of the rotor's axis, nose up (KD 579 §5)
ARM_DEG, STRIP_DEG = 45, 15  # the arm from the wind, and the strip back from the arm
VANE_GAP_MM = 38  # from the end of KD 579's arm to its vane
PIPE_OVER_HOLE = 1.6
CABLE_ROOM_MM = 20  # between the generator and the top of the pin, where the cable goes in
FOOT_BOLT_HEAD_MM = 10  # with its washer
TORCH_ROOM_MM = 15  # between the pin's collar and the pipe, to weld under it


@dataclass(frozen=True)
class SideVaneFrame:
    """The arm's inner pipe is cut at 45° against the bracket plate, which stands upright beside the generator."""

    head: SideVaneHead
    seat: Seat
    bearing: YawBearing
    pipe: Pipe
    hinges: Hinges

    @property
    def pin_from_mm(self) -> float:
        """Along the arm, from the middle of its cut end to the tower's axis."""
        return sqrt(2) * (self.head.eccentricity_mm - self.seat.height_mm - self.seat.plate_mm)

    @property
    def arm_end_mm(self) -> float:
        """From the tower's axis."""
        gap_mm = max(VANE_GAP_MM * self.head.radius_mm / RADIUS_MM, 10)
        return round_to((self.head.radius_mm - gap_mm) / cos(radians(STRIP_DEG)) + self.pin_from_mm) - self.pin_from_mm

    @property
    def outer_mm(self) -> float:
        """The outer pipe's length, with what lies in the reducing ring."""
        return self.arm_end_mm + self.pin_from_mm - self.head.lengths_mm[0] + self.ring_mm

    @property
    def ring_mm(self) -> float:
        return round_to(self.head.pipes[1].outer_mm)

    @property
    def slot_mm(self) -> float:
        return 2 * self.ring_mm

    @property
    def rotor_ahead_mm(self) -> float:
        return self.pin_from_mm / sqrt(2) - self.seat.middle_mm * cos(radians(TILT_DEG))

    def nearest_pass_mm(self, body_radius_mm: float) -> float:
        """The least distance from the tower's axis of what hangs below the bearing's top: bracket and generator."""
        seat, off_mm = self.seat, self.pin_from_mm / sqrt(2)
        reach_mm, on_feet = (seat.front_mm - seat.back_mm) / 2, isinstance(seat.holder, Feet)
        above_mm = arm_height_mm(self) - self.bearing.flange_mm - reach_mm * sin(radians(TILT_DEG))
        distances_mm = [inf]
        if seat.half_mm > above_mm:
            distances_mm.append(hypot(off_mm - FOOT_BOLT_HEAD_MM * on_feet, max(off_mm - reach_mm, 0)))
        if body_radius_mm > above_mm:
            side_mm = min(sqrt(body_radius_mm**2 - above_mm**2), seat.height_mm if on_feet else inf)
            ahead_mm = (
                off_mm + reach_mm if isinstance(seat.holder, Upright) else max(off_mm - reach_mm, 0) * (not on_feet)
            )
            distances_mm.append(hypot(max(self.head.eccentricity_mm - side_mm, 0), ahead_mm))
        return min(distances_mm)


@dataclass(frozen=True)
class DoubleVaneFrame:
    """A tilted spine, with the bracket plate on its front end and the cross pipe through its back end."""

    head: DoubleVaneHead
    seat: Seat
    bearing: YawBearing
    pipe: Pipe
    seat_ahead_mm: float

    @property
    def has_gussets(self) -> bool:
        """A plate that overhangs the round spine would rock on it."""
        return self.seat.half_mm >= self.pipe.outer_mm / 2 + 20

    @property
    def gusset_mm(self) -> float:
        """Along the seat. Under feet, the gussets stand midway between the bolts."""
        holder = self.seat.holder
        return fmean(z for _, z in holder.centres) if isinstance(holder, Feet) else self.seat.middle_mm

    @property
    def behind_mm(self) -> float:
        return round_to(max(1000 * self.head.behind_m, 3 * self.pipe.outer_mm), 10)

    @property
    def rotor_ahead_mm(self) -> float:
        above_mm = self.pipe.outer_mm / 2 + self.seat.plate_mm + self.seat.height_mm
        return self.seat_ahead_mm * cos(radians(TILT_DEG)) - above_mm * sin(radians(TILT_DEG))


Frame = SideVaneFrame | DoubleVaneFrame


def arm_height_mm(frame: Frame) -> float:
    """Of the pipe's axis, where the pin passes through it."""
    return frame.bearing.shoulder_mm[1] + frame.pipe.outer_mm / 2 + TORCH_ROOM_MM


def _wide_enough(pipes: Sequence[Pipe], least_mm: float) -> list[Pipe]:
    wide = [pipe for pipe in pipes if pipe.outer_mm >= least_mm]
    require(bool(wide), "stock.pipe_mm", f"the head needs a wider pipe than is listed, of Ø{least_mm:.0f} mm or more")
    return wide


def side_vane_frame(
    head: SideVaneHead, seat: Seat, bearing: YawBearing, moment_nm: float, force_n: float
) -> SideVaneFrame:
    stiff, outer = head.pipes
    least_mm = max(stiff.outer_mm, PIPE_OVER_HOLE * bearing.pin_mm)
    pipe = first_that(
        _wide_enough([pipe for pipe in head.stocked if pipe.inner_mm >= outer.outer_mm + 4], least_mm),
        lambda pipe: head.arm_stress_mpa(force_n, pipe) <= allowable_mpa(PIPE_STEEL),
    )
    hinges = Hinges(head.width_mm, head.height_mm, head.thickness_mm)
    frame = SideVaneFrame(head, seat.for_pipe(pipe.outer_mm, moment_nm), bearing, pipe, hinges)
    short_mm = (pipe.outer_mm + bearing.collar_mm) / 2 + 5 - frame.pin_from_mm
    require(
        short_mm <= 0,
        "safety.vane.eccentricity_mm",
        "the generator's bracket runs into the tower's axis; use at least "
        f"{head.eccentricity_mm + short_mm / sqrt(2) + 1:.0f} mm",
    )
    require(
        head.lengths_mm[0] >= frame.pin_from_mm + bearing.pin_mm + frame.ring_mm
        and frame.outer_mm >= frame.ring_mm + frame.slot_mm + 10,
        "safety.vane.radius_mm",
        f"{head.radius_mm:g} mm leaves no room for the arm's two pipes; raise it, or lower safety.vane.eccentricity_mm",
    )
    require(
        head.width_mm >= 8 * hinges.leaf_mm,
        "safety.vane.width_mm",
        f"two hinges and a stop need {8 * hinges.leaf_mm:g} mm",
    )
    require(
        head.height_mm >= hinges.stop_reach_mm + hinges.buffer_mm,
        "safety.vane.height_mm",
        "the vane is too low to reach its stop",
    )
    _ = hinges.vane_joint  # reading a joint checks that it can be made
    return frame


def double_vane_frame(
    head: DoubleVaneHead, seat: Seat, bearing: YawBearing, moment_nm: float, swept_back_mm: float, pipes: Sequence[Pipe]
) -> DoubleVaneFrame:
    """`swept_back_mm` is how far the rotor's parts reach behind its seat."""
    carried_nm = moment_nm + GRAVITY_M_S2 * head.carried_kg * head.overhang_m
    least_mm = PIPE_OVER_HOLE * max(bearing.pin_mm, head.pipe.outer_mm)
    pipe = first_that(
        _wide_enough(pipes, least_mm), lambda p: 1000 * carried_nm / p.modulus_mm3 <= allowable_mpa(PIPE_STEEL) / 2
    )
    past_pin_mm = seat.tail_mm - seat.back_mm + bearing.pin_mm / 2 + CABLE_ROOM_MM
    seat = seat.for_pipe(pipe.outer_mm, moment_nm)
    past_pin_mm = max(past_pin_mm, bearing.collar_mm - seat.back_mm)
    ahead_mm = max(0.1 * head.diameter_mm, past_pin_mm, swept_back_mm + 0.04 * head.diameter_mm)
    return DoubleVaneFrame(head, seat, bearing, pipe, round_to(ahead_mm, 10))
