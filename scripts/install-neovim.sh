#!/usr/bin/env bash
# Provides Neovim 0.10 as DEST/bin/nvim on Debian 12, whose own is too old for inlay hints.
set -euo pipefail
dest=$(realpath -m "${1:?usage: install-neovim.sh DEST}")
[ -x "$dest/bin/nvim" ] && exit

"$(dirname "$0")/unpack-debian13.sh" "$dest" neovim
root=$dest/root
ln -sfn "$root/usr/lib/nvim/parser" "$root/usr/share/nvim/runtime/parser"

# The newer C library goes to the loader, not into the environment, so that the server keeps the system's.
lib=$root/usr/lib/$(uname -m)-linux-gnu
cat >"$dest/bin/nvim" <<WRAPPER
#!/bin/sh
VIMRUNTIME="$root/usr/share/nvim/runtime" LUA_CPATH="$lib/lua/5.1/?.so;;" \\
  exec "$(echo "$lib"/ld-linux-*)" --library-path "$lib" "$root/usr/bin/nvim" "\$@"
WRAPPER
chmod +x "$dest/bin/nvim"
