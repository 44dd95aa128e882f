#!/usr/bin/env bash
# Provides Emacs 30 as DEST/bin/emacs on Debian 12, whose own Eglot is too old for inlay hints.
set -euo pipefail
dest=$(realpath -m "${1:?usage: install-emacs.sh DEST}")
[ -x "$dest/bin/emacs" ] && exit

"$(dirname "$0")/unpack-debian13.sh" "$dest" emacs-nox
root=$dest/root
lib=$root/usr/lib/$(uname -m)-linux-gnu
share=$(echo "$root"/usr/share/emacs/[0-9]*)
cat >"$dest/bin/emacs" <<WRAPPER
#!/bin/sh
EMACSDATA="$share/etc" EMACSDOC="$share/etc" EMACSLOADPATH="$share/lisp" \\
  exec "$(echo "$lib"/ld-linux-*)" --library-path "$lib" "$root/usr/bin/emacs-nox" \\
  --dump-file "$(find "$root/usr/libexec" -name '*.pdmp')" "\$@"
WRAPPER
chmod +x "$dest/bin/emacs"
