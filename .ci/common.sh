# Sourced by the checks beside it: enters the checkout, and gives them $python, a $scratch folder and these functions.
set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")/.."
checkout=$PWD
python=${SEISCHECK_PYTHON:-$checkout/.venv/bin/python}
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

make_environment() {
    [ -n "${SEISCHECK_PYTHON:-}" ] || make --silent pango
}

skip_without_micromamba() {
    if ! command -v micromamba >/dev/null; then
        echo "SKIPPED: $1 needs micromamba, which is not installed."
        exit 0
    fi
}

# Usage: from_conda_forge FOLDER [OPTION...] PACKAGE...
from_conda_forge() {
    timeout 900 micromamba create --yes --quiet --override-channels --channel conda-forge --prefix "$@"
}
