"""Cross-sections of sheet blades, and the blank widths that give them."""

from dataclasses import dataclass
from math import atan, cos, radians, sin, sqrt

from windwright.calc.ledger import round_to

K_FACTOR = 0.44  # where the unstretched layer lies, as a share of the thickness from the inside; usual for air bending
BLANK_STEP_MM = 0.5
PROVEN_UP_TO_MM = 1400  # rotor diameter; our judgement of how far the reports' 1 m sheet rotors can be scaled
MOST_SLENDER = 125  # chord over thickness, of KD 678's blade. Flutter is not calculated, so we size none thinner.


@dataclass(frozen=True)
class FoldedSection:
    """A flat web with both sides folded. `fold_width_mm` runs from the blank's edge to the middle of the bend."""

    width_mm: float
    thickness_mm: float
    fold_width_mm: float
    angle_deg: float
    bend_radius_mm: float

    @classmethod
    def for_chord(
        cls, chord_mm: float, thickness_mm: float, fold_width_mm: float, angle_deg: float, bend_radius_mm: float
    ) -> "FoldedSection":
        shortening_mm = chord_mm - cls(chord_mm, thickness_mm, fold_width_mm, angle_deg, bend_radius_mm).chord_mm
        width_mm = round_to(chord_mm + shortening_mm, BLANK_STEP_MM)
        return cls(width_mm, thickness_mm, fold_width_mm, angle_deg, bend_radius_mm)

    @property
    def allowance_mm(self) -> float:
        """The length of blank that goes into one bend."""
        return radians(self.angle_deg) * (self.bend_radius_mm + K_FACTOR * self.thickness_mm)

    @property
    def web_mm(self) -> float:
        return self.width_mm - 2 * self.fold_width_mm - self.allowance_mm

    @property
    def side_mm(self) -> float:
        return self.fold_width_mm - self.allowance_mm / 2

    @property
    def chord_mm(self) -> float:
        """Between the edges, at half thickness."""
        angle, radius_mm = radians(self.angle_deg), self.bend_radius_mm + self.thickness_mm / 2
        return self.web_mm + 2 * (radius_mm * sin(angle) + self.side_mm * cos(angle))

    @property
    def depth_mm(self) -> float:
        angle, radius_mm = radians(self.angle_deg), self.bend_radius_mm + self.thickness_mm / 2
        return radius_mm * (1 - cos(angle)) + self.side_mm * sin(angle)

    @property
    def centroid_mm(self) -> float:
        """From the web's middle."""
        return self.fold_width_mm * self.depth_mm / self.width_mm

    @property
    def inertia_mm4(self) -> float:
        """For bending with the wind."""
        sides_mm3 = 2 * self.fold_width_mm * self.depth_mm**2 / 3
        return self.thickness_mm * (sides_mm3 + self.width_mm * (self.thickness_mm**2 / 12 - self.centroid_mm**2))

    @property
    def modulus_mm3(self) -> float:
        """To the folded edges."""
        return self.inertia_mm4 / (self.depth_mm - self.centroid_mm + self.thickness_mm / 2)


@dataclass(frozen=True)
class CamberedSection:
    """A circular arc. It is so gentle that the sheet's middle layer keeps its length."""

    width_mm: float
    camber_ratio: float

    @classmethod
    def for_chord(cls, chord_mm: float, camber_ratio: float) -> "CamberedSection":
        return cls(round_to(chord_mm / cls(1, camber_ratio).chord_mm, BLANK_STEP_MM), camber_ratio)

    @property
    def half_angle_rad(self) -> float:
        return 2 * atan(2 * self.camber_ratio)

    @property
    def radius_mm(self) -> float:
        return self.width_mm / (2 * self.half_angle_rad)

    @property
    def chord_mm(self) -> float:
        return 2 * self.radius_mm * sin(self.half_angle_rad)

    @property
    def depth_mm(self) -> float:
        return self.camber_ratio * self.chord_mm

    def stiffening(self, thickness_mm: float) -> float:
        """The arc is 1 + stiffening² times as stiff as the flat sheet."""
        return sqrt(16 / 15) * self.depth_mm / thickness_mm

    def flexible_share(self, thickness_mm: float) -> float:
        """The share of a length, over which the camber grows evenly from nothing, that bends like flat sheet."""
        return atan(self.stiffening(thickness_mm)) / self.stiffening(thickness_mm)
