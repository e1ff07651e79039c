"""The commands, as functions, one job a file. Heavy libraries load only when a function needs them."""
