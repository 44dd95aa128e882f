#!/usr/bin/env bash
# Prints the licences of what the program is built from; with "extension" or "playground", also of what that bundles.
set -euo pipefail
cd "$(dirname "$0")/.."

notice() {
  local files
  files=$(find "$2" -maxdepth 1 -type f \( -iname 'licen[cs]e*' -o -iname 'copying*' -o -iname 'notice*' -o -iname 'thirdparty*' \) | sort)
  [ -n "$files" ] || { echo "$1 has no licence file" >&2; exit 1; }
  printf '\n======== %s\n\n' "$1"
  while read -r file; do cat "$file"; done <<<"$files"
}

program=./cmd/tkt bundle=
case "${1:-}" in
  extension) bundle=editors/vscode ;;
  playground) program=./cmd/tkt-web bundle=editors/web ;;
esac

echo "tkt includes the following software, under these terms."
notice "The Go standard library" "$(go env GOROOT)"
go list -deps -f '{{with .Module}}{{if not .Main}}{{.Path}} {{.Dir}}{{end}}{{end}}' "$program" | sort -u |
  while read -r module folder; do notice "$module" "$folder"; done
if [ -n "$bundle" ]; then
  (cd "$bundle" && npm ls --omit=dev --all --parseable | tail -n +2 | sort -u) |
    while read -r folder; do notice "${folder##*/node_modules/}" "$folder"; done
fi
