#!/usr/bin/env bash
# Provides Neovim 0.10 as DEST/bin/nvim on Debian 12, whose own is too old for inlay hints.
# It unpacks the packages of Debian 13 below DEST and leaves the system as it is.
set -euo pipefail
dest=$(realpath -m "${1:?usage: install-neovim.sh DEST}")
[ -x "$dest/bin/nvim" ] && exit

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
timeout 400 apt-get -qq -c "$apt/apt.conf" install --download-only --no-install-recommends neovim
find "$apt/cache/archives" -name '*.deb' -exec dpkg -x {} "$root" \;
ln -sfn "$root/usr/lib/nvim/parser" "$root/usr/share/nvim/runtime/parser"

# The newer C library goes to the loader, not into the environment, so that the server keeps the system's.
lib=$root/usr/lib/$(uname -m)-linux-gnu
cat >"$dest/bin/nvim" <<WRAPPER
#!/bin/sh
VIMRUNTIME="$root/usr/share/nvim/runtime" LUA_CPATH="$lib/lua/5.1/?.so;;" \\
  exec "$(echo "$lib"/ld-linux-*)" --library-path "$lib" "$root/usr/bin/nvim" "\$@"
WRAPPER
chmod +x "$dest/bin/nvim"
