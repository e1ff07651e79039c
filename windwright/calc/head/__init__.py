"""The head, which carries the generator and turns it to the wind."""
