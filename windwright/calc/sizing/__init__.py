"""Design a new turbine from a few requirements."""
