import pytest

from checker.digits import show_apart, show_place


@pytest.mark.parametrize(
    ("value", "limit", "expected"),
    [
        (0.8996, 0.9, ("0.8996", "0.9")),
        (0.89999996, 0.9, ("0.89999996", "0.9")),
        (0.33334, 1 / 3, ("0.33334", "0.33333")),
        (0.1 + 0.2, 0.3, ("0.3", "0.3")),
        (12345.6, 1e-5, ("12350", "1e-05")),
    ],
)
def test_a_value_never_reads_as_a_limit_that_it_misses(value, limit, expected):
    assert show_apart(value, limit) == expected


def test_places():
    assert show_place({"frequency_hz": 0.2, "to_frequency_hz": 0.31}) == "0.2 to 0.31 Hz"
    assert show_place({"lag_s": -1.5}) == "lag -1.5 s"
