from tests.fuzz.targets import MANIFEST, TARGETS, load, run_case


def test_the_undamaged_manifest_loads(tmp_path):
    assert load(tmp_path, MANIFEST.encode()).project["name"] == "Fuzz Unit 1"


def test_damaged_input_gives_a_result_or_a_clean_refusal(tmp_path):
    outcomes = {run_case(0, number, tmp_path) for number in range(30 * len(TARGETS))}
    # A target that only ever refused would not be reaching the code behind its first check.
    assert outcomes == {(target.__name__, gave_result) for target in TARGETS for gave_result in (True, False)}
