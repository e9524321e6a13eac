import math

import pytest

from checker.output.gate import json_file


def test_each_entry_of_a_long_list_has_a_line_of_plain_ascii():
    content = {"unit": "m²", "scope": ["site", "risk"], "findings": [{"value": 1e-7}, {"value": None}], "figures": []}
    assert json_file.render(content).decode("ascii").split("\n") == [
        "{",
        r' "unit": "m\u00b2",',
        ' "scope": ["site", "risk"],',
        ' "findings": [',
        '  {"value": 1e-07},',
        '  {"value": null}',
        " ],",
        ' "figures": []',
        "}",
        "",
    ]


@pytest.mark.parametrize("value", [math.nan, math.inf])
def test_a_number_that_json_lacks_is_never_written(value):
    with pytest.raises(ValueError, match="not JSON compliant"):
        json_file.render({"findings": [{"value": value}]})
