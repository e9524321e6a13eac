"""A text file of several blocks: acceleration and then velocity and displacement, or one component after another."""

import re
from dataclasses import replace

from checker.formats import vocabulary
from checker.formats.readings import ReadOptions
from checker.formats.records.raw_record import not_acceleration
from checker.formats.tables.structure.sections import Section, named, sections_of, undecided, with_words
from checker.formats.tables.text import Text


def choose(text: Text, options: ReadOptions) -> tuple[Text, ReadOptions]:
    """The block to read, and the options that are left for it."""
    sections = sections_of(text, by_comments=True, of_motions=True)
    if options.table is not None:
        chosen = named(text, sections, options.table)
        for section in sections:
            if section.start == chosen.start and (other := _other_motion(section)):
                raise not_acceleration(text, f"{other} in table {section}", section.start + 1)
        return chosen, options
    # A few numbers above the record are those of its header.
    if not sections or (sections[-2].stop - sections[0].first) * 20 < sections[-1].stop - sections[-1].first:
        return text, options
    accelerations = [section for section in sections if not _other_motion(section)]
    if not accelerations:
        raise not_acceleration(text, _other_motion(sections[0]) or "", sections[0].start + 1)
    if len(accelerations) == 1:
        return accelerations[0].text(len(sections)), options
    if isinstance(options.column, str) and len(found := with_words(accelerations, options.column)) == 1:
        is_of_one_series = len(re.findall(r"[^\s,;]+", text.lines[found[0].first][:400])) not in (3, 4)
        return found[0].text(len(sections)), replace(options, column=None) if is_of_one_series else options
    raise undecided(sections, "The file holds several records.")


def _other_motion(section: Section) -> str | None:
    """By the lowest of its titles that names a motion, other than to quote a peak."""
    for line in reversed(section.own_titles):
        words = re.split(r"(?i)\b(?:peak|max|initial|from|wave)", line.replace("_", " "))[0]
        if "acc" in words.lower():
            return None
        if found := vocabulary.labels("motion", words):
            return min(found, key=lambda label: label.start).meaning
    return None
