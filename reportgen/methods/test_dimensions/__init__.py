"""What the workshop measures: tooth thickness, backlash and flank tolerances."""
