"""A package's report or refusal, and what its script asks so as to keep it current."""

from dataclasses import replace
from pathlib import Path

from flask import Blueprint, Response, jsonify, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue

from checker.output.report.render import render_html
from checker.web.open_package import Outcome
from checker.web.pages import inputs
from checker.web.workspace import package_at, workspace

pages = Blueprint("report", __name__)

_FRAME = Path(__file__).parents[1] / "templates" / "frame.html"
_GAP = "<!--gap-->"  # users' text is escaped, so none can hold this
# A browser keeps only six requests open to one server, whatever its number of tabs.
_LONGEST_WAIT_S = 1.0


@pages.get("/package/<int:number>/")
def report(number: int) -> ResponseReturnValue:
    package = package_at(number)
    outcome = package.outcome()
    variables = {"number": number, "package": package, "outcome": outcome, "result": outcome.result}
    if outcome.result["errors"] and package.files:
        return inputs.page(number)
    if outcome.result["errors"]:
        return render_template("refusal.html", **variables)
    return render_template("live_report.html", pieces=_pieces(outcome), **variables)


def _pieces(outcome: Outcome) -> list[str]:
    """The report as `check --html` writes it, cut open at the end of its head and the start of its body."""
    if outcome.report is None:
        options = replace(workspace().report_options, template=_FRAME)
        outcome.report = render_html(outcome.result, options).decode().split(_GAP)
    return outcome.report


@pages.get("/package/<int:number>/stays/<int:shown>")
def stays(number: int, shown: int) -> Response:
    return jsonify(package_at(number).stays(shown, 0 if "now" in request.args else _LONGEST_WAIT_S))


@pages.get("/package/<int:number>/verdict")
def verdict(number: int) -> Response:
    outcome = package_at(number).outcome()
    return jsonify(number=outcome.number, verdict=outcome.result["verdict"], line=outcome.result["verdict_line"])


@pages.post("/package/<int:number>/again")
def again(number: int) -> ResponseReturnValue:
    package_at(number).check_again()
    return to_report(number)


def to_report(number: int) -> ResponseReturnValue:
    return redirect(url_for("report.report", number=number), 303)
