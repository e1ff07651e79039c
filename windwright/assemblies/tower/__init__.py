"""The tower and its foundation. Their frame has z up from the tower's foot, and the tower tips towards -x."""
