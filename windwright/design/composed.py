"""TEMP"""

from collections.abc import Mapping
from typing import Any

from pydantic import ValidationError

from windwright.design.keys import nest
from windwright.design.loader import Design
from windwright.design.messages import explain
from windwright.design.schema import Spec


def design_of(settings: Mapping[str, Any], sources: Mapping[str, str]) -> Design:
    try:
        return Design(Spec.model_validate(nest(settings)), sources, ())
    except ValidationError as error:
        raise explain(error) from None


def varied(design: Design, settings: Mapping[str, Any]) -> Design:
    from windwright.design.loader import _merge

    try:
        spec = Spec.model_validate(_merge(design.spec.model_dump(exclude_unset=True), nest(settings), ()))
    except ValidationError as error:
        raise explain(error) from None
    return Design(spec, {key: source for key, source in design.sources.items() if key not in settings}, design.files)
