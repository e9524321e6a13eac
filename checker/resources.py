"""Locates the rules, schemas, templates and examples, in a wheel or in a checkout."""

from pathlib import Path

_HERE = Path(__file__).resolve().parent
_ROOT = _HERE / "data" if (_HERE / "data").is_dir() else _HERE.parent

RULES = _ROOT / "rules"
TABLES = RULES / "tables"
SHARED_GUARDS = RULES / "guards"
RELEASED = _HERE / "released"
SCHEMAS = _ROOT / "schemas"
REPORTS = _ROOT / "reports"
EXAMPLES = _ROOT / "fixtures"
