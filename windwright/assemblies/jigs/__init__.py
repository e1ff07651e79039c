"""The jigs: their parts, how to use them, and where they sit on the work."""
