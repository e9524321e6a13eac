import re
from pathlib import Path

import pytest

from docs import generate

ROOT = Path(generate.__file__).parents[1]


def test_the_generated_pages_are_current():
    stale = [path.name for path, text in generate.pages().items() if path.read_text("utf-8") != text]
    assert not stale, "run `make docs`"


@pytest.mark.parametrize("clause", generate.SRP_CLAUSES)
def test_a_rule_from_the_standard_answers_each_clause(clause):
    assert any(rule.basis != "practice" for rule in generate.rules_of_clause(clause))


@pytest.mark.parametrize("page", [ROOT / "README.md", *sorted(ROOT.glob("docs/*.md"))], ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    links = re.findall(r"\]\(([^)#]+)(?:#[^)]*)?\)", page.read_text("utf-8"))
    assert [link for link in links if "://" not in link and not (page.parent / link).exists()] == []
