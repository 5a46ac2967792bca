"""External involute gears on parallel shafts, for which every method is written."""
