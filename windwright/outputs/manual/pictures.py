"""The manual's pictures. Each is rendered on its own, so they can be spread over processes."""

import io
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace

from windwright.cad.assembly import Member, Placed, pieces_of
from windwright.cad.product import Step
from windwright.cad.profile import Point
from windwright.cad.views import Direction, Y, Z
from windwright.outputs.balloons import PITCH_MM, balloons
from windwright.outputs.document import Illustration
from windwright.outputs.job import Job
from windwright.outputs.render import camera, render

PIXELS_PER_MM = 6
ALREADY_THERE = (0.9, 0.9, 0.9)
PART_EYE = (0.35, -0.8, 0.62)
COVER_MM, PART_MM, SCENE_MM, STEP_MM, SHARED_STEP_MM = (170, 120), (50, 34), (120, 62), (136, 95), (136, 70)
Subject = tuple[str, str]  # "cover", "part", "jig" or "step", and its number


@dataclass(frozen=True)
class PictureRequest:
    """`added` is drawn in colour, and `present` in grey. The view is as a Step's."""

    subject: Subject
    size_mm: tuple[int, int]
    added: Sequence[Member]
    eye: Direction
    up: Direction
    present: Sequence[Placed] = ()
    close_up_mm: float | None = None
    centre: Direction = (0, 0, 0)
    with_balloons: bool = True
    caption: str = ""


@dataclass(frozen=True)
class Rendered:
    """`anchors` holds a point on each number that can be seen, in millimetres from the bottom left."""

    subject: Subject
    caption: str
    jpeg: bytes
    size_mm: tuple[float, float]
    anchors: Mapping[str, Point]

    def illustration(self, within_mm: tuple[float, float] | None = None) -> Illustration:
        """Shrunk to fit `within_mm`; the balloons keep their size."""
        scale = min(1, *(room / size for room, size in zip(within_mm or self.size_mm, self.size_mm, strict=True)))
        width, height = (scale * size for size in self.size_mm)
        anchors = {number: (scale * x, scale * y) for number, (x, y) in self.anchors.items()}
        column_mm = max(height, PITCH_MM * ((len(anchors) + 1) // 2))
        return Illustration(balloons(anchors, (0, 0, width, column_mm)), self.jpeg, (width, height))


Album = Mapping[Subject, Sequence[Rendered]]


def album_of(pictures: Iterable[Rendered]) -> Album:
    album: dict[Subject, list[Rendered]] = {}
    for picture in pictures:
        album.setdefault(picture.subject, []).append(picture)
    return album


def picture_requests(job: Job) -> tuple[PictureRequest, ...]:
    """Always in the same order. They hold the model's solids: give a worker the job and an index, not a request."""
    product = job.product
    requests = [PictureRequest(("cover", ""), COVER_MM, product.cover, product.eye, Y, with_balloons=False)]
    for number, step in enumerate(product.steps, 1):
        requests += step_requests(number, step)
    requests += [
        PictureRequest(
            ("jig", jig.number),
            SCENE_MM,
            scene.pieces,
            scene.eye,
            scene.up,
            (*scene.workpiece, *scene.props),
            scene.close_up_mm,
            caption=scene.caption,
        )
        for jig in product.tools
        for scene in jig.scenes()
    ]
    requests += [
        PictureRequest(("part", part.number), PART_MM, (Placed(part),), PART_EYE, Z, with_balloons=False)
        for part in job.quantities
        if part.is_made
    ]
    return tuple(requests)


def step_requests(number: int, step: Step) -> Iterator[PictureRequest]:
    if not step.added:
        return
    size_mm = SHARED_STEP_MM if step.diagrams or step.details else STEP_MM
    whole = PictureRequest(
        ("step", str(number)), size_mm, step.added, step.eye, step.up, step.present, step.close_up_mm, step.centre
    )
    yield whole
    for detail in step.details:
        view = replace(
            whole,
            eye=detail.eye or step.eye,
            close_up_mm=detail.close_up_mm,
            centre=detail.centre,
            caption=detail.caption,
        )
        yield replace(view, added=detail.added, present=()) if detail.added else view


def render_picture(request: PictureRequest) -> Rendered:
    numbered = [(member.number, piece) for member in request.added for piece in pieces_of(member)]
    pieces = [*(piece for _, piece in numbered), *request.present]
    colours = [*(piece.part.colour for _, piece in numbered), *(ALREADY_THERE for _ in request.present)]
    width_mm, height_mm = request.size_mm
    picture = render(
        pieces,
        colours,
        camera(request.eye, request.up),
        (width_mm * PIXELS_PER_MM, height_mm * PIXELS_PER_MM),
        request.close_up_mm,
        request.centre,
        len(numbered) * request.with_balloons,
    )
    anchors = {  # the piece that shows best comes last, and stays
        numbered[index][0]: (x / PIXELS_PER_MM, y / PIXELS_PER_MM)
        for index, ((x, y), _) in sorted(picture.anchors.items(), key=lambda entry: entry[1][1])
    }
    packed, (width, height) = io.BytesIO(), picture.image.size
    picture.image.save(packed, "JPEG", quality=90, subsampling=0)
    size_mm = (width / PIXELS_PER_MM, height / PIXELS_PER_MM)
    return Rendered(request.subject, request.caption, packed.getvalue(), size_mm, anchors)
