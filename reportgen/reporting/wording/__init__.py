"""The words that the pages and the terminal share."""
