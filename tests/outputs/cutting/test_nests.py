"""A kit's nests, judged from the files and from the entries for kit.json."""

from collections import Counter
from math import cos, pi, sin

import pytest
import shapely
from cut_files import assert_sound, flat, job_of, read
from helpers import whole
from hypothesis import given, settings
from hypothesis import strategies as st

from windwright import DesignError
from windwright.cad.profile import Circle, Profile, Vertex, polygon, rectangle
from windwright.design.loader import load_design
from windwright.design.writer import design_text
from windwright.outputs.cutting.nests import nests
from windwright.outputs.dxf import write_cut_files


def sound_nests(job, folder):
    entries = write_cut_files(job, folder)["nests"]
    for entry in {entry["dxf"]: entry for entry in entries}.values():
        cut = read(folder / entry["dxf"])
        assert len(cut.outers) == sum(entry["parts"].values())
        assert entry["spacing_mm"] >= job.spec.workshop.spacing_mm
        assert_sound(
            cut.outers,
            entry["used_width_mm"] + 0.001,
            entry["used_height_mm"] + 0.001,
            entry["spacing_mm"],
            entry["margin_mm"],
        )
        assert entry["used_width_mm"] <= entry["width_mm"]
        assert entry["used_height_mm"] <= entry["height_mm"]
        assert not cut.on("ZONE")
        entry["cut"] = cut
    nested = sum((Counter(entry["parts"]) for entry in entries), Counter())
    assert nested == {part.number: n * job.turbines for part, n in job.quantities.items() if part.kind == "sheet"}
    return entries


def plate(length_mm, width_mm, number="1", **stock):
    return flat(number, Profile(rectangle(0, length_mm, width_mm)), **stock)


@pytest.mark.parametrize(
    ("design", "turbines"), [("virya-1.02", 10), ("virya-2.7", 1), ("virya-2.7", 10), ("virya-6.5", 10)]
)
def test_every_sheet_part_is_nested_on_its_own_stock_with_its_number(design, turbines, tmp_path):
    quantities = whole(design).quantities()
    stock = {part.number: (part.material.name, part.thickness_mm) for part in quantities if part.profile}
    for entry in sound_nests(job_of(quantities, turbines), tmp_path):
        cut = entry["cut"]
        assert {stock[number] for number in entry["parts"]} == {(entry["material"], entry["thickness_mm"])}
        numbers = [(text, box) for text, box in cut.texts if text.isdigit()]
        assert Counter(text for text, _ in numbers) == entry["parts"]
        holders = shapely.STRtree(cut.outers).query([box for _, box in numbers], "within")[1]
        assert sorted(holders) == [*range(len(cut.outers))]
        metal_mm2 = sum(shapely.area(cut.outers)) - sum(shapely.area(cut.inners))
        assert entry["yield"] == pytest.approx(metal_mm2 / entry["width_mm"] / entry["height_mm"], rel=0.01, abs=1e-4)


def test_a_thousand_turbines_repeat_one_file(tmp_path):
    job = job_of({plate(490, 490): 1}, 1000 - 3, sheets_mm=[[1000, 2000]])
    assert Counter(entry["dxf"] for entry in sound_nests(job, tmp_path)) == {
        "dxf/nests/S235_3mm_1_x124.dxf": 124,  # 2 × 4 on each
        "dxf/nests/S235_3mm_2.dxf": 1,
    }
    assert nests(job)[1].used_mm == (5 + 3 * 490 + 2 * 3 + 5, 5 + 2 * 490 + 3 + 5)
    assert nests(job) is nests(job)


def test_a_small_part_goes_into_the_hollow_of_a_large_one(tmp_path):
    corner = flat("1", Profile(polygon([(0, 0), (400, 0), (400, 100), (100, 100), (100, 400), (0, 400)])))
    job = job_of({corner: 1, flat("2", Profile(Circle((0, 0), 290))): 1}, sheets_mm=[[410, 410]])
    assert len(sound_nests(job, tmp_path)) == 1


def test_the_size_that_wastes_least_is_chosen():
    (nest,) = nests(job_of({plate(1240, 1230): 4}))
    assert (nest.width_mm, nest.height_mm, nest.copies) == (2500, 1250, 2)


