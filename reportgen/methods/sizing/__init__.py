"""The steps from a load to the main dimensions."""
