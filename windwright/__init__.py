"""From one design file for a small wind turbine to all that a workshop needs."""

from windwright.api.building import ChecksFailed, Kit, build
from windwright.api.designs import check, new
from windwright.api.nesting import FilledSheet, nest
from windwright.api.reading import read
from windwright.api.sizing import size
from windwright.api.sweeping import sweep
from windwright.design.catalogue import list_designs
from windwright.design.readers.reading import AmbiguousFile, Reading
from windwright.errors import DesignError, InputError, KernelError, RequirementsError

__all__ = [
    "AmbiguousFile",
    "ChecksFailed",
    "DesignError",
    "FilledSheet",
    "InputError",
    "KernelError",
    "Kit",
    "Reading",
    "RequirementsError",
    "build",
    "check",
    "list_designs",
    "nest",
    "new",
    "read",
    "size",
    "sweep",
]
