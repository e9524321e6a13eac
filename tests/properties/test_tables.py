"""Whatever is done to a table's headings, marks or layout, its faults do not go unseen."""

import random
import string
from collections import Counter

import pytest

from checker.statuses import NEEDS_ATTENTION
from tests.properties.tables import HERE, KINDS, LAYOUTS

SAMPLED = 3  # without --all-properties, each kind has one of the three properties tried


def pytest_generate_tests(metafunc):
    tests = [name for name in globals() if name.startswith("test_")]
    sample = list(KINDS)[tests.index(metafunc.function.__name__) :: SAMPLED]
    metafunc.parametrize("name", KINDS if metafunc.config.getoption("--all-properties") else sample)


@pytest.fixture
def check(draft, name):
    package, kind = draft(), KINDS[name]
    start = dict(package.manifest)

    def run(rows, layout="commas", /, **keys):
        content, needed = LAYOUTS[layout](rows)
        file = "t.xlsx" if content.startswith(b"PK") else "t.csv"
        (package.folder / file).write_bytes(content)
        package.manifest = start | filled(kind.manifest, {"file": file} | kind.keys | needed | keys)
        result = package.check().to_dict()
        assert not any("seischeck itself failed" in error["message"] for error in result["errors"]), result["errors"]
        return result

    return run


def filled(value, entry):
    if isinstance(value, dict):
        return {key: filled(inner, entry) for key, inner in value.items()}
    return [filled(inner, entry) for inner in value] if isinstance(value, list) else entry if value == HERE else value


def outcomes(result):
    """Without the subjects, which may be named after a heading or a file."""
    assert not result["errors"], result["errors"]
    return Counter(
        (one["rule"], one["status"], str(one["value"])[:8] if one["margin"] else None) for one in result["findings"]
    )


def concerns(result):
    return Counter((one["rule"], one["status"]) for one in result["findings"] if one["status"] in NEEDS_ATTENTION)


def is_heard(result, before):
    """Whether every fault is still found, or else something new stops a pass."""
    return (
        bool(result["errors"]) or not concerns(before) - concerns(result) or bool(concerns(result) - concerns(before))
    )


def table_of(name):
    return [list(KINDS[name].meanings), *KINDS[name].rows]


def test_a_heading_of_nonsense_hides_no_fault_and_explaining_it_restores_the_findings(check, name):
    rng, rows = random.Random(name), table_of(name)
    before = check(rows)
    assert before["verdict"] in ("fail", "incomplete")
    for at, (heading, meaning) in enumerate(KINDS[name].meanings.items()):
        unit = heading[heading.index(" (") :] if " (" in heading and rng.random() < 0.5 else ""
        nonsense = "Q" + "".join(rng.choices(string.ascii_lowercase, k=6)) + unit
        changed = [[*rows[0][:at], nonsense, *rows[0][at + 1 :]], *rows[1:]]
        layout = rng.choice(["commas", "commas", "a workbook"])
        assert is_heard(check(changed, layout), before), (heading, nonsense)
        meaning += heading[heading.index(" (") :] if " (" in heading and not unit else ""
        assert outcomes(check(changed, layout, columns={nonsense: meaning})) == outcomes(before), (heading, nonsense)


def test_a_marked_row_is_read_or_asked_about_and_saying_so_restores_the_findings(check, name):
    rng, rows = random.Random(name), table_of(name)
    before = check(rows)
    for at in (1, rng.randrange(2, len(rows) - 1), len(rows) - 1):
        mark, layout = rng.choice(["#", "# ", "%", "!", "// ", "*", "(a) "]), rng.choice(list(LAYOUTS))
        first = f"{mark}{rows[at][0]}".replace(".", "," if layout == "decimal commas" else ".")
        changed = [*rows[:at], [first, *rows[at][1:]], *rows[at + 1 :]]
        result = check(changed, layout)
        doubts = [doubt["name"] for table in result["tables_read"] for doubt in table["doubts"]]
        (read,) = [table["rows_read"] for table in result["tables_read"]] or [None]
        assert result["errors"] or doubts == [first] or read == len(rows) - 1, (first, layout)
        if doubts == [first]:
            assert result["errors"] or ("package.table-accounted-for", "review") in concerns(result), (first, layout)
            assert outcomes(check(changed, layout, rows={first: "read"})) == outcomes(before), (first, layout)


def test_every_layout_gives_the_same_findings(check, name):
    expected = outcomes(check(table_of(name)))
    differing = {
        layout: result["errors"]
        for layout in LAYOUTS
        if (result := check(table_of(name), layout))["errors"] or outcomes(result) != expected
    }
    assert not differing
