"""The page in Chromium, as an engineer uses it."""

import contextlib
import re
import shutil

import pytest
from playwright.sync_api import expect

import reportgen
from tests.support import ROOT
from tests.web.serving import serving

PATIENCE = 60_000
MARKUP = '</textarea><img src=x onerror="window.ran=1">{{ 7 * 7 }}'
expect.set_options(timeout=PATIENCE)


@pytest.fixture
def start(browser, tmp_path):
    """Opens the page. By the end of the test it must have raised no error, and asked no other server."""
    with contextlib.ExitStack() as stack:
        page, complaints = stack.enter_context(browser.new_page(viewport={"width": 1440, "height": 900})), []
        page.set_default_timeout(PATIENCE)
        page.on("pageerror", lambda error: complaints.append(error))
        page.on("console", lambda message: complaints.append(message.text))

        def start(example=None):
            spec = example and shutil.copy(ROOT / "specs" / f"{example}.yaml", tmp_path)
            served = stack.enter_context(serving(tmp_path / spec if spec else tmp_path))
            own = ("data:", f"http://127.0.0.1:{served.port}/")
            page.on("request", lambda request: request.url.startswith(own) or complaints.append(request.url))
            page.goto(served.address)
            if example:
                page.wait_for_selector("#teeth svg")
            return page

        yield start
        assert not complaints


def field(page, key):
    return page.locator(f'#form [name="{key}"]')


def concludes(page, word):
    expect(page.locator("#conclusion")).to_have_text(word)
    expect(page.locator("#results")).to_have_attribute("aria-busy", "false")


def yaml_holds(page, text):
    expect(page.locator("#yaml")).to_have_value(re.compile(re.escape(text)))


def test_from_an_example_through_a_refusal_and_a_failure_to_a_pdf_that_verifies(start, pango, tmp_path):
    page = start()
    page.click("#examples button:has-text('Start here')")
    concludes(page, "PASS")
    spec = tmp_path / "pump-drive.yaml"
    original = spec.read_text(encoding="utf-8")

    field(page, "load.power").fill("70 kg")
    concludes(page, "REFUSED")
    expect(field(page, "load.power")).to_have_attribute("aria-invalid", "true")
    expect(page.locator(".field:has([name='load.power']) .faults")).to_contain_text("'kg'")
    assert "PASS" not in page.inner_text("#results")

    field(page, "load.power").fill("70")
    concludes(page, "FAIL")
    expect(page.locator("#moved tr", has_text="▼")).to_have_count(4)
    page.click(".remedies tr:has-text('Module') button")
    concludes(page, "PASS")
    expect(field(page, "pair.normal_module")).to_have_value("3.5")
    page.click("#notices button:text('Undo')")
    concludes(page, "FAIL")
    page.click("#redo")
    concludes(page, "PASS")
    assert spec.read_text(encoding="utf-8") == original

    page.click("#show-preview")
    expect(page.frame_locator("#preview iframe").locator("h1")).to_have_text("Pump drive, first stage")
    page.click("#preview button")
    with page.expect_download() as download:
        page.click("#download")
    download.value.save_as(tmp_path / download.value.suggested_filename)
    found = reportgen.verify(tmp_path / "pump-drive.pdf")
    assert (found.outcome, found.record.conclusion, found.record["P"].value) == ("intact", "pass", 70)
    expected = (
        original.replace("45 kW", "70 kW").replace("3 mm  ", "3.5 mm").replace("160 mm       #", "186.6667 mm  #")
    )
    assert found.record.spec_text == spec.read_text(encoding="utf-8") == expected

    page.set_input_files("#files", tmp_path / "pump-drive.pdf")
    expect(page.locator("#notices")).to_contain_text("pump-drive.pdf: INTACT")
    expect(page.locator("#name")).to_have_text("pump-drive/pump-drive.yaml")


