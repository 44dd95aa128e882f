import * as vscode from "vscode";
import { Panel } from "./panel";
import { Server } from "./server";
import { StatusItem } from "./status";

let server: Server | undefined;

export async function activate(context: vscode.ExtensionContext): Promise<void> {
  const log = vscode.window.createOutputChannel("tkt", { log: true });
  const status = new StatusItem();
  const panel = new Panel();
  const running = new Server(context, log, status);
  server = running;
  context.subscriptions.push(
    log,
    status,
    panel,
    vscode.commands.registerCommand("tkt.restart", () => running.restart()),
    vscode.commands.registerCommand("tkt.showLog", () => {
      log.show();
    }),
    vscode.commands.registerCommand("tkt.proveFile", () => onActiveFile(running, proveFile)),
    vscode.commands.registerCommand("tkt.explain", () => onActiveFile(running, (editor, token) => explain(running, panel, editor, token))),
    vscode.workspace.onDidGrantWorkspaceTrust(() => running.restart()),
    vscode.workspace.onDidChangeConfiguration(async (change) => {
      if (change.affectsConfiguration("tkt.server.path")) await running.restart();
      else if (change.affectsConfiguration("tkt")) await running.sendSettings();
    }),
  );
  await running.restart();
}

export async function deactivate(): Promise<void> {
  await server?.stop();
}

type Work = (editor: vscode.TextEditor, token: vscode.CancellationToken) => Promise<void>;

async function onActiveFile(running: Server, work: Work): Promise<void> {
  const editor = vscode.window.activeTextEditor;
  if (editor?.document.languageId !== "tkt" || !(await running.ensure())) return;
  await vscode.window.withProgress({ location: vscode.ProgressLocation.Window, title: "tkt" }, (_, token) => work(editor, token));
}

async function proveFile({ document }: vscode.TextEditor): Promise<void> {
  const { version } = document;
  const kind = vscode.CodeActionKind.SourceFixAll.value;
  const actions = await vscode.commands.executeCommand<vscode.CodeAction[]>(
    "vscode.executeCodeActionProvider",
    document.uri,
    new vscode.Range(0, 0, 0, 0),
    kind,
    Number.MAX_SAFE_INTEGER,
  );
  const edit = actions.find((action) => action.title === "Prove everything in the file")?.edit;
  if (document.version !== version) {
    void vscode.window.showWarningMessage("tkt: the file changed during the search, so nothing was written. Run the command again.");
  } else if (edit?.size) {
    await vscode.workspace.applyEdit(edit);
  } else {
    void vscode.window.showInformationMessage("tkt: there is no proof to write in this file, or none yet.");
  }
}

async function explain(running: Server, panel: Panel, editor: vscode.TextEditor, token: vscode.CancellationToken): Promise<void> {
  const explanation = await running.explain(editor.document, editor.selection.active, token);
  if (explanation) panel.show(explanation);
  else void vscode.window.showInformationMessage("tkt: there is no well-formed formula at the cursor.");
}
