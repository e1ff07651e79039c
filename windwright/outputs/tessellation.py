"""Triangles of a part, made once and shared by the mesh files and the pictures."""

from dataclasses import dataclass
from weakref import WeakKeyDictionary

import cadquery as cq
import numpy as np
from numpy.typing import NDArray
from OCP.BRep import BRep_Tool
from OCP.BRepMesh import BRepMesh_IncrementalMesh
from OCP.TopAbs import TopAbs_Orientation
from OCP.TopLoc import TopLoc_Location

from windwright.cad.part import Part

TOLERANCE_MM = 0.05
ANGLE_RAD = 0.3


@dataclass(frozen=True)
class Mesh:
    """Each face of the solid has its own vertices, so that edges stay sharp."""

    vertices: NDArray[np.float64]
    triangles: NDArray[np.int64]


_meshes: WeakKeyDictionary[Part, Mesh] = WeakKeyDictionary()


def mesh_of(part: Part) -> Mesh:
    if part not in _meshes:
        assert part.solid is not None
        _meshes[part] = _tessellate(part.solid.copy())  # a copy, as a mesh left on a solid coarsens its measurements
    return _meshes[part]


def _tessellate(solid: cq.Shape) -> Mesh:
    BRepMesh_IncrementalMesh(solid.wrapped, TOLERANCE_MM, False, ANGLE_RAD, False)
    vertices: list[tuple[float, float, float]] = []
    triangles = []
    for face in solid.Faces():
        location = TopLoc_Location()
        patch = BRep_Tool.Triangulation_s(face.wrapped, location)
        corners = np.array([patch.Triangle(index + 1).Get() for index in range(patch.NbTriangles())]) - 1
        is_reversed = face.wrapped.Orientation() == TopAbs_Orientation.TopAbs_REVERSED
        triangles.append((corners[:, ::-1] if is_reversed else corners) + len(vertices))
        move = location.Transformation()
        vertices += [patch.Node(index + 1).Transformed(move).Coord() for index in range(patch.NbNodes())]
    return Mesh(np.array(vertices), np.vstack(triangles))


def matrix_of(location: cq.Location) -> NDArray[np.float64]:
    move = location.wrapped.Transformation()
    return np.array([*([move.Value(row, column) for column in (1, 2, 3, 4)] for row in (1, 2, 3)), [0, 0, 0, 1]])
