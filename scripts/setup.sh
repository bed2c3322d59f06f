# Sourced by the scripts beside it: `set_up EXTRAS [APT PACKAGES]` leaves a working install in $venv.
root=$(cd "$(dirname "$0")/.." && pwd)
venv=$root/.venv
pango_packages="libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0"

# Installs whichever of these Debian packages are missing, or prints the line that would.
apt_install() {
    missing=""
    for package in "$@"; do
        dpkg-query -W -f '${Status}' "$package" 2>/dev/null | grep -q "ok installed" || missing="$missing $package"
    done
    [ -n "$missing" ] || return 0
    line="apt-get update -qq && DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends$missing"
    echo "Installing$missing" >&2
    if [ "$(id -u)" = 0 ]; then
        sh -c "$line" >&2 && return 0
    elif command -v sudo >/dev/null && { [ -t 0 ] || sudo -n true 2>/dev/null; }; then
        sudo sh -c "$line" >&2 && return 0
    fi
    echo "They could not be installed. Ask for this to be run: sudo apt-get install$missing" >&2
}

find_python() {
    for python in python3 python3.14 python3.13 python3.12 python3.11; do
        "$python" -c "import sys, ensurepip; sys.exit(sys.version_info < (3, 11))" 2>/dev/null && return 0
    done
    return 1
}

set_up() {
    extras=$1
    shift
    if command -v apt-get >/dev/null; then
        apt_install $pango_packages "$@"
        find_python || apt_install python3 python3-venv
        find_python || apt_install python3.11 python3.11-venv
    elif command -v brew >/dev/null; then
        brew list pango >/dev/null 2>&1 || brew install pango >&2
        find_python || brew install python >&2
        export DYLD_FALLBACK_LIBRARY_PATH="$(brew --prefix)/lib:${DYLD_FALLBACK_LIBRARY_PATH:-/usr/lib}"
    fi
    find_python || { echo "mechbank needs Python 3.11 or later, with its venv module." >&2; exit 2; }
    [ -x "$venv/bin/pip" ] || "$python" -m venv "$venv"
    installed=$venv/installed-$extras.toml
    if ! cmp -s "$root/pyproject.toml" "$installed"; then
        echo "Installing mechbank into $venv" >&2
        "$venv/bin/pip" install --quiet --disable-pip-version-check --editable "$root[$extras]" >&2
        cp "$root/pyproject.toml" "$installed"
    fi
}
