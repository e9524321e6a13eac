#!/bin/sh
# Installs Pango, which WeasyPrint needs for the PDF, where it is absent and the package manager allows it.
# Otherwise prints the one command that does. Usage: install-pango.sh PYTHON
python=$1
has_pango() { "$python" -c 'import weasyprint' >/dev/null 2>&1; }
has() { command -v "$1" >/dev/null 2>&1; }

has_pango && exit 0

as_root=yes
if has apt-get; then
    install="apt-get update && apt-get install -y libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0"
elif has dnf; then
    install="dnf install -y pango"
elif has zypper; then
    install="zypper --non-interactive install libpango-1_0-0"
elif has pacman; then
    install="pacman -S --noconfirm pango"
elif has apk; then
    install="apk add pango"
elif has brew; then
    install="brew install pango"
    as_root=no
else
    echo "The PDF needs the Pango library. Install it with your system's package manager." >&2
    exit 0
fi

advice=$install
if [ "$as_root" = no ] || [ "$(id -u)" = 0 ]; then
    sh -c "$install"
else
    advice="sudo sh -c '$install'"
    # Only where no password is asked: set-up must never stop at a prompt.
    has sudo && sudo -n sh -c "$install" 2>/dev/null
fi

# Everything but the PDF works without Pango, so this is no reason to stop.
has_pango || printf 'The PDF needs the Pango library. Install it with:\n    %s\n' "$advice" >&2
exit 0
