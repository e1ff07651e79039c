"""What is from the reports, what is our design, and what was never tested."""

import re
from collections import Counter

from windwright.cad.product import Chapter
from windwright.calc.axial.electrical import Generator
from windwright.calc.ledger import ASSUMED, DESIGN_FILE, OURS
from windwright.calc.turbine import Turbine

REPORT = re.compile(r"KD \d+")
TABLES = {
    "rotor": "Rotor",
    "generator": "Generator",
    "load": "Load",
    "safety": "Head and safety system",
    "tower": "Tower",
}


def _tally(turbine: Turbine, table: str) -> Counter[str]:
    """How many of a table's values come from where."""
    origins = Counter[str]()
    for key, item in turbine.dimensions.items():
        if key.startswith(f"{table}."):
            if item.origin != "given" or item.source == OURS:
                origins["sized or chosen by Windwright"] += 1
            elif report := REPORT.match(item.source):
                origins[f"from {report[0]}"] += 1
            else:
                origins["set in the design file" if item.source == DESIGN_FILE else "from another source"] += 1
    return origins


def _generator(turbine: Turbine) -> str:
    generator = turbine.generator
    if any(ASSUMED in item.source for item in turbine.dimensions.values()):
        return (
            "The generator is only a rating so far: its figures and mounting sizes are assumed. Choose one, and make "
            "a new kit for it before you cut the hub or the head."
        )
    measured = isinstance(generator, Generator) and (generator.bench.open_voltage or generator.bench.test_coil)
    source = f" The measurements: {generator.bench.source}." if isinstance(generator, Generator) and measured else ""
    return f"The power curve rests on this: {generator.basis}.{source}"


def origins(turbine: Turbine) -> Chapter:
    tallies = {title: _tally(turbine, table) for table, title in TABLES.items()}
    reports = sorted({origin.removeprefix("from ") for tally in tallies.values() for origin in tally if "KD" in origin})
    if reports:
        published = (
            f"The values that the table below counts as from A. Kragten's {' and '.join(reports)}. A value that the "
            "design file changes is no longer the report's, and nor is what follows from it."
        )
    else:
        published = "Only the methods. This design is from no report: no value of it has been published or reviewed."
    protection = (
        "The vane must turn the rotor out of a strong wind: all figures for speed and strength depend on that."
        if turbine.yaw.turns_away
        else "Only its pitching blades limit the rotor's speed, and nothing in the kit can stop it in a wind. That "
        "mechanism has never been built: read the warnings on the cover, and try it first where a failure can hurt "
        "nobody."
    )
    return Chapter(
        "Where the design comes from",
        (
            "The kit holds a whole turbine, from the blades to the foundation. Its methods are those of A. Kragten's "
            "published reports KD 574, KD 579, KD 622, KD 678 and KD 717. He has not endorsed it.",
        ),
        tuple(
            (f"{title}: values", "; ".join(f"{count} {origin}" for origin, count in sorted(tally.items())))
            for title, tally in tallies.items()
            if tally
        ),
        topics=(
            ("From the reports", published),
            (
                "Our design",
                "All else. Head and tower follow the principle of KD 579, which dimensions only the VIRYA-6.5's. "
                "Every bracket, yaw bearing, foundation and jig, the screws' lengths, the ratings of the wiring and "
                "the way of raising it are Windwright's. The drawings star such dimensions, and calculations.pdf "
                "lists the origin of each value.",
            ),
            ("Measured or not", _generator(turbine)),
            (
                "Never tested",
                "Nobody has built or tested a turbine from this kit, or followed this manual, and it is not "
                f"certified. {protection} Have an engineer review it before it turns above anyone.",
            ),
        ),
    )
