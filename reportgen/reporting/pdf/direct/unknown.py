"""The way out of the short cut."""


class Unknown(Exception):
    """Markup, a style or a character that is left to WeasyPrint."""
