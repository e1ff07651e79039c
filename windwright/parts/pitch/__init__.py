"""The parts of the pitch mechanism."""
