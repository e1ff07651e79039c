"""Time whole, cold processes against `import cadquery` in the same run: `python benchmarks/speed.py`.

With WISDEM installed it also races the blade-element solver against CCBlade. It exits with 1 if a target is missed.
"""

import argparse
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator
from dataclasses import dataclass
from importlib.util import find_spec
from pathlib import Path
from statistics import fmean, median
from types import ModuleType

import psutil

from windwright import list_designs

MOST_GB, LEAST_SPEED_UP, STATIONS = 1.5, 30, 40
SIZED = ((1300, 12), (2000, 24), (3500, 48), (6000, 48))
SWEPT = {"virya-1.02": "900:1200", "virya-2.7": "2400:3000", "virya-5": "4500:5500", "virya-6.5": "6000:7000"}
WISDEM = find_spec("wisdem")


@dataclass(frozen=True)
class Job:
    """`OUT` in its command stands for a fresh path. With `against`, its limit is in times that job's."""

    command: str
    limit: float
    against: str | None = None


def jobs() -> Iterator[Job]:
    yield from (Job("--help", 0.2), Job("list", 0.2))
    yield from (Job(f"check {design}", 1) for design in list_designs())
    yield from (Job(f"size -o OUT.toml --diameter-mm {mm} --battery-v {v} --mean-wind-m-s 5", 4) for mm, v in SIZED)
    yield from (Job(f"build {design} -o OUT", 8) for design in list_designs())
    yield from (Job(f"build {design} -o OUT --only dxf", 2.5) for design in SWEPT)
    for design in ("virya-1.02", "virya-2.7"):
        yield Job(f"build {design} -o OUT --quantity 100", 2, f"build {design} -o OUT --quantity 10")
    for design, span in SWEPT.items():
        yield Job(f"sweep {design} --vary rotor.diameter_mm={span}:1000 -o OUT.csv", 10)


def _memory_gb(process: psutil.Process) -> float:
    """Of a process and its workers. Where the system can tell, shared pages count once."""
    try:
        uses = [each.memory_full_info() for each in (process, *process.children(recursive=True))]
    except psutil.Error:
        return 0
    return sum(getattr(use, "pss", use.rss) for use in uses) / 1e9


def run(arguments: list[str]) -> tuple[float, float]:
    """Seconds, and the most memory that was seen."""
    with tempfile.TemporaryDirectory() as folder:
        command = [sys.executable, *(word.replace("OUT", str(Path(folder) / "out")) for word in arguments)]
        start, most_gb = time.perf_counter(), 0.0
        process = psutil.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
        while True:
            try:
                status = process.wait(0.5)
                break
            except psutil.TimeoutExpired:
                most_gb = max(most_gb, _memory_gb(process))
        if status:
            raise SystemExit(f"{' '.join(arguments)} exited with {status}")
        return time.perf_counter() - start, most_gb


def timed(job: Job, repeats: int) -> tuple[float, float, float]:
    """The ratio, the unit's seconds, and the memory. The unit is timed before and after, as speed drifts."""
    yardstick = ["-m", "windwright", *job.against.split()] if job.against else ["-c", "import cadquery"]
    ratios, units_s, most_gb = [], [run(yardstick)[0]], 0.0
    for _ in range(repeats):
        seconds, gigabytes = run(["-m", "windwright", *job.command.split()])
        units_s.append(run(yardstick)[0])
        ratios.append(seconds / fmean(units_s[-2:]))
        most_gb = max(most_gb, gigabytes)
    return median(ratios), median(units_s), most_gb


def points_a_second() -> tuple[float, float]:
    """Ours and CCBlade's, on the VIRYA-5's blade. Each gets all its operating points in one call."""
    import numpy as np

    from windwright.calc.bem.elements import blade_elements
    from windwright.calc.bem.polars import ANGLES_DEG
    from windwright.calc.bem.solver import solve
    from windwright.calc.blade import Blade
    from windwright.stock.airfoils import AIRFOILS

    # CCBlade alone: the package's own start would load all of WISDEM.
    package = sys.modules["wisdem"] = ModuleType("wisdem")
    package.__path__ = list(WISDEM.submodule_search_locations)
    from wisdem.ccblade.ccblade import CCAirfoil, CCBlade

    rotor = blade_elements(Blade(AIRFOILS["goe711"], 2, 7, 2500, 500, 150, 500, 240, 6, 6), count=STATIONS)
    airfoil = CCAirfoil(ANGLES_DEG[::10], [], rotor.polars.lift[0, ::10], rotor.polars.drag[0, ::10])
    theirs = CCBlade(
        rotor.r_m,
        rotor.chord_m,
        rotor.angle_deg,
        [airfoil] * STATIONS,
        0.5,
        2.5,
        2,
        shearExp=0,
        nSector=1,
        hubloss=False,
    )
    tsr = np.linspace(2, 10, 500)
    start = time.perf_counter()
    solve(rotor, tsr)
    middle = time.perf_counter()
    theirs.evaluate(np.full_like(tsr, 5), tsr * 5 / 2.5 * 30 / np.pi, np.zeros_like(tsr), coefficients=True)
    return len(tsr) / (middle - start), len(tsr) / (time.perf_counter() - middle)


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("words", nargs="*", help="run only the jobs whose command has one of these in it")
    parser.add_argument("--repeats", type=int, default=1, help="take the median of so many runs")
    arguments = parser.parse_args()
    run(["-c", "import cadquery"])  # so that no run waits for the disk
    print(f"On {psutil.cpu_count()} cores.\n\n| Job | Ratio | At most | Unit, s | GB | |\n|---|---|---|---|---|---|")
    missed = False
    for job in jobs():
        if not arguments.words or any(word in job.command for word in arguments.words):
            ratio, unit_s, gigabytes = timed(job, arguments.repeats)
            over = ratio > job.limit or gigabytes > MOST_GB
            missed |= over
            memory = f"{gigabytes:.2f}" if gigabytes else ""
            cells = (f"`{job.command}`", f"{ratio:.2f}", f"{job.limit:g}", f"{unit_s:.2f}", memory, "MISSED" * over)
            print(f"| {' | '.join(cells)} |", flush=True)
    if WISDEM:
        ours, theirs = points_a_second()
        missed |= ours < LEAST_SPEED_UP * theirs
        print(f"\nOperating points a second: {ours:.0f}, and CCBlade's {theirs:.0f}; {ours / theirs:.0f} times.")
    else:
        print("\nWISDEM is not installed, so CCBlade was not compared.")
    return int(missed)


if __name__ == "__main__":
    sys.exit(main())
