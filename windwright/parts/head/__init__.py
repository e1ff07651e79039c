"""The parts of a head."""
