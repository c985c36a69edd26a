#!/usr/bin/env bash
# Downloads the archives of debian-sources.txt into the given folder, from the Debian mirror that
# this system uses. It works in a scratch folder, so it needs no root and leaves apt's state alone.
set -euo pipefail

pins="$(cd "$(dirname "$0")" && pwd)/debian-sources.txt"
mkdir -p "$1"
cd "$1"

missing=() archives=() suites=()
while read -r package archive _ suite; do
  if [ -f "$archive" ] || [ -f "$archive.gone" ]; then continue; fi
  missing+=("$package/$suite") archives+=("$archive") suites+=("$suite")
done <"$pins"
[ ${#missing[@]} -gt 0 ] || exit 0

# shellcheck disable=SC2016 # apt expands $(REPO_URI) itself.
mirror=$(apt-get indextargets --no-release-info --format '$(REPO_URI)' | grep -E '/debian/?$|^mirror\+' | grep -v security | sed -n 1p)
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
mkdir -p "$scratch"/{lists/partial,cache/archives/partial,parts}
for suite in "${suites[@]}"; do
  echo "deb-src [signed-by=/usr/share/keyrings/debian-archive-keyring.gpg] $mirror $suite main"
done | sort -u >"$scratch/sources.list"
apt=(apt-get -qq -o "Dir::Etc::sourcelist=$scratch/sources.list" -o "Dir::Etc::sourceparts=$scratch/parts"
  -o "Dir::State::lists=$scratch/lists" -o "Dir::Cache=$scratch/cache" -o "APT::Sandbox::User=$(id -un)")

echo "Fetching ${missing[*]}"
"${apt[@]}" update
(cd "$scratch" && "${apt[@]}" source --download-only --tar-only "${missing[@]}" >/dev/null)
for archive in "${archives[@]}"; do
  if [ -f "$scratch/$archive" ]; then
    mv "$scratch/$archive" .
  else
    # A suite that is not released yet drops an archive when it takes a newer one.
    echo "Debian no longer has $archive, so that release comes from upstream. To ask Debian again, delete $PWD/$archive.gone." | tee "$archive.gone" >&2
  fi
done
