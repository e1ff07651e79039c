"""Placement, joints, and the build steps that go with them."""
