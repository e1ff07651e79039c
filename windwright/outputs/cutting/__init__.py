"""From a flat profile to what a cutter needs: blanks, warnings, nests and their files."""
