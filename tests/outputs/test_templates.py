"""templates.pdf, measured from the PDF."""

import ctypes
import re
from itertools import combinations

import numpy as np
import pypdfium2
import pytest
import shapely
from cut_files import flat, job_of
from helpers import page_texts, whole
from pypdfium2 import raw

from windwright.cad.profile import Circle, Profile, holes, polygon, rectangle
from windwright.outputs.templates.book import write_templates

MM = 25.4 / 72


def paths(page):
    """Each line's points on the paper, its pen's width, and whether it is blue."""
    found = []
    for item in page.get_objects([raw.FPDF_PAGEOBJ_PATH]):
        raw.FPDFPath_GetDrawMode(item, ctypes.c_int(), is_stroked := ctypes.c_int())
        if not is_stroked.value:
            continue
        x, y, width, matrix, points = ctypes.c_float(), ctypes.c_float(), ctypes.c_float(), item.get_matrix(), []
        for index in range(raw.FPDFPath_CountSegments(item)):
            raw.FPDFPathSegment_GetPoint(raw.FPDFPath_GetPathSegment(item, index), x, y)
            points.append(matrix.on_point(x.value, y.value))
        raw.FPDFPageObj_GetStrokeWidth(item, width)
        colour = [ctypes.c_uint() for _ in range(4)]
        raw.FPDFPageObj_GetStrokeColor(item, *colour)
        found.append((np.array(points) * MM, round(width.value, 2), colour[2].value > colour[0].value + 100))
    return found


def rings(page, diameter_mm):
    round_ones = (points for points, _, _ in paths(page) if len(points) > 12)
    boxes = [(points.min(axis=0), points.max(axis=0)) for points in round_ones]
    return [(low + high) / 2 for low, high in boxes if np.allclose(high - low, diameter_mm, atol=0.03)]


def written(profile, folder, **options):
    write_templates(job_of({flat("7", profile): 1}, **options), folder)
    return list(pypdfium2.PdfDocument(folder / "templates.pdf"))[1:], page_texts(folder / "templates.pdf")[1:]


@pytest.mark.parametrize(
    ("design", "paper", "size_mm"), [("virya-2.7", "A4", [210, 297]), ("virya-1.02", "Letter", [215.9, 279.4])]
)
def test_every_page_has_its_bars_its_stamp_and_legible_text(design, paper, size_mm, tmp_path):
    job = job_of(whole(design).quantities(), name="Łódź <b>&/../=1+1", failed=["hub.stress"], paper=paper)
    write_templates(job, tmp_path)
    texts = page_texts(tmp_path / "templates.pdf")
    assert len(texts) <= 30
    assert all(f"{part.number} {part.title}" in texts[0] for part in job.quantities if part.kind == "sheet")
    for page, text in zip(pypdfium2.PdfDocument(tmp_path / "templates.pdf"), texts, strict=True):
        assert job.name in text
        assert job.stamp in text
        size = np.array(page.get_size()) * MM
        assert sorted(size) == pytest.approx(size_mm, abs=0.01)
        drawn = [points for points, _, _ in paths(page)]
        sizes = [np.ptp(points, axis=0).round(2).tolist() for points in drawn]
        assert [100, 2] in sizes
        assert [2, 100] in sizes
        boxes = [shapely.box(*np.array(item.get_bounds()) * MM) for item in page.get_objects([raw.FPDF_PAGEOBJ_TEXT])]
        printable = shapely.box(9, 9, *(size - 9))
        assert printable.contains(shapely.multipoints(np.concatenate(drawn)))
        assert all(printable.contains(boxes))
        assert not any(a.intersects(b) for a, b in combinations(boxes, 2))


def test_pages_taped_by_their_marks_give_the_part_at_full_size(tmp_path):
    corners = [(0, 0), (500, 0), (500, 90), (120, 90), (120, 420), (0, 420)]
    centres = [(40, 40), (460, 45), (60, 380)]
    pages, texts = written(Profile(polygon(corners), holes(centres, 8)), tmp_path, kerf_mm=1)
    marks = [np.array(rings(page, 5)) for page in pages]
    steps = {"above": (0, 1), "below": (0, -1), "on the left": (-1, 0), "on the right": (1, 0)}
    places, waiting = {0: np.zeros(2)}, [0]
    for index in waiting:
        assert len(marks[index]) == 4
        for number, side in re.findall(f"page (\\d+) ({'|'.join(steps)})", texts[index]):
            if (other := int(number) - 2) not in places:
                places[other] = places[index] + np.ptp(marks[index], axis=0) * steps[side]
                waiting.append(other)
    assert len(places) == len(pages) > 2
    lines = [points + places[i] for i, page in enumerate(pages) for points, width, _ in paths(page) if width == 0.33]
    origin = np.concatenate(lines).min(axis=0)
    taped, true = shapely.MultiLineString([line - origin for line in lines]), shapely.LinearRing(corners)
    assert true.buffer(0.02).contains(taped)
    assert taped.buffer(0.02).contains(true)
    found = [centre + places[i] - origin for i, page in enumerate(pages) for centre in rings(page, 8)]
    assert shapely.multipoints(found).hausdorff_distance(shapely.multipoints(centres)) < 0.02
    crosses = [
        points.mean(axis=0) + places[i] - origin
        for i, page in enumerate(pages)
        for points, _, _ in paths(page)
        if len(points) == 2
    ]
    assert all(sum(np.allclose(cross, centre, atol=0.02) for cross in crosses) >= 2 for centre in centres)


def test_a_large_rectangle_has_pages_only_for_its_holes_and_says_where_they_go(tmp_path):
    centres = [(25, 1470), (85, 1470), (1203.5, 711), (2380, 20)]
    profile = Profile(rectangle(-100, 2300, 1500), holes([(x - 100, y - 750) for x, y in centres], 9))
    pages, texts = written(profile, tmp_path)
    assert len(pages) == 3
    found = []
    for page, text in zip(pages, texts, strict=True):
        assert "Rectangle 2400 × 1500 mm" in text
        stated = re.search(r"lines (\d+) mm from the blank's left edge and (\d+) mm from its lower", text).groups()
        upright, level = (points for points, _, blue in paths(page) if blue)
        found += [centre - (upright[0, 0], level[0, 1]) + np.array(stated, float) for centre in rings(page, 9)]
    assert shapely.multipoints(found).hausdorff_distance(shapely.multipoints(centres)) < 0.02
    assert all(f"Ø9 at {x}, {y}" in " ".join(texts) for x, y in centres)


def test_a_large_rectangle_with_nothing_on_it_is_only_listed(tmp_path):
    assert written(Profile(rectangle(0, 500, 500)), tmp_path)[0] == []
    assert "7 Plate 500 × 500 mm none: a plain rectangle" in page_texts(tmp_path / "templates.pdf")[0]


def test_a_huge_disc_has_pages_only_along_its_edge(tmp_path):
    pages, _ = written(Profile(Circle((0, 0), 1500)), tmp_path)
    assert np.pi * 1500 / 305 < len(pages) < np.pi * 750**2 / (264 * 154)  # a frame's diagonal, and its area


def test_the_contents_run_on_to_more_pages_and_stay_right(tmp_path):
    write_templates(job_of({flat(str(600 + index), Profile(rectangle(0, 30, 30))): 1 for index in range(40)}), tmp_path)
    texts = page_texts(tmp_path / "templates.pdf")
    assert "639 Plate 30 × 30 mm 42" in texts[1]
    assert texts[41].startswith("639 Plate")
