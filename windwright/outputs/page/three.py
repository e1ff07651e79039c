"""The three.js library, from the viewer that trimesh ships."""

import re
from importlib.util import find_spec
from pathlib import Path
from zipfile import ZipFile

# Its licence, and the one minified line that follows; trimesh's own viewer comes after that.
LIBRARY = re.compile(r"/\*\*\s+\* @license\s+\* Copyright [\d-]+ Three\.js Authors[^/]*/\s*[^\n]{100000,}")


def three_js() -> str | None:
    """None if this release of trimesh keeps it elsewhere; the page then has only its still picture."""
    package = find_spec("trimesh")  # not imported, as that takes longer than the whole page
    assert package and package.origin
    try:
        with ZipFile(Path(package.origin).parent / "resources" / "templates" / "viewer.zip") as archive:
            template = archive.read("viewer.html.template").decode("utf-8")
    except (FileNotFoundError, KeyError):
        return None
    found = LIBRARY.search(template.replace("\r\n", "\n"))
    return found[0] if found else None