def test_plywood_keeps_its_grain_where_metal_is_turned(tmp_path):
    wood, metal = (plate(300, 700, number, material=name) for number, name in (("1", "okoume"), ("2", "S235")))
    steel, *plywood = sound_nests(job_of({wood: 4, metal: 4}, sheets_mm=[[720, 800]]), tmp_path)
    assert all(
        x1 - x0 == pytest.approx(300) for entry in plywood for x0, _, x1, _ in shapely.bounds(entry["cut"].outers)
    )
    assert nests(job_of({metal: 1}, sheets_mm=[[800, 320]]))[0].parts == {"2": 1}
    assert steel["material"] == "S235"
    with pytest.raises(DesignError, match=r"workshop\.sheets_mm: part 1 plate needs a sheet of 310 × 710 mm .* grain"):
        nests(job_of({wood: 1}, sheets_mm=[[800, 320]]))


@pytest.mark.parametrize(
    ("size_mm", "material", "expected"),
    [
        ((3200, 300), "S235", ("large", 4000, 2000)),
        ((6200, 300), "S235", ("special", 6300, 400)),
        ((1530, 1549), "okoume", ("large", 3100, 1830)),
        ((1900, 1950), "okoume", ("special", 2000, 2000)),
        ((660, 120), "S235-drawn", ("bar", 3000, 120)),
    ],
)
def test_a_part_that_no_usual_sheet_holds_gets_stock_that_does(size_mm, material, expected, tmp_path):
    (entry,) = sound_nests(job_of({plate(*size_mm, material=material): 1}, kerf_mm=0.2), tmp_path)
    assert (entry["stock"], entry["width_mm"], entry["height_mm"]) == expected


def test_thick_plate_gets_a_wider_gap(tmp_path):
    (entry,) = sound_nests(job_of({plate(100, 100, thickness_mm=20): 3}), tmp_path)
    assert entry["spacing_mm"] == 10


def test_sizes_by_material_come_first_and_survive_the_design_file(tmp_path):
    own = {"workshop.material_sheets_mm.1.4301": [[600, 400]], "workshop.sheets_mm": [[900, 800]]}
    (tmp_path / "a.toml").write_text(design_text(load_design("virya-1", own)), "utf-8")
    workshop = load_design(tmp_path / "a.toml").spec.workshop.model_dump()
    job = job_of({plate(100, 100, material="1.4301"): 1, plate(100, 100, "2"): 1}, **workshop)
    assert [(nest.material.name, nest.width_mm) for nest in nests(job)] == [("1.4301", 600), ("S235", 900)]
    with pytest.raises(DesignError, match="Did you mean S235"):
        nests(job_of({plate(100, 100): 1}, material_sheets_mm={"S253": [[600, 400]]}))


@st.composite
def outlines(draw):
    """Discs, bars with a round end, and lopsided stars with rounded corners."""
    size = draw(st.integers(40, 160))
    kind = draw(st.sampled_from(["star", "star", "disc", "eye"]))
    if kind == "disc":
        return Circle((7, -300), size)
    if kind == "eye":
        return Vertex(0, 20, 1), Vertex(0, -20), Vertex(size, -20), Vertex(size, 20)
    reaches = draw(st.lists(st.sampled_from([0.4, 0.7, 1]), min_size=4, max_size=8))
    step = 2 * pi / len(reaches)
    corners = [
        (size * reach * cos(step * i + 0.1), size * reach * sin(step * i + 0.1)) for i, reach in enumerate(reaches)
    ]
    return polygon(corners[:: draw(st.sampled_from([1, -1]))], draw(st.sampled_from([0, 2])))


@settings(max_examples=8)
@given(
    wanted=st.lists(st.tuples(outlines(), st.integers(1, 25)), min_size=1, max_size=3),
    spacing_mm=st.sampled_from([0, 0.5, 3, 20]),
    kerf_mm=st.sampled_from([0, 0.3]),
)
def test_any_shapes_are_nested_soundly(tmp_path_factory, wanted, spacing_mm, kerf_mm):
    parts = {flat(str(index), Profile(outline), 1): count for index, (outline, count) in enumerate(wanted)}
    job = job_of(parts, sheets_mm=[[700, 450]], spacing_mm=spacing_mm, kerf_mm=kerf_mm)
    sound_nests(job, tmp_path_factory.mktemp("nests"))
