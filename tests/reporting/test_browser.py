"""The HTML report in Chromium."""

import pytest

from reportgen.reporting.html.pages import Pages
from tests.support import record_of

MARKUP = '</script><img src=x onerror="window.ran=1">{{ 7 * 7 }}`d_1`'


@pytest.fixture
def show(browser, tmp_path):
    """Opens a record's page. By the end of the test it must have raised no error and asked for no other file."""
    page, complaints = browser.new_page(), []
    page.on("pageerror", lambda error: complaints.append(error))
    page.on("console", lambda message: complaints.append(message.text))
    page.on(
        "request", lambda request: request.url.startswith(("data:", tmp_path.as_uri())) or complaints.append(request)
    )

    def show(record, width=1200, html=None):
        (tmp_path / "report.html").write_text(html or Pages(record).render(for_print=False), encoding="utf-8")
        page.set_viewport_size({"width": width, "height": 800})
        page.goto((tmp_path / "report.html").as_uri())
        page.evaluate("document.fonts.ready")
        return page

    yield show
    page.close()
    assert not complaints


def test_a_click_shows_where_a_value_comes_from_and_where_it_goes(show):
    page = show(record_of("wind-turbine", {}))
    page.click('[data-steps="F_t"] .result')
    sources, users = page.locator("#trace .lists > div").all_inner_texts()
    assert "Pinion torque" in sources
    assert "341.183" in sources
    assert "Nominal contact stress" in users
    page.click("#trace button:has-text('Pinion torque')")
    assert "5000" in page.inner_text("#trace")
    page.keyboard.press("Escape")
    assert page.is_hidden("#trace")


def test_a_symbol_leads_to_its_step(show):
    page = show(record_of("wind-turbine", {}))
    page.click('#s-sigma_H0 a[href="#s-Z_H"]')
    assert 0 <= page.locator("#s-Z_H").bounding_box()["y"] < 200


def test_links_lead_somewhere_and_formulas_keep_to_their_column(show, records, page_of):
    for record in records[:24:2]:
        faults = show(record, html=page_of(record, for_print=False)).evaluate(
            """() => {
              const all = (selector) => [...document.querySelectorAll(selector)];
              const ids = all("[id]").map((element) => element.id);
              const box = (element) => element.getBoundingClientRect();
              return [
                ...ids.filter((id, index) => ids.indexOf(id) !== index),
                ...all("a[href]").map((link) => link.hash.slice(1)).filter((id) => !ids.includes(id)),
                ...all(".formula, .row, .lhs").filter((e) => e.scrollWidth > e.clientWidth + 1).map((e) => e.innerText),
                // A fraction is its numerator above one line of denominator, and no taller than that.
                ...all(".frac").filter((e) => getComputedStyle(e).display !== "inline-block" || box(e).height > 110)
                  .map((e) => e.innerText),
              ];
            }"""
        )
        assert faults == []


@pytest.mark.parametrize("width", [360, 700, 1000])
def test_the_page_is_no_wider_than_the_screen(show, width):
    page = show(record_of("pump-drive", {"document.title": "W" * 80}), width)
    assert page.evaluate("document.documentElement.scrollWidth") <= width
    assert page.evaluate("document.fonts.check('1em Report') && [...document.fonts].every(f => f.status == 'loaded')")


def test_text_from_a_spec_stays_text(show):
    changes = {f"document.{key}": MARKUP for key in ("title", "number", "author", "notes", "project")}
    page = show(record_of("wind-turbine", changes | {"gears.material.name": MARKUP}))
    assert (page.inner_text("h1"), page.title(), page.inner_text("#s-material_1")) == (MARKUP,) * 3
    page.click("#s-material_1")
    assert MARKUP in page.inner_text("#trace")
    assert page.evaluate("[window.ran, document.images.length]") == [None, 0]
