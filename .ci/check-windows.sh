#!/usr/bin/env bash
# Installs the wheel for Windows Python under Wine, uses it as the README does, and runs the tests marked `windows`.
. "$(dirname "$0")/common.sh"
skip_without_micromamba "The check on Windows Python"
if [ "$(uname -m)" != x86_64 ]; then
    echo "SKIPPED: The check on Windows Python needs an x86-64 machine."
    exit 0
fi
make_environment
if ! command -v wine >/dev/null; then
    apt-get update
    apt-get install -y --no-install-recommends wine wine64 fonts-dejavu-core
fi

home=$scratch/python
export WINEPREFIX=$scratch/wine WINEDEBUG=-all
# NumPy needs Microsoft's C runtime, which comes with Python. Without the other two, Wine offers to download them.
export WINEDLLOVERRIDES='ucrtbase=n,b;mscoree=;mshtml='
export WINEPATH="Z:$home;Z:$home/Library/bin;Z:$home/Scripts"
# Wine takes the encoding of file names from the locale.
export LC_ALL=C.UTF-8
unset PYTHONPATH DISPLAY
trap 'wineserver --kill || true; timeout 30 wineserver --wait || true; rm -rf "$scratch"' EXIT

# Usage: windows SECONDS PROGRAM [ARGUMENT...]
windows() {
    echo "> ${*:2}"
    # Python cannot start under Wine when its output is a plain file.
    true | timeout --kill-after 10 "$1" wine "${@:2}" 2>&1 | cat
}

# Python 3.12 and later ask WMI, which Wine 8 lacks.
from_conda_forge "$home" --platform win-64 python=3.11
# It differs from Lib only in case.
rm -rf "$home/lib"

"$python" -m build --wheel --outdir "$scratch" . >"$scratch/build.log" 2>&1 || { cat "$scratch/build.log"; exit 1; }
wheel=$(echo "$scratch"/*.whl)
# Linux's pip is far quicker, but judges markers for Linux: hence colorama and tzdata. Later rpds-py does not load in Wine 8.
timeout 900 "$python" -m pip install --quiet --disable-pip-version-check --root-user-action ignore --no-compile \
    --platform win_amd64 --python-version 3.11 --only-binary :all: --target "$home/Lib/site-packages" --upgrade \
    "$wheel[test]" colorama tzdata rpds-py==0.17.1 jsonschema==4.23.0
rm -r "$home"/Lib/site-packages/{checker,seischeck-*}

# Wine's own services stay up until the end, and would hold a pipe open if a later command had to start them.
mkdir "$WINEPREFIX"
wineserver --persistent
timeout 300 wine winecfg -v win10 >/dev/null 2>&1
# Windows' pip makes seischeck.exe, and fails if Windows needs a dependency that is not there.
windows 300 python -m ensurepip --default-pip
windows 300 python -m pip install --quiet --disable-pip-version-check --no-index "Z:$wheel"

mkdir "$scratch/Büro 1"
cd "$scratch/Büro 1"
windows 900 python "Z:$checkout/.ci/use_on_windows.py"
# What Windows wrote holds on Linux.
for unit in units/*; do
    PYTHONPATH=$checkout "$python" -m checker verify "results/${unit#units/}.json" "$unit"
done

# A copy without the source, so that the tests import the installed wheel.
mkdir "$scratch/copy"
cd "$scratch/copy"
cp -r "$checkout"/{tests,fixtures,pyproject.toml} .
mapfile -t marked < <(grep -rl --include 'test_*.py' 'mark\.windows' tests)
windows 1200 python -m pytest --quiet -p no:cacheprovider -m windows "${marked[@]}"
