"""What joins a tubular tower's pipes to one another and to the ground (KD 579 §6.1)."""

from dataclasses import dataclass

from windwright.calc.joints import SCREW_STEEL, Joint
from windwright.calc.ledger import first_that, round_up
from windwright.calc.strength import allowable_mpa, strip_modulus_mm3
from windwright.calc.tower.beam import leaning_factor
from windwright.calc.tower.tubular import SIZING_STRESS_MPA, Tower
from windwright.stock.fasteners import THREADS, Thread
from windwright.stock.pipes import Pipe

BOLTS = [THREADS[name] for name in ("M6", "M8", "M10", "M12", "M16", "M20")]
SHEAR_LIMIT_MPA = allowable_mpa(SCREW_STEEL) / 3**0.5
STRIPS_MM = (5.0, 6.0, 8.0, 10.0, 12.0, 15.0, 20.0, 25.0, 30.0, 40.0)


def ring_joint(pipe: Pipe, width_mm: float) -> Joint:
    """One of four screws through a pipe's wall into a ring: the largest that suits the pipe and stops 1 mm short."""
    joints = (
        Joint("tower.outer_mm", thread, "hex", ((0, 0),), pipe.wall_mm, "head", tapped_mm=1000, engagement=1)
        for thread in BOLTS
    )
    fitting = [
        joint
        for joint in joints
        if joint.engaged_mm <= width_mm - 1 and joint.thread.diameter_mm <= max(pipe.outer_mm / 15, 6)
    ]
    return Joint(
        "tower.outer_mm",
        fitting[-1].thread,
        "hex",
        ((0, 0),),
        pipe.wall_mm,
        "head",
        tapped_mm=round(width_mm, 2),
        engagement=1,
    )


def ring_thickness_mm(joint: Joint) -> float:
    return round_up(1.8 * joint.thread.diameter_mm, 5)


@dataclass(frozen=True)
class Foot:
    """Two square plates on the lowest pipe, bolted between two strips that stand in the concrete."""

    pipe: Pipe
    overlap_mm: float
    moment_nm: float
    thread: Thread

    @property
    def side_mm(self) -> float:
        return round_up(self.pipe.outer_mm + 50, 10)

    @property
    def plate_mm(self) -> float:
        return max(round_up(1.5 * self.thread.diameter_mm, 5), 15)

    @property
    def pitch_mm(self) -> float:
        return self.side_mm - 3 * self.thread.diameter_mm

    @property
    def strip_mm(self) -> float:
        least_mm = self.side_mm / 24  # as the report's
        return first_that(
            STRIPS_MM, lambda size: size >= least_mm and self._strip_stress_mpa(size) <= SIZING_STRESS_MPA
        )

    def _strip_stress_mpa(self, thickness_mm: float) -> float:
        return 1000 * self.moment_nm / 2 / strip_modulus_mm3(thickness_mm, self.side_mm)

    @property
    def strip_stress_mpa(self) -> float:
        return self._strip_stress_mpa(self.strip_mm)

    @property
    def bolt_shear_mpa(self) -> float:
        """Four bolts take each force of the couple, between the plates or between the strips; friction is left out."""
        return (
            1000 * self.moment_nm / min(self.overlap_mm - self.plate_mm, self.side_mm) / 4 / self.thread.stress_area_mm2
        )

    @property
    def hinge_mm2(self) -> float:
        """What is sheared while the tower is raised on two of its bolts."""
        return 2 * self.thread.stress_area_mm2

    @property
    def joint(self) -> Joint:
        """Through one strip; centres are across it, and up from the pipe's foot."""
        heights = (self.plate_mm / 2, self.overlap_mm - self.plate_mm / 2)
        centres = tuple((side * self.pitch_mm / 2, z) for z in heights for side in (-1, 1))
        return Joint(
            "tower.outer_mm",
            self.thread,
            "hex",
            centres,
            self.strip_mm,
            "head",
            tapped_mm=round_up(2 * self.thread.diameter_mm + 5, 5),
            engagement=1.5,
        )


def tower_foot(tower: Tower, hinge_n: float) -> Foot:
    last = tower.sections[-1]
    moment_nm = leaning_factor(tower.buckling_factor) * tower.moment_nm(len(tower.sections) - 1)
    feet = [Foot(last.pipe, last.foot_mm, moment_nm, thread) for thread in BOLTS[1:]]
    return first_that(
        feet,
        lambda foot: (
            max(foot.bolt_shear_mpa, hinge_n / foot.hinge_mm2) <= 0.75 * SHEAR_LIMIT_MPA
            and foot.thread.diameter_mm >= last.pipe.outer_mm / 16
        ),
    )
