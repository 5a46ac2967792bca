"""Material groups, their endurance limits, and a catalogue."""