def test_the_keyboard_alone_changes_a_value_reads_a_step_and_saves(start, tmp_path):
    page = start("pump-drive")
    page.keyboard.type("wheel face")
    page.keyboard.press("Tab")
    while page.evaluate("document.activeElement.tagName") == "BUTTON":
        page.keyboard.press("Tab")
    expect(field(page, "wheel.face_width")).to_be_focused()
    page.keyboard.press("ArrowUp")
    page.keyboard.press("ArrowUp")
    yaml_holds(page, "face_width: 50 mm")
    expect(page.locator("#moved")).to_contain_text("▲")
    page.keyboard.press("Control+s")
    expect(page.locator("#unsaved")).to_have_text("saved")
    expect(page.locator("#moved")).to_be_empty()
    assert reportgen.check(tmp_path / "pump-drive.yaml", figures=False)["b_2"].value == 50

    concludes(page, "PASS")
    page.keyboard.press("Alt+3")
    page.keyboard.press("Tab")
    page.keyboard.press("Enter")
    expect(page.locator("#step h2")).to_have_text("Number of teeth, pinion")
    page.keyboard.press("Shift+Tab")
    page.keyboard.press("Enter")
    expect(field(page, "pinion.teeth")).to_be_focused()
    page.keyboard.press("Control+z")
    yaml_holds(page, "face_width: 48 mm")


def test_form_and_yaml_follow_each_other(start):
    page = start("pump-drive")
    text = page.input_value("#yaml")
    power = field(page, "load.power")
    power.fill("")
    concludes(page, "INCOMPLETE")
    power.press_sequentially("50 hp")
    expect(page.locator("#yaml")).to_have_value(text.replace("45 kW", "50 hp"))
    page.click("#form [aria-label='Lubricant: More…']")
    expect(power).to_have_value("50")
    expect(page.locator(".field:has([name='load.power']) .unit-text")).to_have_text("hp")
    field(page, "lubricant.fzg_stage").fill("12")
    expect(page.locator("#verdict .checks")).to_contain_text("scuffing")

    page.fill("#yaml", text.replace("teeth: 80", "teeth: 79").replace("hand: right", "hnad: right"))
    expect(field(page, "wheel.teeth")).to_have_value("79")
    expect(page.locator("[aria-label=Pinion] > .faults")).to_contain_text("did you mean hand?")
    page.fill("#yaml", text.replace("grade: 6,", "grade: [6,"))
    expect(page.locator("#form-waits")).to_be_visible()
    page.click("#refusal button")
    expect(page.locator("#lines .at-fault")).to_have_count(1)


def test_nothing_that_is_typed_is_lost_or_given_another_unit(start):
    page, held = start("pump-drive"), []
    page.route("**/api/edit", lambda route: held.append(route), times=1)
    field(page, "load.power").fill("44")
    page.keyboard.press("Alt+2")
    page.keyboard.press("Control+End")
    page.keyboard.type("# my")
    held[0].continue_()
    yaml_holds(page, "power: 44 kW")
    page.keyboard.type(" note")
    yaml_holds(page, "\n# my note")
    field(page, "pinion.thickness_allowance").fill("-70; -120 um")
    yaml_holds(page, "[-70 um, -120 um]")
    page.fill("#yaml", page.input_value("#yaml") + "\ngiven: {N_L_1: 3e9}\n")
    expect(field(page, "given.N_L_1")).to_have_value("3e9")


def test_a_number_shows_its_step_and_a_safety_is_plotted(start):
    page = start("pump-drive")
    page.click('#verdict [data-shows="pitting_1.value"]')
    expect(page.locator("#step .step")).to_contain_text("ISO 6336-2")
    page.click("#step .lists a:has-text('Contact stress')")
    expect(page.locator("#step h2")).to_contain_text("Contact stress")
    page.keyboard.press("Escape")
    page.select_option("#plot [name=key]", "pinion.profile_shift")
    page.click("#plot form button")
    expect(page.locator("#curve circle")).to_have_count(17)
    field(page, "load.power").fill("46")
    expect(page.locator("#curve")).to_be_empty()


