from tests.reporting.test_browser import browser  # noqa: F401
