"""Decisions on matters, carried from one revision to the next, and the reviewer's beside the applicant's."""

import html
from pathlib import Path

import docx
import openpyxl
import pytest
import yaml

from tests.cli.licence import fill, rows, write

HIGH = {"best": {30: 1.25}, "upper": {30: 1.6}}  # ratios of 0.8 and 0.625
SIGNED = {"Approver": "Ann", "Date": "2026-01-05"}
REVIEWED = {"Reviewer": "Rex", "Date": "2026-02-05"}
REASON = "Not damaging; see CALC-9."


@pytest.fixture
def plant(bench):
    """Revision 1 exceeds around 30 Hz in three findings, which the applicant has justified in one row of a.xlsx."""

    def check(*flags, **floors):
        if floors:
            write("unit", **floors)
        done = bench.run("check", "unit", "--ruleset", "floors.yaml", "--json", "r.json", *flags)
        bench.result = bench.json("r.json")
        return done

    bench.check = check
    assert check(Roof=HIGH, Deck={"upper": {30: 1.25}}).exit_code == 1
    bench.run("dispositions", "r.json", "a.xlsx")
    fill("a.xlsx", "Floor spectra", Reason=REASON, **SIGNED)
    return bench


@pytest.fixture
def reviewed(plant):
    """With a blank reviewer's file, v.xlsx."""
    plant.check("--dispositions", "a.xlsx")
    assert plant.run("dispositions", "r.json", "v.xlsx", "--review").exit_code == 0
    return plant


BOTH = ("--dispositions", "a.xlsx", "--review", "v.xlsx")


def still_open(plant):
    return {f["subject"] for f in plant.result["findings"] if f["status"] == "fail" and not f["disposition"]}


def carried(plant, earlier="a.xlsx", file="b.xlsx", **floors):
    plant.check(**floors)
    assert plant.run("dispositions", "r.json", file, "--from", earlier).exit_code == 0
    return rows(file) if file.endswith("xlsx") else yaml.safe_load(Path(file).read_text("utf-8"))["dispositions"]


def test_one_signature_decides_a_matter_and_the_pass_says_whose_it_is(plant):
    assert (len(rows("a.xlsx")), len(rows("a.xlsx", 1))) == (2, 3)
    done = plant.check("--dispositions", "a.xlsx")
    assert (done.exit_code, plant.result["counts"]["accepted"]) == (0, 3)
    assert "The acceptance is the applicant's (Ann), and not a reviewer's." in plant.result["verdict_line"]


@pytest.mark.parametrize("deck", [{"upper": {30: 1.26}}, {"upper": {30: 1.25}, "lower": {30: 1.01}}])
def test_it_covers_no_later_member_and_no_worse_value(plant, deck):
    assert plant.check("--dispositions", "a.xlsx", Roof=HIGH, Deck=deck).exit_code == 1
    assert still_open(plant) and all("Deck" in subject for subject in still_open(plant))


def test_a_member_is_decided_alone_or_left_out(plant):
    fill("a.xlsx", "Deck", 1, Reason="Its own.", **SIGNED)
    book = openpyxl.load_workbook("a.xlsx")
    book["Members"].delete_rows(4)  # the governing one
    book.save("a.xlsx")
    plant.check("--dispositions", "a.xlsx")
    assert still_open(plant) == {"Reactor/Roof/horizontal/upper"}
    assert {f["disposition"]["reason"] for f in plant.result["findings"] if f["disposition"]} == {REASON, "Its own."}
    del book["Members"]
    book.save("a.xlsx")
    assert "lists no member of this matter" in plant.check("--dispositions", "a.xlsx").stdout


