"""Files written by a release must open in every later one."""

from pathlib import Path

import pytest

import checker
from checker.workflow.saved_result import load_result


@pytest.mark.parametrize("folder", sorted(Path(__file__).parent.glob("format-*")), ids=lambda folder: folder.name)
def test_stored_files_open_and_keep_their_meaning(folder):
    stored = load_result(folder / "result.json")
    now = checker.check(folder, rulesets=folder / "rules.yaml", dispositions=folder / "dispositions.yaml").to_dict()
    assert (now["verdict"], now["counts"]["accepted"]) == ("pass", 1)
    assert stored.keys() <= now.keys()
    for then, finding in zip(stored["findings"], now["findings"], strict=True):
        assert then.keys() <= finding.keys()
        assert all(then[key] == finding[key] for key in ("rule", "subject", "status", "value", "limit", "disposition"))
