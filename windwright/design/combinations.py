"""Which kinds go together, and why the others do not."""

from windwright.design.schema import Spec
from windwright.errors import require

HUBS_FOR_BLADE = {
    "folded-sheet": (("plate",), "its flat web is bolted to an ear"),
    "cambered-sheet": (("one-piece",), "it has no flat to bolt, so its camber must run out into a flat centre"),
    "wood": (("plate", "spokes", "pitch"), "it must be bolted to an arm"),
}
LOADS_FOR_GENERATOR = {
    "axial-flux": (("battery",), "its winding is sized for a battery, and gives too little for anything else"),
    "datasheet": (
        ("battery", "inverter"),
        "its poles and phase voltage are not known, so it can only feed a rectifier",
    ),
    "radial-flux": (("pump", "inverter"), "its curve into a battery depends on an inductance that we cannot predict"),
    "asynchronous": (("grid",), "it takes its magnetising current from the grid"),
}


def _choices(kinds: tuple[str, ...]) -> str:
    return " or ".join(f'"{kind}"' for kind in kinds)


def require_buildable(spec: Spec) -> None:
    blade, hub, generator = spec.rotor.blade.kind, spec.rotor.hub.kind, spec.generator
    hubs, why = HUBS_FOR_BLADE[blade]
    require(
        hub in hubs,
        "rotor.hub.kind",
        f"a {blade} blade needs {_choices(hubs)}: {why}. Set rotor.hub=auto for a fresh hub.",
    )
    loads, why = LOADS_FOR_GENERATOR[generator.kind]
    require(spec.load.kind in loads, "load.kind", f"a {generator.kind} generator needs {_choices(loads)}: {why}")
    require(
        spec.load.kind == "battery" or getattr(generator, "bench", None) is None,
        "generator.bench",
        f'a curve into a battery says nothing of a load of kind "{spec.load.kind}"; set it to "auto"',
    )
    has_shaft, needs_shaft = getattr(generator, "shaft", None) is not None, hub in ("spokes", "pitch")
    seats = {True: "a keyed shaft", False: "a flange"}
    require(
        has_shaft == needs_shaft,
        "rotor.hub.kind",
        f'a "{hub}" hub sits on {seats[needs_shaft]}, and this {generator.kind} generator has {seats[has_shaft]}',
    )
    require(
        (hub == "pitch") == (spec.safety.kind == "pitch"),
        "safety.kind",
        'pitch control and the "pitch" hub need each other: no other hub lets its blades turn, and nothing else holds '
        "that hub's blades at their angle",
    )
