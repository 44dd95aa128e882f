// Starts the VS Code workbench on 127.0.0.1 with a .vsix installed, and opens it in Chromium.
import { execFileSync, spawn } from "node:child_process";
import { existsSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { chromium } from "playwright-core";

const onPath = (name) => process.env.PATH.split(delimiter).map((folder) => join(folder, name)).find(existsSync);

export const quiet = {
  "telemetry.telemetryLevel": "off",
  "update.mode": "none",
  "extensions.autoCheckUpdates": false,
  "extensions.autoUpdate": false,
  "workbench.enableExperiments": false,
  "workbench.startupEditor": "none",
  "remote.autoForwardPorts": false,
  "security.workspace.trust.startupPrompt": "never",
  "security.workspace.trust.banner": "never",
  "editor.minimap.enabled": false,
  "editor.fontFamily": "DejaVu Sans Mono",
  "editor.scrollBeyondLastLine": false,
  "breadcrumbs.enabled": false,
  "files.autoSave": "off",
  "tkt.pause": 3, // a busy machine may take a second between two keys
};

export async function openWorkbench({ codeServer, vsix, files }) {
  const home = mkdtempSync(join(tmpdir(), "tkt-workbench-"));
  const workspace = join(home, "logic");
  mkdirSync(join(workspace, ".vscode"), { recursive: true });
  mkdirSync(join(home, "data/User"), { recursive: true });
  for (const [name, text] of Object.entries(files)) writeFileSync(join(workspace, name), text, { mode: 0o755 });
  writeFileSync(join(home, "data/User/settings.json"), JSON.stringify(quiet));

  const PATH = process.env.PATH.split(delimiter).filter((folder) => !existsSync(join(folder, "tkt"))).join(delimiter);
  const env = { PATH, HOME: home, EXTENSIONS_GALLERY: "{}" };
  const flags = ["--config", join(home, "config.yaml"), "--user-data-dir", join(home, "data"), "--extensions-dir", join(home, "extensions"), "--disable-telemetry", "--disable-update-check"];
  execFileSync(codeServer, [...flags, "--install-extension", vsix], { env, timeout: 120_000 });
  const server = spawn(codeServer, [...flags, "--bind-addr", "127.0.0.1:0", "--auth", "none", "--disable-proxy"], { env, detached: true, stdio: ["ignore", "pipe", "ignore"] });
  let browser;
  const close = async () => {
    await browser?.close();
    process.kill(-server.pid, "SIGKILL");
    rmSync(home, { recursive: true, force: true, maxRetries: 5 });
  };
  try {
    const url = await new Promise((resolve, reject) => {
      server.stdout.on("data", (text) => /http:\/\/127\.0\.0\.1:\d+/.test(text) && resolve(/http:\/\/127\.0\.0\.1:\d+/.exec(text)[0]));
      server.on("exit", () => reject(new Error("code-server did not start")));
    });
    browser = await chromium.launch({
      executablePath: onPath("chromium"),
      args: ["--disable-gpu", "--disable-quic", "--disable-background-networking", "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"],
    });
    const page = await browser.newPage({ viewport: { width: 1200, height: 620 } });
    page.setDefaultTimeout(60_000);
    await page.goto(`${url}/?folder=${workspace}`);
    return { page, home, workspace, close };
  } catch (error) {
    await close();
    throw error;
  }
}
