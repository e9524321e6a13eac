"""Formats that we know and do not read: what each is, and the way forward."""

import re
import struct
from collections.abc import Callable

_CONVERT = (
    "Remove the instrument's response and export corrected acceleration as text, for example with ObsPy "
    "(format TSPAIR), or get the provider's processed record."
)
_AS_TABLE = "Give the numbers as text, CSV or .xlsx."
AS_PLANT_LOGIC = (
    "Convert the model to Open-PSA XML. In a package, its minimal cut sets can be given instead, as a table."
)
_SAC_VERSION_AT = 304


def _starts(*signatures: bytes) -> Callable[[bytes], bool]:
    return lambda data: data.startswith(signatures)


def _holds(pattern: bytes) -> Callable[[bytes], bool]:
    """In the first lines."""
    return lambda data: re.search(pattern, data[:4000], re.MULTILINE) is not None


def _is_miniseed(data: bytes) -> bool:
    is_version_2 = re.match(rb"[0-9 \0]{6}[DRQMV][ \0]", data) is not None
    return (is_version_2 and b"\0" in data[:4096]) or bool(re.match(rb"[0-9]{6}V 0[01]|MS\x03", data))


def _is_sac(data: bytes) -> bool:
    """SAC fills every header field that is not set with -12345."""
    versions = {struct.pack(f"{order}i", version) for order in "<>" for version in (6, 7)}
    return data[_SAC_VERSION_AT : _SAC_VERSION_AT + 4] in versions or data[:2500].count(b"-12345") > 10


def _is_other_spreadsheet(data: bytes) -> bool:
    return data.startswith(b"PK\x03\x04") and (b"opendocument" in data[:100] or b"xl/workbook.bin" in data[-100_000:])


_KINDS = (
    (
        _starts(b"\xd0\xcf\x11\xe0", b"\x09\x00\x04\x00", b"\x09\x02\x06\x00", b"\x09\x04\x06\x00", b"\x09\x08"),
        "an old (.xls) or password-protected Office file",
        "Save it as .xlsx or CSV, unprotected.",
    ),
    (_is_other_spreadsheet, "an OpenDocument (.ods) or binary (.xlsb) workbook", "Save it as .xlsx or CSV."),
    (_starts(b"%PDF"), "a PDF", _AS_TABLE),
    (_starts(b"\x1f\x8b"), "compressed with gzip", "Unpack it first."),
    (_starts(b"version https://git-lfs"), "a Git LFS pointer, not the data", "Fetch the file with `git lfs pull`."),
    (_starts(b"MATLAB 5", b"MATLAB 7"), "a MATLAB file", _AS_TABLE),
    (_starts(b"\x89HDF"), "HDF5, as OpenQuake's datastore and ASDF are", "Export the curves or the record as CSV."),
    (_starts(b"\x93NUMPY"), "a NumPy array", _AS_TABLE),
    (_is_miniseed, "miniSEED or SEED, which usually holds a recorder's counts", _CONVERT),
    (_is_sac, "a SAC file, whose header does not settle the unit", _CONVERT),
    (
        lambda data: b"openquake.org/xmlns/nrml" in data[:1000],
        "OpenQuake's XML (NRML)",
        "Export the mean hazard as CSV: oq export hcurves/mean.",
    ),
    (
        _starts(b"Response and Fourier amplitude spectra (", b"RESPONSE AND FOURIER AMPLITUDE SPECTRA ("),
        "a CSMIP Volume 3 file, with response spectra in blocks",
        "Give the V2 record, from which `seischeck spectrum --csv` writes the spectrum as a table.",
    ),
    (
        _holds(rb'^(?:\xef\xbb\xbf)?"(?:GROUP","[A-Z0-9]{4}"\s+"HEADING",|\*\*[A-Z]{4}"\s+"\*)'),
        "ground investigation data in the AGS format",
        "Export the group ISPT as a table, with columns for the boring, the depth and its unit, the blows and the "
        "energy ratio.",
    ),
    (
        _holds(rb"^[^,\n]{1,80},[^=\n]{1,80}=[ \t\r]*\n(?:\*.*\n)*\S+[ \t]+(?:OR|AND|NOR|NAND|TRAN|[0-9]+/[0-9]+)\s"),
        "a fault tree in SAPHIRE's text format",
        AS_PLANT_LOGIC,
    ),
    (
        lambda data: b"\nENDTREE" in data,
        "a fault tree in the FTAP text format, as CAFTA writes it",
        AS_PLANT_LOGIC,
    ),
    (
        lambda data: b" nAmp" in data[:20_000] or b"Wt_Total_Events" in data[:200_000],
        "output of HAZ45, with a row for each source",
        "Copy each period's ground motions and its row 'Wt_Total_Events/yr' into columns headed period_s, sa_g and "
        "annual_frequency.",
    ),
)


def foreign_kind(data: bytes) -> tuple[str, str] | None:
    """What the file is, and the mend."""
    return next(((kind, mend) for recognises, kind, mend in _KINDS if recognises(data)), None)
