"""The pitch mechanism. A station's frame lies on the back of the connecting strip, at a lever."""