def test_in_yaml_an_entry_decides_its_finding_unless_it_says_more(plant):
    plant.run("dispositions", "r.json")
    assert len(yaml.safe_load(Path("dispositions.yaml").read_text("utf-8"))["dispositions"]) == 4
    plant.sign()
    plant.check("--dispositions", "dispositions.yaml")
    assert len(still_open(plant)) == 2
    plant.edit("dispositions.yaml", "for_whole_matter: false", "for_whole_matter: true")
    done = plant.check("--dispositions", "dispositions.yaml")
    assert done.exit_code == 0 and "dated 2031-01-28, which is in the future" in done.stdout


def test_a_finding_in_two_bands_needs_both_decided(plant):
    low, high, _ = carried(plant, Roof={**HIGH, "upper": {9: 1.1, 30: 1.6}}, Deck={"upper": {30: 1.25}})
    assert "does not cover it" in low["Since the earlier decision"] and not low["Reason"]
    assert high["Since the earlier decision"].startswith("Within what was accepted")
    fill("b.xlsx", high["Criterion"], **SIGNED)
    plant.check("--dispositions", "b.xlsx")
    assert still_open(plant) == {"Reactor/Roof/horizontal/upper"}
    fill("b.xlsx", low["Criterion"], Reason="Stiffened.", **SIGNED)
    assert plant.check("--dispositions", "b.xlsx").exit_code == 0


def test_a_matter_within_what_was_accepted_is_signed_again_with_a_name_and_a_date(plant):
    row = carried(plant, Roof={**HIGH, "upper": {30: 1.25}}, Deck={"upper": {30: 1.25}})[0]
    assert row["Since the earlier decision"].startswith("Within what was accepted. The governing value was 0.625, and")
    assert (row["Reason"], row["Earlier reason"], row["Earlier signer"]) == (REASON, REASON, "Ann, 2026-01-05")
    # On logarithmic axes, 0.5 to 1.6 passes 1 at a share of ln 2 / ln 3.2 of the way from 20 Hz, and from 40 Hz, to 30.
    assert row["Earlier value and band"] == "0.625 against 1, at 25.5 to 33.7 Hz"
    assert plant.check("--dispositions", "b.xlsx").exit_code == 1 and len(still_open(plant)) < 3
    fill("b.xlsx", "Floor spectra", **SIGNED)
    assert plant.check("--dispositions", "b.xlsx").exit_code == 0


@pytest.mark.parametrize(
    "deck",
    [{"upper": {30: 1.3}}, {"upper": {30: 1.25, 40: 1.01}}, {"upper": {30: 1.25}, "best": {30: 1.01}}],
    ids=["worse, though it does not govern", "wider", "a new member"],
)
def test_a_matter_beyond_what_was_accepted_needs_a_reason(plant, deck):
    row = carried(plant, Roof=HIGH, Deck=deck)[0]
    assert row["Since the earlier decision"].startswith("Beyond what was accepted") and not row["Reason"]
    fill("b.xlsx", "Floor spectra", **SIGNED)
    assert "lacks its reason" in plant.check("--dispositions", "b.xlsx").stdout


def test_what_has_lapsed_is_carried_on_and_never_counts_even_where_the_data_return(plant):
    carried(plant, file="b.yaml", Roof={"best": {30: 1.2}, "upper": {30: 1.2}}, Deck={"upper": {30: 1.25}})
    entries = carried(plant, "b.yaml", "c.yaml", Roof=HIGH, Deck={"upper": {30: 1.25}})
    assert [entry["earlier"]["reason"] for entry in entries if "Roof" in entry["subject"]] == [REASON] * 2
    plant.check("--dispositions", "c.yaml")
    assert len(still_open(plant)) == 2


def test_a_pass_waits_for_the_reviewer_and_then_rests_on_them(reviewed):
    assert REASON in rows("v.xlsx")[0]["Justification"]
    assert reviewed.check(*BOTH).exit_code == 3 and "awaiting the reviewer: 1 matter" in reviewed.result["verdict_line"]
    fill("v.xlsx", "Floor spectra", Decision="Accept", **REVIEWED)
    assert reviewed.check(*BOTH).exit_code == 0
    assert reviewed.result["acceptance"] == "The reviewer (Rex) has accepted 1 matter."
    assert reviewed.run("verify", "r.json", "unit", "--ruleset", "floors.yaml", *BOTH).exit_code == 0


