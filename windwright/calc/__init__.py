"""Numbers only: aerodynamics, generators, matching, strength and sizing. Never imports CAD."""
