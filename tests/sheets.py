"""The built-in designs' sheets, before they are painted. A sheet that repeats another is drawn once."""

from functools import cache

from jobs import job_of

from windwright.cad.assembly import Assembly
from windwright.cad.sketch import Label
from windwright.outputs.drawing.book import _sheet

_drawn = {}


def _contents(item):
    shared = item.number, item.name, item.views, item.notes, round(item.mass_kg or 0, 6)
    return *shared, tuple(piece.number for piece in item.pieces()) if isinstance(item, Assembly) else item.stock


def _items(job):
    assemblies = {item.number: item for item in job.product.assembly.assemblies()}
    return [*assemblies.values(), *(part for part in job.quantities if part.is_made)]


def sheets_of(job):
    for item in _items(job):
        if (key := _contents(item)) not in _drawn:
            _drawn[key] = _sheet(job, item, "1 / 1")
        yield item, _drawn[key]


@cache
def drawn(design):
    return list(sheets_of(job_of(design)))


def texts(design, name):
    """Drawn afresh, as the stars depend on the design."""
    job = job_of(design)
    item = next(item for item in _items(job) if item.name == name)
    return [label.text for label in labels(_sheet(job, item, "1 / 1"))]


def labels(sketch):
    return [item for item in sketch if isinstance(item, Label)]
