"""What can be bought, and measured airfoil data, as CSV files with named columns."""
