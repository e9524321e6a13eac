"""Decisions on matters: filled in, tried on the report, and downloaded. The user's own files are only ever read."""

import tempfile
from dataclasses import replace
from datetime import date
from pathlib import Path

from flask import Blueprint, abort, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue

from checker.engine.findings.dispositions import Dispositions, load_dispositions
from checker.output import decisions, matter_text
from checker.output.decision_form import Form
from checker.output.gate import dispositions_file
from checker.result_data import ResultData
from checker.web import uploads
from checker.web.decisions_form import ALL, DecisionsForm
from checker.web.open_package import ONE_AT_A_TIME, OpenPackage
from checker.web.pages.downloads import attachment
from checker.web.pages.report import to_report
from checker.web.workspace import package_at, workspace
from checker.workflow.decisions import form_for

pages = Blueprint("dispositions", __name__)

_DROPPED = "dropped-decisions-"


@pages.route("/package/<int:number>/dispositions", methods=["GET", "POST"], defaults={"party": "dispositions"})
@pages.route("/package/<int:number>/review", methods=["GET", "POST"], defaults={"party": "review"})
def page(number: int, party: str) -> ResponseReturnValue:
    package, is_sent, signers = package_at(number), request.method == "POST", workspace().signers
    with ONE_AT_A_TIME:
        outcome = package.outcome()
        is_refused, result = bool(outcome.result["errors"]), package.last_read
        if not result or (is_refused and not is_sent):
            return to_report(number)
        so_far = _form_in_use(package, result, party == "review")
        form = DecisionsForm(so_far, request.form, signers.get(party, ""), date.today().isoformat())
        # What was written is shown again, and so not lost, where it cannot be applied.
        if not is_sent or is_refused or not form.is_sound:
            return render_template(
                "dispositions.html",
                number=number,
                package=package,
                outcome=outcome,
                result=result,
                figures={figure["id"]: figure for figure in result["figures"]},
                form=form,
                is_sent=is_sent,
                all_matters=ALL,
                matter_text=matter_text,
                decisions=decisions,
            )
        signers[party], decided = form.approver, form.decided()
        if decided != so_far:
            _use(package, decided)
    match request.form.get("action"):
        case "yaml":
            return attachment(package, party, "yaml", dispositions_file.render(decided))
        case "xlsx":
            return attachment(package, party, "xlsx", dispositions_file.render_workbook(decided))
    if "again" in request.form:
        return redirect(url_for("dispositions.page", number=number, party=party), 303)
    return to_report(number)


@pages.post("/package/<int:number>/dispositions/file")
def from_file(number: int) -> ResponseReturnValue:
    """Take an earlier file of either party. Ask first, where it would replace decisions or none of its own applies."""
    package, choice = package_at(number), request.form.get("choice")
    with ONE_AT_A_TIME:
        if choice:
            folder = next(
                (one for one in package.scratch.glob(f"{_DROPPED}*") if one.name == request.form["drop"]), None
            )
        else:
            folder = Path(tempfile.mkdtemp(dir=package.scratch, prefix=_DROPPED))
            uploads.keep(uploads.of(request)[:1], folder)
        file = uploads.files_in(folder or abort(404))[0]
        dropped = load_dispositions(file)  # one that is refused must not replace the decisions so far
        if package.outcome().result["errors"] or not (result := package.last_read):
            return to_report(number)
        so_far, brought = _form_in_use(package, result, dropped.is_reviewers), form_for(result, dropped)
        counts = _counts(so_far, brought, dropped)
        if choice == "add":
            _use(package, _joined(so_far, brought))
        elif choice or not (counts["replaced"] or (counts["signed"] and not counts["applying"])):
            package.use_decisions(file, dropped.is_reviewers)
        else:
            return render_template("other_decisions.html", number=number, file=file, dropped=dropped, **counts)
    return to_report(number)


def _form_in_use(package: OpenPackage, result: ResultData, is_reviewers: bool) -> Form:
    file = package.request.review if is_reviewers else package.request.dispositions
    return form_for(result, load_dispositions(file, is_reviewers) if file else None, is_reviewers)


def _use(package: OpenPackage, form: Form) -> None:
    file = package.scratch / ("review.yaml" if form.is_reviewers else "dispositions.yaml")
    file.write_bytes(dispositions_file.render(form))
    package.use_decisions(file, form.is_reviewers)


def _counts(so_far: Form, brought: Form, dropped: Dispositions) -> dict[str, int]:
    """Count findings: those that the file decides, those of them that apply, and those whose decision it would undo."""
    theirs = brought.rows
    mine = [(row, theirs.get(key)) for key, row in so_far.rows.items() if row.decision or row.earlier]
    return {
        "signed": sum(bool(entry.decision) for entry in dropped.entries),
        "applying": sum(bool(row.decision) for row in theirs.values()),
        "replaced": sum(row != other for row, other in mine),
    }


def _joined(so_far: Form, brought: Form) -> Form:
    """Return the decisions so far, and the file's on the findings that have none."""
    mine = so_far.rows
    added = {
        key: row
        for key, row in brought.rows.items()
        if key in mine and not mine[key].decision and (row.decision or not mine[key].earlier)
    }
    names = {(kept.rule, kept.subject) for kept in so_far.kept}
    kept = [*so_far.kept, *(one for one in brought.kept if (one.rule, one.subject) not in names)]
    return replace(so_far.with_rows(added), kept=kept)
