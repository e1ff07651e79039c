"""manual.pdf: what to buy, how to make each part, and the mounting sequence with pictures from the model."""

from collections import Counter
from collections.abc import Iterator, Sequence
from pathlib import Path

from reportlab.lib.styles import ParagraphStyle
from reportlab.lib.units import mm
from reportlab.platypus import CondPageBreak, Flowable, KeepTogether, PageBreak, Table
from reportlab.platypus.tableofcontents import TableOfContents

from windwright.cad.assembly import Assembly, Placed, pieces_of
from windwright.cad.part import Part
from windwright.cad.product import Chapter, Step
from windwright.cad.profile import Point
from windwright.cad.views import Direction, Y, Z
from windwright.calc.results import Chart
from windwright.outputs.balloons import balloons
from windwright.outputs.charts import chart_sketch
from windwright.outputs.document import (
    STATUS_COLOURS,
    WIDTH_MM,
    Document,
    Illustration,
    key_figures_table,
    numbered,
    style,
    table,
    text,
)
from windwright.outputs.fonts import font
from windwright.outputs.job import Job
from windwright.outputs.render import camera, render
from windwright.outputs.wording import mass_text, quantity_text

PIXELS_PER_MM = 6
ALREADY_THERE = (0.9, 0.9, 0.9)
PART_EYE = (0.35, -0.8, 0.62)


def write_manual(job: Job, folder: Path) -> None:
    product = job.product
    story = [*_cover(job), PageBreak(), text("Contents", "title"), _contents(), PageBreak()]
    story += _chapters(product.chapters)
    story += [CondPageBreak(130 * mm), *_figures(job)]
    story += [PageBreak(), *_parts_list(job), PageBreak(), text("Make the parts", "chapter")]
    story.append(
        text("drawings.pdf has a sheet for each, under the same number. Cut files are in the folder dxf/parts.")
    )
    story += [_making(part, quantity) for part, quantity in job.quantities.items() if part.is_made]
    story += [PageBreak(), text("Mounting sequence", "chapter")]
    story.append(text("Each picture shows the step's new parts in colour, drawn back from where they go."))
    for number, step in enumerate(product.steps, 1):
        story += _step(number, step)
    story += [CondPageBreak(100 * mm), *_chapters(product.last_chapters)]
    Document(job, folder / "manual.pdf", "Build manual").multiBuild(story)


def _chapters(chapters: Sequence[Chapter]) -> Iterator[Flowable]:
    for chapter in chapters:
        yield from (text(chapter.title, "chapter"), *map(text, chapter.paragraphs))
        if chapter.figures:
            yield table(chapter.figures, (110, WIDTH_MM - 110), headed=False)


def _picture(
    members: Sequence[Placed | Assembly],
    eye: Direction,
    up: Direction,
    size_mm: tuple[int, int],
    present: Sequence[Placed] = (),
    close_up_mm: float | None = None,
    with_balloons: bool = False,
) -> Illustration:
    added = [piece for member in members for piece in pieces_of(member)]
    numbers = [member.number for member in members for _ in pieces_of(member)]
    colours = [*(piece.part.colour for piece in added), *(ALREADY_THERE for _ in present)]
    size = (size_mm[0] * PIXELS_PER_MM, size_mm[1] * PIXELS_PER_MM)
    picture = render([*added, *present], colours, camera(eye, up), size, close_up_mm)
    width, height = (pixels / PIXELS_PER_MM for pixels in picture.image.size)
    anchors: dict[str, Point] = {}
    for index, ((x, y), _) in sorted(picture.anchors.items(), key=lambda entry: entry[1][1]):
        if with_balloons and index < len(added):  # the piece that shows best comes last, and stays
            anchors[numbers[index]] = (x / PIXELS_PER_MM, y / PIXELS_PER_MM)
    return Illustration(balloons(anchors, (0, 0, width, height)), picture.image, (width, height))


