"""Parts as watertight meshes, for tests that try hundreds of pairs or positions."""

from functools import cache

from windwright.cad.assembly import shift
from windwright.outputs import collisions
from windwright.outputs.tessellation import matrix_of


@cache
def body_of(part):
    body = collisions.body_of(part)
    assert not body.is_empty(), part.name
    return body


def bodies(pieces, move=None):
    return [(p.part.name, body_of(p.part).transform(matrix_of((move or shift()) * p.location)[:3])) for p in pieces]
