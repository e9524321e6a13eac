"""The standards' tables of spectra and grids, as rules/tables has them."""

import hashlib
from functools import cache
from pathlib import Path
from typing import Any

from checker import resources
from checker.formats.readings import Source
from checker.formats.yaml.loader import load_yaml


def table_files() -> dict[str, Path]:
    """Return each table's file, by the name that a rule file calls it: `tables/rg-1.60`."""
    return {f"tables/{path.stem}": path for path in sorted(resources.TABLES.glob("*.yaml"))}


@cache
def built_in_table(name: str) -> Any:
    return load_yaml(Source(f"rules/{name}.yaml", table_files()[name].read_bytes())).value


def table_hashes() -> dict[str, str]:
    return {f"rules/{name}.yaml": hashlib.sha256(path.read_bytes()).hexdigest() for name, path in table_files().items()}
