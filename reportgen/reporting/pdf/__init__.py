"""HTML as a PDF/A."""
