"""A bolted joint, declared once: it gives the holes in each part, the screw's length and where the fasteners go."""

from dataclasses import dataclass
from math import cos, pi, radians, sin
from typing import Literal

from windwright.errors import require
from windwright.stock.fasteners import Thread
from windwright.stock.materials import MATERIALS, Material

Point = tuple[float, float]
SCREW_STEEL = MATERIALS["A2-70"]
PRELOAD_SHARE = 0.5  # of the proof load; low, because thin sheet and stainless threads do not take more kindly
NUT_FACTOR = 0.2


def polar(radius: float, angle_deg: float) -> Point:
    return radius * cos(radians(angle_deg)), radius * sin(radians(angle_deg))


def ring_angles_deg(count: int, first_deg: float = 90) -> tuple[float, ...]:
    return tuple(first_deg + 360 * index / count for index in range(count))


def ring(count: int, diameter: float, first_deg: float = 90) -> tuple[Point, ...]:
    return tuple(polar(diameter / 2, angle) for angle in ring_angles_deg(count, first_deg))


@dataclass(frozen=True)
class Joint:
    """Screws with lock nuts through `grip_mm` of parts. `key` is the design key to blame if no screw fits."""

    key: str
    thread: Thread
    head: Literal["hex", "cap"]
    centres: tuple[Point, ...]
    grip_mm: float
    washer_under: Literal["head", "nut"] | None = None
    soft_seat: Material | None = None
    torque_limit_nm: float | None = None

    def __post_init__(self) -> None:
        require(
            self.needed_mm <= self.thread.lengths_mm[-1],
            self.key,
            f"no stock {self.thread.name} screw is long enough to grip {self.grip_mm:g} mm; use a larger thread",
        )

    @property
    def needed_mm(self) -> float:
        """One full thread must show beyond the nut, or its locking ring does not bite."""
        washer_mm = self.thread.washer_mm if self.washer_under else 0
        return round(self.grip_mm + washer_mm + self.thread.nut_mm + self.thread.pitch_mm, 6)

    @property
    def length_mm(self) -> float:
        return next(length for length in self.thread.lengths_mm if length >= self.needed_mm)

    @property
    def hole_mm(self) -> float:
        return self.thread.clearance_mm

    @property
    def designation(self) -> str:
        return f"{self.thread.name} × {self.length_mm:g}"

    @property
    def preload_n(self) -> float:
        preload_n = PRELOAD_SHARE * SCREW_STEEL.yield_mpa * self.thread.stress_area_mm2
        if self.soft_seat:
            seat_mm2 = pi / 4 * (self.thread.cap_diameter_mm**2 - self.hole_mm**2)
            return min(preload_n, self.soft_seat.yield_mpa * seat_mm2)
        return preload_n

    @property
    def torque_nm(self) -> float:
        """On top of what it takes to turn the lock nut."""
        torque_nm = NUT_FACTOR * self.preload_n * self.thread.diameter_mm / 1000
        return min(torque_nm, self.torque_limit_nm or torque_nm)