def test_an_acceptance_lapses_with_the_wording_of_the_justification(reviewed):
    fill("v.xlsx", "Floor spectra", Decision="accept", **REVIEWED)
    fill("a.xlsx", "Floor spectra", Reason="Not damaging.")
    done = reviewed.check(*BOTH)
    assert done.exit_code == 3 and "has lapsed: the justification is new" in done.stdout
    reviewed.run("dispositions", "r.json", "w.xlsx", "--from", "v.xlsx")
    row = rows("w.xlsx")[0]
    assert not row["Decision"] and "not the one that was reviewed" in row["Since the earlier decision"]


@pytest.mark.parametrize(
    ("about", "decision", "code"),
    [("Floor", "reject", 1), ("Floor", "ask", 1), ("model", "reject", 1), ("model", "ask", 3)],
)
def test_an_objection_counts_until_the_reviewer_decides_again(reviewed, about, decision, code):
    fill("v.xlsx", "Floor", Decision="accept", **REVIEWED)
    fill("v.xlsx", about, Decision=decision, Reason="Which relays?", **REVIEWED)
    assert reviewed.check(*BOTH, "--sarif", "r.sarif").exit_code == code
    assert "Which relays?" in str(reviewed.json("r.sarif")["runs"][0]["results"])
    # New data, a new justification and a new reviewer's file do not end it.
    carried(reviewed, Roof={"best": {30: 1.2}, "upper": {30: 1.2}}, Deck={"upper": {30: 1.2}})
    fill("b.xlsx", "Floor", Reason="None chatters.", **SIGNED)
    assert reviewed.check("--dispositions", "b.xlsx", "--review", "v.xlsx").exit_code == code
    reviewed.run("dispositions", "r.json", "w.xlsx", "--from", "v.xlsx")
    done = reviewed.check("--dispositions", "b.xlsx", "--review", "w.xlsx")
    assert done.exit_code == code and "Which relays?" in done.stdout
    for row in {"Floor", about}:
        fill("w.xlsx", row, Decision="accept", Reason="Answered.", **REVIEWED)
    assert reviewed.check("--dispositions", "b.xlsx", "--review", "w.xlsx").exit_code == 0


def test_an_objection_ends_where_its_finding_passes_and_not_where_it_is_deleted(reviewed):
    fill("v.xlsx", "Floor spectra", Decision="reject", Reason="No.", **REVIEWED)
    assert reviewed.check(*BOTH, Roof={}, Deck={}).exit_code == 0
    done = reviewed.check(*BOTH, Deck={})
    assert done.exit_code == 3 and "stands, though its finding is gone" in done.stdout
    reviewed.run("dispositions", "r.json", "w.xlsx", "--from", "v.xlsx")
    assert reviewed.check("--review", "w.xlsx").exit_code == 3


@pytest.mark.parametrize(
    ("flags", "said"),
    [
        (("--dispositions", "v.xlsx"), "This is a reviewer's file"),
        (("--review", "a.xlsx"), "This is the applicant's file"),
        (("--dispositions", "v.xlsx", "--dispositions", "a.xlsx"), "takes one file"),
    ],
)
def test_neither_file_passes_for_the_other(reviewed, flags, said):
    fill("v.xlsx", "Floor spectra", Decision="reject", Reason="No.", **REVIEWED)
    done = reviewed.check(*flags)
    assert done.exit_code == 2 and said in done.output


def test_a_signature_that_is_struck_out_accepts_nothing(plant):
    book = openpyxl.load_workbook("a.xlsx")
    (cell,) = (cell for row in book.worksheets[0] for cell in row if cell.value == "Ann")
    cell.font = openpyxl.styles.Font(strike=True)
    book.save("a.xlsx")
    done = plant.check("--dispositions", "a.xlsx")
    assert done.exit_code == 2 and f"cell {cell.coordinate}: The cell is struck out" in done.output


