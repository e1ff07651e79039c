"""The jigs' parts. Nearly all are flat, and lie from z = 0 up."""
