"""The axial-flux generator on a bicycle hub."""
