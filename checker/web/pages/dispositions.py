"""Decisions on findings: filled in, tried on the report, and downloaded. The user's own file is only ever read."""

import tempfile
from pathlib import Path

from flask import Blueprint, render_template, request
from flask.typing import ResponseReturnValue

from checker.engine.findings.dispositions import load_dispositions
from checker.output.gate import dispositions_file
from checker.web import uploads
from checker.web.decisions_form import DecisionsForm
from checker.web.open_package import ONE_AT_A_TIME
from checker.web.pages.downloads import attachment
from checker.web.pages.report import to_report
from checker.web.workspace import package_at
from checker.workflow.decisions import form_for

pages = Blueprint("dispositions", __name__)

_DECIDED_HERE = "dispositions.yaml"


@pages.route("/package/<int:number>/dispositions", methods=["GET", "POST"])
def page(number: int) -> ResponseReturnValue:
    package = package_at(number)
    with ONE_AT_A_TIME:
        outcome = package.outcome()
        is_sent, is_refused, result = request.method == "POST", bool(outcome.result["errors"]), package.last_read
        if not result or (is_refused and not is_sent):
            return to_report(number)
        # What was written is shown again, and so not lost, where it cannot be applied.
        signed = load_dispositions(file) if (file := package.request.dispositions) else None
        form = DecisionsForm(form_for(result, signed), request.form if is_sent else None)
        if not is_sent or is_refused or form.faults or form.lapsed:
            return render_template("dispositions.html", number=number, package=package, outcome=outcome, form=form)
        decided = form.decided()
        text = dispositions_file.render(decided)
        match request.form.get("action"):
            case "yaml":
                return attachment(package, "dispositions", "yaml", text)
            case "xlsx":
                workbook = dispositions_file.render_workbook(decided)
                return attachment(package, "dispositions", "xlsx", workbook)
        (package.scratch / _DECIDED_HERE).write_bytes(text)
        package.use_dispositions(package.scratch / _DECIDED_HERE)
    return to_report(number)


@pages.post("/package/<int:number>/dispositions/file")
def from_file(number: int) -> ResponseReturnValue:
    package = package_at(number)
    files = uploads.of(request)
    with ONE_AT_A_TIME:
        folder = Path(tempfile.mkdtemp(dir=package.scratch))
        uploads.keep(files[:1], folder)
        file = uploads.files_in(folder)[0]
        load_dispositions(file, is_reviewers=False)  # one that is refused must not replace the decisions so far
        package.use_dispositions(file)
    return to_report(number)
