"""Search one concept's ladders: mend what fails, take back what is not needed, then tune for energy."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property
from math import inf, log
from typing import Any

from windwright.calc.checks import Check
from windwright.calc.ledger import SIZED
from windwright.calc.results import Results
from windwright.calc.sizing.generators import generator_choices
from windwright.calc.sizing.remedies import CALMER, Move, is_avoidable, remedies
from windwright.calc.sizing.requirements import Concept, Requirements
from windwright.calc.sizing.rotors import rotor_choices, safety_choices
from windwright.calc.turbine import Turbine, calculate
from windwright.calc.worksheets.book import write_up
from windwright.design.keys import nest
from windwright.design.loader import Design, validated
from windwright.errors import DesignError

TRIALS_IN_VAIN, TRIALS_FOR_WARNINGS = 10, 4
COSTLY, TUNED = ("generator", "shaft", "flange"), ("matching", "tsr")
LEAST_GAIN = 1.002
Rungs = Mapping[str, int]


@dataclass(frozen=True, eq=False)
class Trial:
    """A design that was calculated, or the error for which it could not be."""

    rungs: Rungs
    turbine: Turbine | None = None
    results: Results | None = None
    error: DesignError | None = None

    @cached_property
    def failures(self) -> list[Check]:
        """The worst first."""
        failed = (check for check in (self.results.checks if self.results else ()) if check.status == "fail")
        return sorted(failed, key=lambda check: -check.use)

    @cached_property
    def warnings(self) -> list[Check]:
        checks = self.results.checks if self.results else ()
        return [check for check in checks if check.status == "warn" and is_avoidable(check.name)]

    @property
    def passes(self) -> bool:
        return not (self.error or self.failures)

    @property
    def fault(self) -> tuple[float, float]:
        """How far it is from passing, and from having no warning."""
        failed, warned = (
            sum(0.3 + log(min(max(check.use, 1), 100)) for check in checks) for checks in (self.failures, self.warnings)
        )
        return inf if self.error else failed, warned

    @property
    def energy_kwh_year(self) -> float:
        return self.turbine.climate.energy_kwh_year(self.turbine.matching) if self.turbine else 0

    @property
    def problem(self) -> str:
        if self.error:
            return str(self.error)
        return "; ".join(check.finding for check in self.failures[:3])


class Search:
    def __init__(self, concept: Concept, wanted: Requirements) -> None:
        self._choices = (
            rotor_choices(concept, wanted),
            safety_choices(concept, wanted),
            generator_choices(concept, wanted),
        )
        self._ladders = {name: ladder for part in self._choices for name, ladder in part.ladders.items()}
        self._concept, self._wanted = concept, wanted
        self._trials: dict[tuple[int, ...], Trial] = {}

    @property
    def start(self) -> Rungs:
        return {name: ladder.start for name, ladder in self._ladders.items()}

    def proposal(self, rungs: Rungs) -> tuple[dict[str, Any], dict[str, str]]:
        """The design's keys, and the source of each that was chosen here."""
        concept, wanted = self._concept, self._wanted
        values = {name: ladder.values[rungs[name]] for name, ladder in self._ladders.items()}
        decided = {
            key: item for part in self._choices for key, item in part.decide(values).items() if wanted.get(key) is None
        }
        kinds = {
            "rotor.diameter_mm": wanted.diameter_mm,
            "rotor.blade.kind": concept.blade,
            "rotor.hub.kind": concept.hub,
            "generator.kind": concept.generator,
            "safety.kind": concept.safety,
            "tower.kind": concept.tower,
        }
        settings = {**wanted.fixed, **kinds, **{key: value for key, (value, _) in decided.items()}}
        return settings, {key: SIZED + rule for key, (_, rule) in decided.items()}

    def _try(self, rungs: Rungs) -> Trial:
        if (place := tuple(rungs.values())) not in self._trials:
            self._trials[place] = self._calculated(rungs)
        return self._trials[place]

    def _calculated(self, rungs: Rungs) -> Trial:
        try:
            settings, sources = self.proposal(rungs)
            turbine = calculate(Design(validated(nest(settings)), sources, self._wanted.files))
            return Trial(rungs, turbine, write_up(turbine))
        except DesignError as error:
            return Trial(rungs, error=error)

    def _moved(self, trial: Trial, move: Move) -> Trial | None:
        name, step = move
        if name not in self._ladders or not 0 <= trial.rungs[name] + step < len(self._ladders[name].values):
            return None
        return self._try({**trial.rungs, name: trial.rungs[name] + step})

    def _moves(self, trial: Trial) -> Iterator[Move]:
        names = [trial.error.key] if trial.error else [check.name for check in trial.failures[:3] or trial.warnings]
        yield from dict.fromkeys(move for name in names for move in remedies(name))

    def mended(self) -> Trial:
        """The best that was found, which may not pass. The rated wind speed, which costs energy, is given up last."""
        best = self._mended_from(self._try(self.start))
        while not best.passes and CALMER in self._moves(best) and (calmer := self._moved(best, CALMER)):
            best = self._mended_from(calmer)
        return best

    def _mended_from(self, first: Trial) -> Trial:
        """Each time, the best design so far tries its next remedy."""
        untried, seen, best, in_vain = {first: self._moves(first)}, {first}, first, 0
        while untried and in_vain < (TRIALS_FOR_WARNINGS if best.passes else TRIALS_IN_VAIN) and best.fault != (0, 0):
            trial = min(reversed(untried), key=lambda trial: trial.fault)
            if (move := next(untried[trial], None)) is None:
                del untried[trial]
            elif move != CALMER and (moved := self._moved(trial, move)) and moved not in seen:
                seen.add(moved)
                untried[moved] = self._moves(moved)
                best, in_vain = (moved, 0) if moved.fault < best.fault else (best, in_vain + 1)
        return best

    def _is_as_sound(self, trial: Trial, than: Trial) -> bool:
        return trial.passes and {check.name for check in trial.warnings} <= {check.name for check in than.warnings}

    def tuned(self, best: Trial) -> Trial:
        """From a design that passes: the smallest bought parts that do, and then the most energy."""
        best = self._trimmed(best)
        moves: list[tuple[Move, ...]] = [((name, step),) for name in TUNED for step in (1, -1)]
        # A faster rotor may need a stronger shaft or more bolts before it can show its gain.
        moves += [(("tsr", 1), (name, 1)) for name in ("shaft", "bolts")]
        improved = True
        while improved:
            improved = False
            for path in moves:
                trial: Trial | None = best
                for move in path:
                    trial = trial and self._moved(trial, move)
                if (
                    trial
                    and self._is_as_sound(trial, best)
                    and trial.energy_kwh_year > LEAST_GAIN * best.energy_kwh_year
                ):
                    best, improved = trial, True
                    break
        return self._trimmed(best, ("shaft", "flange", "bolts"))

    def _trimmed(self, best: Trial, names: tuple[str, ...] = COSTLY) -> Trial:
        for name in names:
            while (smaller := self._moved(best, (name, -1))) and self._is_as_sound(smaller, best):
                best = smaller
        return best