def _cover(job: Job) -> Iterator[Flowable]:
    yield text(job.name, "title")
    yield text(f"Build manual. {job.description}")
    for check in job.results.checks:
        if check.status != "pass":
            verdict = "Fails" if check.status == "fail" else "Warning"
            yield text(f"{verdict}: {check.summary}", "caption", STATUS_COLOURS[check.status])
    yield _picture(job.product.cover, job.product.eye, Y, (WIDTH_MM, 165))
    yield text("Drawn from the model. No turbine from this kit has been tested or certified.", "caption")


def _contents() -> TableOfContents:
    levels = [
        ParagraphStyle("contents-chapter", style("body"), fontName=font(bold=True), spaceBefore=5),
        ParagraphStyle("contents-section", style("body"), leftIndent=14),
    ]
    rules = [
        ("FONTNAME", (0, 0), (-1, -1), font()),
        *((f"{side}PADDING", (0, 0), (-1, -1), 1) for side in ("LEFT", "TOP", "BOTTOM")),
    ]
    return TableOfContents(levelStyles=levels, tableStyle=rules)


def _figures(job: Job) -> Iterator[Flowable]:
    yield text("Key figures", "chapter")
    yield text("These are calculated; calculations.pdf shows how, and which measurements they rest on.")
    yield key_figures_table(job)
    yield from (
        Illustration(chart_sketch(chart, height_mm=45))
        for chart in job.results.entries(Chart)
        if chart.key in job.results.headline
    )


def _parts_list(job: Job) -> Iterator[Flowable]:
    yield text("Parts", "chapter")
    yield text(
        f"For one turbine, which weighs {mass_text(job.product.assembly.mass_kg)} with its foundation. The masses are "
        "of one piece."
    )
    groups = {
        "Parts to make": lambda part: part.is_made,
        "Parts to buy": lambda part: part.kind == "bought",
        "Consumables": lambda part: part.kind == "consumable",
    }
    for title, belongs in groups.items():
        rows = [
            (
                part.number,
                quantity_text(part, quantity),
                part.title,
                f"{part.material.title}; {part.stock}" if part.material else part.stock,
                mass_text(part.mass_kg) if part.mass_kg else "",
            )
            for part, quantity in job.quantities.items()
            if belongs(part)
        ]
        yield text(title, "section")
        yield table([("Part", "Qty", "Name", "Material and stock", "Mass"), *rows], (11, 13, 40, WIDTH_MM - 79, 15))


def _making(part: Part, quantity: float) -> Flowable:
    picture = _picture([Placed(part)], PART_EYE, Z, (52, 36))
    material = part.material.title if part.material else ""
    words = [text(f"{quantity:g} off. {material}; {part.stock}.", "caption"), *numbered(part.making)]
    rules = [
        ("VALIGN", (0, 0), (-1, -1), "TOP"),
        ("LEFTPADDING", (0, 0), (-1, -1), 0),
        ("FONTNAME", (0, 0), (-1, -1), font()),
    ]
    body = Table([[words, picture]], [(WIDTH_MM - 56) * mm, 56 * mm], style=rules)
    return KeepTogether([text(f"{part.number} {part.title}", "section"), body])


def _step(number: int, step: Step) -> Iterator[Flowable]:
    counts = Counter(f"{member.number} {member.title}" for member in step.added)
    parts = [f"{name} ({count}×)" for name, count in sorted(counts.items())]
    parts += [f"{part.number} {part.title}" for part in step.supplies]
    rows = [("Parts", "; ".join(parts)), ("Tools", ", ".join(step.tools)), *step.figures]
    height_mm = 80 if step.diagrams else 110
    picture = _picture(step.added, step.eye, step.up, (136, height_mm), step.present, step.close_up_mm, True)
    heading, figures = text(f"Step {number}. {step.title}", "section"), table(rows, (75, WIDTH_MM - 75), headed=False)
    yield KeepTogether([heading, picture, *numbered(step.instructions), figures])
    for diagram in step.diagrams:
        yield KeepTogether([Illustration(diagram.sketch.items), text(diagram.caption, "caption")])
