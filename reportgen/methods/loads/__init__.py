"""The nominal load, and the state of flanks and oil."""
