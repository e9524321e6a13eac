import json
import shutil
from pathlib import Path

import pytest
from click.testing import CliRunner

from checker import resources
from checker.cli.main import cli

# Each rule gives a chosen status on one small record, so that a run takes a few milliseconds.
RULES = """\
format: 1
id: owner
title: Owner's specification
rules:
  - {id: owner.peak, title: The peak is low, clause: "2.10", basis: unverified, topic: time_histories,
     for_each: component, when: direction == "h1", params: {limit: 0.5}, require: pga_g <= limit, remedy: Scale it.}
  - {id: owner.floor, title: The peak is not tiny, clause: "3", basis: practice, topic: time_histories,
     for_each: component, when: direction == "h2", require: pga_g >= 0.1, otherwise: review}
  - {id: owner.defined, title: A ratio exists, clause: "4", basis: text, topic: time_histories,
     for_each: component, when: direction == "v", require: (1 - pga_g) ** 0.5 >= 0}
  - {id: owner.seed, title: The seed is apt, clause: "5", basis: text, topic: time_histories,
     for_each: component, when: direction == "v", manual: Is it apt?}
"""
MANIFEST = """\
format: 1
project: {{name: {name}}}
spectra:
  design: {{rg160: horizontal, pga_g: 0.3}}
earthquakes:
  sse:
    horizontal: design
    vertical: design
    time_histories:
      approach: 2
      sets:
        - name: {set_name}
          h1: {{file: h1.txt, units: g, time_step_s: 0.01}}
          h2: {{file: h2.txt, units: g, time_step_s: 0.01}}
          v: {{file: v.txt, units: g, time_step_s: 0.01}}
"""


class Bench:
    """A working folder that holds owner.yaml, in which commands are run."""

    def run(self, *arguments):
        done = CliRunner().invoke(cli, list(map(str, arguments)))
        assert "seischeck itself failed" not in done.output
        return done

    def check(self, *arguments):
        return self.run("check", *arguments, "--ruleset", "owner.yaml")

    def package(self, folder="unit", *, h1=0.3, h2=0.3, v=0.3, name="Unit", set_name="A"):
        """By its peaks in g: h1 above 0.5 fails, h2 below 0.1 needs review, and v above 1 is an error."""
        folder = Path(folder)
        folder.mkdir(parents=True, exist_ok=True)
        manifest = MANIFEST.format(name=json.dumps(name), set_name=json.dumps(set_name))
        (folder / "package.yaml").write_text(manifest)
        for direction, peak in (("h1", h1), ("h2", h2), ("v", v)):
            (folder / f"{direction}.txt").write_text(f"0\n{peak}\n0\n{-peak}\n" * 100)
        return folder

    def example(self, name):
        return Path(shutil.copytree(resources.EXAMPLES / name, name))

    def json(self, path):
        return json.loads(Path(path).read_bytes())

    def edit(self, path, old, new):
        text = Path(path).read_text(encoding="utf-8")
        assert old in text
        Path(path).write_text(text.replace(old, new, 1), encoding="utf-8")

    def sign(self, path="dispositions.yaml", reason="Shown to be harmless"):
        """Fills in the first blank entry."""
        for key, text in (("reason", reason), ("approver", "The lead"), ("date", "2031-01-28")):
            self.edit(path, f"{key}: ''", f"{key}: '{text}'")


@pytest.fixture
def bench(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    Path(".git").mkdir()
    Path("owner.yaml").write_text(RULES)
    return Bench()
