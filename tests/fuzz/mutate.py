"""Seeded damage to text and bytes."""

import io
import re
import zipfile

NUMBERS = [
    "0",
    "-0",
    "-1",
    "1e999",
    "1e308",
    "-1e308",
    "1e-320",
    "nan",
    "inf",
    "9" * 40,
    "1,5",
    "1.2.3",
    ".",
    "1e",
    "0.5",
]
NOISE = [
    *',;\t |"#%()[]{}:=-+./\\\r\n\0é²−\xa0\ufeff',
    "PGA",
    "n/a",
    "#N/A",
    "***",
    "Hz",
    "(g)",
    "NPTS=",
    "DT=",
    "٣",
    "①",
]
ENCODINGS = ["utf-8"] * 12 + ["utf-8-sig", "utf-16", "utf-16-le", "utf-32", "cp1252", "shift_jis"]


def mutated(rng, text, words=()):
    for _ in range(rng.choice([1, 1, 1, 2, 3, 6])):
        text = rng.choice(_CHANGES)(rng, text, [*NOISE, *words] if rng.random() < 0.4 or not words else words)
    return text


def mutated_file(rng, content):
    if isinstance(content, str):
        return mutated(rng, content).encode(rng.choice(ENCODINGS), "replace")
    if content.startswith(b"PK") and rng.random() < 0.8:
        return _mutated_workbook(rng, content)
    return mutated(rng, content.decode("latin-1")).encode("latin-1", "replace")


def _mutated_workbook(rng, content):
    with zipfile.ZipFile(io.BytesIO(content)) as old, zipfile.ZipFile(saved := io.BytesIO(), "w") as new:
        # The document's properties hold the time of writing, which would make a case differ from run to run.
        names = [name for name in old.namelist() if name.startswith("xl/")]
        damaged = rng.choice(names + [name for name in names if "worksheets/" in name] * 8)
        for name in old.namelist():
            part = old.read(name)
            new.writestr(name, mutated(rng, part.decode()).encode() if name == damaged else part)
    return saved.getvalue()


def _place(rng, size):
    """Headers come first and are short, so they get half of the attention."""
    return rng.randrange(min(size, 150) + 1 if rng.random() < 0.5 else size + 1)


def _swap_match(pattern, choices):
    def change(rng, text, words):
        found = list(re.finditer(pattern, text))
        if not found:
            return text
        match = rng.choice(found[:12] if rng.random() < 0.4 else found)
        return text[: match.start()] + rng.choice(choices or words) + text[match.end() :]

    return change


def _insert(rng, text, words):
    at = _place(rng, len(text))
    return text[:at] + rng.choice(words) * rng.choice([1] * 8 + [3, 3000]) + text[at:]


def _delete(rng, text, words):
    at = _place(rng, len(text))
    return text[:at] + text[at + rng.choice([1, 1, 2, 10, 200]) :]


def _truncate(rng, text, words):
    return text[: _place(rng, len(text))]


def _replace_all(rng, text, words):
    return text.replace(rng.choice(text or " "), rng.choice(["", *words]))


def _rearrange_lines(rng, text, words):
    lines = text.split("\n")
    line = lines.pop(rng.randrange(min(len(lines), rng.choice([5, 10**6]))))
    for _ in range(rng.choice([0, 1, 2])):
        lines.insert(rng.randrange(len(lines) + 1), line)
    return "\n".join(lines)


_CHANGES = [
    *[_swap_match(r"[-+]?[0-9][0-9.]*(?:[eE][-+]?[0-9]+)?", NUMBERS)] * 3,
    *[_swap_match(r"[A-Za-z_][\w-]*", None)] * 2,
    _insert,
    _insert,
    _delete,
    _truncate,
    _replace_all,
    _rearrange_lines,
]
