import pytest

from checker.output.report.tables import set_table


def test_columns_share_the_width_by_their_contents_and_blank_neighbours_are_one_cell():
    table = set_table(["Material", "N", "CSR", "FS"], [["Structural backfill", 12, 0.25, 2e-6], ["Marl", None, "", ""]])
    assert [column.alignment for column in table.columns] == ["text", "number", "number", "number"]
    assert sum(column.width for column in table.columns) == pytest.approx(100, abs=0.3)
    assert table.columns[0].width > 2 * table.columns[3].width > 2 * table.columns[1].width
    assert [cell.text for cell in table.rows[0]] == ["Structural backfill", "12", "0.25", "2×10⁻⁶"]
    assert [(cell.text, cell.span) for cell in table.rows[1]] == [("Marl", 1), ("–", 1), ("", 2)]


def test_a_table_without_rows_keeps_its_headings():
    assert [column.heading for column in set_table(["Depth", "FS"], []).columns] == ["Depth", "FS"]
