"""Writes a Word document in its own named styles, so that a firm's template can restyle it."""

import io
from collections import Counter
from collections.abc import Sequence
from datetime import datetime
from typing import Any

import docx
from docx.enum.style import WD_STYLE_TYPE
from docx.enum.text import WD_ALIGN_PARAGRAPH, WD_TAB_ALIGNMENT
from docx.oxml import OxmlElement
from docx.oxml.ns import qn
from docx.shared import Emu, Inches, Mm, Pt, RGBColor

from checker.output import words
from checker.output.figures import drawing
from checker.result_data import FigureData
from checker.zip_writer import without_times

_PAPERS = {"letter": (Inches(8.5), Inches(11)), "a4": (Mm(210), Mm(297))}
_MARGIN = Inches(1)
_BLUE = RGBColor(0x14, 0x42, 0x7A)
_CELL, _NOTE = "Table Text", "Note"
_MOST_IN_A_PROPERTY = 255


class Writer:
    def __init__(self, title: str, running: str, paper: str, created: datetime) -> None:
        self._document: Any = docx.Document()
        self._counts = Counter[str]()
        properties, section = self._document.core_properties, self._document.sections[0]
        properties.title, properties.author, properties.comments = _plain(title)[:_MOST_IN_A_PROPERTY], "seischeck", ""
        properties.created = properties.modified = created
        section.page_width, section.page_height = _PAPERS[paper]
        section.left_margin = section.right_margin = section.top_margin = section.bottom_margin = _MARGIN
        self._width = int(section.page_width - 2 * _MARGIN)
        self._set_styles()
        section.header.paragraphs[0].text = _plain(running)
        footer = section.footer.paragraphs[0]
        footer.add_run("Drafted by seischeck: an aid to review, not a regulatory finding\tPage ")
        _add_field(footer, "PAGE", "1")

    def heading(self, text: str, level: int, on_new_page: bool = False) -> None:
        """Level 0 is the title."""
        self._document.add_heading(_plain(text), level).paragraph_format.page_break_before = on_new_page or None

    def paragraph(self, text: str, lead: str = "", is_note: bool = False) -> None:
        """`lead` is set in bold before the text."""
        paragraph = self._document.add_paragraph(style=_NOTE if is_note else None)
        if lead:
            paragraph.add_run(f"{_plain(lead)} ", "Strong")
        paragraph.add_run(_plain(text))

    def table(self, caption: str, columns: Sequence[str], rows: Sequence[Sequence[str]], shares: Sequence[int]) -> None:
        """`shares` are the columns' relative widths."""
        if caption:
            self._caption("Table", caption).paragraph_format.keep_with_next = True
        table, style = self._document.add_table(0, len(columns), "Table Grid"), self._document.styles[_CELL]
        table.autofit = False
        for column, share in zip(table.columns, shares, strict=True):
            column.width = Emu(self._width * share // sum(shares))
        for number, texts in enumerate([columns, *rows]):
            row = table.add_row()
            marks = row._tr.get_or_add_trPr()
            marks.extend(map(OxmlElement, ["w:cantSplit", *["w:tblHeader"] * (number == 0)]))
            for cell, text in zip(row.cells, texts, strict=True):
                paragraph = cell.paragraphs[0]
                paragraph._p.style = style.style_id  # the public setter searches all styles for each cell
                paragraph.add_run(_plain(text)).bold = number == 0 or None
                paragraph.paragraph_format.keep_with_next = number == 0 or None
        self._document.add_paragraph(style=_CELL)

    def figure(self, figure: FigureData, caption: str) -> None:
        paragraph = self._document.add_paragraph()
        paragraph.alignment, paragraph.paragraph_format.keep_with_next = WD_ALIGN_PARAGRAPH.CENTER, True
        picture = paragraph.add_run().add_picture(io.BytesIO(drawing.untitled_png(figure)), width=Emu(self._width))
        picture._inline.docPr.set("descr", _plain(caption))
        self._caption("Figure", caption)

    def to_bytes(self) -> bytes:
        stream = io.BytesIO()
        self._document.save(stream)
        return without_times(stream)

    def _caption(self, kind: str, text: str) -> Any:
        """Its number is a field, which Word renumbers as the document is edited."""
        self._counts[kind] += 1
        paragraph = self._document.add_paragraph(f"{kind} ", "Caption")
        _add_field(paragraph, f"SEQ {kind} \\* ARABIC", str(self._counts[kind]))
        paragraph.add_run(f". {_plain(text)}")
        return paragraph

    def _set_styles(self) -> None:
        styles = self._document.styles
        for name in (_CELL, _NOTE):
            styles.add_style(name, WD_STYLE_TYPE.PARAGRAPH).base_style = styles["Normal"]
        sizes = {"Normal": 10, "Title": 18, "Heading 1": 14, "Heading 2": 11, "Caption": 9, _CELL: 8.5, _NOTE: 9}
        for name, size in (sizes | {"Header": 8, "Footer": 8}).items():
            style = styles[name]
            # A theme's font would override the one named.
            for fonts in style.element.xpath(".//w:rFonts"):
                fonts.getparent().remove(fonts)
            style.font.name, style.font.size = "Arial", Pt(size)
            if name.startswith(("Title", "Heading", "Caption")):
                style.font.color.rgb = _BLUE
        styles[_NOTE].font.italic = True
        for name, before, after in (
            ("Normal", 0, 6),
            (_CELL, 1, 1),
            ("Title", 0, 8),
            ("Heading 1", 16, 6),
            ("Heading 2", 12, 4),
            ("Caption", 4, 6),
        ):
            spacing = styles[name].paragraph_format
            spacing.space_before, spacing.space_after, spacing.line_spacing = Pt(before), Pt(after), 1.05
        stops = styles["Footer"].paragraph_format.tab_stops
        stops.clear_all()
        stops.add_tab_stop(Emu(self._width), WD_TAB_ALIGNMENT.RIGHT)


def _add_field(paragraph: Any, instruction: str, shown: str) -> None:
    field = OxmlElement("w:fldSimple", {qn("w:instr"): instruction})
    field.append(paragraph.add_run(shown)._r)
    paragraph._p.append(field)


def _plain(text: str) -> str:
    """A reason written over several lines flows on. Any other control character is spelt out."""
    return words.inert(text.replace("\r\n", " ").replace("\n", " ").replace("\t", " "))
