"""The HTML page at work, in Chromium."""

import pytest

import checker
from checker.output.report.render import ReportOptions, render_html
from checker.resources import EXAMPLES
from tests.browser import browser, tab  # noqa: F401

# ruff: noqa: F811

ROWS = "#findings .matter"


@pytest.fixture(scope="module")
def result():
    return checker.check(EXAMPLES / "faulty", scope=["spectra", "time_histories"]).to_dict()


@pytest.fixture(scope="module")
def address(result, tmp_path_factory):
    path = tmp_path_factory.mktemp("page") / "report.html"
    path.write_bytes(render_html(result, ReportOptions()))
    return path.as_uri()


def shown(page, selector, attribute):
    return page.locator(f"{selector}:visible").evaluate_all(f"all => all.map(one => one.dataset.{attribute})")


def test_it_filters_by_status_topic_and_text_and_loads_nothing(tab, address, result):
    page = tab(address)
    everything = page.locator(f"{ROWS}:visible").count()
    page.select_option("[name=status]", "fail")
    assert shown(page, ROWS, "status") == ["fail"] * sum(m["status"] == "fail" for m in result["matters"])
    assert page.locator(".verdict").is_visible() and "Filtered" in page.inner_text("output")
    page.fill("[name=text]", "NYQUIST set a, v")
    assert page.locator(f"{ROWS}:visible").count() == 1
    page.emulate_media(media="print")
    assert page.locator(f"{ROWS}:visible").count() == everything
    page.emulate_media(media="screen")
    page.click("[type=reset]")
    page.select_option("[name=topic]", "spectra")
    assert set(shown(page, "[data-status]", "topic")) == {"spectra"}
    assert page.requested == [address]


def test_a_section_folds_and_a_link_opens_it_again(tab, address):
    page = tab(address)
    page.click("#findings > h2 button")
    assert page.locator(f"{ROWS}:visible").count() == 0
    page.click("[name=fold]")
    link = page.locator("#cover .matters a").first
    target = page.locator(f"[id='{link.get_attribute('href')[1:]}']")
    assert not target.is_visible()
    link.click()
    assert target.is_visible() and 0 <= target.bounding_box()["y"] < 900


@pytest.mark.parametrize("width", [1280, 420])
def test_the_pointer_reads_the_value_of_a_finding_off_its_curve(tab, address, result, width):
    finding = next(f for f in result["findings"] if (f["rule"], f["status"]) == ("srp.a2.lower-bound", "fail"))
    page = tab(address, width)
    svg = page.locator("#findings svg[aria-label*='H1: Response spectrum']")
    svg.scroll_into_view_if_needed()
    # The second checked curve is the ratio, and its lowest drawn point is the governing one.
    x, y = svg.evaluate("""svg => {
        const path = svg.querySelectorAll("path[stroke='#14427a']")[1], box = svg.getBoundingClientRect();
        const points = [...path.getAttribute("d").matchAll(/([\\d.]+) ([\\d.]+)/g)].map(m => [+m[1], +m[2]]);
        const [x, y] = points.sort((a, b) => b[1] - a[1])[0], scale = box.width / svg.viewBox.baseVal.width;
        return [box.left + x * scale, box.top + y * scale];
    }""")
    page.wait_for_function("new Promise(done => requestAnimationFrame(() => done(true)))")
    page.mouse.move(x, y)
    readout = page.inner_text("#readout")
    assert f"{finding['at']['frequency_hz']:.4g}" in readout and f"{finding['value']:.4g}" in readout


def test_it_is_whole_without_a_script(tab, address):
    plain, scripted = tab(address, java_script_enabled=False), tab(address)
    assert not plain.locator("#filter").is_visible()
    assert plain.inner_text("#findings").split() == scripted.inner_text("#findings").split()
    assert plain.locator("svg:visible").count() == scripted.locator("svg:visible").count() >= 12


def test_nothing_runs_off_a_narrow_screen(tab, address):
    page = tab(address, 420)
    assert page.evaluate("document.documentElement.scrollWidth") <= 420
    assert page.locator("#findings .by-2 svg").first.bounding_box()["width"] > 360
    assert page.evaluate("[...document.querySelectorAll('svg')].every(svg => svg.getBoundingClientRect().right <= 420)")


def opened(tab, tmp_path, example):
    path = tmp_path / "report.html"
    path.write_bytes(render_html(checker.check(EXAMPLES / example).to_dict(), ReportOptions()))
    return tab(path.as_uri())


def read_out(page, title):
    """With the pointer in the middle of the figure's first panel."""
    svg = page.locator(f"#findings svg[aria-label*='{title}']").first
    svg.evaluate("""svg => {
        const { x, y } = JSON.parse(svg.dataset.panels)[0].axes;
        const at = new DOMPoint((x.start + x.end) / 2, (y.start + y.end) / 2).matrixTransform(svg.getScreenCTM());
        svg.dispatchEvent(new PointerEvent("pointermove", { clientX: at.x, clientY: at.y }));
    }""")
    return page.locator("#readout > *").all_text_contents()


def test_an_exceedance_needs_attention_and_a_floor_reads_out_its_ratio(tab, tmp_path):
    page = opened(tab, tmp_path, "rock-site")
    assert "Design / site" in read_out(page, "n-structure")
    page.select_option("[name=status]", label="Needs attention")
    assert "exceeded" in " ".join(shown(page, "[data-status]", "status"))
    page.select_option("[name=status]", "not_applicable")
    assert "EXCEEDED" not in page.inner_text("#findings")


def test_a_borings_shaft_is_no_factor_of_safety(tab, tmp_path):
    lines = read_out(opened(tab, tmp_path, "liquefaction"), "by depth")
    assert "Factor of safety" in lines and not any(line.startswith("Boring:") for line in lines)
