import csv
import math

import pytest

from checker.errors import InputError
from checker.formats.logic import xml_tree
from checker.formats.readings import Source
from checker.workflow.top_event import top_event
from tests.formats.logic.models import ABC, EVERY_KIND, model, refs

QUICK_TREES = ["baobab1", "baobab3", "chinese", "das9204", "das9209", "edf9202", "edf9206", "ftr10", "isp9601"]
OR = {"top": f"<or>{refs('a', 'b')}</or>"}


PARAMETERS = (
    '<define-parameter name="bare"><float value="0.5"/></define-parameter>'
    '<define-parameter name="per_hour" unit="hours-1"><float value="1e-5"/></define-parameter>'
    '<define-parameter name="alias"><parameter name="per_hour"/></define-parameter>'
    '<define-parameter name="day"><float value="24"/></define-parameter>'
)


def over_a_day(rate):
    return f'<exponential><parameter {rate}/><parameter name="day" unit="hours"/></exponential>'


def solved(*texts, top=None):
    return top_event([Source("plant.xml", t if isinstance(t, bytes) else t.encode()) for t in texts], top)


@pytest.mark.parametrize(
    ("formula", "expected"),
    [
        (f"<and>{refs('a', 'b')}</and>", 0.02),
        (f"<or>{refs('a', 'b')}</or>", 0.28),
        (f"<not>{refs('a')}</not>", 0.9),
        (f"<nand>{refs('a', 'b')}</nand>", 0.98),
        (f"<nor>{refs('a', 'b')}</nor>", 0.72),
        (f"<xor>{refs('a', 'b')}</xor>", 0.26),
        (f"<iff>{refs('a', 'b')}</iff>", 0.74),
        (f"<iff>{refs(*ABC)}</iff>", (1 - 0.8 * 0.6 * 0.4) / 2),  # an odd number are true
        (f"<imply>{refs('a', 'b')}</imply>", 0.92),
        (f'<atleast min="2">{refs(*ABC)}</atleast>', 0.098),
        (f'<cardinality min="1" max="2">{refs(*ABC)}</cardinality>', 1 - 0.504 - 0.006),
        (f'<and>{refs("a")}<constant value="true"/></and>', 0.1),
        (f'<and>{refs("a")}<constant value="false"/></and>', 0),
        ('<constant value="true"/>', 1),
        (refs("c"), 0.3),
    ],
)
def test_each_connective(formula, expected):
    assert solved(model({"top": formula}, ABC))["probability"] == pytest.approx(expected)


def test_parameters_and_a_rate_over_a_time():
    assert solved(EVERY_KIND.replace('"true"', '"false"'), top="vote")["probability"] == pytest.approx(0.098)
    only_d = EVERY_KIND.replace("</define-fault", f'<define-gate name="g">{refs("d")}</define-gate></define-fault')
    assert solved(only_d, top="g")["probability"] == pytest.approx(1 - math.exp(-0.024))


def test_a_house_event_without_a_value_is_false():
    text = model({"top": f"<or>{refs('a', 'h')}</or>"}, ABC, '<define-house-event name="h"/>')
    assert solved(text)["probability"] == pytest.approx(0.1)


def test_private_names_belong_to_their_containers():
    def tree(name, second, probability):
        own = f'<define-parameter name="p"><float value="{probability}"/></define-parameter>'
        own += '<define-basic-event name="pump"><parameter name="p"/></define-basic-event>'
        own += f'<define-gate name="G"><and>{refs("pump", second)}</and></define-gate>'
        top = f'<define-gate name="TOP" role="private"><or>{refs("a", "Train.G")}</or></define-gate>'
        train = f'<define-component name="Train" role="private">{own}</define-component>'
        return f'<define-fault-tree name="{name}">{top}{train}</define-fault-tree>'

    plant = model({"CD": f"<and>{refs('Feed.TOP', 'Inject.TOP')}</and>"}, ABC | {"pump": 0.9})
    found = solved(plant, f"<opsa-mef>{tree('Feed', 'b', 0.5)}{tree('Inject', 'c', 0.4)}</opsa-mef>")
    assert found["probability"] == pytest.approx(0.1 + 0.9 * (0.5 * 0.2) * (0.4 * 0.3))
    assert found["unused_basic_events"] == ["pump"]


def test_gates_and_probabilities_may_be_in_separate_files():
    found = solved(model(OR, {}), model({}, ABC))
    assert (found["probability"], found["unused_basic_events"]) == (pytest.approx(0.28), ["c"])


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "windows-1252"])
def test_encodings(encoding):
    text = model({"Kühler": OR["top"]}, ABC).replace("?>", f' encoding="{encoding.removesuffix("-sig")}"?>')
    assert solved(text.replace("\n", "\r\n").encode(encoding))["top"] == "Kühler"


