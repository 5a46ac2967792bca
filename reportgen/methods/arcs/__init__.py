"""What conchoidal and crossed gears share: both are cut by racks of circular arcs."""
