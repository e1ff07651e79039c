"""What each kind of rotor and generator hands to the turbine's assembly."""

from dataclasses import dataclass

from windwright.assemblies.store import Bolts
from windwright.cad.assembly import Assembly
from windwright.cad.product import Chapter, Step
from windwright.cad.sketch import along
from windwright.cad.views import Arrow, Callout, Note, View, reference
from windwright.calc.joints import Joint
from windwright.calc.plan import RotorPlan
from windwright.parts.callouts import ORIGIN, sense


@dataclass(frozen=True)
class RotorBuild:
    """`fixings` hold the rotor on the generator, so they are not members of its assembly; `mounting` says how.

    `joints` are those that are tightened then.
    """

    assembly: Assembly
    steps: tuple[Step, ...]
    fixings: Bolts
    joints: tuple[Joint, ...]
    mounting: str
    tracking_mm: float
    hazard: str


@dataclass(frozen=True)
class GeneratorBuild:
    """`steps` come before the rotor's, and `last_steps` once it is on the tower. Each hazard has a topic.

    `held` says how a head carries it, `mounting` how it is put there, and `window` frames it in a section.
    """

    assembly: Assembly
    steps: tuple[Step, ...]
    last_steps: tuple[Step, ...]
    first_chapter: Chapter
    hazards: tuple[tuple[str, str], ...]
    held: str
    mounting: str
    window: tuple[float, float, float, float]


def rotation_marks(plan: RotorPlan) -> tuple[Arrow, Callout]:
    """For a view from upwind."""
    radius_mm, middle_deg = 0.62 * plan.blade.radius_mm, 60 if plan.blade.count == 3 else 22
    reach_deg = plan.hand * middle_deg / 4
    arrow = Arrow(ORIGIN, radius_mm, middle_deg + reach_deg, middle_deg - reach_deg)
    note = Note(f"Turns {sense(-plan.hand)}", ("rotor.rotation",))
    return arrow, Callout((along(ORIGIN, radius_mm, middle_deg),), (note,), direction_deg=middle_deg)


def front_view(plan: RotorPlan) -> View:
    radius = reference(ORIGIN, (plan.blade.radius_mm, 0), "bottom", "{} to each tip")
    return View("Seen from upwind", (0, 0), annotations=(radius, *rotation_marks(plan)))