def test_a_change_in_another_editor_shows_up_and_is_not_overwritten_unasked(start, tmp_path):
    page, spec = start("pump-drive"), tmp_path / "pump-drive.yaml"
    text = spec.read_text(encoding="utf-8")
    spec.write_text(text.replace("45 kW", "80 kW"), encoding="utf-8")
    concludes(page, "FAIL")
    expect(field(page, "load.power")).to_have_value("80")

    field(page, "load.power").fill("40")
    concludes(page, "PASS")
    spec.write_text(theirs := text.replace("45 kW", "41 kW"), encoding="utf-8")
    page.click("#save")
    expect(page.locator("#notices")).to_contain_text("you have changes here that are not saved")
    assert spec.read_text(encoding="utf-8") == theirs
    page.click("text=Overwrite it with mine")
    expect(page.locator("#unsaved")).to_have_text("saved")
    assert spec.read_text(encoding="utf-8") == text.replace("45 kW", "40 kW")


def test_a_gearbox_is_edited_by_its_stages(start):
    page = start("reducer")
    expect(page.locator("#teeth h3")).to_have_count(2)
    field(page, "stages.2.wheel.face_width").fill("-5")
    expect(field(page, "stages.2.wheel.face_width")).to_have_attribute("aria-invalid", "true")
    field(page, "stages.2.wheel.face_width").fill("30")
    concludes(page, "FAIL")
    page.click(".remedies tr:has-text('Face width') button")
    concludes(page, "PASS")
    page.click("#form [aria-label='Stage 2: Remove']")
    expect(page.locator("#teeth h3")).to_have_count(1)


def test_a_condition_is_accepted_with_a_reason(start):
    page = start("undercut")
    concludes(page, "CONDITIONAL")
    while page.locator("text=Accept with a reason…").count():
        accepted = page.locator(".finding.accepted").count()
        page.click("text=Accept with a reason…")
        page.keyboard.type("As built; runs since 1998, see: log 7")
        page.keyboard.press("Enter")
        expect(page.locator(".finding.accepted")).to_have_count(accepted + 1)
    concludes(page, "PASS")
    expect(page.locator(".finding.accepted").first).to_contain_text("As built; runs since 1998, see: log 7")


def test_the_text_of_a_spec_stays_text(start):
    page = start("pump-drive")
    field(page, "document.title").fill(MARKUP)
    field(page, "pinion.material.name").fill(MARKUP)
    concludes(page, "REFUSED")
    expect(page.locator("#refusal")).to_contain_text(MARKUP[:40])
    page.fill("#find", "pinion sigma lim")
    field(page, "pinion.material.sigma_Hlim").fill("1500")
    field(page, "pinion.material.sigma_Flim").fill("430")
    expect(page.locator("#calculated:not([inert]) #verdict")).to_contain_text(MARKUP)
    page.click("#show-preview")
    expect(page.frame_locator("#preview iframe").locator("h1")).to_have_text(MARKUP)
    assert page.evaluate("[window.ran, document.images.length]") == [None, 0]


def test_another_page_cannot_use_the_server(start, browser, tmp_path):
    page = start("pump-drive")
    save = page.evaluate("document.querySelector('script').src").replace("static/main.js", "api/save")
    (tmp_path / "other.html").write_text("<title>Another page</title>")
    with browser.new_page() as other:
        other.goto((tmp_path / "other.html").as_uri())
        with other.expect_navigation() as sent:
            other.evaluate(
                "action => document.body.appendChild(Object.assign(document.createElement('form'), {action, method: 'post'})).submit()",  # noqa: E501
                save,
            )
        assert sent.value.status == 403
        assert other.goto(page.url.partition("?")[0]).status == 403


@pytest.mark.parametrize("example", ["supplier", "reducer"])
def test_nothing_is_wider_than_the_window(start, example):
    page = start(example)
    overflows = "all => all.filter(one => one.scrollWidth > one.clientWidth).map(one => one.id || one.tagName)"
    for width in (390, 800, 1024, 1100, 1280, 1920):
        page.set_viewport_size({"width": width, "height": 800})
        assert page.eval_on_selector_all("html, #form, #results, #teeth", overflows) == [], width
