"""From the spec of one mesh to its record: inputs, defaults, running, and the conclusion."""
