"""Nothing of the user's is lost when a kit is written."""

import errno
import itertools
import json
import subprocess
import sys
from pathlib import Path

import pytest

from windwright import InputError
from windwright.outputs import replacing
from windwright.outputs.folder import RECORD, staged
from windwright.outputs.job import file_stem


def write_kit(folder, files, sources=()):
    with staged(folder, sources) as stage:
        for name, text in files.items():
            (stage / name).parent.mkdir(parents=True, exist_ok=True)
            (stage / name).write_text(text)


def contents(folder):
    return {
        f.relative_to(folder).as_posix(): f.read_text() for f in folder.rglob("*") if f.is_file() and f.name != RECORD
    }


def test_a_rebuild_replaces_its_own_files_and_keeps_the_users(tmp_path):
    write_kit(tmp_path, {"kit.json": "1", "dxf/old.dxf": "1", "mesh/a.stl": "1"})
    (tmp_path / "dxf" / "mine.dxf").write_text("mine")
    write_kit(tmp_path, {"kit.json": "2", "dxf/new.dxf": "2"})
    assert contents(tmp_path) == {"kit.json": "2", "dxf/new.dxf": "2", "dxf/mine.dxf": "mine"}
    assert not (tmp_path / "mesh").exists()


@pytest.mark.parametrize("built_before", [True, False])
def test_a_file_that_the_user_wrote_or_changed_stops_the_build(tmp_path, built_before):
    if built_before:
        write_kit(tmp_path, {"bom.csv": "1"})
    (tmp_path / "bom.csv").write_text("with my prices")
    with pytest.raises(InputError, match=r"bom\.csv is not as Windwright wrote it"):
        write_kit(tmp_path, {"a": "2", "bom.csv": "2"})
    assert contents(tmp_path) == {"bom.csv": "with my prices"}


def test_the_design_file_being_read_is_never_changed(tmp_path):
    write_kit(tmp_path, {"design.toml": "1"})
    write_kit(tmp_path, {"design.toml": "1"}, [tmp_path / "design.toml"])
    with pytest.raises(InputError, match="being read"):
        write_kit(tmp_path, {"design.toml": "2"}, [tmp_path / "design.toml"])
    assert contents(tmp_path) == {"design.toml": "1"}


def test_a_build_that_breaks_off_leaves_the_earlier_kit(tmp_path):
    write_kit(tmp_path / "kit", {"kit.json": "1"})
    with pytest.raises(KeyboardInterrupt), staged(tmp_path / "kit", ()) as stage:
        (stage / "kit.json").write_text("half")
        raise KeyboardInterrupt
    assert contents(tmp_path) == {"kit/kit.json": "1"}


def test_the_record_cannot_reach_outside_the_folder(tmp_path):
    write_kit(tmp_path / "other", {"a": "1"})
    digest = json.loads((tmp_path / "other" / RECORD).read_text())["a"]
    (tmp_path / "kit").mkdir()
    (tmp_path / "kit" / RECORD).write_text(json.dumps({"../other/a": digest}))
    write_kit(tmp_path / "kit", {"b": "2"})
    assert (tmp_path / "other" / "a").exists()


def test_a_file_in_place_of_the_folder(tmp_path):
    (tmp_path / "kit").write_text("mine")
    with pytest.raises(InputError, match="is a file"):
        write_kit(tmp_path / "kit", {"a": "1"})


@pytest.mark.parametrize(
    ("name", "stem"),
    [("virya-1.02", "virya-1.02"), ("../../x y", "x-y"), ("Éole", "Eole"), ("风", "turbine"), ("CON", "turbine-CON")],
)
def test_names_become_safe_file_names(name, stem):
    assert file_stem(name) == stem


