import io
import re
from xml.etree import ElementTree

import matplotlib
import numpy as np
import pytest
from PIL import Image
from pypdf import PdfReader

from checker.engine.figures_and_tables import Figure, Panel, Series
from checker.output.figures import drawing

SVG = "{http://www.w3.org/2000/svg}"


def figure_of(*series, title="Spectrum", **axes):
    return Figure(title, [Panel("Frequency (Hz)", "Sa (g)", series, **axes)]).to_dict()


def drawn(figure):
    return ElementTree.fromstring(drawing.render(figure, "svg"))


def texts(svg):
    return [text.text for text in svg.iter(f"{SVG}text")]


def points(svg, colour):
    """Of the first line of this colour, which is the one in the panel."""
    path = next(path for path in svg.iter(f"{SVG}path") if path.get("stroke") == colour)
    return np.array(re.findall(r"[ML]([\d.]+) ([\d.]+)", path.get("d")), dtype=float)


RECORD = Series("Record", [0.1, 1, 100], [0.01, 1, 0.1])


def test_each_format_is_what_it_says_and_repeats():
    figure = figure_of(RECORD)
    made = {kind: drawing.render(figure, kind) for kind in ("svg", "png", "pdf")}
    assert {"Spectrum", "Record", "Frequency (Hz)", "Sa (g)"} <= set(texts(ElementTree.fromstring(made["svg"])))
    assert Image.open(io.BytesIO(made["png"])).format == "PNG"
    assert "Record" in PdfReader(io.BytesIO(made["pdf"])).pages[0].extract_text()
    assert b"CreationDate" not in made["pdf"]
    assert made == {kind: drawing.render(figure, kind) for kind in made}


def test_points_stand_at_the_ticks_of_their_values():
    svg = drawn(figure_of(RECORD))
    x, y = points(svg, "#14427a").T
    ticks = {
        t.text: float(t.get("x")) for t in svg.iter(f"{SVG}text") if t.get("text-anchor") == "middle" and t.get("x")
    }
    assert x == pytest.approx([ticks["0.1"], ticks["1"], ticks["100"]], abs=0.02)
    assert (x[2] - x[1]) / (x[1] - x[0]) == pytest.approx(2, rel=1e-3)
    assert (y[0] - y[1]) / (y[2] - y[1]) == pytest.approx(2, rel=1e-3)


def test_an_offending_point_is_marked_where_it_lies():
    svg = drawn(figure_of(RECORD, Series("Outside", [1], [1], "offending")))
    assert points(svg, "#b2182b").mean(axis=0) == pytest.approx(points(svg, "#14427a")[1], abs=0.02)


def test_depth_runs_downward():
    profile = Series("Profile", [100, 300], [0, 50])
    y = points(drawn(figure_of(profile, x_scale="linear", y_scale="linear", y_downward=True)), "#14427a")[:, 1]
    assert y[1] > y[0]


@pytest.mark.parametrize(("style", "count"), [("bound", 4), ("other", 8), ("data", 3)])
def test_curves_differ_without_colour(style, count):
    svg = drawn(figure_of(*(Series(f"Curve {n}", [1, 2], [n + 1, n + 2], style) for n in range(count))))
    assert len({path.get("stroke-dasharray") for path in svg.iter(f"{SVG}path")} - {None}) >= count - (style == "data")


@pytest.mark.parametrize("label", [r"$\frac{a$ $", "<b>&amp;</text>", "_hidden", "地震 Ελ", "{{ 7 * 7 }}"])
@pytest.mark.filterwarnings("error::UserWarning")
def test_users_text_stays_text(label):
    figure = figure_of(Series(label, [1, 2], [1, 2]), title=label)
    assert texts(drawn(figure)).count(label) == 2
    with matplotlib.rc_context({"text.usetex": True}):
        assert drawing.render(figure, "png").startswith(b"\x89PNG")


def test_control_characters_are_spelt_out():
    assert r"a\x00\x1b[31m" in texts(drawn(figure_of(Series("a\x00\x1b[31m", [1, 2], [1, 2]))))


@pytest.mark.parametrize("scale", ["log", "linear"])
@pytest.mark.parametrize("values", [[], [2], [3, 3], [0, 0], [-1, 0, 1], [1e-280, 1e280], [1, 1.00001]])
@pytest.mark.filterwarnings("error::RuntimeWarning", "error::UserWarning")
def test_degenerate_curves_still_give_axes(values, scale):
    svg = drawn(figure_of(Series("Record", values, values), x_scale=scale, y_scale=scale))
    assert len(texts(svg)) >= 5
    assert not any("nan" in path.get("d") or "inf" in path.get("d") for path in svg.iter(f"{SVG}path"))


def test_a_legend_that_does_not_fit_counts_the_rest():
    shown = texts(drawn(figure_of(*(Series(f"Pump {n}", [1, 2], [1, n + 1], "other") for n in range(90)))))
    assert f"and {90 - sum(text.startswith('Pump') for text in shown)} more" in shown


def test_a_straight_limit_gives_its_level():
    limits = {
        "Limit": ([1, 9], [1.4, 1.4]),
        "Design": ([3, 3], [1, 2]),
        "1 %": ([1, 9], [0.01] * 2),
        "Slope": ([1, 9], [1, 2]),
    }
    shown = texts(drawn(figure_of(*(Series(label, x, y, "bound") for label, (x, y) in limits.items()))))
    assert {"Limit: 1.4", "Design: 3", "1 %", "Slope"} <= set(shown)


def test_a_narrow_axis_has_three_ticks_or_more():
    panel = Panel("Factor", "Depth", [Series("Sample", [0, 1.85], [20, 90])], "linear", "linear", y_downward=True)
    assert {"0.5", "1", "1.5"} <= set(texts(drawn(Figure("By depth", [panel, panel]).to_dict())))


def test_a_failing_band_is_shaded_behind_the_curve_between_its_ends():
    figure = figure_of(RECORD)
    figure["panels"][0]["spans"] = [{"label": "Too low", "style": "failing", "from": 1, "to": 1e6}]
    svg = drawn(figure)
    paints = [path.get("stroke") or path.get("fill") for path in svg.iter(f"{SVG}path")]
    assert paints.index("#f9d9d6") < paints.index("#14427a")
    ends = points(svg, "#b2182b")[:, 0]
    assert ends == pytest.approx([points(svg, "#14427a")[1, 0], points(svg, "#222222")[:, 0].max()], abs=0.02)
    assert "Too low" in texts(svg)


def test_a_dense_curve_keeps_its_spike_and_drops_what_no_eye_could_see():
    values = np.ones(2001)
    values[700] = 3
    x, y = points(drawn(figure_of(Series("Record", range(2001), values), x_scale="linear")), "#14427a").T
    assert len(x) == 5
    assert (x[y.argmin()] - x[0]) / (x[-1] - x[0]) == pytest.approx(0.35, abs=1e-3)


def test_a_ratio_is_cut_off_at_its_panels_top_so_that_its_dip_shows():
    ratio = Series("Ratio", [1, 10, 100], [9, 0.8, 9])
    svg = drawn(figure_of(ratio, y_scale="linear", y_at_most=1.5))
    frame, line = points(svg, "#222222"), points(svg, "#14427a")
    assert len(line) == 3 and line[[0, 2], 1] == pytest.approx(frame[:, 1].min(), abs=0.01)
    assert frame[:, 0].min() + 100 < line[0, 0] < line[1, 0]
    assert {"0.8", "1", "1.4"} <= set(texts(svg))
