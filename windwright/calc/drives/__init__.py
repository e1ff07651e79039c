"""Generators other than the axial-flux one, and the loads that they feed."""
