"""Parts as watertight meshes, for tests that try hundreds of pairs or positions."""

from functools import cache

import manifold3d
import numpy as np

from windwright.cad.assembly import shift
from windwright.outputs.tessellation import matrix_of, mesh_of


@cache
def body_of(part):
    mesh = mesh_of(part)
    used, triangles = np.unique(mesh.welded, return_inverse=True)
    triangles = triangles.reshape(-1, 3)
    proper = triangles[(triangles != np.roll(triangles, 1, axis=1)).all(axis=1)]
    body = manifold3d.Manifold(manifold3d.Mesh64(mesh.vertices[used], proper.astype(np.uint64)))
    assert not body.is_empty(), part.name
    return body


def bodies(pieces, move=None):
    return [(p.part.name, body_of(p.part).transform(matrix_of((move or shift()) * p.location)[:3])) for p in pieces]
