"""Where in a package something comes from, so that a finding can be traced to it."""

from dataclasses import dataclass

from checker.errors import InputError, Problem


@dataclass(frozen=True)
class Origin:
    file: str
    line: int
    inputs: tuple[str, ...] = ()  # the data files that it rests on
    entries: tuple[str, ...] = ()  # digests of the manifest entries that it rests on

    def resting_on(self, *others: "Origin | None") -> "Origin":
        """The same place, with the inputs of the others added."""
        every = [self, *(other for other in others if other)]
        inputs = dict.fromkeys(path for origin in every for path in origin.inputs)
        entries = dict.fromkeys(entry for origin in every for entry in origin.entries)
        return Origin(self.file, self.line, tuple(inputs), tuple(entries))

    def refuse(self, message: str, mend: str) -> InputError:
        return InputError(Problem(message, mend, self.file, self.line or None))
