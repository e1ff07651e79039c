"""Triangles of a part, made once and shared by the mesh files and the pictures."""

from dataclasses import dataclass
from functools import cached_property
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
class Seams:
    """Every side of a triangle, once: its two vertices, and the two triangles that share it.

    `edges` marks those between two faces of the solid, and `sharp` those at which the faces are not tangent.
    """

    ends: NDArray[np.int64]
    triangles: NDArray[np.int64]
    edges: NDArray[np.bool_]
    sharp: NDArray[np.bool_]


@dataclass(frozen=True)
class Mesh:
    """Each face of the solid has its own vertices, so that edges stay sharp. `faces` holds each triangle's face."""

    vertices: NDArray[np.float64]
    triangles: NDArray[np.int64]
    faces: NDArray[np.int64]
    flat_faces: NDArray[np.bool_]

    @cached_property
    def welded(self) -> NDArray[np.int64]:
        """The triangles, with one vertex for each place."""
        _, first, same = np.unique(self.vertices.round(5) + 0.0, axis=0, return_index=True, return_inverse=True)
        return np.asarray(first[same.ravel()][self.triangles], dtype=np.int64)

    @cached_property
    def normals(self) -> NDArray[np.float64]:
        a, b, c = self.vertices[self.triangles].transpose(1, 0, 2)
        normals = np.cross(b - a, c - a)
        return np.asarray(normals / np.maximum(np.linalg.norm(normals, axis=1, keepdims=True), 1e-30), dtype=float)

    @cached_property
    def seams(self) -> Seams:
        sides = np.sort(self.welded[:, [(0, 1), (1, 2), (2, 0)]], axis=2)
        proper = np.flatnonzero((sides[..., 0] != sides[..., 1]).all(axis=1))
        ends, owners = sides[proper].reshape(-1, 2), np.repeat(proper, 3)
        keys = ends[:, 0] * len(self.vertices) + ends[:, 1]
        order = np.argsort(keys, kind="stable")
        _, starts, counts = np.unique(keys[order], return_index=True, return_counts=True)
        pairs = owners[order[np.stack([starts, starts + counts - 1], axis=1)]]
        faces, cosines = self.faces[pairs], self.normals[pairs].prod(axis=1).sum(axis=1)
        edges = faces[:, 0] != faces[:, 1]
        # Facets on a curved face differ by up to the meshing angle, even where it is tangent to the next.
        sharp = edges & (cosines < np.where(self.flat_faces[faces].all(axis=1), 1 - 1e-6, np.cos(ANGLE_RAD)))
        return Seams(ends[order[starts]], pairs, edges, sharp)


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
    faces = solid.Faces()
    for face in faces:
        location = TopLoc_Location()
        patch = BRep_Tool.Triangulation_s(face.wrapped, location)
        corners = np.array([patch.Triangle(index + 1).Get() for index in range(patch.NbTriangles())]) - 1
        is_reversed = face.wrapped.Orientation() == TopAbs_Orientation.TopAbs_REVERSED
        triangles.append((corners[:, ::-1] if is_reversed else corners) + len(vertices))
        move = location.Transformation()
        vertices += [patch.Node(index + 1).Transformed(move).Coord() for index in range(patch.NbNodes())]
    owners = np.repeat(np.arange(len(faces)), [len(patch) for patch in triangles])
    return Mesh(np.array(vertices), np.vstack(triangles), owners, np.array([f.geomType() == "PLANE" for f in faces]))


def matrix_of(location: cq.Location) -> NDArray[np.float64]:
    move = location.wrapped.Transformation()
    return np.array([*([move.Value(row, column) for column in (1, 2, 3, 4)] for row in (1, 2, 3)), [0, 0, 0, 1]])
