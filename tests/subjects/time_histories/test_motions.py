import numpy as np
import pytest

from checker.origin import Origin
from checker.package.time_histories import History
from checker.subjects.time_histories import motions


def histories(count):
    return [History(np.full(3, float(level)), 0.01, Origin("package.yaml", 1)) for level in range(count)]


@pytest.mark.parametrize("processors", [None, 1, 2, 3, 64])
@pytest.mark.parametrize("count", [1, 2, 7, 30])
def test_each_record_is_computed_once_and_keeps_its_place(monkeypatch, processors, count):
    monkeypatch.setattr(motions.os, "cpu_count", lambda: processors)
    seen = []

    def doubled(history):
        seen.append(history)
        return 2 * history.accel_g

    assert [curve[0] for curve in motions.for_each(doubled, histories(count))] == list(range(0, 2 * count, 2))
    assert len(seen) == count


@pytest.mark.parametrize("faulty", range(4))
def test_a_fault_in_any_thread_reaches_the_rule(monkeypatch, faulty):
    monkeypatch.setattr(motions.os, "cpu_count", lambda: 3)
    records = histories(4)

    def compute(history):
        if history is records[faulty]:
            raise ValueError("no spectrum")
        return history.accel_g

    with pytest.raises(ValueError, match="no spectrum"):
        motions.for_each(compute, records)
