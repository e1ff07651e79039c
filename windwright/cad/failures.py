"""Name the part on which the CAD kernel fails."""

from collections.abc import Iterator
from contextlib import contextmanager
from traceback import walk_tb

from windwright.cad.part import Part
from windwright.errors import InputError, KernelError


def _part_in(error: Exception) -> str | None:
    """The innermost call that has a `part`, or that makes one: such a function takes the part's `number`."""
    for frame, _ in reversed(list(walk_tb(error.__traceback__))):
        if str(frame.f_globals.get("__name__")).startswith("windwright."):
            part, number, name = (frame.f_locals.get(local) for local in ("part", "number", "name"))
            if isinstance(part, Part):
                return f"part {part.number} {part.name}"
            if isinstance(number, str):
                return f"part {number} {name if isinstance(name, str) else frame.f_code.co_name.strip('_').replace('_', '-')}"
    return None


def _is_the_kernels(error: Exception) -> bool:
    """Its own exceptions, any from within CadQuery, and ours for a result that is not one solid."""
    modules = [str(frame.f_globals.get("__name__")) for frame, _ in walk_tb(error.__traceback__)]
    ours = ("cadquery", "windwright.cad.solids", "windwright.cad.forming", "windwright.outputs.tessellation")
    return type(error).__module__.startswith("OCP") or any(module.startswith(ours) for module in modules)


@contextmanager
def naming_failures(subject: str) -> Iterator[None]:
    """`subject` is named if no part can be."""
    try:
        yield
    except (InputError, OSError, MemoryError):
        raise
    except Exception as error:
        if not _is_the_kernels(error):
            raise
        raise KernelError(_part_in(error) or subject, str(error) or type(error).__name__) from error


def require_valid(part: Part) -> None:
    if part.solid and not part.solid.isValid():
        raise KernelError(f"part {part.number} {part.name}", "its solid is not valid")
