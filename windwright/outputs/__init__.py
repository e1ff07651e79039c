"""STEP, meshes, cut files, drawings, bill of materials and manual. Knows nothing of turbines' parts."""
