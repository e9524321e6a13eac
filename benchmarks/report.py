"""What the PDF adds to a check, by each renderer, beside another checkout.

Run: python benchmarks/report.py CHECKOUT PACKAGE [DISPOSITIONS]
"""

import sys
import tempfile
from collections import defaultdict
from concurrent.futures import ThreadPoolExecutor
from itertools import product
from pathlib import Path
from statistics import median

from pypdf import PdfReader
from tables import HERE, processor_seconds

ROUNDS = 5


def main() -> None:
    other, package, *signed = (Path(name).resolve() for name in sys.argv[1:])
    flags = ["--dispositions", *signed] if signed else []
    print(f"Processor seconds, the median of {ROUNDS}: the whole run, what the PDF adds, and its pages.")
    for renderer in ("WeasyPrint", "PlutoPrint"):
        with tempfile.TemporaryDirectory() as folder, ThreadPoolExecutor() as pool:
            if renderer == "PlutoPrint":  # as on a machine without Pango
                Path(folder, "weasyprint.py").write_text("raise OSError", encoding="utf-8")
            pdfs = {checkout: Path(folder, f"{number}.pdf") for number, checkout in enumerate((HERE, other))}
            seconds = defaultdict(list)
            # Both run at once, so that a slow spell of the machine falls on both.
            for _, has_pdf in product(range(ROUNDS), (False, True)):
                started = {
                    checkout: pool.submit(
                        processor_seconds, checkout, package, folder, *flags, *["--pdf", pdf] * has_pdf
                    )
                    for checkout, pdf in pdfs.items()
                }
                for checkout, run in started.items():
                    seconds[checkout, has_pdf].append(run.result())
            for checkout, pdf in pdfs.items():
                bare, whole = (median(seconds[checkout, has_pdf]) for has_pdf in (False, True))
                pages = len(PdfReader(pdf).pages)
                print(f"{renderer:12}{checkout.name[-20:]:20}{whole:7.2f}{whole - bare:7.2f}{pages:5}")


if __name__ == "__main__":
    main()
