"""Blade-element momentum analysis."""
