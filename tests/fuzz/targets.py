"""What is fuzzed. A target damages one good input, and asserts what must hold of any result that is not refused."""

import random
import re
import warnings
from dataclasses import replace
from functools import cache
from pathlib import Path

import numpy as np

from checker.engine.expressions.syntax import Names, SyntaxProblem, parse
from checker.engine.findings.judge import judge
from checker.engine.rules.examples import evaluator_on
from checker.engine.rules.library import built_in_ids
from checker.errors import InputError
from checker.formats.hazard.read import read_hazard
from checker.formats.logic.cut_sets import read_cut_sets
from checker.formats.readings import ReadOptions, Source
from checker.formats.records.read import read_record
from checker.formats.spectra.psd import read_psd
from checker.formats.spectra.read import read_spectrum
from checker.formats.tables.table import read_table
from checker.package.load import load_package
from checker.run import library
from checker.workflow.top_event import top_event
from tests.formats import writers
from tests.formats.hazard import test_basis
from tests.formats.hazard import test_read as test_hazard
from tests.formats.logic.models import EVERY_KIND
from tests.formats.records import test_headers
from tests.formats.records import test_read as test_records
from tests.formats.spectra import test_read as test_spectra
from tests.formats.tables import test_sections, test_table, test_workbooks
from tests.fuzz.mutate import mutated, mutated_file

MANIFEST = Path(__file__).with_name("manifest.yaml").read_text(encoding="utf-8")
PSD = "frequency_hz,psd\n0.3,0.001\n2.5,0.04\n24,0.00003\n"
PACKAGE_FILES = {
    "h1.AT2": writers.at2(),
    "h2.txt": writers.cards(writers.MOTION, 5, "12.3f"),
    "v.csv": writers.columns(),
    "spectrum.csv": test_spectra.PLAIN,
    "psd.csv": PSD,
    "hazard.csv": test_hazard.LONG,
    "curve.csv": test_hazard.PLAIN,
    "runs.csv": "im,edp\n"
    + "".join(f"{0.1 * n:.1f},{0.0004 * n * (1.2 if n % 2 else 0.9):.6f}\n" for n in range(1, 13)),
}
OPTIONS = {
    "units": ["g", "cm/s2", "m2/s3", "ft", ""],
    "time_step_s": [0.01, 5.0, 1e-300],
    "column": [1, 2, 3, 99, "all", "2", "", "sa", "²", "C"],
    "sheet": ["H1", ""],
    "table": [1, 2, 9, "scaled", ""],
    "weight": [0.5],
    "site": [1, 7, "A", "1e999, 0"],
    "encoding": ["utf-16", "cp932", "hex", "idna", "unicode_escape", "no such", "\0"],
    "decimal": ["point", "comma"],
    "field_width": [1, 9, 40],
    "abscissa": ["frequency", "period"],
    "damping_pct": [2.0, 5.0],
    "frequency_hz": [5.0, 1e300],
    "period_s": [0.0, 1e-320],
    "annual_frequency": [1e-4],
    "investigation_time_yr": [50.0, 1e-320],
}
YAML_WORDS = [
    *[
        "null",
        "~",
        "no",
        "[]",
        "{}",
        "''",
        "&a x",
        "*a",
        "<<",
        "!!binary x",
        "!!python/name:os.system",
        "? ",
        "- ",
        "|",
    ],
    *[
        "2024-13-45",
        ".nan",
        ".inf",
        "0x1F",
        "1_0",
        "../up.csv",
        "C:\\x",
        "/",
        "h1.AT2",
        "file",
        "mean",
        '"\\ud800"',
        "---\n",
    ],
]
EXPRESSION_WORDS = [
    *[
        "(",
        ")",
        "[",
        "]",
        "**",
        "/ 0",
        " if ",
        " else ",
        " and ",
        "not ",
        " in ",
        "<",
        "==",
        "-",
        ",",
        "'a'",
        "[]",
        "1j",
    ],
    *[
        "min(",
        "max",
        "count",
        "band",
        "true",
        "None",
        "lambda: 0",
        "__import__('os')",
        ".real",
        "f'{x}'",
        "*x",
        ":=",
        "...",
    ],
]


