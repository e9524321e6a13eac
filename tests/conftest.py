import itertools
from pathlib import Path

import pytest
from hypothesis import settings

from tests.packages import Draft

settings.register_profile("seeded", derandomize=True, deadline=None, max_examples=25, database=None)
settings.load_profile("seeded")

SAMPLES = Path(__file__).resolve().parents[2] / "shared" / "samples"


def pytest_addoption(parser):
    parser.addoption("--all-properties", action="store_true", help="Try the properties on every key, not on a sample.")


@pytest.fixture(scope="session")
def samples():
    if not SAMPLES.is_dir():
        pytest.skip("../shared/samples is absent")
    return SAMPLES


@pytest.fixture
def draft(tmp_path):
    """Makes a package to edit: draft("complete"), or draft() for an empty one."""
    numbers = itertools.count()
    return lambda example=None: Draft(tmp_path / f"package-{next(numbers)}", example)
