"""Builds packages for tests, mostly by editing one of the examples."""

import shutil
from contextlib import suppress

import numpy as np
import pytest
import yaml

import checker
from checker import resources
from checker.formats.readings import Source
from checker.formats.yaml.loader import load_yaml


class Draft:
    """A copy of an example, or an empty package, whose manifest is a dictionary to edit."""

    def __init__(self, folder, example=None):
        self.folder = folder
        if example:
            shutil.copytree(resources.EXAMPLES / example, folder)
            self.manifest = load_yaml(Source("", (folder / "package.yaml").read_bytes())).value
        else:
            folder.mkdir()
            self.manifest = {"format": 1, "project": {"name": "Test"}}

    @property
    def sse(self):
        return self.manifest["earthquakes"]["sse"]

    @property
    def histories(self):
        return self.sse["time_histories"]

    def record(self, name, accel_g, time_step=0.005, **keys):
        np.savetxt(self.folder / name, accel_g, fmt="%.12e")
        return {"file": name, "units": "g", "time_step_s": time_step, **keys}

    def save(self):
        (self.folder / "package.yaml").write_text(yaml.safe_dump(self.manifest, sort_keys=False), encoding="utf-8")
        return self.folder

    def check(self, **options):
        return checker.check(self.save(), **options)


def link_or_skip(link, target):
    """Windows lets few accounts make a link, and Wine reports success without making one."""
    with suppress(OSError):
        link.symlink_to(target)
    if not link.is_symlink():
        pytest.skip("links cannot be made here")


def example_record(name):
    return np.loadtxt(resources.EXAMPLES / "compliant" / f"{name}.txt", skiprows=2)[:, 1]


def findings(result, rule):
    assert not result.to_dict()["errors"], result.to_dict()["errors"]
    return {finding.subject: finding for finding in result.findings if finding.rule == rule}


def statuses(result, rule):
    return {subject: finding.status for subject, finding in findings(result, rule).items()}


def only(result, rule):
    (finding,) = findings(result, rule).values()
    return finding


def errors(result):
    assert result.verdict == "error"
    found = result.to_dict()["errors"]
    assert not any("seischeck itself failed" in error["message"] for error in found), found
    return [f"{error['file']}:{error['line']}: {error['message']} {error['mend']}" for error in found]
