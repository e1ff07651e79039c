"""The vocabulary that parts, assemblies and outputs share. It knows nothing of turbines."""
