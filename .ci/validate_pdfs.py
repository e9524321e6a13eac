"""Writes reports with each renderer, and holds them to veraPDF. Usage: validate_pdfs.py VERAPDF FOLDER"""

import os
import subprocess
import sys
from importlib.util import find_spec
from pathlib import Path
from xml.etree import ElementTree

from PIL import Image
from pypdf import PdfReader

VERAPDF, FOLDER = sys.argv[1], Path(sys.argv[2])
LOGO = FOLDER / "logo.png"
# By example: one that passes, and one that fails, with a picture, which PDF/A has rules of its own for.
OPTIONS = {"complete": [], "rock-site": ["--paper", "a4", "--logo", LOGO]}


def reports(renderer, environment):
    for example, options in OPTIONS.items():
        pdf = FOLDER / f"{example}.{renderer}.pdf"
        command = [sys.executable, "-m", "checker", "check", f"fixtures/{example}", "--pdf", pdf, *options]
        done = subprocess.run(command, env=os.environ | environment, capture_output=True, text=True)
        assert done.returncode in (0, 1) and pdf.exists(), done.stdout + done.stderr
        yield pdf


def broken_clauses(pdfs):
    """By file, the clauses of PDF/A-2b that it breaks. A file that veraPDF cannot parse is left out."""
    done = subprocess.run([VERAPDF, "--flavour", "2b", "--format", "xml", *pdfs], stdout=subprocess.PIPE)
    return {
        Path(job.findtext("item/name")).name: {
            rule.get("clause"): rule.findtext("description") for rule in job.iterfind(".//rule[@status='failed']")
        }
        for job in ElementTree.fromstring(done.stdout).iter("job")
        if job.find("validationReport[@jobEndStatus='normal']") is not None
    }


def main():
    Image.new("RGBA", (80, 40), (0, 60, 120, 128)).save(LOGO)
    (hidden := FOLDER / "without-pango").mkdir()
    (hidden / "weasyprint.py").write_text("raise OSError('cannot load library')")
    archival = list(reports("WeasyPrint", {}))
    plain = list(reports("PlutoPrint", {"PYTHONPATH": str(hidden)})) if find_spec("plutoprint") else []
    broken = broken_clauses(archival + plain)
    for pdf in archival + plain:
        assert pdf.name in broken, f"veraPDF could not read {pdf.name}"
        clauses = broken[pdf.name]
        print(f"{pdf.name}: {'breaks ' + ', '.join(sorted(clauses)) if clauses else 'is PDF/A-2b'}")
        says_it_is_not = "Not PDF/A" in " ".join(PdfReader(pdf).pages[0].extract_text().split())
        assert bool(clauses) == says_it_is_not == (pdf in plain), clauses


if __name__ == "__main__":
    main()
