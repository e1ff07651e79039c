"""Files for a 3D printer, in millimetres: one closed mesh, standing on z = 0."""

from pathlib import Path
from xml.sax.saxutils import escape, quoteattr
from zipfile import ZIP_DEFLATED, ZipFile, ZipInfo

import numpy as np
from numpy.typing import NDArray

from windwright.cad.part import Part
from windwright.outputs.tessellation import mesh_of

PACKAGE = "http://schemas.openxmlformats.org/package/2006"
THREE_MF = "http://schemas.microsoft.com/3dmanufacturing"
MODEL = "3D/3dmodel.model"
CONTENT_TYPES = (
    f'<Types xmlns="{PACKAGE}/content-types">'
    '<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>'
    '<Default Extension="model" ContentType="application/vnd.ms-package.3dmanufacturing-3dmodel+xml"/></Types>'
)
RELATIONSHIPS = (
    f'<Relationships xmlns="{PACKAGE}/relationships">'
    f'<Relationship Target="/{MODEL}" Id="rel0" Type="{THREE_MF}/2013/01/3dmodel"/></Relationships>'
)
STL_FACET = np.dtype([("normal", "<f4", 3), ("corners", "<f4", (3, 3)), ("attributes", "<u2")])


def _closed(part: Part) -> tuple[NDArray[np.float64], NDArray[np.int64]]:
    """Neighbouring triangles share their vertices, and none is negative: a printer's bed starts at the origin."""
    mesh = mesh_of(part)
    proper = mesh.welded[(mesh.welded != np.roll(mesh.welded, 1, axis=1)).all(axis=1)]
    used, triangles = np.unique(proper, return_inverse=True)
    return mesh.vertices[used] - mesh.vertices.min(axis=0), triangles.reshape(-1, 3)


def write_stl(part: Part, file: Path) -> None:
    vertices, triangles = _closed(part)
    facets, corners = np.zeros(len(triangles), STL_FACET), vertices[triangles]
    normals = np.cross(corners[:, 1] - corners[:, 0], corners[:, 2] - corners[:, 0])
    facets["corners"] = corners
    facets["normal"] = normals / np.maximum(np.linalg.norm(normals, axis=1, keepdims=True), 1e-30)
    header = f"{part.number}-{part.name}, in mm".encode()[:80].ljust(80)
    file.write_bytes(header + len(facets).to_bytes(4, "little") + facets.tobytes())


def write_3mf(part: Part, description: str, file: Path) -> None:
    """CadQuery's exporter leaves the faces unjoined and dates the file, and trimesh's needs two more libraries."""
    vertices, triangles = _closed(part)
    name = f"{part.number}-{part.name}"
    model = (
        f'<model unit="millimeter" xml:lang="en" xmlns="{THREE_MF}/core/2015/02">',
        f'<metadata name="Title">{escape(name)}</metadata>',
        f'<metadata name="Description">{escape(description)}</metadata>',
        f'<resources><object id="1" type="model" name={quoteattr(name)}><mesh><vertices>',
        *(f'<vertex x="{x:.5f}" y="{y:.5f}" z="{z:.5f}"/>' for x, y, z in vertices.tolist()),
        "</vertices><triangles>",
        *(f'<triangle v1="{a}" v2="{b}" v3="{c}"/>' for a, b, c in triangles.tolist()),
        '</triangles></mesh></object></resources><build><item objectid="1"/></build></model>',
    )
    members = {"[Content_Types].xml": CONTENT_TYPES, "_rels/.rels": RELATIONSHIPS, MODEL: "\n".join(model)}
    with ZipFile(file, "w") as archive:
        for member, text in members.items():  # a bare ZipInfo has a fixed date
            archive.writestr(ZipInfo(member), f'<?xml version="1.0" encoding="UTF-8"?>\n{text}', ZIP_DEFLATED)
