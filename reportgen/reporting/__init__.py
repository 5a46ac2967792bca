"""From a record to pages and text. Nothing here reads a spec or knows a method."""
