"""Technical drawings: views from the solids, with the dimensions that the parts declare."""
