"""Lines and cut faces of solids, as one view sees them, in the model's millimetres."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any

import cadquery as cq
import numpy as np
import shapely
from OCP.Bnd import Bnd_Box
from OCP.BRepAdaptor import BRepAdaptor_Curve
from OCP.BRepBndLib import BRepBndLib
from OCP.GCPnts import GCPnts_TangentialDeflection
from OCP.gp import gp_Ax2, gp_Dir, gp_Pnt
from OCP.HLRAlgo import HLRAlgo_Projector
from OCP.HLRBRep import HLRBRep_Algo, HLRBRep_HLRToShape

from windwright.cad.assembly import Placed
from windwright.cad.profile import Lettering, Point, Profile, wire
from windwright.cad.sketch import Pen
from windwright.cad.views import View

DEFLECTION_MM = 0.01
DEFLECTION_RAD = 0.12
FAR_MM = 20_000


@dataclass
class Projection:
    """By index of piece: `cuts` are the faces that a section cuts, `whole` the pieces that are drawn entire, and
    `uncut` those of them that lie on the cutting plane."""

    lines: list[tuple[Pen, list[Point]]] = field(default_factory=list)
    cuts: list[tuple[int, shapely.Polygon]] = field(default_factory=list)
    whole: list[int] = field(default_factory=list)
    uncut: list[int] = field(default_factory=list)
    letters: list[Lettering] = field(default_factory=list)

    def trace(self, pen: Pen, shape: cq.Shape) -> None:
        self.lines += [(pen, _points(edge)) for edge in shape.Edges()]

    @property
    def bounds(self) -> tuple[float, float, float, float]:
        points = np.vstack([points for _, points in self.lines])
        (x0, y0), (x1, y1) = points.min(axis=0).tolist(), points.max(axis=0).tolist()
        return x0, y0, x1, y1


def _points(edge: cq.Edge) -> list[Point]:
    sampled = GCPnts_TangentialDeflection(BRepAdaptor_Curve(edge.wrapped), DEFLECTION_RAD, DEFLECTION_MM)
    return [sampled.Value(index + 1).Coord()[:2] for index in range(sampled.NbPoints())]


def project_blank(profile: Profile) -> Projection:
    projection = Projection()
    projection.trace("thick", profile.face())
    projection.lines += [("bend", list(bend)) for bend in profile.bends]
    projection.lines += [("zone", list(zone)) for zone in profile.zones]
    for mark in profile.marks:
        if isinstance(mark, Lettering):
            projection.letters.append(mark)
        else:
            projection.trace("hairline", wire(mark))
    return projection


def project(pieces: Sequence[Placed], view: View) -> Projection:
    """The solids are first moved so that the view looks down the z axis."""
    plane = cq.Plane((0, 0, 0), view.right, tuple(np.cross(view.right, view.up).tolist()))
    into_view = cq.Location(plane).inverse
    projection, shown = Projection(), []
    for index, piece in enumerate(pieces):
        solid = piece.solid.moved(into_view)
        box = _rough_box(solid)
        if view.window and not shapely.box(*view.window).intersects(
            shapely.box(box.xmin, box.ymin, box.xmax, box.ymax)
        ):
            continue
        on_plane = view.shows != "solid" and box.zmin < view.depth < box.zmax
        if on_plane and piece.part.cut_in_sections:
            shown += _cut(solid, index, view, projection)
        elif on_plane or view.shows == "solid" or (view.shows == "section" and box.zmax <= view.depth):
            simplified = piece.part.simplified
            shown.append(simplified.moved(into_view * piece.location) if simplified else solid)
            projection.whole.append(index)
            projection.uncut += [index] * on_plane  # by convention, screws and shafts are not cut
    if shown:
        _remove_hidden(shown, view.hidden_lines, projection)
    return projection


def _rough_box(solid: cq.Shape) -> cq.BoundBox:
    """Never too small, and much quicker than the exact box."""
    box = Bnd_Box()
    BRepBndLib.Add_s(solid.wrapped, box, False)
    return cq.BoundBox(box)


def _cut(solid: cq.Shape, index: int, view: View, projection: Projection) -> list[cq.Shape]:
    """Record the faces on the cutting plane, and return what is still to be projected."""
    if view.shows == "slice":
        behind = []
        faces = solid.intersect(cq.Face.makePlane(FAR_MM, FAR_MM, (0, 0, view.depth))).Faces()
        for face in faces:
            projection.trace("thick", face)
    else:
        half = cq.Solid.makeBox(FAR_MM, FAR_MM, FAR_MM, (-FAR_MM / 2, -FAR_MM / 2, view.depth - FAR_MM))
        behind = solid.intersect(half).Solids()
        faces = [face for part in behind for face in part.Faces() if _rough_box(face).zmin > view.depth - 1e-3]
    for face in faces:
        edges = shapely.set_precision(shapely.MultiLineString([_points(edge) for edge in face.Edges()]), 1e-3)
        projection.cuts += [(index, area) for area in shapely.get_parts(shapely.build_area(edges))]
    return list(behind)


def _remove_hidden(solids: list[cq.Shape], with_hidden: bool, projection: Projection) -> None:
    algorithm = HLRBRep_Algo()
    for solid in solids:
        algorithm.Add(solid.wrapped)
    algorithm.Projector(HLRAlgo_Projector(gp_Ax2(gp_Pnt(), gp_Dir(0, 0, 1), gp_Dir(1, 0, 0))))
    algorithm.Update()
    algorithm.Hide()
    found = HLRBRep_HLRToShape(algorithm)
    groups: list[tuple[Pen, Any]] = (
        [("hidden", found.HCompound()), ("hidden", found.OutLineHCompound())] if with_hidden else []
    )
    groups += [
        ("hairline", found.Rg1LineVCompound()),
        ("thick", found.VCompound()),
        ("thick", found.OutLineVCompound()),
    ]
    for pen, edges in groups:
        if not edges.IsNull():
            projection.trace(pen, cq.Shape.cast(edges))
