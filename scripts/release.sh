#!/usr/bin/env bash
# Builds into dist/, for each platform, an archive and a .vsix that carries the server, then the playground, and their checksums.
# usage: release.sh [OS/ARCH…]      It needs Go, Node.js and, for Windows archives, Python.
set -euo pipefail
cd "$(dirname "$0")/.."
[ $# -gt 0 ] || set -- {linux,darwin,windows}/{amd64,arm64}

version=$(go run ./cmd/tkt --version | cut -d' ' -f2)
dist=$PWD/dist extension=$PWD/editors/vscode
rm -rf "$dist"
trap 'rm -rf "$extension/server" "$extension/NOTICES.txt"' EXIT
(cd "$extension" && npm ci --ignore-scripts --no-audit --no-fund --loglevel=error && npm run --silent build)

for platform; do
  os=${platform%/*} arch=${platform#*/}
  name=tkt-$version-$os-$arch
  mkdir -p "$dist/$name/editors"
  CGO_ENABLED=0 GOOS=$os GOARCH=$arch go build -trimpath -ldflags='-s -w' -o "$dist/$name/" ./cmd/tkt

  rm -rf "$extension/server"
  mkdir "$extension/server"
  cp "$dist/$name"/tkt* "$extension/server/"
  GOOS=$os GOARCH=$arch scripts/notices.sh >"$dist/$name/NOTICES.txt"
  GOOS=$os GOARCH=$arch scripts/notices.sh extension >"$extension/NOTICES.txt"
  target=${os/windows/win32}-${arch/amd64/x64}
  (cd "$extension" && npx vsce package --target "$target" --no-dependencies --allow-missing-repository --skip-license -o "$dist/$name.vsix" </dev/null | tail -1)

  cp -r README.md docs examples "$dist/$name/"
  cp -r editors/nvim editors/emacs "$dist/$name/editors/"
  rm -r "$dist/$name/editors/nvim/test" "$dist/$name/editors/emacs/test.el"
  if [ "$os" = windows ]; then
    (cd "$dist" && python3 -m zipfile -c "$name.zip" "$name")
  else
    tar -C "$dist" -czf "$dist/$name.tar.gz" "$name"
  fi
  rm -r "${dist:?}/$name"
done
scripts/web.sh
tar -C "$dist" -czf "$dist/tkt-$version-web.tgz" web
(cd "$dist" && shasum -a 256 tkt-* >SHA256SUMS)
