"""The manual's opening chapters: what the kit is, and safety."""

from collections.abc import Mapping

from windwright.assemblies.builds import GeneratorBuild, RotorBuild
from windwright.cad.product import Chapter, Figures
from windwright.calc.aero import rad_s
from windwright.calc.turbine import Turbine

MAGNETS = (
    "Magnets. They crush fingers, and shatter if they jump together. Wear eye protection, handle one at a time, and "
    "keep them from children and from anyone with a pacemaker."
)
SHOULDER = (
    "The hub is pulled against a shoulder on the shaft, which must be 3 mm wide and stand 2 mm or more out of the "
    "housing. If it does not, turn a steel ring to go between them, and shorten the hub by as much."
)
TOWER = (
    "Tower. Site it further from houses, paths and power lines than the turbine is high, and earth it. Never stand "
    "under it while it is raised or lowered."
)
BATTERY = (
    "Battery. A short circuit starts a fire, so fuse the cable at the battery. A battery on charge gives off "
    "hydrogen: ventilate it."
)


def scope(turbine: Turbine) -> Chapter:
    protection = (
        "The vane turns the rotor out of a strong wind: all figures for speed and strength depend on that."
        if turbine.yaw.turns_away
        else "Only its pitching blades limit the rotor's speed, and nothing in the kit can stop it in a wind. That "
        "mechanism has never been built: read the warnings on the cover, and try it first where a failure can hurt "
        "nobody."
    )
    return Chapter(
        "What this kit is",
        (
            "The kit holds a whole turbine, from the blades to the foundation. Its head and tower follow KD 579, "
            "which dimensions only the VIRYA-6.5's; any other, and every bracket, bearing and foundation, is "
            f"Windwright's design. {protection}",
            "The methods are those of A. Kragten's published reports KD 574, KD 579, KD 622, KD 678 and KD 717. He "
            "has not endorsed this kit. Where the reports are silent the design is Windwright's; on the drawings "
            "such dimensions carry a star, and calculations.pdf lists the origin of every dimension.",
            "Each screw's length follows from its grip and its nut or tapped hole, so it may differ from a report's.",
            "Nobody has built or tested a turbine from this kit, and it is not certified. Have an engineer review it "
            "before it turns above anyone.",
        ),
    )


def safety(turbine: Turbine, rotor: RotorBuild, generator: GeneratorBuild) -> Chapter:
    tip_km_h = 3.6 * rad_s(turbine.matching.runaway_rpm) * turbine.plan.blade.radius_m
    turning = (
        f"Rotor. Its tips can reach {tip_km_h:.0f} km/h. Tie it until it is out of everyone's reach, and never stand "
        f"in its plane while it turns. {rotor.hazard}"
    )
    chemicals = "Epoxy, paint and metal edges. Wear gloves, and ventilate while you glue, paint, weld or solder."
    return Chapter("Safety", (turning, *generator.hazards, TOWER, chemicals))


def sizes_to_compare(turbine: Turbine, table: str, keys: Mapping[str, str]) -> Figures:
    """The design's sizes of something bought, each with its key in that table."""
    return tuple((f"{name} ({key})", turbine.dimensions[f"{table}.{key}"].text) for name, key in keys.items())
