"""All that one run of the server holds. Whatever it writes goes into its one temporary folder."""

import tempfile
import threading
from dataclasses import dataclass, field
from pathlib import Path

from flask import abort, current_app

from checker.output.report.render import ReportOptions
from checker.run import Request
from checker.web.dropped import DroppedFiles
from checker.web.match_job import MatchJob
from checker.web.open_package import OpenPackage, Source

_TO_FINISH_WRITING_S = 3


@dataclass
class Workspace:
    folder: Path
    request: Request = field(default_factory=Request)
    report_options: ReportOptions = field(default_factory=ReportOptions)
    packages: list[OpenPackage] = field(default_factory=list)
    matches: dict[int, MatchJob] = field(default_factory=dict)  # by the number of the package that gives the seeds
    signers: dict[str, str] = field(default_factory=dict)  # who last signed for the applicant, and who reviewed
    _numbering: threading.Lock = field(default_factory=threading.Lock)

    def new_folder(self) -> Path:
        return Path(tempfile.mkdtemp(dir=self.folder, prefix=""))

    def open(
        self, path: Path, source: Source, request: Request | None = None, files: DroppedFiles | None = None
    ) -> int:
        """Returns the package's number."""
        with self._numbering:
            known = [package.path for package in self.packages]
            if path in known:
                return known.index(path)
            self.packages.append(OpenPackage(path, request or self.request, source, self.new_folder(), files))
            return len(known)

    def close(self) -> None:
        """A matching that is writing gets time to finish. One that is still computing will write nothing."""
        for job in list(self.matches.values()):
            job.cancel()
        for job in list(self.matches.values()):
            job.wait(_TO_FINISH_WRITING_S)


def workspace() -> Workspace:
    """Of the request that is being answered."""
    found: Workspace = current_app.extensions["workspace"]
    return found


def package_at(number: int) -> OpenPackage:
    packages = workspace().packages
    return packages[number] if number < len(packages) else abort(404)