def test_the_last_of_two_applicants_files_counts_and_the_other_is_named(plant):
    done = plant.check("--dispositions", "default.yaml", "--dispositions", "a.xlsx")
    assert done.exit_code == 0 and "default.yaml is not read" in done.output


@pytest.mark.parametrize(
    ("cells", "said"),
    [
        ({"Decision": "reject"}, "lacks its reason"),
        ({"Reason": "Hm"}, "lacks its decision"),
        ({"Decision": "no"}, "cell F4: 'no' is no decision"),
    ],
)
def test_an_unclear_decision_is_refused(reviewed, cells, said):
    fill("v.xlsx", "Floor spectra", **cells, **REVIEWED)
    done = reviewed.check(*BOTH)
    assert done.exit_code == 2 and said in done.stdout


def test_signatures_of_the_last_release_are_carried_over_with_their_values(bench):
    stored = Path(__file__).parents[1] / "released" / "f82999e"
    package = Path("unit")
    package.mkdir()
    for file in (stored / "packages" / "liquefaction").iterdir():
        (package / file.name).write_bytes(file.read_bytes())
    signed = stored / "results" / "liquefaction" / "dispositions.yaml"
    bench.run("check", package, "--json", "r.json")
    bench.run("dispositions", "r.json", "same.xlsx", "--from", signed)
    assert bench.run("check", package, "--dispositions", "same.xlsx").exit_code == 0
    for peak, said in (("0.199", "Within what was accepted"), ("0.201", "Beyond what was accepted")):
        text = (stored / "packages" / "liquefaction" / "package.yaml").read_text("utf-8")
        (package / "package.yaml").write_text(text.replace("pga_g: 0.2", f"pga_g: {peak}"), "utf-8")
        bench.run("check", package, "--json", "r.json")
        assert said in bench.run("dispositions", "r.json", f"{peak}.xlsx", "--from", signed).stdout
        assert bench.run("check", package, "--dispositions", f"{peak}.xlsx").exit_code == 1


def test_the_whole_cycle(reviewed):
    """As docs/revision.md tells it. The fixtures have submitted and justified."""
    plant = reviewed
    fill("v.xlsx", "Floor spectra", Decision="ask", Reason="Which relays chatter?", **REVIEWED)
    assert plant.check(*BOTH, "--docx", "rai.docx", "--html", "r.html").exit_code == 1
    asked = f"The applicant's justification (Ann, 2026-01-05) reads: “{REASON}” The staff asks (Rex, 2026-02-05): Which"
    assert asked in html.unescape(Path("r.html").read_text("utf-8"))
    assert any(paragraph.text.startswith(asked) for paragraph in docx.Document("rai.docx").paragraphs)
    Path("r.json").rename("first.json")

    plant.check(revision=2, Roof={"best": {30: 1.1}, "upper": {9: 1.1, 30: 1.25}}, Deck={"upper": {30: 1.25}})
    _, new, why, better, *rest = plant.run("diff", "first.json", "r.json").stdout.splitlines()
    assert new.startswith("NEW      Floor spectra, 8.87 to 9.12 Hz") and f"(“{REASON}”) does not cover it" in why
    assert better.startswith("BETTER") and {"INPUT", "LAPSED", "STANDS"} <= {line[:8].strip() for line in rest}

    plant.run("dispositions", "r.json", "b.xlsx", "--from", "a.xlsx")
    low, high = (row["Criterion"] for row in rows("b.xlsx")[:2])
    fill("b.xlsx", low, Reason="The slab is stiffened.", **SIGNED)
    fill("b.xlsx", high, Reason="No relay chatters; see CALC-10.", **SIGNED)
    assert plant.check("--dispositions", "b.xlsx", "--review", "v.xlsx").exit_code == 1
    plant.run("dispositions", "r.json", "w.xlsx", "--from", "v.xlsx")
    for matter in (low, high):
        fill("w.xlsx", matter, Decision="accept", **REVIEWED)
    assert plant.check("--dispositions", "b.xlsx", "--review", "w.xlsx").exit_code == 0
    assert plant.result["acceptance"] == "The reviewer (Rex) has accepted 2 matters."