OLD, NEW = (
    {"kit.json": "1", "dxf/a.dxf": "1", "mesh/old.stl": "1"},
    {"kit.json": "2", "dxf/a.dxf": "2", "step/b.step": "2"},
)
KILLED = """
import json, os, sys
from pathlib import Path
from windwright.outputs import folder, replacing

kit, files, moves = Path(sys.argv[1]), json.loads(sys.argv[2]), int(sys.argv[3])
move = replacing._move

def dying(*arguments):
    global moves
    if (moves := moves - 1) < 0:
        os._exit(9)
    move(*arguments)

replacing._move = dying
with folder.staged(kit, ()) as stage:
    for name, text in files.items():
        (stage / name).parent.mkdir(exist_ok=True)
        (stage / name).write_text(text)
    if moves < 0:
        os._exit(9)
"""


def killed(folder, moves):
    return subprocess.run([sys.executable, "-c", KILLED, folder, json.dumps(NEW), str(moves)]).returncode == 9


@pytest.mark.parametrize("error", [OSError(errno.ENOSPC, "No space left on device"), KeyboardInterrupt()])
@pytest.mark.parametrize("moves", range(8))
def test_a_failure_at_any_move_leaves_the_earlier_kit(tmp_path, monkeypatch, moves, error):
    write_kit(tmp_path / "kit", OLD)
    (tmp_path / "kit" / "mine.txt").write_text("mine")
    before, move, calls = sorted(tmp_path.rglob("*")), replacing._move, itertools.count()

    def failing(*arguments):
        if next(calls) == moves:
            raise error
        move(*arguments)

    monkeypatch.setattr(replacing, "_move", failing)
    with pytest.raises((InputError, KeyboardInterrupt)):
        write_kit(tmp_path / "kit", NEW)
    assert contents(tmp_path / "kit") == {**OLD, "mine.txt": "mine"}
    assert sorted(tmp_path.rglob("*")) == before


def test_a_killed_build_leaves_the_kit_and_the_next_one_tidies_up(tmp_path):
    write_kit(tmp_path / "kit", OLD)
    assert killed(tmp_path / "kit", -1)
    assert contents(tmp_path / "kit") == OLD
    assert not killed(tmp_path / "kit", 0)  # a folder that is only a kit changes as a whole, with no file moved
    assert (contents(tmp_path / "kit"), [item.name for item in tmp_path.iterdir()]) == (NEW, ["kit"])


def test_a_kill_among_the_users_files_is_undone_by_the_next_build(tmp_path):
    write_kit(tmp_path / "kit", OLD)
    (tmp_path / "kit" / "mine.txt").write_text("mine")
    assert killed(tmp_path / "kit", 6)
    with pytest.raises(KeyboardInterrupt), staged(tmp_path / "kit", ()):
        raise KeyboardInterrupt
    assert contents(tmp_path / "kit") == {**OLD, "mine.txt": "mine"}


def test_a_system_that_cannot_exchange_folders(tmp_path, monkeypatch):
    monkeypatch.setattr(replacing, "_exchanged", lambda *_: False)
    write_kit(tmp_path / "kit", OLD)
    write_kit(tmp_path / "kit", NEW)
    assert (contents(tmp_path / "kit"), [item.name for item in tmp_path.iterdir()]) == (NEW, ["kit"])


def test_two_builds_cannot_share_a_folder(tmp_path):
    with staged(tmp_path / "kit", ()) as stage:
        (stage / "kit.json").write_text("first")
        with pytest.raises(InputError, match="another build"):
            write_kit(tmp_path / "kit", NEW)
    assert contents(tmp_path / "kit") == {"kit.json": "first"}


def test_the_working_folder_stays_the_same_folder(tmp_path, monkeypatch):
    write_kit(tmp_path / "kit", OLD)
    monkeypatch.chdir(tmp_path / "kit")
    write_kit(Path(), NEW)
    assert Path("kit.json").read_text() == "2"


def test_a_changed_cut_file_that_would_go_stale_stops_the_build(tmp_path):
    write_kit(tmp_path, {"dxf/a_x5.dxf": "1"})
    (tmp_path / "dxf" / "a_x5.dxf").write_text("with my lead-ins")
    with pytest.raises(InputError, match="cut by mistake"):
        write_kit(tmp_path, {"dxf/a_x2.dxf": "2"})
    assert contents(tmp_path) == {"dxf/a_x5.dxf": "with my lead-ins"}
