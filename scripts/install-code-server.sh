#!/usr/bin/env bash
# Provides the VS Code workbench as DEST/node_modules/.bin/code-server, from npm alone.
# Its install scripts download binaries, so they are skipped and the native modules are compiled here.
set -euo pipefail
dest=$(realpath -m "${1:?usage: install-code-server.sh DEST}")
[ -f "$dest/ready" ] && exit

install() { timeout 600 npm install --ignore-scripts --no-audit --no-fund --loglevel=error "$@"; }
mkdir -p "$dest"
cd "$dest"
echo '{"private":true}' >package.json
install code-server@4.100.3

cd node_modules/code-server/lib/vscode
install --omit=dev
(cd extensions && install --omit=dev)
ln -sfn node_modules node_modules.asar
mkdir -p node_modules/@vscode/ripgrep/bin
ln -sf "$(command -v rg)" node_modules/@vscode/ripgrep/bin/rg

headers=$(node -p 'path.resolve(process.execPath, "../..")')
gyp=$(dirname "$(realpath "$(command -v npm)")")/../node_modules/node-gyp/bin/node-gyp.js
for module in @vscode/spdlog native-watchdog node-pty; do
  timeout 600 node "$gyp" rebuild -C "node_modules/$module" --nodedir="$headers" -j max --loglevel=error >/dev/null
done
cd "$dest"
npm_config_build_from_source=true npm_config_nodedir=$headers timeout 600 npm rebuild argon2
touch ready
