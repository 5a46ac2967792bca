"""What a rated pair can carry, and what it needs of its oil."""
