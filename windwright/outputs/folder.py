"""Put a kit into its folder without losing anything that Windwright did not write, or that a user has changed."""

import hashlib
import json
import tempfile
from collections.abc import Collection, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from windwright.errors import InputError

RECORD = ".windwright-files.json"


def _digest(file: Path) -> str:
    return hashlib.sha256(file.read_bytes()).hexdigest()


def _own_files(folder: Path) -> set[Path]:
    """The files of an earlier kit that are still as it wrote them."""
    try:
        record = dict(json.loads((folder / RECORD).read_text("utf-8")))
    except (OSError, ValueError, TypeError):
        return set()
    files = {folder / str(name): digest for name, digest in record.items()}
    inside = (file for file in files if file.is_file() and file.resolve().is_relative_to(folder))
    return {file for file in inside if _digest(file) == files[file]}


@contextmanager
def staged(folder: Path, sources: Collection[Path]) -> Iterator[Path]:
    """Yield an empty folder to build in. If that goes well, its files replace the kit in `folder`.

    `sources` are the design files that were read, which are never changed.
    """
    folder = folder.resolve()
    try:
        if folder.exists() and not folder.is_dir():
            raise InputError(f"{folder} is a file; give a folder for the kit")
        nearest = next(parent for parent in (folder, *folder.parents) if parent.exists())
        with tempfile.TemporaryDirectory(prefix=".windwright-", dir=nearest) as scratch:
            stage = Path(scratch) / "kit"
            stage.mkdir()
            yield stage
            _commit(stage, folder, sources)
    except OSError as error:
        raise InputError(f"cannot write the kit into {folder}: {error.strerror or error}") from error


def _commit(stage: Path, folder: Path, sources: Collection[Path]) -> None:
    new = {file.relative_to(stage).as_posix(): _digest(file) for file in sorted(stage.rglob("*")) if file.is_file()}
    (stage / RECORD).write_text(json.dumps(new, indent=1), "utf-8")
    if not folder.exists():
        folder.parent.mkdir(parents=True, exist_ok=True)
        stage.rename(folder)
        return
    own = _own_files(folder) - set(sources)
    for name, digest in new.items():
        target = folder / name
        if blocked := next((parent for parent in target.parents if parent.is_file()), None):
            raise InputError(f"{blocked} is in the way of the kit; move it, or build into another folder")
        if target.exists() and target not in own and not (target.is_file() and _digest(target) == digest):
            why = "the design file that is being read" if target in sources else "not as Windwright wrote it"
            raise InputError(f"{target} is {why}, and would be overwritten; move it, or build into another folder")
    for name in (*new, RECORD):
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (stage / name).replace(folder / name)
    for stale in own - {folder / name for name in new}:
        stale.unlink()
        with suppress(OSError):  # only folders that are now empty go
            for parent in stale.relative_to(folder).parents[:-1]:
                (folder / parent).rmdir()
