#!/usr/bin/env bash
# Installs the product as a user would, outside the checkout, and uses it: from a git URL with the newest dependencies,
# and from a wheel with the oldest that pyproject.toml allows. Run `make test` once first, for the environment.
set -euo pipefail
checkout=$PWD
python=$checkout/.venv/bin/python
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

install_and_use() {
    local home=$scratch/$1
    shift
    "$python" -m venv "$home"
    "$home/bin/python" -m pip install --quiet --disable-pip-version-check "$@"
    (
        cd "$home"
        bin/seischeck example
        bin/seischeck check example --pdf report.pdf --json result.json --xlsx result.xlsx
        test "$(head -c 5 report.pdf)" = "%PDF-"
        bin/seischeck verify result.json example
        bin/seischeck selftest
    )
}

install_and_use newest "git+file://$checkout"

"$python" -m build --outdir "$scratch/dist" . >/dev/null
"$python" - >"$scratch/oldest.txt" <<'PYTHON'
import pathlib, tomllib
for requirement in tomllib.loads(pathlib.Path("pyproject.toml").read_text("utf-8"))["project"]["dependencies"]:
    print(requirement.replace(">=", "=="))
PYTHON
# The oldest releases have wheels for the oldest Python only.
if "$python" -c 'import sys; sys.exit(sys.version_info[:2] != (3, 11))'; then
    install_and_use oldest "$(echo "$scratch"/dist/*.whl)[test]" --constraint "$scratch/oldest.txt"
    # The properties are of the rules, take long, and depend on no library's version.
    OPENBLAS_NUM_THREADS=1 "$scratch/oldest/bin/python" -m pytest --quiet -p no:cacheprovider \
        --numprocesses auto --dist loadfile --ignore tests/properties
else
    install_and_use wheel "$scratch"/dist/*.whl
fi
