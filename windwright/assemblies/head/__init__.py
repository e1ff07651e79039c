"""The head. y is up from the tower's top, and z upwind."""
