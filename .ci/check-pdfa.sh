#!/usr/bin/env bash
# Validates reports with veraPDF. WeasyPrint's must be PDF/A-2b. PlutoPrint's must be readable, and say that they are not.
. "$(dirname "$0")/common.sh"
skip_without_micromamba "The check of PDF/A"
make_environment
from_conda_forge "$scratch/verapdf" verapdf
export JAVA_HOME=$scratch/verapdf/lib/jvm
timeout 900 "$python" .ci/validate_pdfs.py "$scratch/verapdf/bin/verapdf" "$scratch"