def test_a_carried_decision_gives_way_to_the_matters_row_and_a_members_own_does_not(reviewed):
    fill("v.xlsx", "Floor spectra", Decision="accept", **REVIEWED)
    fill("v.xlsx", "Deck", 1, Decision="reject", Reason="Not here.", **REVIEWED)
    carried(reviewed, Roof={**HIGH, "upper": {9: 1.1, 30: 1.6}}, Deck={"upper": {30: 1.25}})
    low, high = (row["Criterion"] for row in rows("b.xlsx")[:2])
    fill("b.xlsx", low, Reason="Stiffened.", **SIGNED)
    fill("b.xlsx", high, **SIGNED)
    for earlier, file in (("v.xlsx", "w.xlsx"), ("w.xlsx", "x.xlsx")):
        reviewed.check("--dispositions", "b.xlsx")
        reviewed.run("dispositions", "r.json", file, "--from", earlier)
        for matter in (low, high) if file == "w.xlsx" else ():
            fill(file, matter, Decision="accept", **REVIEWED)
        reviewed.check("--dispositions", "b.xlsx", "--review", file)
        assert still_open(reviewed) == {"Reactor/Deck/horizontal/upper"}
    # Carried over once more, the joined reason of the finding in two bands reads as the reviewer saw it.
    reviewed.run("dispositions", "r.json", "c.xlsx", "--from", "b.xlsx")
    reviewed.check("--dispositions", "c.xlsx", "--review", "x.xlsx")
    assert "awaiting" not in reviewed.result["acceptance"]
    fill("x.xlsx", low, Decision="reject", Reason="On second thoughts.")
    reviewed.check("--dispositions", "c.xlsx", "--review", "x.xlsx")
    assert "Reactor/Roof/horizontal/upper" in still_open(reviewed)


def test_a_result_without_the_applicants_file_does_not_make_the_reviewers_decisions_lapse(reviewed):
    fill("v.xlsx", "Floor spectra", Decision="accept", **REVIEWED)
    reviewed.check(*BOTH)
    Path("r.json").rename("first.json")
    reviewed.check()
    shown = reviewed.run("diff", "first.json", "r.json").stdout
    assert "LAPSED" not in shown and "The reviewer's decisions still apply to 3 findings" in shown
    assert "again with --dispositions" in reviewed.run("dispositions", "r.json", "w.xlsx", "--from", "v.xlsx").stderr


def test_the_hidden_column_lies_among_those_that_are_selected_to_sort_rows(plant):
    for sheet in openpyxl.load_workbook("a.xlsx"):
        hidden = [sheet.column_dimensions[cell.column_letter].hidden for cell in sheet[3]]
        assert any(hidden) and not hidden[0] and not hidden[-1]


def test_a_rejection_that_still_applies_is_not_lost_in_accepting_a_new_member(reviewed):
    fill("v.xlsx", "Floor spectra", Decision="reject", Reason="No test data.", **REVIEWED)
    reviewed.check(*BOTH, Roof=HIGH, Deck={"upper": {30: 1.25}}, Mat={"upper": {30: 1.1}})
    reviewed.run("dispositions", "r.json", "w.xlsx", "--from", "v.xlsx")
    assert [row["Decision"] for row in rows("w.xlsx", 1)].count("reject") == 3
    fill("w.xlsx", "Floor spectra", Decision="accept", Reason="The mat's is slight.", **REVIEWED)
    assert reviewed.check("--dispositions", "a.xlsx", "--review", "w.xlsx").exit_code == 1
    assert len(still_open(reviewed)) == 3 and not any("Mat" in subject for subject in still_open(reviewed))
