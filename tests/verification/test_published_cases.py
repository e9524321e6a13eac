import importlib
import pkgutil

import pytest

import checker.verification

MODULES = [
    importlib.import_module(f"checker.verification.{module.name}")
    for module in pkgutil.iter_modules(checker.verification.__path__)
]
CASES = [case for module in MODULES for case in getattr(module, "CASES", ())]


@pytest.mark.parametrize("case", CASES, ids=lambda case: case.id)
def test_case_agrees(case):
    comparisons = list(case.run())
    assert comparisons
    assert [comparison for comparison in comparisons if not comparison.agrees] == []
