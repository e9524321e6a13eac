"""Uses the installed `seischeck` command in the current folder, as the README does. Run by check-windows.sh."""

import http.client
import json
import os
import shutil
import subprocess
import sys
import threading
from pathlib import Path
from urllib.parse import urljoin, urlsplit

from pypdf import PdfReader

SECONDS = 300


def seischeck(line, exits=0):
    print("> seischeck", line, flush=True)
    done = subprocess.run(f"seischeck {line}", capture_output=True, timeout=SECONDS)
    said = (done.stdout + done.stderr).decode(errors="replace")
    assert done.returncode == exits and "Traceback" not in said, f"Exit code {done.returncode}\n{said}"


def assert_pdf_says(file, word):
    first_page = PdfReader(file).pages[0].extract_text()
    assert word in first_page, first_page


def verdict(file):
    return json.loads(Path(file).read_bytes())["verdict"]


def fetched(address):
    """The content at this address of our own server, after any redirection."""
    connection = http.client.HTTPConnection("127.0.0.1", urlsplit(address).port, timeout=SECONDS)
    connection.request("GET", urlsplit(address).path)
    response = connection.getresponse()
    if location := response.headers["Location"]:
        return fetched(urljoin(address, location))
    assert response.status == 200, (address, response.status)
    return response.read()


def readme():
    seischeck("example")
    seischeck("check example --pdf report.pdf")
    assert_pdf_says("report.pdf", "PASS")


def batch():
    shutil.copytree("example", "units/example")
    seischeck(r"example units\site --name rock-site")
    seischeck(r"example units\Excel --name workbook")
    seischeck(r"check units\* --jobs 2 --out-dir results --html report.html --xlsx findings.xlsx", exits=1)
    assert [verdict(f"results/{name}.json") for name in ("example", "site", "Excel")] == ["pass", "fail", "fail"]


def match():
    seischeck("example seeds --name faulty")
    seischeck("example sound --name compliant")
    shutil.copy("sound/h2.txt", "seeds")  # its own is a copy of H1, which no matching can put right
    seischeck("match seeds --out matched --jobs 2")
    seischeck("check matched --scope time_histories --json matched.json")
    assert verdict("matched.json") == "pass"


def serve():
    print("> seischeck open example --no-browser", flush=True)
    # Not through seischeck.exe, which would be ended in place of the Python that it starts.
    command = [sys.executable, "-m", "checker", "open", "example", "--no-browser"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as server:
        watchdog = threading.Timer(SECONDS, server.kill)
        watchdog.start()
        try:
            address = server.stdout.readline().strip()
            assert address.startswith("http://127.0.0.1:"), address
            assert json.loads(Path("results/example.json").read_bytes())["verdict_line"] in fetched(address).decode()
            Path("served.pdf").write_bytes(fetched(f"{address}package/0/report.pdf"))
            assert_pdf_says("served.pdf", "PASS")
        finally:
            watchdog.cancel()
            server.kill()


if __name__ == "__main__":
    assert os.name == "nt"
    for use in (readme, batch, match, serve):
        use()
