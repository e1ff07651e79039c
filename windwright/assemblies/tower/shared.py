"""What both kinds of tower have: a pipe that stands in another, and a block of concrete."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from windwright.assemblies.painting import with_paint
from windwright.assemblies.store import Bolts, Store, spanners, tightening
from windwright.cad.assembly import Assembly, Member, Placed, shift, turn
from windwright.cad.product import Step
from windwright.cad.views import View, Y, Z, mm
from windwright.calc.joints import Joint
from windwright.calc.ledger import round_up
from windwright.calc.tower.ground import CLEAR_OF_GROUND_MM, Block
from windwright.calc.tower.joints import ring_thickness_mm
from windwright.parts.reinforcement import cage
from windwright.parts.tower import concrete
from windwright.stock.pipes import Pipe

EYE = (0.5, -0.8, 0.3)
GROUND_MM = -float(CLEAR_OF_GROUND_MM)
FILLER_SHARE = 0.01  # of the mass of the pipes; a rule of thumb
GLUED = "On a pipe, weld the lower ring or plate, and only glue the upper one: a weld there would crack."
UPRIGHT_NOTE = "Stand the tower within 0.3° of upright, or the head hangs to one side."


@dataclass(frozen=True)
class TowerBuild:
    """`hinging` says how it is hinged on its foundation, and `fixing` how it is bolted once it stands."""

    assembly: Assembly
    steps: tuple[Step, ...]
    hinging: str
    fixing: str


def tower_assembly(members: Sequence[Member], glued: int, views: Sequence[View], store: Store) -> Assembly:
    """With its supplies; `glued` is how many of its rings and plates are."""
    bare = Assembly("400", "tower", tuple(members), views=tuple(views), notes=(GLUED, UPRIGHT_NOTE))
    steel_kg = sum(piece.part.mass_kg or 0 for piece in bare.pieces() if piece.part.kind == "pipe")
    supplies = (
        (store.supply("structural-epoxy", "For the tower's rings", "ml"), 50 * glued),
        (store.supply("sealant", "For outdoors, on the tower's joints; the amount is an estimate", "ml"), 50 * glued),
        (store.locking_fluid(), 10),
        (store.welding_filler(), round_up(FILLER_SHARE * steel_kg, 0.5)),
    )
    return with_paint(replace(bare, supplies=supplies), store)


def radial_bolts(store: Store, joint: Joint, pipe: Pipe, *heights_mm: float) -> Bolts:
    faces = (
        turn(Z, angle) * shift(pipe.outer_mm / 2, 0, z) * turn(Y, 90) for z in heights_mm for angle in (0, 90, 180, 270)
    )
    return store.bolt(joint, *faces)


def ring_depths_mm(joint: Joint, overlap_mm: float) -> tuple[float, float]:
    """Of the screws, below the top of the outer pipe."""
    return ring_thickness_mm(joint) / 2, overlap_mm - ring_thickness_mm(joint) / 2


def collar_step(
    pipe: Placed, collars: Sequence[Placed], bottom_mm: float, overlap_mm: float, joint: Joint | None
) -> Step:
    """With a joint the collars are rings, and without one base plates."""
    here = shift(z=-bottom_mm - overlap_mm / 2)
    then = (
        "Slide the pipe into the one that holds it until the upper ring is flush. Drill and tap both rings through the "
        "holes, and fit the eight screws with washers. No screw may touch the inner pipe. Seal the ring against rain."
        if joint
        else "While the glue sets, bolt both plates to a foundation strip, so that their holes line up."
    )
    return Step(
        f"Fit the {'rings' if joint else 'base plates'} to the {pipe.title.lower()}",
        (
            "Slide both on from the bottom. Weld the lower one flush with the pipe's end, all round. Glue the upper "
            f"one with epoxy, {mm(overlap_mm)} mm over both; do not weld it.",
            then,
        ),
        added=tuple(Placed(piece.part, here * piece.location) for piece in (pipe, *collars)),
        eye=EYE,
        close_up_mm=overlap_mm,
        tools=("welder", *(spanners(joint) if joint else ())),
        figures=(tightening(joint),) if joint else (),
    )


def strip_end_mm(block: Block) -> float:
    return GROUND_MM - round(1000 * block.depth_m) + 100


def foundation(
    block: Block, steel: Sequence[Placed], views: Sequence[View], jig: str, holes_mm: float, strips_x: float = 0
) -> tuple[Assembly, Step]:
    """`jig` says how the steel is held while it is cast in; its lowest holes lie at the height `holes_mm`."""
    cast = Placed(concrete("493", block, GROUND_MM, [piece.solid for piece in steel], strips_x))
    bars = cage("494", "495", block)
    note = "Keep the strips upright, with their holes level, while the concrete sets. The tower tips parallel to them."
    step = Step(
        "Cast the foundation",
        (
            jig,
            "Choose the direction in which the tower will lie: parallel to the strips, with level ground as long as "
            "the tower and a blade, and room for the winch opposite.",
            "Dig the pit, and set the reinforcement and the strips in it, upright within 0.3°. Add an earth "
            "electrode. Pour, compact, and keep it wet for a week. Wait four weeks before you raise the tower.",
        ),
        added=(*steel, cast.lifted(-1000 * block.depth_m)),
        eye=EYE,
        supplies=tuple(part for part, _ in bars),
        tools=("welder", "spirit level", "concrete vibrator"),
        figures=(
            ("Block", f"{block.side_m:g} × {block.side_m:g} m, {block.depth_m:g} m deep; {block.volume_m3:.2f} m³"),
            ("Lowest holes above the concrete", f"{mm(holes_mm - GROUND_MM)} mm"),
        ),
    )
    return Assembly("490", "foundation", (cast, *steel), bars, tuple(views), (note,)), step