def _file_case(rng, cases):
    content, options, *_ = rng.choice(list(cases))
    options = {key: value for key, value in options.items() if key != "name"}
    if rng.random() < 0.25:
        key = rng.choice(list(OPTIONS))
        options[key] = rng.choice(OPTIONS[key])
    data = mutated_file(rng, content) if rng.random() < 0.95 else content
    return Source("SA0P2/input", data.encode() if isinstance(data, str) else data), ReadOptions(**options)


def _assert_curve(x, y):
    assert len(x) == len(y) >= 2
    assert np.isfinite([x, y]).all() and x[0] > 0 and (np.diff(x) > 0).all() and (y > 0).all()


def record(rng, folder):
    cases = [*test_records.SAME_RECORD.values(), *[(writers.knet(), {})] * 2, *test_headers.SAME_RECORD.values()]
    found = read_record(*_file_case(rng, cases))
    assert len(found.accel_g) >= 2 and 0 < np.abs(found.accel_g).max() <= 10
    assert 0 < found.time_step_s < 1


def spectrum(rng, folder):
    cases = [*test_spectra.SAME_SPECTRUM.values(), *test_sections.SAME_SPECTRUM.values()]
    found = read_spectrum(*_file_case(rng, cases))
    _assert_curve(found.frequency_hz, found.sa_g)


def psd(rng, folder):
    found = read_psd(*_file_case(rng, [(PSD, {"units": "m2/s3"}), (PSD.replace("psd", "PSD (g2/Hz)"), {})]))
    _assert_curve(found.frequency_hz, found.psd_m2_s3)


def hazard(rng, folder):
    spectra = [
        ("Frequency (Hz),1e-4,100000 yr\n1,0.1,0.3\n10,0.4,1.1\nPGA,0.2,0.5\n", {"units": "g"}),
        ("# investigation_time=50.0\nlon,lat,0.1~PGA,0.1~SA(0.2),0.1~SA(1.0)\n10.0,45.0,0.1,0.3,0.05\n", {}),
    ]
    spectra += [("# investigation_time=1\n" + text.format(1e-4, 1e-5), {}) for text in test_basis.LAYOUTS.values()]
    labelled = [*((text, {}) for text in test_basis.THE_MEAN.values()), *list(test_basis.REFUSED.values())[::3]]
    found = read_hazard(*_file_case(rng, [*test_hazard.SAME_CURVE.values(), *spectra * 2, *labelled]))
    assert found.curves or found.spectra
    for curve in found.curves:
        _assert_curve(curve.sa_g, curve.annual_frequency)
        assert (np.diff(curve.annual_frequency) <= 0).all()
    for level in found.spectra:
        _assert_curve(level.spectrum.frequency_hz, level.spectrum.sa_g)
        assert 0 < level.annual_frequency < np.inf


def table(rng, folder):
    source, options = _file_case(rng, [(test_table.BORING, {}), (test_table.BORING.replace(",", ";"), {})])
    found = read_table(source, options)
    assert len(found.texts(found.require("soil"))) == len(found) == len(found.lines) > 0
    assert np.isfinite(test_table.depths(source.data)).all()
    assert not np.isinf(found.numbers(found.require("fines"), optional=True)).any()


