"""A supplier's figures beside ours: where the first real difference lies, and why."""
