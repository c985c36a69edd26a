# shellcheck shell=bash
# Finds or installs what the build needs. Sourced by ./run and .ci/run, from the project's root.

# Takes pairs COMMAND=PACKAGE, where COMMAND may be alternatives such as a,b, or a path that must
# exist. Installs the Debian packages of those that are not on PATH.
need() {
  local pair command missing=() sudo=()
  for pair in "$@"; do
    for command in $(tr , ' ' <<<"${pair%=*}"); do
      if command -v "$command" >/dev/null || [[ $command == /* && -e $command ]]; then continue 2; fi
    done
    missing+=("${pair#*=}")
  done
  [ ${#missing[@]} -gt 0 ] || return 0
  if [ "${JOINLAB_INSTALL:-}" = OFF ] || ! command -v apt-get >/dev/null; then
    echo "Install these, put them on PATH and run this again: ${missing[*]}" >&2
    exit 1
  fi
  [ "$(id -u)" -eq 0 ] || sudo=(sudo)
  echo "Installing ${missing[*]}"
  "${sudo[@]}" apt-get update -qq
  "${sudo[@]}" env DEBIAN_FRONTEND=noninteractive \
    apt-get install -y -qq --no-install-recommends ca-certificates "${missing[@]}" >/dev/null
}

fetch_dependencies() {
  if ! cmp -s package-lock.json node_modules/.installed-lock; then
    npm ci --include=dev --ignore-scripts --no-audit --no-fund
    cp package-lock.json node_modules/.installed-lock
  fi
  if [ -f /usr/share/keyrings/debian-archive-keyring.gpg ] && cmake/fetch-debian-sources.sh build/downloads; then
    return
  fi
  # CMake then takes the same releases from upstream.
  need git=git
}

cores() {
  getconf _NPROCESSORS_ONLN
}
