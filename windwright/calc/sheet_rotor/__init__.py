"""Rotors of sheet metal: their dimensions and their strength."""
