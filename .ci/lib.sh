# shellcheck shell=bash
# What the steps share.

# Installs those of the Debian packages that are missing.
need_packages() {
  local missing=() as_root=() package
  for package in "$@"; do
    dpkg-query -W -f '${Status}' "$package" 2>/dev/null | grep -q 'ok installed' || missing+=("$package")
  done
  [[ ${#missing[@]} -gt 0 ]] || return 0
  [[ $EUID -eq 0 ]] || as_root=(sudo)
  "${as_root[@]}" apt-get update -qq
  "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "${missing[@]}" >/dev/null
}

fail() {
  echo "CI: $*" >&2
  exit 1
}

# Sets $scratch to a new folder outside the checkout, which goes when the step ends.
make_scratch() {
  scratch=$(mktemp -d)
  trap 'rm -rf "$scratch"' EXIT
}

# Prints a page's fenced blocks of one language, but for those under a line "<!-- not run: reason -->".
blocks_of() {
  awk -v fence="\`\`\`$1" '
    /^ *```/ { wanted = !inside && $1 == fence && previous !~ /<!-- not run: .+ -->/; inside = !inside; previous = ""; next }
    wanted { print }
    NF { previous = $0 }' "$2"
}
