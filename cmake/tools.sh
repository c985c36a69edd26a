# shellcheck shell=bash
# Finds or installs what the build needs. The scripts source it from the project's root. It keeps
# to Bash 3.2, which is what macOS has.

# Sets `least` and `remedy` for a package of which an old release will not do.
requirement() {
  least='' remedy=''
  case $1 in
    cmake) least=3.24 remedy='CMake from cmake.org/download' ;;
    nodejs) least=18 remedy='Node from nodejs.org' ;;
    emscripten) least=3.1.6 remedy='the latest emsdk, as emscripten.org/docs/getting_started tells' ;;
    g++) least=11 remedy='GCC 11, Clang 14 or later, as c++ on PATH' ;;
  esac
}

# The first number with a dot in what it reads.
first_version() {
  grep -oE '[0-9]+(\.[0-9]+)+' | sed -n 1p || true
}

# is_older VERSION LEAST
is_older() {
  [ "$(printf '%s\n' "$1" "$2" | sort -t . -k 1,1n -k 2,2n -k 3,3n | sed -n 1p)" != "$2" ]
}

# check_version PACKAGE VERSION WHERE adds to `problems`. A version that is not known passes.
check_version() {
  local least remedy
  requirement "$1"
  if [ -n "$least" ] && [ -n "$2" ] && is_older "$2" "$least"; then
    problems+="  $1 $2 $3, and JoinLab needs $least or later. Get $remedy."$'\n'
  fi
}

stop_on_problems() {
  [ -n "$problems" ] || return 0
  printf 'Nothing was installed or built.\n%s' "$problems" >&2
  exit 1
}

# Prints the first of some alternatives such as a,b that is on PATH, or is a path that exists.
found() {
  local command
  for command in ${1//,/ }; do
    if command -v "$command" >/dev/null || [[ $command == /* && -e $command ]]; then
      echo "$command"
      return
    fi
  done
}

as_root() {
  if [ "$(id -u)" -eq 0 ]; then "$@"; else sudo "$@"; fi
}

system_name() {
  # shellcheck source=/dev/null
  [ ! -f /etc/os-release ] || (source /etc/os-release && echo "${ID:-} ${VERSION_ID:-}")
}

# The packages are named and tested for Debian 12, so another system with apt has to ask for them.
may_install() {
  command -v apt-get >/dev/null || return
  case ${JOINLAB_INSTALL:-} in
    ON) true ;;
    OFF) false ;;
    *) [ "$(system_name)" = 'debian 12' ] ;;
  esac
}

# Takes pairs COMMANDS=PACKAGE, and installs or names the Debian packages of those that are not found.
# If a command or the package on offer is too old, it stops before it installs anything.
need() {
  local pair command package least remedy missing=() problems=''
  for pair in "$@"; do
    command=$(found "${pair%=*}") package=${pair#*=}
    requirement "$package"
    if [ -z "$command" ]; then
      missing+=("$package")
    elif [ -n "$least" ]; then
      check_version "$package" "$("$command" --version 2>/dev/null | first_version)" 'is on PATH'
    fi
  done
  if [ ${#missing[@]} -eq 0 ]; then
    stop_on_problems
  elif ! may_install; then
    problems+="  Install these, put them on PATH and run this again: ${missing[*]}"$'\n'
    if [ "${JOINLAB_INSTALL:-}" != OFF ] && command -v apt-get >/dev/null; then
      problems+="  Or set JOINLAB_INSTALL=ON, and they are installed with sudo apt-get."$'\n'
    fi
    stop_on_problems
  else
    as_root apt-get update -qq
    for package in "${missing[@]}"; do
      check_version "$package" "$(LC_ALL=C apt-cache policy "$package" | grep Candidate | first_version)" \
        'is what apt offers'
    done
    stop_on_problems
    echo "Installing ${missing[*]}"
    as_root env DEBIAN_FRONTEND=noninteractive \
      apt-get install -y -qq --no-install-recommends ca-certificates "${missing[@]}" >/dev/null
  fi
}

# Installs a program that only saves time, if apt has a package of its name.
welcome() {
  if may_install && apt-cache show "$1" >/dev/null 2>&1; then need "$1=$1"; fi
}

# What a browser needs to have WebGL in a window with no screen.
need_window() {
  need xvfb-run=xvfb xauth=xauth /usr/share/doc/libgl1-mesa-dri=libgl1-mesa-dri \
    /usr/share/doc/libegl1=libegl1 "$@"
}

fetch_dependencies() {
  if ! cmp -s package-lock.json node_modules/.installed-lock; then
    # npm would warn that marked wants Node 20, but only the browser runs it. Its last release for
    # Node 18 takes seconds over a few kilobytes of a course. A test checks the other packages.
    npm ci --include=dev --ignore-scripts --no-audit --no-fund --loglevel=error
    cp package-lock.json node_modules/.installed-lock
  fi
  # Whatever Debian does not supply, CMake takes from upstream.
  if [ -f /usr/share/keyrings/debian-archive-keyring.gpg ]; then
    cmake/fetch-debian-sources.sh build/downloads || true
  fi
}

cores() {
  getconf _NPROCESSORS_ONLN
}
