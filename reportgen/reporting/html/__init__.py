"""A record as HTML, for the screen and for print."""
