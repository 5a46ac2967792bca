"""For programs that edit a spec, and show its results as it is typed."""
