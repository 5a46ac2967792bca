"""What a helical pair gains over a spur pair."""
