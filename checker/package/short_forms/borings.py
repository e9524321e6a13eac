"""A boring whose name has a star stands for each such boring that its table of samples names."""

from collections.abc import Iterator
from dataclasses import replace

from checker.errors import InputError, quoted, suggest
from checker.formats.needed_key import Unsettled
from checker.formats.yaml.loader import Node
from checker.formats.yaml.schema_check import part_problems
from checker.package.entries import listing_of
from checker.package.liquefaction.boring_log import titled_boring
from checker.package.reader import Reader
from checker.package.short_forms.curves import source_name
from checker.package.short_forms.links import sheets_like, sheets_of
from checker.package.tabular.shape import shape_at


def with_logged_borings(borings: Node, reader: Reader) -> Node:
    """Return the list with an entry for each boring. One that is also listed by name keeps what is given there."""
    entries = list(borings.children.values())
    starred = [one for one in entries if "*" in (one.get_text("name") or "") and "samples" in one]
    starred = [one for one in starred if "file" in one["samples"]]
    found: list[Node] = []
    for entry in entries:
        found += (reader.attempt(_borings, entry, reader) or []) if entry in starred else []
    listed = [entry for entry in entries if entry not in starred]
    for at, boring in enumerate(found):
        if own := next((one for one in listed if one.get_text("name") == boring.get("name")), None):
            listed.remove(own)
            found[at] = own.holding(boring.children | own.children)
    return borings.with_children(dict(enumerate([*found, *listed])))


def _borings(entry: Node, reader: Reader) -> list[Node]:
    samples, pattern = entry["samples"], entry["name"].text
    if problems := part_problems(samples, "manifest", "table", "samples"):
        raise InputError(*problems)
    logged = [pair for sheet in sheets_of(samples, reader) for pair in _logged(sheet, reader)]
    borings = []
    for name, link in (pair for pair in logged if sheets_like(pattern, [pair[0]])):
        own = {"samples": link}
        if "layers" in entry and entry["layers"].get_text("sheet") == samples.get_text("sheet") != link.get_text(
            "sheet"
        ):
            own["layers"] = entry["layers"].holding(entry["layers"].children | {"sheet": link["sheet"]})
        # Each boring is an entry of its own, so that a change in one leaves the decisions on the others standing.
        boring = _copy(entry.holding(entry.children | own | {"name": name}))
        for key in ("samples", "layers"):
            if key in boring and "file" in boring[key]:
                reader.accounts.links[boring[key]] = entry[key]
        borings.append(boring)
    if not borings:
        mend = suggest(pattern, [name for name, _ in logged])
        raise entry["name"].refuse(f"The table of samples has no boring like {quoted(pattern)}.", mend)
    return borings


def _copy(node: Node) -> Node:
    return replace(node, children={key: _copy(child) for key, child in node.children.items()})


def _logged(link: Node, reader: Reader) -> Iterator[tuple[str, Node]]:
    """Yield each boring that the table's column names, or else its title, or else its sheet or file; with the table."""
    try:
        listing = listing_of(link, shape_at("liquefaction", "borings", "samples"), reader)
    except Unsettled as asked:
        if asked.key != "table" or "table" in link:
            raise
        for number in asked.choices:
            table = link.holding(link.children | {"table": number})
            reader.accounts.links[table] = reader.accounts.links.get(link, link)
            yield from _logged(table, reader)
        return
    if heading := listing.heading_of(("boring",)):
        yield from ((name, link) for name in dict.fromkeys(listing.table.texts(heading.column)) if name)
    else:
        titled, text = titled_boring(listing.table), listing.table.text
        yield titled[0] if titled else source_name(text.name, text.sheet), link
