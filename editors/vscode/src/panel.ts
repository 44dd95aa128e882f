import * as vscode from "vscode";
import { goals } from "./goals";
import type { Explanation, Goals } from "./protocol";
import { explanation, page } from "./render";
import type { Server } from "./server";

const ownProofCommand = "tkt.ownProof";
const ownProofLink = `<p><a href="command:${ownProofCommand}">Show tkt's own proof</a></p>`;
const invitation = "<p>Put the cursor in a proof to see what is still to show, or on a formula to see its proof or why it has none.</p>";
const followingDelay = 150; // milliseconds

/** The one panel. While it is open it follows the cursor: in a proof it shows that proof, and elsewhere an explanation. It runs no scripts. */
export class Panel implements vscode.Disposable {
  private panel: vscode.WebviewPanel | undefined;
  private editor: vscode.TextEditor | undefined;
  private claim: vscode.Position | undefined;
  private timer: NodeJS.Timeout | undefined;
  private request = new vscode.CancellationTokenSource();
  private isPinned = false; // an explanation that was asked for stays until the cursor moves
  private readonly subscriptions = vscode.Disposable.from(
    vscode.window.onDidChangeTextEditorSelection(({ textEditor }) => {
      if (textEditor.document.languageId !== "tkt") return;
      this.editor = textEditor;
      this.isPinned = false;
      this.refresh();
    }),
    vscode.commands.registerCommand(ownProofCommand, () => this.showOwnProof()),
  );

  constructor(private readonly server: Server) {}

  follow(editor: vscode.TextEditor): void {
    this.editor = editor;
    this.isPinned = false;
    this.open();
    this.refresh();
  }

  explain(e: Explanation): void {
    this.request.cancel();
    this.isPinned = true;
    this.open();
    this.draw(explanation(e));
  }

  /** Draws again in a moment, since more keys or verdicts may follow. */
  refresh(): void {
    if (this.timer || !this.panel) return;
    this.timer = setTimeout(() => {
      this.timer = undefined;
      if (!this.isPinned) void this.drawCursor();
    }, followingDelay);
  }

  dispose(): void {
    this.subscriptions.dispose();
    this.panel?.dispose();
  }

  private open(): void {
    if (!this.panel) {
      const options = { localResourceRoots: [], enableCommandUris: [ownProofCommand] };
      this.panel = vscode.window.createWebviewPanel("tkt.explanation", "tkt", { viewColumn: vscode.ViewColumn.Beside, preserveFocus: true }, options);
      this.panel.onDidDispose(() => (this.panel = undefined));
    }
    this.panel.reveal(undefined, true);
  }

  private draw(body: string): void {
    if (this.panel && this.panel.webview.html !== page(body)) this.panel.webview.html = page(body);
  }

  private async drawCursor(): Promise<void> {
    if (!this.editor) return;
    this.request.cancel();
    this.request = new vscode.CancellationTokenSource();
    const { token } = this.request;
    const { document, selection } = this.editor;
    const own = await this.server.ask<Goals>("tkt/goals", document, selection.active, { token });
    const found = own ? undefined : await this.server.ask<Explanation>("tkt/explain", document, selection.active, { token });
    if (token.isCancellationRequested) return;
    this.claim = own && new vscode.Position(own.position.line, own.position.character);
    if (own) this.draw(goals(own, ownProofLink));
    else this.draw(found ? explanation(found) : invitation);
  }

  private async showOwnProof(): Promise<void> {
    const found = this.editor && this.claim && (await this.server.ask<Explanation>("tkt/explain", this.editor.document, this.claim));
    if (found) this.explain(found);
  }
}
