"""What the PDF adds to a check, by each renderer, beside another checkout.

Run: python benchmarks/report.py CHECKOUT PACKAGE [DISPOSITIONS]
"""

import sys
import tempfile
from pathlib import Path
from statistics import median

from pypdf import PdfReader
from tables import HERE, ROUNDS, processor_seconds


def main() -> None:
    other, package, *signed = (Path(name).resolve() for name in sys.argv[1:])
    flags = ["--dispositions", *signed] if signed else []
    print(f"Processor seconds, the median of {ROUNDS}: the whole run, what the PDF adds, and its pages.")
    with tempfile.TemporaryDirectory() as folder:
        pdf = Path(folder, "report.pdf")
        for renderer in ("WeasyPrint", "PlutoPrint"):
            if renderer == "PlutoPrint":  # as on a machine without Pango
                Path(folder, "weasyprint.py").write_text("raise OSError", encoding="utf-8")
            for checkout in (HERE, other):
                runs = (flags, [*flags, "--pdf", pdf])
                rounds = [[processor_seconds(checkout, package, folder, *run) for run in runs] for _ in range(ROUNDS)]
                bare, whole = map(median, zip(*rounds, strict=True))
                print(
                    f"{renderer:12}{checkout.name[-20:]:20}{whole:7.2f}{whole - bare:7.2f}{len(PdfReader(pdf).pages):5}"
                )


if __name__ == "__main__":
    main()
