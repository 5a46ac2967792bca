"""The standards that rate strength, each in its own folder."""
