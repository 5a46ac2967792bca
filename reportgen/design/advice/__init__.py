"""What to change in a pair that fails."""
