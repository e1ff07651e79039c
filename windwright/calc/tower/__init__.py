"""The tower and its foundation."""
