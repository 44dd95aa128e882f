import * as vscode from "vscode";
import { counts } from "./counts";
import type { Status } from "./protocol";

/** Names the logic at the cursor, and counts the verdicts of the active file, in the status bar. */
export class StatusItem implements vscode.Disposable {
  private readonly item = vscode.window.createStatusBarItem("tkt.verdicts", vscode.StatusBarAlignment.Left);
  private readonly statuses = new Map<string, Status>();
  private running = true;
  private readonly subscriptions = vscode.Disposable.from(
    this.item,
    vscode.window.onDidChangeActiveTextEditor(() => {
      this.draw();
    }),
    vscode.window.onDidChangeTextEditorSelection(() => {
      this.draw();
    }),
    vscode.workspace.onDidCloseTextDocument((document) => this.statuses.delete(document.uri.toString())),
  );

  update(status: Status): void {
    this.statuses.set(status.uri, status);
    this.draw();
  }

  reset(running: boolean): void {
    this.running = running;
    this.statuses.clear();
    this.draw();
  }

  dispose(): void {
    this.subscriptions.dispose();
  }

  private draw(): void {
    const document = vscode.window.activeTextEditor?.document;
    if (document?.languageId !== "tkt") {
      this.item.hide();
      return;
    }
    const status = this.statuses.get(document.uri.toString());
    const summary = (status ? counts(status) : []).join(", ") || "no verdicts";
    const cursor = vscode.window.activeTextEditor?.selection.active.line ?? 0;
    const logic = status?.logics.filter(({ line }) => line <= cursor).at(-1)?.title ?? "T→";
    this.item.name = "tkt verdicts";
    this.item.text = this.running ? `${status?.searches ? "$(sync~spin) " : ""}${logic || "unknown logic"} · ${summary}` : "$(error) tkt stopped";
    this.item.tooltip = this.running ? "Show the problems" : "Restart the server";
    this.item.command = this.running ? "workbench.actions.view.problems" : "tkt.restart";
    this.item.show();
  }
}
