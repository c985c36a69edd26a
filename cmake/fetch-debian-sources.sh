#!/usr/bin/env bash
# Downloads the archives of debian-sources.txt into the given folder, from the Debian mirror that
# this system uses. It works in a scratch folder, so it needs no root and leaves apt's state alone.
set -euo pipefail

pins="$(cd "$(dirname "$0")" && pwd)/debian-sources.txt"
mkdir -p "$1"
cd "$1"

missing=()
while read -r package archive _; do
  [ -f "$archive" ] || missing+=("$package")
done <"$pins"
[ ${#missing[@]} -gt 0 ] || exit 0

# shellcheck disable=SC2016 # apt expands $(REPO_URI) itself.
mirror=$(apt-get indextargets --no-release-info --format '$(REPO_URI)' | grep -E '/debian/?$|^mirror\+' | grep -v security | sed -n 1p)
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
mkdir -p "$scratch"/{lists/partial,cache/archives/partial,parts}
echo "deb-src [signed-by=/usr/share/keyrings/debian-archive-keyring.gpg] $mirror trixie main" >"$scratch/sources.list"
apt=(apt-get -qq -o "Dir::Etc::sourcelist=$scratch/sources.list" -o "Dir::Etc::sourceparts=$scratch/parts"
  -o "Dir::State::lists=$scratch/lists" -o "Dir::Cache=$scratch/cache" -o "APT::Sandbox::User=$(id -un)")

echo "Fetching ${missing[*]}"
"${apt[@]}" update
(cd "$scratch" && "${apt[@]}" source --download-only --tar-only "${missing[@]}" >/dev/null)
mv "$scratch"/*.orig.tar.* .
