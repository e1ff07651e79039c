"""The axial-flux generator on a bicycle hub (KD 574, KD 678)."""
