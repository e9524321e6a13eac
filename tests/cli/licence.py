"""A small licence application in revisions, and workbooks filled in as a person would."""

from pathlib import Path

import openpyxl

RULES = """\
format: 1
id: floors
title: Floors
rules:
  - {id: own.floors, title: Floor spectra, clause: "7", basis: text, topic: site, for_each: isrs,
     quantity: Ratio of design to site spectrum, require: envelope_ratio >= 1, show: [soil_cases]}
  - {id: own.model, title: The model, clause: "8", basis: text, topic: site, for_each: package, manual: Is it apt?}
"""
_FREQUENCIES = (0.1, 1, 8, 9, 10, 20, 30, 40, 100)
_CASES = ("lower", "best", "upper")


def write(folder, revision=1, **floors):
    """The design is 1 g throughout, and the site 0.5 g but for each floor's {case: {frequency: g}}."""

    def points(peaks, level=0.5):
        return f"{{points: {[[hz, peaks.get(hz, level)] for hz in _FREQUENCIES]}}}"

    spectra = [f"  design: {points({}, 1.0)}", f"  low: {points({})}"]
    locations = []
    for floor, cases in floors.items():
        spectra += [f"  {floor}-{case}: {points(cases.get(case, {}))}" for case in _CASES]
        site = ", ".join(f"{case}: {floor}-{case}" for case in _CASES)
        locations += [
            f"      - location: {floor}",
            f"        horizontal: {{standard: design, {site}}}",
            "        vertical: {standard: design, lower: low, best: low, upper: low}",
        ]
    head = ["format: 1", f"project: {{name: Unit 3, document: CALC-1, revision: '{revision}'}}", "application: col-dc"]
    Path(folder).mkdir(exist_ok=True)
    Path("floors.yaml").write_text(RULES)
    lines = [*head, "spectra:", *spectra, "structures:", "  - name: Reactor", "    isrs:", *locations]
    Path(folder, "package.yaml").write_text("\n".join(lines) + "\n")


def rows(file, sheet=0):
    headings, *below = openpyxl.load_workbook(file).worksheets[sheet].iter_rows(min_row=3, values_only=True)
    return [dict(zip(headings, row, strict=True)) for row in below]


def fill(file, about, sheet=0, **cells):
    """Type into the one row whose criterion or subject has these words."""
    book = openpyxl.load_workbook(file)
    headings, *below = book.worksheets[sheet].iter_rows(min_row=3)
    (row,) = (row for row in below if about in f"{row[1].value} {row[2].value}")
    for heading, cell in zip(headings, row, strict=True):
        cell.value = cells.pop(heading.value, cell.value)
    assert not cells
    book.save(file)
