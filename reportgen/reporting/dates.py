"""The spec's date, for a file's metadata. On the pages it stands as typed."""

import datetime
import re

_MONTHS = "january february march april may june july august september october november december"
_FORMS = (
    r"(?P<year>\d{4})([-./])(?P<month>\d\d?)\2(?P<day>\d\d?)",
    r"(?P<day>\d\d?)\. ?(?P<month>\d\d?)\. ?(?P<year>\d{4})",
    r"(?P<day>\d\d?)\.?[ -](?P<month>[a-z]{3,9})\.?[ -](?P<year>\d{4})",
    r"(?P<month>[a-z]{3,9})\.? (?P<day>\d\d?),? (?P<year>\d{4})",
)


def date_of(text: str) -> datetime.date | None:
    """None for a form such as 01/12/2026, which is read in two ways. Unlike `strptime`, it ignores the locale."""
    found = next(filter(None, (re.fullmatch(form, text.lower(), re.ASCII) for form in _FORMS)), None)
    if found is None:
        return None
    named = (number for number, name in enumerate(_MONTHS.split(), 1) if name.startswith(found["month"]))
    try:
        return datetime.date(int(found["year"]), next(named, None) or int(found["month"]), int(found["day"]))
    except ValueError:
        return None
