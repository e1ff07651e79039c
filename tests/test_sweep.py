"""`sweep`, and the processes that it runs on."""

import csv
import os

import numpy as np
import pytest
from PIL import Image

from windwright import check, sweep, workers
from windwright.cli import main


def rows_of(file):
    with file.open(encoding="utf-8-sig", newline="") as stream:
        return list(csv.DictReader(stream))


def test_each_combination_is_a_row_that_agrees_with_check(tmp_path):
    file = tmp_path / "out.csv"
    vary = ["--vary", "rotor.diameter_mm=600:3400:5", "--vary", "rotor.hub.thickness_mm=3:5:3"]
    assert main(["sweep", "virya-2.7", *vary, "--set", "site.mean_wind_m_s=6", "-o", str(file)]) == 0
    rows = rows_of(file)
    assert [(row["rotor.diameter_mm"], row["rotor.hub.thickness_mm"]) for row in rows] == [
        (str(diameter), str(thickness)) for diameter in range(600, 3401, 700) for thickness in (3, 4, 5)
    ]
    assert (rows[0]["status"], rows[0]["energy_kwh_year"]) == ("refused", "")
    assert rows[0]["reason"].startswith("rotor.hub.ear_length_mm")
    single = check("virya-2.7", {"rotor.diameter_mm": 3400, "rotor.hub.thickness_mm": 3, "site.mean_wind_m_s": 6})
    assert tuple(rows[-3]["failed"].split()) == single.failed != ()
    assert float(rows[-3]["energy_kwh_year"]) == pytest.approx(single.values["site.energy_kwh_year"], rel=1e-5)
    assert float(rows[-1]["mass_kg"]) > float(rows[-3]["mass_kg"])
    assert len(Image.open(tmp_path / "out.png").getcolors(100_000)) > 50


def test_fresh_processes_give_what_one_does(tmp_path, monkeypatch):
    """Windows and macOS start their workers so."""
    vary = {"rotor.tip_speed_ratio": [3 + step / 10 for step in range(12)], "tower.kind": ["tubular"]}
    monkeypatch.setenv(workers.WORKERS, "1")
    alone = sweep("virya-1.02", tmp_path / "a.csv", vary)
    monkeypatch.setenv(workers.WORKERS, "2")
    monkeypatch.setattr(workers, "can_fork", lambda: False)
    assert sweep("virya-1.02", tmp_path / "b.csv", vary) == alone


def test_a_worker_that_dies_is_reported(monkeypatch):
    monkeypatch.setenv(workers.WORKERS, "2")
    with pytest.raises(workers.WorkerDied) as death:
        list(workers.results_of(os._exit, [3, 3]))
    assert 3 in death.value.suspects


@pytest.mark.parametrize(
    ("vary", "named"),
    [
        ("rotor.diamter_mm=1:2:3", "Did you mean"),
        ("rotor.diameter_mm=900:1200", "FROM:TO:COUNT"),
        ("rotor.diameter_mm=900:nan:3", "FROM:TO:COUNT"),
        ("rotor.diameter_mm=900:1200:0", "from 1 to"),
        ("rotor.diameter_mm=900:1200:1000000000000", "100,000"),
    ],
)
def test_a_mistake_is_refused_at_once(tmp_path, capsys, vary, named):
    assert main(["sweep", "virya-1", "--vary", vary, "-o", str(tmp_path / "out.csv")]) == 2
    assert named in capsys.readouterr().err
    assert not list(tmp_path.iterdir())


def test_a_file_in_the_plots_place_is_kept(tmp_path):
    (tmp_path / "out.png").write_text("mine")
    assert main(["sweep", "virya-1", "--vary", "load.battery_v=12/24", "-o", str(tmp_path / "out.csv")]) == 2
    assert [file.read_text() for file in tmp_path.iterdir()] == ["mine"]


def test_values_as_people_give_them(tmp_path):
    vary = {"tower.height_mm": ["auto", "9 m", 12], "tower.kind": "tubular", "rotor.blades": np.arange(3, 4)}
    rows = sweep("virya-1.02", tmp_path / "a.csv", vary)
    assert [(*row.settings.values(), row.status) for row in rows] == [
        ("auto", "tubular", 3, "pass"),
        (9000, "tubular", 3, "pass"),
        (12, "tubular", 3, "refused"),
    ]
