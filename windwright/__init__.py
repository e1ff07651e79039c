"""From one design file for a small wind turbine to all that a workshop needs."""

from windwright.api.building import ChecksFailed, Kit, build
from windwright.api.designs import check, new
from windwright.design.catalogue import list_designs
from windwright.errors import DesignError, InputError

__all__ = ["ChecksFailed", "DesignError", "InputError", "Kit", "build", "check", "list_designs", "new"]
