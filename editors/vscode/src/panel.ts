import * as vscode from "vscode";
import type { Explanation } from "./protocol";
import { render } from "./render";

/** The one panel in which explanations are shown. It runs no scripts. */
export class Panel implements vscode.Disposable {
  private panel: vscode.WebviewPanel | undefined;

  show(explanation: Explanation): void {
    if (!this.panel) {
      this.panel = vscode.window.createWebviewPanel("tkt.explanation", "tkt: Explanation", { viewColumn: vscode.ViewColumn.Beside, preserveFocus: true }, { localResourceRoots: [] });
      this.panel.onDidDispose(() => (this.panel = undefined));
    }
    this.panel.webview.html = render(explanation);
    this.panel.reveal(undefined, true);
  }

  dispose(): void {
    this.panel?.dispose();
  }
}