def workbook(rng, folder):
    """Damages the cells and the merged ranges, which damage to the zipped bytes seldom reaches."""
    rows = [list(row) + [None] * (5 - len(row)) for row in test_workbooks.FLOOR]
    merged = list(test_workbooks.BOOKS["floor"][1])
    for _ in range(rng.randrange(4)):
        row, column = rng.randrange(len(rows)), rng.randrange(5)
        if rng.random() < 0.3:
            merged.append(f"{'ABCDE'[column]}{row + 1}:{'ABCDEFG'[column + rng.randrange(3)]}{row + rng.randint(1, 4)}")
        elif rng.random() < 0.3:
            rows.insert(row, list(rng.choice(rows)))
        else:
            rows[row][column] = rng.choice([None, 0, -1, 1e300, "5%", "(g)", "=1/2", "#N/A", '"', True, "Notes:"])
    try:
        found = read_spectrum(Source("b.xlsx", writers.laid_out(rows, merged)), ReadOptions(column=rng.choice("BDE")))
    except InputError as refusal:
        assert all(problem.cell for problem in refusal.problems)
        raise
    _assert_curve(found.frequency_hz, found.sa_g)


def fault_tree(rng, folder):
    words = [
        "<not>",
        "</and>",
        "<or/>",
        "&x;",
        "<!DOCTYPE a>",
        'min="0"',
        '<gate name="top"/>',
        "false",
        "1e999",
        "top",
    ]
    data = mutated(rng, EVERY_KIND, words).encode("utf-8", "replace") if rng.random() < 0.3 else None
    # Most damage to XML leaves it ill-formed, so whole elements and values are exchanged too.
    parts = re.split(r'(<[^>]*/>|(?<=")[^"= ]*(?="))', EVERY_KIND)
    for at in rng.sample(range(1, len(parts), 2), rng.randint(1, 2)):
        alike = [part for part in parts[1::2] if part.startswith("<") == parts[at].startswith("<")]
        parts[at] = rng.choice([*alike, "", parts[at] * 2])
    assert 0 <= top_event([Source("plant.xml", data or "".join(parts).encode())])["probability"] <= 1


def cut_sets(rng, folder):
    cases = [("No,Event 1,Event 2\n1,a,b\n2,b,c\n", {}), ("Cut set;Event\n1;a\n1;b\n2;c\n", {})]
    found = read_cut_sets(*_file_case(rng, cases), set("abc")).cut_sets
    assert found and all(cells and all(cell.text for cell in cells) for cells in found)


def load(folder, manifest):
    for name, content in PACKAGE_FILES.items():
        if not (folder / name).exists():
            (folder / name).write_text(content, encoding="utf-8")
    (folder / "package.yaml").write_bytes(manifest)
    return load_package(folder, built_in_ids())


def manifest(rng, folder):
    encoding = rng.choice(["utf-8"] * 9 + ["utf-16", "cp1252"])
    assert load(folder, mutated(rng, MANIFEST, YAML_WORDS).encode(encoding, "replace")).project["name"]


@cache
def _rules():
    sets = library().load_all(built_in_ids())
    return [rule for rule_set in sets for rule in rule_set.rules if rule.require and rule.examples]


def expression(rng, folder):
    rule = rng.choice(_rules())
    names = Names(rule.measures, [*rule.params, *rule.formulas])
    source = rng.choice([rule.require, *rule.formulas.values()]).source
    parsed = parse(mutated(rng, source, [*EXPRESSION_WORDS, *names.own]), names)
    outcome = judge(replace(rule, require=parsed), evaluator_on(rule, rng.choice(rule.examples).given))
    assert outcome.status in ("pass", "fail", "review", "missing", "manual", "not_applicable", "error")


TARGETS = [record, manifest, expression, spectrum, hazard, record, manifest, expression, record, table, psd, workbook]
TARGETS += [fault_tree, cut_sets]


def run_case(seed, number, folder):
    """The target's name, and whether it gave a result. Anything but a result or a clean refusal is raised."""
    target = TARGETS[number % len(TARGETS)]
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("error")  # a warning would reach the user's terminal
            target(random.Random(f"{seed}/{number}"), folder)
    except SyntaxProblem as refusal:
        assert refusal.message and refusal.mend
    except InputError as refusal:
        assert refusal.problems
        for problem in refusal.problems:
            assert problem.message and problem.mend and problem.file, problem
    else:
        return target.__name__, True
    return target.__name__, False
