#!/usr/bin/env bash
# Unpacks a package of Debian 13, with all that it needs, into DEST/root. The system stays as it is.
set -euo pipefail
dest=$(realpath -m "${1:?usage: unpack-debian13.sh DEST PACKAGE}") package=${2:?}

# shellcheck source=/dev/null
release=$(. /etc/os-release && echo "$VERSION_CODENAME")
# shellcheck disable=SC2016
mirror=$(apt-get indextargets --no-release-info --format '$(REPO_URI)' "Release: $release" | sed -n 1p)
[ -n "$mirror" ] || { echo "apt knows no mirror for $release: run apt-get update" >&2; exit 1; }

apt=$dest/apt root=$dest/root
mkdir -p "$apt"/{lists/partial,cache/archives/partial,none} "$root" "$dest/bin"
touch "$apt/status"
echo "deb [signed-by=/usr/share/keyrings/debian-archive-keyring.gpg] $mirror trixie main" >"$apt/sources.list"
# The hooks are cleared because they act on the system's caches.
cat >"$apt/apt.conf" <<CONF
#clear APT::Update::Post-Invoke;
#clear APT::Update::Post-Invoke-Success;
Dir::Etc::SourceList "$apt/sources.list";
Dir::Etc::SourceParts "$apt/none";
Dir::State "$apt";
Dir::State::Lists "$apt/lists";
Dir::State::status "$apt/status";
Dir::Cache "$apt/cache";
CONF
timeout 400 apt-get -qq -c "$apt/apt.conf" update --error-on=any
timeout 400 apt-get -qq -c "$apt/apt.conf" install --download-only --no-install-recommends "$package"
find "$apt/cache/archives" -name '*.deb' -exec dpkg -x {} "$root" \;
rm -r "$apt"
