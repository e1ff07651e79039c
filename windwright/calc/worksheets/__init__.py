"""Each calculation written out: its formulas with their numbers, its tables, curves and checks."""
