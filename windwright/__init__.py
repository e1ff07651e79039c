"""From one design file for a small wind turbine to all that a workshop needs."""

from windwright.api import ChecksFailed, Kit, build, check, list_designs, new
from windwright.errors import DesignError, InputError

__all__ = ["ChecksFailed", "DesignError", "InputError", "Kit", "build", "check", "list_designs", "new"]
