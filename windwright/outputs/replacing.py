"""Move a finished kit into place, so that a failure at any moment can be undone. The stage lies in a scratch folder."""

import ctypes
import hashlib
import json
import os
import shutil
import sys
from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path

JOURNAL, DISPLACED, EARLIER = "journal.json", "displaced", "earlier"
AT_FDCWD, RENAME_EXCHANGE = -100, 2


def digest(file: Path) -> str:
    with file.open("rb") as stream:
        return hashlib.file_digest(stream, "sha256").hexdigest()


def _exchanged(first: Path, second: Path) -> bool:
    """In one step, where the system can."""
    rename = getattr(ctypes.CDLL(None), "renameat2", None) if sys.platform == "linux" else None
    return (
        rename is not None and rename(AT_FDCWD, os.fsencode(first), AT_FDCWD, os.fsencode(second), RENAME_EXCHANGE) == 0
    )


def replace_folder(stage: Path, folder: Path) -> None:
    shutil.copymode(folder, stage)
    if not _exchanged(stage, folder):
        folder.rename(stage.parent / EARLIER)
        stage.rename(folder)


def replace_files(stage: Path, folder: Path, names: Sequence[str], stale: Sequence[str]) -> None:
    """For a folder that holds other files too. Until the journal is gone, `roll_back` undoes it."""
    scratch = stage.parent
    pending = scratch / f"{JOURNAL}.new"
    pending.write_text(json.dumps({name: digest(stage / name) for name in names}), "utf-8")
    pending.replace(scratch / JOURNAL)
    for name in (*stale, *names):
        if os.path.lexists(folder / name):
            _move(folder / name, scratch / DISPLACED / name)
    for name in names:
        _move(stage / name, folder / name)
    (scratch / JOURNAL).unlink()
    _prune(folder, stale)


def roll_back(scratch: Path, folder: Path) -> None:
    if (scratch / EARLIER).exists() and not folder.exists():
        (scratch / EARLIER).rename(folder)
    if not (scratch / JOURNAL).exists():
        return
    written = json.loads((scratch / JOURNAL).read_text("utf-8"))
    for name, content in written.items():
        file = folder / name
        if not (scratch / "kit" / name).exists() and file.is_file() and digest(file) == content:
            _move(file, scratch / "kit" / name)
    for file in [file for file in (scratch / DISPLACED).rglob("*") if file.is_file()]:
        if not os.path.lexists(home := folder / file.relative_to(scratch / DISPLACED)):
            _move(file, home)
    (scratch / JOURNAL).unlink()
    _prune(folder, list(written))


def _move(file: Path, target: Path) -> None:
    target.parent.mkdir(parents=True, exist_ok=True)
    file.replace(target)


def _prune(folder: Path, names: Sequence[str]) -> None:
    """Remove the folders of these files, where they are now empty."""
    for name in names:
        with suppress(OSError):
            for parent in Path(name).parents[:-1]:
                (folder / parent).rmdir()
