"""The start page: a place to drop files, the packages that are open, and the examples."""

import re
from dataclasses import dataclass
from functools import cache

from flask import Blueprint, abort, render_template
from flask.typing import ResponseReturnValue

from checker import resources
from checker.formats.yaml.loader import load_yaml, read_yaml_source
from checker.package.store import MANIFEST
from checker.run import Request
from checker.web.pages.report import report, to_report
from checker.web.workspace import workspace

pages = Blueprint("start", __name__)


@dataclass(frozen=True)
class Example:
    title: str
    about: str


@pages.get("/")
def home() -> ResponseReturnValue:
    is_named = any(package.source == "own" for package in workspace().packages)
    return report(0) if is_named else start()


@pages.get("/start")
def start() -> str:
    return render_template("start.html", examples=_examples(), packages=workspace().packages)


@cache
def _examples() -> dict[str, Example]:
    """Each manifest says in its opening comment what it shows, and then that it is synthetic."""
    examples = {}
    for manifest in sorted(resources.EXAMPLES.glob(f"*/{MANIFEST}")):
        source = read_yaml_source(manifest)
        title = re.sub(r"^Synthetic example(,| with) ", "", load_yaml(source)["project"]["name"].text)
        comments = re.findall(r"^# (.*?)\r?$", source.data.decode().partition("format:")[0], re.MULTILINE)
        about = " ".join(line for line in comments if "SYNTHETIC" not in line)
        examples[manifest.parent.name] = Example(title.capitalize(), about)
    return examples


@pages.get("/example/<name>")
def example(name: str) -> ResponseReturnValue:
    if name not in _examples():
        abort(404)
    return to_report(workspace().open(resources.EXAMPLES / name, "example", Request()))
