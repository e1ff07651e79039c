"""Wooden blades, and the hubs that carry them."""