@pytest.mark.parametrize(
    ("text", "words", "line"),
    [
        (model(OR, ABC, '<define-CCF-group name="g" model="beta-factor"/>'), "<define-CCF-group>", 8),
        (model(OR, ABC, '<define-substitution name="s"/>'), "<define-substitution>", 8),
        (model(OR, ABC, '<include file="other.xml"/>'), "<include>", 8),
        (model(OR, ABC | {"a": "<lognormal-deviate/>"}), "<lognormal-deviate>", 5),
        (model(OR, ABC | {"a": '<float value="0,1"/>'}), "'0,1' is not a number", 5),
        (model(OR, ABC | {"a": '<float value="nan"/>'}), "not a number", 5),
        (model(OR, ABC | {"a": "0.1"}), "loose text", 5),
        (model(OR, ABC | {"a": 1.5}), "probability of 'a' is 1.5", 5),
        (model(OR, ABC | {"a": None}), "'a' has no probability", 5),
        (model(OR, ABC, '<define-parameter name="p"><parameter name="p"/></define-parameter>'), "no value", 8),
        (model(OR, ABC, '<define-parameter name="p"/>'), "holds 0 elements", 8),
        (model(OR, ABC | {"a": '<parameter name="per_hour"/>'}, PARAMETERS), "which is a rate", 5),
        (model(OR, ABC | {"a": '<parameter name="alias"/>'}, PARAMETERS), "which is a rate", 5),
        (model(OR, ABC | {"a": '<parameter name="bare" unit="years-1"/>'}, PARAMETERS), "which is a rate", 5),
        (model(OR, ABC | {"a": over_a_day('name="bare" unit="years-1"')}, PARAMETERS), "different units", 5),
        (model(OR, ABC | {"a": over_a_day('name="per_hour" unit="years-1"')}, PARAMETERS), "different units", 5),
        ("PLANT, CD =\r\nCD OR G1 TANK\r\nG1 AND PUMP-A PUMP-B\r\n", "SAPHIRE", None),
        ("CD + G1 TANK\nG1 * PUMP-A PUMP-B\nENDTREE\n", "CAFTA", None),
        (model(OR, ABC, '<define-basic-event name="a"/>'), "defined twice", 8),
        (model({"top": f"<majority>{refs(*ABC)}</majority>"}, ABC), "<majority>", 3),
        (model({"top": f'<or negated="true">{refs(*ABC)}</or>'}, ABC), "'negated'", 3),
        (model({"top": f"<or>{refs('a')}<label>{refs('b')}</label></or>"}, ABC), "<event>", 3),
        (model({"top": f'<atleast min="4">{refs(*ABC)}</atleast>'}, ABC), "'min' is '4'", 3),
        (model({"top": f'<atleast min="2">{refs("a", "a", "b")}</atleast>'}, ABC), "twice", 3),
        (model({"top": f"<not>{refs('a', 'b')}</not>"}, ABC), "2 inputs", 3),
        (model({"top": "<or/>"}, ABC), "0 inputs", 3),
        (model({"top": '<gate name="g"/>'}, ABC), "'g' is not defined", 3),
        (model({"top": '<gate name="a"/>'}, ABC), "used as <gate>", 3),
        (model({"top": refs("g"), "g": refs("top")}, ABC), "circular", 3),
        (model(OR | {"other": refs("c")}, ABC), "2 top gates", 4),
        (model(OR, ABC).replace('name="top"', 'name="top" role="secret"'), "'secret'", 3),
        (model({"top": "<not>" * 200 + refs("a") + "</not>" * 200}, ABC), "nested", 3),
        (model(OR, ABC).replace("</or>", ""), "not well-formed", 3),
        (model(OR, ABC).replace("?>", ' encoding="shift_jis"?>'), "encoding", 1),
        (model(OR, ABC).replace("?>", '?><!DOCTYPE opsa-mef [<!ENTITY p "0.1">]>'), "DOCTYPE", 1),
        (model(OR, ABC).replace("?>", '?><!DOCTYPE opsa-mef SYSTEM "mef.dtd">'), "DOCTYPE", 1),
        (model(OR, ABC).replace("0.1", "&p;"), "undefined entity", 5),
        ("<html/>", "<html>", 1),
        ("", "not well-formed", 1),
    ],
    ids=lambda value: str(value)[-20:],
)
def test_what_is_not_understood_is_refused_by_name_and_line(text, words, line):
    with pytest.raises(InputError) as refusal:
        solved(text)
    problem = refusal.value.problems[0]
    assert words in problem.message and problem.mend
    assert (problem.file, problem.line) == ("plant.xml", line)


def test_too_many_elements_are_refused(monkeypatch):
    monkeypatch.setattr(xml_tree, "MAX_ELEMENTS", 10)
    with pytest.raises(InputError, match="more than 10 elements"):
        solved(EVERY_KIND)


@pytest.mark.parametrize("tree", QUICK_TREES)
def test_aralia_trees_to_their_printed_digits(samples, tree):
    folder = samples / "fault-trees"
    expected = dict(csv.reader((folder / "expected.csv").read_text().splitlines()))
    assert f"{solved((folder / f'{tree}.xml').read_bytes())['probability']:.5E}" == expected[tree]
