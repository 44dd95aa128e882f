import { execFile } from "node:child_process";
import { chmod, stat } from "node:fs/promises";
import { homedir } from "node:os";
import { resolve } from "node:path";
import { promisify } from "node:util";
import * as vscode from "vscode";
import { CloseAction, ErrorAction, LanguageClient, RevealOutputChannelOn } from "vscode-languageclient/node";
import { withoutRepeats } from "./hover";
import type { Status } from "./protocol";
import type { StatusItem } from "./status";

const settings = (): unknown => vscode.workspace.getConfiguration().get("tkt");

/** Owns the server's process. Starts and stops take turns, so there is never more than one. */
export class Server {
  onStatus: (() => void) | undefined;
  private client: LanguageClient | undefined;
  private turn: Promise<void> = Promise.resolve();

  constructor(
    private readonly context: vscode.ExtensionContext,
    private readonly log: vscode.LogOutputChannel,
    private readonly status: StatusItem,
  ) {}

  restart(): Promise<void> {
    this.turn = this.turn.then(() => this.stop()).then(() => this.start());
    return this.turn;
  }

  /** Starts the server if it is not running, and reports whether it now is. */
  async ensure(): Promise<boolean> {
    await this.turn;
    if (!this.client?.isRunning()) await this.restart();
    return this.client?.isRunning() ?? false;
  }

  async stop(): Promise<void> {
    const { client } = this;
    this.client = undefined;
    await client?.dispose().catch((error: unknown) => {
      this.log.warn(String(error));
    });
  }

  async sendSettings(): Promise<void> {
    if (this.client?.isRunning()) await this.client.sendNotification("workspace/didChangeConfiguration", { settings: { tkt: settings() } });
  }

  /** Sends one of the server's own requests. It gives undefined if the server has no answer, or is not running. */
  async ask<T>(method: string, document: vscode.TextDocument, at: vscode.Position, more: { fields?: object; token?: vscode.CancellationToken } = {}): Promise<T | undefined> {
    if (!this.client?.isRunning()) return undefined;
    const params = { ...this.client.code2ProtocolConverter.asTextDocumentPositionParams(document, at), ...more.fields };
    const answer = more.token ? this.client.sendRequest<T | null>(method, params, more.token) : this.client.sendRequest<T | null>(method, params);
    return (await answer.catch(() => undefined)) ?? undefined;
  }

  private async start(): Promise<void> {
    const command = await this.locate();
    try {
      const { stdout } = await promisify(execFile)(command, ["--version"], { timeout: 30_000 });
      this.log.info(`${stdout.trim()} at ${command}`);
      this.client = this.newClient(command);
      this.status.reset(true);
      await this.client.start();
    } catch (error) {
      this.log.error(String(error));
      this.fail(`tkt could not run its server, ${command}. Correct or clear the setting tkt.server.path, or install the .vsix for this platform.`);
    }
  }

  private newClient(command: string): LanguageClient {
    const client = new LanguageClient(
      "tkt",
      { command, args: ["lsp"] },
      {
        documentSelector: [{ language: "tkt" }],
        outputChannel: this.log,
        revealOutputChannelOn: RevealOutputChannelOn.Never,
        initializationOptions: { status: true, quotes: true, nextHole: true, tkt: settings() },
        middleware: {
          provideHover: async (document, at, token, next) => {
            const hover = await next(document, at, token);
            return hover && withoutRepeats(hover, document, at);
          },
        },
        errorHandler: {
          error: () => ({ action: ErrorAction.Continue, handled: true }),
          closed: () => {
            this.fail("The tkt server stopped unexpectedly. Restart it; if it stops again, the log says why.");
            return { action: CloseAction.DoNotRestart, handled: true };
          },
        },
      },
    );
    client.onNotification("tkt/status", (status: Status) => {
      this.status.update(status);
      this.onStatus?.();
    });
    return client;
  }

  private async locate(): Promise<string> {
    const section = vscode.workspace.getConfiguration("tkt");
    const chosen = vscode.workspace.isTrusted ? section.get<string>("server.path") : section.inspect<string>("server.path")?.globalValue;
    if (chosen) {
      const base = (vscode.workspace.isTrusted && vscode.workspace.workspaceFolders?.[0]?.uri.fsPath) || homedir();
      return /[/\\]/.test(chosen) ? resolve(base, chosen.replace(/^~(?=[/\\])/, homedir())) : chosen;
    }
    const bundled = this.context.asAbsolutePath(process.platform === "win32" ? "server/tkt.exe" : "server/tkt");
    try {
      const { mode } = await stat(bundled);
      // Some ways of unpacking a .vsix drop the permission to execute.
      if (process.platform !== "win32" && (mode & 0o100) === 0) await chmod(bundled, 0o755);
      return bundled;
    } catch {
      return "tkt";
    }
  }

  private fail(message: string): void {
    this.status.reset(false);
    const remedies: Record<string, [string, ...string[]]> = {
      Restart: ["tkt.restart"],
      Settings: ["workbench.action.openSettings", "tkt.server.path"],
      Log: ["tkt.showLog"],
    };
    void vscode.window.showErrorMessage(message, ...Object.keys(remedies)).then(async (choice) => {
      const remedy = remedies[choice ?? ""];
      if (remedy) await vscode.commands.executeCommand(...remedy);
    });
  }
}
